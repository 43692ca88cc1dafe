import type { Budget } from "../exact/budget.js";
import { type Int, minus, plus, times, toBigInt } from "../exact/integers.js";
import { gcd, max, ONE, Rational } from "../exact/rational.js";
import type { Assignment } from "./assignment.js";
import { type Attained, type Constants, leastPositive } from "./constants.js";
import { scaledProbabilities } from "./item.js";
import type { PackedUtility } from "./packed.js";

/** A gain at ⋆, the least positive one, and the number of the first assignment where that is met. */
interface Gains {
  first: Int;
  least: Int;
  at: number;
}

/** Item j's gains over all b where it is unknown: in each possible state, and then in expectation times its denominator. */
function gainsOf({ instance, packing, g, integers }: PackedUtility, j: number): Gains[] {
  const { zero } = integers;
  const stride = packing.stride[j];
  const weights = scaledProbabilities(instance.items[j]).numerators.map(integers.of);
  const k = weights.length;
  const Q = g[packing.size - 1];
  const found = [...weights, zero].map(() => ({ first: zero, least: zero, at: 0 }));
  for (let start = 0; start < packing.size; start += stride * (k + 1)) {
    for (let b = start; b < start + stride; b++) {
      if (g[b] === Q) continue;
      let expected = zero;
      for (let i = 0; i < k; i++) {
        const gain = minus(g[b + (i + 1) * stride], g[b]);
        if (gain === zero) continue;
        expected = plus(expected, times(weights[i], gain));
        see(found[i], gain, b);
      }
      if (expected !== zero) see(found[k], expected, b);
    }
  }
  return found;
}

function see(gains: Gains, gain: Int, b: number): void {
  if (b === 0) gains.first = gain;
  else if (gain >= gains.least) return;
  gains.least = gain;
  gains.at = b;
}

/** R₁, R_E and η of an instance that meets the hypotheses. */
export function packedConstants(packed: PackedUtility, budget: Budget): Constants {
  const { instance, packing, g } = packed;
  const { scale } = instance.utility;
  const ratio = (best: Attained, found: Gains, unit: bigint, item: number, state?: number): Attained => {
    const [first, least] = [BigInt(found.first), BigInt(found.least)];
    if (first === 0n || (best.item !== undefined && first * best.value.d <= best.value.n * least)) return best;
    const gains = [Rational.of(first, unit), Rational.of(least, unit)] as const;
    return { value: Rational.of(first, least), item, state, at: packing.unpack(found.at), gains };
  };
  let R1: Attained = { value: ONE };
  let RE: Attained = { value: ONE };
  for (const [j, item] of instance.items.entries()) {
    budget.tick("constants", `item ${j + 1} of ${instance.items.length}`);
    const found = gainsOf(packed, j);
    RE = ratio(RE, found[item.states.length], scale * scaledProbabilities(item).denominator, j);
    for (const [i, state] of item.states.entries()) R1 = ratio(R1, found[i], scale, j, state);
  }
  const Q = g[packing.size - 1];
  let nearest = -1;
  let integerValued = true;
  for (let b = 0; b < packing.size; b++) {
    if (g[b] < Q && (nearest < 0 || g[b] > g[nearest])) nearest = b;
    if (integerValued && scale !== 1n && BigInt(g[b]) % scale !== 0n) integerValued = false;
  }
  const eta = nearest < 0 ? null : { value: Rational.of(minus(Q, g[nearest]), scale), at: packing.unpack(nearest) };
  return { R1, RE, eta, integerValued };
}

/** Item j's own ratios, whose greatest values are R₁ and R_E. They are 1 if it never gains. */
export function ratiosOfItem(packed: PackedUtility, j: number): { R1: Rational; RE: Rational } {
  const ratios = gainsOf(packed, j).map(({ first, least }) => (first > 0 ? Rational.of(first, least) : ONE));
  return { R1: ratios.slice(0, -1).reduce(max), RE: ratios[ratios.length - 1] };
}

/** The least positive gain of any item in any state; null if nothing ever gains. */
export function packedMinGain(packed: PackedUtility, budget: Budget): Rational | null {
  const { instance } = packed;
  const gains = instance.items.flatMap((_, j) => {
    budget.tick("the least gain");
    return gainsOf(packed, j).slice(0, -1);
  });
  return leastPositive(gains.map(({ least }) => Rational.of(least, instance.utility.scale)));
}

/** A place where an item gains in one of its states and not in another, if there is one. */
export function unevenGain(
  { instance, packing, g }: PackedUtility,
  budget: Budget,
): { item: number; at: Assignment } | null {
  for (const [item, { states }] of instance.items.entries()) {
    budget.tick("comparing the states' gains");
    const stride = packing.stride[item];
    const steps = states.map((state) => packing.step(item, state));
    for (let start = 0; start < packing.size; start += stride * (states.length + 1)) {
      for (let b = start; b < start + stride; b++) {
        const gains = (step: number): boolean => g[b + step] > g[b];
        if (steps.some(gains) && !steps.every(gains)) return { item, at: packing.unpack(b) };
      }
    }
  }
  return null;
}

/** The greatest rational of which every gain is a whole multiple; null if nothing gains. Each g(b) − g(⋆) is a sum of gains. */
export function packedGainUnit({ instance, packing, g }: PackedUtility): Rational | null {
  let divisor = 0n;
  for (let b = 1; b < packing.size && divisor !== 1n; b++) divisor = gcd(divisor, toBigInt(minus(g[b], g[0])));
  return divisor === 0n ? null : Rational.of(divisor, instance.utility.scale);
}
