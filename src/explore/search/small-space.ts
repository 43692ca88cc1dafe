// Where the climbs on the relative margin go. They get few steps, so each instance that they try should be a promising one.
import { UNLIMITED } from "../../exact/budget.js";
import { ONE, Rational } from "../../exact/rational.js";
import { countAssignments } from "../../model/assignment.js";
import { buildInstance, type Spec } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import type { Random } from "../../model/random.js";
import { findWorstRatio } from "../../strategy/worst/worst-ratio.js";
import { withCosts } from "../edits.js";
import { admit, type InstanceClass } from "../generate/class.js";
import { arrayOf, elementName } from "../generate/families.js";
import { generalMoves, mutator } from "./mutate.js";
import { type SearchSpace, spaceOf } from "./space.js";

/** Up to this many partial assignments, the worst costs take about as long as one step. */
const QUICK_WORST_COSTS = 100;

/**
 * The instance at costs at which greedy does about its worst against the optimum, or as it is if those are not quickly found.
 * Nothing if greedy is optimal at all costs.
 */
function atWorstCosts(spec: Spec): Spec | undefined {
  const instance = buildInstance(spec);
  const { byConstruction, hasOneGoalByFormula } = instance.utility;
  if (!byConstruction || !hasOneGoalByFormula || countAssignments(spec.items).partial > QUICK_WORST_COSTS) return spec;
  const worst = findWorstRatio(instance, UNLIMITED);
  return worst && ONE.lt(worst.ratio) ? withCosts(spec, worst.costs()) : undefined;
}

/** Coverage by these items of a few elements with small whole weights. Each element has an item that is sure to cover it. */
function smallCoverage(items: readonly Item[], random: Random): CoverageSpec {
  const elements = arrayOf(random.int(2, items.length + 1), elementName);
  const owners = elements.map(() => random.int(0, items.length - 1));
  const covers = items.map(({ p }, j) => p.map(() => elements.filter((_, e) => owners[e] === j || random.percent(35))));
  const heaviest = random.pick([2, 2, 3, 4, 20]);
  const weights = new Map(elements.map((element) => [element, Rational.of(random.int(1, heaviest))]));
  return { kind: "coverage", covers, weights, attainable: false };
}

/** The most instances that are passed over in a row, because greedy is optimal on them at all costs. */
const MOST_PASSED = 8;

/** The instances of a class, mostly small coverage. With `worstCosts`, each is at its worst costs and no move is spent on those. */
export function smallSpace(within: InstanceClass, worstCosts: boolean): SearchSpace {
  const plain = spaceOf(within);
  const move = mutator(generalMoves(worstCosts ? { ...within, costs: "unit" } : within), (spec) => admit(spec, within));
  const priced = (next: () => Spec | undefined): Spec | undefined => {
    for (let passed = 0; worstCosts && passed < MOST_PASSED; passed++) {
      const spec = next();
      const hardest = spec && atWorstCosts(spec);
      if (hardest) return hardest;
    }
    return next();
  };
  function* samples(random: Random, mostItems: number): Generator<Spec, never> {
    const fresh = plain.samples(random, mostItems);
    const sample = (): Spec => {
      const spec = fresh.next().value;
      return admit({ items: spec.items, utility: smallCoverage(spec.items, random) }, within) ?? spec;
    };
    for (;;) yield priced(sample) as Spec;
  }
  return { ...plain, samples, neighbour: (from, random, mostItems) => priced(() => move(from, random, mostItems)) };
}
