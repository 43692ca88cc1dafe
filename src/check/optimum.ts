// The optimum past enumeration, for coverage with no cap that binds. Under the goal hypothesis, a strategy may stop exactly
// when every element is covered or has no unseen candidate left.

import type { Budget } from "../exact/budget.js";
import { min, type Rational, sum } from "../exact/rational.js";
import type { Recursion } from "../exact/recursion.js";
import { recurse } from "../exact/recursion.js";
import { quote } from "../model/errors.js";
import type { Item } from "../model/item.js";
import { LIMITS } from "../model/limits.js";
import type { CoverageElements } from "./elements.js";
import { listAt, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import type { PartChecker } from "./parts.js";
import { readParts } from "./parts.js";
import { connectedTo, stillGains } from "./split.js";
import { stepCounter } from "./steps.js";

/** A split counts as this many steps more than its unseen items' elements, for the optima that it leaves in memory. */
const STEPS_A_SPLIT = 100;

/** `verify` counts at least as many steps, and may go a little past its own limit. */
const MOST_STEPS = 1.1 * LIMITS.optimum;

/** The unseen items that can cover an element. */
const unseenCandidates = (e: number, evaluator: UtilityEvaluator, { candidates }: CoverageElements): number[] =>
  candidates[e].filter((j) => !evaluator.isSeen(j));

/** The cost of buying an item, and then of what each of its possible states leaves. */
const expectedTotal = ({ cost, p, states }: Item, after: readonly (readonly Rational[])[]): Rational =>
  cost.add(sum(states.map((state, i) => p[state].mul(sum(after[i])))));

/** The expected cost of a strategy by parts. An item that it calls forced must be the last candidate of an open element. */
export function checkStrategyByParts(data: unknown, evaluator: UtilityEvaluator, elements: CoverageElements): Rational {
  const checker: PartChecker<Rational> = ({ entry, item, forced }) => {
    const e = elements.coverable[item].find((own) => elements.names[own] === forced);
    if (
      forced !== null &&
      (e === undefined || evaluator.isCovered(e) || unseenCandidates(e, evaluator, elements).length > 1)
    ) {
      reject(
        `${entry}.forced`,
        `${evaluator.nameOf(item)} is not the last candidate of that element, or it is covered, at ${evaluator}`,
      );
    }
    return (after) => expectedTotal(evaluator.instance.items[item], after);
  };
  return sum(readParts("strategy", data, ["item", "forced", "after"], evaluator, checker));
}

/** The cost of a set of items that is sure to cover every element. */
export function checkCover(
  data: unknown,
  evaluator: UtilityEvaluator,
  { names, coverable }: CoverageElements,
): Rational {
  const { items, k } = evaluator.instance;
  if (k > 1) reject("cover", "a cover is only for items with one state");
  const chosen = listAt("cover", data).map((name, i) => evaluator.itemNamed(`cover[${i}]`, name));
  if (new Set(chosen).size < chosen.length) reject("cover", "an item is repeated");
  const covered = new Set(chosen.flatMap((j) => coverable[j]));
  const missed = names.find((_, e) => !covered.has(e));
  if (missed !== undefined) reject("cover", `it does not cover ${quote(missed)}`);
  return sum(chosen.map((j) => items[j].cost));
}

/** Works out the optimum of connected components, and remembers each. */
class ComponentOptima {
  private readonly known = new Map<string, Rational>();
  private readonly spend = stepCounter("solving the components", MOST_STEPS);

  constructor(
    private readonly evaluator: UtilityEvaluator,
    private readonly elements: CoverageElements,
    private readonly budget: Budget,
  ) {}

  /** The optima of the components into which the items of `among` that still gain fall. */
  *optima(among: readonly number[]): Recursion<Rational[]> {
    const { evaluator, elements } = this;
    const placed = new Set<number>();
    const optima: Rational[] = [];
    this.spend(
      among.reduce((steps, j) => steps + (evaluator.isSeen(j) ? 0 : elements.coverable[j].length), STEPS_A_SPLIT),
    );
    this.budget.tick("the optimum", `${this.known.size} parts solved`);
    for (const first of among) {
      if (placed.has(first) || !stillGains(first, evaluator)) continue;
      const { items, open } = connectedTo(first, evaluator, elements);
      for (const j of items) placed.add(j);
      const key = `${items}|${open}`;
      const optimum =
        this.known.get(key) ??
        (yield* this.optimum(
          items.toSorted((a, b) => a - b),
          open,
        ));
      this.known.set(key, optimum);
      optima.push(optimum);
    }
    return optima;
  }

  /** If an open element has one candidate left, every strategy buys it, and may as well buy it first. Otherwise all are tried. */
  private *optimum(
    items: readonly number[],
    open: readonly number[],
  ): Generator<Recursion<Rational[]>, Rational, Rational[]> {
    const { evaluator, elements } = this;
    const forced = open.map((e) => unseenCandidates(e, evaluator, elements)).find((left) => left.length === 1);
    const costs: Rational[] = [];
    for (const item of forced ?? items) {
      const after: Rational[][] = [];
      for (const state of evaluator.instance.items[item].states) {
        evaluator.see(item, state);
        after.push(yield this.optima(items));
        evaluator.forget(item);
      }
      costs.push(expectedTotal(evaluator.instance.items[item], after));
    }
    return costs.reduce(min);
  }
}

/** The sum of the optima of the components that have these items, one each; and the elements of those components. */
export function checkSolved(
  data: unknown,
  evaluator: UtilityEvaluator,
  elements: CoverageElements,
  budget: Budget,
): { cost: Rational; settled: Set<number> } {
  const settled = new Set<number>();
  const items = listAt("solved", data).flatMap((name, i) => {
    const component = connectedTo(evaluator.itemNamed(`solved[${i}]`, name), evaluator, elements);
    if (component.open.length === 0 || settled.has(component.open[0]))
      reject(`solved[${i}]`, "expected an item that gains, from a component not listed before");
    for (const e of component.open) settled.add(e);
    return component.items.sort((a, b) => a - b);
  });
  return { cost: sum(recurse(new ComponentOptima(evaluator, elements, budget).optima(items))), settled };
}
