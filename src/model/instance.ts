import { type Budget, OutOfReach, UNLIMITED } from "../exact/budget.js";
import { type Rational, sum } from "../exact/rational.js";
import { type Assignment, countAssignments, Packing } from "./assignment.js";
import type { InstanceData, WrittenUtility } from "./data.js";
import { writeNumber } from "./fields.js";
import { type Item, mostStates } from "./item.js";
import { KINDS, type UtilitySpec } from "./kinds/index.js";
import { LIMITS, tooMany } from "./limits.js";
import { roomOf } from "./room.js";
import type { Utility } from "./utility.js";

/** What an instance says, in exact numbers. */
export interface Spec {
  readonly name?: string;
  readonly description?: string;
  readonly items: readonly Item[];
  readonly utility: UtilitySpec;
}

export interface Instance {
  readonly spec: Spec;
  readonly items: readonly Item[];
  /** The most possible states of any item. */
  readonly k: number;
  readonly utility: Utility;
}

export function buildInstance(spec: Spec, budget: Budget = UNLIMITED): Instance {
  const { items } = spec;
  return { spec, items, k: mostStates(items), utility: KINDS[spec.utility.kind].build(spec.utility, items, budget) };
}

/** The instance in the file format. Reading it back gives the same instance. */
export function writeInstance({ name, description, items, utility }: Spec): InstanceData<WrittenUtility> {
  return {
    ...(name !== undefined && { name }),
    ...(description !== undefined && { description }),
    items: items.map((item) => ({
      name: item.name,
      cost: writeNumber(item.cost),
      p: item.p.map(writeNumber),
      ...(item.stateNames && { states: item.stateNames }),
    })),
    utility: KINDS[utility.kind].write(utility, items),
  };
}

/** Why g does not fit in memory at every partial assignment, if it does not. Long numbers take more room each. */
export function enumerationLimit({ items, utility }: Instance): string | undefined {
  const { partial } = countAssignments(items);
  // A table is in memory already.
  const words = utility.byConstruction ? roomOf(2n * utility.largest) : 1;
  const limit = Math.floor(LIMITS.assignments / words);
  return partial > limit ? tooMany(partial, "partial assignments", limit) : undefined;
}

export function requireEnumerable(instance: Instance): void {
  const reason = enumerationLimit(instance);
  if (reason) throw new OutOfReach(reason);
}

/** The same instance, remembering each value of g. For instances whose partial assignments fit in memory. */
export function memoized(instance: Instance): Instance {
  const packing = new Packing(instance.items);
  const known = new Array<Rational | undefined>(packing.size);
  const value = (b: Assignment): Rational => {
    const index = packing.pack(b);
    known[index] ??= instance.utility.value(b);
    return known[index];
  };
  return { ...instance, utility: { ...instance.utility, value } };
}

/** The utility of the first full assignment. Under the goal hypothesis, that is Q. */
export const firstGoal = ({ items, utility }: Instance): Rational =>
  utility.value(items.map(({ states }) => states[0]));

/** ∂g_j(b, ℓ), for an item j unknown in b. */
export const gain = ({ utility }: Instance, b: Assignment, j: number, state: number): Rational =>
  utility.value(b.with(j, state)).sub(utility.value(b));

/** Δ(j) at b. */
export function expectedGain(instance: Instance, b: Assignment, j: number): Rational {
  const { states, p } = instance.items[j];
  return sum(states.map((state) => p[state].mul(gain(instance, b, j, state))));
}
