// R₁ and R_E past enumeration, for coverage with no cap that binds. An item's gain is positive while one of its elements is
// open, and only falls as more is seen. So its least positive gain is met where one element is kept open, and each
// neighbour (an item that shares an element with it) is seen if it has a state that does not cover that element.

import type { Budget } from "../exact/budget.js";
import type { Enclosure } from "../exact/log.js";
import { max, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import { UNKNOWN } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import { LIMITS } from "../model/limits.js";
import type { CoverageElements } from "./elements.js";
import { expectValue, objectWithKeys, positiveFraction, possibleAssignment, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { GainRanges } from "./gains.js";
import { stepCounter } from "./steps.js";

const NAMES = ["R1", "RE"] as const;

type RatioName = (typeof NAMES)[number];

/** An item, with the state in which it is seen. */
type Sighting = readonly [item: number, state: number];

/** Some neighbours that are seen, the last first, and the set of the item's elements that they cover, as a bit mask. */
interface SeenNeighbours {
  readonly covered: bigint;
  readonly last?: Sighting;
  readonly before?: SeenNeighbours;
}

/** A neighbour of an item: one of its states for each set of that item's elements that it can cover. */
type Neighbour = ReadonlyMap<bigint, Sighting>;

/** Bounds on item j's two ratios. A positive gain is at least what one open element is sure to add. */
function roughBounds(j: number, evaluator: UtilityEvaluator, elements: CoverageElements): Record<RatioName, Rational> {
  const { weights, candidates, covers, coverable, attainable } = elements;
  const { p, states } = evaluator.instance.items[j];
  const covered = covers[j].map((list) => new Set(list));
  const sureGain = (e: number, state: number): Rational => {
    if (attainable) return weights[e].div(Rational.of(candidates[e].length));
    return covered[state].has(e) ? weights[e] : ZERO;
  };
  const ratio = (first: Rational, gainOf: (e: number) => Rational): Rational =>
    coverable[j].map(gainOf).reduce((most, gain) => (gain.sign > 0 ? max(most, first.div(gain)) : most), ONE);
  const first = evaluator.scaledGains(j);
  return {
    R1: states.map((state, i) => ratio(evaluator.unscaled(first[i]), (e) => sureGain(e, state))).reduce(max),
    RE: ratio(evaluator.expectedGain(j, first), (e) => sum(states.map((state) => p[state].mul(sureGain(e, state))))),
  };
}

function neighboursOf(
  j: number,
  { items }: Instance,
  { covers, coverable, candidates }: CoverageElements,
): Neighbour[] {
  const bits = new Map(coverable[j].map((e, i) => [e, 1n << BigInt(i)]));
  const maskOf = (covered: readonly number[]): bigint => covered.reduce((mask, e) => mask | (bits.get(e) ?? 0n), 0n);
  const others = [...new Set(coverable[j].flatMap((e) => candidates[e]))].filter((item) => item !== j);
  return others.map((item) => new Map(items[item].states.map((state) => [maskOf(covers[item][state]), [item, state]])));
}

/** A neighbour's states that keep an element open. One that covers less than another leaves no smaller a gain, so it is dropped. */
function keepingOpen(neighbour: Neighbour, open: bigint): [mask: bigint, Sighting][] {
  const allowed = [...neighbour].filter(([mask]) => (mask & open) === 0n);
  return allowed.filter(([mask]) => !allowed.some(([other]) => other !== mask && (other | mask) === other));
}

/** The ways to see the neighbours and keep an element open: one for each set of the item's elements that they can cover. */
function waysToSee(neighbours: readonly Neighbour[], open: bigint, spend: (steps: number) => void): SeenNeighbours[] {
  const choices = neighbours.map((neighbour) => keepingOpen(neighbour, open)).filter((states) => states.length > 0);
  let found: SeenNeighbours[] = [{ covered: 0n }];
  // Those with no choice go first, since what they cover makes many of the others' choices the same.
  for (const states of choices.sort((a, b) => a.length - b.length)) {
    spend(found.length * states.length);
    const all = found.flatMap((before) =>
      states.map(([mask, last]) => ({ covered: before.covered | mask, last, before })),
    );
    // The keys are text, since a Map is slow on BigInts that differ only beyond 64 bits.
    found = [...new Map(all.map((seen) => [seen.covered.toString(32), seen])).values()];
  }
  spend(found.length * neighbours.length);
  return found;
}

function* sightingsOf(seen: SeenNeighbours): Generator<Sighting> {
  for (let rest: SeenNeighbours | undefined = seen; rest?.last; rest = rest.before) yield rest.last;
}

/** Takes in item j's gains at ⋆, and once these items are seen. */
function recordAfter(seen: readonly Sighting[], j: number, evaluator: UtilityEvaluator, ranges: GainRanges): void {
  ranges.record(j, evaluator.scaledGains(j));
  for (const [item, state] of seen) evaluator.see(item, state);
  ranges.record(j, evaluator.scaledGains(j));
  for (const [item] of seen.toReversed()) evaluator.forget(item);
}

/** The stated bounds on one ratio. The lower one must be the ratio at its witness, or 1 if it has none. */
function readRatio(name: RatioName, data: unknown, evaluator: UtilityEvaluator): Enclosure {
  const entry = `ratios.${name}`;
  const stated = objectWithKeys(entry, data, ["lower", "upper", "item", "at"]);
  const ranges = new GainRanges(evaluator.instance);
  if (stated.item !== null || stated.at !== null) {
    const b = possibleAssignment(evaluator.instance, `${entry}.at`, stated.at);
    const seen = [...b.entries()].filter(([, state]) => state !== UNKNOWN);
    recordAfter(seen, evaluator.itemNamed(`${entry}.item`, stated.item), evaluator, ranges);
  }
  const lo = ranges.ratios()[name];
  expectValue(`${entry}.lower`, stated.lower, lo);
  return { lo, hi: positiveFraction(`${entry}.upper`, stated.upper) };
}

/** The stated bounds on R₁ and R_E. The lower ones are met at their witnesses, and no item's ratio is above the upper ones. */
export function checkRatios(
  data: unknown,
  evaluator: UtilityEvaluator,
  elements: CoverageElements,
  budget: Budget,
): Record<RatioName, Enclosure> {
  const stated = objectWithKeys("ratios", data, NAMES);
  const bounds = { R1: readRatio("R1", stated.R1, evaluator), RE: readRatio("RE", stated.RE, evaluator) };
  const ranges = new GainRanges(evaluator.instance);
  const spend = stepCounter("going through the items' neighbours", LIMITS.neighbours);
  for (const j of evaluator.everyItem) {
    budget.tick("R₁ and R_E");
    const rough = roughBounds(j, evaluator, elements);
    if (NAMES.every((name) => rough[name].le(bounds[name].hi))) continue;
    const neighbours = neighboursOf(j, evaluator.instance, elements);
    for (const i of elements.coverable[j].keys()) {
      for (const found of waysToSee(neighbours, 1n << BigInt(i), spend))
        recordAfter([...sightingsOf(found)], j, evaluator, ranges);
    }
  }
  const found = ranges.ratios();
  for (const name of NAMES) {
    if (bounds[name].hi.lt(found[name])) reject(`ratios.${name}.upper`, `an item has the ratio ${found[name]}`);
  }
  return bounds;
}
