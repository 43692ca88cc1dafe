import { commonDenominator, gcd, Rational, sum } from "../exact/rational.js";
import { describeAssignment, fullAssignments, Packing, probability } from "../model/assignment.js";
import { quote } from "../model/errors.js";
import { type Instance, requireEnumerable } from "../model/instance.js";
import { scaledProbabilities } from "../model/item.js";
import { reject } from "./entries.js";
import { UtilityEvaluator } from "./evaluator.js";
import { GainRanges } from "./gains.js";

/** g at every partial assignment, by the numbers that `packing` gives them. */
export interface EnumeratedUtility {
  readonly instance: Instance;
  readonly packing: Packing;
  readonly scaledG: readonly bigint[];
  /** By item: what each of its possible states adds to the number of a partial assignment. */
  readonly steps: readonly (readonly number[])[];
}

/** Works out g at every partial assignment. Throws `OutOfReach` if they are too many. */
export function enumerateUtility(instance: Instance): EnumeratedUtility {
  requireEnumerable(instance);
  const { items } = instance;
  const [evaluator, packing] = [new UtilityEvaluator(instance), new Packing(items)];
  const steps = items.map(({ states }, j) => states.map((state) => packing.step(j, state)));
  const scaledG = new Array<bigint>(packing.size);
  const fill = (from: number, b: number): void => {
    scaledG[b] = evaluator.scaledValue();
    for (let j = from; j < items.length; j++) {
      for (const [i, state] of items[j].states.entries()) {
        evaluator.see(j, state);
        fill(j + 1, b + steps[j][i]);
        evaluator.forget(j);
      }
    }
  };
  fill(0, 0);
  return { instance, packing, scaledG, steps };
}

/** The items that the partial assignment numbered b has not seen. */
export function unseenIn({ packing, steps }: EnumeratedUtility, b: number): number[] {
  const unseen: number[] = [];
  for (let j = 0; j < steps.length; j++) {
    if (Math.floor(b / packing.stride[j]) % (steps[j].length + 1) === 0) unseen.push(j);
  }
  return unseen;
}

/** No gain is negative, and none grows when one more item is seen. The latter is symmetric in the two items. */
export function requireMonotoneSubmodular(table: EnumeratedUtility): void {
  const { instance, packing, scaledG: g, steps } = table;
  const { items, utility } = instance;
  const fail = (what: string, j: number, i: number, ...places: number[]): never => {
    const gains = places.map((b) => {
      const gain = Rational.of(g[b + steps[j][i]] - g[b], utility.scale);
      return `${gain} at ${describeAssignment(items, packing.unpack(b))}`;
    });
    reject(
      "instance",
      `not ${what}: ${quote(items[j].name)} in state ${items[j].states[i]} gains ${gains.join(", but ")}`,
    );
  };
  for (let b = packing.size - 1; b >= 0; b--) {
    const others: number[] = [];
    for (const j of unseenIn(table, b)) {
      for (const [i, step] of steps[j].entries()) {
        const gain = g[b + step] - g[b];
        if (gain < 0n) fail("monotone", j, i, b);
        for (const other of others)
          if (g[b + other + step] - g[b + other] > gain) fail("submodular", j, i, b, b + other);
      }
      others.push(...steps[j]);
    }
  }
}

/** R₁, R_E, the least positive gain and η, over all partial assignments. */
export function enumerateConstants(table: EnumeratedUtility, scaledQ: bigint) {
  const { instance, scaledG: g, steps } = table;
  const ranges = new GainRanges(instance);
  for (let b = 0; b < g.length; b++) {
    if (g[b] === scaledQ) continue;
    for (const j of unseenIn(table, b)) {
      const scaledGains = steps[j].map((step) => g[b + step] - g[b]);
      ranges.record(j, scaledGains);
    }
  }
  const nearest = g.reduce((best, value) => (value < scaledQ && value > best ? value : best), -1n);
  const eta = nearest < 0n ? null : Rational.of(scaledQ - nearest, instance.utility.scale);
  return { ...ranges.ratios(), eta, minGain: ranges.least() };
}

/** OPT(b) = min_j c_j + Σ P(x_j = ℓ) OPT(b_{j←ℓ}), in multiples of 1/`unit`, which makes every division exact. */
export function enumerateOptimum(
  table: EnumeratedUtility,
  scaledQ: bigint,
  itemCosts: readonly Rational[] = table.instance.items.map(({ cost }) => cost),
): Rational {
  const { instance, scaledG: g, steps } = table;
  const chances = instance.items.map(scaledProbabilities);
  const unit = chances.reduce((u, { denominator }) => u * denominator, commonDenominator(itemCosts));
  const costs = itemCosts.map((cost) => cost.scaled(unit));
  const best = g.map(() => 0n);
  for (let b = g.length - 1; b >= 0; b--) {
    if (g[b] === scaledQ) continue;
    const choices = unseenIn(table, b).map((j) => {
      const after = steps[j].reduce((total, step, i) => total + chances[j].numerators[i] * best[b + step], 0n);
      return costs[j] + after / chances[j].denominator;
    });
    best[b] = choices.reduce((least, cost) => (cost < least ? cost : least));
  }
  return Rational.of(best[0], unit);
}

/** The expected cost of a cheapest cover. `spare[b]` is the most cost, in multiples of 1/`unit`, that a cover b can do without. */
export function enumerateOfflineCost(table: EnumeratedUtility, scaledQ: bigint): Rational {
  const { instance, packing, scaledG: g, steps } = table;
  const { items } = instance;
  const unit = commonDenominator(items.map((item) => item.cost));
  const costs = items.map((item) => item.cost.scaled(unit));
  const spare = g.map(() => 0n);
  for (let b = 0; b < g.length; b++) {
    if (g[b] !== scaledQ) continue;
    for (const j of unseenIn(table, b)) {
      const more = spare[b] + costs[j];
      for (const step of steps[j]) if (more > spare[b + step]) spare[b + step] = more;
    }
  }
  const saved = Array.from(fullAssignments(items), (a) =>
    probability(items, a).mul(Rational.of(spare[packing.pack(a)], unit)),
  );
  return sum(items.map((item) => item.cost)).sub(sum(saved));
}

/** The greatest rational of which every gain is a whole multiple. Each g(b) − g(⋆) is a sum of gains, and each gain a difference of two of those. */
export function enumerateGainUnit({ instance, scaledG: g }: EnumeratedUtility): Rational {
  return Rational.of(
    g.reduce((divisor, value) => gcd(divisor, value - g[0]), 0n),
    instance.utility.scale,
  );
}
