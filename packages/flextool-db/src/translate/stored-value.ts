import { type Diagnostic, DiagnosticList, didYouMean, type Place, quote } from "@gridloom/diagnostics";
import type { NetworkClass } from "@gridloom/model-core/network";
import { type SourceValue, UnusableValue } from "../source";
import type { ValueConverter } from "./convert-value";
import { isMisspelling, parameterNamed, readAsMessage } from "./spellings";
import { STATED_YEARS } from "./stated-years";

/** Parameters that FlexTool defines or once defined, and that never had an effect or no longer have one. */
const WITHOUT_FUNCTION = new Set([
  "debug",
  "invest_forced",
  "results",
  "retire_forced",
  "rolling_start_time",
  "storage_include_solve_fix_method",
  "storate_state_end",
  "version",
]);

export interface Decoded {
  /** Null for no value; undefined if it is left out of the model. */
  readonly value: unknown;
  readonly diagnostics: readonly Diagnostic[];
}

/** Stands for a value in a layer until a scenario turns out to use it. It is decoded at most once. */
export class StoredValue {
  /** The field of the entity that it fills. That of an unknown parameter cannot clash with a real one. */
  readonly field: string;
  readonly #parameter: string | null;
  #decoded: Decoded | undefined;

  constructor(
    readonly source: SourceValue,
    private readonly owner: NetworkClass,
    private readonly label: string,
    private readonly converter: ValueConverter,
  ) {
    this.#parameter = parameterNamed(source.parameter, owner);
    this.field = this.#parameter ?? `unknown ${source.parameter}`;
  }

  get place(): Place {
    const { alternative, origin, parameter } = this.source;
    const entity = alternative === "" ? this.label : `${this.label} in ${quote(alternative)}`;
    return { ...origin, entity, column: parameter };
  }

  decode(): Decoded {
    if (this.#decoded) return this.#decoded;
    const faults = new DiagnosticList();
    const value = this.#parameter === null ? this.#leaveOut(faults) : this.#convert(this.#parameter, faults);
    this.#decoded = { value, diagnostics: faults.toArray() };
    return this.#decoded;
  }

  #convert(parameter: string, faults: DiagnosticList): unknown {
    const remark = (message: string): void =>
      faults.warning("loose-spelling", message, { place: this.place });
    const written = this.source.parameter;
    if (isMisspelling(written, parameter)) remark(readAsMessage(written, parameter));
    try {
      return this.converter.convert(this.source.load(), this.owner.parameters[parameter], remark);
    } catch (error) {
      if (!(error instanceof UnusableValue)) throw error;
      faults.error(error.code, error.message, { place: this.place, hint: error.hint });
      return undefined;
    }
  }

  #leaveOut(faults: DiagnosticList): undefined {
    const { place } = this;
    const written = this.source.parameter;
    if (WITHOUT_FUNCTION.has(written)) {
      faults.warning("no-effect", "This parameter has no function, and is left out.", { place });
    } else if (written !== STATED_YEARS) {
      faults.warning(
        "unknown-parameter",
        `${quote(written)} is not a parameter of this class, and is left out.`,
        {
          place,
          hint: didYouMean(written, Object.keys(this.owner.parameters)),
        },
      );
    }
  }
}
