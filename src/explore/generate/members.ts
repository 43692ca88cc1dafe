import { bisectRight } from "d3-array";
import { ONE, Rational } from "../../exact/rational.js";
import { refuse } from "../../model/errors.js";
import type { Spec } from "../../model/instance.js";
import { type Item, makeItem } from "../../model/item.js";
import type { UtilitySpec } from "../../model/kinds/index.js";
import { formatCount, tooMany } from "../../model/limits.js";
import { asPrimes, numberedFunction } from "./boolean.js";
import { describeFixed, type FixedNumbers, fix } from "./class.js";
import { arrayOf, elementName } from "./families.js";
import { whyNoInstance } from "./generate.js";

// The finite classes, with their members numbered from 1. Sweep folders and replay commands keep these numbers.

/** Every non-constant function of n bits; or every way for n items with k states to be sure to cover the elements. */
export interface FiniteClass {
  readonly family: "boolean" | "coverage";
  readonly n: number;
  readonly k: number;
  readonly elements?: number;
}

/** A renaming, as the state of the item that each state of each item becomes. */
export type Renaming = (item: number, state: number) => readonly [item: number, state: number];

export interface Members {
  readonly count: number;
  utility(member: number, items: readonly Item[]): UtilitySpec;
  /** A member as the certificate of a sweep writes it: see `docs/certificates.md`. */
  written(member: number): string;
  /** Gives a member's copies: one under each renaming, and any with the very same g. */
  copier(renamings: readonly Renaming[]): (member: number) => number[];
}

/** The most members of a class that is tried whole. */
export const MOST_MEMBERS = 5_000_000;
/** The most states, of all the items together, in such a class of coverage instances. */
const MOST_SETS = 22;

const lowestBitFirst = (x: number, bits: number): string => arrayOf(bits, (i) => (x >> i) & 1).join("");

/** x with its bit i moved to `places[i]`. */
const moveBits = (x: number, places: readonly number[]): number =>
  places.reduce((moved, place, i) => moved | (((x >> i) & 1) << place), 0);

/** A function's number has its values as binary digits. */
function functions(n: number): Members {
  const alwaysTrue = 2 ** (2 ** n) - 1;
  const renamed = (x: number, rename: Renaming): number =>
    arrayOf(n, (j) => rename(j, (x >> j) & 1)).reduce((input, [item, state]) => input | (state << item), 0);
  return {
    count: alwaysTrue - 1,
    utility: (member, items) => asPrimes(numberedFunction(n, member), items),
    written: (member) => lowestBitFirst(member, 2 ** n),
    copier(renamings) {
      const inputs = renamings.map((rename) => arrayOf(2 ** n, (x) => renamed(x, rename)));
      // Negating the function swaps its clauses and terms, which g treats alike.
      return (member) => [alwaysTrue - member, ...inputs.map((places) => moveBits(member, places))];
    },
  };
}

/** Numbers, from 0, the rising lists of `length` numbers below `kinds`, with repeats. */
function multisets(kinds: number, length: number) {
  // before[i][c] lists of i + 1 numbers have all of them below c.
  const before = [arrayOf(kinds + 1, (c) => c)];
  for (let i = 1; i < length; i++) {
    const row = [0];
    for (let c = 1; c <= kinds; c++) row.push(row[c - 1] + before[i - 1][c]);
    before.push(row);
  }
  const numberOf = (list: readonly number[]): number => list.reduce((number, c, i) => number + before[i][c], 0);
  function listOf(number: number): number[] {
    const list = new Array<number>(length);
    let rest = number;
    for (let i = length - 1; i >= 0; i--) {
      list[i] = bisectRight(before[i], rest) - 1;
      rest -= before[i][list[i]];
    }
    return list;
  }
  return { count: before[length - 1][kinds], numberOf, listOf };
}

/** An element is the set of states that cover it, with bit j·k + s for item j in state s. Elements have no names. */
function coverings(n: number, k: number, elements: number): Members {
  const wholeItems = arrayOf(n, (j) => (2 ** k - 1) << (j * k));
  const patterns = arrayOf(2 ** (n * k), (x) => x).filter((x) => wholeItems.some((item) => (x & item) === item));
  const { count, numberOf, listOf } = multisets(patterns.length, elements);
  const renamed = (rename: Renaming): number[] => {
    const places = arrayOf(n * k, (bit) => rename(Math.floor(bit / k), bit % k)).map(([j, state]) => j * k + state);
    return patterns.map((pattern) => bisectRight(patterns, moveBits(pattern, places)) - 1);
  };
  return {
    count,
    utility(member) {
      const chosen = listOf(member - 1).map((c) => patterns[c]);
      const covered = (bit: number): string[] => chosen.flatMap((x, e) => ((x >> bit) & 1 ? [elementName(e)] : []));
      const covers = arrayOf(n, (j) => arrayOf(k, (state) => covered(j * k + state)));
      return { kind: "coverage", covers, weights: new Map(), attainable: false };
    },
    written: (member) =>
      listOf(member - 1)
        .map((c) => lowestBitFirst(patterns[c], n * k))
        .sort()
        .join(" "),
    copier(renamings) {
      const images = renamings.map(renamed);
      return (member) => {
        const list = listOf(member - 1);
        return images.map((image) => 1 + numberOf(list.map((c) => image[c]).sort((a, b) => a - b)));
      };
    },
  };
}

/** The number of members, without listing them. */
export function countMembers({ family, n, k, elements = 1 }: FiniteClass): bigint {
  const reason = whyNoInstance(family, n, k);
  if (reason) refuse(`--family ${family}`, reason);
  if (family === "boolean") return 2n ** (2n ** BigInt(n)) - 2n;
  const patterns = 2n ** BigInt(n * k) - (2n ** BigInt(k) - 1n) ** BigInt(n);
  return arrayOf(elements, BigInt).reduce((count, i) => (count * (patterns + i)) / (i + 1n), 1n);
}

export function requireFewMembers(count: bigint): void {
  if (count > MOST_MEMBERS) refuse("", `the class has ${tooMany(count, "instances", MOST_MEMBERS)}`);
}

export function membersOf(shape: FiniteClass): Members {
  const { family, n, k, elements = 1 } = shape;
  requireFewMembers(countMembers(shape));
  if (n * k > MOST_SETS) refuse("--n and --k", `the items have ${tooMany(n * k, "states in all", MOST_SETS)}`);
  return family === "boolean" ? functions(n) : coverings(n, k, elements);
}

/** One member, at unit costs and with equally likely states unless `p` is fixed. */
export function memberOf(
  shape: FiniteClass,
  member: number,
  fixed: FixedNumbers,
  members: Members = membersOf(shape),
): Spec {
  const { family, n, k, elements } = shape;
  if (member > members.count) refuse("--member", `the class has only ${formatCount(members.count)}`);
  const items = arrayOf(n, (j) => fix(makeItem(`x${j + 1}`, ONE, new Array(k).fill(Rational.of(1, k))), fixed));
  const size = `n = ${n}, k = ${k}${elements ? `, elements = ${elements}` : ""}`;
  return {
    name: `${family}, ${size}${describeFixed(fixed)}, member ${member}`,
    items,
    utility: members.utility(member, items),
  };
}
