import { max, ONE, type Rational, sum } from "../exact/rational.js";
import { fullAssignments, UNKNOWN } from "../model/assignment.js";
import { gain, type Instance } from "../model/instance.js";
import { follow, type TieRule, type Tree } from "./tree.js";
import type { RuleFunction } from "./tree-of-rule.js";

/** Adaptive Dual Greedy raises y until the constraint of an item that gains is tight, and buys that item. */
export const dualGreedyPick =
  (ties: TieRule): RuleFunction =>
  ({ costs, gains, paid }) => {
    const gaining = [...gains.keys()].filter((j) => gains[j].sign > 0);
    const offers = gaining.map((item) => ({ item, y: costs[item].sub(paid[item]).div(gains[item]) }));
    const inOrder = ties === "first" ? offers : offers.toReversed();
    return inOrder.reduce((best, offer) => (offer.y.lt(best.y) ? offer : best));
  };

/**
 * α: the largest Σ_{j ∈ C(x)} ∂g_j(S, x) / (Q − g(S, x)), over all x and the proper prefixes S of the tree's cover C(x).
 * By submodularity it is at least 1, and it is 1 if the goal is met at the start.
 */
export function alpha(instance: Instance, Q: Rational, tree: Tree): Rational {
  let largest = ONE;
  for (const x of fullAssignments(instance.items)) {
    const { steps } = follow(instance.items, tree, x);
    const cover = steps.map(({ node }) => node.item);
    for (const { b: S } of steps) {
      const gains = cover.filter((j) => S[j] === UNKNOWN).map((j) => gain(instance, S, j, x[j]));
      const ratio = sum(gains).div(Q.sub(instance.utility.value(S)));
      largest = max(largest, ratio);
    }
  }
  return largest;
}
