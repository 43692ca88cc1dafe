import { type Rational, ZERO } from "../exact/rational.js";
import { probability } from "../model/assignment.js";
import { gain, type Instance } from "../model/instance.js";
import { contains, type LpIndex, type Pair, restrict, unknownItemOf } from "./lp-index.js";
import { type LinearProgram, nonZero } from "./program.js";

/** ∂g_j(S, a): 0 if j is in S. */
const gainOn = (instance: Instance, pair: Pair, j: number): Rational =>
  contains(pair.S, j) ? ZERO : gain(instance, restrict(pair), j, pair.a[j]);

/** The pairs (S, w⁽ℓ⁾) for every S and every state ℓ of J(w). */
function* pairsOver(lpIndex: LpIndex, wIndex: number): Generator<Pair> {
  const w = lpIndex.w(wIndex);
  const j = unknownItemOf(w);
  for (const a of lpIndex.items[j].states.map((state) => w.with(j, state))) {
    for (let S = 0; S < lpIndex.subsetCount; S++) yield { S, a };
  }
}

/** A row or column over all w = a_{j←∗}, for one pair (S, a). */
function overItems(lpIndex: LpIndex, pairIndex: number, coefficient: (pair: Pair, j: number) => Rational) {
  const pair = lpIndex.pair(pairIndex);
  return nonZero(pair.a.map((_, j) => [lpIndex.wIndex(pair.a, j), coefficient(pair, j)]));
}

/** A row or column over all pairs (S, w⁽ℓ⁾), for one w. */
function overPairs(lpIndex: LpIndex, wIndex: number, coefficient: (pair: Pair, j: number) => Rational) {
  const j = unknownItemOf(lpIndex.w(wIndex));
  return nonZero(Array.from(pairsOver(lpIndex, wIndex), (pair) => [lpIndex.pairIndex(pair), coefficient(pair, j)]));
}

/** Figure 2. Minimize Σ_w c_{J(w)} P(w) z_w subject to Σ_j ∂g_j(S, a) z_{a_{j←∗}} ≥ Q − g(S, a) for all (S, a). */
export function buildLpI(instance: Instance, Q: Rational, lpIndex: LpIndex): LinearProgram {
  const { items, utility } = instance;
  const coefficient = (pair: Pair, j: number): Rational => gainOn(instance, pair, j);
  return {
    name: "LPI",
    sense: "min",
    rowCount: lpIndex.pairCount,
    columnCount: lpIndex.wCount,
    objective(column) {
      const w = lpIndex.w(column);
      return items[unknownItemOf(w)].cost.mul(probability(items, w));
    },
    rhs: (row) => Q.sub(utility.value(restrict(lpIndex.pair(row)))),
    row: (row) => overItems(lpIndex, row, coefficient),
    column: (column) => overPairs(lpIndex, column, coefficient),
  };
}

/**
 * Figure 3. Maximize Σ_{S,a} P(a) (Q − g(S, a)) y_{S,a} subject to
 * Σ_S Σ_ℓ P(x_j = ℓ) ∂g_j(S, w⁽ℓ⁾) y_{S,w⁽ℓ⁾} ≤ c_j for all w, where j = J(w).
 */
export function buildLpII(instance: Instance, Q: Rational, lpIndex: LpIndex): LinearProgram {
  const { items, utility } = instance;
  const coefficient = (pair: Pair, j: number): Rational => items[j].p[pair.a[j]].mul(gainOn(instance, pair, j));
  return {
    name: "LPII",
    sense: "max",
    rowCount: lpIndex.wCount,
    columnCount: lpIndex.pairCount,
    objective(column) {
      const pair = lpIndex.pair(column);
      return probability(items, pair.a).mul(Q.sub(utility.value(restrict(pair))));
    },
    rhs: (row) => items[unknownItemOf(lpIndex.w(row))].cost,
    row: (row) => overPairs(lpIndex, row, coefficient),
    column: (column) => overItems(lpIndex, column, coefficient),
  };
}
