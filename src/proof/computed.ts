import { type Bounds, VALUE_NAMES, type ValueName, type Values } from "../claim/values.js";
import type { Rational } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";
import type { Facts, ValueResult } from "./fact.js";
import { hypotheses } from "./facts/hypotheses.js";
import { VALUE_SOURCES } from "./facts/index.js";
import type { PlaceTables } from "./places/table.js";

/** All that has been computed about an instance. Statements are judged on this alone. */
export interface Computed {
  readonly instance: Instance;
  readonly facts: Facts;
  readonly values: Values;
  readonly bounds: Bounds;
  /** Why each absent value is absent. */
  readonly missing: Partial<Record<ValueName, string>>;
  readonly tables: PlaceTables;
}

/** Bounds on a value that is out of reach, from the values that are known. If the bounds meet, they give the value. */
function enclosed(name: ValueName, reason: string, facts: Facts, exact: Values): ValueResult<Rational> {
  const valid = facts.known(hypotheses)?.broken.length === 0;
  const bounds = valid ? VALUE_SOURCES[name].enclose?.(facts, exact) : undefined;
  if (bounds === undefined) return { kind: "outOfReach", reason };
  if (bounds?.hi.lt(bounds.lo)) return { kind: "outOfReach", reason: "its bounds contradict each other" };
  if (bounds === null) return { kind: "undefined" };
  return bounds.lo.eq(bounds.hi) ? { kind: "known", value: bounds.lo } : { kind: "enclosed", bounds, reason };
}

function record({ values, bounds, missing }: Computed, name: ValueName, outcome: ValueResult<Rational>): void {
  if (outcome.kind === "known") values[name] = outcome.value;
  else if (outcome.kind === "undefined") values[name] = null;
  else missing[name] = outcome.reason;
  if (outcome.kind === "enclosed") bounds[name] = outcome.bounds;
}

/** Reads every value from the facts that have been computed. */
export function readValues(facts: Facts, tables: PlaceTables = new Map()): Computed {
  const known: Computed = { instance: facts.input.instance, facts, values: {}, bounds: {}, missing: {}, tables };
  const open: [ValueName, reason: string][] = [];
  for (const name of VALUE_NAMES) {
    const outcome = VALUE_SOURCES[name].read(facts);
    if (outcome.kind === "outOfReach" && VALUE_SOURCES[name].enclose) open.push([name, outcome.reason]);
    else record(known, name, outcome);
  }
  for (const [name, reason] of open) record(known, name, enclosed(name, reason, facts, known.values));
  return known;
}
