const TRUE = [
  "true",
  "t",
  "yes",
  "y",
  "1",
  "1.0",
  "wahr",
  "vrai",
  "verdadero",
  "verdadeiro",
  "vero",
  "waar",
  "tosi",
];
const FALSE = ["false", "f", "no", "n", "0", "0.0", "falsch", "faux", "falso", "onwaar", "epätosi"];

/** Reads `true`, `yes`, `1`, their opposites and spreadsheets' translations, in any case; else null. */
export function parseBoolean(text: string): boolean | null {
  const word = text.trim().toLowerCase();
  return TRUE.includes(word) ? true : FALSE.includes(word) ? false : null;
}
