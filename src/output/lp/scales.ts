import { lcm, Rational } from "../../exact/rational.js";
import { type LpIndex, unknownItemOf } from "../../lp/lp-index.js";
import type { LinearProgram } from "../../lp/program.js";
import type { Instance } from "../../model/instance.js";
import { scaledProbabilities } from "../../model/item.js";
import type { Names } from "./names.js";

/** A program as the decimal formats write it. */
export interface Model {
  readonly program: LinearProgram;
  readonly names: Names;
  /** What a row is multiplied by. */
  readonly scaleOf: (row: number) => Rational;
  /** Whether the variables are 0 or 1. */
  readonly binary: boolean;
}

/** Clp gives up on a coefficient past 10²⁰, and glpsol reads one below 10⁻¹² in MPS as 0. Both get a margin. */
const MOST_DIGITS = 15;
const MOST_DECIMALS = 9;

/** How far to move the decimal point in a row of integers, so that its largest is not too large for a solver. */
function excessDigits(numbers: readonly bigint[]): number {
  const lengths = numbers.filter((x) => x !== 0n).map((x) => x.toString().length);
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  const shortest = lengths.reduce((a, b) => Math.min(a, b), longest);
  return Math.max(0, Math.min(longest - MOST_DIGITS, shortest - 1 + MOST_DECIMALS));
}

/** For each row, an integer that clears its fractions; over a power of ten, where that would leave huge numbers. */
export function rowScales(program: LinearProgram, { items, utility }: Instance, lpIndex: LpIndex): Model["scaleOf"] {
  const isLpI = program.name === "LPI";
  const byItem = items.map((item) => (isLpI ? 1n : scaledProbabilities(item).denominator) * utility.scale);
  const clearing = items.map(({ cost }, j) => (isLpI ? byItem[j] : lcm(byItem[j], cost.d)));
  const clearingOf = (row: number): bigint => clearing[isLpI ? 0 : unknownItemOf(lpIndex.w(row))];
  const largest = items.map(({ cost }, j) => clearing[j] * (utility.largest / utility.scale + cost.n / cost.d + 2n));
  if (largest.every((x) => x < 10n ** BigInt(MOST_DIGITS))) return (row) => Rational.of(clearingOf(row));
  const excess = Int16Array.from({ length: program.rowCount }, (_, row) => {
    const scale = clearingOf(row);
    return excessDigits([program.rhs(row), ...program.row(row).values()].map((x) => x.scaled(scale)));
  });
  return (row) => Rational.of(clearingOf(row), 10n ** BigInt(excess[row]));
}
