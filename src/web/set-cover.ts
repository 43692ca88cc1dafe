import { UNLIMITED } from "../exact/budget.js";
import type { SparseVector } from "../exact/lu.js";
import { min, ONE, Rational, ZERO } from "../exact/rational.js";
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
const MOST_COVER_ELEMENTS = 40;

/** An instance as a plain set cover. If it is a set cover that step 3 cannot show, this is the reason. */
export function setCoverOf({ items, utility }: Spec): CoverProblem | string | undefined {
  if (utility.kind !== "coverage" || items.some(({ states }) => states.length > 1)) return undefined;
  const sets = items.map(({ name, cost, states }, j) => ({ name, cost, members: utility.covers[j][states[0]] }));
  const elements = [...new Set(sets.flatMap(({ members }) => members))];
  if (utility.cap || [...utility.weights.values()].some((weight) => !weight.eq(ONE))) {
    return "has weights or a cap, and step 3 takes neither";
  }
  if (elements.length === 0 || elements.length > MOST_COVER_ELEMENTS) {
    return `has ${elements.length} elements, and step 3 takes from 1 to ${MOST_COVER_ELEMENTS}`;
  }
  return { sets, elements: elements.sort(new Intl.Collator("en", { numeric: true }).compare) };
}

/** A set that greedy buys, and the price that it puts on each element that the set is the first to cover. */
export interface CoverPick {
  readonly set: number;
  readonly added: readonly string[];
  readonly price: Rational;
}

export function greedyPicks(cover: CoverProblem): CoverPick[] {
  const items = cover.sets.map(({ name, cost }) => makeItem(name, cost, [ONE]));
  const covers = cover.sets.map(({ members }) => [members]);
  const instance = buildInstance({
    items,
    utility: { kind: "coverage", covers, weights: new Map(), attainable: false },
  });
  const { tree } = greedyTree(instance, Rational.of(cover.elements.length), "first");
  const { steps } = follow(items, tree, Array(items.length).fill(0));
  return steps.map(({ node }, t) => {
    const covered = steps.slice(0, t).flatMap((step) => cover.sets[step.node.item].members);
    return {
      set: node.item,
      added: cover.sets[node.item].members.filter((e) => !covered.includes(e)),
      price: node.rate,
    };
  });
}

/** The least cost of a cover, if there is one. It tries both buying the first set and doing without it. */
export function optimalCoverCost({ sets: [first, ...sets], elements }: CoverProblem): Rational | undefined {
  if (elements.length === 0) return ZERO;
  if (!first) return undefined;
  const rest = elements.filter((element) => !first.members.includes(element));
  const [bought, skipped] = [
    optimalCoverCost({ sets, elements: rest })?.add(first.cost),
    optimalCoverCost({ sets, elements }),
  ];
  return bought && skipped ? min(bought, skipped) : bought;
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
