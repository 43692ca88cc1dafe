// Most bounds hold with equality on trivial instances, such as those where greedy is optimal and R_E is 1. The least margin
// is there, so a climb on the margin ends there too. These climbs divide the margin by how far the instance is from trivial.
import type { Claim } from "../../claim/parse.js";
import type { Name, NamedValues } from "../../claim/places.js";
import type { Random } from "../../model/random.js";
import type { InstanceClass } from "../generate/class.js";
import type { IntegerRange } from "../readers.js";
import { failing, type Trial } from "../trial.js";
import { type ClimbContext, climb, type SearchSteps } from "./climb.js";
import { freshStart } from "./schedule.js";
import { smallSpace } from "./small-space.js";

/** Values that are 1 on a trivial instance. */
const RATIOS: readonly Name[] = ["R1", "RE", "maxLoad", "worstRatio", "alpha", "ruleLoad", "itemR1", "itemRE", "load"];

/** Groups of values that are equal to each other on a trivial instance. */
const ALIKE: readonly (readonly Name[])[] = [
  [
    ...(["greedyCost", "qY", "optimalCost", "lpI", "lpII", "ipI", "offlineCost", "nonAdaptiveCost"] as const),
    ...(["dualGreedyCost", "dualGreedyBound", "ruleCost", "ruleBound"] as const),
    ...(["greedyRest", "optimalRest", "paid", "qx", "offline"] as const),
  ],
  ["firstGain", "lastGain"],
];

/** From 0 to 1: how far the values named are from those of a trivial instance. It is 1 if they cannot tell. */
function distanceFromTrivial(names: readonly Name[], values: NamedValues): number {
  const known = (group: readonly Name[]): number[] =>
    names.flatMap((name) => (group.includes(name) ? (values[name]?.toNumber() ?? []) : []));
  const ratios = known(RATIOS).map((x) => [1, Math.max(1, x)]);
  const groups = [...ratios, ...ALIKE.map(known).filter((numbers) => numbers.length > 1)];
  const spreads = groups.map((numbers) => 1 - Math.min(...numbers) / Math.max(...numbers) || 0);
  return spreads.length > 0 ? Math.max(...spreads) : 1;
}

/** The margin of a claim that holds, over that distance to some power. It is +∞ on a trivial instance. */
export function relativeMargin({ text, comparison }: Claim, { analysis, margin }: Trial, power: number): number {
  const cases = analysis.findings.get(text)?.places ?? [{ values: analysis.values, margin }];
  let least = Number.POSITIVE_INFINITY;
  for (const one of cases) {
    const distance = distanceFromTrivial(comparison?.needs ?? [], one.values);
    if (distance > 0) least = Math.min(least, Math.abs(one.margin) / distance ** power);
  }
  return Number.isNaN(least) ? Number.POSITIVE_INFINITY : least;
}

/** The margin that a climb is given for a trivial instance. Every other is below it. */
const TRIVIAL = 0.9;

/** The same steps, but each trial on which the claim holds comes back with a margin that rises with its relative margin. */
function* onRelativeMargin(steps: SearchSteps<unknown>, claim: Claim, power: number): SearchSteps {
  let step = steps.next();
  while (!step.done) {
    const trial = yield step.value;
    const keepsMargin = !trial || failing(trial) || !Number.isFinite(trial.margin);
    step = steps.next(
      keepsMargin ? trial : { ...trial, margin: TRIVIAL / (1 + 1 / relativeMargin(claim, trial, power)) },
    );
  }
}

/** Values that tend to be great at the costs where greedy does its worst. */
const OF_GREEDY: readonly Name[] = ["greedyCost", "qY", "maxLoad", "load", "greedyRest", "paid"];

/** Steps without progress after which one of these climbs is given up. */
const PATIENCE = 25;

/**
 * One climb on the relative margin, from where `start` leads. With the power 1 it finds a bound whose slope is too small near
 * the trivial instances, and with the power 2 one whose curvature is.
 */
export function relativeClimb(
  claim: Claim,
  within: InstanceClass,
  { random, mostItems }: Pick<ClimbContext, "random" | "mostItems">,
  start: (context: ClimbContext) => SearchSteps<Trial | undefined>,
): SearchSteps {
  const isAboutGreedy = !within.costs && OF_GREEDY.some((name) => claim.comparison?.needs.includes(name));
  const space = smallSpace(within, isAboutGreedy && random.percent(85));
  const context = { space, random, mostItems, abandoned: () => false };
  function* steps(): SearchSteps<unknown> {
    return yield* climb(yield* start(context), context, PATIENCE);
  }
  return onRelativeMargin(steps(), claim, random.pick([1, 2]));
}

/** Climb after climb on the relative margin, without end, on few items with few states. */
export function* relativeClimbs(
  claim: Claim,
  within: InstanceClass,
  [fewest, most]: IntegerRange,
  random: Random,
): SearchSteps<never> {
  for (;;) {
    const mostItems = Math.min(Math.max(random.pick([2, 3, 3, 3, 4]), fewest), most);
    const states = random.pick([1, 1, 2]);
    const isFree = !within.k && !within.families;
    const narrowed: InstanceClass = {
      ...within,
      families: within.families ?? ["coverage"],
      ...(isFree && { k: [1, states] }),
    };
    yield* relativeClimb(claim, narrowed, { random, mostItems }, (context) => freshStart(claim.premises, context));
  }
}
