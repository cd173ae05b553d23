import { parse } from "./markdown";

const SAVED = /^(?:#|--|\/\/) file: (\S+)\r?\n/;
/** Quoted text, or characters that mean nothing special to a shell. */
const PIECE = String.raw`"[^"$\`]*"|'[^']*'|[^\s"'|&;<>$\`\\*(){}]`;
const WORD = `(?!#)(?:${PIECE})+`;
const COMMAND = new RegExp(String.raw`^gridloom((?:\s+${WORD})*)(?:\s+#(.*))?$`);

/** Splits a line as a shell would. One that needs a real shell is refused, so that samples run on Windows too. */
function commandOf(text) {
  const match = COMMAND.exec(text);
  if (!match) return { kind: "refused" };
  const words = match[1].match(new RegExp(WORD, "g")) ?? [];
  return {
    kind: "command",
    args: words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2")),
    exitCode: Number(/exits with (\d)/.exec(match[2] ?? "")?.[1] ?? 0),
  };
}

function commandsOf(script, line) {
  return script
    .replace(/\\\n/g, " ")
    .split("\n")
    .map((text, index) => ({ text: text.trim(), line: line + index }))
    .filter(({ text }) => text !== "" && !text.startsWith("#"))
    .map((step) => ({ ...step, ...commandOf(step.text) }));
}

/** What a reader who follows a page does, in order: save a file, run a module or run a command. */
export function stepsOf(markdown) {
  return parse(markdown).flatMap(({ type, info, content, map }) => {
    const [language, ...marks] = info.trim().split(/\s+/);
    if (type !== "fence" || marks.includes("fragment")) return [];
    const line = map[0] + 2;
    const saved = SAVED.exec(content);
    if (saved) return { kind: "file", line, name: saved[1], text: content.slice(saved[0].length) };
    if (/^(ts|typescript|js)$/.test(language)) return { kind: "module", line, text: content };
    return /^(sh|bash|shell)$/.test(language) ? commandsOf(content, line) : [];
  });
}
