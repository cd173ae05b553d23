import { writeFileSync } from "node:fs";
import { join } from "node:path";

export interface StudySize {
  readonly steps: number;
  readonly zones: number;
  /** Roll a day at a time, seeing this many hours. */
  readonly horizon?: number;
}

function seriesRow(step: number, zones: number): string {
  const wave = (hours: number, zone: number): number => Math.sin((2 * Math.PI * step) / hours + zone);
  return Array.from({ length: zones }, (_, zone) => {
    const demand = 100 + 25 * wave(24, zone / 10) + 10 * wave(8760, 0);
    const wind = 0.42 + 0.25 * wave(101, zone) + 0.15 * wave(17.3, 2 * zone);
    return `${-demand.toFixed(1)},${wind.toFixed(3)}`;
  }).join(",");
}

/** A YAML model of zones in a ring, each with demand, wind, two thermal plants and a battery. */
export function writeZonesStudy(folder: string, { steps, zones, horizon }: StudySize): string {
  const name = `zones-${zones}-${steps}`;
  const each = (line: (zone: number) => string): string[] =>
    Array.from({ length: zones }, (_, zone) => line(zone));
  const column = (title: string): string => `{ file: ${name}.csv, column: ${title} }`;
  const plant = (size: number, zone: number, cost: number): string =>
    `{ existing: ${size}, outputs: { zone${zone}: { other_operational_cost: ${cost} } } }`;
  const lines = [
    `time: { steps: ${steps} }`,
    horizon
      ? `solves: { year: { solve_mode: rolling_window, rolling_solve_jump: 24, rolling_solve_horizon: ${horizon} } }`
      : "",
    "nodes:",
    ...each((zone) => `  zone${zone}: { has_balance: true, inflow: ${column(`demand${zone}`)} }`),
    ...each((zone) => `  battery${zone}: { has_balance: true, has_storage: true, existing: 200 }`),
    "profiles:",
    ...each((zone) => `  wind${zone}: ${column(`wind${zone}`)}`),
    "units:",
    ...each(
      (zone) =>
        `  farm${zone}: { existing: 160, outputs: { zone${zone}: { profiles: { wind${zone}: upper_limit } } } }`,
    ),
    ...each((zone) => `  base${zone}: ${plant(45, zone, 30 + zone / 7)}`),
    ...each((zone) => `  peak${zone}: ${plant(100, zone, 90 + zone / 3)}`),
    "connections:",
    ...each(
      (zone) =>
        `  inverter${zone}: { from: zone${zone}, to: battery${zone}, existing: 40, efficiency: 0.93 }`,
    ),
    ...each(
      (zone) =>
        `  line${zone}: { from: zone${zone}, to: zone${(zone + 1) % zones}, existing: 30, efficiency: 0.98 }`,
    ),
  ];
  const rows = Array.from({ length: steps }, (_, step) => seriesRow(step, zones));
  writeFileSync(
    join(folder, `${name}.csv`),
    [each((zone) => `demand${zone},wind${zone}`).join(","), ...rows].join("\n"),
  );
  writeFileSync(join(folder, `${name}.yaml`), lines.join("\n"));
  return join(folder, `${name}.yaml`);
}
