import type { Sparse } from "../exact/factor.js";
import type { Rational } from "../exact/rational.js";
import { leftSide, type Program } from "../lp/program.js";
import { knownSet, type Space, starOf } from "../lp/space.js";
import { fullAssignments } from "../model/assignment.js";
import { follow, type GreedyTree } from "../strategy/tree.js";
import { dualStep } from "./equation1.js";
import type { Load } from "./facts.js";

/** Y by equation (1): for each x, a value on each set Fᵗ that greedy passes through, and 0 elsewhere. */
export function buildY(space: Space, tree: GreedyTree): Sparse {
  const Y: Sparse = new Map();
  for (const x of fullAssignments(space.items)) {
    const { steps } = follow(space.items, tree, x);
    steps.forEach(({ node, b }, t) => {
      const y = dualStep(node.rate, steps[t - 1]?.node.rate);
      if (y.sign !== 0) Y.set(space.pairIndex({ S: knownSet(b), a: x }), y);
    });
  }
  return Y;
}

/** The load h′_w(y)/c_j of the constraint numbered `row`, as Figure 3 writes it. */
export function loadOf(lpII: Program, space: Space, y: Sparse, row: number): Load {
  const at = space.w(row);
  const load: Rational = leftSide(lpII.row(row), y).div(lpII.rhs(row));
  return { item: starOf(at), at, load };
}

export const heaviestOf = (loads: readonly Load[]): Load => loads.reduce((a, b) => (a.load.lt(b.load) ? b : a));
