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
import { type Trial, testerOf } from "../trial.js";
import { isSatisfied, SMALL_FIRST, schedule } from "./schedule.js";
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

/** The most items that are tried unasked. */
const MOST_ITEMS = 7;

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
  const { W } = countAssignments(items);
  const slowness = isSlow(question) || solvesLps(question) ? (Number(W) / 32) ** 2 : Number(W) / 2000;
  return Math.max(100, Math.floor(MOST_TRIALS / Math.max(1, slowness)));
}

/** Climbs, with restarts, until it has a counterexample or is stopped. `space` is where the result may be shrunk. */
export async function runSearch(plan: SearchPlan, stop: Stop): Promise<{ tally: SearchTally; space: SearchSpace }> {
  const { question, own, rule } = plan;
  const { budget } = stop;
  const within = own ? plan.within : worthTrying(question, plan.within);
  const n = itemsFor(question, within);
  const space = own ? new OwnSpace(own, within.n ?? [3, SMALL], within.k ?? [2, 2]) : spaceOf(within);
  const small = own ? Number.POSITIVE_INFINITY : Math.max(SMALL, n[0]);
  const tally = new SearchTally(small, plan.maximize || isObjective(question));
  const walk = schedule(question.premises, { space, n }, tally, new Random(plan.seed, 1));
  const test = testerOf(question, { rule, budget });
  let trial: Trial | undefined;
  let nextPause = 0;
  while (tally.steps < stop.steps && budget.secondsLeft > 0 && !tally.bug && !isSatisfied(tally)) {
    const spec = walk.next(trial).value;
    trial = undefined;
    if (!own && isTooSlow(spec, question, within, tally.work)) continue;
    trial = await test(spec);
    // An instance that the clock cut short was not tried, and would not be in a replay.
    if (budget.secondsLeft <= 0) break;
    tally.add(spec, space.sizeOf(spec), trial);
    if (Date.now() < nextPause) continue;
    if (await stop.onPause?.(tally)) break;
    nextPause = Date.now() + PAUSE_MILLISECONDS;
  }
  return { tally, space };
}
