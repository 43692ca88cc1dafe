import type { Budget } from "../exact/budget.js";
import { dot, type Sparse } from "../exact/factor.js";
import { ONE, Rational } from "../exact/rational.js";
import { objectiveAt, type Program } from "../lp/program.js";
import { contains, knownSet, restrict, type Space, starOf } from "../lp/space.js";
import { type Assignment, describeAssignment } from "../model/assignment.js";
import { follow, type Tree } from "../strategy/tree.js";
import { Cases, compare, type Finding } from "./finding.js";

/** The items that a strategy chooses on x, as a bit mask. */
export type Covers = (x: Assignment) => number;

export const coversOf =
  ({ items }: Space, tree: Tree): Covers =>
  (x) =>
    knownSet(follow(items, tree, x).end);

/** The number of some row of LPI that z violates, among those of the full assignment numbered `a`. */
export type RowCheck = (a: number, z: Sparse) => number | undefined;

/** Looks at every row as Figure 2 writes it. */
export const rowsByDefinition =
  (lpI: Program, { subsetCount }: Space): RowCheck =>
  (a, z) => {
    for (let row = a * subsetCount; row < (a + 1) * subsetCount; row++) {
      if (dot(lpI.row(row), z).lt(lpI.rhs(row))) return row;
    }
    return undefined;
  };

/** The two steps behind Lemma 1, on greedy's covers: they define a 0/1 point z, which is feasible and costs the same. */
export function auditCovers(
  space: Space,
  lpI: Program,
  covers: Covers,
  cost: Rational,
  rows: RowCheck,
  budget: Budget,
) {
  const { items } = space;
  const show = (b: Assignment): string => describeAssignment(items, b);
  const neighbors = new Cases();
  const z: Sparse = new Map();
  for (let index = 0; index < space.wCount; index++) {
    if (index % 256 === 0) budget.tick("auditing greedy's covers");
    const w = space.w(index);
    const j = starOf(w);
    const { states } = items[j];
    const holding = states.filter((state) => contains(covers(w.with(j, state)), j)).length;
    const where = (): string => `the number of extensions of ${show(w)} whose cover has the remaining item`;
    neighbors.add(compare(Rational.of(holding), "=", Rational.of(holding > 0 ? states.length : 0), where));
    if (holding > 0) z.set(index, ONE);
  }
  const feasible = new Cases();
  for (let a = 0; a < space.fullCount; a++) {
    budget.tick("auditing greedy's covers");
    const row = rows(a, z);
    if (row === undefined) feasible.add({ status: "holds" });
    else {
      const where = (): string =>
        `the utility lacking at S = ${show(restrict(space.pair(row)))}, against the gains there of the items bought on a = ${show(space.full(a))}`;
      feasible.add(compare(lpI.rhs(row), "≤", dot(lpI.row(row), z), where));
    }
  }
  feasible.add(compare(objectiveAt(lpI, z), "=", cost, () => "LPI's objective against greedy's cost"));
  return new Map<string, Finding>([
    ["neighborProperty", neighbors.finding],
    ["greedyFeasible", feasible.finding],
  ]);
}
