import type { Budget } from "../exact/budget.js";
import { integersUpTo } from "../exact/integers.js";
import { Rational, sum, ZERO } from "../exact/rational.js";
import type { Recursion } from "../exact/recursion.js";
import { recurse } from "../exact/recursion.js";
import type { Instance } from "../model/instance.js";
import { buildInstance } from "../model/instance.js";
import type { CoverageSpec } from "../model/kinds/coverage.js";
import type { Universe } from "../model/kinds/coverage-universe.js";
import { formatCount } from "../model/limits.js";
import { LongNumbers } from "../model/room.js";
import type { Component, Cursor } from "../model/utility.js";
import type { Part } from "./tree.js";

/** A split counts as this many steps more than its items' elements, for what it leaves in memory. */
const STEPS_A_SPLIT = 100;

/**
 * Strategies by parts, for coverage with no cap that binds. The optimum of an instance is the sum of its parts' optima,
 * and a part's optimum depends only on its unseen items and open elements, so each is worked out once. If an open element
 * has one candidate left, every strategy buys that item on every path, and nothing is lost by buying it first.
 */
export class PartSolver {
  /** The connected components of the instance. */
  readonly components: readonly Component[];
  steps = 0;
  /** The solver gives up on every new part once their costs fill the room for long numbers. */
  readonly longNumbers = new LongNumbers();
  private readonly cursor: Cursor;
  private readonly optimal = new Map<string, Part>();
  private readonly good = new Map<string, Part>();
  private lastStep = 0;
  private nextTick = 0;

  /** The weights of the elements do not matter to the optimum. They guide `goodPart`. */
  constructor(
    private readonly instance: Instance,
    private readonly budget: Budget,
  ) {
    this.cursor = instance.utility.cursor(integersUpTo(instance.utility.largest));
    this.components = this.split([...instance.items.keys()]);
  }

  /** An optimal strategy for a component, unless that takes more than so many steps. Work is not lost between calls. */
  optimalPart(component: Component, steps: number): Part | undefined {
    this.lastStep = this.steps + steps;
    return recurse(this.cheapest(component, this.optimal, ({ items }) => items));
  }

  /** A strategy that buys a forced item if there is one, and otherwise greedy's pick. It is optimal on the parts solved. */
  goodPart(component: Component, steps: number): Part | undefined {
    this.lastStep = this.steps + steps;
    return recurse(this.cheapest(component, this.good, ({ items }) => [this.greedyPick(items)]));
  }

  /** The cheapest strategy that starts every part with its forced item, or else with one of its `choices`. */
  private *cheapest(
    component: Component,
    found: Map<string, Part>,
    choices: (of: Component) => readonly number[],
  ): Recursion<Part | undefined> {
    const { items, key, forced } = component;
    let best = this.optimal.get(key) ?? found.get(key);
    if (best) return best;
    for (const item of forced ? [forced.item] : choices(component)) {
      const { p, states } = this.instance.items[item];
      const others = items.filter((j) => j !== item);
      const after: Part[][] = [];
      let { cost } = this.instance.items[item];
      for (const state of states) {
        if (this.steps > this.lastStep || this.longNumbers.isFull) return undefined;
        const parts: (Part | undefined)[] = [];
        this.cursor.push(item, state);
        for (const left of this.split(others)) parts.push(yield this.cheapest(left, found, choices));
        this.cursor.pop(item, state);
        if (!parts.every((part) => part !== undefined)) return undefined;
        cost = cost.add(p[state].mul(costOfParts(parts)));
        after.push(parts);
      }
      if (!best || cost.lt(best.cost)) best = { item, cost, forcedBy: forced?.element, after };
    }
    found.set(key, best as Part);
    this.longNumbers.count((best as Part).cost.n);
    this.longNumbers.count((best as Part).cost.d);
    return best;
  }

  private split(items: readonly number[]): Component[] {
    const { candidateFor } = this.instance.utility.elements as Universe;
    this.steps += items.reduce((steps, j) => steps + candidateFor[j].length + 1, STEPS_A_SPLIT);
    if (this.steps >= this.nextTick) {
      this.budget.tick("the optimum", `${formatCount(this.optimal.size)} parts solved`);
      this.nextTick = this.steps + 100_000;
    }
    return this.cursor.split?.(items) ?? [];
  }

  /** The rates are compared in doubles, since any pick gives a strategy. */
  private greedyPick(items: readonly number[]): number {
    const rates = items.map((j) => {
      const { cost, p, states } = this.instance.items[j];
      return (
        cost.toNumber() /
        states.reduce((gain, state) => gain + p[state].toNumber() * Number(this.cursor.gain(j, state)), 0)
      );
    });
    return items[rates.reduce((least, rate, i) => (rate < rates[least] ? i : least), 0)];
  }
}

export const costOfParts = (parts: readonly Part[]): Rational => sum(parts.map(({ cost }) => cost));

/**
 * Optimal strategies for as many components as `steps` allow. Each round gives every unsolved component an equal share
 * of half of the steps that are left, so that one that is too hard does not starve the others.
 */
export function solveComponents(solver: PartSolver, steps: number): Map<Component, Part> {
  const solved = new Map<Component, Part>();
  const last = solver.steps + steps;
  let unsolved = solver.components.toSorted((a, b) => a.items.length - b.items.length);
  while (unsolved.length > 0 && solver.steps < last && !solver.longNumbers.isFull) {
    const share = (last - solver.steps) / (unsolved.length === 1 ? 1 : 2 * unsolved.length);
    for (const component of unsolved) {
      const part = solver.steps < last ? solver.optimalPart(component, Math.max(share, steps / 100)) : undefined;
      if (part) solved.set(component, part);
    }
    unsolved = unsolved.filter((component) => !solved.has(component));
  }
  return solved;
}

/**
 * The instance with each element weighted by its price, plus a twentieth of the mean price. It has the same strategies and
 * the same optimum, but greedy is not misled there by the user's weights. Without prices, all weights are equal.
 */
export function weightedByPrices(
  { spec, items, utility }: Instance,
  prices: ReadonlyMap<string, Rational> = new Map(),
): Instance {
  const { names, weight } = utility.elements as Universe;
  const mean = sum(prices.values()).div(Rational.of(Math.max(1, names.length)));
  const inThousandths = (price?: Rational): number => (price ? Math.round(1000 * price.div(mean).toNumber()) : 0);
  const weights = new Map(
    names.map((name, e) => [name, weight[e].sign ? Rational.of(inThousandths(prices.get(name)) + 50) : ZERO]),
  );
  return buildInstance({
    items,
    utility: { ...(spec.utility as CoverageSpec), weights, cap: undefined, attainable: false },
  });
}
