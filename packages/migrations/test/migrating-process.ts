import { connect, migrate } from "../src";

const [path, folder] = process.argv.slice(2);
const connection = connect(path, { create: true, busyTimeout: 60_000 });
connection.function("die", () => process.kill(process.pid, "SIGKILL"));
// With little cache, unfinished work reaches the file itself.
connection.pragma("cache_size = 10");

process.stdin.resume().on("end", () => console.log(JSON.stringify(migrate(connection, folder))));
console.log("ready");
