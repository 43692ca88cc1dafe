import { UNLIMITED } from "../exact/budget.js";
import type { SparseVector } from "../exact/lu.js";
import { ONE, Rational, ZERO } from "../exact/rational.js";
import { nonZero } from "../lp/program.js";
import { ExactSimplex } from "../lp/simplex.js";
import { buildInstance, type Spec } from "../model/instance.js";
import { makeItem } from "../model/item.js";
import { greedyTree } from "../strategy/greedy.js";
import { follow } from "../strategy/tree.js";

/** Plain set cover: the case of the paper's problem in which every item has one state and every element counts 1. */
export interface CoverProblem {
  readonly elements: readonly string[];
  readonly sets: readonly { readonly name: string; readonly cost: Rational; readonly members: readonly string[] }[];
}

export const FOUR_SETS: CoverProblem = {
  elements: [..."pqrstu"],
  sets: [
    { name: "A", members: [..."pst"], cost: Rational.of(6) },
    { name: "B", members: [..."ru"], cost: Rational.of(6) },
    { name: "C", members: [..."pqr"], cost: Rational.of(10) },
    { name: "D", members: [..."stu"], cost: Rational.of(8) },
  ],
};

/** The most elements that step 3 shows, each in a column of its table. */
export const MOST_COVER_ELEMENTS = 40;

/** An instance as a plain set cover, if it is one that step 3 can show. */
export function setCoverOf({ items, utility }: Spec): CoverProblem | undefined {
  if (utility.kind !== "coverage" || utility.cap || items.some(({ states }) => states.length > 1)) return undefined;
  const sets = items.map(({ name, cost, states }, j) => ({ name, cost, members: utility.covers[j][states[0]] }));
  const elements = [...new Set(sets.flatMap(({ members }) => members))];
  const weighted = [...utility.weights.values()].some((weight) => !weight.eq(ONE));
  if (weighted || elements.length === 0 || elements.length > MOST_COVER_ELEMENTS) return undefined;
  return { sets, elements: elements.sort(new Intl.Collator("en", { numeric: true }).compare) };
}

/** A set that greedy buys, and the price that it puts on each element that the set is the first to cover. */
export interface CoverPick {
  readonly set: number;
  readonly added: readonly string[];
  readonly price: Rational;
}

/** A set cover as an instance of the paper's problem, with its goal. */
export function asInstance({ sets, elements }: CoverProblem) {
  const items = sets.map(({ name, cost }) => makeItem(name, cost, [ONE]));
  const covers = sets.map(({ members }) => [members]);
  const utility = { kind: "coverage", covers, weights: new Map(), attainable: false } as const;
  return { instance: buildInstance({ items, utility }), Q: Rational.of(elements.length) };
}

export function greedyPicks(cover: CoverProblem): CoverPick[] {
  const { instance, Q } = asInstance(cover);
  const { steps } = follow(instance.items, greedyTree(instance, Q, "first").tree, Array(cover.sets.length).fill(0));
  return steps.map(({ node }, t) => {
    const covered = steps.slice(0, t).flatMap((step) => cover.sets[step.node.item].members);
    return {
      set: node.item,
      added: cover.sets[node.item].members.filter((e) => !covered.includes(e)),
      price: node.rate,
    };
  });
}

/** The prices that these picks have set, by the number of the element. */
export const pricesOf = ({ elements }: CoverProblem, picks: readonly CoverPick[]): SparseVector =>
  new Map(picks.flatMap(({ added, price }) => added.map((element) => [elements.indexOf(element), price] as const)));

/** The dual of the set-cover LP has a column for each element and a row for each set. Its transpose is the primal. */
export const dualOfCover = ({ sets, elements }: CoverProblem) => ({
  rowCount: sets.length,
  columnCount: elements.length,
  objective: (): Rational => ONE,
  rhs: (j: number): Rational => sets[j].cost,
  row: (j: number): SparseVector =>
    nonZero(elements.map((name, e) => [e, sets[j].members.includes(name) ? ONE : ZERO])),
  column: (e: number): SparseVector =>
    nonZero(sets.map(({ members }, j) => [j, members.includes(elements[e]) ? ONE : ZERO])),
});

/** The feasible prices with the largest sum. */
export function bestPrices(cover: CoverProblem): SparseVector {
  const { column } = dualOfCover(cover);
  const columns = cover.elements.map((_, e) => ({ profit: ONE, entries: column(e) }));
  const simplex = new ExactSimplex({ capacity: cover.sets.map(({ cost }) => cost), columns }, [], UNLIMITED);
  simplex.optimize();
  return simplex.vertex.x;
}
