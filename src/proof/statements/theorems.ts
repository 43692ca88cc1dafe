import { boundFromY } from "../../claim/bounds.js";
import type { ValueName } from "../../claim/values.js";
import { ZERO } from "../../exact/rational.js";
import type { Computed } from "../computed.js";
import { constants } from "../facts/constants.js";
import { optimum } from "../facts/optimum.js";
import { allOf, compare, compareWithLog, type Finding, inapplicable, skipped } from "../finding.js";
import { loadsWithin } from "./loads.js";
import { aboutValues, type Statement, withFact, withinLogBoundOf } from "./statement.js";

/** Greedy ≤ the product of the `factors` · (ln `ratio` + 1) · optimum. */
export function greedyWithin(factors: readonly ValueName[], ratio: ValueName): Statement {
  const bound = { factors: [...factors, "optimalCost"], ratio } as const;
  const { judge } = aboutValues(["greedyCost"], ({ greedyCost }, known) => withinLogBoundOf(known, greedyCost, bound));
  return { values: ["greedyCost", ...bound.factors, ratio], judge };
}

/** Whether g takes only integer values, if that is known. */
export const isIntegerValued = ({ facts, instance }: Computed): boolean | undefined =>
  facts.known(constants)?.integerValued ?? (instance.utility.scale === 1n || undefined);

const greedyWithinR = greedyWithin(["k"], "R");

/** Deshpande et al.'s bound for integer utilities: k (ln R + 1), on every load and, where that is settled, on greedy. */
const integerBound = aboutValues(["maxLoad", "greedyCost", "k", "R"], ({ R }, known): Finding => {
  const integerValued = isIntegerValued(known);
  if (integerValued === undefined) return skipped("the utility is not known to be integer-valued");
  if (!integerValued) return inapplicable("the utility is not integer-valued");
  if (R.sign === 0) return inapplicable("R = 0, so ln R is undefined");
  const [loads, cost] = [loadsWithin(known, ["k"], "R"), greedyWithinR.judge(known)];
  return loads.status === "holds" && cost.status === "fails" ? cost : loads;
});

/** What Y proves on this very instance. Bounds on the optimum rest on it, so they cannot stand in for the optimum. */
const guarantee = aboutValues(["qY", "maxLoad", "greedyCost", "optimalCost"], (v, known) =>
  withFact(known, optimum, () =>
    allOf([compare(boundFromY(v) ?? ZERO, "≤", v.optimalCost), compare(v.optimalCost, "≤", v.greedyCost)]),
  ),
);

/** q(Y)/(ln R_E + 1) ≤ LPII = LPI ≤ optimum ≤ greedy, with q(Y)/maxLoad ≤ LPII too. */
const chain = aboutValues(["qY", "maxLoad", "greedyCost", "optimalCost", "RE", "lpI", "lpII"], (v) =>
  allOf([
    compareWithLog(v.qY, v.lpII, v.RE, () => "q(Y) against (ln R_E + 1) · LPII"),
    compare(boundFromY(v) ?? ZERO, "≤", v.lpII, () => "q(Y)/maxLoad against LPII"),
    compare(v.lpII, "=", v.lpI, () => "LPII against LPI"),
    compare(v.lpI, "≤", v.optimalCost, () => "LPI against the optimum"),
    compare(v.optimalCost, "≤", v.greedyCost, () => "the optimum against greedy"),
  ]),
);

export const THEOREMS = {
  theorem1: greedyWithin([], "RE"),
  theorem2: greedyWithin(["k"], "R1"),
  integerBound: { ...integerBound, values: [...integerBound.values, "optimalCost"], facts: [constants] },
  guarantee,
  chain,
} satisfies Record<string, Statement>;
