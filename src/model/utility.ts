import type { Int, Integers } from "../exact/integers.js";
import { lcm, type Rational } from "../exact/rational.js";
import type { Assignment } from "./assignment.js";
import { refuse } from "./errors.js";
import { formatCount, LIMITS } from "./limits.js";

/** A partial assignment that grows and shrinks one item at a time, with `scale` · g kept up to date. It starts at ⋆. */
export interface Cursor {
  value(): Int;
  /** The rise in `value` if the unknown item j turned out to be in `state`. */
  gain(j: number, state: number): Int;
  push(j: number, state: number): void;
  /** Undoes the latest `push`, given the same arguments. */
  pop(j: number, state: number): void;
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

/** A cursor for min(cap, total), where `rise` is what an item adds to the total and `mark` records or forgets it. */
export function cappedCursor(
  zero: Int,
  cap: Int,
  rise: (j: number, state: number) => Int,
  mark?: (j: number, state: number, change: 1 | -1) => void,
): Cursor {
  let total = zero;
  return {
    value: () => (total < cap ? total : cap),
    gain(j, state) {
      if (total >= cap) return zero;
      const gain = rise(j, state);
      return gain < cap - total ? gain : cap - total;
    },
    push(j, state) {
      total += rise(j, state);
      mark?.(j, state, 1);
    },
    pop(j, state) {
      mark?.(j, state, -1);
      total -= rise(j, state);
    },
  };
}
