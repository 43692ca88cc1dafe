import { type SparseVector, weightedSum } from "../exact/lu.js";
import type { Rational } from "../exact/rational.js";

/** A linear program in non-negative variables: minimize with rows ≥, or maximize with rows ≤. Rows are made on demand. */
export interface LinearProgram {
  readonly name: "LPI" | "LPII";
  readonly sense: "min" | "max";
  readonly rowCount: number;
  readonly columnCount: number;
  objective(column: number): Rational;
  rhs(row: number): Rational;
  /** The non-zero coefficients of a row, by column. */
  row(row: number): SparseVector;
  /** The non-zero coefficients of a column, by row. */
  column(column: number): SparseVector;
}

/** The optimal values of both LPs, with z by the number of w and y by the number of (S, a). */
export interface LpSolution {
  readonly lpI: Rational;
  readonly lpII: Rational;
  readonly z: SparseVector;
  readonly y: SparseVector;
  /** How it was found, for people. */
  readonly method: string;
}

/** The objective's value at a point. */
export const objectiveAt = (program: LinearProgram, point: SparseVector): Rational =>
  weightedSum(point, program.objective);

/** The vector with these entries, less those that are 0. */
export function nonZero(entries: Iterable<readonly [number, Rational]>): SparseVector {
  const vector: SparseVector = new Map();
  for (const [index, value] of entries) if (value.sign !== 0) vector.set(index, value);
  return vector;
}
