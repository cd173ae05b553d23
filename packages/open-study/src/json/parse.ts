import { InputError, quote } from "@gridloom/diagnostics";
import { DEEPEST, type Json, type JsonObject, oneLiners, Spelled } from "./value";

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in strings
const STRING_STOP = /["\\\x00-\x1f]/g;
const WORDS = [
  ["null", null],
  ["true", true],
  ["false", false],
] as const;
/** Inside the study, a collection and an element. */
const ATTRIBUTE_DEPTH = 3;
const MOST_KEYS = 1_000_000;
const MOST_SHARED = 100_000;

/** `JSON.parse` loses the point of `10.0` and reorders keys that look like numbers, so a study needs its own. */
class Parser {
  #at = 0;
  readonly #isIndented: boolean;
  /** Keys, dates and numbers such as `0.0` repeat thousands of times. */
  readonly #strings = new Map<string, string>();
  readonly #spellings = new Map<string, Spelled>();

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    this.#isIndented = /^\s*\{\r?\n/.test(text);
  }

  whole(): Json {
    const value = this.#value(0);
    if (this.#next() !== "") this.#expected("the end of the file");
    return value;
  }

  /** Skips white space, and gives the next character without taking it. */
  #next(): string {
    let code = this.text.charCodeAt(this.#at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.#at);
    return this.text.charAt(this.#at);
  }

  #take(character: string): boolean {
    if (this.#next() !== character) return false;
    this.#at++;
    return true;
  }

  #value(depth: number): Json {
    const first = this.#next();
    if (first === '"') return this.#string();
    if (first !== "{" && first !== "[") return this.#numberOrWord();
    if (depth >= DEEPEST) this.#fail("too-deep", `Values are nested more than ${DEEPEST} deep.`);
    const start = this.#at++;
    const container = first === "{" ? this.#object(depth + 1) : this.#array(depth + 1);
    if (this.#isIndented && depth === ATTRIBUTE_DEPTH && this.#at - start > 2) {
      const text = this.text.slice(start, this.#at);
      if (!text.includes("\n")) oneLiners.set(container, text);
    }
    return container;
  }

  #array(depth: number): Json[] {
    const array: Json[] = [];
    if (this.#take("]")) return array;
    do array.push(this.#value(depth));
    while (this.#take(","));
    return this.#take("]") ? array : this.#expected('"," or "]"');
  }

  #object(depth: number): JsonObject {
    const object: JsonObject = new Map();
    if (this.#take("}")) return object;
    do {
      if (this.#next() !== '"') this.#expected("a key in double quotes");
      const key = this.#string();
      if (object.has(key)) this.#fail("repeated-key", `The key ${quote(key)} is given twice in one object.`);
      if (object.size === MOST_KEYS) this.#fail("too-large", `An object has more than ${MOST_KEYS} keys.`);
      if (!this.#take(":")) this.#expected('":"');
      object.set(key, this.#value(depth));
    } while (this.#take(","));
    return this.#take("}") ? object : this.#expected('"," or "}"');
  }

  #string(): string {
    const start = this.#at++;
    for (;;) {
      STRING_STOP.lastIndex = this.#at;
      this.#at = STRING_STOP.test(this.text) ? STRING_STOP.lastIndex - 1 : this.text.length;
      if (this.text[this.#at] !== "\\") break;
      this.#at += 2;
    }
    if (this.text[this.#at] !== '"') this.#expected("a closing quotation mark");
    const literal = this.text.slice(start, ++this.#at);
    return this.#strings.get(literal) ?? this.#decode(literal, start);
  }

  #decode(literal: string, start: number): string {
    try {
      const value: string = JSON.parse(literal);
      if (this.#strings.size < MOST_SHARED) this.#strings.set(literal, value);
      return value;
    } catch {
      this.#at = start;
      return this.#fail("bad-json", "This text has an unknown escape.", "Write a backslash twice.");
    }
  }

  #numberOrWord(): Json {
    NUMBER.lastIndex = this.#at;
    if (!NUMBER.test(this.text)) {
      const [word, value] =
        WORDS.find(([text]) => this.text.startsWith(text, this.#at)) ?? this.#expected("a value");
      this.#at += word.length;
      return value;
    }
    const text = this.text.slice(this.#at, NUMBER.lastIndex);
    const value = Number(text);
    if (!Number.isFinite(value)) this.#fail("bad-json", `${quote(text)} is too large a number.`);
    this.#at += text.length;
    if (String(value) === text) return value;
    const spelled = this.#spellings.get(text) ?? new Spelled(text);
    if (this.#spellings.size < MOST_SHARED) this.#spellings.set(text, spelled);
    return spelled;
  }

  #expected(what: string): never {
    const rest = this.text.slice(this.#at, this.#at + 20);
    const found = rest === "" ? "the end of the file" : quote(rest.split(/[\r\n]/)[0] || "\n");
    return this.#fail("bad-json", `Expected ${what}, but found ${found}.`);
  }

  #fail(code: string, message: string, hint?: string): never {
    let [line, lineStart] = [1, 0];
    for (let at = this.text.indexOf("\n"); at >= 0 && at < this.#at; at = this.text.indexOf("\n", at + 1)) {
      line++;
      lineStart = at + 1;
    }
    throw new InputError(code, message, {
      place: { file: this.file, line, character: this.#at - lineStart + 1 },
      hint,
    });
  }
}

export function parseJson(text: string, file: string): Json {
  return new Parser(text, file).whole();
}
