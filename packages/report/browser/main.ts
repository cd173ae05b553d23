import type { Figure, PageData } from "../src/page/figure";
import { drawBars } from "./bars";
import { drawDiagram } from "./diagram";
import { TimeAxis } from "./time-axis";
import { drawTimeFigure } from "./time-figure";

const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
const axes = data.axes.map((axis) => new TimeAxis(axis));

function draw(slot: HTMLElement, figure: Figure): void {
  if (figure.type === "bars") drawBars(slot, figure);
  else if (figure.type === "diagram") drawDiagram(slot, figure);
  else drawTimeFigure(slot, figure, axes[figure.axis]);
}

for (const slot of document.querySelectorAll<HTMLElement>("[data-figure]")) {
  draw(slot, data.figures[Number(slot.dataset.figure)]);
}
