import * as z from "zod/mini";
import { type Budget, UNLIMITED } from "../exact/budget.js";
import { ONE } from "../exact/rational.js";
import { assignmentKey, countAssignments, UNKNOWN } from "./assignment.js";
import type { InstanceData, ItemData, Numeric, UtilityData, UtilityFunction } from "./data.js";
import { type KeyPath, Problems, quote, suggestion, UtilityOutOfReach } from "./errors.js";
import { type ItemOutline, isRecord, readNumber } from "./fields.js";
import type { Spec } from "./instance.js";
import { type Item, makeItem } from "./item.js";
import { KINDS, type UtilitySpec } from "./kinds/index.js";
import type { ReadContext } from "./kinds/kind.js";
import { asTable } from "./kinds/table.js";
import { LIMITS, tooMany } from "./limits.js";
import { type KeysAt, normalName, plainData, spelledTwice } from "./plain.js";
import { type OnRounding, readProbabilities } from "./probabilities.js";
import { checkShape, instanceShape, itemShape, keysOf } from "./schema.js";

const outerShape = instanceShape(z.unknown(), z.unknown());

const OUTER_KEYS = keysOf([outerShape]);
const ITEM_KEYS = keysOf([itemShape]);
const UTILITY_KEYS = keysOf(Object.values(KINDS).map((kind) => kind.shape));

/** Reports each of `names` that an earlier one repeats. */
function reportRepeats(
  names: readonly string[],
  what: string,
  place: (i: number) => KeyPath,
  problems: Problems,
): void {
  const seen = new Set<string>();
  names.forEach((name, i) => {
    if (seen.has(name)) problems.add(place(i), `the ${what} ${quote(name)} is repeated; give each its own name`);
    seen.add(name);
  });
}

function readItem(
  data: unknown,
  j: number,
  problems: Problems,
  onRounding?: OnRounding,
): { outline?: ItemOutline; item?: Item } {
  const before = problems.count;
  const unusable = checkShape(itemShape, data, ["items", j], problems);
  if (!isRecord(data)) return {};
  const fields = data as unknown as ItemData;
  const name = unusable.has("name") ? undefined : String(fields.name);
  if (name?.trim() === "") problems.add(["items", j, "name"], "the name is empty; give the item one");
  const cost = unusable.has("cost") ? ONE : readNumber(fields.cost, "nonNegative", ["items", j, "cost"], problems);
  const p = unusable.has("p") ? [] : readProbabilities(fields.p, name ?? "", ["items", j, "p"], problems, onRounding);
  const stateNames = unusable.has("states") ? undefined : fields.states?.map(String);
  if (stateNames && p.length > 0 && stateNames.length !== p.length) {
    problems.add(["items", j, "states"], `${stateNames.length} names for ${p.length} states; give one for each`);
  }
  reportRepeats(stateNames ?? [], "state", (state) => ["items", j, "states", state], problems);
  if (name === undefined) return {};
  const outline = { name, stateCount: p.length || undefined };
  return { outline, item: problems.count === before ? makeItem(name, cost, p, stateNames) : undefined };
}

function readFunction(g: UtilityFunction, items: readonly Item[], problems: Problems, budget: Budget): UtilitySpec {
  const { partial } = countAssignments(items);
  problems.throwIfAny();
  const outOfReach = (reason: string): Error =>
    new UtilityOutOfReach(items, `the hypotheses of a function can only be checked by enumeration: ${reason}`);
  if (partial > LIMITS.functionCalls) {
    throw outOfReach(tooMany(partial, "partial assignments", LIMITS.functionCalls));
  }
  return asTable(items, (b) => {
    if (budget.secondsLeft <= 0) throw outOfReach("the time limit ran out");
    const value = String(g(b.map((state) => (state === UNKNOWN ? null : state)))) as Numeric;
    return readNumber(value, "nonNegative", ["utility", assignmentKey(items, b)], problems);
  });
}

function readUtility(data: unknown, context: ReadContext, namesKnown: boolean): UtilitySpec | undefined {
  const { problems } = context;
  const kinds = Object.keys(KINDS);
  const name = isRecord(data) ? data.kind : undefined;
  if (typeof name !== "string" || !kinds.includes(name)) {
    const hint = (typeof name === "string" && suggestion(name, kinds)) || `; the kinds are ${kinds.join(", ")}`;
    if (typeof name === "string") problems.add(["utility", "kind"], `unknown kind ${quote(name)}${hint}`);
    else problems.add(data === undefined ? [] : ["utility"], `"utility" with a "kind" is missing${hint}`);
    return undefined;
  }
  const kind = KINDS[name as UtilitySpec["kind"]];
  const usable = checkShape(kind.shape, data, ["utility"], problems).size === 0;
  return usable && namesKnown ? kind.read(data as UtilityData, context) : undefined;
}

export interface ReadOptions {
  /** Keeps apart names that differ only in how an accent is encoded, as `dualfit-certificate/1` does. */
  readonly namesAsWritten?: boolean;
  /** Accepts probabilities that miss 1 only by a floating-point error, with a warning. A certificate never allows it. */
  readonly allowRounding?: boolean;
  readonly onWarning?: (message: string) => void;
}

/** The keys of the objects that are part of the format. Deeper ones are keyed by the user's names. */
const keysAt: KeysAt = (path) => {
  if (path.length === 0) return OUTER_KEYS;
  if (path[0] === "items") return ITEM_KEYS;
  return path.length === 1 ? UTILITY_KEYS : undefined;
};

/** Every source of an instance meets here, so this is where names get their one spelling. */
function readPlain(source: unknown, problems: Problems, { namesAsWritten, onWarning }: ReadOptions): unknown {
  const before = problems.count;
  const texts = new Set<string>();
  const asWritten = (text: string): string => {
    texts.add(text);
    return text;
  };
  const data = plainData(source, { keysAt, spell: namesAsWritten ? asWritten : normalName, problems });
  if (problems.count > before) problems.throwIfAny();
  const twice = spelledTwice(texts);
  if (twice)
    onWarning?.(`two names look like ${quote(twice)} and differ only in how an accent is encoded; they are kept apart`);
  return data;
}

/** Reads each item. One warning stands for all whose probabilities had a rounding error. */
function readItems(
  listed: readonly unknown[],
  problems: Problems,
  options: ReadOptions,
): ReturnType<typeof readItem>[] {
  const corrections: string[] = [];
  const onRounding = options.allowRounding ? (message: string) => corrections.push(message) : undefined;
  const read = listed.map((item, j) => readItem(item, j, problems, onRounding));
  const others = corrections.length > 1 ? ` (${corrections.length} items are corrected in all)` : "";
  if (corrections.length > 0) options.onWarning?.(corrections[0] + others);
  return read;
}

/** Checks data against the instance format, and throws an `InputError` with everything that is wrong. */
export function readSpec(
  source: unknown,
  problems: Problems = new Problems(),
  budget: Budget = UNLIMITED,
  options: ReadOptions = {},
): Spec {
  const data = readPlain(source, problems, options);
  const outer = isRecord(data) ? { utility: null, ...data } : data;
  const unusable = checkShape(outerShape, outer, [], problems);
  if (!isRecord(data)) problems.throwIfAny();
  const fields = data as InstanceData<unknown>;
  const listed = unusable.has("items") ? [] : fields.items;
  if (listed.length > LIMITS.items) {
    problems.add(["items"], tooMany(listed.length, "items", LIMITS.items));
    problems.throwIfAny();
  }
  if (listed.length === 0 && !unusable.has("items")) problems.add(["items"], "there are no items; list at least one");
  const read = readItems(listed, problems, options);
  const outlines = read.flatMap(({ outline }) => outline ?? []);
  const items = read.flatMap(({ item }) => item ?? []);
  const named = [...read.keys()].filter((j) => read[j].outline);
  const names = outlines.map(({ name }) => name);
  reportRepeats(names, "item name", (i) => ["items", named[i], "name"], problems);
  const namesKnown = listed.length > 0 && outlines.length === listed.length;
  const context = {
    outlines,
    items: namesKnown && items.length === listed.length ? items : undefined,
    problems,
    budget,
  };
  const utility =
    typeof fields.utility === "function"
      ? readFunction(fields.utility as UtilityFunction, items, problems, budget)
      : readUtility(fields.utility, context, namesKnown);
  problems.throwIfAny();
  return {
    name: fields.name?.toString(),
    description: fields.description?.toString(),
    items,
    utility: utility as UtilitySpec,
  };
}
