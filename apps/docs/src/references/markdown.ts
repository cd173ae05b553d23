const NOTE = "<!-- Generated from the code by `npm run docs`. Do not edit. -->";

export function code(value: unknown): string {
  return `\`${value}\``;
}

export function codeList(values: readonly unknown[]): string {
  return values.map(code).join(", ");
}

/** Keeps text such as `<input>` from being read as HTML. Code spans are left as they are. */
export function prose(text: string): string {
  return text.replace(/`[^`]*`|[<*]/g, (found) => (found.startsWith("`") ? found : `\\${found}`));
}

export function sentence(text: string): string {
  return text && prose(`${text[0].toUpperCase()}${text.slice(1)}`.replace(/\.?$/, "."));
}

export function words(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** Empty if there are no rows. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "";
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [header, header.map(() => "---"), ...rows].map(line).join("\n");
}

export function page(title: string, blocks: readonly string[]): string {
  return `${[`# ${title}`, NOTE, ...blocks.filter(Boolean)].join("\n\n")}\n`;
}
