import type { DiagramFigure } from "../src/page/figure";
import { addCard } from "./card";
import { type Arrow, type Box, type Drawing, layOut } from "./diagram-layout";
import { choice, element, svgElement } from "./dom";
import { FONT, MUTED } from "./plot";

/** A larger system is a thicket when drawn whole, so it is shown around one node at a time. */
const MOST_DRAWN_WHOLE = 60;
const MOST_LINKS_AROUND = 240;

/** Outlines in a square of 12. */
const ICONS = new Map(
  Object.entries({
    node: "M4.5 0h3v12h-3z",
    producer: "M6 .5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 0 0 0-11z",
    conversion: "M6 0l6 6-6 6-6-6z",
    storage: "M4 0h4v1.5h2.5v10.5h-9v-10.5h2.5z",
    consumer: "M0 1h12l-6 10.5z",
    connection: "M0 6l4-4v2.8h4v-2.8l4 4-4 4v-2.8h-4v2.8z",
  }),
);

function icon(kind: string, fill: string, x = 0, y = 0): SVGElement {
  return svgElement("path", { d: ICONS.get(kind) ?? "", fill, transform: `translate(${x} ${y})` });
}

function boxElement({ entity: { name, kind, isNode, colour }, text, x, y, width, height }: Box): SVGElement {
  return svgElement(
    "g",
    { transform: `translate(${x - width / 2} ${y - height / 2})` },
    svgElement("title", {}, `${name} (${kind})`),
    svgElement("rect", { width, height, rx: isNode ? 4 : 15, fill: "#fff" }),
    svgElement("rect", {
      width,
      height,
      rx: isNode ? 4 : 15,
      fill: isNode ? colour : `${colour}1f`,
      stroke: colour,
    }),
    icon(kind, isNode ? "#fff" : colour, 11, 9),
    svgElement("text", { x: 30, y: 19.5, fill: isNode ? "#fff" : "currentColor" }, text),
  );
}

/** A curve that is drawn towards the points between its ends. */
function arrowElement({ points, bothWays }: Arrow): SVGElement {
  const steps = points.slice(1, -1).map((point, at) => {
    const next = points[at + 2];
    const end = at + 3 === points.length ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
    return `Q${point.x} ${point.y} ${end.x} ${end.y}`;
  });
  const heads = { "marker-end": "url(#head)", ...(bothWays && { "marker-start": "url(#head)" }) };
  return svgElement("path", {
    d: `M${points[0].x} ${points[0].y}${steps.join("")}`,
    class: "arrow",
    ...heads,
  });
}

function drawingElement({ left, top, width, height, boxes, arrows }: Drawing): SVGElement {
  const head = {
    id: "head",
    viewBox: "0 0 8 8",
    refX: 7,
    refY: 4,
    markerWidth: 6,
    markerHeight: 6,
    orient: "auto-start-reverse",
  };
  return svgElement(
    "svg",
    {
      viewBox: `${left} ${top} ${width} ${height}`,
      style: `max-width:${1.1 * width}px;min-width:${0.7 * width}px`,
      role: "img",
    },
    svgElement("marker", head, svgElement("path", { d: "M0 0L8 4L0 8z", fill: "#7f8d99" })),
    ...arrows.map(arrowElement),
    ...boxes.map(boxElement),
  );
}

/** A node's own links, and those of its units and lines. */
function linksAround({ entities, links }: DiagramFigure, centre: number): DiagramFigure["links"] {
  const own = links.filter((link) => link.includes(centre));
  const near = new Set(own.flat().filter((end) => !entities[end].isNode));
  return [...own, ...links.filter((link) => !link.includes(centre) && link.some((end) => near.has(end)))];
}

export function drawDiagram(slot: HTMLElement, figure: DiagramFigure): void {
  const { entities, links } = figure;
  const card = addCard(slot, figure.title, "diagram", () => ({
    view: "",
    rows: [
      ["from", "from_kind", "to", "to_kind"],
      ...links.map((link) => link.flatMap((end) => [entities[end].name, entities[end].kind])),
    ],
  }));
  const measurer = element("canvas").getContext("2d");
  if (measurer) measurer.font = `13px ${FONT}`;
  const widthOf = (text: string): number => measurer?.measureText(text).width ?? 7 * text.length;
  const show = (wanted: DiagramFigure["links"]): void => {
    const shown = wanted.slice(0, MOST_LINKS_AROUND);
    card.unit.textContent = shown.length < wanted.length ? `${shown.length} of ${wanted.length} links` : "";
    const across = layOut(figure, shown, widthOf, "LR");
    const down = across.width > 1.25 * card.body.clientWidth ? layOut(figure, shown, widthOf, "TB") : across;
    card.body.replaceChildren(drawingElement(down.width < across.width ? down : across));
    card.body.scrollLeft = (card.body.scrollWidth - card.body.clientWidth) / 2;
    if (card.body.scrollLeft > 0) card.unit.append(" scroll sideways");
    card.body.scrollTop = (card.body.scrollHeight - card.body.clientHeight) / 2;
  };

  const nodes = [...entities.keys()].filter((at) => entities[at].isNode);
  if (entities.length <= MOST_DRAWN_WHOLE || nodes.length === 0) show(links);
  else {
    const showAround = (index: number): void => show(linksAround(figure, nodes[index]));
    card.controls.append(
      choice(
        figure.choice ?? "Around",
        nodes.map((at) => entities[at].name),
        showAround,
      ),
    );
    showAround(0);
  }
  for (const kind of ICONS.keys()) {
    if (!entities.some((entity) => entity.kind === kind)) continue;
    card.legend.append(
      element("span", "", svgElement("svg", { width: 12, height: 12 }, icon(kind, MUTED)), kind),
    );
  }
}
