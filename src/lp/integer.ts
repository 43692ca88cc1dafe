import { type Budget, OutOfReach } from "../exact/budget.js";
import { commonDenominator, gcd, type Rational, sum } from "../exact/rational.js";
import { countAssignments } from "../model/assignment.js";
import { type Instance, memoized } from "../model/instance.js";
import { tooMany } from "../model/limits.js";
import { buildLpI } from "./figures.js";
import { cheapestSolution } from "./integer/branch.js";
import { cardinalityRows } from "./integer/cardinality-rows.js";
import { permutationsOfW } from "./integer/symmetry.js";
import { LpIndex } from "./lp-index.js";

const MOST_VARIABLES = 108;
const MOST_ROWS = 4096;

/** Why LPI in 0/1 variables is too large to solve, if it is. */
export function integerLimit({ items }: Instance): string | undefined {
  const { W, pairs } = countAssignments(items);
  if (W > MOST_VARIABLES) return `LPI has ${tooMany(W, "variables to make 0 or 1", MOST_VARIABLES)}`;
  return pairs > MOST_ROWS ? `LPI in 0/1 variables has ${tooMany(pairs, "rows", MOST_ROWS)}` : undefined;
}

/** The optimum of LPI in 0/1 variables, and the numbers of the w with z_w = 1, for an instance that meets the hypotheses. */
export async function solveInteger(
  instance: Instance,
  Q: Rational,
  budget: Budget,
): Promise<{ value: Rational; ones: number[] }> {
  const reason = integerLimit(instance);
  if (reason) throw new OutOfReach(reason);
  const lpIndex = new LpIndex(instance.items);
  const lpI = buildLpI(instance, Q, lpIndex);
  const objective = Array.from({ length: lpIndex.wCount }, (_, w) => lpI.objective(w));
  const scale = commonDenominator(objective);
  const whole = objective.map((cost) => cost.scaled(scale));
  // In lowest terms, a bound gains most from being rounded up.
  const divisor = whole.reduce(gcd) || 1n;
  const costs = whole.map((cost) => cost / divisor);
  const rows = cardinalityRows(memoized(instance), Q, lpIndex, budget);
  const ones = cheapestSolution(rows, costs, permutationsOfW(lpIndex), budget);
  return { value: sum(ones.map((w) => objective[w])), ones: ones.sort((v, w) => v - w) };
}
