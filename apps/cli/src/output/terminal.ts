export interface Terminal {
  out(text: string): void;
  err(text: string): void;
  /** The width of standard error, or null if it is not a terminal. */
  readonly width: number | null;
}

/** Users' names stay text: control characters in them would be commands to a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\r\t]/gu, "\uFFFD");
}
