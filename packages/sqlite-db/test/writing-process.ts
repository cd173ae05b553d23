import { importCsv, openDatabase } from "../src";

const [path, task, argument] = process.argv.slice(2);
const db = openDatabase(path, { busyTimeout: 60_000 });

function dieAtRow(table, count) {
  let rows = 0;
  db.connection.function("count_row", () => Number(++rows === count && process.kill(process.pid, "SIGKILL")));
  // With little cache, unfinished work reaches the file itself.
  db.connection.exec(
    `PRAGMA cache_size = 10; CREATE TEMP TRIGGER counter AFTER INSERT ON ${table} BEGIN SELECT count_row(); END`,
  );
}

const counting = (length) => Array.from({ length }, (_, index) => index);

const TASKS = {
  elements() {
    dieAtRow("Plant", 9000);
    db.createMany(
      "Plant",
      counting(10_000).map((index) => ({ label: `plant ${index}` })),
    );
  },
  series() {
    dieAtRow("Plant_time_series_state", 9000);
    db.insertSeries("Plant", "state", "gas", { date_time: counting(10_000), price: counting(10_000) });
  },
  import() {
    dieAtRow("Plant", 9000);
    importCsv(db, argument, { collection: "Plant" });
  },
  increments() {
    for (const _ of counting(25)) {
      db.transaction(() => db.update("Plant", "gas", { units: db.readScalar("Plant", "units", "gas") + 1 }));
    }
  },
};

TASKS[task]();
console.log("finished");
