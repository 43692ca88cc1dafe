import { evaluate, isExact } from "../../claim/decide.js";
import type { Comparison } from "../../claim/parse.js";
import { bitLength, ONE, Rational, sum } from "../../exact/rational.js";
import type { Spec } from "../../model/instance.js";
import type { Random } from "../../model/random.js";
import * as edit from "../edits.js";
import type { Trial } from "../trial.js";
import { type ClimbContext, LOAD_WEIGHTS, loadExcess, PATIENCE, type SearchSteps } from "./climb.js";

// The climb into the premises. Random nudges never meet an equality exactly, so it has two more moves.

/** Makes one cost, one item's probabilities or one number of the utility small and round. */
function roundOneNumber(spec: Spec, random: Random): Spec {
  const small = (): Rational => Rational.of(random.int(1, 4));
  const j = random.int(0, spec.items.length - 1);
  const parameters = edit.parametersOf(spec.utility);
  if (parameters.length > 0 && random.percent(35)) return { ...spec, utility: random.pick(parameters).set(small()) };
  if (random.percent(50)) return edit.withCost(spec, j, small());
  const odds = spec.items[j].p.map((x) => (x.sign > 0 ? small() : x));
  const p = odds.map((x) => x.div(sum(odds)));
  return edit.withProbabilities(spec, j, p);
}

/** Left less right, if that is rational. */
function gap({ left, right }: Comparison, { analysis }: Trial): Rational | undefined {
  const outcome = evaluate({ kind: "apply", operation: "-", operands: [left, right] }, analysis.values);
  return outcome.status === "known" && isExact(outcome.value) ? outcome.value.lo : undefined;
}

/** The most bits in the denominator of a number that is solved for. */
const MOST_BITS = 48;

/** The instance with the numbers (1 − t) · a + t · b, if the two differ in their numbers and those can be used. */
function blend(a: Spec, b: Spec, t: Rational): Spec | undefined {
  const [from, to] = [edit.numbersOf(a), edit.numbersOf(b)];
  const alike = a.items.length === b.items.length && a.items.every(({ p }, j) => p.length === b.items[j].p.length);
  if (!alike || from.length !== to.length || from.every((x, i) => x.eq(to[i]))) return undefined;
  const numbers = from.map((x, i) => x.mul(ONE.sub(t)).add(to[i].mul(t)));
  if (numbers.some((x, i) => x.sign !== to[i].sign || bitLength(x.d) > MOST_BITS)) return undefined;
  const items = b.items.map((item) => {
    const [cost, ...p] = numbers.splice(0, 1 + item.p.length);
    return { ...item, cost, p };
  });
  if (edit.parametersOf(b.utility).some(({ integer }, i) => integer && numbers[i].d !== 1n)) return undefined;
  return { items, utility: edit.withParameters(b.utility, numbers) };
}

/** Where an unmet equality would hold if it were linear between two instances, as it often is in a cost or a weight. */
function secant(premises: readonly Comparison[], a: Trial, b: Trial): Spec | undefined {
  for (const premise of premises.filter(({ relation }) => relation === "==")) {
    const [before, after] = [gap(premise, a), gap(premise, b)];
    if (!before?.sign || !after?.sign || before.eq(after)) continue;
    return blend(a.analysis.instance.spec, b.analysis.instance.spec, before.div(before.sub(after)));
  }
  return undefined;
}

/** Walks from `start` until the premises are met, and gives that instance; or nothing, once it makes no progress. */
export function* climbIntoPremises(
  start: Trial,
  premises: readonly Comparison[],
  context: ClimbContext,
): SearchSteps<Trial | undefined> {
  const { space, random, mostItems } = context;
  const loadWeight = random.pick(LOAD_WEIGHTS);
  const score = (trial: Trial): number => trial.distance * (1 - loadWeight * loadExcess(trial));
  let current = start;
  for (let idle = 0; idle < PATIENCE; idle++) {
    const snapped = random.percent(30)
      ? space.admit(roundOneNumber(current.analysis.instance.spec, random))
      : undefined;
    const spec = snapped ?? space.neighbour(current.analysis, random, mostItems);
    if (!spec) return undefined;
    const next = yield spec;
    if (!next) continue;
    if (next.premisesMet) return next;
    const solved = secant(premises, current, next);
    const admitted = solved && space.admit(solved);
    const exact = admitted && (yield admitted);
    if (exact?.premisesMet) return exact;
    if (score(next) < 0.95 * score(current)) idle = 0;
    if (score(next) <= score(current)) current = next;
  }
  return undefined;
}
