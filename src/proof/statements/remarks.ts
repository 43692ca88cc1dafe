import { unevenGain } from "../../model/packed-constants.js";
import type { Computed } from "../computed.js";
import { describeConstraint } from "../dual.js";
import { fact } from "../fact.js";
import { packed } from "../facts/reduced.js";
import { atMost, compare, type Finding, inapplicable, timesLnPlusOne } from "../finding.js";
import { aboutValues, boundOnGreedy, type Statement, unavailable, withFact } from "./statement.js";

// The remarks of the paper's introduction whose premises are about more than the values.

const premiseFails = (why: string): Finding => ({ ...inapplicable(`the premise fails: ${why}`), premisesMet: false });

const uneven = fact({
  needs: { packed },
  compute({ packed }, { budget }) {
    const place = unevenGain(packed, budget);
    return place && describeConstraint(packed.instance, place);
  },
});

const reAtMostR1 = aboutValues(["RE", "R1"], ({ RE, R1 }) => compare(RE, "≤", R1));

/** R_E ≤ R₁ if, at every partial assignment, an item that gains in one state gains in all. */
const judgeEven = (known: Computed): Finding =>
  withFact(known, uneven, (place) =>
    place ? premiseFails(`${place} gains in only some states`) : { ...reAtMostR1.judge(known), premisesMet: true },
  );

const greedyWithinQ = boundOnGreedy(["optimalCost", "Q"], (greedyCost, { optimalCost, Q }) =>
  atMost(greedyCost, timesLnPlusOne(optimalCost, Q)),
);

/** Stochastic Set Coverage: greedy is within ln Q + 1. An element of integer weight counts as that many. */
function judgeCoverage(known: Computed): Finding {
  const { utility } = known.instance.spec;
  if (utility.kind !== "coverage") return premiseFails("the utility is not coverage");
  if (utility.attainable) return premiseFails('the goal is "attainable"');
  if (utility.cap) return premiseFails("the coverage has a cap");
  if (known.instance.utility.scale !== 1n) return premiseFails("a weight is not an integer");
  if (known.values.Q?.sign === 0) return inapplicable("Q = 0, so ln Q is undefined");
  return unavailable(known, ["Q"]) ?? { ...greedyWithinQ.judge(known), premisesMet: true };
}

/** The two remarks, by the names of their presets. */
export const REMARKS = {
  "re-at-most-r1-if-even": { values: reAtMostR1.values, facts: [uneven], judge: judgeEven },
  "coverage-bound": { values: greedyWithinQ.values, judge: judgeCoverage },
} satisfies Record<string, Statement>;
