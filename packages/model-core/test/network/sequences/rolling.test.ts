import { describe, expect, it } from "vitest";
import { AS_FLEXTOOL, area, burner, market, plant, town } from "../methods/parts";
import { costsOf, rolling, solve, tank } from "./solves";

describe("storage in rolls", () => {
  it("is carried through the six rolls of a year", async () => {
    // 10 MWh are needed each month. The tank holds 30 and is full; gas costs the month's number,
    // so each roll burns gas first and keeps the tank for the last three months that it can see.
    const months = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];
    const { windows, total } = await costsOf([
      town(
        months.map(() => 10),
        {},
        720,
      ),
      plant("gas", 10 / 720, months),
      tank(30, { storage_state_start: 1 }),
      solve(rolling(1440, 2880)),
    ]);
    // Roll 0 burns gas in month 1 and leaves 20 after month 2. Roll 1 burns in 3 and 4, and so on,
    // up to roll 4, which leaves the 20 for months 11 and 12.
    expect(windows).toEqual([10, 30 + 40, 50 + 60, 70 + 80, 90 + 100, 0]);
    expect(total).toBe(530);
  });

  it("meets its fixed end in the last roll only, and its reference value in every roll", async () => {
    const parts = [town([10, 10]), plant("gas", 100, [1, 2]), solve(rolling(1))];
    const ends = tank(10, {
      storage_start_end_method: "fix_start_end",
      storage_state_start: 1,
      storage_state_end: 0.5,
    });
    expect((await costsOf([...parts, ends])).windows).toEqual([0, 15 * 2]);
    const reference = tank(10, {
      storage_state_start: 1,
      storage_solve_horizon_method: "use_reference_value",
      storage_state_reference_value: 0.5,
    });
    expect((await costsOf([...parts, reference])).windows).toEqual([5 * 1, 10 * 2]);
  });

  it("goes on from the carried state although it is cyclic", async () => {
    const cyclic = tank(10, {
      storage_binding_method: "bind_within_solve",
      storage_start_end_method: "fix_start",
      storage_state_start: 1,
    });
    const { windows } = await costsOf([
      town([10, 10, 10, 10]),
      plant("gas", 100, 1),
      cyclic,
      solve(rolling(2)),
    ]);
    expect(windows).toEqual([20, 20 - 10]);
  });

  it("is carried through rolls that realise nothing", async () => {
    const settings = { ...rolling(1), period_timeset: { a: "line", b: "line" }, realized_periods: ["b"] };
    const { windows, total } = await costsOf([
      town([10]),
      plant("gas", 100, 1),
      tank(15, { storage_state_start: 1 }),
      solve(settings),
    ]);
    expect({ windows, total }).toEqual({ windows: [0, 5], total: 5 });
  });
});

describe("online status in rolls", () => {
  const unit = { startup_method: "linear", startup_cost: 7, min_load: 1 } as const;
  const parts = [town([0, 10]), plant("gas", 10, 1, unit), solve(rolling(1)), AS_FLEXTOOL];

  it("is cyclic under FlexTool's behaviour, so the start is free, with a warning", async () => {
    const { windows, codes } = await costsOf(parts);
    expect(windows).toEqual([0, 10]);
    expect(codes).toContain("status-not-carried");
  });

  it("is carried when corrected", async () => {
    const { windows, codes } = await costsOf(parts, { corrected: true });
    expect(windows).toEqual([0, 10 + 10 * 7]);
    expect(codes).not.toContain("status-not-carried");
  });

  it("holds a minimum up time across rolls", async () => {
    // Started for step 2, the unit runs through steps 3 and 4, whose output is spilled at 2.
    const held = { ...unit, startup_cost: 0, minimum_time_method: "min_uptime", min_uptime: 3 } as const;
    const { windows } = await costsOf([
      town([0, 10, 0, 0, 0], { penalty_down: 2 }),
      plant("gas", 10, 1, held),
      solve(rolling(1)),
    ]);
    expect(windows).toEqual([0, 10, 30, 30, 0]);
  });

  it("holds a minimum down time across rolls", async () => {
    const held = { ...unit, startup_cost: 0, minimum_time_method: "min_downtime", min_downtime: 2 } as const;
    const { windows } = await costsOf([town([10, 0, 10, 10]), plant("gas", 10, 1, held), solve(rolling(1))]);
    expect(windows).toEqual([10, 0, 10 * 1000, 10]);
  });
});

describe("a ramp limit in rolls", () => {
  const slow = plant("coal", 60, 1, {}, { ramp_method: "ramp_limit", ramp_speed_up: 10 / 60 / 60 });
  const parts = [town([0, 30, 30]), slow, plant("gas", 100, 5), solve(rolling(1)), AS_FLEXTOOL];

  it("starts afresh under FlexTool's behaviour", async () => {
    expect((await costsOf(parts)).windows).toEqual([0, 30, 30]);
  });

  it("counts from the last roll's flow when corrected", async () => {
    expect((await costsOf(parts, { corrected: true })).windows).toEqual([0, 10 + 20 * 5, 20 + 10 * 5]);
  });
});

it("delivers in one roll what a delayed unit took in the roll before", async () => {
  // Roll 0 sees step 2 and buys its 10 MWh in step 1; roll 1 buys those of step 3.
  const { windows, total } = await costsOf([
    town([0, 10, 20]),
    market("coal", 1),
    burner({ delay: 1 }),
    solve(rolling(1, 2)),
  ]);
  expect({ windows, total }).toEqual({ windows: [10, 20, 0], total: 30 });
});

describe("a CO2 limit in rolls", () => {
  const parts = [town([10, 10]), market("coal", 1, 1), burner(), plant("clean", 100, 5), solve(rolling(1))];
  // 15 t in the 2 hours are this many a year.
  const limit = (15 * 8760) / 2;

  it.each([
    { co2_method: "period", co2_max_period: limit },
    { co2_method: "total", co2_max_total: limit },
  ] as const)("leaves each roll what the earlier ones did not use: $co2_method", async (group) => {
    expect((await costsOf([...parts, area(group, ["coal"])])).windows).toEqual([10, 5 + 5 * 5]);
  });
});

describe("a run of several windows", () => {
  it("reports progress before each window and after the last", async () => {
    const seen = [];
    await costsOf([town([1, 1]), plant("gas", 1, 1), solve(rolling(1))], {
      onProgress: (progress) => seen.push(progress),
    });
    expect(seen).toEqual([
      { name: "run_roll_0", done: 0, total: 2 },
      { name: "run_roll_1", done: 1, total: 2 },
      { name: "run_roll_1", done: 2, total: 2 },
    ]);
  });

  it("names and explains the window that fails, and keeps the earlier ones' results", async () => {
    const { result, total } = await costsOf([
      town([10, 10, 10, 10]),
      plant("gas", 20, 1),
      { group: [{ name: "must_run", min_instant_flow: [5, 5, 50, 5] }] },
      { group__unit__node: [{ group: "must_run", unit: "gas", node: "town" }] },
      solve(rolling(1)),
    ]);
    expect(result.status).toBe("infeasible");
    expect(result.solves.map(({ status }) => status)).toEqual(["optimal", "optimal", "infeasible"]);
    expect(total).toBe(20);
    expect(result.diagnostics.find(({ code }) => code === "window-failed")?.message).toContain(
      '3 of 4, "run_roll_2"',
    );
    const explanation = JSON.stringify(result.explanation);
    for (const words of [
      "flow limit of",
      "at least 50 MW",
      "capacity of",
      "at most 20 MW",
      "period p, step t0003",
    ]) {
      expect(explanation).toContain(words);
    }
  });

  it("builds only the first under buildOnly", async () => {
    const { result } = await costsOf([town([1, 1]), plant("gas", 1, 1), solve(rolling(1))], {
      buildOnly: true,
    });
    expect(result).toMatchObject({
      status: "built",
      solves: [{ name: "run_roll_0", rows: 1 }],
      summary: null,
    });
  });

  it("stops when aborted", async () => {
    const controller = new AbortController();
    const onProgress = ({ done }) => done === 1 && controller.abort(new Error("enough"));
    const run = costsOf([town([1, 1, 1]), plant("gas", 1, 1), solve(rolling(1))], {
      onProgress,
      signal: controller.signal,
    });
    await expect(run).rejects.toThrow("enough");
  });
});
