// Bounds on the optimum past enumeration, for coverage with no cap that binds: g is the total weight of the elements covered.
// An element's candidates are the items that can cover it. It is open if it has positive weight, is not yet covered, and
// has a candidate that is not yet bought.

import type { Budget } from "../exact/budget.js";
import { type Rational, sum, ZERO } from "../exact/rational.js";
import { minimalCover, suggestCover } from "../lp/cover.js";
import type { ElementPrices } from "../lp/prices.js";
import type { Instance } from "../model/instance.js";
import type { Universe } from "../model/kinds/coverage-universe.js";
import { LIMITS } from "../model/limits.js";
import type { Component } from "../model/utility.js";
import { costOfParts, PartSolver, solveComponents, weightedByPrices } from "../strategy/parts.js";
import { firstPicksOf } from "../strategy/paths.js";
import { greedyRule } from "../strategy/rule.js";
import type { Part } from "../strategy/tree.js";
import { roundedUp } from "./bounds.js";
import type { Run } from "./walk/run.js";

/** A strategy with its exact expected cost: by parts, or as a list of items if each has one state. */
export type KnownStrategy = { readonly cost: Rational } & (
  | { readonly parts: readonly Part[]; readonly cover?: undefined }
  | { readonly cover: readonly number[]; readonly parts?: undefined }
);

/** What is known of the optimum from the instance's connected components. */
export interface OptimumByParts {
  /** Optimal strategies for the components that were solved. */
  readonly solved: readonly Part[];
  /** Prices on the elements of the unsolved ones. */
  readonly prices?: ElementPrices;
  /** The optima of the solved components, plus what the prices prove for the others. */
  readonly lowerBound: Rational;
  /** The best strategy found, unless greedy is at least as good. */
  readonly strategy?: KnownStrategy;
}

interface OptimumRequest {
  readonly greedy?: Run;
  readonly prices?: ElementPrices;
  /** Whether to work up to the full limit. */
  readonly asked: boolean;
  readonly useSolver: boolean;
  readonly budget: Budget;
}

/**
 * For each component, its optimal strategy if that is known, or else the solver's own. Where greedy was walked by parts,
 * its strategy for a component is taken if it is better.
 */
function strategyByParts(
  solver: PartSolver,
  solved: ReadonlyMap<Component, Part>,
  greedy?: Run,
): KnownStrategy | undefined {
  const greedyStartingWith = new Map(greedy?.parts?.map((part) => [part.item, part]));
  const last = solver.steps + LIMITS.strategy;
  const parts: Part[] = [];
  for (const component of solver.components) {
    const greedys = component.items.map((j) => greedyStartingWith.get(j)).find(Boolean);
    // Where greedy's own run was too large, this one would be too.
    const own = solved.get(component) ?? (greedy && solver.goodPart(component, last - solver.steps));
    const better = own && greedys?.cost.lt(own.cost) ? greedys : (own ?? greedys);
    if (!better) return undefined;
    parts.push(better);
  }
  return { cost: costOfParts(parts), parts };
}

/** The items that some parts buy, where each item has one state. */
function itemsOfParts(start: readonly Part[]): number[] {
  const parts = [...start];
  for (const { after } of parts) for (const part of after[0]) parts.push(part);
  return parts.map(({ item }) => item);
}

/** The cheaper of greedy's cover under the prices' weights and, unless that is optimal, the one that HiGHS suggests. */
async function goodCover(
  weighted: Instance,
  solved: ReadonlyMap<Component, Part>,
  lowerBound: Rational,
  request: OptimumRequest,
): Promise<KnownStrategy> {
  const { asked, useSolver, budget } = request;
  const settled = new Set([...solved.keys()].flatMap(({ items }) => items));
  const withSolved = (chosen: readonly number[]): KnownStrategy | undefined => {
    const cover = minimalCover(weighted, [
      ...chosen.filter((j) => !settled.has(j)),
      ...itemsOfParts([...solved.values()]),
    ]);
    return cover && { cost: sum(cover.map((j) => weighted.items[j].cost)), cover };
  };
  const { picks } = firstPicksOf(weighted, greedyRule("first"), budget);
  const first = withSolved(picks.map(({ item }) => item)) as KnownStrategy;
  if (!useSolver || first.cost.le(roundedUp(weighted, lowerBound))) return first;
  const second = withSolved(await suggestCover(weighted, asked, budget));
  return second?.cost.lt(first.cost) ? second : first;
}

/** Solves the components that are within the limit, and bounds the others by prices and by a good strategy. */
export async function optimumByParts(instance: Instance, request: OptimumRequest): Promise<OptimumByParts> {
  const { greedy, asked, budget } = request;
  const weighted = weightedByPrices(instance, request.prices?.prices);
  const solver = new PartSolver(weighted, budget);
  const solved = solveComponents(solver, asked ? LIMITS.optimum : LIMITS.optimumByDefault);
  const isWhole = solved.size === solver.components.length;
  const { names, candidateFor } = instance.utility.elements as Universe;
  const settled = new Set(
    [...solved.keys()].flatMap(({ items }) => items.flatMap((j) => candidateFor[j].map((e) => names[e]))),
  );
  const prices = solved.size > 0 ? request.prices?.without(settled) : request.prices;
  const lowerBound = costOfParts([...solved.values()]).add(prices?.bound ?? ZERO);
  const best =
    instance.k === 1 ? await goodCover(weighted, solved, lowerBound, request) : strategyByParts(solver, solved, greedy);
  const strategy = best && greedy?.cost.le(best.cost) ? undefined : best;
  return { solved: [...solved.values()], prices: isWhole ? undefined : prices, lowerBound, strategy };
}
