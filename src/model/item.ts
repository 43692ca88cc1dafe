import { commonDenominator, type Rational } from "../exact/rational.js";

export interface Item {
  readonly name: string;
  /** c_j, never negative. */
  readonly cost: Rational;
  /** The probability of each state as listed, zeros included. */
  readonly p: readonly Rational[];
  /** The numbers of the possible states. The others do not exist, and nothing ranges over them. */
  readonly states: readonly number[];
  readonly stateNames?: readonly string[];
}

export function makeItem(name: string, cost: Rational, p: readonly Rational[], stateNames?: readonly string[]): Item {
  const states: number[] = [];
  for (let state = 0; state < p.length; state++) if (p[state].sign > 0) states.push(state);
  return { name, cost, p, states, stateNames };
}

/** The probabilities of the possible states, as integers over one denominator. */
export interface ScaledProbabilities {
  readonly numerators: bigint[];
  readonly denominator: bigint;
}

export function scaledProbabilities({ p, states }: Item): ScaledProbabilities {
  const denominator = commonDenominator(p);
  return { numerators: states.map((state) => p[state].scaled(denominator)), denominator };
}

/** k. */
export const mostStates = (items: readonly Item[]): number =>
  items.reduce((most, item) => Math.max(most, item.states.length), 1);
