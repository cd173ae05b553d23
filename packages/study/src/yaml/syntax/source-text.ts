import type { Place } from "@gridloom/diagnostics";
import { lastAtOrBefore } from "../bisect";

/** A file's text, which turns offsets into lines and columns. */
export class SourceText {
  #lineStarts: number[] | null = null;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  placeAt(offset: number): Required<Pick<Place, "file" | "line" | "character">> {
    const starts = this.#starts();
    const index = lastAtOrBefore(starts, offset);
    return { file: this.file, line: index + 1, character: offset - starts[index] + 1 };
  }

  /** Counted from 1. */
  line(line: number): string {
    const starts = this.#starts();
    return this.text.slice(starts[line - 1], starts[line]);
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    this.#lineStarts = [0];
    for (const { index, 0: mark } of this.text.matchAll(/\r\n?|\n/g))
      this.#lineStarts.push(index + mark.length);
    return this.#lineStarts;
  }
}
