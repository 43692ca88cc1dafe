import type { Budget } from "../../exact/budget.js";
import { integersUpTo } from "../../exact/integers.js";
import type { Instance } from "../../model/instance.js";
import { scaledProbabilities } from "../../model/item.js";

/** Buying an item that gains. */
export interface Move {
  /** The item's place in `DecisionGraph.items`. */
  readonly item: number;
  /** Δ(j), in the same unit for every move. */
  readonly gain: bigint;
  /** The position reached in each possible state. */
  readonly next: readonly number[];
}

/**
 * All that greedy and an optimal strategy can do, whatever the costs. A position stands for the partial assignments
 * with one future, and lists the moves that gain there: by submodularity, no other item will ever be worth buying.
 */
export interface DecisionGraph {
  /** The probabilities of the items in play, as integers. */
  readonly items: readonly { numerators: bigint[]; denominator: bigint }[];
  /** Probability 1, in the unit that makes the probability of every partial assignment whole. */
  readonly probabilityScale: bigint;
  /** Each position comes after those that it leads to. The first is the goal, and the last the start. */
  readonly positions: readonly (readonly Move[])[];
}

export const GOAL = 0;

/** The items that gain at the start. No other ever does. */
export function gainingItems({ items, utility }: Instance): number[] {
  const cursor = utility.cursor(integersUpTo(utility.largest + 1n));
  return [...items.keys()].filter((j) => items[j].states.some((state) => cursor.gain(j, state) > 0));
}

/** The graph of an instance that meets the hypotheses, over its gaining items. */
export function buildGraph({ items, utility }: Instance, gaining: readonly number[], budget: Budget): DecisionGraph {
  const cursor = utility.cursor(integersUpTo(utility.largest + 1n));
  const chances = gaining.map((j) => scaledProbabilities(items[j]));
  const probabilityScale = chances.reduce((product, { denominator }) => product * denominator, 1n);
  const radix = Math.max(...gaining.map((j) => items[j].states.length)) + 1;
  const positions: Move[][] = [[]];
  const byMoves = new Map([["", GOAL]]);
  const byAssignment = new Map<number, number>();

  function expectedGain(item: number): bigint {
    const j = gaining[item];
    const { numerators, denominator } = chances[item];
    const total = items[j].states.reduce((sum, state, i) => sum + numerators[i] * BigInt(cursor.gain(j, state)), 0n);
    return total * (probabilityScale / denominator);
  }

  function after(b: number, unknown: readonly number[], item: number): number[] {
    const j = gaining[item];
    return items[j].states.map((state, i) => {
      const extended = b + (i + 1) * radix ** item;
      const known = byAssignment.get(extended);
      if (known !== undefined) return known;
      cursor.push(j, state);
      const position = visit(
        extended,
        unknown.filter((other) => other !== item),
      );
      cursor.pop(j, state);
      return position;
    });
  }

  /** The position of the cursor's partial assignment, which `b` numbers. */
  function visit(b: number, unknown: readonly number[]): number {
    if (byAssignment.size % 1024 === 1023) budget.tick("all costs", "enumerating");
    const moves: Move[] = [];
    let key = "";
    for (const item of unknown) {
      const gain = expectedGain(item);
      if (gain === 0n) continue;
      const next = after(b, unknown, item);
      moves.push({ item, gain, next });
      key += `${item}:${gain}:${next};`;
    }
    const position = byMoves.get(key) ?? positions.push(moves) - 1;
    byMoves.set(key, position);
    byAssignment.set(b, position);
    return position;
  }

  visit(0, [...gaining.keys()]);
  return { items: chances, probabilityScale, positions };
}

/** The least expected cost under these costs, times `probabilityScale`. */
export function scaledOptimum({ items, probabilityScale, positions }: DecisionGraph, costs: readonly bigint[]): bigint {
  const prices = costs.map((cost) => cost * probabilityScale);
  const least = [0n];
  const costOf = ({ item, next }: Move): bigint => {
    const { numerators, denominator } = items[item];
    return prices[item] + next.reduce((sum, position, i) => sum + numerators[i] * least[position], 0n) / denominator;
  };
  for (const moves of positions.slice(1)) least.push(moves.map(costOf).reduce((a, b) => (b < a ? b : a)));
  return least[positions.length - 1];
}
