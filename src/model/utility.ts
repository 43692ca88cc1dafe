import { type Int, type Integers, minus, plus } from "../exact/integers.js";
import { lcm, type Rational } from "../exact/rational.js";
import type { Assignment } from "./assignment.js";
import { refuse } from "./errors.js";
import type { Universe } from "./kinds/coverage-universe.js";
import { formatCount, LIMITS } from "./limits.js";

/** A partial assignment that grows and shrinks one item at a time, with `scale` · g kept up to date. It starts at ⋆. */
export interface Cursor {
  value(): Int;
  /** The rise in `value` if the unknown item j turned out to be in `state`. */
  gain(j: number, state: number): Int;
  push(j: number, state: number): void;
  /** Undoes the latest `push`, given the same arguments. */
  pop(j: number, state: number): void;
  /** The other items whose gains can change if item j turns out to be in `state`, perhaps repeated; nothing if any can. */
  touched?(j: number, state: number): readonly number[] | undefined;
  /** All that the gains from here on depend on, for a kind where that is short. */
  summary?(): string;
  /**
   * Splits `items`, which are unseen and in increasing order, into connected components. Those that cannot gain are
   * left out.
   */
  split?(items: readonly number[]): Component[];
}

/** A connected component of the unseen items that gain, in increasing order. Their gains depend on no other item. */
export interface Component {
  readonly items: readonly number[];
  /** Two components with one key have the same gains from here on. */
  readonly key: string;
  /** What they add to `scale` · g if each is in its first possible state. With one goal, that is what they always add. */
  readonly remaining: Int;
  /** An open element with only one candidate left, if there is one. Every strategy buys that item on every path. */
  readonly forced?: ForcedItem;
}

/** An item that is the only unseen candidate for an open element. */
export interface ForcedItem {
  readonly item: number;
  readonly element: number;
}

/** The utility g, in two forms that tests hold equal: its definition, and an incremental one in integers. */
export interface Utility {
  value(b: Assignment): Rational;
  /** `scale` · g is always an integer. */
  readonly scale: bigint;
  /** No integer inside a cursor exceeds this in size. */
  readonly largest: bigint;
  cursor(integers: Integers): Cursor;
  /** Whether the kind's formula makes g monotone and submodular. */
  readonly byConstruction: boolean;
  /** The elements, if g is a sum with one term for each of them: that is, for coverage with no cap that binds. */
  readonly elements?: Universe;
  /** Whether the formula shows that every full assignment has one utility. If not, that may still be so. */
  readonly hasOneGoalByFormula?: boolean;
  /** Why the full assignment `low` has less utility than `high`, and what the user can do about it. */
  explainGoal?(high: Assignment, low: Assignment): string;
}

const LARGEST_SCALE = 1n << BigInt(Math.ceil(LIMITS.denominatorDigits * Math.log2(10)));

/** The common denominator of a utility's numbers. */
export function utilityScale(numbers: Iterable<Rational>): bigint {
  let scale = 1n;
  for (const number of numbers) {
    scale = lcm(scale, number.d);
    if (scale <= LARGEST_SCALE) continue;
    const limit = formatCount(LIMITS.denominatorDigits);
    refuse("utility", `the common denominator of its numbers has more than ${limit} digits, which is the limit`);
  }
  return scale;
}

/** A total that items add to. */
export interface RunningTotal {
  /** What item j would add in `state`. */
  rise(j: number, state: number): Int;
  /** Records or forgets that state. */
  mark?(j: number, state: number, change: 1 | -1): void;
  /** The items whose rises can change when j is seen in `state`. */
  touched(j: number, state: number): readonly number[];
}

/** A cursor for min(cap, total). While the total is `margin` or more below the cap, the cap cuts off no gain. */
export function cappedCursor({ zero }: Integers, cap: Int, margin: Int, { rise, mark, touched }: RunningTotal): Cursor {
  let total = zero;
  const earlier: Int[] = [];
  return {
    value: () => (total < cap ? total : cap),
    gain(j, state) {
      if (total >= cap) return zero;
      const gain = rise(j, state);
      const room = minus(cap, total);
      return gain < room ? gain : room;
    },
    push(j, state) {
      earlier.push(total);
      total = plus(total, rise(j, state));
      mark?.(j, state, 1);
    },
    pop(j, state) {
      mark?.(j, state, -1);
      total = earlier.pop() as Int;
    },
    touched: (j, state) => (minus(minus(cap, total), rise(j, state)) >= margin ? touched(j, state) : undefined),
  };
}
