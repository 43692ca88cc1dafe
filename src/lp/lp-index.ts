import { OutOfReach } from "../exact/budget.js";
import { ONE, type Rational } from "../exact/rational.js";
import { type Assignment, countAssignments, UNKNOWN } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import type { Item } from "../model/item.js";
import { LIMITS, tooMany } from "../model/limits.js";

/** A set S of items as a bit mask, with a full assignment a. */
export interface Pair {
  readonly S: number;
  readonly a: Assignment;
}

/** Whether item j is in the set S. */
export const contains = (S: number, j: number): boolean => ((S >> j) & 1) === 1;

/** The part of a that S knows. */
export const restrict = ({ S, a }: Pair): Assignment => a.map((state, j) => (contains(S, j) ? state : UNKNOWN));

/** The items that b knows, as a bit mask. */
export const knownSet = (b: Assignment): number => b.reduce((S, state, j) => (state === UNKNOWN ? S : S | (1 << j)), 0);

/** J(w). */
export const unknownItemOf = (w: Assignment): number => w.indexOf(UNKNOWN);

/** The probability of each full assignment to these items, the first item varying slowest. */
function probabilitiesOver(items: readonly Item[]): Rational[] {
  let list = [ONE];
  for (const { p, states } of items) {
    const longer: Rational[] = [];
    for (const P of list) for (const state of states) longer.push(P.mul(p[state]));
    list = longer;
  }
  return list;
}

/** Numbers the two index sets of the LPs: W, in the order of the paper's Example 1, and the pairs (S, a). */
export class LpIndex {
  readonly fullCount: number;
  readonly subsetCount: number;
  readonly pairCount: number;
  readonly wCount: number;
  /** Where the w with J(w) = j begin. */
  private readonly offsets: number[] = [0];
  // These are worked out when they are first read, since solving and checking an LP reads each many times.
  private readonly fulls: Assignment[] = [];
  private readonly wsOfFull: number[][] = [];
  private fullProbabilities?: Rational[];
  private wProbabilities?: Rational[];

  constructor(readonly items: readonly Item[]) {
    this.fullCount = items.reduce((count, item) => count * item.states.length, 1);
    this.subsetCount = 2 ** items.length;
    this.pairCount = this.fullCount * this.subsetCount;
    for (const [j, item] of items.entries()) this.offsets.push(this.offsets[j] + this.fullCount / item.states.length);
    this.wCount = this.offsets[items.length];
  }

  /** The rank of x among the assignments to all items but `except`. */
  private rank(x: Assignment, except: number): number {
    return this.items.reduce(
      (rank, { states }, j) => (j === except ? rank : rank * states.length + states.indexOf(x[j])),
      0,
    );
  }

  private unrank(rank: number, except: number): Assignment {
    const x = this.items.map(() => UNKNOWN);
    for (let j = x.length - 1, rest = rank; j >= 0; j--) {
      if (j === except) continue;
      const { states } = this.items[j];
      x[j] = states[rest % states.length];
      rest = Math.floor(rest / states.length);
    }
    return x;
  }

  full(index: number): Assignment {
    this.fulls[index] ??= this.unrank(index, -1);
    return this.fulls[index];
  }

  /** For the full assignment a with this number: the numbers of a_{j←∗}, by item. */
  wsOf(index: number): readonly number[] {
    this.wsOfFull[index] ??= this.items.map((_, j) => this.wIndex(this.full(index), j));
    return this.wsOfFull[index];
  }

  /** The number of the full assignment in a pair. */
  fullOf(pairIndex: number): number {
    return Math.floor(pairIndex / this.subsetCount);
  }

  /** P(a), for the full assignment with this number. */
  probabilityOfFull(index: number): Rational {
    this.fullProbabilities ??= probabilitiesOver(this.items);
    return this.fullProbabilities[index];
  }

  /** P(w), for the w with this number. */
  probabilityOfW(index: number): Rational {
    this.wProbabilities ??= this.items.flatMap((_, j) => probabilitiesOver(this.items.toSpliced(j, 1)));
    return this.wProbabilities[index];
  }

  /** J(w), for the w with this number. */
  itemOfW(index: number): number {
    return this.offsets.findIndex((offset) => offset > index) - 1;
  }

  /** The number of x_{j←∗}. */
  wIndex(x: Assignment, j: number): number {
    return this.offsets[j] + this.rank(x, j);
  }

  w(index: number): Assignment {
    const j = this.itemOfW(index);
    return this.unrank(index - this.offsets[j], j);
  }

  pairIndex({ S, a }: Pair): number {
    return this.rank(a, -1) * this.subsetCount + S;
  }

  pair(index: number): Pair {
    return { S: index % this.subsetCount, a: this.full(this.fullOf(index)) };
  }
}

/** Throws unless LPI's rows can all be looked at. */
export function requireLpInReach({ items }: Instance): void {
  const { pairs, W } = countAssignments(items);
  if (pairs > LIMITS.lpRows) throw new OutOfReach(`LPI has ${tooMany(pairs, "rows", LIMITS.lpRows)}`);
  if (W > LIMITS.lpColumns) throw new OutOfReach(`LPI has ${tooMany(W, "variables", LIMITS.lpColumns)}`);
}
