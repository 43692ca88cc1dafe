import type { Place, PlaceValueName } from "../claim/places.js";
import { type Status, VALUE_NAMES, type ValuesJson, writeValues } from "../claim/values.js";
import { Rational } from "../exact/rational.js";
import { assignmentKey } from "../model/assignment.js";
import type { Attained } from "../model/constants.js";
import type { UtilityOutOfReach } from "../model/errors.js";
import type { Hypothesis, Violation } from "../model/hypotheses.js";
import { type Item, mostStates } from "../model/item.js";
import { type Analysis, firstFailure, statementsOf, type Verdict } from "../proof/analyse.js";
import { boundFromY } from "../proof/bounds.js";
import type { Finding } from "../proof/finding.js";
import type { PlaceRow } from "../proof/places/rows.js";
import { tableOf } from "../proof/places/table.js";
import { provedOptimum } from "./text/chain.js";
import { placeText } from "./text/number.js";

/** The two sides of a statement, exactly, or why it was not decided. */
export interface Detail {
  readonly reason?: string;
  readonly left?: string;
  readonly relation?: string;
  readonly right?: string;
  readonly where?: string;
}

/** Where a value is attained. `at` is a partial assignment such as `1*0`. */
export interface AttainedJson {
  readonly item?: string;
  readonly state?: number;
  readonly at?: string;
  /** For `worstRatio`: positive costs, in the items' order, that meet no tie and come within a millionth of it. */
  readonly costs?: readonly string[];
  /** For `nonAdaptiveCost`: all the items, in an order that attains it. */
  readonly order?: readonly string[];
}

export interface Witness extends Pick<AttainedJson, "item" | "state"> {
  readonly hypothesis: Hypothesis;
  readonly assignments: readonly string[];
  readonly values: readonly string[];
  readonly message: string;
}

/** One place: its `item` and its assignment `at`, where it has them, and its values. A value is null if it does not exist. */
export type PlaceJson = Pick<AttainedJson, "item" | "at"> & { readonly [Name in PlaceValueName]?: string | null };

/** What `verify --json` prints and the library's `verify` returns. `docs/commands.md` describes each key. */
export interface Result {
  readonly verdict: Verdict;
  /** The format of the file that the command read, as `--input-format` spells it. */
  readonly format?: string;
  readonly path: "definition" | "structure";
  readonly values: ValuesJson;
  readonly claims: Record<string, Status>;
  readonly details: Record<string, Detail>;
  readonly attained: Record<string, AttainedJson>;
  readonly notComputed: Record<string, string>;
  readonly atLeast?: { readonly R1: string; readonly RE: string };
  readonly guarantee?: { readonly lower: string; readonly upper: string };
  readonly lpMethod?: string;
  readonly broken?: readonly Hypothesis[];
  readonly witnesses?: readonly Witness[];
  readonly firstFailure?: string | null;
  readonly bounds: { readonly optimalCost: { readonly lower: string | null; readonly upper: string | null } };
  readonly cover?: readonly string[];
  readonly rule?: { readonly q: string; readonly maxLoad: string | null };
  /** The tables that `list` asks for. One is null if it is out of reach. */
  readonly places?: Partial<Record<Place, readonly PlaceJson[] | null>>;
  readonly warnings: readonly string[];
}

export function detailOf({ reason, evidence }: Finding): Detail {
  const shown = evidence?.();
  return {
    ...(reason && { reason }),
    ...(shown && { left: shown.left.text, relation: shown.relation, right: shown.right.text }),
    ...(shown?.where && { where: placeText(shown, String) }),
  };
}

function placeOf(items: readonly Item[], { item, state, at }: Omit<Attained, "value">): AttainedJson {
  return {
    ...(item !== undefined && { item: items[item].name }),
    ...(state !== undefined && { state }),
    ...(at && { at: assignmentKey(items, at) }),
  };
}

function attainedOf({ instance, constants, mostLoaded, worstCosts, fixedOrder }: Analysis): Result["attained"] {
  const places = { R: constants?.R, R1: constants?.R1, RE: constants?.RE, eta: constants?.eta, maxLoad: mostLoaded };
  const attained: Result["attained"] = {};
  for (const [name, found] of Object.entries(places)) if (found) attained[name] = placeOf(instance.items, found);
  if (worstCosts) attained.worstRatio = { costs: worstCosts.map(String) };
  if (fixedOrder) attained.nonAdaptiveCost = { order: fixedOrder.map((j) => instance.items[j].name) };
  return attained;
}

const witnessOf = (items: readonly Item[], violation: Violation): Witness => ({
  hypothesis: violation.hypothesis,
  ...placeOf(items, violation),
  assignments: violation.assignments.map((b) => assignmentKey(items, b)),
  values: violation.values.map(String),
  message: violation.message,
});

function writePlace(
  items: readonly Item[],
  { item, at, values }: PlaceRow,
  names: readonly PlaceValueName[],
): PlaceJson {
  const computed = names.filter((name) => values[name] !== undefined);
  return {
    ...placeOf(items, { item, at }),
    ...Object.fromEntries(computed.map((name) => [name, values[name]?.toString() ?? null])),
  };
}

/** The tables that were asked for, and why each that is not whole is not. */
function listsOf({ instance, listed, tables, missing }: Analysis): Pick<Result, "places" | "notComputed"> {
  if (listed.length === 0) return { notComputed: missing };
  const places: NonNullable<Result["places"]> = {};
  const notComputed: Result["notComputed"] = { ...missing };
  for (const wanted of listed) {
    const { rows, reason } = tableOf(tables, wanted);
    places[wanted.place] = rows?.map((row) => writePlace(instance.items, row, wanted.needs)) ?? null;
    if (reason) notComputed[`places.${wanted.place}`] = reason;
  }
  return { notComputed, places };
}

export function toResult(analysis: Analysis, warnings: readonly string[] = []): Result {
  const { instance, values, findings, atLeast, broken, lp, firstPicks, ruleRun } = analysis;
  const { items } = instance;
  const lower = broken.length === 0 ? boundFromY(values) : undefined;
  const failure = firstFailure(analysis);
  const { below, above } = provedOptimum(analysis);
  return {
    verdict: analysis.verdict,
    path: analysis.path,
    values: writeValues(values),
    claims: Object.fromEntries(Array.from(findings, ([id, finding]) => [id, finding.status])),
    details: Object.fromEntries(Array.from(findings, ([id, finding]) => [id, detailOf(finding)])),
    attained: attainedOf(analysis),
    ...listsOf(analysis),
    ...(atLeast && { atLeast: { R1: `${atLeast.R1}`, RE: `${atLeast.RE}` } }),
    ...(lower && { guarantee: { lower: `${lower}`, upper: `${values.greedyCost}` } }),
    ...(lp && { lpMethod: lp.method }),
    ...(broken.length > 0 && {
      broken: broken.map(({ hypothesis }) => hypothesis),
      witnesses: broken.map((violation) => witnessOf(items, violation)),
    }),
    ...((failure || (analysis.forced && values.Q)) && { firstFailure: failure ?? null }),
    bounds: { optimalCost: { lower: below?.toString() ?? null, upper: above?.toString() ?? null } },
    ...(firstPicks?.isCover && { cover: firstPicks.picks.map(({ item }) => items[item].name) }),
    ...(ruleRun?.gaveY && {
      rule: { q: `${ruleRun.q}`, maxLoad: ruleRun.mostLoaded.unbounded ? null : `${ruleRun.mostLoaded.load}` },
    }),
    warnings,
  };
}

/** The result when the utility could not even be set up. */
export function undecidedResult(
  { items, message: reason }: UtilityOutOfReach,
  claims: readonly string[],
  warnings: readonly string[] = [],
): Result {
  const each = <T>(keys: readonly string[], value: T): Record<string, T> =>
    Object.fromEntries(keys.map((key) => [key, value]));
  const ids = [...statementsOf({}), ...claims];
  return {
    verdict: "undecided",
    path: "structure",
    values: writeValues({ n: Rational.of(items.length), k: Rational.of(mostStates(items)) }),
    claims: each<Status>(ids, "undecided"),
    details: each(ids, { reason }),
    attained: {},
    notComputed: each(VALUE_NAMES.slice(2), reason),
    bounds: { optimalCost: { lower: null, upper: null } },
    warnings,
  };
}
