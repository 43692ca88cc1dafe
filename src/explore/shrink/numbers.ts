import { max, ONE, Rational, sum, ZERO } from "../../exact/rational.js";
import { product } from "../../model/assignment.js";
import type { Spec } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import * as edit from "../edits.js";
import { span } from "../readers.js";

/** Simpler numbers near x, the simplest first. */
function roundings(x: Rational): Rational[] {
  const power = 10n ** BigInt(Math.max(0, `${x.n / x.d}`.length - 1));
  const coarse = [power, power / 10n, power / 100n].flatMap((unit) => (unit > 1n ? [Rational.of(unit)] : []));
  const whole = edit.nearest(x, 1n);
  return [
    ...[0, 1, 2, 3].map((small) => Rational.of(small)),
    ...coarse.flatMap((unit) => [0, 1, -1].map((off) => edit.nearest(x.div(unit), 1n).add(Rational.of(off)).mul(unit))),
    ...[2n, 1n].map((part) => edit.nearest(x.div(Rational.of(part)), 1n)),
    ...[whole.sub(ONE), whole.add(ONE)],
    ...[2n, 10n, 100n, 1000n].map((denominator) => edit.nearest(x, denominator)),
  ];
}

const SCALES = [
  ...[1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 100, 200, 500],
  ...span([3, 15]).map((zeros) => 10 ** zeros),
];

/** The numbers scaled so that the largest is each of `scales` in turn, and rounded. Only 0 becomes 0. */
function* rescalings(numbers: readonly Rational[], scales: readonly number[] = SCALES): Generator<Rational[]> {
  const largest = numbers.reduce((a, b) => max(a, b.abs()), ZERO);
  for (const scale of largest.sign > 0 ? scales : []) {
    const rounded = numbers.map((x) => edit.nearest(x.mul(Rational.of(scale)).div(largest), 1n));
    yield rounded.map((x, i) => (x.sign === 0 ? Rational.of(numbers[i].sign) : x));
  }
}

const costsOf = ({ items }: Spec): Rational[] => items.map((item) => item.cost);

const evenChances = ({ p, states }: Item): Rational[] => p.map((x) => (x.sign ? Rational.of(1, states.length) : x));

/** The item's probabilities, rounded to each of the denominators. No possible state becomes impossible. */
function* roundedChances({ p, states }: Item, denominators: readonly number[]): Generator<Rational[]> {
  const likeliest = states.reduce((a, b) => (p[a].lt(p[b]) ? b : a));
  for (const denominator of denominators) {
    const round = (x: Rational): Rational => max(Rational.of(1, denominator), edit.nearest(x, BigInt(denominator)));
    const rest = p.map((x, state) => (x.sign && state !== likeliest ? round(x) : ZERO));
    if (sum(rest).lt(ONE)) yield rest.with(likeliest, ONE.sub(sum(rest)));
  }
}

const DENOMINATORS = [3, 4, 5, 10, 20, 50, 100, 1000, 10_000];

/** Large steps towards round numbers. */
export function* rounderNumbers(spec: Spec): Generator<Spec> {
  const { items } = spec;
  for (const costs of rescalings(costsOf(spec))) {
    yield edit.withCosts(spec, costs);
    // Rounding can turn a near tie the wrong way.
    for (const j of items.length <= 6 ? items.keys() : []) yield edit.withCosts(spec, costs.with(j, costs[j].add(ONE)));
  }
  for (const [j, item] of items.entries()) {
    for (const p of [evenChances(item), ...roundedChances(item, DENOMINATORS)])
      yield edit.withProbabilities(spec, j, p);
    for (const x of roundings(item.cost)) if (x.sign > 0) yield edit.withCost(spec, j, x);
  }
  const parameters = edit.parametersOf(spec.utility);
  for (const values of parameters.length <= 100 ? rescalings(parameters.map((parameter) => parameter.value)) : []) {
    yield { ...spec, utility: edit.withParameters(spec.utility, values) };
  }
  for (const { value, integer, set } of parameters) {
    for (const x of roundings(value)) if (integer ? x.d === 1n : x.sign >= 0) yield { ...spec, utility: set(x) };
  }
}

/** Whole numbers between 0 and x: the small ones, then x less a half of it, a quarter, and so on down to 1. */
function* below(x: Rational): Generator<Rational> {
  const whole = x.abs().n / x.d;
  const signed = (size: bigint): Rational => Rational.of(BigInt(x.sign) * size);
  for (let size = 1n; size <= whole && size <= 12n; size++) yield signed(size);
  for (let step = whole / 2n; step > 0n && whole > 12n; step /= 2n) yield signed(whole - step);
}

/** Small steps, one number at a time, past the round ones. */
export function* smallerNumbers(spec: Spec): Generator<Spec> {
  for (const costs of rescalings(costsOf(spec), span([1, 100]))) yield edit.withCosts(spec, costs);
  for (const [j, item] of spec.items.entries()) {
    for (const x of below(item.cost)) yield edit.withCost(spec, j, x);
    for (const p of roundedChances(item, span([2, 100]))) yield edit.withProbabilities(spec, j, p);
  }
  for (const { value, set } of edit.parametersOf(spec.utility))
    for (const x of below(value)) yield { ...spec, utility: set(x) };
}

/** The most lists of numbers that are tried for the costs, or for the parameters. */
const MOST_LISTS = 1300;

/** Every list of small whole numbers, the least first. `choices` gives those up to `most` for each of the places. */
function smallLists<Place>(places: readonly Place[], choices: (place: Place, most: number) => number[]): Rational[][] {
  const count = (most: number): number => places.reduce((all, place) => all * choices(place, most).length, 1);
  const most = span([2, 12]).findLast((largest) => count(largest) <= MOST_LISTS);
  if (!most) return [];
  const size = (list: number[]): number => list.reduce((all, x) => all * (1 + Math.abs(x)), 1);
  const lists = [...product(places.map((place) => choices(place, most)))].sort((a, b) => size(a) - size(b));
  return lists.map((list) => list.map((x) => Rational.of(x)));
}

/** Numbers that balance each other can only fall together: the costs, with or without even chances, and the parameters. */
export function* smallestNumbers(spec: Spec): Generator<Spec> {
  const even = { ...spec, items: spec.items.map((item) => ({ ...item, p: evenChances(item) })) };
  const isEven = spec.items.every(({ p }, j) => p.every((x, state) => x.eq(even.items[j].p[state])));
  const costLists = smallLists(spec.items, ({ cost }, most) => (cost.sign ? span([1, most]) : [0]));
  for (const base of isEven ? [spec] : [spec, even]) for (const costs of costLists) yield edit.withCosts(base, costs);
  const parameters = edit.parametersOf(spec.utility);
  for (const values of smallLists(parameters, ({ integer }, most) => span([integer ? -most : 1, most]))) {
    yield { ...spec, utility: edit.withParameters(spec.utility, values) };
  }
}
