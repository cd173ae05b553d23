import { element, swatch } from "./dom";

export interface TooltipLine {
  readonly name: string;
  readonly colour: string;
  readonly value: string;
}

const GAP = 14;
const box = element("div", "tooltip");
box.hidden = true;
document.body.append(box);
addEventListener("scroll", hideTooltip, { passive: true });

/** `x` and `y` are in the window. */
export function showTooltip(x: number, y: number, heading: string, lines: readonly TooltipLine[]): void {
  box.replaceChildren(
    element("strong", "", heading),
    ...lines.map(({ name, colour, value }) =>
      element("div", "", swatch(colour), element("span", "", name), element("b", "", value)),
    ),
  );
  box.hidden = false;
  const { offsetWidth: width, offsetHeight: height } = box;
  box.style.left = `${Math.max(4, x + width + 2 * GAP > innerWidth ? x - width - GAP : x + GAP)}px`;
  box.style.top = `${Math.max(4, Math.min(y + GAP, innerHeight - height - 4))}px`;
}

export function hideTooltip(): void {
  box.hidden = true;
}
