import type { Diagnostic } from "@gridloom/diagnostics";

/** A `date` is a `TEXT` column whose name begins with `date_`. */
export type ValueType = "integer" | "real" | "text" | "date" | "blob";

export type GroupKind = "vector" | "set" | "series";

/** A `file` attribute names a series file for the whole collection. */
export type AttributeKind = "scalar" | GroupKind | "file";

export interface Relation {
  /** The collection pointed at. */
  readonly target: string;
  /** What follows the target in the column's name: `winter_base` in `harbour_winter_base`. */
  readonly type: string;
  /** What happens to the row that holds the relation when its target is deleted. */
  readonly onDelete: "set-null" | "cascade";
}

export interface Attribute {
  /** The name of its column, unique in its collection. */
  readonly name: string;
  readonly kind: AttributeKind;
  readonly type: ValueType;
  readonly table: string;
  /** Null for scalars and files. */
  readonly group: string | null;
  readonly nullable: boolean;
  /** The default as SQL text, such as `'warm'` or `0.3 * 3`. */
  readonly defaultSql: string | null;
  /** Null for a parameter. */
  readonly relation: Relation | null;
}

/** Attributes that share a table, and so have the same length for each element. */
export interface Group {
  readonly name: string;
  readonly kind: GroupKind;
  readonly table: string;
  /** The key columns of a series besides `id` and `date_time`, such as `block`. Empty for other kinds. */
  readonly dimensions: readonly string[];
  /** In column order. */
  readonly attributes: readonly Attribute[];
  /** Whether SQLite deletes an element's rows along with the element. */
  readonly cascades: boolean;
}

export interface Collection {
  readonly name: string;
  /** Without a label, elements are known by id alone. */
  readonly hasLabel: boolean;
  /** Scalars (`id` and `label` too), vectors, sets, series, then files; in each, parameters before relations. */
  readonly attributes: readonly Attribute[];
  readonly groups: readonly Group[];
}

/** What a conventional database holds. It is plain data. */
export interface Schema {
  /** `PRAGMA user_version`. */
  readonly version: number;
  /** In the order of their creation. */
  readonly collections: readonly Collection[];
  /** Forms that work here, but are probably mistakes or are refused by PSR's tools. */
  readonly diagnostics: readonly Diagnostic[];
}
