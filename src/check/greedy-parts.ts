import { max, type Rational, ZERO } from "../exact/rational.js";
import type { RatedItem, Ties } from "./choice.js";
import { comesBefore, rateOf, rejectChoice } from "./choice.js";
import { reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { GainRanges } from "./gains.js";
import type { PartChecker } from "./parts.js";
import { readParts } from "./parts.js";
import type { CheckedRun, StateOutcome } from "./run.js";
import { runFrom, utilityGained } from "./run.js";

/** An item's expected gain at the start of a part, and the most that the part adds to the left side of any of its constraints. */
interface RemainingLeftSide {
  readonly expectedGain: Rational;
  /** The greatest Σ θ · (the drop in Δ(j) after that pick) over the paths. From the start, that is Σ y · Δ(j). */
  readonly greatestLeftSide: Rational;
}

const NOTHING_REMAINS: RemainingLeftSide = { expectedGain: ZERO, greatestLeftSide: ZERO };

/** A part of greedy's run that has been checked, with one entry of `remaining` for each of its items. */
interface CheckedPart {
  readonly items: readonly number[];
  readonly run: CheckedRun;
  readonly remaining: readonly RemainingLeftSide[];
}

/** Every path through a part gains the same. No item gains after its last part, so this is the goal hypothesis. */
function requireOneGoal(item: number, outcomes: readonly StateOutcome[], evaluator: UtilityEvaluator): void {
  const [first, ...others] = outcomes.map(({ gain, runs }) => gain.add(utilityGained(runs)));
  if (others.every((utility) => utility.eq(first))) return;
  reject(
    "instance",
    `the goal hypothesis fails: after ${evaluator}, the utility reached depends on ${evaluator.nameOf(item)}`,
  );
}

function remainingIn(parts: readonly CheckedPart[]): Map<number, RemainingLeftSide> {
  const found = new Map<number, RemainingLeftSide>();
  for (const { items, remaining } of parts) for (const [i, j] of items.entries()) found.set(j, remaining[i]);
  return found;
}

/** What remains for an item at a pick with this rate, from what remains after each of the pick's states. */
function remainingOf(
  { item, expectedGain }: RatedItem,
  rate: Rational,
  after: readonly Map<number, RemainingLeftSide>[],
): RemainingLeftSide {
  const leftSides = after.map((remaining) => {
    const next = remaining.get(item) ?? NOTHING_REMAINS;
    return next.greatestLeftSide.add(rate.mul(expectedGain.sub(next.expectedGain)));
  });
  return { expectedGain, greatestLeftSide: leftSides.reduce(max) };
}

/** Each pick must be greedy's among the items of its part. */
const greedyPart =
  (evaluator: UtilityEvaluator, ties: Ties, gainRanges: GainRanges): PartChecker<CheckedPart> =>
  ({ entry, item }, { items }) => {
    evaluator.requireFormsAgree(entry);
    const rated = items.map((j): RatedItem => {
      const scaledGains = evaluator.scaledGains(j);
      gainRanges.record(j, scaledGains);
      return {
        item: j,
        residualCost: evaluator.instance.items[j].cost,
        expectedGain: evaluator.expectedGain(j, scaledGains),
      };
    });
    const pick = rated[items.indexOf(item)];
    const better = rated.find((other) => comesBefore(other, pick, ties));
    if (better) rejectChoice(entry, "greedy", evaluator, pick, better);
    return (after) => {
      const [bought, rate] = [evaluator.instance.items[item], rateOf(pick)];
      const outcomes = evaluator.scaledGains(item).map((gain, i) => ({
        probability: bought.p[bought.states[i]],
        gain: evaluator.unscaled(gain),
        runs: after[i].map((part) => part.run),
      }));
      requireOneGoal(item, outcomes, evaluator);
      const next = after.map(remainingIn);
      return {
        items,
        run: runFrom(bought, rate, outcomes),
        remaining: rated.map((other) => remainingOf(other, rate, next)),
      };
    };
  };

/**
 * Checks greedy's run as parts, each of them once. A pick changes no gain outside its part and the rate never falls, so
 * greedy's tree is the parts' runs merged by rate.
 */
export function checkGreedyParts(data: unknown, ties: Ties, evaluator: UtilityEvaluator) {
  const gainRanges = new GainRanges(evaluator.instance);
  const start = readParts("parts", data, ["item", "after"], evaluator, greedyPart(evaluator, ties, gainRanges));
  const remaining = remainingIn(start);
  const greatestLeftSide = evaluator.everyItem.map((j) => (remaining.get(j) ?? NOTHING_REMAINS).greatestLeftSide);
  return { runs: start.map((part) => part.run), greatestLeftSide, gainRanges };
}
