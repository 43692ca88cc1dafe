import * as z from "zod/mini";
import type { Integers } from "../../exact/integers.js";
import { min, ONE, Rational, ZERO } from "../../exact/rational.js";
import { type Assignment, UNKNOWN } from "../assignment.js";
import type { CoverageData } from "../data.js";
import { quote } from "../errors.js";
import { byName, described, dictionary, numeric, perState, readNumber, text, writeNumber } from "../fields.js";
import type { Item } from "../item.js";
import { type Cursor, cappedCursor, type Utility, utilityScale } from "../utility.js";
import type { Kind } from "./kind.js";

export interface CoverageSpec {
  readonly kind: "coverage";
  /** By item, then state: the elements covered, each once. */
  readonly covers: readonly (readonly (readonly string[])[])[];
  /** Elements not listed weigh 1. */
  readonly weights: ReadonlyMap<string, Rational>;
  readonly cap?: Rational;
  readonly attainable: boolean;
}

/** The elements that some possible state covers, numbered. No other element exists. */
interface Universe {
  readonly names: string[];
  /** By item, then state. */
  readonly sets: number[][][];
  /** By item: the elements that it is a candidate for. Empty unless the goal is "attainable". */
  readonly candidateFor: number[][];
  readonly weight: Rational[];
  /** What an uncovered element counts for each candidate seen. */
  readonly share: Rational[];
}

function universe(spec: CoverageSpec, items: readonly Item[]): Universe {
  const numbers = new Map<string, number>();
  const number = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const sets = items.map(({ p }, j) => spec.covers[j].map((list, state) => (p[state].sign ? list.map(number) : [])));
  const names = [...numbers.keys()];
  const candidateFor = sets.map((lists) => (spec.attainable ? [...new Set(lists.flat())] : []));
  const candidates = names.map(() => 0);
  for (const list of candidateFor) for (const e of list) candidates[e]++;
  const weight = names.map((name) => spec.weights.get(name) ?? ONE);
  const share = weight.map((w, e) => (spec.attainable ? w.div(Rational.of(candidates[e])) : ZERO));
  return { names, sets, candidateFor, weight, share };
}

function coverageCursor(elements: Universe, scale: bigint, cap: bigint, { of, zero }: Integers): Cursor {
  const { sets, candidateFor } = elements;
  const share = elements.share.map((x) => of(x.scaled(scale)));
  /** What covering each element would still add, were it uncovered. */
  const left = elements.weight.map((x) => of(x.scaled(scale)));
  const timesCovered = left.map(() => 0);
  const missed = sets.map((lists, j) =>
    lists.map((list) => {
      if (candidateFor[j].length === 0) return candidateFor[j];
      const covered = new Set(list);
      return candidateFor[j].filter((e) => !covered.has(e));
    }),
  );
  const rise = (j: number, state: number): number => {
    let total = zero;
    for (const e of sets[j][state]) if (timesCovered[e] === 0) total += left[e];
    for (const e of missed[j][state]) if (timesCovered[e] === 0) total += share[e];
    return total;
  };
  return cappedCursor(zero, of(cap), rise, (j, state, change) => {
    for (const e of sets[j][state]) timesCovered[e] += change;
    for (const e of missed[j][state]) left[e] = change > 0 ? left[e] - share[e] : left[e] + share[e];
  });
}

function build(spec: CoverageSpec, items: readonly Item[]): Utility {
  const elements = universe(spec, items);
  const { names, sets, candidateFor, weight, share } = elements;
  const scale = utilityScale([spec.cap ?? ONE, ...weight, ...share]);
  const everything = weight.reduce((total, w) => total + w.scaled(scale), 0n);
  const cap = spec.cap && spec.cap.scaled(scale) < everything ? spec.cap.scaled(scale) : everything;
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
      for (let j = 0; j < b.length; j++) {
        if (b[j] !== UNKNOWN) for (const e of candidateFor[j]) if (!found.has(e)) total = total.add(share[e]);
      }
      return spec.cap ? min(spec.cap, total) : total;
    },
    scale,
    largest: everything,
    byConstruction: true,
    cursor: (integers) => coverageCursor(elements, scale, cap, integers),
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
