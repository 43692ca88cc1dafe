import { bitLength, ONE, Rational, ZERO } from "../../exact/rational.js";
import { countAssignments, UNKNOWN } from "../../model/assignment.js";
import { expectedGain, type Spec } from "../../model/instance.js";
import { makeItem } from "../../model/item.js";
import type { CoverageSpec } from "../../model/kinds/coverage.js";
import type { Random } from "../../model/random.js";
import type { Analysis } from "../../proof/analyse.js";
import { follow } from "../../strategy/tree.js";
import * as edit from "../edits.js";
import { asPrimes, MOST_BITS, truthTable } from "../generate/boolean.js";
import type { InstanceClass } from "../generate/class.js";
import { arrayOf, elementName, randomCdnf } from "../generate/families.js";

/** A random neighbour of an analysed instance, or nothing where the move does not apply. */
export type Mutation = (spec: Spec, random: Random, from: Analysis, mostItems: number) => Spec | undefined;

/** x cut down to about five significant digits, so that numbers do not grow from step to step. */
export function trim(x: Rational): Rational {
  const places = 4 - Math.floor((bitLength(x.n) - bitLength(x.d)) * 0.30103);
  const power = 10n ** BigInt(Math.abs(places));
  return places < 0 ? Rational.of((x.n / x.d / power) * power) : Rational.of((x.n * power) / x.d, power);
}

const SMALLEST = Rational.of(1, 10 ** 6);
export const inRange = (x: Rational): boolean => SMALLEST.le(x) && x.mul(SMALLEST).le(Rational.of(1000));

/** x made a little or a lot larger or smaller. */
function perturb(x: Rational, random: Random): Rational {
  const factor = Rational.of(1000 + random.int(1, random.pick([10, 100, 1000, 1000, 9000])), 1000);
  const moved = trim(random.percent(50) ? x.mul(factor) : x.div(factor));
  return inRange(moved) ? moved : x;
}

export const anyItem = ({ items }: Spec, random: Random): number => random.int(0, items.length - 1);

const changeCost: Mutation = (spec, random) => {
  const j = anyItem(spec, random);
  return edit.withCost(
    spec,
    j,
    perturb(random.percent(15) ? random.pick(spec.items).cost : spec.items[j].cost, random),
  );
};

/** Prices an item so that at some node it only just wins, or only just loses. Greedy's worst cases all sit there. */
const breakTie: Mutation = (spec, random, { instance, greedy }) => {
  const { steps } = follow(
    spec.items,
    greedy ?? null,
    spec.items.map((item) => random.pick(item.states)),
  );
  if (steps.length === 0) return undefined;
  const { node, b } = random.pick(steps);
  const j = anyItem(spec, random);
  const gain = b[j] === UNKNOWN && j !== node.item ? expectedGain(instance, b, j) : ZERO;
  if (gain.sign === 0 || node.rate.sign === 0) return undefined;
  const tied = node.rate.mul(gain);
  const [item, cost] = random.percent(50)
    ? [j, tied]
    : [node.item, spec.items[node.item].cost.mul(spec.items[j].cost).div(tied)];
  const moved = trim(cost.mul(Rational.of(random.percent(70) === (item === j) ? 1001 : 999, 1000)));
  return inRange(moved) ? edit.withCost(spec, item, moved) : undefined;
};

const changeProbability: Mutation = (spec, random) => {
  const j = anyItem(spec, random);
  const { p, states } = spec.items[j];
  if (states.length < 2) return undefined;
  const [from, to] = random.shuffled(states);
  const both = p[from].add(p[to]);
  const share = edit.nearest(random.percent(15) ? both.div(Rational.of(2)) : perturb(p[from], random), 100_000n);
  if (share.sign === 0 || both.le(share)) return undefined;
  return edit.withProbabilities(spec, j, p.with(from, share).with(to, both.sub(share)));
};

const changeParameter: Mutation = (spec, random) => {
  const parameters = edit.parametersOf(spec.utility);
  if (parameters.length === 0)
    return spec.utility.kind === "cdnf" ? { ...spec, utility: randomCdnf(spec.items, random) } : undefined;
  const { value, integer, set } = random.pick(parameters);
  const stepped = value.add(Rational.of(random.pick([-1, 1])));
  const options = [stepped, random.pick(parameters).value, value.sign ? perturb(value.abs(), random) : ONE];
  const next = integer ? edit.nearest(random.pick(options), 1n) : random.pick([...options, options[2]]);
  return integer || next.sign >= 0 ? { ...spec, utility: set(next) } : undefined;
};

function editCoverage(utility: CoverageSpec, spec: Spec, random: Random): CoverageSpec {
  const elements = edit.elementsOf(utility);
  const j = anyItem(spec, random);
  const { states } = spec.items[j];
  const choice = random.int(0, 19);
  if (choice < 2 || elements.length === 0) {
    const fresh = [...Array(12).keys()].map(elementName).find((name) => !elements.includes(name));
    return fresh ? edit.setCovered(utility, j, states, fresh, true) : utility;
  }
  const element = random.pick(elements);
  if (choice < 5) return edit.renameElement(utility, element, choice < 4 ? undefined : random.pick(elements));
  if (choice < 9) return edit.setCovered(utility, j, states, element, random.percent(50));
  if (choice === 9) return { ...utility, attainable: !utility.attainable, cap: undefined };
  const state = random.pick(states);
  const toggled = edit.setCovered(utility, j, [state], element, !utility.covers[j][state].includes(element));
  return choice < 17 ? toggled : editCoverage(toggled, spec, random);
}

const changeCover: Mutation = (spec, random, from, mostItems) =>
  spec.utility.kind === "coverage"
    ? { ...spec, utility: editCoverage(spec.utility, spec, random) }
    : changeParameter(spec, random, from, mostItems);

/** Copies an item, or drops one. */
const changeItems: Mutation = (spec, random, _, mostItems) => {
  const { items, utility } = spec;
  const j = anyItem(spec, random);
  if (items.length >= mostItems || random.percent(30)) {
    return items.length > 2 ? edit.dropItem(spec, j, random.pick([UNKNOWN, ...items[j].states])) : undefined;
  }
  const more = [...items, { ...items[j], cost: perturb(items[j].cost, random) }].map((item, i) => ({
    ...item,
    name: `x${i + 1}`,
  }));
  if (utility.kind === "coverage")
    return { items: more, utility: { ...utility, covers: [...utility.covers, utility.covers[j]] } };
  if (utility.kind === "additive")
    return { items: more, utility: { ...utility, values: [...utility.values, utility.values[j]] } };
  if (utility.kind !== "threshold") return undefined;
  return { items: more, utility: { ...utility, weights: [...utility.weights, utility.weights[j]] } };
};

const MOST_STATES = 4;
/** Keeps each evaluation quick. */
const MOST_OUTCOMES = 128;

/** Splits a state in two, or merges two. */
const changeStates: Mutation = (spec, random) => {
  const { items, utility } = spec;
  const j = anyItem(spec, random);
  const { name, cost, p, states } = items[j];
  const [state, other] = random.shuffled(states);
  if (other !== undefined && random.percent(50)) return edit.mergeStates(spec, j, state, other);
  const half = edit.nearest(p[state].div(Rational.of(2)), 100_000n);
  if (p.length >= MOST_STATES || p[state].le(half) || half.sign === 0) return undefined;
  const split = items.with(j, makeItem(name, cost, [...p.with(state, p[state].sub(half)), half]));
  if (countAssignments(split).full > MOST_OUTCOMES) return undefined;
  const repeat = <T>(lists: readonly (readonly T[])[]): (readonly T[])[] =>
    lists.with(j, [...lists[j], lists[j][state]]);
  if (utility.kind === "coverage") return { items: split, utility: { ...utility, covers: repeat(utility.covers) } };
  if (utility.kind === "additive") return { items: split, utility: { ...utility, values: repeat(utility.values) } };
  return utility.kind === "threshold" ? { items: split, utility } : undefined;
};

/** Puts a plain new item, with one element to a state, in the place of another. At a fixed n, no item can be added. */
export const replaceItem: Mutation = (spec, random) => {
  const { items, utility } = spec;
  if (utility.kind !== "coverage") return undefined;
  const elements = edit.elementsOf(utility);
  if (elements.length === 0) return undefined;
  const j = anyItem(spec, random);
  const k = random.pick(items).states.length;
  const item = makeItem(items[j].name, random.pick(items).cost, new Array(k).fill(Rational.of(1, k)));
  const covers = utility.covers.with(
    j,
    arrayOf(k, () => [random.pick(elements)]),
  );
  return { items: items.with(j, item), utility: { ...utility, covers } };
};

/** Changes a Boolean function at one input. */
const flipValue: Mutation = (spec, random) => {
  if (spec.utility.kind !== "cdnf" || spec.items.length > MOST_BITS) return undefined;
  const f = truthTable(spec.utility, spec.items.length);
  const x = random.int(0, f.length - 1);
  return { ...spec, utility: asPrimes(f.with(x, !f[x]), spec.items) };
};

/** Moves, each with how often it is to be tried. */
export type WeightedMoves = readonly (readonly [move: Mutation, weight: number])[];

/** The moves that change only numbers. None is spent on what the class fixes. */
export const numberMoves = ({ costs, p }: InstanceClass): WeightedMoves => [
  [changeCost, costs ? 0 : 4],
  [breakTie, costs ? 0 : 4],
  [changeProbability, p ? 0 : 3],
  [changeParameter, 2],
];

/** The moves of the general climbs, which serve every kind of utility. */
export const generalMoves = (within: InstanceClass): WeightedMoves => [
  ...numberMoves(within),
  [changeCover, 6],
  [changeItems, 1],
  [changeStates, 1],
  [replaceItem, within.n ? 3 : 0],
  [flipValue, within.families?.includes("boolean") ? 30 : 0],
];

const MOST_TRIES = 200;

/** Makes a random one of the moves on an analysed instance, and gives only what `admit` accepts. */
export function mutator(weights: WeightedMoves, admit: (spec: Spec) => Spec | undefined) {
  const moves = weights.flatMap(([move, weight]) => new Array<Mutation>(weight).fill(move));
  return (from: Analysis, random: Random, mostItems: number): Spec | undefined => {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const moved = random.pick(moves)(from.instance.spec, random, from, mostItems);
      const next = moved && admit(moved);
      if (next) return next;
    }
    return undefined;
  };
}
