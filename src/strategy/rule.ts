import { type Int, type Integers, integersUpTo, largestOf } from "../exact/integers.js";
import { commonDenominator, Rational } from "../exact/rational.js";
import { completion, nothingKnown } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import { odds } from "../model/item.js";
import { Random } from "../model/random.js";
import type { Cursor } from "../model/utility.js";
import type { TieRule } from "./tree.js";

/**
 * The greedy rule in scaled integers, at the partial assignment that `cursor` holds. With d_j the denominator of
 * item j's probabilities, `expected[j]` is Δ(j) · d_j · scale and `price[j]` is c_j · d_j · costScale, so
 * price/expected is the rate times one constant.
 */
export class GreedyRule {
  readonly integers: Integers;
  readonly cursor: Cursor;
  /** The utility of the first full assignment. It is Q if the goal hypothesis holds. */
  readonly Q: Rational;
  /** Q · scale. */
  readonly goal: Int;
  readonly costScale: bigint;
  readonly denominators: bigint[];
  readonly price: bigint[];
  readonly expected: Int[];
  /** The first and the least positive gain seen, by item: for each possible state, then in expectation. */
  readonly first: Int[][];
  readonly least: Int[][];
  private readonly weights: Int[][];
  private readonly prices: Int[];

  constructor(
    readonly instance: Instance,
    readonly ties: TieRule,
  ) {
    const { items, utility } = instance;
    const chances = items.map(odds);
    this.costScale = commonDenominator(items.map((item) => item.cost));
    this.denominators = chances.map((chance) => chance.denominator);
    this.price = items.map((item, j) => item.cost.scaled(this.costScale) * this.denominators[j]);
    // The largest integer formed is an expected gain times a price.
    this.integers = integersUpTo((utility.largest + 1n) * largestOf(this.denominators) * largestOf(this.price));
    const { of, zero } = this.integers;
    this.cursor = utility.cursor(this.integers);
    this.Q = utility.value(completion(items, nothingKnown(items)));
    this.goal = of(this.Q.scaled(utility.scale));
    this.weights = chances.map((chance) => chance.numerators.map(of));
    this.prices = this.price.map(of);
    this.expected = items.map(() => zero);
    this.first = items.map((item) => new Array(item.states.length + 1).fill(zero));
    this.least = this.first.map((list) => [...list]);
  }

  private see(j: number, slot: number, gain: Int): void {
    const least = this.least[j];
    if (least[slot] === this.integers.zero) this.first[j][slot] = least[slot] = gain;
    else if (gain < least[slot]) least[slot] = gain;
  }

  /** Updates `expected` for the `candidates`, in increasing order, and returns greedy's pick; −1 if none gains. */
  choose(candidates: readonly number[]): number {
    const { cursor, expected, prices } = this;
    const { zero } = this.integers;
    let best = -1;
    for (const j of candidates) {
      const { states } = this.instance.items[j];
      let total = zero;
      for (let i = 0; i < states.length; i++) {
        const gain = cursor.gain(j, states[i]);
        if (gain <= zero) continue;
        total += this.weights[j][i] * gain;
        this.see(j, i, gain);
      }
      expected[j] = total;
      if (total <= zero) continue;
      this.see(j, states.length, total);
      if (best >= 0) {
        const mine = total * prices[best];
        const theirs = expected[best] * prices[j];
        if (mine < theirs || (mine === theirs && this.ties === "first")) continue;
      }
      best = j;
    }
    return best;
  }

  /** Lower bounds on R₁ and R_E from the gains seen so far. */
  ratiosSeen(): { R1: Rational; RE: Rational } {
    const ratios = { R1: Rational.ONE, RE: Rational.ONE };
    this.first.forEach((gains, j) => {
      gains.forEach((gain, slot) => {
        if (gain === this.least[j][slot]) return;
        const name = slot === gains.length - 1 ? "RE" : "R1";
        const [first, least] = [BigInt(gain), BigInt(this.least[j][slot])];
        if (first * ratios[name].d > least * ratios[name].n) ratios[name] = Rational.of(first, least);
      });
    });
    return ratios;
  }
}

/**
 * A guess at the number of nodes in greedy's tree, from random paths (Knuth's estimator): the median of 15 means. Each
 * mean is unbiased, so the guess is more than 8 times too high with probability below 1/2,500, whatever the tree.
 */
export function estimateTreeSize(instance: Instance, ties: TieRule, tick: () => void): number {
  const rule = new GreedyRule(instance, ties);
  const random = new Random(0);
  const probe = (): number => {
    const path: [number, number][] = [];
    let open = [...instance.items.keys()];
    let [width, nodes] = [1, 1];
    while (rule.cursor.value() < rule.goal) {
      tick();
      const item = rule.choose(open);
      if (item < 0) break;
      const { states } = instance.items[item];
      const state = random.pick(states);
      rule.cursor.push(item, state);
      path.push([item, state]);
      open = open.filter((j) => j !== item && rule.expected[j] > 0);
      width *= states.length;
      nodes += width;
    }
    for (const [item, state] of path.reverse()) rule.cursor.pop(item, state);
    return nodes;
  };
  const means = Array.from({ length: 15 }, () => (probe() + probe() + probe() + probe()) / 4);
  return means.sort((a, b) => (a < b ? -1 : 1))[7];
}
