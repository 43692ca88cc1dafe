/** Maximize Σ profit · x subject to Σ values · x ≤ 1 in each row and x ≥ 0. Rows and columns are numbered, not named. */
export interface FloatLp {
  readonly rowCount: number;
  readonly columns: readonly { profit: number; rows: number[]; values: number[] }[];
}

/** A solver's proposal. `duals` are the rows' dual values, from a solver that gives them. */
export interface FloatPoint {
  readonly x: ArrayLike<number>;
  readonly duals?: ArrayLike<number>;
}

/** Gives a point that it takes to be optimal, or nothing. It may throw `SolverFailure`. */
export type Solver = (lp: FloatLp, seconds: number) => Promise<FloatPoint | undefined>;

/** What a solver may round to 0. It only shapes a proposal; exact arithmetic mends whatever that gets wrong. */
export const NOISE = 1e-9;
