import * as z from "zod/mini";
import { min, ONE, type Rational, ZERO } from "../../exact/rational.js";
import { type Assignment, UNKNOWN } from "../assignment.js";
import type { CoverageData } from "../data.js";
import { quote } from "../errors.js";
import { byName, described, dictionary, numeric, perState, readNumber, text, writeNumber } from "../fields.js";
import type { Item } from "../item.js";
import { type Utility, utilityScale } from "../utility.js";
import { coverageCursor } from "./coverage-cursor.js";
import { type Covering, Universe } from "./coverage-universe.js";
import type { Kind } from "./kind.js";

export interface CoverageSpec extends Covering {
  readonly kind: "coverage";
  readonly cap?: Rational;
}

function build(spec: CoverageSpec, items: readonly Item[]): Utility {
  const elements = new Universe(spec, items);
  const { names, sets, candidateFor, weight, share } = elements;
  const scale = utilityScale([spec.cap ?? ONE, ...weight, ...share]);
  const everything = weight.reduce((total, w) => total + w.scaled(scale), 0n);
  const cap = spec.cap && spec.cap.scaled(scale) < everything ? spec.cap.scaled(scale) : everything;
  const hasOneGoal =
    spec.attainable || elements.sureElements().reduce((total, e) => total + weight[e].scaled(scale), 0n) >= cap;
  const covered = (b: Assignment): Set<number> => {
    const found = new Set<number>();
    for (let j = 0; j < b.length; j++) if (b[j] !== UNKNOWN) for (const e of sets[j][b[j]]) found.add(e);
    return found;
  };
  return {
    value(b) {
      const found = covered(b);
      let total = ZERO;
      for (const e of found) total = total.add(weight[e]);
      for (let j = 0; spec.attainable && j < b.length; j++) {
        if (b[j] !== UNKNOWN) for (const e of candidateFor[j]) if (!found.has(e)) total = total.add(share[e]);
      }
      return spec.cap ? min(spec.cap, total) : total;
    },
    scale,
    largest: everything,
    byConstruction: true,
    cursor: (integers) => coverageCursor(elements, { scale, cap, binds: cap < everything }, integers),
    elements: cap < everything ? undefined : elements,
    hasOneGoalByFormula: hasOneGoal,
    explainGoal(high, low) {
      const found = covered(low);
      const lost = [...covered(high)].find((e) => !found.has(e) && weight[e].sign > 0) as number;
      const mend = `If items can fail, set "goal": "attainable" in the utility (for a CSV table, --goal attainable).`;
      return `Element ${quote(names[lost])} is covered in the first and not in the second. ${mend}`;
    },
  };
}

/** g(b) = the weight covered, cut off at `cap`; with an attainable goal, plus a share for each miss. */
export const coverage: Kind<CoverageData, CoverageSpec> = {
  shape: z.strictObject({
    kind: z.literal("coverage"),
    covers: described(
      dictionary(z.array(z.array(text))),
      "For each item by name, one list of elements for each state, as in [[], [a, b]].",
    ),
    weights: z.optional(described(dictionary(numeric), "The weight of each element; 1 where not given.")),
    cap: z.optional(described(numeric, "The weight covered is cut off here.")),
    goal: z.optional(described(z.literal("attainable"), "Cover each element, or learn that nothing can.")),
  }),

  read: (data, { outlines, problems }) => ({
    kind: "coverage",
    covers: perState(data.covers, outlines, ["utility", "covers"], problems).map((lists) =>
      lists.map((list) => [...new Set(list.map(String))]),
    ),
    weights: new Map(
      Object.entries(data.weights ?? {}).map(([element, weight]) => [
        element,
        readNumber(weight, "nonNegative", ["utility", "weights", element], problems),
      ]),
    ),
    cap: data.cap === undefined ? undefined : readNumber(data.cap, "nonNegative", ["utility", "cap"], problems),
    attainable: data.goal === "attainable",
  }),

  write({ covers, weights, cap, attainable }, items) {
    const sorted = [...weights].sort(([a], [b]) => (a < b ? -1 : 1));
    return {
      kind: "coverage",
      covers: byName(items, (j) => covers[j]),
      ...(weights.size > 0 && { weights: Object.fromEntries(sorted.map(([name, w]) => [name, writeNumber(w)])) }),
      ...(cap && { cap: writeNumber(cap) }),
      ...(attainable && { goal: "attainable" }),
    };
  },

  build,
};
