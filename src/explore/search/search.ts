import { isObjective, type Question } from "../../claim/parse.js";
import type { Budget } from "../../exact/budget.js";
import { countAssignments } from "../../model/assignment.js";
import { refuse } from "../../model/errors.js";
import { brokenError } from "../../model/hypotheses.js";
import { buildInstance, type Spec, writeInstance } from "../../model/instance.js";
import { Random } from "../../model/random.js";
import { analyse } from "../../proof/analyse.js";
import type { UserRule } from "../../strategy/user-rule.js";
import { admit, type InstanceClass } from "../generate/class.js";
import { type OwnFamily, OwnSpace } from "../generate/own-family.js";
import { solvesLps } from "../question.js";
import { Recent, type Tester, type Trial, testerOf } from "../trial.js";
import type { SearchSteps } from "./climb.js";
import { climbsFrom } from "./from.js";
import { growingClimbs, growthSpace } from "./growth.js";
import { relativeClimbs, relativeMargin } from "./relative.js";
import { isSatisfied, SMALL_ONLY, schedule } from "./schedule.js";
import { isSlow, isTooSlow, itemsFor, worthTrying } from "./sizes.js";
import { type SearchSpace, SMALL, spaceOf } from "./space.js";
import { SearchTally } from "./tally.js";

/** Everything that a search's result depends on, but for when it stops. */
export interface SearchPlan {
  readonly question: Question;
  readonly within: InstanceClass;
  readonly own?: OwnFamily;
  readonly rule?: UserRule;
  readonly seed: number;
  /** Go on after the first hit, to the worst violation. */
  readonly maximize: boolean;
  /** False leaves what is found as it is. */
  readonly shrink: boolean;
  /** The instance from which the climbs start, and the words of a command that name it, if there are any. */
  readonly from?: { readonly spec: Spec; readonly words?: readonly string[] };
}

export interface Stop {
  /** The most instances to try. */
  readonly steps: number;
  readonly budget: Budget;
  /** Called between steps, every `PAUSE_MILLISECONDS`; the search stops if it answers true. */
  readonly onPause?: (tally: SearchTally) => Promise<boolean>;
}

const PAUSE_MILLISECONDS = 50;

/** The most items, and the most partial assignments, that the growing climbs try unasked. */
const MOST_GROWN = 12;
const MOST_ASSIGNMENTS = 30_000;

/** The growing climbs, if the class has instances for them. Only a question that is quick to answer gets more items. */
function growthFor(plan: SearchPlan, within: InstanceClass, tally: SearchTally): SearchSteps<never> | undefined {
  const { question, own, seed } = plan;
  if (own || (within.families && !within.families.includes("coverage"))) return undefined;
  const n = itemsFor(question, within);
  const mayGrow = !within.n && !isSlow(question) && !solvesLps(question);
  const fits = ({ items }: Spec): boolean => !mayGrow || countAssignments(items).partial <= MOST_ASSIGNMENTS;
  const space = growthSpace({ ...within, n: mayGrow ? [1, MOST_GROWN] : n }, fits);
  return growingClimbs(question.premises, { space, n }, tally, new Random(seed, 2));
}

/** How many of the latest instances the general climbs remember, and how many of those give their step to the growing climbs. */
const REMEMBERED = 200;
const FOR_GROWTH = 100;

/** An instance, and the answer on it. */
type Tried = [Spec, Trial | undefined];

/** Some climbs, as a function that tries their next instance. */
function stepperOf(climbs: SearchSteps<never>, isWorthIt: (spec: Spec) => boolean, test: Tester): () => Promise<Tried> {
  let trial: Trial | undefined;
  return async () => {
    const spec = nextWorthTrying(climbs, trial, isWorthIt);
    trial = await test(spec);
    return [spec, trial];
  };
}

/** A function that says whether it was lately given the same instance. */
function repeatFinder(): (spec: Spec) => boolean {
  const seen = new Recent<true>(REMEMBERED);
  return (spec) => {
    const key = JSON.stringify(writeInstance(spec));
    const isRepeated = seen.has(key);
    seen.set(key, true);
    return isRepeated;
  };
}

/**
 * The steps of a search that starts from random instances.
 *
 * The general climbs often propose an instance that they have just tried. Its answer is then reused, and the step goes to
 * the growing climbs or to those on the relative margin, which also get the steps at which the growing climbs repeat
 * themselves. None of them sees what a later kind finds. So each meets the same
 * instances at the same steps as in the release that introduced it, and a released replay command keeps its counterexample.
 */
function freshStepper(
  plan: SearchPlan,
  { within, space }: { readonly within: InstanceClass; readonly space: SearchSpace },
  { small, maximize }: SearchTally,
  test: Tester,
): () => Promise<Tried> {
  const { question, own, seed } = plan;
  const [generalTally, growthTally] = [new SearchTally(small, maximize), new SearchTally(small, maximize)];
  const n = itemsFor(question, within);
  const isWorthIt = (spec: Spec): boolean => own !== undefined || !isTooSlow(spec, question, within, generalTally.work);
  const general = schedule(question.premises, { space, n }, generalTally, new Random(seed, 1));
  const growth = growthFor(plan, within, growthTally);
  const growthStep = growth && stepperOf(growth, isWorthIt, test);
  const relativeStep =
    !own &&
    !isObjective(question) &&
    stepperOf(relativeClimbs(question, within, n, new Random(seed, 3)), isWorthIt, test);
  const [answers, lately] = [new Recent<Trial | undefined>(REMEMBERED), new Recent<true>(FOR_GROWTH)];
  const isGrownAgain = repeatFinder();
  let trial: Trial | undefined;
  return async () => {
    const spec = nextWorthTrying(general, trial, isWorthIt);
    const key = JSON.stringify(writeInstance(spec));
    const isRepeated = !own && answers.has(key);
    const growing = growthStep && growthTally.work >= SMALL_ONLY && !growthTally.largeCounterexample;
    const isForGrowth = growing && lately.has(key);
    if (growing) lately.set(key, true);
    trial = isRepeated ? answers.get(key) : await test(spec);
    answers.set(key, trial);
    generalTally.add(spec, space.sizeOf(spec), trial);
    const step: Tried = isForGrowth ? await growthStep() : [spec, trial];
    growthTally.add(step[0], space.sizeOf(step[0]), step[1]);
    const isSpare = isForGrowth ? isGrownAgain(step[0]) : isRepeated;
    return isSpare && relativeStep ? relativeStep() : step;
  };
}

/** Tells some climbs the answer on their last instance, and gives the next one that is worth trying. */
function nextWorthTrying(
  climbs: SearchSteps<never>,
  last: Trial | undefined,
  isWorthIt: (spec: Spec) => boolean,
): Spec {
  let spec = climbs.next(last).value;
  while (!isWorthIt(spec)) spec = climbs.next(undefined).value;
  return spec;
}

/** The user's instance as a member of the class. Throws `InputError` if it cannot be one, or breaks a hypothesis. */
async function startingPoint(spec: Spec, within: InstanceClass, budget: Budget): Promise<Spec> {
  const member = admit({ items: spec.items, utility: spec.utility }, within);
  const itemsOf = (one: Spec): string => JSON.stringify(writeInstance(one).items);
  if (!member || itemsOf(member) !== itemsOf(spec))
    refuse(
      "--from",
      "the instance is not in the class that --family, --n, --k, --costs and --p give; drop those that it does not meet",
    );
  const { broken } = await analyse(buildInstance(member), {
    lp: "needed",
    audit: "needed",
    enumerate: "needed",
    budget,
  });
  if (broken.length > 0) throw brokenError(broken);
  return member;
}

/** Keeps the instance that comes nearest to breaking a claim, among those that are not trivial. */
function noteClosest(tally: SearchTally, question: Question, trial: Trial | undefined): void {
  if (isObjective(question) || trial?.status !== "holds" || !Number.isFinite(trial.margin)) return;
  const margin = relativeMargin(question, trial, 2);
  if (margin < (tally.closest?.margin ?? Number.POSITIVE_INFINITY)) tally.closest = { trial, margin };
}

/** Climbs, with restarts, until it has a counterexample or is stopped. `space` is where the result may be shrunk. */
export async function runSearch(plan: SearchPlan, stop: Stop): Promise<{ tally: SearchTally; space: SearchSpace }> {
  const { question, own, rule, seed } = plan;
  const { budget } = stop;
  const isGiven = own !== undefined || plan.from !== undefined;
  const within = isGiven ? plan.within : worthTrying(question, plan.within);
  const space = own ? new OwnSpace(own, within.n ?? [3, SMALL], within.k ?? [2, 2]) : spaceOf(within);
  const small = isGiven ? Number.POSITIVE_INFINITY : Math.max(SMALL, itemsFor(question, within)[0]);
  const tally = new SearchTally(small, plan.maximize || isObjective(question));
  const test = testerOf(question, { rule, budget });
  const from = plan.from && (await startingPoint(plan.from.spec, within, budget));
  const step = from
    ? stepperOf(climbsFrom(from, question, within, tally, new Random(seed, 1)), () => true, test)
    : freshStepper(plan, { within, space }, tally, test);
  let nextPause = 0;
  while (tally.steps < stop.steps && budget.secondsLeft > 0 && !tally.bug && !isSatisfied(tally)) {
    const [spec, trial] = await step();
    // An instance that the clock cut short was not tried, and would not be in a replay.
    if (budget.secondsLeft <= 0) break;
    tally.add(spec, space.sizeOf(spec), trial);
    noteClosest(tally, question, trial);
    if (Date.now() < nextPause) continue;
    if (await stop.onPause?.(tally)) break;
    nextPause = Date.now() + PAUSE_MILLISECONDS;
  }
  return { tally, space };
}
