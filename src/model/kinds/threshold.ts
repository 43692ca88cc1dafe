import * as z from "zod/mini";
import { type Int, minus, plus, times } from "../../exact/integers.js";
import { Rational } from "../../exact/rational.js";
import { type Assignment, nothingKnown, UNKNOWN } from "../assignment.js";
import type { ThresholdData } from "../data.js";
import { byName, described, dictionary, numeric, perItem, readNumber, writeNumber } from "../fields.js";
import type { Kind } from "./kind.js";

export interface ThresholdSpec {
  readonly kind: "threshold";
  readonly weights: readonly bigint[];
  readonly threshold: bigint;
}

const positivePart = (x: bigint): bigint => (x > 0n ? x : 0n);

/** Evaluates Σ wⱼxⱼ ≥ t: g = u(⋆) − u(b), where u(b) = max(0, t − lo(b)) · max(0, hi(b) − t + 1). */
export const threshold: Kind<ThresholdData, ThresholdSpec> = {
  shape: z.strictObject({
    kind: z.literal("threshold"),
    weights: described(
      dictionary(numeric),
      "For each item by name, an integer of either sign that multiplies its state.",
    ),
    threshold: described(numeric, "The integer that the weighted sum is compared with."),
  }),

  read: (data, { outlines, problems }) => ({
    kind: "threshold",
    weights: perItem(data.weights, outlines, ["utility", "weights"], problems).map(
      (weight, j) => readNumber(weight ?? 0, "integer", ["utility", "weights", outlines[j].name], problems).n,
    ),
    threshold: readNumber(data.threshold, "integer", ["utility", "threshold"], problems).n,
  }),

  write: (spec, items) => ({
    kind: "threshold",
    weights: byName(items, (j) => writeNumber(Rational.of(spec.weights[j]))),
    threshold: writeNumber(Rational.of(spec.threshold)),
  }),

  build({ weights, threshold: t }, items) {
    const term = (j: number, state: number): bigint => weights[j] * BigInt(state);
    const least = items.map(({ states }, j) => term(j, states[weights[j] < 0n ? states.length - 1 : 0]));
    const most = items.map(({ states }, j) => term(j, states[weights[j] < 0n ? 0 : states.length - 1]));
    const total = (b: Assignment, unseen: bigint[]): bigint =>
      b.reduce((sum, state, j) => sum + (state === UNKNOWN ? unseen[j] : term(j, state)), 0n);
    const u = (b: Assignment): bigint => positivePart(t - total(b, least)) * positivePart(total(b, most) - t + 1n);
    const start = nothingKnown(items);
    const [lo, hi, atStart] = [total(start, least), total(start, most), u(start)];
    const [below, above] = [positivePart(t - lo), positivePart(hi - t + 1n)];
    return {
      value: (b) => Rational.of(atStart - u(b)),
      scale: 1n,
      largest: atStart + below + above + (hi - lo),
      byConstruction: true,
      hasOneGoalByFormula: true,
      cursor({ of, zero }) {
        // Seeing a state raises lo and lowers hi, which shrinks the two factors of u.
        const raises = items.map(({ p }, j) => p.map((_, state) => of(term(j, state) - least[j])));
        const lowers = items.map(({ p }, j) => p.map((_, state) => of(most[j] - term(j, state))));
        const area = (x: Int, y: Int): Int => (x > zero && y > zero ? times(x, y) : zero);
        const first = of(atStart);
        let [x, y] = [of(below), of(above)];
        return {
          value: () => minus(first, area(x, y)),
          gain: (j, state) => minus(area(x, y), area(minus(x, raises[j][state]), minus(y, lowers[j][state]))),
          push(j, state) {
            x = minus(x, raises[j][state]);
            y = minus(y, lowers[j][state]);
          },
          pop(j, state) {
            x = plus(x, raises[j][state]);
            y = plus(y, lowers[j][state]);
          },
          summary: () => `${x} ${y}`,
        };
      },
    };
  },
};
