import * as z from "zod/mini";
import { largestOf } from "../../exact/integers.js";
import type { Rational } from "../../exact/rational.js";
import {
  type Assignment,
  assignmentKey,
  countAssignments,
  Packing,
  parseAssignment,
  partialAssignments,
  UNKNOWN,
} from "../assignment.js";
import type { TableData } from "../data.js";
import { type Problems, quote } from "../errors.js";
import { described, dictionary, numeric, readNumber, writeNumber } from "../fields.js";
import type { Item } from "../item.js";
import { formatCount, LIMITS } from "../limits.js";
import { utilityScale } from "../utility.js";
import type { Kind } from "./kind.js";

export interface TableSpec {
  readonly kind: "table";
  /** In the order of `Packing`. */
  readonly values: readonly Rational[];
}

/** Any utility as a table. */
export const asTable = (items: readonly Item[], g: (b: Assignment) => Rational): TableSpec => ({
  kind: "table",
  values: Array.from(partialAssignments(items), (b) => g(b)),
});

const PATH = ["utility", "values"];

function readValues(listed: Map<string, Rational>, items: readonly Item[], problems: Problems): Rational[] {
  let possible = 0n;
  for (const key of listed.keys()) {
    const b = parseAssignment(items, key);
    if (!b) {
      const form = `one symbol for each of the ${items.length} items, a state's number or *`;
      problems.add([...PATH, key], `${quote(key)} is not a partial assignment; write ${form}`);
    } else if (b.every((state, j) => state === UNKNOWN || items[j].p[state].sign > 0)) possible++;
  }
  const absent = countAssignments(items).partial - possible;
  const values: Rational[] = [];
  const missing: string[] = [];
  for (const b of partialAssignments(items)) {
    const value = listed.get(assignmentKey(items, b));
    if (value) values.push(value);
    else if (missing.push(quote(assignmentKey(items, b))) === 10) break;
  }
  if (absent > 0n) {
    const more = absent > 10n ? ` and ${formatCount(absent - 10n)} more` : "";
    problems.add(PATH, `no entry for ${missing.join(", ")}${more}; a table lists every partial assignment`);
  }
  return values;
}

/** g(b) as listed. */
export const table: Kind<TableData, TableSpec> = {
  shape: z.strictObject({
    kind: z.literal("table"),
    values: described(dictionary(numeric), 'The utility of every partial assignment, written as in "1*0".'),
  }),

  read(data, { outlines, items, problems }) {
    const crowded = outlines.filter(({ stateCount = 0 }) => stateCount > LIMITS.tableStates);
    for (const { name } of crowded) {
      problems.add(PATH, `item ${quote(name)} has more than ${LIMITS.tableStates} states, the most for a table`);
    }
    const listed = new Map<string, Rational>();
    for (const [key, value] of Object.entries(data.values)) {
      listed.set(key, readNumber(value, "nonNegative", [...PATH, key], problems));
    }
    return { kind: "table", values: items && crowded.length === 0 ? readValues(listed, items, problems) : [] };
  },

  write: ({ values }, items) => ({
    kind: "table",
    values: Object.fromEntries(
      Array.from(partialAssignments(items), (b, index) => [assignmentKey(items, b), writeNumber(values[index])]),
    ),
  }),

  build({ values }, items) {
    const packing = new Packing(items);
    const scale = utilityScale(values);
    const scaled = values.map((value) => value.scaled(scale));
    return {
      value: (b) => values[packing.pack(b)],
      scale,
      largest: largestOf(scaled),
      byConstruction: false,
      cursor({ of }) {
        let index = 0;
        return {
          value: () => of(scaled[index]),
          gain: (j, state) => of(scaled[index + packing.step(j, state)] - scaled[index]),
          push(j, state) {
            index += packing.step(j, state);
          },
          pop(j, state) {
            index -= packing.step(j, state);
          },
        };
      },
    };
  },
};
