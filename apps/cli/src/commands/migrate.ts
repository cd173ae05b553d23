import { type Command, InvalidArgumentError } from "commander";
import { BLOCKING, type Outcome, type Perform } from "../outcome";

type Actions = typeof import("../actions/migrate");

function parseVersion(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Expected a whole number, or 0.");
  return Number(text);
}

export function addMigrateCommand(program: Command, perform: Perform): void {
  const migrate = program.command("migrate").description("move any SQLite database between versions");
  const act = (choose: (actions: Actions) => Outcome, manner?: typeof BLOCKING): Promise<void> =>
    perform(async () => choose(await import("../actions/migrate")), manner);
  const verb = (name: string, description: string): Command =>
    migrate
      .command(name)
      .description(description)
      .requiredOption("--dir <dir>", "the folder of 1/up.sql, 1/down.sql…");
  const reading = (name: string, description: string): Command =>
    verb(name, description).option("--encoding <name>", "the encoding of the scripts, such as windows-1250");

  for (const [direction, description, target] of [
    ["up", "apply migrations, making the file if there is none", "the latest"],
    ["down", "undo migrations", "one step back"],
  ] as const) {
    reading(direction, description)
      .argument("<file>", "the database")
      .option("--to <version>", `the version to reach; by default ${target}`, parseVersion)
      .option("--no-backup", "do not copy the database to _backups first")
      .action((file, options) =>
        act((actions) => actions.moveAction(file, { ...options, direction }), BLOCKING),
      );
  }
  reading("status", "show the version of a database and the migrations pending")
    .argument("<file>", "the database")
    .option("--to <version>", "count as pending only those up to this version", parseVersion)
    .action((file, options) => act((actions) => actions.statusAction(file, options)));
  verb("new", "add the next migration, with two scripts to fill in").action((options) =>
    act((actions) => actions.newAction(options)),
  );
  reading("test", "run every script up and down in memory, and compare the schemas").action((options) =>
    act((actions) => actions.testAction(options), BLOCKING),
  );
  migrate
    .command("backup")
    .description("copy a database, even one that is in use")
    .argument("<file>", "the database")
    .argument("[copy]", "where to; by default a dated file in _backups")
    .option("--force", "replace a file that is there")
    .action((file, to, { force }) => act((actions) => actions.backupAction(file, { to, force })));
}
