import { UNLIMITED } from "../../exact/budget.js";
import { toBigInt } from "../../exact/integers.js";
import { ONE, Rational, sum, ZERO } from "../../exact/rational.js";
import { buildInstance } from "../../model/instance.js";
import { type Item, makeItem } from "../../model/item.js";
import type { Literal } from "../../model/kinds/boolean/forms.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import type { UtilitySpec } from "../../model/kinds/index.js";
import { packUtility } from "../../model/packed.js";
import type { Random } from "../../model/random.js";

/** Makes a utility that meets the hypotheses on the given items, by construction. */
export type UtilityMaker = (items: readonly Item[], random: Random) => UtilitySpec;

/** The name of the element numbered e: a, b, …, z, then e27, e28, … */
export const elementName = (e: number): string => (e < 26 ? String.fromCharCode(97 + e) : `e${e + 1}`);

/** The list of `make(0)` to `make(count − 1)`. */
export const arrayOf = <T>(count: number, make: (index: number) => T): T[] => {
  const made: T[] = [];
  for (let index = 0; index < count; index++) made.push(make(index));
  return made;
};

/** Makes whole numbers, or for some instances fractions, so that the utility is not integer-valued. */
function amounts(random: Random): (low: number) => Rational {
  const denominator = random.pick([1, 1, 1, 2, 3, 10]);
  const most = random.pick([2, 5, 12]) * denominator;
  return (low) => Rational.of(random.int(low, most), denominator);
}

function randomSets(items: readonly Item[], random: Random): { covers: string[][][]; elements: string[] } {
  const elements = arrayOf(random.int(2, Math.min(2 * items.length + 1, 60)), elementName);
  const density = random.pick([20, 35, 50]);
  const failing = random.percent(30);
  const covers = items.map(({ p }) =>
    p.map((_, state) => (failing && state === 0 && p.length > 1 ? [] : elements.filter(() => random.percent(density)))),
  );
  return { covers, elements };
}

function weigh(covers: string[][][], elements: string[], attainable: boolean, random: Random): CoverageSpec {
  const amount = amounts(random);
  const used = random.percent(50)
    ? elements.filter((e) => covers.some((lists) => lists.some((l) => l.includes(e))))
    : [];
  return { kind: "coverage", covers, weights: new Map(used.map((e) => [e, amount(1)])), attainable };
}

/** Gives each element an item that covers it in every state, so that the goal is always reached. */
function makeCertain(covers: string[][][], elements: readonly string[], random: Random): void {
  for (const element of elements) {
    if (covers.some((lists) => lists.every((list) => list.includes(element)))) continue;
    for (const list of random.pick(covers)) if (!list.includes(element)) list.push(element);
  }
}

/** The plainest coverage: a few unweighted elements, and about one to a state. */
export const sparseCoverage: UtilityMaker = (items, random) => {
  const elements = arrayOf(random.int(2, Math.max(2, items.length - 1)), elementName);
  const covers = items.map(({ p }) => {
    const always = random.percent(50) ? random.pick(elements) : undefined;
    return p.map(() => [always ?? random.pick(elements)]);
  });
  makeCertain(covers, elements, random);
  return { kind: "coverage", covers, weights: new Map(), attainable: false };
};

export const randomCoverage: UtilityMaker = (items, random) => {
  const { covers, elements } = randomSets(items, random);
  makeCertain(covers, elements, random);
  const spec = weigh(covers, elements, false, random);
  if (!random.percent(25)) return spec;
  const total = sum(elements.map((element) => spec.weights.get(element) ?? ONE));
  return { ...spec, cap: total.mul(Rational.of(random.int(2, 5), 6)) };
};

export const randomAttainable: UtilityMaker = (items, random) => {
  const { covers, elements } = randomSets(items, random);
  return weigh(covers, elements, true, random);
};

/** The cap is at most the least possible sum. */
export const randomAdditive: UtilityMaker = (items, random) => {
  const amount = amounts(random);
  const values = items.map(({ p }, j) => p.map(() => amount(j > 0 && random.percent(30) ? 0 : 1)));
  const least = sum(items.map(({ states }, j) => states.map((s) => values[j][s]).reduce((a, b) => (b.lt(a) ? b : a))));
  return { kind: "additive", values, cap: least.mul(random.percent(50) ? ONE : Rational.of(random.int(2, 3), 4)) };
};

/** The threshold lies above the least possible sum, so there is something to find out. */
export const randomThreshold: UtilityMaker = (items, random) => {
  const most = random.pick([1, 3, 9]);
  const weights = items.map(() => random.int(1, most) * (random.percent(30) ? -1 : 1));
  const total = (pick: (...terms: number[]) => number): number =>
    items.reduce((t, { states }, j) => t + pick(...states.map((state) => state * weights[j])), 0);
  const [lo, hi] = [total(Math.min), total(Math.max)];
  return { kind: "threshold", weights: weights.map(BigInt), threshold: BigInt(random.int(Math.min(lo + 1, hi), hi)) };
};

/** A read-once DNF, whose CNF takes one literal from each term in every way. */
function readOnce(items: readonly Item[], random: Random): UtilitySpec {
  const dnf: Literal[][] = [];
  for (const item of random.shuffled([...items.keys()]).slice(0, 8)) {
    if (dnf.length === 0 || random.percent(50)) dnf.push([]);
    dnf[dnf.length - 1].push({ item, state: random.int(0, 1) });
  }
  const cnf = dnf.reduce<Literal[][]>((clauses, term) => clauses.flatMap((c) => term.map((l) => [...c, l])), [[]]);
  return { kind: "cdnf", cnf, dnf };
}

/** Both formulas come from one random decision tree: a term for each true leaf, a clause against each false one. */
export const randomCdnf: UtilityMaker = (items, random) => {
  if (random.percent(35)) return readOnce(items, random);
  const [cnf, dnf]: Literal[][][] = [[], []];
  const grow = (path: Literal[], open: number[], value: boolean): void => {
    if (open.length === 0 || path.length === 7 || (path.length > 0 && random.percent(25))) {
      if (value) dnf.push(path);
      else cnf.push(path.map(({ item, state }) => ({ item, state: 1 - state })));
      return;
    }
    const item = random.pick(open);
    const flip = random.int(0, 1);
    const rest = open.filter((j) => j !== item);
    for (const state of [0, 1]) grow([...path, { item, state }], rest, state === flip);
  };
  grow([], [...items.keys()], true);
  return { kind: "cdnf", cnf, dnf };
};

/** No named kind: a constant, plus a concave increasing function of one random utility, plus another. */
export const randomTable: UtilityMaker = (items, random) => {
  const [first, second] = arrayOf(2, () => {
    const utility = random.pick([randomCoverage, randomAttainable, randomAdditive])(items, random);
    return packUtility(buildInstance({ items, utility }), UNLIMITED).g;
  });
  const top = toBigInt(first[first.length - 1]);
  const [offset, weight, denominator] = [random.pick([0, 0, 3]), random.int(0, 3), random.pick([1, 1, 4, 7])];
  const made = new Map<bigint, Rational>();
  const values = arrayOf(first.length, (b) => {
    const [x, y] = [toBigInt(first[b]), toBigInt(second[b])];
    const n = toBigInt(offset) + toBigInt(weight) * y + x * (2n * top - x);
    return made.get(n) ?? (made.set(n, Rational.of(n, denominator)).get(n) as Rational);
  });
  return { kind: "table", values };
};

/**
 * An instance that leads greedy into many small purchases. The last item covers everything. Each of the others covers
 * one element, at a rate just below the last item's at that point. Weights are equal, or fall geometrically.
 */
export function trap(items: readonly Item[], random: Random): { items: Item[]; utility: UtilitySpec } {
  const elements = arrayOf(Math.max(1, items.length - 1), elementName);
  const ratio = elements.length > 20 ? 1n : BigInt(random.pick([1, 1, 2, 5]));
  const weights = elements.map((_, e) => Rational.of(ratio ** BigInt(elements.length - 1 - e)));
  const left = [ZERO];
  for (const weight of weights.toReversed()) left.push(left[left.length - 1].add(weight));
  const margin = random.pick([ONE, Rational.of(101, 100), Rational.of(11, 10)]);
  const isLast = (j: number): boolean => j === items.length - 1;
  const cost = (j: number): Rational => (isLast(j) ? margin : weights[j].div(left[elements.length - j]));
  const covers = items.map(({ p }, j) =>
    p.map((_, state) =>
      isLast(j) ? elements : [elements[j], ...(state > 0 && j > 0 ? [elements[random.int(0, j - 1)]] : [])],
    ),
  );
  return {
    items: items.map(({ name, p }, j) => makeItem(name, cost(j), p)),
    utility: { kind: "coverage", covers, weights: new Map(elements.map((e, i) => [e, weights[i]])), attainable: false },
  };
}
