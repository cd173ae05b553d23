/** Markup that is safe to put in a page. Plain strings never are: `html` escapes them. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | null | undefined | false | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === null || content === undefined || content === false) return "";
  if (typeof content === "object") return content.map(markupOf).join("");
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function html(literals: TemplateStringsArray, ...values: readonly Content[]): Html {
  let markup = "";
  for (let at = 0; at < literals.length; at++) markup += literals[at] + markupOf(values[at]);
  return new Html(markup);
}
