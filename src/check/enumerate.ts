import { commonDenominator, max, ONE, Rational } from "../exact/rational.js";
import { describeAssignment, Packing, UNKNOWN } from "../model/assignment.js";
import { quote } from "../model/errors.js";
import { requireEnumerable } from "../model/instance.js";
import { odds } from "../model/item.js";
import { reject } from "./format.js";
import type { Position } from "./position.js";

/** `scale` · g at every partial assignment, and what plain enumeration makes of it. */
export class Table {
  readonly packing: Packing;
  readonly g: bigint[];

  constructor(private readonly at: Position) {
    const { items } = at.instance;
    requireEnumerable(at.instance);
    this.packing = new Packing(items);
    this.g = new Array(this.packing.size);
    const fill = (j: number, index: number): void => {
      if (j === items.length) this.g[index] = at.value();
      for (const state of j < items.length ? [...items[j].states, UNKNOWN] : []) {
        at.set(j, state);
        fill(j + 1, index + this.packing.step(j, state));
      }
    };
    fill(0, 0);
  }

  /** Visits each b and each item j unknown in it, with what each state of j adds to b. Extensions come before b. */
  private each(visit: (b: number, j: number, steps: number[]) => void): void {
    const { packing } = this;
    const steps = this.at.instance.items.map(({ states }, j) => states.map((state) => packing.step(j, state)));
    for (let b = packing.size - 1; b >= 0; b--) {
      for (let j = 0; j < steps.length; j++) {
        if (Math.floor(b / packing.stride[j]) % (steps[j].length + 1) === 0) visit(b, j, steps[j]);
      }
    }
  }

  /** No gain is negative, and none grows when one more item is seen. */
  checkMonotoneSubmodular(): void {
    const { g, packing, at } = this;
    const { items } = at.instance;
    let earlier: number[] = [];
    let current = -1;
    this.each((b, j, steps) => {
      if (b !== current) [current, earlier] = [b, []];
      for (const [i, step] of steps.entries()) {
        const gain = (from: number): bigint => g[from + step] - g[from];
        const says = (from: number): string =>
          `${at.unscaled(gain(from))} at ${describeAssignment(items, packing.unpack(from))}`;
        const fail = (what: string, more: string): never =>
          reject(
            "instance",
            `not ${what}: ${quote(items[j].name)} in state ${items[j].states[i]} gains ${says(b)}${more}`,
          );
        if (gain(b) < 0n) fail("monotone", "");
        // The condition is symmetric in the two items, so each pair is looked at once.
        for (const other of earlier) if (gain(b + other) > gain(b)) fail("submodular", `, but ${says(b + other)}`);
      }
      earlier.push(...steps);
    });
  }

  constants(Q: bigint): { R1: Rational; RE: Rational; eta: Rational | null } {
    const { g, at } = this;
    const chances = at.instance.items.map(odds);
    const found = { R1: ONE, RE: ONE };
    // By item, for each state and then in expectation: the least positive gain so far. ⋆ comes last.
    const least = chances.map((): bigint[] => []);
    const see = (name: "R1" | "RE", b: number, j: number, slot: number, gain: bigint): void => {
      if (gain > 0n && !(least[j][slot] <= gain)) least[j][slot] = gain;
      if (gain > 0n && b === 0) found[name] = max(found[name], Rational.of(gain, least[j][slot]));
    };
    this.each((b, j, steps) => {
      let expected = 0n;
      for (let i = 0; i < steps.length; i++) {
        const gain = g[b + steps[i]] - g[b];
        see("R1", b, j, i, gain);
        expected += chances[j].numerators[i] * gain;
      }
      see("RE", b, j, steps.length, expected);
    });
    const nearest = g.reduce((best, value) => (value < Q && value > best ? value : best), -1n);
    return { ...found, eta: nearest < 0n ? null : at.unscaled(Q - nearest) };
  }

  /** OPT(b) = min_j c_j + Σ P(x_j = ℓ) OPT(b_{j←ℓ}), times a unit that makes every division exact. */
  optimalCost(Q: bigint): Rational {
    const { items } = this.at.instance;
    const chances = items.map(odds);
    const unit = chances.reduce((u, { denominator }) => u * denominator, commonDenominator(items.map((i) => i.cost)));
    const costs = items.map((item) => item.cost.scaled(unit));
    const best = this.g.map<bigint>((value) => (value === Q ? 0n : -1n));
    this.each((b, j, steps) => {
      if (best[b] === 0n) return;
      const after = steps.reduce((total, step, i) => total + chances[j].numerators[i] * best[b + step], 0n);
      const cost = costs[j] + after / chances[j].denominator;
      if (best[b] < 0n || cost < best[b]) best[b] = cost;
    });
    return Rational.of(best[0], unit);
  }
}
