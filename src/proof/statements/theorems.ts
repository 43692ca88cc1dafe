import { ZERO } from "../../exact/rational.js";
import { boundFromY } from "../bounds.js";
import type { Computed } from "../computed.js";
import { constants } from "../facts/constants.js";
import { optimum } from "../facts/optimum.js";
import { allOf, atMost, compare, type Finding, inapplicable, skipped, timesLnPlusOne } from "../finding.js";
import { aboutValues, boundOnGreedy, boundOnLoads, type Statement, withFact } from "./statement.js";

/** Theorem 1: greedy ≤ (ln R_E + 1) · optimum. */
const theorem1 = boundOnGreedy(["optimalCost", "RE"], (greedyCost, { optimalCost, RE }) =>
  atMost(greedyCost, timesLnPlusOne(optimalCost, RE)),
);

/** Theorem 2: greedy ≤ k (ln R₁ + 1) · optimum. */
const theorem2 = boundOnGreedy(["k", "optimalCost", "R1"], (greedyCost, { k, optimalCost, R1 }) =>
  atMost(greedyCost, timesLnPlusOne(k.mul(optimalCost), R1)),
);

/** Whether g takes only integer values, if that is known. */
export const isIntegerValued = ({ facts, instance }: Computed): boolean | undefined =>
  facts.known(constants)?.integerValued ?? (instance.utility.scale === 1n || undefined);

const loadsWithinR = boundOnLoads(["k", "R"], (load, { k, R }) => atMost(load, timesLnPlusOne(k, R)));

const greedyWithinR = boundOnGreedy(["k", "optimalCost", "R"], (greedyCost, { k, optimalCost, R }) =>
  atMost(greedyCost, timesLnPlusOne(k.mul(optimalCost), R)),
);

/** Deshpande et al.'s bound for integer utilities: k (ln R + 1), on every load and, where that is settled, on greedy. */
const integerBound = aboutValues(["maxLoad", "greedyCost", "k", "R"], ({ R }, known): Finding => {
  const integerValued = isIntegerValued(known);
  if (integerValued === undefined) return skipped("the utility is not known to be integer-valued");
  if (!integerValued) return inapplicable("the utility is not integer-valued");
  if (R.sign === 0) return inapplicable("R = 0, so ln R is undefined");
  const [loads, cost] = [loadsWithinR.judge(known), greedyWithinR.judge(known)];
  return loads.status === "holds" && cost.status === "fails" ? cost : loads;
});

/**
 * What Y proves on this very instance: q(Y)/maxLoad ≤ optimum ≤ greedy. Our bounds on the optimum come from this
 * statement, so it is judged only where the optimum was computed by itself.
 */
const guarantee = aboutValues(["qY", "maxLoad", "greedyCost", "optimalCost"], (v, known) =>
  withFact(known, optimum, () =>
    allOf([compare(boundFromY(v) ?? ZERO, "≤", v.optimalCost), compare(v.optimalCost, "≤", v.greedyCost)]),
  ),
);

/** q(Y)/(ln R_E + 1) ≤ LPII = LPI ≤ optimum ≤ greedy, with q(Y)/maxLoad ≤ LPII too. */
const chain = aboutValues(["qY", "maxLoad", "greedyCost", "optimalCost", "RE", "lpI", "lpII"], (v) =>
  allOf([
    atMost(v.qY, timesLnPlusOne(v.lpII, v.RE), () => "q(Y) against (ln R_E + 1) · LPII"),
    compare(boundFromY(v) ?? ZERO, "≤", v.lpII, () => "q(Y)/maxLoad against LPII"),
    compare(v.lpII, "=", v.lpI, () => "LPII against LPI"),
    compare(v.lpI, "≤", v.optimalCost, () => "LPI against the optimum"),
    compare(v.optimalCost, "≤", v.greedyCost, () => "the optimum against greedy"),
  ]),
);

/** The paper's theorems, and the statements that join the lemmas to them. */
export const THEOREMS = {
  theorem1,
  theorem2,
  integerBound: { ...integerBound, values: [...integerBound.values, "optimalCost"], facts: [constants] },
  guarantee,
  chain,
} satisfies Record<string, Statement>;
