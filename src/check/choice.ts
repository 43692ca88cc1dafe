import type { Rational } from "../exact/rational.js";
import { reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";

/** Which of the items with the least rate a rule takes. */
export type Ties = "first" | "last";

/** An item that a rule could buy. Its price is c_j for greedy, and what is left of c_j for dual greedy. */
export interface Candidate {
  readonly item: number;
  readonly price: Rational;
  readonly expectedGain: Rational;
}

/** The price for each unit of expected gain. For greedy, that is θ. */
export const rateOf = ({ price, expectedGain }: Candidate): Rational => price.div(expectedGain);

/** Whether a has the lower rate, or the same rate and wins the tie. Both gain. */
export function comesBefore(a: Candidate, b: Candidate, ties: Ties): boolean {
  const left = a.price.n * a.expectedGain.d * b.price.d * b.expectedGain.n;
  const right = b.price.n * b.expectedGain.d * a.price.d * a.expectedGain.n;
  if (left !== right) return left < right;
  return ties === "first" ? a.item < b.item : a.item > b.item;
}

/** Rejects a pick that a better candidate comes before. The evaluator is at the pick, or just after it. */
export function rejectChoice(
  entry: string,
  rule: string,
  at: UtilityEvaluator,
  pick: Candidate,
  better: Candidate,
): never {
  const [bought, passed] = [pick, better].map(
    (candidate) => `${at.nameOf(candidate.item)} has rate ${candidate.expectedGain.sign > 0 ? rateOf(candidate) : "∞"}`,
  );
  reject(entry, `not ${rule}'s choice at ${at.toString(pick.item)}: ${bought}, and ${passed}`);
}
