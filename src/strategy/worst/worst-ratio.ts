import { type Budget, OutOfReach } from "../../exact/budget.js";
import { Rational } from "../../exact/rational.js";
import { countAssignments } from "../../model/assignment.js";
import type { Instance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import { tooMany } from "../../model/limits.js";
import { buildGraph, gainingItems } from "./graph.js";
import { findMaximum } from "./search.js";
import { witnessCosts } from "./witness.js";

const MOST_ITEMS = 8;

/** The partial assignments allowed to n items that gain: eight have one state each, seven two, and six three. */
const mostAssignments = (n: number): number => [2 ** 8, 3 ** 7][MOST_ITEMS - n] ?? 5000;

export interface WorstRatio {
  readonly ratio: Rational;
  /** Positive costs, in the items' order, that meet no tie and come within a millionth of the ratio. */
  costs(): Rational[];
}

function requireInReach(gaining: readonly Item[]): void {
  if (gaining.length > MOST_ITEMS) throw new OutOfReach(tooMany(gaining.length, "items that can gain", MOST_ITEMS));
  const { partial } = countAssignments(gaining);
  const limit = mostAssignments(gaining.length);
  if (partial > limit)
    throw new OutOfReach(`${gaining.length} items have ${tooMany(partial, "partial assignments", limit)}`);
}

/**
 * The supremum of greedy's expected cost over the optimum, across all positive costs and under any rule for ties, for
 * an instance that meets the hypotheses. Null if the goal is met at the start.
 */
export function findWorstRatio(instance: Instance, budget: Budget): WorstRatio | null {
  const gaining = gainingItems(instance);
  if (gaining.length === 0) return null;
  requireInReach(gaining.map((j) => instance.items[j]));
  const graph = buildGraph(instance, gaining, budget);
  const maximum = findMaximum(graph, budget);
  return {
    ratio: maximum.ratio,
    costs() {
      const costs = witnessCosts(graph, maximum);
      return instance.items.map((_, j) => Rational.of(costs[gaining.indexOf(j)] ?? 1n));
    },
  };
}
