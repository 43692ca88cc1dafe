import { loadOrFailure, type SolverFailure } from "./failure.js";
import type { Solver } from "./float-lp.js";

const SOLVERS = {
  glpk: { title: "GLPK", load: async () => (await import("./glpk.js")).glpkSolver() },
  highs: { title: "HiGHS", load: async () => (await import("./highs.js")).highsSolver() },
  js: { title: "javascript-lp-solver", load: async () => (await import("./js.js")).solveWithJs },
};

/** A solver as `--solver` names it. */
export type SolverName = keyof typeof SOLVERS;

/** Its name for people. */
export const solverTitle = (name: SolverName): string => SOLVERS[name].title;

/** Each solver is loaded when first used. */
export const loadSolver = (name: SolverName): Promise<Solver | SolverFailure> =>
  loadOrFailure(SOLVERS[name].title, SOLVERS[name].load);

/** A maker of HiGHS models. */
export const loadModels = () =>
  loadOrFailure(SOLVERS.highs.title, async () => (await import("./highs.js")).modelMaker());
