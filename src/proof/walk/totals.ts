import type { Fraction } from "../../exact/fraction.js";
import { addMultiple, compareFractions } from "../../exact/fraction.js";
import { Rational, ZERO } from "../../exact/rational.js";

/** The totals of a rule's run from some node on. */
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

/** The totals at a leaf, where nothing more is bought. */
export const LEAF: RunTotals = { cost: ZERO, q: ZERO, leastGap: ZERO, greatestGap: ZERO, leaves: 1 };

/** The totals of running two parts that cannot affect each other. `firstTerm` is the term of q that b leaves out. */
export function addIndependent(a: RunTotals, b: RunTotals, firstTerm: Rational): RunTotals {
  return {
    cost: a.cost.add(b.cost),
    q: a.q.add(b.q).add(firstTerm),
    leastGap: a.leastGap.add(b.leastGap),
    greatestGap: a.greatestGap.add(b.greatestGap),
    leaves: a.leaves * b.leaves,
  };
}

/** One state of the item bought at a node: its probability, the gain in it, and the totals of what follows. */
export interface StateBranch {
  readonly p: Rational;
  readonly gain: Rational;
  readonly below: RunTotals;
}

/** The totals from a node that buys an item of cost `price` at `rate`. They leave out the node's own term of q. */
export function totalsOfNode(itemCost: Rational, rate: Rational, branches: readonly StateBranch[]): RunTotals {
  let cost = itemCost;
  let q = ZERO;
  let leaves = 0;
  let least: Fraction | undefined;
  let greatest: Fraction | undefined;
  for (const { p, gain, below } of branches) {
    cost = cost.add(p.mul(below.cost));
    q = q.add(p.mul(below.q));
    leaves += below.leaves;
    const gap = addMultiple({ n: rate.n * gain.n, d: rate.d * gain.d }, itemCost, -1n);
    const low = addMultiple(gap, below.leastGap, 1n);
    const high = below.leastGap === below.greatestGap ? low : addMultiple(gap, below.greatestGap, 1n);
    if (!least || compareFractions(low, least) < 0) least = low;
    if (!greatest || compareFractions(high, greatest) > 0) greatest = high;
  }
  const leastGap = reduced(least);
  return { cost, q, leastGap, greatestGap: least === greatest ? leastGap : reduced(greatest), leaves };
}

const reduced = ({ n, d }: Fraction = ZERO): Rational => Rational.of(n, d);
