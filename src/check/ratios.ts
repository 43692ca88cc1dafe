// R₁ and R_E past enumeration, for coverage with no cap that binds. An item's gain is positive while one of its elements is
// open, and only falls as more is seen. So its least positive gain is met where one element is kept open, and each
// neighbour (an item that shares an element with it) is seen if it has a state that does not cover that element.

import { type Budget, OutOfReach } from "../exact/budget.js";
import type { Enclosure } from "../exact/log.js";
import { max, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import { UNKNOWN } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import { LIMITS, tooMany } from "../model/limits.js";
import type { SeparateElements } from "./elements.js";
import { objectWithKeys, positiveFraction, possibleAssignment, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { GainsMet } from "./gains.js";

const NAMES = ["R1", "RE"] as const;

type RatioName = (typeof NAMES)[number];

/** Some items, each with the state in which it is seen. */
type Situation = readonly (readonly [item: number, state: number])[];

/** Bounds on item j's two ratios. A positive gain is at least what one open element is sure to add. */
function roughBounds(j: number, at: UtilityEvaluator, elements: SeparateElements): Record<RatioName, Rational> {
  const { weights, candidates, covers, coverable, attainable } = elements;
  const { p, states } = at.instance.items[j];
  const sureGain = (e: number, state: number): Rational => {
    if (attainable) return weights[e].div(Rational.of(candidates[e].length));
    return covers[j][state].includes(e) ? weights[e] : ZERO;
  };
  const ratio = (first: Rational, gainOf: (e: number) => Rational): Rational =>
    coverable[j].map(gainOf).reduce((most, gain) => (gain.sign > 0 ? max(most, first.div(gain)) : most), ONE);
  const first = at.scaledGains(j);
  return {
    R1: states.map((state, i) => ratio(at.unscaled(first[i]), (e) => sureGain(e, state))).reduce(max),
    RE: ratio(at.expectedGain(j, first), (e) => sum(states.map((state) => p[state].mul(sureGain(e, state))))),
  };
}

/** The ways to see item j's neighbours and keep an element open: one for each set of j's elements that they can cover. */
function situations(
  j: number,
  open: number,
  { items }: Instance,
  { covers, coverable, candidates }: SeparateElements,
): Situation[] {
  const bits = new Map(coverable[j].map((e, i) => [e, 1n << BigInt(i)]));
  let found = new Map<bigint, Situation>([[0n, []]]);
  for (const item of new Set(coverable[j].flatMap((e) => candidates[e]))) {
    const states = items[item].states.filter((state) => !covers[item][state].includes(open));
    if (item === j || states.length === 0) continue;
    const masks = states.map((state) => covers[item][state].reduce((mask, e) => mask | (bits.get(e) ?? 0n), 0n));
    const next = new Map<bigint, Situation>();
    for (const [i, mask] of masks.entries()) {
      // A state that covers less than another one leaves j no smaller a gain.
      if (masks.some((other) => other !== mask && (other | mask) === other)) continue;
      for (const [covered, seen] of found) next.set(covered | mask, [...seen, [item, states[i]]]);
    }
    if (next.size > LIMITS.neighbours)
      throw new OutOfReach(`an item's neighbours leave ${tooMany(next.size, "situations", LIMITS.neighbours)}`);
    found = next;
  }
  return [...found.values()];
}

/** Takes in item j's gains at ⋆ and in a situation. */
function meetIn(situation: Situation, j: number, at: UtilityEvaluator, met: GainsMet): void {
  met.meet(j, at.scaledGains(j));
  for (const [item, state] of situation) at.see(item, state);
  met.meet(j, at.scaledGains(j));
  for (const [item] of situation.toReversed()) at.forget(item);
}

function readRatio(entry: string, data: unknown, at: UtilityEvaluator, met: GainsMet): Enclosure {
  const stated = objectWithKeys(entry, data, ["lower", "upper", "item", "at"]);
  if (stated.item !== null || stated.at !== null) {
    const b = possibleAssignment(at.instance, `${entry}.at`, stated.at);
    const seen = [...b.entries()].filter(([, state]) => state !== UNKNOWN);
    meetIn(seen, at.itemNamed(`${entry}.item`, stated.item), at, met);
  }
  return { lo: positiveFraction(`${entry}.lower`, stated.lower), hi: positiveFraction(`${entry}.upper`, stated.upper) };
}

/** The stated bounds on R₁ and R_E. The lower ones are met at their witnesses, and no item's ratio is above the upper ones. */
export function checkRatios(
  data: unknown,
  at: UtilityEvaluator,
  elements: SeparateElements,
  budget: Budget,
): Record<RatioName, Enclosure> {
  const stated = objectWithKeys("ratios", data, NAMES);
  const met = new GainsMet(at.instance);
  const bounds = { R1: readRatio("ratios.R1", stated.R1, at, met), RE: readRatio("ratios.RE", stated.RE, at, met) };
  for (const j of at.everyItem) {
    budget.tick("R₁ and R_E");
    const rough = roughBounds(j, at, elements);
    if (NAMES.every((name) => rough[name].le(bounds[name].hi))) continue;
    for (const open of elements.coverable[j]) {
      for (const situation of situations(j, open, at.instance, elements)) meetIn(situation, j, at, met);
    }
  }
  const found = met.ratios();
  for (const name of NAMES) {
    if (found[name].lt(bounds[name].lo)) reject(`ratios.${name}.lower`, `the gains met show only ${found[name]}`);
    if (bounds[name].hi.lt(found[name])) reject(`ratios.${name}.upper`, `an item has the ratio ${found[name]}`);
  }
  return bounds;
}
