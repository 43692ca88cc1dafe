import * as z from "zod/mini";
import { largestOf } from "../../exact/integers.js";
import { min, type Rational, sum, ZERO } from "../../exact/rational.js";
import { UNKNOWN } from "../assignment.js";
import type { AdditiveData } from "../data.js";
import { byName, described, dictionary, numeric, perState, readNumber, writeNumber } from "../fields.js";
import { cappedCursor, utilityScale } from "../utility.js";
import type { Kind } from "./kind.js";

export interface AdditiveSpec {
  readonly kind: "additive";
  /** By item, then state. */
  readonly values: readonly (readonly Rational[])[];
  readonly cap: Rational;
}

/** g(b) = min(cap, the sum of the values seen): stochastic min-knapsack. */
export const additive: Kind<AdditiveData, AdditiveSpec> = {
  shape: z.strictObject({
    kind: z.literal("additive"),
    values: described(dictionary(z.array(numeric)), "For each item by name, a list of its value in each state."),
    cap: described(numeric, "The sum of values is cut off here."),
  }),

  read: (data, { outlines, problems }) => ({
    kind: "additive",
    values: perState(data.values, outlines, ["utility", "values"], problems).map((list, j) =>
      list.map((x, state) => readNumber(x, "nonNegative", ["utility", "values", outlines[j].name, state], problems)),
    ),
    cap: readNumber(data.cap, "nonNegative", ["utility", "cap"], problems),
  }),

  write: ({ values, cap }, items) => ({
    kind: "additive",
    values: byName(items, (j) => values[j].map(writeNumber)),
    cap: writeNumber(cap),
  }),

  build({ values: listed, cap }, items) {
    const values = listed.map((list, j) => list.map((x, state) => (items[j].p[state].sign > 0 ? x : ZERO)));
    const numbers = [cap].concat(values.flat());
    const scale = utilityScale(numbers);
    const reachesCap = cap.le(sum(items.map(({ states }, j) => states.map((state) => values[j][state]).reduce(min))));
    return {
      value: (b) => min(cap, sum(b.flatMap((state, j) => (state === UNKNOWN ? [] : [values[j][state]])))),
      scale,
      largest: numbers.reduce((total, x) => total + x.scaled(scale), 0n),
      byConstruction: true,
      hasOneGoalByFormula: reachesCap,
      cursor(integers) {
        const { of } = integers;
        const scaled = values.map((list) => list.map((x) => x.scaled(scale)));
        const rises = scaled.map((list) => list.map(of));
        const total = { rise: (j: number, state: number) => rises[j][state], touched: () => [] };
        const cursor = cappedCursor(integers, of(cap.scaled(scale)), of(largestOf(scaled.map(largestOf))), total);
        return { ...cursor, summary: () => `${cursor.value()}` };
      },
      explainGoal: () => `The values do not always reach "cap": lower it to their least possible sum, or add an item.`,
    };
  },
};
