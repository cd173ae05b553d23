import { deepStrictEqual } from "node:assert";
import { join } from "node:path";
import { type ConventionDatabase, createDatabase, openDatabase } from "@gridloom/sqlite-db";
import { formatDateTime, regularGrid } from "@gridloom/timeseries";
import { type Benchmark, type Figure, median, medianSeconds } from "../benchmark";

const ELEMENTS = 1000;
const HOURS = regularGrid({ start: "2030-01-01", end: "2031-01-01", step: { hours: 1 } });

const SCHEMA = `
  CREATE TABLE Configuration (id INTEGER PRIMARY KEY) STRICT;
  CREATE TABLE Plant (id INTEGER PRIMARY KEY AUTOINCREMENT, label TEXT UNIQUE NOT NULL) STRICT;
  CREATE TABLE Plant_time_series_prices (
    id INTEGER, date_time TEXT NOT NULL, price REAL,
    FOREIGN KEY (id) REFERENCES Plant(id) ON UPDATE CASCADE ON DELETE CASCADE,
    PRIMARY KEY (id, date_time)
  ) STRICT;`;

/** One seek in the primary key's index for each element. */
const AS_OF = `SELECT (
    SELECT price FROM Plant_time_series_prices
    WHERE id = Plant.id AND date_time <= ? AND price IS NOT NULL ORDER BY date_time DESC LIMIT 1
  ) FROM Plant ORDER BY id`;

function withPlants(path: string): ConventionDatabase {
  const database = createDatabase(path, { schema: { sql: SCHEMA }, force: true });
  database.createMany(
    "Plant",
    Array.from({ length: ELEMENTS }, (_, index) => ({ label: `plant ${index}` })),
  );
  return database;
}

function pricesOf(id: number, times: Float64Array): Float64Array {
  return times.map((_, row) => 30 + 10 * Math.sin(id + row));
}

/** The loop is given its dates as finished text, while `insertSeries` has to check and format them. */
async function measureInsert(path: string): Promise<Figure> {
  const times = HOURS.slice(0, 1000);
  const texts = Array.from(times, formatDateTime);
  const prices = Array.from({ length: ELEMENTS + 1 }, (_, id) => pricesOf(id, times));
  const byLoop = (database: ConventionDatabase): void => {
    const insert = database.connection.prepare("INSERT INTO Plant_time_series_prices VALUES (?, ?, ?)");
    for (let id = 1; id <= ELEMENTS; id++) {
      for (let row = 0; row < texts.length; row++) insert.run(id, texts[row], prices[id][row]);
    }
  };
  const byLibrary = (database: ConventionDatabase): void => {
    for (let id = 1; id <= ELEMENTS; id++) {
      database.insertSeries("Plant", "prices", id, { date_time: times, price: prices[id] });
    }
  };
  const samples: [number[], number[]] = [[], []];
  for (let round = 0; round < 3; round++) {
    for (const [index, fill] of [byLoop, byLibrary].entries()) {
      using database = withPlants(path);
      samples[index].push(...(await medianSeconds([() => database.transaction(() => fill(database))], 1)));
    }
  }
  const [loop, ours] = samples.map(median);
  return {
    work: "Insert a million series rows",
    unit: "× a prepared-statement loop",
    value: ours / loop,
    target: { atMost: 1.3 },
    detail: `${ours.toFixed(2)} s against ${loop.toFixed(2)} s`,
  };
}

/** Each element changes every `period` hours, and not at the same hours as its neighbours. */
function fillEvery(path: string, period: number): void {
  using database = withPlants(path);
  database.transaction(() => {
    for (let id = 1; id <= ELEMENTS; id++) {
      const times = HOURS.filter((_, hour) => hour % period === id % period);
      database.insertSeries("Plant", "prices", id, { date_time: times, price: pricesOf(id, times) });
    }
  });
}

function sweep(valuesAt: (hour: number) => unknown[]): number {
  let checksum = 0;
  for (let hour = 0; hour < HOURS.length; hour++) checksum += Number(valuesAt(hour)[hour % ELEMENTS]);
  return checksum;
}

/** Each sweep opens the database afresh, so loading the attribute counts. */
async function measureSweeps(
  path: string,
  changes: string,
  period: number,
  target?: Figure["target"],
): Promise<Figure[]> {
  fillEvery(path, period);
  const texts = Array.from(HOURS, formatDateTime);
  const bySql = (database: ConventionDatabase): number => {
    const query = database.connection.prepare(AS_OF).pluck();
    return database.snapshot(() => sweep((hour) => query.all(texts[hour])));
  };
  const byCalls = (database: ConventionDatabase): number =>
    sweep((hour) => database.readSeriesAt("Plant", "price", HOURS[hour]));
  const inSnapshot = (database: ConventionDatabase): number => database.snapshot(() => byCalls(database));
  const checksums = new Set<number>();
  const afresh = (work: (database: ConventionDatabase) => number) => (): void => {
    using database = openDatabase(path, { readOnly: true });
    checksums.add(work(database));
  };
  const [sql] = await medianSeconds([afresh(bySql)], 1);
  const seconds = await medianSeconds([afresh(inSnapshot), afresh(byCalls)], period === 1 ? 1 : 5);
  deepStrictEqual(checksums.size, 1);
  return ["in a snapshot", "looking for other writers at each date"].map((manner, index) => ({
    work: `As-of sweep of 1,000 elements over 8,760 dates, values changing ${changes}, ${manner}`,
    unit: "× faster than an indexed query for each date",
    value: sql / seconds[index],
    target: index === 0 ? target : undefined,
    detail: `${seconds[index].toFixed(3)} s, loading included, against ${sql.toFixed(1)} s`,
  }));
}

export const benchmark: Benchmark = async (scratch) => {
  const path = join(scratch, "plants.sqlite");
  return [
    await measureInsert(path),
    ...(await measureSweeps(path, "weekly", 168, { atLeast: 50 })),
    ...(await measureSweeps(path, "daily", 24)),
    ...(await measureSweeps(path, "hourly", 1)),
  ];
};
