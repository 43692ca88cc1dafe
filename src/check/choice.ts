import type { Rational } from "../exact/rational.js";
import { reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";

/** Which of the items with the least rate a rule takes. */
export type Ties = "first" | "last";

/** An item that a rule could buy. Its residual cost is c_j for greedy, and what is left of c_j for dual greedy. */
export interface RatedItem {
  readonly item: number;
  readonly residualCost: Rational;
  readonly expectedGain: Rational;
}

/** The residual cost for each unit of expected gain. For greedy, that is θ. */
export const rateOf = ({ residualCost, expectedGain }: RatedItem): Rational => residualCost.div(expectedGain);

/** Whether a has the lower rate, or the same rate and wins the tie. Both gain. */
export function comesBefore(a: RatedItem, b: RatedItem, ties: Ties): boolean {
  const left = a.residualCost.n * a.expectedGain.d * b.residualCost.d * b.expectedGain.n;
  const right = b.residualCost.n * b.expectedGain.d * a.residualCost.d * a.expectedGain.n;
  if (left !== right) return left < right;
  return ties === "first" ? a.item < b.item : a.item > b.item;
}

/** Rejects a pick that a better item comes before. The evaluator is at the pick, or just after it. */
export function rejectChoice(
  entry: string,
  rule: string,
  evaluator: UtilityEvaluator,
  pick: RatedItem,
  better: RatedItem,
): never {
  const [bought, passed] = [pick, better].map(
    (rated) => `${evaluator.nameOf(rated.item)} has rate ${rated.expectedGain.sign > 0 ? rateOf(rated) : "∞"}`,
  );
  reject(entry, `not ${rule}'s choice at ${evaluator.toString(pick.item)}: ${bought}, and ${passed}`);
}
