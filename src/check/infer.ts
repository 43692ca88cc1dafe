import { type Decision, decideClaim, isExact } from "../claim/decide.js";
import { decideEverywhere } from "../claim/every.js";
import type { Claim } from "../claim/parse.js";
import { isBuiltIn } from "../claim/presets.js";
import type { Bounds, ValueName, Values } from "../claim/values.js";
import type { Enclosure } from "../exact/log.js";
import { ZERO } from "../exact/rational.js";
import type { Instance } from "../model/instance.js";
import { encloseConstants, encloseOptimum, raiseToMultipleOfCosts, type Witnessed } from "./bounds.js";
import { reject } from "./entries.js";
import { BOUNDED, type BoundsJson } from "./format.js";
import type { PlacesOf } from "./places.js";

export type { Witnessed };

/** What the witnesses show together. A value is in `bounds` only if it is not in `values`. */
export interface Established {
  readonly values: Values;
  readonly bounds: Bounds;
  readonly atLeast: Witnessed["atLeast"];
}

/** Encloses each value that has no witness of its own. Bounds that meet give the value, and null bounds say it has none. */
export function infer(instance: Instance, witnessed: Witnessed, { roundsUp } = { roundsUp: true }): Established {
  const { values: shown, atLeast, integerValue } = witnessed;
  const { lo, hi } = encloseOptimum(instance, witnessed);
  const enclosures: Partial<Record<ValueName, Enclosure | null>> = {
    ...encloseConstants(instance, witnessed),
    optimalCost: { lo: roundsUp ? raiseToMultipleOfCosts(instance, lo) : lo, hi },
    ...(integerValue && { ipI: { lo: shown.lpI ?? ZERO, hi: integerValue } }),
  };
  const values: Values = { ...shown };
  const bounds: Bounds = {};
  for (const [name, enclosure] of Object.entries(enclosures) as [ValueName, Enclosure | null][]) {
    if (values[name] !== undefined) continue;
    // Both sides have been established, so only a mistake in the checker could cross them.
    if (enclosure?.hi.lt(enclosure.lo)) reject(`values.${name}`, "its lower bound is above its upper bound");
    if (enclosure && !isExact(enclosure)) bounds[name] = enclosure;
    else values[name] = enclosure?.lo ?? null;
  }
  return { values, bounds, atLeast };
}

/** The values as a certificate states them: `minGain` only where it was asked for, as in `verify`. */
export const statedValues = (established: Established, witnessed: Witnessed): Values => ({
  ...established.values,
  minGain: witnessed.values.minGain,
});

/** The bounds as a certificate states them. */
export function writeBounds({ bounds }: Established): BoundsJson {
  const write = (between?: Enclosure) => (between ? { lower: `${between.lo}`, upper: `${between.hi}` } : null);
  return Object.fromEntries(BOUNDED.map((name) => [name, write(bounds[name])])) as BoundsJson;
}

/** Decides a claim from what is established. The paper's own statements are decided with no limit on precision. */
export function decideEstablished(claim: Claim, { values, bounds, atLeast }: Established, places: PlacesOf): Decision {
  if (claim.every) return decideEverywhere(claim, places(claim.every), values, bounds);
  if (!isBuiltIn(claim.text)) return decideClaim(claim, values, bounds);
  if (claim.text === "lemma3" || claim.text === "lemma4") {
    // The bounds of these lemmas grow with the constant, so holding for a lower bound on it is enough.
    const decision = decideClaim(claim, { ...atLeast, ...values }, {}, Number.POSITIVE_INFINITY);
    if (decision.status === "holds") return decision;
  }
  return decideClaim(claim, values, bounds, Number.POSITIVE_INFINITY);
}
