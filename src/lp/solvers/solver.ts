/** Maximize Σ profit · x subject to Σ values · x ≤ 1 in each row and x ≥ 0. It holds no user's name. */
export interface FloatLp {
  readonly rowCount: number;
  readonly columns: readonly { profit: number; rows: number[]; values: number[] }[];
}

/** A solver's proposal. `prices` are the row duals, from a solver that gives them. */
export interface FloatPoint {
  readonly x: ArrayLike<number>;
  readonly prices?: ArrayLike<number>;
}

/** Gives a point that it takes to be optimal, or nothing. It may throw. */
export type Solver = (lp: FloatLp, seconds: number) => Promise<FloatPoint | undefined>;

/** Each solver is loaded when first used. */
export const SOLVERS = {
  glpk: { title: "GLPK", load: async (): Promise<Solver> => (await import("./glpk.js")).solveWithGlpk },
  highs: { title: "HiGHS", load: async (): Promise<Solver> => (await import("./highs.js")).solveWithHighs },
  js: { title: "javascript-lp-solver", load: async (): Promise<Solver> => (await import("./js.js")).solveWithJs },
};

export type SolverName = keyof typeof SOLVERS;
