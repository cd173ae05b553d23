interface Common {
  /** The column must be there and, unless it has a default, every cell must have a value. */
  readonly required?: boolean;
  /** Other names for the column. */
  readonly aliases?: readonly string[];
}

export type ColumnDeclaration = Common &
  (
    | {
        readonly type: "text";
        readonly default?: string;
        /** The allowed values. Case is ignored, and the spelling given here is returned. */
        readonly choices?: readonly string[];
        /** Keep surrounding spaces, and tell a quoted empty cell from no value. */
        readonly exact?: boolean;
      }
    | {
        readonly type: "number" | "integer";
        readonly default?: number;
        readonly minimum?: number;
        readonly maximum?: number;
      }
    | { readonly type: "date"; readonly default?: number }
    | { readonly type: "bigint"; readonly default?: bigint }
    | { readonly type: "boolean"; readonly default?: boolean }
  );

interface ValuesByType {
  text: (string | null)[];
  number: Float64Array;
  integer: Float64Array;
  date: Float64Array;
  bigint: (bigint | null)[];
  boolean: (boolean | null)[];
}

export type ValuesOf<Declaration extends ColumnDeclaration> = ValuesByType[Declaration["type"]];
