type Child = Node | string | null | false | undefined;

/** Text is only ever added as text nodes, so no name can become markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = "",
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  for (const child of children) if (child) made.append(child);
  return made;
}

export function svgElement(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function button(text: string, label: string, onClick: () => void): HTMLButtonElement {
  const made = element("button", "", text);
  made.type = "button";
  made.title = label;
  made.setAttribute("aria-label", label);
  made.addEventListener("click", onClick);
  return made;
}

export function choice(
  label: string,
  options: readonly string[],
  onChange: (index: number) => void,
): HTMLLabelElement {
  const select = element("select");
  select.setAttribute("aria-label", label);
  for (const option of options) select.append(element("option", "", option));
  select.addEventListener("change", () => onChange(select.selectedIndex));
  return element("label", "choice", label, select);
}

export function swatch(colour: string, kind = ""): HTMLElement {
  const made = element("i", `swatch ${kind}`);
  made.style.backgroundColor = colour;
  return made;
}

export function legendEntry(name: string, colour: string, kind = ""): HTMLElement {
  return element("span", "", swatch(colour, kind), name);
}
