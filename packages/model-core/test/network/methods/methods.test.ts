import { describe, expect, it } from "vitest";
import { type NetworkClass, type NetworkClassName, networkParameters } from "../../../src/network";
import { connections } from "./cases/connections";
import { groups } from "./cases/groups";
import { inflow } from "./cases/inflow";
import { investment } from "./cases/investment";
import { limits } from "./cases/limits";
import { outputs } from "./cases/outputs";
import { reserves } from "./cases/reserves";
import { solves } from "./cases/solves";
import { storage } from "./cases/storage";
import { units } from "./cases/units";
import { expectSolution } from "./hand-solved";

const FAMILIES = {
  inflow,
  units,
  connections,
  limits,
  storage,
  investment,
  reserves,
  groups,
  solves,
  outputs,
};

for (const [family, cases] of Object.entries(FAMILIES)) {
  describe(family, () => {
    for (const example of cases) {
      it([example.of, example.does].filter(Boolean).join(" "), () => expectSolution(example));
    }
  });
}

describe("the hand-solved cases", () => {
  const cases = Object.values(FAMILIES).flat();

  it("cover each value of each declared choice and flag", () => {
    const declared = Object.entries(networkParameters as Record<string, NetworkClass>).flatMap(
      ([name, { parameters }]) =>
        Object.entries(parameters).flatMap(([parameter, { type, choices = [] }]) =>
          (type === "boolean" ? [true, false] : choices).map((value) => `${name}.${parameter}=${value}`),
        ),
    );
    expect(new Set(cases.flatMap(({ of }) => of ?? []))).toEqual(new Set(declared));
  });

  it("each set the value that they are the test of", () => {
    for (const { of, model } of cases) {
      if (of === undefined) continue;
      const [name, parameter, value] = of.split(/[.=]/);
      const entities = model[name as NetworkClassName] as readonly Record<string, unknown>[];
      expect(
        entities.map((entity) => String(entity[parameter])),
        of,
      ).toContain(value);
    }
  });
});
