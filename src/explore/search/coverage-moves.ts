import { max, ONE, Rational, ZERO } from "../../exact/rational.js";
import { type Assignment, nothingKnown, UNKNOWN } from "../../model/assignment.js";
import { buildInstance, expectedGain, type Instance, type Spec } from "../../model/instance.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import type { Random } from "../../model/random.js";
import type { GreedyTree } from "../../strategy/tree.js";
import * as edit from "../edits.js";
import { arrayOf, elementName } from "../generate/families.js";
import { anyItem, inRange, type Mutation, trim } from "./mutate.js";

// Moves that repeat or sharpen what a coverage instance has already. Each gives nothing for another kind of utility.

/** The instance with a copy of each of the chosen items at its end. A copy covers `to` in the place of `from`. */
function withCopies({ items }: Spec, utility: CoverageSpec, chosen: readonly number[], from: string, to: string): Spec {
  const copies = edit.renameElement({ ...utility, covers: chosen.map((j) => utility.covers[j]) }, from, to).covers;
  return {
    items: [...items, ...chosen.map((j) => items[j])].map((item, j) => ({ ...item, name: `x${j + 1}` })),
    utility: { ...utility, covers: [...utility.covers, ...copies] },
  };
}

/** The cost above which greedy prefers its own pick to item j, at every node of its tree below b. */
function tyingCost(instance: Instance, j: number, tree: GreedyTree, b: Assignment): Rational {
  if (!tree) return ZERO;
  const { states } = instance.items[tree.item];
  const below = tree.children.map((child, i) => tyingCost(instance, j, child, b.with(tree.item, states[i])));
  return below.reduce(max, tree.rate.mul(expectedGain(instance, b, j)));
}

/**
 * Copies an item with one of its elements renamed to another. The copy costs just too much for greedy to buy it, so
 * it can help only the optimum. Where there is no room for it, it replaces an item.
 */
export const copyItem: Mutation = (spec, random, { greedy }, mostItems) => {
  const { items, utility } = spec;
  if (utility.kind !== "coverage") return undefined;
  const j = anyItem(spec, random);
  const own = utility.covers[j].flat();
  const others = edit.elementsOf(utility).filter((element) => !own.includes(element));
  if (own.length === 0 || others.length === 0) return undefined;
  const copied = withCopies(spec, utility, [j], random.pick(own), random.pick(others));
  const tying = tyingCost(buildInstance(copied), items.length, greedy ?? null, nothingKnown(copied.items));
  const cost = trim(tying.mul(Rational.of(1001, 1000)));
  const priced = inRange(cost) ? edit.withCost(copied, items.length, cost) : copied;
  return items.length < mostItems ? priced : edit.dropItem(priced, anyItem(spec, random), UNKNOWN);
};

/** Makes the weights 1, B, B², … in their present order, so that greedy attends to one element at a time. */
export function spreadWeights(spec: Spec, random: Random): Spec | undefined {
  const { utility } = spec;
  if (utility.kind !== "coverage") return undefined;
  const weight = (element: string): Rational => utility.weights.get(element) ?? ONE;
  const lightestFirst = random.shuffled(edit.elementsOf(utility)).sort((a, b) => weight(a).compare(weight(b)));
  const base = random.pick([1n, 2n, 10n, 30n, 100n]);
  const weights = new Map(lightestFirst.map((element, i) => [element, Rational.of(base ** BigInt(i))]));
  return { ...spec, utility: { ...utility, weights } };
}

/**
 * Adds a new element like an old one. A state that covers the old one among others covers the new one too, and an item
 * that can cover the old one alone is copied.
 */
export const copyElement: Mutation = (spec, random) => {
  const { items, utility } = spec;
  const elements = utility.kind === "coverage" ? edit.elementsOf(utility) : [];
  if (utility.kind !== "coverage" || elements.length === 0) return undefined;
  const from = random.pick(elements);
  const to = arrayOf(elements.length + 1, elementName).find((name) => !elements.includes(name)) as string;
  const weights = new Map(utility.weights).set(to, utility.weights.get(from) ?? ONE);
  const widened = (list: readonly string[]): readonly string[] =>
    list.length > 1 && list.includes(from) ? [...list, to] : list;
  const covers = utility.covers.map((lists) => lists.map(widened));
  const alone = [...items.keys()].filter((j) => covers[j].some((list) => list.length === 1 && list[0] === from));
  const copied = withCopies(spec, { ...utility, covers, weights }, alone, from, to);
  return random.percent(70) ? spreadWeights(copied, random) : copied;
};

/** Leaves each state of an item at most one of its elements. */
export const makeSparse: Mutation = (spec, random) => {
  const { utility } = spec;
  const j = anyItem(spec, random);
  if (utility.kind !== "coverage" || utility.covers[j].every((list) => list.length <= 1)) return undefined;
  const sparse = utility.covers[j].map((list) => random.shuffled(list).slice(0, 1));
  return { ...spec, utility: { ...utility, covers: utility.covers.with(j, sparse) } };
};
