import { isObjective, type Question } from "../../claim/parse.js";
import type { Spec } from "../../model/instance.js";
import type { Random } from "../../model/random.js";
import type { InstanceClass } from "../generate/class.js";
import type { Trial } from "../trial.js";
import { type ClimbContext, climb, type SearchSteps } from "./climb.js";
import { climbIntoPremises } from "./premises.js";
import { relativeClimb } from "./relative.js";
import { spaceOf } from "./space.js";
import type { SearchTally } from "./tally.js";

/** Tries an instance, and takes it into the premises if it is not in them. */
function* startAt(spec: Spec, { premises }: Question, context: ClimbContext): SearchSteps<Trial | undefined> {
  const trial = yield spec;
  return !trial || trial.premisesMet ? trial : yield* climbIntoPremises(trial, premises, context);
}

/**
 * Climb after climb from a user's instance, without end. Every third goes on from the best instance so far. For a claim, most
 * of them are on the relative margin, since they are the shorter.
 */
export function* climbsFrom(
  from: Spec,
  question: Question,
  within: InstanceClass,
  tally: SearchTally,
  random: Random,
): SearchSteps<never> {
  const mostItems = within.n?.[1] ?? from.items.length + 1;
  for (let turn = 1; ; turn++) {
    const origin = (turn % 3 === 0 && tally.best?.analysis.instance.spec) || from;
    const start = (context: ClimbContext): SearchSteps<Trial | undefined> => startAt(origin, question, context);
    const context = { space: spaceOf(within), random, mostItems, abandoned: () => false };
    if (isObjective(question) || turn % 5 === 0) yield* climb(yield* start(context), context);
    else yield* relativeClimb(question, within, context, start);
  }
}
