import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@gridloom/diagnostics";
import { expect, test } from "vitest";
import {
  fileError,
  OutputFile,
  readBytes,
  readCsvFile,
  streamCsvFile,
  writeCsvFile,
  writeFile,
  writeFolder,
} from "../src/files";
import { scratchFolder, thrownBy } from "./inspect";

const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

function* failing() {
  yield "half";
  throw new InputError("stopped", "Stopped.");
}

test("reading names the file and the cause", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "big"), "12345");
  expect(thrownBy(() => readBytes(join(folder, "none"))).message).toMatch(/none {2}.*no such file/);
  expect(thrownBy(() => readBytes(folder)).code).toBe("not-a-file");
  expect(thrownBy(() => readBytes(join(folder, "big"), { maxBytes: 4 })).code).toBe("too-large");
});

test("a long table is written and streamed back", () => {
  const path = join(scratchFolder(), "new", "t.csv");
  const values = Float64Array.from({ length: 50_000 }, (_, row) => row / 7);
  writeCsvFile(path, { name: "t", columns: [{ name: "x", values }] });
  const sheets = [...streamCsvFile(path)];
  const found = sheets.flatMap((sheet) =>
    Array.from({ length: sheet.rowCount }, (_, row) => sheet.plainNumber(row, 0)),
  );
  expect(sheets.length).toBeGreaterThan(1);
  expect(Float64Array.from(found.slice(1))).toEqual(values);
  expect(readCsvFile(path).rowCount).toBe(50_001);
});

test("a file is replaced only with force, and only by a whole one", () => {
  const folder = scratchFolder();
  const path = join(folder, "a");
  writeFile(path, "old");
  expect(thrownBy(() => writeFile(path, "new")).message).toContain("--force");
  expect(thrownBy(() => writeFile(path, failing(), { force: true })).code).toBe("stopped");
  expect(thrownBy(() => writeFile(join(folder, "x", "y", "z"), failing())).code).toBe("stopped");
  expect(contents(folder)).toEqual({ a: "old" });
  writeFile(path, "new", { force: true });
  expect(contents(folder)).toEqual({ a: "new" });
});

test("a file that appears meanwhile is not overwritten", () => {
  const folder = scratchFolder();
  const file = new OutputFile(join(folder, "a"));
  writeFileSync(join(folder, "a"), "theirs");
  expect(thrownBy(() => file.commit()).code).toBe("file-exists");
  expect(contents(folder)).toEqual({ a: "theirs" });
});

test("writing at a position leaves the end where it was", () => {
  const folder = scratchFolder();
  const file = new OutputFile(join(folder, "a"));
  file.write("..cd");
  file.write(["a", "b"], 0);
  file.write("e");
  file.commit();
  expect(contents(folder)).toEqual({ a: "abcde" });
});

test.skipIf(process.platform === "win32")("replacing keeps links and permissions", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "real"), "old", { mode: 0o600 });
  symlinkSync("real", join(folder, "link"));
  writeFile(join(folder, "link"), "new", { force: true });
  expect(contents(folder)).toEqual({ link: "new", real: "new" });
  expect(statSync(join(folder, "real")).mode & 0o777).toBe(0o600);
});

test("a folder keeps the user's files, and an earlier run's are replaced", () => {
  const folder = join(scratchFolder(), "out");
  writeFolder(folder, Object.entries({ a: "1", stale: "1" }));
  writeFileSync(join(folder, "notes"), "mine");
  writeFolder(folder, [["a", "2"]], { replaces: ["a", "stale", "..", "../out"] });
  expect(contents(folder)).toEqual({ a: "2", notes: "mine" });

  expect(thrownBy(() => writeFolder(folder, Object.entries({ b: "3", notes: "3" }))).code).toBe(
    "file-exists",
  );
  expect(
    thrownBy(() => writeFolder(folder, Object.entries({ a: "3", b: failing() }), { force: true })).code,
  ).toBe("stopped");
  expect(contents(folder)).toEqual({ a: "2", notes: "mine" });
  writeFolder(folder, [["notes", "4"]], { force: true });
  expect(contents(folder)).toEqual({ a: "2", notes: "4" });
});

test("force adds to a subfolder without emptying it", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "sub"));
  writeFileSync(join(folder, "sub", "notes"), "mine");
  writeFolder(folder, [["sub/a", "1"]], { force: true });
  expect(contents(join(folder, "sub"))).toEqual({ a: "1", notes: "mine" });
  expect(thrownBy(() => writeFolder(folder, [["sub", "1"]], { force: true })).code).toBe("not-a-file");
});

test.each(["../x", "/x", "a\\b", ""])("the name %j cannot leave the folder", (name) => {
  const folder = scratchFolder();
  expect(thrownBy(() => writeFolder(join(folder, "out"), [[name, ""]])).code).toBe("bad-path");
  expect(readdirSync(folder)).toEqual([]);
});

test("a process that exits half-way leaves nothing", () => {
  const folder = scratchFolder();
  const script = `
    import { OutputFile, OutputFolder } from ${JSON.stringify(new URL("../src/files/index.ts", import.meta.url).href)};
    new OutputFile(process.argv[1] + "/a").write("half");
    new OutputFolder(process.argv[1] + "/b").write("c", "half");
    process.exit(130);`;
  const { status } = spawnSync(process.execPath, [
    "--import",
    "tsx",
    "--input-type=module",
    "-e",
    script,
    folder,
  ]);
  expect(status).toBe(130);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the disk is read-only"],
  ["EACCES", "permission is denied"],
])("%s is explained, and is not the input's fault", (code, reason) => {
  const error = fileError(Object.assign(new Error(code), { code, syscall: "write" }), "out.csv", "write");
  expect(error.message).toContain(`out.csv  It cannot be written: ${reason}.`);
  expect(error).not.toBeInstanceOf(InputError);
});

test("a file that is large enough to be checked first is then read from its start", () => {
  const path = join(scratchFolder(), "t.csv");
  writeFileSync(path, `name;note\r\n${`gas;${"x".repeat(2 ** 20)}\r\n`.repeat(17)}`);
  const sheet = readCsvFile(path);
  expect([sheet.rowCount, sheet.text(0, 0), sheet.text(17, 1).length]).toEqual([18, "name", 2 ** 20]);
});
