import type { Comparison } from "../../claim/parse.js";
import type { Random } from "../../model/random.js";
import { type IntegerRange, span } from "../readers.js";
import { beats, failing, type Trial } from "../trial.js";
import { type ClimbContext, climb, type SearchSteps } from "./climb.js";
import { climbIntoPremises } from "./premises.js";
import type { SearchSpace } from "./space.js";
import type { SearchTally } from "./tally.js";

// When a search starts afresh, from where, and on how many items.

/** Random instances from which a climb takes the best to start on. */
const SAMPLES = 20;
/** Work up to which all climbs are small, and up to which four fifths of the work is. */
export const SMALL_ONLY = 8000;
export const SMALL_FIRST = 60_000;

/** Whether the search has the counterexample that it wants. */
export const isSatisfied = ({ incumbent, largeCounterexample, work, maximize }: SearchTally): boolean =>
  !maximize && (failing(incumbent) || (largeCounterexample !== undefined && work >= SMALL_FIRST));

/** The sizes from which the next climb takes its most items. */
function sizes({ small, largeCounterexample, work, largeWork }: SearchTally, [fewest, most]: IntegerRange): number[] {
  const within = (n: number): number => Math.min(Math.max(n, fewest), most);
  const large = span([within(small + 1), most]);
  if (work >= SMALL_FIRST) return [within(small), within(small), ...large];
  const largeTurn = !largeCounterexample && work >= SMALL_ONLY && 5 * largeWork < work - SMALL_ONLY;
  return largeTurn ? large : [small - 1, small, small].map(within);
}

/** Every so often a climb goes on from the best instance so far. */
function resumed({ incumbent, maximize, small }: SearchTally, turn: number, mostItems: number): Trial | undefined {
  if (!incumbent || turn % (maximize ? 3 : 8) !== 0) return undefined;
  return maximize || incumbent.analysis.instance.items.length <= Math.max(small, mostItems) ? incumbent : undefined;
}

/** The best of a few random instances, taken into the premises. */
export function* freshStart(premises: readonly Comparison[], context: ClimbContext): SearchSteps<Trial | undefined> {
  const samples = context.space.samples(context.random, context.mostItems);
  // Taking the best would always start inside the premises, on whatever meets them most easily.
  const count = premises.length > 0 ? context.random.pick([1, SAMPLES]) : SAMPLES;
  let chosen: Trial | undefined;
  for (let sample = 0; sample < count; sample++) {
    const trial = yield samples.next().value;
    if (trial && beats(trial, chosen)) chosen = trial;
  }
  return !chosen || chosen.premisesMet ? chosen : yield* climbIntoPremises(chosen, premises, context);
}

/** Climb after climb, without end, on `n` items. It reads the tally, which its caller keeps. */
export function* schedule(
  premises: readonly Comparison[],
  { space, n }: { readonly space: SearchSpace; readonly n: IntegerRange },
  tally: SearchTally,
  random: Random,
): SearchSteps<never> {
  for (let turn = 1; ; turn++) {
    const mostItems = random.pick(sizes(tally, n));
    const abandoned = (): boolean => tally.largeCounterexample !== undefined && mostItems > tally.small;
    const context = { space, random, mostItems, abandoned };
    const start = resumed(tally, turn, mostItems) ?? (yield* freshStart(premises, context));
    yield* climb(start, context);
  }
}
