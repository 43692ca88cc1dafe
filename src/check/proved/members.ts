// The members of a finite class and their copies, listed with none of the sweep's code.

import type { UtilityData } from "../../model/data.js";

/** A way to rename a member. It gives another member, on which some statements have the same answer. */
export const RENAMINGS = ["items", "states", "negation"] as const;

/**
 * The class with n items of k states each. A member is some strings of 0 and 1. For a Boolean function it is one string, the
 * values at the inputs 0 to 2ⁿ − 1, where item j is bit j of the input. For coverage it is one string for each element, in
 * sorted order, with a 1 at place j·k + s if item j covers that element in state s.
 */
export interface MemberClass {
  /** How many members there are. It only guards against listing too many. */
  readonly size: number;
  members(): Iterable<string>;
  /** The members that one step of a renaming gives: an exchange of two items, or of two states of an item, or negating a function. */
  renamedOnce(member: string, renaming: (typeof RENAMINGS)[number]): string[];
  utility(member: string): UtilityData;
}

/** The name of item j. */
export const itemName = (j: number): string => `x${j + 1}`;

const upTo = (count: number): number[] => [...Array(count).keys()];

const allStrings = (length: number): string[] => upTo(2 ** length).map((x) => x.toString(2).padStart(length, "0"));

/** The string that has, at each place, what `text` has at `from` of that place. */
const rearranged = (text: string, from: (place: number) => number): string =>
  upTo(text.length)
    .map((place) => text[from(place)])
    .join("");

/** The minimal terms that force f to `value`, each as the literals that it makes true, or as their negations. */
function primes(f: string, n: number, value: string, negated: boolean): string[][] {
  const forces = (known: number, input: number): boolean =>
    upTo(2 ** n).every((x) => (x & known) !== (input & known) || f[x] === value);
  return upTo(2 ** n).flatMap((known) => {
    const items = upTo(n).filter((j) => known & (1 << j));
    const isPrime = (input: number): boolean =>
      forces(known, input) && items.every((j) => !forces(known ^ (1 << j), input));
    const inputs = upTo(2 ** n).filter((input) => (input & known) === input && isPrime(input));
    return inputs.map((input) => items.map((j) => `${Boolean(input & (1 << j)) === negated ? "!" : ""}${itemName(j)}`));
  });
}

/** The functions of n bits that are not constant. Negating one exchanges its clauses and terms, which leaves g as it is. */
export function booleanFunctions(n: number): MemberClass {
  const exchanged = (x: number, j: number): number => (((x >> j) ^ (x >> (j + 1))) & 1 ? x ^ (3 << j) : x);
  return {
    size: 2 ** (2 ** n) - 2,
    members: () => allStrings(2 ** n).slice(1, -1),
    renamedOnce(f, renaming) {
      if (renaming === "items") return upTo(n - 1).map((j) => rearranged(f, (x) => exchanged(x, j)));
      if (renaming === "states") return upTo(n).map((j) => rearranged(f, (x) => x ^ (1 << j)));
      return [f.replace(/./g, (value) => (value === "0" ? "1" : "0"))];
    },
    utility: (f) => ({ kind: "cdnf", cnf: primes(f, n, "0", true), dnf: primes(f, n, "1", false) }),
  };
}

/** Every sorted list of `count` of the patterns, with repeats. */
function* sortedLists(patterns: readonly string[], count: number): Generator<string> {
  const places = new Array<number>(count).fill(0);
  for (;;) {
    yield places.map((i) => patterns[i]).join(" ");
    const rising = places.findLastIndex((i) => i + 1 < patterns.length);
    if (rising < 0) return;
    places.fill(places[rising] + 1, rising);
  }
}

/** The coverage instances in which each element has an item that covers it in all of its states. */
export function coverings(n: number, k: number, elements: number): MemberClass {
  const isSure = (pattern: string): boolean => upTo(n).some((j) => !pattern.slice(j * k, (j + 1) * k).includes("0"));
  /** The member with the `width` places from `start` on exchanged with the next `width`. */
  const exchanged = (member: string, start: number, width: number): string => {
    const [middle, end] = [start + width, start + 2 * width];
    const moved = (text: string): string =>
      text.slice(0, start) + text.slice(middle, end) + text.slice(start, middle) + text.slice(end);
    return member.split(" ").map(moved).sort().join(" ");
  };
  const patterns = 2 ** (n * k) - (2 ** k - 1) ** n;
  return {
    size: upTo(elements).reduce((lists, i) => (lists * (patterns + i)) / (i + 1), 1),
    members: () => sortedLists(allStrings(n * k).filter(isSure), elements),
    renamedOnce(member, renaming) {
      if (renaming === "items") return upTo(n - 1).map((j) => exchanged(member, j * k, k));
      return upTo(n).flatMap((j) => upTo(k - 1).map((s) => exchanged(member, j * k + s, 1)));
    },
    utility(member) {
      const covered = (place: number): number[] =>
        member.split(" ").flatMap((pattern, e) => (pattern[place] === "1" ? e : []));
      return {
        kind: "coverage",
        covers: Object.fromEntries(upTo(n).map((j) => [itemName(j), upTo(k).map((s) => covered(j * k + s))])),
      };
    },
  };
}
