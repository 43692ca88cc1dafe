import type { Objective } from "../../claim/parse.js";
import { UNLIMITED } from "../../exact/budget.js";
import type { Enclosure } from "../../exact/log.js";
import { Rational } from "../../exact/rational.js";
import { buildInstance, type Spec } from "../../model/instance.js";
import { type Analysis, analyse } from "../../proof/analyse.js";
import { answerTo, askingFor } from "../question.js";
import { testerOf } from "../trial.js";
import type { ShrinkOptions } from "./counterexample.js";
import { isMuchSimpler, MOST_TRIALS, shrink, shrinkSpaceOf, withoutUnused } from "./shrink.js";

/** The share of the best value that may be given up for a simpler instance. */
const TOLERANCE = Rational.of(1, 1000);

/**
 * Shrinks the best instance for an objective further, to the simplest that falls short of its value by at most a
 * thousandth, and analyses that in full. It gives nothing unless the result is much simpler.
 */
export async function toSimplest(
  best: Analysis,
  objective: Objective,
  options: ShrinkOptions,
): Promise<Analysis | undefined> {
  const { budget = UNLIMITED, mostTrials = MOST_TRIALS, region = shrinkSpaceOf({}), rename, lp, rule } = options;
  const { hi } = answerTo(objective, best).value as Enclosure;
  const least = hi.sub(hi.abs().mul(TOLERANCE));
  const test = testerOf(objective, { rule, budget });
  const isNear = async (spec: Spec): Promise<boolean> => {
    const value = (await test(spec))?.value;
    return value !== undefined && least.le(value.lo);
  };
  const shrunk = withoutUnused((await shrink(best.instance.spec, isNear, region, { budget, mostTrials })).spec, rename);
  if (!isMuchSimpler(shrunk, best.instance.spec)) return undefined;
  return analyse(buildInstance(shrunk), { ...askingFor([objective]), lp, rule, keepTree: true });
}
