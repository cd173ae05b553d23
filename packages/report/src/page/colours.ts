/** Planners expect these. Names are matched as lower-case words, and the first match wins. */
const BY_TECHNOLOGY: readonly (readonly [RegExp, readonly string[]])[] = [
  [/\b(ens|unserved|slack|voll)\b/, ["#d7263d", "#a31528", "#f0707f"]],
  [/solar|\bpv\b/, ["#f4c33d", "#e0a312", "#f9dd85"]],
  [/wind|o(n|ff)shore/, ["#58b2dc", "#2a86b5", "#9bd4ee", "#1c6489"]],
  [/batter|\bbess\b/, ["#8e6cc9", "#b79fe3", "#68469f"]],
  [/hydrogen|\bh2\b|electroly/, ["#d873b4", "#ab4a8a", "#eaa9d3"]],
  [/hydro|water|reservoir|river|\b(phs|ror|dam)\b/, ["#3566c4", "#7597dd", "#22448a"]],
  [/coal|lignite/, ["#5b5753", "#8b857e", "#383533"]],
  [/diesel|\boil\b/, ["#8c6a52", "#b3937c", "#634733"]],
  [/bio|waste/, ["#5c9e52", "#8fc486", "#3c7335"]],
  [/gas|[co]cgt/, ["#e8853d", "#f2b27f", "#bd5f1b", "#8f4714"]],
  [/nuclear/, ["#b5527a", "#d68aa8"]],
];
const GENERAL = [
  "#2f9e8f",
  "#c9a66b",
  "#6f7fb8",
  "#a3b84e",
  "#c97b84",
  "#4f7d6b",
  "#86c9c0",
  "#9c7a9e",
  "#7d93a3",
  "#b8863b",
];
const CATEGORIES = ["#1f5f74", "#e0a458", "#62a8b5", "#a5604a", "#8a9a5b", "#7a6c9b", "#b3cdd1", "#c9b79c"];

export const NEUTRAL = "#9aa5ae";
export const INK = "#17232d";
export const ALARM = "#d7263d";
export const ACCENT = "#1f6f85";

/** How far towards white, or below zero towards black, each further round through a list goes. */
const SHIFTS = [0, -0.35, 0.45, -0.18, 0.22];

function shifted(colour: string, shift: number): string {
  return colour.replace(/\w\w/g, (hex) => {
    const channel = Number.parseInt(hex, 16);
    return Math.round(channel + shift * (shift > 0 ? 255 - channel : channel))
      .toString(16)
      .padStart(2, "0");
  });
}

/** Gives each name a colour, and the same one whenever it is asked again. */
export class Palette {
  readonly #colours = new Map<string, string>();
  readonly #used = new Map<readonly string[], number>();

  constructor(private readonly names: "entities" | "categories" = "entities") {}

  of(name: string): string {
    const colour = this.#colours.get(name) ?? this.#next(name);
    this.#colours.set(name, colour);
    return colour;
  }

  #next(name: string): string {
    const words = name.toLowerCase().replace(/[^a-z2]+/g, " ");
    const shades =
      this.names === "categories"
        ? CATEGORIES
        : (BY_TECHNOLOGY.find(([pattern]) => pattern.test(words))?.[1] ?? GENERAL);
    const used = this.#used.get(shades) ?? 0;
    this.#used.set(shades, used + 1);
    return shifted(shades[used % shades.length], SHIFTS[Math.floor(used / shades.length) % SHIFTS.length]);
  }
}
