import type { Budget } from "../exact/budget.js";
import { min, ONE, type Rational, ZERO } from "../exact/rational.js";
import { type Assignment, partialAssignments, UNKNOWN, unknownItems } from "./assignment.js";
import { expectedGain, gain, type Instance } from "./instance.js";

/** A constant and where it is attained. For a ratio, `at` is where the gain is least and `gains` are its two sides. */
export interface Attained {
  readonly value: Rational;
  readonly item?: number;
  readonly state?: number;
  readonly at?: Assignment;
  readonly gains?: readonly [Rational, Rational];
}

export interface Constants {
  readonly R1: Attained;
  readonly RE: Attained;
  /** Null when every assignment has utility Q. */
  readonly eta: Attained | null;
  /** Whether g takes only integer values. */
  readonly integerValued: boolean;
}

/** Of two candidates for a ratio, the larger; one that names an item beats the default of 1. */
const larger = (best: Attained, next: Attained): Attained =>
  best.item === undefined || best.value.lt(next.value) ? next : best;

/** R: the largest of the gains at ⋆, which are given by item and then by possible state. */
export function largestFirstGain({ items }: Instance, gains: readonly (readonly Rational[])[]): Attained {
  let best: Attained = { value: ZERO };
  items.forEach(({ states }, item) => {
    for (const [i, value] of gains[item].entries()) if (best.value.lt(value)) best = { value, item, state: states[i] };
  });
  return best;
}

export function leastPositive(amounts: readonly Rational[]): Rational | null {
  const positive = amounts.filter((amount) => amount.sign > 0);
  return positive.length === 0 ? null : positive.reduce((a, b) => min(a, b));
}

/** The least positive gain of any item in any state; null if nothing ever gains. */
export function minGainByDefinition(instance: Instance): Rational | null {
  const { items } = instance;
  const gainsAt = (b: Assignment): Rational[] =>
    unknownItems(b).flatMap((j) => items[j].states.map((state) => gain(instance, b, j, state)));
  return leastPositive([...partialAssignments(items)].flatMap(gainsAt));
}

/**
 * An item's largest positive gain over its least, in one state or else in expectation, among the assignments `all`. Under
 * submodularity the largest is the one at ⋆. Nothing if it never gains.
 */
export function ratioOfGains(
  instance: Instance,
  all: readonly Assignment[],
  item: number,
  state?: number,
): Attained | undefined {
  const gainAt = (at: Assignment): Rational =>
    state === undefined ? expectedGain(instance, at, item) : gain(instance, at, item, state);
  const positive = all
    .filter((b) => b[item] === UNKNOWN)
    .map((at) => ({ at, size: gainAt(at) }))
    .filter(({ size }) => size.sign > 0);
  if (positive.length === 0) return undefined;
  const least = positive.reduce((a, b) => (b.size.lt(a.size) ? b : a));
  const most = positive.reduce((a, b) => (a.size.lt(b.size) ? b : a));
  return { value: most.size.div(least.size), item, state, at: least.at, gains: [most.size, least.size] };
}

/** R₁, R_E and η, each over all partial assignments. Whatever never gains is left out of the ratios. */
export function constantsByDefinition(instance: Instance, Q: Rational, budget: Budget): Constants {
  const { items, utility } = instance;
  const all = [...partialAssignments(items)];
  let R1: Attained = { value: ONE };
  let RE: Attained = { value: ONE };
  items.forEach(({ states }, j) => {
    budget.tick("constants");
    RE = larger(RE, ratioOfGains(instance, all, j) ?? RE);
    for (const state of states) R1 = larger(R1, ratioOfGains(instance, all, j, state) ?? R1);
  });
  let eta: Attained | null = null;
  for (const at of all) {
    const value = Q.sub(utility.value(at));
    if (value.sign > 0 && (!eta || value.lt(eta.value))) eta = { value, at };
  }
  return { R1, RE, eta, integerValued: all.every((b) => utility.value(b).d === 1n) };
}
