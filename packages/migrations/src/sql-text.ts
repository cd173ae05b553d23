export interface Statement {
  readonly sql: string;
  readonly line: number;
  /** Its first words, in lower case: `pragma user_version = 2`. */
  readonly head: string;
}

/** Spaces and comments are captured, as they are to be skipped. */
const PIECE =
  /(\s+|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$))|'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|[\w$\u0080-\uffff]+|./g;
const HEAD_WORDS = 5;

/** Each word, quoted text or punctuation mark, with its offset. */
export function* words(sql: string): Generator<readonly [word: string, offset: number]> {
  for (const match of sql.matchAll(PIECE)) {
    if (match[1] === undefined) yield [match[0], match.index];
  }
}

/** A trigger's body has semicolons of its own, and closes with `; END`. */
function isInsideTrigger(head: readonly string[], tail: readonly string[]): boolean {
  const isTrigger = head[0] === "create" && head[head[1]?.startsWith("temp") ? 2 : 1] === "trigger";
  return isTrigger && tail.join(" ").toLowerCase() !== "; end";
}

/** The statements of a script, ending where SQLite's parser ends them. */
export function* splitScript(script: string): Generator<Statement> {
  let head: string[] = [];
  let tail = ["", ""];
  let start = 0;
  let line = 1;
  for (const [word, offset] of words(script)) {
    if (head.length === 0) {
      for (; start < offset; start++) if (script[start] === "\n") line++;
    }
    if (word === ";" && !isInsideTrigger(head, tail)) {
      if (head.length > 0) yield { sql: script.slice(start, offset), line, head: head.join(" ") };
      head = [];
    } else if (head.length < HEAD_WORDS) head.push(word.toLowerCase());
    tail = [tail[1], word];
  }
  if (head.length > 0) yield { sql: script.slice(start), line, head: head.join(" ") };
}
