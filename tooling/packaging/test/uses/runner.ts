import { batch, run } from "@gridloom/runner";

export const expected = ["optimal", "optimal", "optimal", "optimal"];

export async function use(name: string) {
  const island = await run("island", { out: `${name}-island` });
  const town = await run("town.sqlite");
  const { runs } = await batch("town.yaml", {
    out: name,
    sweeps: { "unit.gas.existing": [150, 200] },
    jobs: 1,
  });
  return [island, town, ...runs].map(({ status }) => status);
}
