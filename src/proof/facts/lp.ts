import type { Budget } from "../../exact/budget.js";
import { solveExplicit } from "../../lp/explicit.js";
import type { LpSolution } from "../../lp/program.js";
import { solveByRows } from "../../lp/row-generation.js";
import { SeparationOracle } from "../../lp/separation.js";
import { countAssignments } from "../../model/assignment.js";
import { LIMITS, tooMany } from "../../model/limits.js";
import { type Fact, fact } from "../fact.js";
import type { AnalysisInput } from "../options.js";
import { valueIn } from "../value.js";
import { bothLps } from "./both-lps.js";
import { goal } from "./hypotheses.js";
import { packed, reduced } from "./reduced.js";

/** A fact that every LP needs. It is out of reach under `--no-lp`. */
export const lpAllowed = fact({
  needs: { goal },
  limit: (_, { lp }) => (lp === "ruled out" ? "the LPs were left out (--no-lp)" : undefined),
  compute: () => true,
});

/** The time for an LP. One that nobody asked for gets a limit of its own. */
export function lpBudget({ lp, budget }: AnalysisInput): Budget {
  if (lp === "asked") return budget;
  return budget.atMost(LIMITS.lpSeconds, `not solved within ${LIMITS.lpSeconds} s; --solver highs lifts that limit`);
}

/** The solver that is to get both LPs written out in full. */
const explicitSolver = fact({
  needs: { lpAllowed, reduced },
  limit({ reduced }, { solver }) {
    const limit = solver === "js" ? LIMITS.jsSolver : LIMITS.definition;
    const { pairs } = countAssignments(reduced.instance.items);
    return pairs > limit ? `for --solver ${solver}, LPI has ${tooMany(pairs, "rows", limit)}` : undefined;
  },
  compute: (_, { solver }) => (solver === "auto" ? "glpk" : solver),
});

const explicit = fact({
  needs: { solver: explicitSolver, bothLps },
  compute: ({ solver, bothLps: { lpI, lpII } }, input) => solveExplicit(lpI, lpII, solver, lpBudget(input)),
});

const byRows = fact({
  needs: { lpAllowed, bothLps, packed },
  compute({ bothLps: { lpIndex, lpI }, packed }, input) {
    const solver = input.solver === "highs" ? "highs" : "auto";
    return solveByRows(new SeparationOracle(packed, lpIndex), lpI, solver, lpBudget(input));
  },
});

/** Optimal solutions of LPI and LPII, checked exactly. */
export const lp: Fact<LpSolution> = ({ path, solver }) =>
  path === "definition" || solver === "glpk" || solver === "js" ? explicit : byRows;

/** How the two LPs' optimal values are read from their solutions. */
export const LP_OPTIMA = { lpI: valueIn(lp, ({ lpI }) => lpI), lpII: valueIn(lp, ({ lpII }) => lpII) };
