import { type Rational, ZERO } from "../exact/rational.js";
import { probability } from "../model/assignment.js";
import { gain, type Instance } from "../model/instance.js";
import { nonZero, type Program } from "./program.js";
import { contains, type Pair, restrict, type Space, starOf } from "./space.js";

/** ∂g_j(S, a): 0 if j is in S. */
const gainOn = (instance: Instance, pair: Pair, j: number): Rational =>
  contains(pair.S, j) ? ZERO : gain(instance, restrict(pair), j, pair.a[j]);

/** The pairs (S, w⁽ℓ⁾) for every S and every state ℓ of J(w). */
function* pairsOver(space: Space, wIndex: number): Generator<Pair> {
  const w = space.w(wIndex);
  const j = starOf(w);
  for (const a of space.items[j].states.map((state) => w.with(j, state))) {
    for (let S = 0; S < space.subsetCount; S++) yield { S, a };
  }
}

/** A row or column over all w = a_{j←∗}, for one pair (S, a). */
function overItems(space: Space, pairIndex: number, coefficient: (pair: Pair, j: number) => Rational) {
  const pair = space.pair(pairIndex);
  return nonZero(pair.a.map((_, j) => [space.wIndex(pair.a, j), coefficient(pair, j)]));
}

/** A row or column over all pairs (S, w⁽ℓ⁾), for one w. */
function overPairs(space: Space, wIndex: number, coefficient: (pair: Pair, j: number) => Rational) {
  const j = starOf(space.w(wIndex));
  return nonZero(Array.from(pairsOver(space, wIndex), (pair) => [space.pairIndex(pair), coefficient(pair, j)]));
}

/** Figure 2. Minimize Σ_w c_{J(w)} P(w) z_w subject to Σ_j ∂g_j(S, a) z_{a_{j←∗}} ≥ Q − g(S, a) for all (S, a). */
export function buildLpI(instance: Instance, Q: Rational, space: Space): Program {
  const { items, utility } = instance;
  const coefficient = (pair: Pair, j: number): Rational => gainOn(instance, pair, j);
  return {
    name: "LPI",
    sense: "min",
    rowCount: space.pairCount,
    columnCount: space.wCount,
    objective(column) {
      const w = space.w(column);
      return items[starOf(w)].cost.mul(probability(items, w));
    },
    rhs: (row) => Q.sub(utility.value(restrict(space.pair(row)))),
    row: (row) => overItems(space, row, coefficient),
    column: (column) => overPairs(space, column, coefficient),
  };
}

/**
 * Figure 3. Maximize Σ_{S,a} P(a) (Q − g(S, a)) y_{S,a} subject to
 * Σ_S Σ_ℓ P(x_j = ℓ) ∂g_j(S, w⁽ℓ⁾) y_{S,w⁽ℓ⁾} ≤ c_j for all w, where j = J(w).
 */
export function buildLpII(instance: Instance, Q: Rational, space: Space): Program {
  const { items, utility } = instance;
  const coefficient = (pair: Pair, j: number): Rational => items[j].p[pair.a[j]].mul(gainOn(instance, pair, j));
  return {
    name: "LPII",
    sense: "max",
    rowCount: space.wCount,
    columnCount: space.pairCount,
    objective(column) {
      const pair = space.pair(column);
      return probability(items, pair.a).mul(Q.sub(utility.value(restrict(pair))));
    },
    rhs: (row) => items[starOf(space.w(row))].cost,
    row: (row) => overPairs(space, row, coefficient),
    column: (column) => overItems(space, column, coefficient),
  };
}
