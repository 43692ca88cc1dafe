import { max, type Rational, ZERO } from "../exact/rational.js";
import { type Recursion, recurse } from "../exact/recursion.js";
import { type Candidate, comesBefore, rateOf, rejectChoice, type Ties } from "./choice.js";
import { asWritten, listAt, objectWithKeys, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { GainsMet } from "./gains.js";
import { type CheckedRun, runFrom, type StateOutcome, utilityGained } from "./run.js";
import { isSameSubinstance, type Subinstance, stillGains, subinstanceOf } from "./split.js";

/**
 * An item's expected gain at the start of a part, and the most that the part adds to the left side of any of its
 * constraints.
 */
interface RemainingLeftSide {
  readonly expectedGain: Rational;
  /** The greatest Σ θ · (the fall in Δ(j) after that pick) over the paths. From the start, that is Σ y · Δ(j). */
  readonly greatestLeftSide: Rational;
}

const NOTHING_REMAINS: RemainingLeftSide = { expectedGain: ZERO, greatestLeftSide: ZERO };

/** A part that has been checked, with one entry of `remaining` for each of its items. */
interface CheckedPart {
  readonly subinstance: Subinstance;
  readonly run: CheckedRun;
  readonly remaining: readonly RemainingLeftSide[];
}

interface PartsReading {
  readonly stated: readonly { readonly item: number; readonly after: readonly unknown[] }[];
  readonly checked: (CheckedPart | undefined)[];
  readonly at: UtilityEvaluator;
  readonly ties: Ties;
  readonly gainsMet: GainsMet;
}

function partNumber(entry: string, value: unknown, { stated }: PartsReading): number {
  const text = asWritten(value);
  const isPlace = typeof text === "string" && /^(0|[1-9]\d*)$/.test(text) && Number(text) < stated.length;
  return isPlace ? Number(text) : reject(entry, "expected a place in parts.list");
}

/** The parts listed are exactly those into which the items of `among` that still gain fall, at the current place. */
function requireSplit(entry: string, listed: unknown, among: readonly number[], walk: PartsReading) {
  const { at } = walk;
  const gaining = among.filter((j) => stillGains(j, at));
  const unplaced = new Set(gaining);
  const split = listAt(entry, listed).map((value, i) => {
    const number = partNumber(`${entry}[${i}]`, value, walk);
    const { item } = walk.stated[number];
    if (!unplaced.has(item)) {
      const why = gaining.includes(item) ? "is in one part with an earlier entry's item" : "is not left to gain here";
      reject(`${entry}[${i}]`, `wrong split at ${at}: ${at.nameOf(item)} ${why}`);
    }
    const subinstance = subinstanceOf(item, gaining, at);
    for (const j of subinstance.items) unplaced.delete(j);
    return { entry: `${entry}[${i}]`, number, subinstance };
  });
  for (const j of unplaced) reject(entry, `wrong split at ${at}: ${at.nameOf(j)} still gains, and is in no part`);
  return split;
}

/** Checks the parts at the current place. One that was checked before must have had the same subinstance. */
function* partsHere(
  entry: string,
  listed: unknown,
  among: readonly number[],
  walk: PartsReading,
): Recursion<CheckedPart[]> {
  const parts: CheckedPart[] = [];
  for (const { entry: place, number, subinstance } of requireSplit(entry, listed, among, walk)) {
    const part = walk.checked[number] ?? (yield* checkPart(number, subinstance, walk));
    if (!isSameSubinstance(part.subinstance, subinstance)) {
      reject(
        place,
        `part ${number} does not belong at ${walk.at}: its items, or what they can gain, were not the same`,
      );
    }
    walk.checked[number] = part;
    parts.push(part);
  }
  return parts;
}

/** The pick is greedy's among the part's items. Returns them as candidates. */
function requireChoice(entry: string, item: number, { items }: Subinstance, { at, ties, gainsMet }: PartsReading) {
  const candidates = items.map((j): Candidate => {
    const scaledGains = at.scaledGains(j);
    gainsMet.meet(j, scaledGains);
    return { item: j, price: at.instance.items[j].cost, expectedGain: at.expectedGain(j, scaledGains) };
  });
  const pick = candidates[items.indexOf(item)];
  const better = candidates.find((candidate) => comesBefore(candidate, pick, ties));
  if (better) rejectChoice(entry, "greedy", at, pick, better);
  return { candidates, rate: rateOf(pick) };
}

/** Every path through a part gains the same. No item gains after its last part, so this is the goal hypothesis. */
function requireOneGoal(item: number, outcomes: readonly StateOutcome[], at: UtilityEvaluator): void {
  const [first, ...others] = outcomes.map(({ gain, runs }) => gain.add(utilityGained(runs)));
  if (others.every((utility) => utility.eq(first))) return;
  reject("instance", `the goal hypothesis fails: after ${at}, the utility reached depends on ${at.nameOf(item)}`);
}

function remainingIn(parts: readonly CheckedPart[]): Map<number, RemainingLeftSide> {
  const found = new Map<number, RemainingLeftSide>();
  for (const { subinstance, remaining } of parts)
    for (const [i, j] of subinstance.items.entries()) found.set(j, remaining[i]);
  return found;
}

/** The same for an item at a pick with this rate, from what remains after each of the pick's states. */
function remainingOf(
  { item, expectedGain }: Candidate,
  rate: Rational,
  after: readonly Map<number, RemainingLeftSide>[],
): RemainingLeftSide {
  const paid = after.map((remaining) => {
    const next = remaining.get(item) ?? NOTHING_REMAINS;
    return expectedGain.eq(next.expectedGain)
      ? next.greatestLeftSide
      : next.greatestLeftSide.add(rate.mul(expectedGain.sub(next.expectedGain)));
  });
  return { expectedGain, greatestLeftSide: paid.reduce((a, b) => (a === b ? a : max(a, b))) };
}

function* checkPart(
  number: number,
  subinstance: Subinstance,
  walk: PartsReading,
): Generator<Recursion<CheckedPart[]>, CheckedPart, CheckedPart[]> {
  const { at } = walk;
  const entry = `parts.list[${number}]`;
  const { item, after } = walk.stated[number];
  const bought = at.instance.items[item];
  if (after.length !== bought.states.length) reject(`${entry}.after`, "expected one list for each possible state");
  at.requireFormsAgree(entry);
  const { candidates, rate } = requireChoice(entry, item, subinstance, walk);
  const gains = at.scaledGains(item).map((gain) => at.unscaled(gain));
  const left: CheckedPart[][] = [];
  for (const [i, state] of bought.states.entries()) {
    at.see(item, state);
    left.push(yield partsHere(`${entry}.after[${i}]`, after[i], subinstance.items, walk));
    at.forget(item);
  }
  const outcomes = bought.states.map((state, i) => ({
    probability: bought.p[state],
    gain: gains[i],
    runs: left[i].map((part) => part.run),
  }));
  requireOneGoal(item, outcomes, at);
  const next = left.map(remainingIn);
  return {
    subinstance,
    run: runFrom(bought, rate, outcomes),
    remaining: candidates.map((candidate) => remainingOf(candidate, rate, next)),
  };
}

/**
 * Checks greedy's run as parts, each of them once. A pick changes no gain outside its part and the rate never falls, so
 * greedy's tree is the parts' runs merged by rate.
 */
export function checkParts(data: unknown, ties: Ties, at: UtilityEvaluator) {
  const parts = objectWithKeys("parts", data, ["start", "list"]);
  const stated = listAt("parts.list", parts.list).map((value, number) => {
    const entry = `parts.list[${number}]`;
    const { item, after } = objectWithKeys(entry, value, ["item", "after"]);
    return { item: at.itemNamed(`${entry}.item`, item), after: listAt(`${entry}.after`, after) };
  });
  const walk: PartsReading = {
    stated,
    checked: stated.map(() => undefined),
    at,
    ties,
    gainsMet: new GainsMet(at.instance),
  };
  const start = recurse(partsHere("parts.start", parts.start, at.everyItem, walk));
  const unused = walk.checked.indexOf(undefined);
  if (unused >= 0) reject(`parts.list[${unused}]`, "greedy never meets this part");
  const remaining = remainingIn(start);
  const greatestLeftSide = at.everyItem.map((j) => (remaining.get(j) ?? NOTHING_REMAINS).greatestLeftSide);
  return { runs: start.map((part) => part.run), greatestLeftSide, gainsMet: walk.gainsMet };
}
