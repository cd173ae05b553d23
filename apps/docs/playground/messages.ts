/** What the page asks of its worker. */
export interface Request {
  readonly text: string;
  /** The first one, if the model has none of this name. */
  readonly scenario: string;
}

export interface Fault {
  readonly severity: string;
  readonly text: string;
  readonly line: number | null;
}

export interface NodeDispatch {
  readonly node: string;
  /** MW into the node, in each step. */
  readonly series: readonly { readonly name: string; readonly power: readonly number[] }[];
}

export interface Solved {
  readonly totalCost: number;
  readonly steps: readonly string[];
  readonly nodes: readonly NodeDispatch[];
  /** A whole HTML page. */
  readonly report: string;
}

export interface Answer {
  /** A run's status, or `error` if it did not start. */
  readonly status: string;
  readonly scenarios: readonly string[];
  readonly scenario: string;
  readonly faults: readonly Fault[];
  readonly explanation: string | null;
  readonly solved: Solved | null;
}

export function notRun(faults: readonly Fault[]): Answer {
  return { status: "error", scenarios: [], scenario: "", faults, explanation: null, solved: null };
}
