import { formatDuration } from "./numbers";
import { printable, type Terminal } from "./terminal";

const BAR_WIDTH = 24;
/** Also the wait before the first drawing, so that quick work shows no bar. */
const REDRAW_MILLISECONDS = 150;

export class ProgressBar {
  readonly #start = performance.now();
  #lastDrawn = this.#start;
  #visible = false;

  constructor(private readonly terminal: Terminal) {}

  update(label: string, done: number, total: number): void {
    const now = performance.now();
    const { width } = this.terminal;
    if (width === null || total <= 1 || now - this.#lastDrawn < REDRAW_MILLISECONDS) return;
    this.#lastDrawn = now;
    this.#visible = true;
    const share = Math.min(1, done / total);
    const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const count = total < 100_000 ? `${done}/${total}` : `${Math.floor(share * 100)}%`;
    const left =
      done > 0
        ? `  ${formatDuration(Math.ceil((((now - this.#start) / 1000) * (1 - share)) / share))} left`
        : "";
    this.terminal.err(`\r\x1b[K${printable(`${bar} ${count}${left}  ${label}`).slice(0, width - 1)}`);
  }

  clear(): void {
    if (this.#visible) this.terminal.err("\r\x1b[K");
    this.#visible = false;
  }
}
