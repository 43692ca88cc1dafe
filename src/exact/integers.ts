/**
 * An exact integer in a hot loop: a double while a proved bound allows, a BigInt beyond. All those of one computation
 * come from one `Integers`. They compare with `<` and `===`, and `plus`, `minus` and `times` are their arithmetic.
 */
export type Int = number | bigint;

// JavaScript's operators take two doubles or two BigInts, which TypeScript cannot say. Mixing them throws.
export const plus = (a: Int, b: Int): Int => (a as number) + (b as number);
export const minus = (a: Int, b: Int): Int => (a as number) - (b as number);
export const times = (a: Int, b: Int): Int => (a as number) * (b as number);

const SMALL = Array.from({ length: 1024 }, (_, i) => BigInt(i));

/** As a BigInt. Looking a small one up is many times quicker than converting it. */
export const toBigInt = (a: Int): bigint => (typeof a === "bigint" ? a : (SMALL[a] ?? BigInt(a)));

export type IntArray = { [index: number]: Int; readonly length: number };

export interface Integers {
  readonly zero: Int;
  of(value: bigint): Int;
  array(length: number): IntArray;
}

const DOUBLES: Integers = { zero: 0, of: (value) => Number(value), array: (length) => new Array(length).fill(0) };

export const BIGINTS: Integers = { zero: 0n, of: (value) => value, array: (length) => new Array(length).fill(0n) };

const EXACT_IN_DOUBLES = 2n ** 53n;

/** The fastest integers that are exact when no intermediate result exceeds `bound` in size. */
export const integersUpTo = (bound: bigint): Integers => (bound < EXACT_IN_DOUBLES ? DOUBLES : BIGINTS);

export const largestOf = (values: readonly bigint[]): bigint => values.reduce((a, b) => (b > a ? b : a), 0n);
