import type { Budget } from "../exact/budget.js";
import { type IntArray, type Integers, integersUpTo, largestOf, minus, plus, toBigInt } from "../exact/integers.js";
import { Rational } from "../exact/rational.js";
import { type Assignment, Packing } from "./assignment.js";
import { noGoal, notMonotone, notSubmodular, type Violation } from "./hypotheses.js";
import { firstGoal, type Instance, requireEnumerable } from "./instance.js";
import { scaledProbabilities } from "./item.js";

/** `scale` · g at every partial assignment, in the order of `packing`. */
export interface PackedUtility {
  readonly instance: Instance;
  readonly packing: Packing;
  readonly g: IntArray;
  /** Exact for g times any item's denominator of probabilities, and so for expected gains. */
  readonly integers: Integers;
}

/** Fills the table in one walk with the utility's cursor. Throws `OutOfReach`, from its size alone, if it is too large. */
export function packUtility(instance: Instance, budget: Budget): PackedUtility {
  const { items, utility } = instance;
  requireEnumerable(instance);
  const integers = integersUpTo(
    (utility.largest + 1n) * largestOf(items.map((item) => scaledProbabilities(item).denominator)),
  );
  const packing = new Packing(items);
  const g = integers.array(packing.size);
  const cursor = utility.cursor(integers);
  let calls = 0;
  const Q = utility.hasOneGoalByFormula && integers.of(firstGoal(instance).scaled(utility.scale));
  const fill = (index: number, from: number): void => {
    const value = cursor.value();
    g[index] = value;
    if (++calls % 16384 === 0) budget.tick("enumerating", `${Math.round((100 * index) / packing.size)}%`);
    if (value === Q) {
      // Nothing gains any more. The extensions by items from `from` on have the numbers that come next.
      const end = index + (packing.stride[from - 1] ?? packing.size);
      for (let b = index + 1; b < end; b++) g[b] = value;
      return;
    }
    for (let j = items.length - 1; j >= from; j--) {
      const { states } = items[j];
      for (let i = 0; i < states.length; i++) {
        const next = index + (i + 1) * packing.stride[j];
        // The last item needs no call of its own, since its entries come from its gains.
        if (j === items.length - 1) g[next] = plus(value, cursor.gain(j, states[i]));
        else {
          cursor.push(j, states[i]);
          fill(next, j + 1);
          cursor.pop(j, states[i]);
        }
      }
    }
  };
  fill(0, 0);
  return { instance, packing, g, integers };
}

/** The three hypotheses by enumeration, for a utility that does not have the first two by construction. */
export function packedViolations({ instance, packing, g }: PackedUtility, budget: Budget): Violation[] {
  const { items } = instance;
  const { stride } = packing;
  let monotone: Violation | undefined;
  let submodular: Violation | undefined;
  let goal: Violation | undefined;
  let firstFull = -1;
  const digits = items.map(() => 0);
  for (let b = 0; b < packing.size; b++) {
    if (b % 4096 === 4095) budget.tick("hypotheses", `${Math.round((100 * b) / packing.size)}%`);
    let full = true;
    for (let j = 0; j < items.length; j++) {
      if (digits[j] !== 0) continue;
      full = false;
      const { states } = items[j];
      for (let s = 0; s < states.length; s++) {
        const step = (s + 1) * stride[j];
        const gain = minus(g[b + step], g[b]);
        if (gain < 0) monotone ??= notMonotone(instance, packing.unpack(b), j, states[s]);
        // The one-step condition is the same with i and j swapped, so i > j is enough.
        for (let i = j + 1; i < items.length; i++) {
          for (let t = 1; digits[i] === 0 && t <= items[i].states.length; t++) {
            const a = b + t * stride[i];
            if (minus(g[a + step], g[a]) <= gain) continue;
            submodular ??= notSubmodular(instance, packing.unpack(b), packing.unpack(a), j, states[s]);
          }
        }
      }
    }
    if (full && firstFull < 0) firstFull = b;
    if (full && g[b] !== g[firstFull]) goal ??= noGoal(instance, packing.unpack(firstFull), packing.unpack(b));
    for (let j = items.length - 1; j >= 0 && ++digits[j] > items[j].states.length; j--) digits[j] = 0;
  }
  return [monotone, submodular, goal].filter((violation) => violation !== undefined);
}

/** The instance with g read from the packed table. */
export function withPackedUtility({ instance, packing, g }: PackedUtility): Instance {
  const value = (b: Assignment): Rational => Rational.of(toBigInt(g[packing.pack(b)]), instance.utility.scale);
  return { ...instance, utility: { ...instance.utility, value } };
}
