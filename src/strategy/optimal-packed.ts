import type { Budget } from "../exact/budget.js";
import { commonDenominator, Rational } from "../exact/rational.js";
import { type Assignment, nothingKnown, unknownItems } from "../model/assignment.js";
import { scaledProbabilities } from "../model/item.js";
import type { PackedUtility } from "../model/packed.js";
import { LongNumbers } from "../model/room.js";
import type { Optimum } from "./optimal.js";
import type { Tree } from "./tree.js";

/**
 * The floating-point pass only adds, multiplies and takes minima of positive numbers, which stay between 10⁻²⁰¹ and
 * 10¹⁰² when costs and probabilities are within `RANGE`. So each level adds a relative error of at most
 * (k + 10) · 2⁻⁵³, and with k ≤ 1,000 states and at most 23 levels the total is below 2⁻³⁸. An item whose estimate
 * exceeds the least by more than `MARGIN` is therefore certainly not optimal.
 */
const MARGIN = 1 + 2 ** -30;
const RANGE = 1e100;

const inRange = (x: number): boolean => x > 1 / RANGE && x < RANGE;

/** Tells whether an item can be an optimal one to ask at b. It never rules out one that is. */
function plausibleItems(packed: PackedUtility, budget: Budget): (b: number, j: number) => boolean {
  const { instance, packing, g } = packed;
  const { items } = instance;
  const costs = items.map((item) => item.cost.toNumber());
  const p = items.map((item) => item.states.map((state) => item.p[state].toNumber()));
  const positive = costs.filter((_, j) => items[j].cost.sign > 0);
  if (![positive, ...p].every((list) => list.every(inRange))) return () => true;
  const Q = g[packing.size - 1];
  const estimate = new Array<number>(packing.size).fill(0);
  const asking = (b: number, j: number): number => {
    const chances = p[j];
    const stride = packing.stride[j];
    let cost = costs[j];
    for (let i = 0; i < chances.length; i++) cost += chances[i] * estimate[b + (i + 1) * stride];
    return cost;
  };
  const digits = p.map((list) => list.length);
  for (let b = packing.size - 1; b >= 0; b--) {
    if (b % 65536 === 65535) budget.tick("optimal tree", `${Math.round(100 - (100 * b) / packing.size)}%`);
    if (g[b] < Q) {
      let least = Number.POSITIVE_INFINITY;
      for (let j = 0; j < digits.length; j++) if (digits[j] === 0) least = Math.min(least, asking(b, j));
      estimate[b] = least;
    }
    for (let j = digits.length - 1; j >= 0 && --digits[j] < 0; j--) digits[j] = p[j].length;
  }
  return (b, j) => asking(b, j) <= estimate[b] * MARGIN;
}

/** An optimum, with OPT(b) for any b. */
export interface OptimumFromAnywhere extends Optimum {
  costFrom(b: Assignment): Rational;
}

/** The same tree as `optimalTree`, for an instance that meets the hypotheses. Doubles narrow the choice; BigInts make it. */
export function packedOptimalTree(packed: PackedUtility, budget: Budget): OptimumFromAnywhere {
  const { instance, packing, g } = packed;
  const { items } = instance;
  const plausible = plausibleItems(packed, budget);
  const Q = g[packing.size - 1];
  const costScale = commonDenominator(items.map((item) => item.cost));
  const costs = items.map((item) => item.cost.scaled(costScale));
  const chances = items.map(scaledProbabilities);
  const known = new Array<bigint | undefined>(packing.size);
  const choice = new Uint8Array(packing.size);
  const longNumbers = new LongNumbers();
  let solved = 0;
  /** OPT(b) · costScale · denominator, where `denominator` is the product of the unknown items' denominators. */
  const best = (b: number, unknown: number, denominator: bigint): bigint => {
    let least = g[b] < Q ? known[b] : 0n;
    if (least !== undefined) return least;
    if (++solved % 16384 === 0) budget.tick("optimal tree", "deciding ties exactly");
    for (let j = 0; j < items.length; j++) {
      if (!(unknown & (1 << j)) || !plausible(b, j)) continue;
      const { numerators } = chances[j];
      const rest = denominator / chances[j].denominator;
      let cost = costs[j] * denominator;
      for (let i = 0; i < numerators.length; i++) {
        cost += numerators[i] * best(b + (i + 1) * packing.stride[j], unknown ^ (1 << j), rest);
      }
      if (least !== undefined && least <= cost) continue;
      least = cost;
      choice[b] = j;
    }
    known[b] = least;
    longNumbers.keep(least as bigint, "the optimum");
    return least as bigint;
  };
  const costFrom = (b: Assignment): Rational => {
    const unknown = unknownItems(b);
    const denominator = unknown.reduce((product, j) => product * chances[j].denominator, 1n);
    const mask = unknown.reduce((bits, j) => bits | (1 << j), 0);
    return Rational.of(best(packing.pack(b), mask, denominator), costScale * denominator);
  };
  const cost = costFrom(nothingKnown(items));
  const grow = (b: number): Tree => {
    if (g[b] >= Q) return null;
    const item = choice[b];
    return { item, children: items[item].states.map((_, i) => grow(b + (i + 1) * packing.stride[item])) };
  };
  return { cost, tree: grow(0), costFrom };
}
