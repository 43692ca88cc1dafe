/**
 * An exact integer in a hot loop: a double while a proved bound allows, a BigInt beyond. JavaScript's `+ - *` and
 * comparisons are the same on both, so one loop serves both. It is typed as `number` only so that the operators
 * compile; mixing the two throws, and cannot give a wrong answer.
 */
export type Int = number;

export type IntArray = { [index: number]: Int; readonly length: number };

export interface Integers {
  readonly zero: Int;
  of(value: bigint): Int;
  array(length: number): IntArray;
}

const DOUBLES: Integers = { zero: 0, of: (value) => Number(value), array: (length) => new Float64Array(length) };

const asInt = (value: bigint): Int => value as unknown as Int;

export const BIGINTS: Integers = { zero: asInt(0n), of: asInt, array: (length) => new Array(length).fill(0n) };

/** The fastest integers that are exact when no intermediate result exceeds `bound` in size. */
export const integersUpTo = (bound: bigint): Integers => (bound < 2n ** 53n ? DOUBLES : BIGINTS);

export const largestOf = (values: readonly bigint[]): bigint => values.reduce((a, b) => (b > a ? b : a), 0n);
