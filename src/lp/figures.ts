import type { SparseVector } from "../exact/lu.js";
import { type Rational, ZERO } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";
import { contains, type LpIndex, type Pair, restrict, unknownItemOf } from "./lp-index.js";
import { type LinearProgram, nonZero } from "./program.js";

/** ∂g_j(S, a) as a function of j. It is 0 if j is in S. */
function gainsOn({ utility }: Instance, pair: Pair): (j: number) => Rational {
  const b = restrict(pair);
  const here = utility.value(b);
  return (j) => (contains(pair.S, j) ? ZERO : utility.value(b.with(j, pair.a[j])).sub(here));
}

/** For a pair (S, a), the coefficient that goes with each item. */
type Coefficients = (pair: Pair) => (j: number) => Rational;

/** The pairs (S, w⁽ℓ⁾) for every S and every state ℓ of J(w). */
function* pairsOver(lpIndex: LpIndex, wIndex: number): Generator<Pair> {
  const w = lpIndex.w(wIndex);
  const j = unknownItemOf(w);
  for (const a of lpIndex.items[j].states.map((state) => w.with(j, state))) {
    for (let S = 0; S < lpIndex.subsetCount; S++) yield { S, a };
  }
}

/** A row or column over all w = a_{j←∗}, for one pair (S, a). */
function overItems(lpIndex: LpIndex, pairIndex: number, coefficients: Coefficients): SparseVector {
  const coefficient = coefficients(lpIndex.pair(pairIndex));
  return nonZero(lpIndex.wsOf(lpIndex.fullOf(pairIndex)).map((w, j) => [w, coefficient(j)]));
}

/** A row or column over all pairs (S, w⁽ℓ⁾), for one w. */
function overPairs(lpIndex: LpIndex, wIndex: number, coefficients: Coefficients): SparseVector {
  const j = lpIndex.itemOfW(wIndex);
  return nonZero(Array.from(pairsOver(lpIndex, wIndex), (pair) => [lpIndex.pairIndex(pair), coefficients(pair)(j)]));
}

/** Figure 2. Minimize Σ_w c_{J(w)} P(w) z_w subject to Σ_j ∂g_j(S, a) z_{a_{j←∗}} ≥ Q − g(S, a) for all (S, a). */
export function buildLpI(instance: Instance, Q: Rational, lpIndex: LpIndex): LinearProgram {
  const { items, utility } = instance;
  const coefficients: Coefficients = (pair) => gainsOn(instance, pair);
  return {
    name: "LPI",
    sense: "min",
    rowCount: lpIndex.pairCount,
    columnCount: lpIndex.wCount,
    objective: (w) => items[lpIndex.itemOfW(w)].cost.mul(lpIndex.probabilityOfW(w)),
    rhs: (row) => Q.sub(utility.value(restrict(lpIndex.pair(row)))),
    row: (row) => overItems(lpIndex, row, coefficients),
    column: (column) => overPairs(lpIndex, column, coefficients),
  };
}

/**
 * Figure 3. Maximize Σ_{S,a} P(a) (Q − g(S, a)) y_{S,a} subject to
 * Σ_S Σ_ℓ P(x_j = ℓ) ∂g_j(S, w⁽ℓ⁾) y_{S,w⁽ℓ⁾} ≤ c_j for all w, where j = J(w).
 */
export function buildLpII(instance: Instance, Q: Rational, lpIndex: LpIndex): LinearProgram {
  const { items, utility } = instance;
  const coefficients: Coefficients = (pair) => {
    const gain = gainsOn(instance, pair);
    return (j) => items[j].p[pair.a[j]].mul(gain(j));
  };
  return {
    name: "LPII",
    sense: "max",
    rowCount: lpIndex.wCount,
    columnCount: lpIndex.pairCount,
    objective(column) {
      const P = lpIndex.probabilityOfFull(lpIndex.fullOf(column));
      return P.mul(Q.sub(utility.value(restrict(lpIndex.pair(column)))));
    },
    rhs: (row) => items[lpIndex.itemOfW(row)].cost,
    row: (row) => overPairs(lpIndex, row, coefficients),
    column: (column) => overItems(lpIndex, column, coefficients),
  };
}
