import { type Recursion, recurse } from "../exact/recursion.js";
import { asWritten, listAt, objectWithKeys, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { isSameSubinstance, type Subinstance, stillGains, subinstanceOf } from "./split.js";

// Reads a strategy that is given by parts. What else is true of each part is for the caller to check and work out.

/** A part as the certificate states it. */
export interface StatedPart {
  readonly entry: string;
  readonly item: number;
  readonly forced: unknown;
  readonly after: readonly unknown[];
}

/**
 * Is called at the start of a part, once. The function that it returns is called there too, with the results for the parts
 * that each state of the item leaves.
 */
export type PartChecker<T> = (part: StatedPart, subinstance: Subinstance) => (after: readonly T[][]) => T;

interface PartsReading<T> {
  readonly stated: readonly StatedPart[];
  readonly checked: ({ readonly subinstance: Subinstance; readonly result: T } | undefined)[];
  /** How often each part is listed, and how often it has been met. Its result is kept only while it is still to be met. */
  readonly listings: ReadonlyMap<string, number>;
  readonly meetings: number[];
  readonly evaluator: UtilityEvaluator;
  readonly checker: PartChecker<T>;
}

function partNumber(entry: string, value: unknown, count: number): number {
  const text = asWritten(value);
  const isPosition = typeof text === "string" && /^(0|[1-9]\d*)$/.test(text) && Number(text) < count;
  return isPosition ? Number(text) : reject(entry, "expected a position in the list of parts");
}

/** The parts listed are exactly those into which the items of `among` that still gain fall, at the current partial assignment. */
function requireSplit<T>(
  entry: string,
  listed: unknown,
  among: readonly number[],
  { evaluator, stated }: PartsReading<T>,
) {
  const gaining = among.filter((j) => stillGains(j, evaluator));
  const unplaced = new Set(gaining);
  const split = listAt(entry, listed).map((value, i) => {
    const number = partNumber(`${entry}[${i}]`, value, stated.length);
    const { item } = stated[number];
    if (!unplaced.has(item)) {
      const why = gaining.includes(item) ? "is in one part with an earlier entry's item" : "is not left to gain here";
      reject(`${entry}[${i}]`, `wrong split at ${evaluator}: ${evaluator.nameOf(item)} ${why}`);
    }
    const subinstance = subinstanceOf(item, gaining, evaluator);
    for (const j of subinstance.items) unplaced.delete(j);
    return { entry: `${entry}[${i}]`, number, subinstance };
  });
  for (const j of unplaced)
    reject(entry, `wrong split at ${evaluator}: ${evaluator.nameOf(j)} still gains, and is in no part`);
  return split;
}

/** Checks the parts at the current partial assignment. One that was checked before must have had the same subinstance. */
function* partsHere<T>(
  entry: string,
  listed: unknown,
  among: readonly number[],
  reading: PartsReading<T>,
): Recursion<T[]> {
  const results: T[] = [];
  for (const { entry: place, number, subinstance } of requireSplit(entry, listed, among, reading)) {
    const checked = reading.checked[number] ?? {
      subinstance,
      result: yield* checkPart(reading.stated[number], subinstance, reading),
    };
    if (!isSameSubinstance(checked.subinstance, subinstance)) {
      reject(
        place,
        `part ${number} does not belong at ${reading.evaluator}: its items, or what they can gain, were not the same`,
      );
    }
    const isLast = ++reading.meetings[number] === reading.listings.get(`${number}`);
    reading.checked[number] = isLast ? undefined : checked;
    results.push(checked.result);
  }
  return results;
}

function* checkPart<T>(
  part: StatedPart,
  subinstance: Subinstance,
  reading: PartsReading<T>,
): Generator<Recursion<T[]>, T, T[]> {
  const { entry, item, after } = part;
  const { evaluator } = reading;
  const { states } = evaluator.instance.items[item];
  if (after.length !== states.length) reject(`${entry}.after`, "expected one list for each possible state");
  const finish = reading.checker(part, subinstance);
  const left: T[][] = [];
  for (const [i, state] of states.entries()) {
    evaluator.see(item, state);
    left.push(yield partsHere(`${entry}.after[${i}]`, after[i], subinstance.items, reading));
    evaluator.forget(item);
  }
  return finish(left);
}

/** How many times each position occurs in some lists of parts. */
function timesListed(lists: readonly unknown[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of lists.flat().map(asWritten)) {
    if (typeof text === "string") counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return counts;
}

/** Checks that the entry `name` is a whole strategy by parts, whose parts have these `keys`. Returns the results at the start. */
export function readParts<T>(
  name: string,
  data: unknown,
  keys: readonly string[],
  evaluator: UtilityEvaluator,
  checker: PartChecker<T>,
): T[] {
  const parts = objectWithKeys(name, data, ["start", "list"]);
  const stated = listAt(`${name}.list`, parts.list).map((value, number): StatedPart => {
    const entry = `${name}.list[${number}]`;
    const { item, forced, after } = objectWithKeys(entry, value, keys);
    return { entry, item: evaluator.itemNamed(`${entry}.item`, item), forced, after: listAt(`${entry}.after`, after) };
  });
  const listings = timesListed([parts.start, ...stated.flatMap(({ after }) => after)]);
  const [checked, meetings] = [stated.map(() => undefined), stated.map(() => 0)];
  const reading: PartsReading<T> = { stated, checked, listings, meetings, evaluator, checker };
  const start = recurse(partsHere(`${name}.start`, parts.start, evaluator.everyItem, reading));
  const unused = meetings.indexOf(0);
  if (unused >= 0) reject(stated[unused].entry, "this part is never met");
  return start;
}
