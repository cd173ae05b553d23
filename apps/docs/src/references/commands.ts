import { createProgram } from "../../../cli/src/program";
import { code, codeList, page, prose, sentence, table, words } from "./markdown";

type Command = ReturnType<typeof createProgram>;
type Input = Command["options"][number] | Command["registeredArguments"][number];

function meaningOf({ description, argChoices, defaultValue }: Input): string {
  const hasDefault = ["string", "number"].includes(typeof defaultValue);
  return words(
    sentence(description),
    argChoices && `One of ${codeList(argChoices)}.`,
    hasDefault && `By default ${code(defaultValue)}.`,
  );
}

function optionTables(command: Command): string[] {
  const options = command.options.filter(({ hidden }) => !hidden);
  return [...new Set(options.map(({ helpGroupHeading }) => helpGroupHeading))].flatMap((heading) => [
    prose(heading ?? ""),
    table(
      ["Option", "Meaning"],
      options
        .filter(({ helpGroupHeading }) => helpGroupHeading === heading)
        .map((option) => [code(option.flags), words(meaningOf(option), option.mandatory && "Required.")]),
    ),
  ]);
}

/** The examples and notes that `--help` prints last. Commander gives them only by printing them. */
function closingHelp(command: Command): string {
  let printed = "";
  command.configureOutput({ writeOut: (text) => (printed += text) }).outputHelp();
  return printed.replace(command.helpInformation(), "").trim();
}

function fenced(text: string): string {
  return text && `\`\`\`text\n${text}\n\`\`\``;
}

function subcommandsOf(command: Command): Command[] {
  return command
    .createHelp()
    .visibleCommands(command)
    .filter((child) => child.name() !== "help");
}

function sectionsOf(command: Command, parents: readonly string[]): string[] {
  const names = [...parents, command.name()];
  const rows = command.registeredArguments.map((argument) => [code(argument.name()), meaningOf(argument)]);
  return [
    `${"#".repeat(names.length)} ${names.join(" ")}`,
    sentence(command.description()),
    fenced(`${names.join(" ")} ${command.usage()}`),
    table(["Argument", "Meaning"], rows),
    ...optionTables(command),
    fenced(closingHelp(command)),
    ...subcommandsOf(command).flatMap((child) => sectionsOf(child, names)),
  ];
}

export function commandsPage(): string {
  const program = createProgram({ out: () => {}, err: () => {}, width: null }, async () => {});
  const commands = subcommandsOf(program);
  const overview = commands.map((command) => [
    `[${code(command.name())}](#gridloom-${command.name()})`,
    sentence(command.description()),
  ]);
  return page("Commands", [
    table(["Command", "What it does"], overview),
    "Inputs are recognised by their content. These options go with any command:",
    ...optionTables(program),
    prose(closingHelp(program)),
    ...commands.flatMap((command) => sectionsOf(command, [program.name()])),
  ]);
}
