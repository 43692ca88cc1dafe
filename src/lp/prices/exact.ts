import type { Budget } from "../../exact/budget.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { type Column, ExactSimplex } from "../simplex.js";
import type { FloatVertex } from "../solvers/highs.js";
import type { PriceLp } from "./program.js";

/** The variables of the dual that are basic at a vertex of the price LP, as `ExactSimplex` numbers them. */
function basisAt({ z, rowValue, isColumnBasic, isRowBasic }: FloatVertex): number[] {
  const prices = [...rowValue.keys()].filter((e) => !isRowBasic(e)).map((e) => z.length + e);
  const atBound = [...z.keys()].filter((j) => !isColumnBasic(j));
  return prices.concat(atBound.map((j) => (z[j] < 0.5 ? j : z.length + rowValue.length + j)));
}

/** The best prices, by exact pivots on the dual: maximize Σ r_e u_e − Σ v_j subject to Σ_e p_je u_e − v_j ≤ c_j. */
export function optimalPrices(lp: PriceLp, start: FloatVertex | undefined, budget: Budget): Rational[] {
  const prices = lp.elements.map(
    ({ candidates, chances }, e): Column => ({
      profit: lp.coverChances[e],
      entries: new Map(candidates.map((j, at) => [j, chances[at]])),
    }),
  );
  const overcharges = lp.costs.map((_, j): Column => ({ profit: ONE.neg(), entries: new Map([[j, ONE.neg()]]) }));
  const dual = { capacity: lp.costs, columns: prices.concat(overcharges) };
  const simplex = new ExactSimplex(dual, start ? [basisAt(start)] : [], budget);
  simplex.optimize();
  const { x } = simplex.vertex;
  return lp.elements.map((_, e) => x.get(e) ?? ZERO);
}
