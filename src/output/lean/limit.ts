import { bitLength, commonDenominator } from "../../exact/rational.js";
import { countAssignments } from "../../model/assignment.js";
import type { Instance } from "../../model/instance.js";
import { tooMany } from "../../model/limits.js";

/** The sizes up to which Lean checks an export in about a minute. `docs/lean.md` has the measurements. */
const MOST = {
  assignments: 729,
  /** Of one item. Lean's time grows with their square. */
  states: 30,
  /** The digits of the longest number, times the partial assignments. */
  digits: 30_000,
};

/** About the digits of the longest number. Probabilities of one item, and values of g, share a denominator. */
function longestNumber({ items, utility }: Instance): number {
  const ofItems = items.flatMap(({ cost, p }) => [cost.n, cost.d, commonDenominator(p)]);
  return Math.ceil(Math.max(...[utility.largest, utility.scale, ...ofItems].map(bitLength)) * Math.log10(2));
}

function excess(instance: Instance): string | undefined {
  const { partial } = countAssignments(instance.items);
  if (partial > MOST.assignments) {
    return `${tooMany(partial, "partial assignments", MOST.assignments)}, which is six items with two states`;
  }
  if (instance.k > MOST.states) return tooMany(instance.k, "states of one item", MOST.states);
  const [digits, most] = [longestNumber(instance), Math.floor(MOST.digits / Number(partial))];
  return digits > most ? `${tooMany(digits, "digits in a number", most)} at ${partial} partial assignments` : undefined;
}

/** Why the instance is too large for a Lean export, if it is. This never evaluates g. */
export function leanLimit(instance: Instance): string | undefined {
  const reason = excess(instance);
  return reason && `too large for Lean: ${reason}`;
}
