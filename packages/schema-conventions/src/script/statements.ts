export interface Token {
  readonly text: string;
  /** The offset in the text that was tokenised. */
  readonly start: number;
}

export interface Statement {
  /** From its first word to its semicolon. */
  readonly sql: string;
  readonly line: number;
  /** Its first few tokens in upper case, joined by spaces: `CREATE TABLE PLANT (`. */
  readonly opening: string;
}

const TOKEN =
  /--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)|'[^']*'?|"[^"]*"?|`[^`]*`?|\[[^\]]*\]?|[\w$\u0080-\uffff]+|\S/g;
const OPENING_LENGTH = 6;
const OPENS_TRIGGER = /^CREATE (TEMP |TEMPORARY )?TRIGGER /i;

/** Words, quoted text and punctuation, without comments. */
export function* tokens(sql: string): Generator<Token> {
  for (const { 0: text, index: start } of sql.matchAll(TOKEN)) {
    if (!text.startsWith("--") && !text.startsWith("/*")) yield { text, start };
  }
}

export function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Cuts where SQLite does: at each semicolon outside quotes, comments and the body of a trigger. */
export function* statements(script: string): Generator<Statement> {
  let opening: string[] = [];
  let isTrigger = false;
  let [begin, line, last, beforeLast] = [0, 1, "", ""];
  const finish = (end: number): Statement => ({
    sql: script.slice(begin, end),
    line,
    opening: opening.join(" ").toUpperCase(),
  });
  for (const { text, start } of tokens(script)) {
    if (opening.length === 0) {
      if (text === ";") continue;
      line += countLineBreaks(script.slice(begin, start));
      begin = start;
    }
    if (text === ";" && (!isTrigger || (beforeLast === ";" && last.toUpperCase() === "END"))) {
      yield finish(start + 1);
      opening = [];
    } else if (opening.length < OPENING_LENGTH) {
      opening.push(text);
      isTrigger = OPENS_TRIGGER.test(opening.join(" "));
    }
    beforeLast = last;
    last = text;
  }
  if (opening.length > 0) yield finish(script.length);
}
