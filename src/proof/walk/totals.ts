import { max, min, type Rational, ZERO } from "../../exact/rational.js";

/** What the run from some place on amounts to. */
export interface RunTotals {
  /** The expected cost. */
  readonly cost: Rational;
  /** The expected Σ y · (Q − g). It is worked out apart from the cost, which Lemma 2 says that it equals. */
  readonly q: Rational;
  /** The least and the greatest Σ (rate · gain − cost) over the paths. From the root, that is qˣ(Y) less the cost on x. */
  readonly leastGap: Rational;
  readonly greatestGap: Rational;
  /** The number of paths, roughly if it is beyond 2⁵³. */
  readonly leaves: number;
}

export const LEAF: RunTotals = { cost: ZERO, q: ZERO, leastGap: ZERO, greatestGap: ZERO, leaves: 1 };

/** Two parts that cannot affect each other, both run. `firstTerm` is the term of q that b leaves out. */
export const addIndependent = (a: RunTotals, b: RunTotals, firstTerm: Rational): RunTotals => ({
  cost: a.cost.add(b.cost),
  q: a.q.add(b.q).add(firstTerm),
  leastGap: a.leastGap.add(b.leastGap),
  greatestGap: a.greatestGap.add(b.greatestGap),
  leaves: a.leaves * b.leaves,
});

/** One state of the item bought at a node. */
export interface StateBranch {
  readonly p: Rational;
  /** rate · gain in this state. */
  readonly paidByRate: Rational;
  readonly below: RunTotals;
}

/** A node that buys an item at `price`, without its own term of q. */
export function totalsOfNode(price: Rational, branches: readonly StateBranch[]): RunTotals {
  let [cost, q, leaves] = [price, ZERO, 0];
  let least: Rational | undefined;
  let greatest: Rational | undefined;
  for (const { p, paidByRate, below } of branches) {
    cost = cost.add(p.mul(below.cost));
    q = q.add(p.mul(below.q));
    leaves += below.leaves;
    const low = paidByRate.add(below.leastGap);
    const high = paidByRate.add(below.greatestGap);
    least = min(least ?? low, low);
    greatest = max(greatest ?? high, high);
  }
  return { cost, q, leastGap: (least ?? ZERO).sub(price), greatestGap: (greatest ?? ZERO).sub(price), leaves };
}
