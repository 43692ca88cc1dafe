import type { Budget } from "../../exact/budget.js";
import { dot, type SparseVector } from "../../exact/lu.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { type LpIndex, restrict } from "../../lp/lp-index.js";
import { type LinearProgram, objectiveAt } from "../../lp/program.js";
import { type Assignment, describeAssignment, UNKNOWN } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Tree } from "../../strategy/tree.js";
import { allOf, Cases, compare, type Finding } from "../finding.js";

/** The items that an algorithm buys on x. */
export type Covers = (x: Assignment) => readonly number[];

/** The number of some row of LPI that z violates, among those of the full assignment numbered `a`. */
export type RowCheck = (a: number, z: SparseVector) => number | undefined;

/** Looks at every row as Figure 2 writes it. */
export const rowsByDefinition =
  (lpI: LinearProgram, { subsetCount }: LpIndex): RowCheck =>
  (a, z) => {
    for (let row = a * subsetCount; row < (a + 1) * subsetCount; row++) {
      if (dot(lpI.row(row), z).lt(lpI.rhs(row))) return row;
    }
    return undefined;
  };

/** What the two steps behind Lemma 1 are about. */
export interface CoverAudit {
  readonly lpIndex: LpIndex;
  readonly lpI: LinearProgram;
  readonly rows: RowCheck;
  readonly tree: Tree;
  /** Greedy's expected cost. */
  readonly cost: Rational;
  /** From a run on each x by itself, which knows nothing of the tree. */
  readonly covers: Covers;
}

/** The 0/1 point of a tree: z_w is 1 if the path of w asks J(w). */
function pointOf(lpIndex: LpIndex, tree: Tree): SparseVector {
  const z: SparseVector = new Map();
  for (let index = 0; index < lpIndex.wCount; index++) {
    const w = lpIndex.w(index);
    let node = tree;
    while (node && w[node.item] !== UNKNOWN)
      node = node.children[lpIndex.items[node.item].states.indexOf(w[node.item])];
    if (node) z.set(index, ONE);
  }
  return z;
}

/** The Neighbor Property: the covers for w's extensions all contain J(w) if the tree asks it on w, and none does if not. */
function neighborProperty({ lpIndex, covers }: CoverAudit, z: SparseVector, budget: Budget): Finding {
  const { items } = lpIndex;
  const cases = new Cases();
  for (let a = 0; a < lpIndex.fullCount; a++) {
    budget.tick("auditing greedy's covers");
    const x = lpIndex.full(a);
    const cover = covers(x);
    for (const [j, { name }] of items.entries()) {
      const w = (): string => describeAssignment(items, x.with(j, UNKNOWN));
      const where = (): string =>
        `whether the cover on ${describeAssignment(items, x)} has ${printable(name)}, against whether the tree asks it on ${w()}`;
      cases.add(compare(cover.includes(j) ? ONE : ZERO, "=", z.get(lpIndex.wIndex(x, j)) ?? ZERO, where));
    }
  }
  return cases.finding;
}

/** The tree's point satisfies every row of LPI, and its objective value is greedy's cost. */
function greedyFeasible({ lpIndex, lpI, rows, cost }: CoverAudit, z: SparseVector, budget: Budget): Finding {
  const show = (b: Assignment): string => describeAssignment(lpIndex.items, b);
  for (let a = 0; a < lpIndex.fullCount; a++) {
    budget.tick("auditing greedy's covers");
    const row = rows(a, z);
    if (row === undefined) continue;
    const where = (): string =>
      `the constraint with S = ${show(restrict(lpIndex.pair(row)))} and the realization ${show(lpIndex.full(a))}`;
    return { ...compare(lpI.rhs(row), "≤", dot(lpI.row(row), z), where), status: "fails" };
  }
  return allOf([compare(objectiveAt(lpI, z), "=", cost, () => "LPI's objective against greedy's cost")]);
}

/**
 * Checks the two steps behind Lemma 1 on greedy's tree: the Neighbor Property, and that its covers are a feasible
 * point of LPI.
 */
export function auditCovers(audit: CoverAudit, budget: Budget) {
  const z = pointOf(audit.lpIndex, audit.tree);
  return { neighborProperty: neighborProperty(audit, z, budget), greedyFeasible: greedyFeasible(audit, z, budget) };
}
