import { type Rational, ZERO } from "../exact/rational.js";
import { type Assignment, nothingKnown, UNKNOWN } from "../model/assignment.js";
import { expectedGain, type Instance } from "../model/instance.js";
import type { GreedyTree, TieRule } from "./tree.js";

export interface Greedy {
  readonly tree: GreedyTree;
  /** A place short of Q where no item has a positive expected gain. Only a broken hypothesis allows one. */
  readonly stuckAt?: Assignment;
}

/** Adaptive Greedy (Algorithm 1), run on every outcome. */
export function greedyTree(instance: Instance, Q: Rational, ties: TieRule): Greedy {
  const { items, utility } = instance;
  let stuckAt: Assignment | undefined;
  const grow = (b: Assignment): GreedyTree => {
    if (Q.le(utility.value(b))) return null;
    const expectedGains = b.map((state, j) => (state === UNKNOWN ? expectedGain(instance, b, j) : ZERO));
    let best: { item: number; rate: Rational } | undefined;
    for (const [item, gain] of expectedGains.entries()) {
      if (gain.sign <= 0) continue;
      const rate = items[item].cost.div(gain);
      if (!best || (ties === "first" ? rate.lt(best.rate) : rate.le(best.rate))) best = { item, rate };
    }
    if (!best) {
      stuckAt ??= b;
      return null;
    }
    const { item, rate } = best;
    return { item, rate, expectedGains, children: items[item].states.map((state) => grow(b.with(item, state))) };
  };
  return { tree: grow(nothingKnown(items)), stuckAt };
}
