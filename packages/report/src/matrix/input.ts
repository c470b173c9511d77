import type { ReportInput, ReportMeasure } from "../types.js";

/** One measure on every pair of some clusterings. */
export interface ScoreMatrix {
  /** The measure. */
  measure: ReportMeasure;
  /** `values[i][j]` scores clustering j with clustering i as the truth; null where undefined. */
  values: readonly (readonly (number | null)[])[];
}

/** Every pair of some clusterings, compared. */
export interface MatrixReportInput extends ReportInput {
  /** What to call the clusterings, in the order of the rows and columns. */
  names: readonly string[];
  /** One matrix a measure. The first gives the page its answer. */
  matrices: readonly ScoreMatrix[];
}
