import { type Budget, UNLIMITED } from "../exact/budget.js";
import { max, ONE, Rational, sum } from "../exact/rational.js";
import { UNKNOWN } from "../model/assignment.js";
import type { Spec } from "../model/instance.js";
import type { CoverageSpec } from "../model/kinds/coverage.js";
import type { UtilitySpec } from "../model/kinds/index.js";
import * as edit from "./edits.js";
import { elementName } from "./element-name.js";

/** How much a person must write down to use a number. */
const effort = ({ n, d }: Rational): number =>
  Math.log2(1 + Math.abs(Number(n))) + 2 * Math.log2(Number(d)) + 3 * `${n}`.replace(/0+$/, "").length;

/** Compared in order: items, states, the utility's structure, then its numbers. */
function complexity({ items, utility }: Spec): number[] {
  let structure = 0;
  if (utility.kind === "coverage") {
    const extras = Number(utility.attainable) + Number(utility.cap !== undefined);
    structure = 3 * (edit.elementsOf(utility).length + extras) + utility.covers.flat(2).length;
  }
  const numbers = [...items.flatMap(({ cost, p }) => [cost, ...p]), ...edit.knobsOf(utility).map((knob) => knob.value)];
  const states = items.reduce((count, item) => count + item.states.length + item.p.length, 0);
  return [items.length, states, structure, numbers.reduce((total, x) => total + effort(x), 0)];
}

const simpler = (a: number[], b: number[]): boolean =>
  (a.map((x, i) => x - b[i]).find((d) => Math.abs(d) > 1e-6) ?? 0) < 0;

function* fewerParts(spec: Spec): Generator<Spec> {
  const { items, utility } = spec;
  for (const [j, { states }] of items.length > 1 ? items.entries() : []) {
    for (const state of [UNKNOWN, ...states]) yield edit.dropItem(spec, j, state);
  }
  for (const [j, { p, states }] of items.entries()) {
    for (const state of p.keys())
      for (const into of states) if (into !== state) yield edit.mergeStates(spec, j, state, into);
  }
  if (utility.kind !== "coverage") return;
  // Two items become one that costs and covers as much as both.
  for (const [j, item] of items.entries()) {
    for (let i = 0; i < j; i++) {
      const both = utility.covers[i].map((list, s) => [
        ...new Set([...list, ...(utility.covers[j][s] ?? utility.covers[j][0])]),
      ]);
      const merged = { ...spec, utility: { ...utility, covers: utility.covers.with(i, both) } };
      yield edit.dropItem(edit.withCost(merged, i, items[i].cost.add(item.cost)), j, UNKNOWN);
    }
  }
  for (const plainer of plainerCoverage(utility)) yield { ...spec, utility: plainer };
}

function* plainerCoverage(utility: CoverageSpec): Generator<UtilitySpec> {
  yield { ...utility, attainable: false };
  yield { ...utility, cap: undefined };
  yield { ...utility, weights: new Map() };
  const elements = edit.elementsOf(utility);
  for (const element of elements) yield edit.renameElement(utility, element);
  for (const element of elements) for (const into of elements) yield edit.renameElement(utility, element, into);
  for (const [j, lists] of utility.covers.entries()) {
    for (const element of new Set(lists.flat())) {
      for (const states of [[...lists.keys()], ...lists.map((_, state) => [state])]) {
        yield edit.setCovered(utility, j, states, element, false);
      }
    }
  }
}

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

const SCALES = [1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 100, 200, 500, 1000, 1e4, 1e5, 1e6];

/** The numbers scaled so that the largest is each of `SCALES` in turn, and rounded. */
function* rescalings(numbers: readonly Rational[]): Generator<Rational[]> {
  const largest = numbers.reduce((a, b) => max(a, b.abs()), Rational.ZERO);
  for (const scale of largest.sign > 0 ? SCALES : []) {
    const rounded = numbers.map((x) => edit.nearest(x.mul(Rational.of(scale)).div(largest), 1n));
    yield rounded.map((x, i) => (x.sign === 0 ? Rational.of(numbers[i].sign) : x));
  }
}

function* simplerNumbers(spec: Spec): Generator<Spec> {
  const { items } = spec;
  for (const costs of rescalings(items.map((item) => item.cost))) {
    yield { ...spec, items: items.map((item, j) => ({ ...item, cost: costs[j] })) };
    // Rounding can turn a near tie the wrong way.
    for (const j of items.length <= 6 ? items.keys() : []) {
      yield { ...spec, items: items.map((item, i) => ({ ...item, cost: i === j ? costs[i].add(ONE) : costs[i] })) };
    }
  }
  for (const [j, { cost, p, states }] of items.entries()) {
    yield edit.withProbabilities(
      spec,
      j,
      p.map((x) => (x.sign ? Rational.of(1, states.length) : x)),
    );
    const likeliest = states.reduce((a, b) => (p[a].lt(p[b]) ? b : a));
    for (const denominator of [3n, 4n, 5n, 10n, 20n, 50n, 100n, 1000n, 10_000n]) {
      const least = Rational.of(1, denominator);
      const rest = p.map((x, s) =>
        x.sign && s !== likeliest ? max(least, edit.nearest(x, denominator)) : Rational.ZERO,
      );
      if (sum(rest).lt(ONE)) yield edit.withProbabilities(spec, j, rest.with(likeliest, ONE.sub(sum(rest))));
    }
    for (const x of roundings(cost)) if (x.sign > 0) yield edit.withCost(spec, j, x);
  }
  const knobs = edit.knobsOf(spec.utility);
  for (const values of knobs.length <= 100 ? rescalings(knobs.map((knob) => knob.value)) : []) {
    yield { ...spec, utility: values.reduce((utility, x, i) => edit.knobsOf(utility)[i].set(x), spec.utility) };
  }
  for (const { value, integer, set } of knobs) {
    for (const x of roundings(value)) if (integer ? x.d === 1n : x.sign >= 0) yield { ...spec, utility: set(x) };
  }
}

/** Drops what the edits left without effect. With `rename`, also names items x1, x2, … and elements a, b, … afresh. */
export function tidy({ items, utility }: Spec, rename: boolean): Spec {
  const named = rename ? items.map((item, j) => ({ ...item, name: `x${j + 1}` })) : items;
  if (utility.kind !== "coverage") return { items: named, utility };
  const names = new Map(edit.elementsOf(utility).map((element, e) => [element, rename ? elementName(e) : element]));
  const covers = utility.covers.map((lists) => lists.map((list) => list.map((e) => names.get(e) as string).sort()));
  const weighted = [...utility.weights].filter(([element, weight]) => names.has(element) && !weight.eq(ONE));
  return {
    items: named,
    utility: { ...utility, covers, weights: new Map(weighted.map(([e, w]) => [names.get(e) as string, w])) },
  };
}

const MOST_TRIALS = 4000;

/** A simplest instance in reach of this domain's moves that is still `bad`. It stops early if the budget runs out. */
export async function shrink(
  start: Spec,
  bad: (spec: Spec) => Promise<boolean>,
  budget: Budget = UNLIMITED,
): Promise<Spec> {
  let spec = start;
  let trials = 0;
  const improve = async (moves: (spec: Spec) => Iterable<Spec>): Promise<boolean> => {
    const before = complexity(spec);
    for (const candidate of moves(spec)) {
      if (trials >= MOST_TRIALS || budget.secondsLeft <= 0) break;
      if (!simpler(complexity(candidate), before)) continue;
      trials++;
      if (!(await bad(candidate))) continue;
      spec = candidate;
      return true;
    }
    return false;
  };
  for (let moved = true; moved; ) {
    moved = false;
    for (const moves of [fewerParts, simplerNumbers]) while (await improve(moves)) moved = true;
  }
  return spec;
}
