import type { Rational } from "../exact/rational.js";

/** Equation (1): Y's value where greedy is about to pay `rate`. It is θ¹ at the root, and θᵗ⁺¹ − θᵗ below. */
export const yAtNode = (rate: Rational, previous?: Rational): Rational => (previous ? rate.sub(previous) : rate);
