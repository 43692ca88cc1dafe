// Which sizes of instance a search tries, unless it is told.
import { decidePremises } from "../../claim/decide.js";
import { ignoresCosts, isObjective, type Question } from "../../claim/parse.js";
import { VALUES } from "../../claim/values.js";
import { Rational } from "../../exact/rational.js";
import { countAssignments } from "../../model/assignment.js";
import type { Spec } from "../../model/instance.js";
import type { InstanceClass } from "../generate/class.js";
import { whyNoInstance } from "../generate/generate.js";
import { solvesLps } from "../question.js";
import { type IntegerRange, span } from "../readers.js";
import { MOST_TRIALS } from "../shrink/shrink.js";
import { SMALL_FIRST } from "./schedule.js";
import { SMALL } from "./space.js";

/** The most items that the general climbs try unasked. */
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
export function worthTrying(question: Question, within: InstanceClass): InstanceClass {
  const n = within.n ?? sizesLeft(question, "n", [2, itemsFor(question, within)[1]], [1, 14]);
  const k = within.k ?? sizesLeft(question, "k", [1, 4], [1, 10]);
  const possible = within.families?.some((family) => !whyNoInstance(family, n?.[0] ?? 1, k?.[0] ?? 2)) ?? true;
  const narrowed = possible ? { ...within, n, k } : within;
  // A bare claim about the constants keeps its moves on costs, so that its released replay commands give what they gave.
  const bare = !isObjective(question) && question.premises.length === 0 && Object.values(within).every((x) => !x);
  const replayed = bare && !question.needs.some((name) => name === "worstRatio" || name === "minGain");
  return ignoresCosts(question) && !replayed ? { ...narrowed, costs: "unit" } : narrowed;
}

export const isSlow = ({ needs }: Question): boolean => needs.some((name) => VALUES[name].slow);

/** The numbers of items to try. */
export function itemsFor(question: Question, { n, k = [1, 1] }: InstanceClass): IntegerRange {
  if (n) return n;
  if (!isSlow(question)) return [1, MOST_ITEMS];
  return [1, span([1, SMALL + 1]).filter((items) => items * k[0] ** (items - 1) <= SLOW_SIZE).length];
}

/** Whether an instance would take too long, at a size that nobody asked for. */
export function isTooSlow(
  { items }: Spec,
  question: Question,
  { n, k, families }: InstanceClass,
  work: number,
): boolean {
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
