import { inDoubles, quotientInDoubles } from "../exact/estimate.js";
import { type Int, type Integers, integersUpTo, largestOf, minus, plus, times, toBigInt } from "../exact/integers.js";
import { ONE, Rational, ZERO } from "../exact/rational.js";
import { nothingKnown, UNKNOWN } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import { firstGoal } from "../model/instance.js";
import { scaledProbabilities } from "../model/item.js";
import type { Cursor } from "../model/utility.js";

/** How much an item's expected gain fell at one step, in that item's unit. */
export interface GainDrop {
  readonly item: number;
  readonly by: Int;
}

/** One step down a tree, with all that is needed to undo it. */
export interface Purchase {
  readonly item: number;
  readonly state: number;
  /** The rise in `scale` · g. */
  readonly gained: Int;
  /** The item bought is among them: its gain falls to 0. */
  readonly drops: readonly GainDrop[];
  readonly rateBefore: Rational;
}

/** Lower bounds on R₁ and R_E. */
export interface GainRatios {
  readonly R1: Rational;
  readonly RE: Rational;
}

/**
 * A place in a strategy's tree, for a monotone submodular utility, with every item's expected gain kept up to date.
 * A purchase looks only at the items whose gains it can change.
 */
export class TreePosition {
  readonly b: number[];
  /** No integer here exceeds this. */
  readonly largest: bigint;
  readonly integers: Integers;
  readonly cursor: Cursor;
  /** Δ(j) is expected[j] / unit[j]. It is 0 for an item already bought. */
  readonly expected: Int[];
  readonly unit: readonly bigint[];
  /** The number of items with Δ(j) > 0. */
  gaining = 0;
  /** The sum of y over the nodes above. For greedy, that is the last rate θ. */
  rate: Rational = ZERO;
  /** `scale` times the utility of the first full assignment, which is Q if there is one goal. */
  readonly goal: Int;
  private readonly weights: readonly Int[][];
  /** By item, for each possible state and then in expectation: the gain at ⋆, and the least positive gain met. */
  private readonly first: readonly Int[][];
  private readonly least: readonly Int[][];
  /** By item: c_j times its unit, in doubles. */
  private readonly scaledCosts: readonly number[];
  /** By item: the sum of rate × fall in Δ(j) over the purchases so far. */
  private readonly paidForDrops?: Rational[];

  constructor(
    readonly instance: Instance,
    { tracksPaid = false }: { readonly tracksPaid?: boolean } = {},
  ) {
    const { items, utility } = instance;
    const chances = items.map(scaledProbabilities);
    this.b = nothingKnown(items);
    this.largest = (utility.largest + 1n) * largestOf(chances.map((chance) => chance.denominator));
    this.integers = integersUpTo(this.largest);
    const { of, zero } = this.integers;
    this.cursor = utility.cursor(this.integers);
    this.unit = chances.map((chance) => chance.denominator * utility.scale);
    this.scaledCosts = items.map(({ cost }, j) => quotientInDoubles(cost.n * this.unit[j], cost.d));
    this.goal = of(firstGoal(instance).scaled(utility.scale));
    this.weights = chances.map((chance) => chance.numerators.map(of));
    this.least = this.weights.map((list) => [...list, zero].map(() => zero));
    this.expected = items.map((_, j) => this.computeGain(j));
    this.first = this.least.map((list) => [...list]);
    for (const gain of this.expected) if (gain > zero) this.gaining++;
    if (tracksPaid) this.paidForDrops = items.map(() => ZERO);
  }

  /** `scale` · (Q − g). */
  get remaining(): Int {
    return minus(this.goal, this.cursor.value());
  }

  gains(j: number): boolean {
    return this.expected[j] > this.integers.zero;
  }

  /** Δ(j). */
  expectedGain(j: number): Rational {
    return Rational.of(this.expected[j], this.unit[j]);
  }

  /** c_j / Δ(j) in doubles, for `clearSign`. */
  estimateRate(j: number): number {
    return this.scaledCosts[j] / inDoubles(this.expected[j]);
  }

  /** Σ y · Δ(j) over the nodes above, summed by parts: each fall in Δ(j) times the rate then, and Δ(j) times the rate now. */
  paid(j: number): Rational {
    if (!this.paidForDrops) throw new Error("this position does not track what is paid");
    return this.paidForDrops[j].add(this.rate.mul(this.expectedGain(j)));
  }

  /** Buys `item` at `rate` and sees `state`. `among` holds every item whose gain that can change. */
  buy(item: number, rate: Rational, state: number, among: readonly number[]): Purchase {
    const { cursor, expected } = this;
    const touched = cursor.touched?.(item, state) ?? among;
    const drops = this.gains(item) ? [this.lower(item, this.integers.zero)] : [];
    const purchase = { item, state, gained: cursor.gain(item, state), drops, rateBefore: this.rate };
    cursor.push(item, state);
    this.b[item] = state;
    this.rate = rate;
    for (const j of touched.length > among.length ? among : touched) {
      const now = this.gains(j) ? this.computeGain(j) : expected[j];
      if (now !== expected[j]) drops.push(this.lower(j, now));
    }
    this.recordDrops(drops, rate);
    return purchase;
  }

  /** Takes back the latest purchase. */
  undo({ item, state, drops, rateBefore }: Purchase): void {
    if (this.paidForDrops) this.recordDrops(drops, this.rate.neg());
    for (const { item: j, by } of drops) {
      if (!this.gains(j)) this.gaining++;
      this.expected[j] = plus(this.expected[j], by);
    }
    this.cursor.pop(item, state);
    this.b[item] = UNKNOWN;
    this.rate = rateBefore;
  }

  /** The largest ratios among the gains met so far. */
  ratiosSeen(): GainRatios {
    const ratios = { R1: ONE, RE: ONE };
    this.first.forEach((gains, j) => {
      gains.forEach((gain, slot) => {
        if (gain === this.least[j][slot]) return;
        const name = slot === gains.length - 1 ? "RE" : "R1";
        const [first, least] = [toBigInt(gain), toBigInt(this.least[j][slot])];
        if (first * ratios[name].d > least * ratios[name].n) ratios[name] = Rational.of(first, least);
      });
    });
    return ratios;
  }

  private lower(item: number, to: Int): GainDrop {
    const by = minus(this.expected[item], to);
    this.expected[item] = to;
    if (!this.gains(item)) this.gaining--;
    return { item, by };
  }

  private recordDrops(drops: readonly GainDrop[], rate: Rational): void {
    const { paidForDrops, unit } = this;
    if (paidForDrops)
      for (const { item, by } of drops)
        paidForDrops[item] = paidForDrops[item].add(rate.mul(Rational.of(by, unit[item])));
  }

  /** Item j's expected gain here, afresh. The least positive gains met are kept up to date on the way. */
  private computeGain(j: number): Int {
    const { states } = this.instance.items[j];
    const { zero } = this.integers;
    const least = this.least[j];
    let total = zero;
    for (let i = 0; i < states.length; i++) {
      const gain = this.cursor.gain(j, states[i]);
      if (gain === zero) continue;
      if (gain < least[i] || least[i] === zero) least[i] = gain;
      total = plus(total, times(this.weights[j][i], gain));
    }
    const last = states.length;
    if (total !== zero && (total < least[last] || least[last] === zero)) least[last] = total;
    return total;
  }
}
