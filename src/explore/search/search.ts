import { decidePremises } from "../../claim/decide.js";
import type { Question } from "../../claim/parse.js";
import { ignoresCosts, isObjective } from "../../claim/parse.js";
import { VALUES } from "../../claim/values.js";
import type { Budget } from "../../exact/budget.js";
import { Rational } from "../../exact/rational.js";
import { countAssignments } from "../../model/assignment.js";
import type { Spec } from "../../model/instance.js";
import { Random } from "../../model/random.js";
import type { UserRule } from "../../strategy/user-rule.js";
import type { InstanceClass } from "../generate/class.js";
import { whyNoInstance } from "../generate/generate.js";
import { type OwnFamily, OwnSpace } from "../generate/own-family.js";
import { solvesLps } from "../question.js";
import { type IntegerRange, span } from "../readers.js";
import { MOST_TRIALS } from "../shrink/shrink.js";
import { remembering, type Tester, type Trial, testerOf } from "../trial.js";
import type { SearchSteps } from "./climb.js";
import { growingClimbs, growthSpace } from "./growth.js";
import { isSatisfied, SMALL_FIRST, SMALL_ONLY, schedule } from "./schedule.js";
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
}

export interface Stop {
  /** The most instances to try. */
  readonly steps: number;
  readonly budget: Budget;
  /** Called between steps, every `PAUSE_MILLISECONDS`; the search stops if it answers true. */
  readonly onPause?: (tally: SearchTally) => Promise<boolean>;
}

const PAUSE_MILLISECONDS = 50;

/** The most items that the general climbs try unasked. */
const MOST_ITEMS = 7;
/** The most items, and the most partial assignments, that the growing climbs try unasked. */
const MOST_GROWN = 12;
const MOST_ASSIGNMENTS = 30_000;

/** Unless `--n` says otherwise, a slow value is tried only on instances whose LPI has at most this many variables. */
const SLOW_SIZE = 108;
/** While the search keeps to small instances, the most variables of an LP that it solves unasked. */
const QUICK_LP = 64;

/** The sizes that the premises about n alone, or k alone, leave; nothing if they leave all the usual ones, or none. */
function sizesLeft(
  { premises }: Question,
  name: "n" | "k",
  usual: IntegerRange,
  possible: IntegerRange,
): IntegerRange | undefined {
  const about = premises.filter(({ needs }) => needs.length === 1 && needs[0] === name);
  const left = (range: IntegerRange): number[] =>
    span(range).filter((size) => decidePremises(about, { [name]: Rational.of(size) }).premisesMet);
  if (left(usual).length === span(usual).length) return undefined;
  const sizes = left(usual).length > 0 ? left(usual) : left(possible).slice(0, 1);
  return sizes.length > 0 ? [sizes[0], sizes[sizes.length - 1]] : undefined;
}

/** The class without the instances that it would be a waste to try. */
function worthTrying(question: Question, within: InstanceClass): InstanceClass {
  const n = within.n ?? sizesLeft(question, "n", [2, itemsFor(question, within)[1]], [1, 14]);
  const k = within.k ?? sizesLeft(question, "k", [1, 4], [1, 10]);
  const possible = within.families?.some((family) => !whyNoInstance(family, n?.[0] ?? 1, k?.[0] ?? 2)) ?? true;
  const narrowed = possible ? { ...within, n, k } : within;
  // A bare claim about the constants keeps its moves on costs, so that its released replay commands give what they gave.
  const bare = !isObjective(question) && question.premises.length === 0 && Object.values(within).every((x) => !x);
  const replayed = bare && !question.needs.some((name) => name === "worstRatio" || name === "minGain");
  return ignoresCosts(question) && !replayed ? { ...narrowed, costs: "unit" } : narrowed;
}

const isSlow = ({ needs }: Question): boolean => needs.some((name) => VALUES[name].slow);

/** The numbers of items to try. */
function itemsFor(question: Question, { n, k = [1, 1] }: InstanceClass): IntegerRange {
  if (n) return n;
  if (!isSlow(question)) return [1, MOST_ITEMS];
  return [1, span([1, SMALL + 1]).filter((items) => items * k[0] ** (items - 1) <= SLOW_SIZE).length];
}

/** Whether an instance would take too long, at a size that nobody asked for. */
function isTooSlow({ items }: Spec, question: Question, { n, k, families }: InstanceClass, work: number): boolean {
  if (isSlow(question)) return !n && countAssignments(items).W > SLOW_SIZE;
  const early = !n && !k && !families && work < SMALL_FIRST;
  return early && solvesLps(question) && countAssignments(items).W > QUICK_LP;
}

/** Shrinking gets fewer trials where each is slow, so that it ends by its count, and so the same way every time. */
export function trialsFor(question: Question, { items }: Spec): number {
  const { W, partial } = countAssignments(items);
  const slowness =
    isSlow(question) || solvesLps(question)
      ? (Number(W) / 32) ** 2
      : Math.max(Number(W) / 2000, Number(partial) / 8000);
  return Math.max(100, Math.floor(MOST_TRIALS / Math.max(1, slowness)));
}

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

/**
 * The instance and the answer at each step of a search, without end.
 *
 * About one instance in ten that the general climbs propose has just been tried. Once the small instances have had their
 * turn, that answer is reused and the step goes to the growing climbs. The general climbs keep a tally of their own, so
 * they meet the same instances at the same steps either way, and a released replay command keeps its counterexample.
 */
async function* searchSteps(
  plan: SearchPlan,
  { within, space }: { readonly within: InstanceClass; readonly space: SearchSpace },
  tally: SearchTally,
  test: Tester,
): AsyncGenerator<[Spec, Trial | undefined], never> {
  const { question, own, seed } = plan;
  const generalTally = new SearchTally(tally.small, tally.maximize);
  const n = itemsFor(question, within);
  const general = schedule(question.premises, { space, n }, generalTally, new Random(seed, 1));
  const growth = growthFor(plan, within, tally);
  const isWorthIt = (spec: Spec): boolean => own !== undefined || !isTooSlow(spec, question, within, generalTally.work);
  const testOnce = remembering(test);
  let trial: Trial | undefined;
  let grownTrial: Trial | undefined;
  for (;;) {
    const spec = nextWorthTrying(general, trial, isWorthIt);
    const growing = growth && tally.work >= SMALL_ONLY && !tally.largeCounterexample;
    const answer = growing ? await testOnce(spec) : { trial: await test(spec), repeated: false };
    trial = answer.trial;
    generalTally.add(spec, space.sizeOf(spec), trial);
    if (growing && answer.repeated) {
      const grown = nextWorthTrying(growth, grownTrial, isWorthIt);
      grownTrial = await test(grown);
      yield [grown, grownTrial];
    } else yield [spec, trial];
  }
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

/** Climbs, with restarts, until it has a counterexample or is stopped. `space` is where the result may be shrunk. */
export async function runSearch(plan: SearchPlan, stop: Stop): Promise<{ tally: SearchTally; space: SearchSpace }> {
  const { question, own, rule } = plan;
  const { budget } = stop;
  const within = own ? plan.within : worthTrying(question, plan.within);
  const space = own ? new OwnSpace(own, within.n ?? [3, SMALL], within.k ?? [2, 2]) : spaceOf(within);
  const small = own ? Number.POSITIVE_INFINITY : Math.max(SMALL, itemsFor(question, within)[0]);
  const tally = new SearchTally(small, plan.maximize || isObjective(question));
  const steps = searchSteps(plan, { within, space }, tally, testerOf(question, { rule, budget }));
  let nextPause = 0;
  while (tally.steps < stop.steps && budget.secondsLeft > 0 && !tally.bug && !isSatisfied(tally)) {
    const [spec, trial] = (await steps.next()).value;
    // An instance that the clock cut short was not tried, and would not be in a replay.
    if (budget.secondsLeft <= 0) break;
    tally.add(spec, space.sizeOf(spec), trial);
    if (Date.now() < nextPause) continue;
    if (await stop.onPause?.(tally)) break;
    nextPause = Date.now() + PAUSE_MILLISECONDS;
  }
  return { tally, space };
}
