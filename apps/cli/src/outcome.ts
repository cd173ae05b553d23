import type { Diagnostic } from "@gridloom/diagnostics";

export const EXIT = { done: 0, noSolution: 1, badInput: 2, failure: 3 } as const;

/** What a command has to say. `main` prints it as text or as JSON. */
export interface Outcome {
  /** For standard output, with no final newline. */
  readonly text: string;
  /** The object of `--json`. It gets `diagnostics`, and the status `ok` unless it has its own. */
  readonly json: object;
  readonly diagnostics?: readonly Diagnostic[];
  readonly exitCode?: number;
}

export interface Context {
  readonly verbose: boolean;
  /** Moves the progress bar, which is drawn on a terminal only. */
  progress(label: string, done: number, total: number): void;
  /** Writes a line to standard error. */
  log(line: string): void;
}

/** For an action that writes through SQLite, which lets no listener run until it returns. */
export const BLOCKING = { blocks: true } as const;

/** Runs a command's action, which should import what it needs only now, so that `--help` stays quick. */
export type Perform = (
  action: (context: Context) => Promise<Outcome>,
  manner?: typeof BLOCKING,
) => Promise<void>;
