// What a page's script is given to draw. Both sides of the page share these types.

/** Numbers as `packNumbers` gives them. */
export type Packed = string;

export interface BarPart {
  readonly name: string;
  readonly value: number;
  readonly colour: string;
  readonly pale?: boolean;
}

export interface BarRow {
  readonly label: string;
  readonly parts: readonly BarPart[];
}

export interface View {
  readonly label: string;
}

interface Titled {
  readonly title: string;
  /** What the reader chooses among the views: `Node`, `Period`. */
  readonly choice?: string;
}

export interface BarFigure extends Titled {
  readonly type: "bars";
  readonly unit: string;
  /** What rows and parts are, as headings of the downloaded data. Without a second, a row has one part. */
  readonly keys: readonly [row: string, part?: string];
  /** The values are changes: zero is in the middle, and sums carry a sign. */
  readonly signed?: boolean;
  readonly views: readonly (View & { readonly rows: readonly BarRow[] })[];
}

export interface Mark {
  readonly at: number;
  readonly label: string;
}

export interface Axis {
  readonly title: string;
  /** What a step is called in the downloaded data. */
  readonly stepName: string;
  readonly steps: readonly string[];
  /** The step at which each period starts. */
  readonly periods: readonly Mark[];
  /** Where time jumps: at each period, and each representative period in it. */
  readonly breaks: readonly Mark[];
  /** Without hours, steps are equally wide and ticks show their names. */
  readonly hours: Packed | null;
  readonly weights: Packed | null;
}

export interface Series {
  readonly name: string;
  readonly colour: string;
  /** `area` is stacked. `low` and `high` enclose a band. */
  readonly style: "area" | "line" | "low" | "high";
  readonly values: Packed;
}

export interface TimeFigure extends Titled {
  readonly type: "time";
  readonly unit: string;
  /** A position in the page's axes. Figures on one axis zoom together. */
  readonly axis: number;
  /** Whether a value holds throughout its step, or is reached at its end. */
  readonly shape: "step" | "line";
  readonly series: readonly Series[];
  /** Each view shows some of the series. */
  readonly views: readonly (View & { readonly series: readonly number[] })[];
  /** The title of a duration curve of the same series, if one is wanted. */
  readonly duration?: string;
}

export interface DiagramEntity {
  readonly name: string;
  readonly kind: string;
  /** Whether flows meet and balance here. */
  readonly isNode: boolean;
  readonly colour: string;
}

export interface DiagramFigure extends Titled {
  readonly type: "diagram";
  readonly entities: readonly DiagramEntity[];
  readonly links: readonly (readonly [from: number, to: number])[];
}

export type Figure = BarFigure | TimeFigure | DiagramFigure;

export interface PageData {
  readonly axes: readonly Axis[];
  readonly figures: readonly Figure[];
}
