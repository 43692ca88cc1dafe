import type { Budget } from "../exact/budget.js";
import { type Rational, ZERO } from "../exact/rational.js";
import { type Assignment, nothingKnown, Packing, unknownItems } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import type { Tree } from "./tree.js";

export interface Optimum {
  readonly tree: Tree;
  readonly cost: Rational;
}

/**
 * A strategy of least expected cost, by dynamic programming: OPT(b) = 0 once g(b) ≥ Q, and otherwise the least
 * c_j + Σ P(x_j = ℓ) · OPT(b_{j←ℓ}). Null if no strategy always reaches Q.
 */
export function optimalTree(
  { items, utility }: Instance,
  Q: Rational,
  budget: Budget,
  from: Assignment = nothingKnown(items),
): Optimum | null {
  const packing = new Packing(items);
  const known = new Map<number, Optimum | null>();
  const asking = (b: Assignment, item: number): Optimum | null => {
    let { cost } = items[item];
    const children: Tree[] = [];
    for (const state of items[item].states) {
      const after = best(b.with(item, state));
      if (!after) return null;
      cost = cost.add(items[item].p[state].mul(after.cost));
      children.push(after.tree);
    }
    return { tree: { item, children }, cost };
  };
  const best = (b: Assignment): Optimum | null => {
    if (Q.le(utility.value(b))) return { tree: null, cost: ZERO };
    const index = packing.pack(b);
    if (!known.has(index)) {
      budget.tick("optimal tree");
      const options = unknownItems(b).flatMap((j) => asking(b, j) ?? []);
      known.set(index, options.length > 0 ? options.reduce((a, c) => (c.cost.lt(a.cost) ? c : a)) : null);
    }
    return known.get(index) ?? null;
  };
  return best(from);
}
