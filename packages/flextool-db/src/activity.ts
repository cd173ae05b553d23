const OFF_BY_DEFAULT = [
  "node",
  "unit",
  "connection",
  "reserve__upDown__unit__node",
  "reserve__upDown__connection__node",
];

/** Whether FlexTool leaves out a class's entities until an alternative activates them, for files that do not say. */
export function isOffByDefault(className: string): boolean {
  return OFF_BY_DEFAULT.includes(className);
}
