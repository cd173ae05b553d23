import type { DiagnosticList } from "@gridloom/diagnostics";

/** Settles what a file leaves open. Each is worked out from the file where the file allows. */
export interface TextOptions {
  /** Such as `windows-1250` or `shift_jis`. A byte-order mark overrides it. */
  readonly encoding?: string;
  /** The decimal mark, which says whether `1,234` is above a thousand. */
  readonly decimal?: "." | ",";
  /** Whether `03/04/2030` starts with the day or the month. */
  readonly dateOrder?: "dmy" | "mdy";
}

export interface ReadOptions extends TextOptions {
  /** Receives every fault. Without it, errors are thrown as an `InputError` and warnings are dropped. */
  readonly diagnostics?: DiagnosticList;
}
