import type { Fraction } from "../exact/fraction.js";
import { dot, type SparseVector } from "../exact/lu.js";
import { Rational, ZERO } from "../exact/rational.js";
import { knownSet, type LpIndex, unknownItemOf } from "../lp/lp-index.js";
import type { LinearProgram } from "../lp/program.js";
import { type Assignment, describeAssignment, fullAssignments } from "../model/assignment.js";
import { printable } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import type { Item } from "../model/item.js";
import { follow, type GreedyTree } from "../strategy/tree.js";
import { yAtNode } from "./equation1.js";

/** The nodes of greedy's tree that x meets, each with the value of Y there, and where the path ends. */
export function dualPath(items: readonly Item[], tree: GreedyTree, x: Assignment) {
  const { steps, end } = follow(items, tree, x);
  return { steps: steps.map(({ node, b }, t) => ({ node, b, y: yAtNode(node.rate, steps[t - 1]?.node.rate) })), end };
}

/** Y by equation (1): for each x, a value on each set Fᵗ that greedy passes through, and 0 elsewhere. */
export function buildY(lpIndex: LpIndex, tree: GreedyTree): SparseVector {
  const Y: SparseVector = new Map();
  for (const x of fullAssignments(lpIndex.items)) {
    for (const { b, y } of dualPath(lpIndex.items, tree, x).steps) {
      if (y.sign !== 0) Y.set(lpIndex.pairIndex({ S: knownSet(b), a: x }), y);
    }
  }
  return Y;
}

/**
 * The load of a constraint of LPII: its left side at some y, over its right side c_j. The constraint holds if that is
 * at most 1.
 */
export interface LoadValue {
  readonly load: Rational;
  /** Set where a free item's left side is above 0, so that no multiple of y is feasible. `load` is then 0. */
  readonly unbounded?: boolean;
}

/** The load h′_w(y)/c_j of the LPII constraints for `item` whose w extend `at`. */
export interface Load extends LoadValue {
  readonly item: number;
  readonly at: Assignment;
}

/** The load of a constraint with this left side. If the item is free and the left side is 0, the load is 0. */
export function loadFrom(left: Fraction, cost: Rational): LoadValue {
  if (cost.sign > 0) return { load: Rational.of(left.n * cost.d, left.d * cost.n) };
  return left.n > 0n ? { load: ZERO, unbounded: true } : { load: ZERO };
}

/** The load of the constraint numbered `row`, as Figure 3 writes it. */
export function loadOf(lpII: LinearProgram, lpIndex: LpIndex, y: SparseVector, row: number): Load {
  const at = lpIndex.w(row);
  return { item: unknownItemOf(at), at, ...loadFrom(dot(lpII.row(row), y), lpII.rhs(row)) };
}

/** The first of the greatest loads. */
export const greatestLoadOf = <L extends LoadValue>(loads: readonly L[]): L =>
  loads.find(({ unbounded }) => unbounded) ?? loads.reduce((a, b) => (a.load.lt(b.load) ? b : a));

/** Names the constraints of an item whose w extend `at`, in the user's words. */
export const describeConstraint = ({ items }: Instance, { item, at }: Pick<Load, "item" | "at">): string =>
  `item ${printable(items[item].name)} at ${describeAssignment(items, at, 8)}`;
