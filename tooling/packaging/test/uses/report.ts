import { renderBandReport } from "@gridloom/report";

export const expected = [true, true];

export function use() {
  const series = [{ name: "Hydro", mean: [1, 2], bands: [] }];
  const page = renderBandReport({ unit: "GWh", stepName: "stage", steps: ["1", "2"], series });
  return [page.includes("Hydro"), page.includes("uplot")];
}
