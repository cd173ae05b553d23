import town from "./town.yaml?raw";

const files = import.meta.glob<string>("../../../examples/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** By name. Those that read another file or ask for an outside solver cannot run in a browser. */
export const EXAMPLES = new Map([
  ["town", town],
  ...Object.entries(files)
    .filter(([, text]) => !/\b(file|solver):/.test(text))
    .map(([path, text]): [string, string] => [path.replace(/^.*\/|\.yaml$/g, ""), text]),
]);
