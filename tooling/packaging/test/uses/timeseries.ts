import { sparseSeries, valueAt } from "@gridloom/timeseries";

export const expected = 20;

export function use() {
  return valueAt(sparseSeries(["2030-01-01", "2031-01-01"], [20, 40]), "2030-06-01");
}
