// Seeded instances that cross the boundaries at which a shortcut could go wrong: unlike denominators, numbers that a double
// cannot tell apart, more than 32 and 64 elements or items, impossible states, free items, ties, and g(⋆) above 0.
import { Random } from "../../src/model/random.js";
import { fraction, least, ONE, total, written, ZERO } from "./fraction.js";
import { choices, defined, elementsOf, upTo } from "./instance.js";

/** Runs a test on each of some seeded sources of random choices. A failure says which seed it was. */
export function forSeeds(count, test) {
  for (const seed of upTo(count)) {
    try {
      test(new Random(seed, count), seed);
    } catch (error) {
      error.message = `with seed ${seed} of ${count}: ${error.message}`;
      throw error;
    }
  }
}

const BOUNDARIES = [2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 53n, 2n ** 64n, 10n ** 25n];

/** Each style gives a source of positive fractions. */
const STYLES = {
  tied: (random) => () => fraction(random.int(1, 2)),
  upToOne: (random) => () => fraction(1, random.int(1, 4)),
  whole: (random) => () => fraction(random.int(1, 12)),
  unlike: (random) => () => fraction(random.int(1, 9), random.pick([1, 2, 3, 4, 5, 6, 7, 9, 10, 15])),
  huge: (random, far) => () => fraction(far * BigInt(random.int(1, 2)) + BigInt(random.int(-2, 2))),
  nearlyTied: (random, far) => () => fraction(random.int(1, 2)).plus(fraction(random.int(0, 3), far * 1025n + 1n)),
  multiples: (random, far) => {
    const unit = random.pick([fraction(6), fraction(10, 21), fraction(far + 1n), fraction(3, far)]);
    return () => unit.times(fraction(random.int(2, 6)));
  },
  farApart: (random, far) => () =>
    random.pick([fraction(1, far), ONE, fraction(far)]).times(fraction(random.int(1, 3))),
};

export const numbers = (random, styles = Object.keys(STYLES)) =>
  STYLES[random.pick(styles)](random, random.pick(BOUNDARIES));

const orZero = (random, draw, percent) => () => (random.percent(percent) ? ZERO : draw());

/** The probabilities of k possible states. Impossible ones are put among them, up to `listed` states in all. */
function probabilities(random, k, listed) {
  const draw = numbers(random, ["tied", "tied", "whole", "whole", "unlike", "unlike", "huge", "farApart"]);
  const odds = upTo(k).map(draw);
  return random.shuffled([...odds.map((x) => x.over(total(odds))), ...upTo(listed - k).map(() => ZERO)]);
}

/** Items with these numbers of possible states, and at most `mostListed` states each. */
export function itemsWith(random, stateCounts, mostListed = 4) {
  const cost = orZero(random, numbers(random), random.pick([0, 0, 25]));
  const withImpossibleStates = random.pick([0, 20, 70]);
  return stateCounts.map((k, j) => {
    const listed = k < mostListed && random.percent(withImpossibleStates) ? random.pick([k + 1, mostListed]) : k;
    return { name: `x${j}`, cost: cost(), p: probabilities(random, k, listed) };
  });
}

export const byName = (items, entry) => Object.fromEntries(items.map((item, j) => [item.name, entry(item, j)]));

const possible = ({ p }) => upTo(p.length).filter((state) => fraction(p[state]).positive);

/**
 * Each group of elements is covered by the same states, so a group of 32 or 64 pushes the later ones past that place. Unless
 * the goal is attainable, or `unsure` is set, some item is sure to cover each group.
 */
export function coverage(random, items, { groups, attainable, unsure, reach = items.length, styles }) {
  const covers = byName(items, ({ p }) => p.map(() => []));
  const weight = orZero(random, numbers(random, styles), 5);
  const weights = random.percent(20) ? { uncovered: weight() } : {};
  for (const [group, size] of groups.entries()) {
    const names = upTo(size).map((i) => `e${group}.${i}`);
    const first = reach < items.length ? group % items.length : 0;
    const near = items.slice(first, first + reach);
    const sure = attainable || unsure ? undefined : random.pick(near);
    for (const item of near) {
      for (const [state, list] of covers[item.name].entries()) {
        if ((item === sure && item.p[state].positive) || random.percent(40)) list.push(...names);
        if (list.length > 0 && random.percent(3)) list.push(list[0]);
      }
    }
    const shared = weight();
    for (const name of names) if (!shared.equals(ONE)) weights[name] = shared;
  }
  return { kind: "coverage", covers, weights, ...(attainable && { goal: "attainable" }) };
}

const few = (random) => upTo(random.int(2, 6)).map(() => 1);

const many = (random) => [random.pick([31, 32, 33, 64, 65]), ...random.pick([[], [], [64]]), ...few(random)];

/** A cap that is at most `most`. Sometimes it is only just below. */
const capWithin = (random, most) =>
  most.times(random.pick([ONE, fraction(1, 2), fraction(2, 3), fraction(9, 10), ONE.minus(fraction(1, 2n ** 70n))]));

export function capped(random, items, shape) {
  const utility = coverage(random, items, shape);
  const { items: read } = defined({ items, utility });
  const everything = total(elementsOf(utility, read).map(({ weight }) => weight));
  return { ...utility, cap: random.percent(10) ? everything.plus(fraction(1, 11)) : capWithin(random, everything) };
}

export function additive(random, items, styles) {
  const value = orZero(random, numbers(random, styles), 15);
  const values = byName(items, ({ p }) => p.map(value));
  const sure = total(items.map((item) => least(possible(item).map((state) => values[item.name][state]))));
  return { kind: "additive", values, cap: capWithin(random, sure) };
}

function threshold(random, items) {
  const size = orZero(random, numbers(random, ["tied", "whole", "huge"]), 10);
  const weights = byName(items, () => size().times(fraction(random.pick([1, 1, -1]))));
  const met = total(items.map((item) => weights[item.name].times(fraction(random.pick(possible(item))))));
  return { kind: "threshold", weights, threshold: met.plus(fraction(random.int(0, 1))) };
}

/** The two forms of a random decision tree: a term for each leaf that says 1, and a clause for each that says 0. */
function cdnf(random, items) {
  const forms = { kind: "cdnf", cnf: [], dnf: [] };
  const grow = (left, seen, value) => {
    if (left.length > 0 && (seen.length === 0 || random.percent(75))) {
      const [name, ...rest] = random.shuffled(left);
      const first = random.int(0, 1);
      for (const state of [0, 1]) grow(rest, [...seen, [name, state]], first ^ state);
    } else forms[value ? "dnf" : "cnf"].push(seen.map(([name, state]) => (state === value ? name : `!${name}`)));
  };
  grow(
    items.map(({ name }) => name),
    [],
  );
  // Neither a repeated literal, nor a repeated list, nor a list with both x and !x changes the function.
  const form = random.pick([forms.cnf, forms.dnf]);
  if (form.length > 0 && random.percent(40)) form.push([...form[0], ...form[0]], random.pick([form[0], ["x0", "!x0"]]));
  return forms;
}

/** The table of a function of partial assignments. */
export const tableOf = (items, g) => ({
  kind: "table",
  values: Object.fromEntries(
    choices(items.map((item) => [null, ...possible(item)])).map((b) => [b.map((state) => state ?? "*").join(""), g(b)]),
  ),
});

/** A sum of two other utilities and a constant. */
function table(random, items) {
  const terms = ["attainable", "additive"].map((shape) => defined({ items, utility: UTILITIES[shape](random, items) }));
  const constant = orZero(random, numbers(random), 30)();
  return tableOf(items, (b) => total([constant, ...terms.map(({ g }) => g(b))]));
}

/** Utilities that meet the hypotheses. */
const UTILITIES = {
  coverage: (random, items) => coverage(random, items, { groups: few(random) }),
  attainable: (random, items) => coverage(random, items, { groups: few(random), attainable: true }),
  sparse: (random, items) =>
    coverage(random, items, { groups: upTo(items.length + 1).map(() => 1), attainable: random.percent(50), reach: 2 }),
  wide: (random, items) => coverage(random, items, { groups: many(random), attainable: random.percent(50) }),
  capped: (random, items) => capped(random, items, { groups: few(random), attainable: random.percent(50) }),
  additive: (random, items) => additive(random, items),
  threshold,
  cdnf,
  table,
};

export const SHAPES = Object.keys(UTILITIES);

/** Those that are coverage with no cap, and those that a certificate can give by parts. */
export const COVERAGE_SHAPES = ["coverage", "attainable", "sparse", "wide"];
export const SHAPES_BY_PARTS = [...COVERAGE_SHAPES, "additive", "threshold"];

const STATE_COUNTS = [
  [2, 2, 2],
  [1, 1, 1, 1],
  [3, 1, 2],
  [2, 2, 1, 2],
  [1, 1, 1, 1, 1],
  [2, 3, 3],
  [1, 2, 1, 2],
  [4, 2],
  [3],
];

/** A small instance that meets the hypotheses. */
export function smallInstance(random, shape, stateCounts = random.shuffled(random.pick(STATE_COUNTS))) {
  const mostListed = { cdnf: 2, table: 4 }[shape] ?? random.pick([4, 4, 12]);
  const isBoolean = shape === "cdnf" || shape === "threshold";
  const counts = stateCounts.map((k) =>
    Math.min(isBoolean && stateCounts.length < 5 && k === 1 ? random.int(1, 2) : k, mostListed),
  );
  const items = itemsWith(random, counts, mostListed);
  return written({ items, utility: UTILITIES[shape](random, items) });
}

/** A small instance of coverage or `additive` whose full assignments may differ in utility. */
export function unsureInstance(random) {
  const items = itemsWith(
    random,
    random.shuffled(
      random.pick([
        [2, 1, 1],
        [3, 2, 1],
        [2, 2],
      ]),
    ),
  );
  if (random.percent(70)) {
    const groups = random.pick([[1], [1, 1], [33, 1], [65, 1]]);
    return written({ items, utility: coverage(random, items, { groups, unsure: true }) });
  }
  const utility = additive(random, items);
  return written({ items, utility: { ...utility, cap: utility.cap.plus(fraction(random.int(0, 1), 2n ** 70n)) } });
}

/**
 * The same instance among so many items that never gain that its own come after place 32, 64 or 256. The checker then takes
 * the paths for large instances, and yet the definitions can still be worked out.
 */
export function amongIdleItems(random, { items, utility }) {
  if (utility.kind === "table") return { items, utility };
  const k = Math.max(...items.map((item) => possible(item).length));
  const idle = upTo(random.pick([30, 30, 30, 62, 62, 62, 62, 255])).map((j) => ({
    name: `idle${j}`,
    cost: `${random.int(1, 3)}`,
    p: k > 1 && j % 8 === 0 ? ["1/3", "2/3"] : ["1"],
  }));
  const more = {
    coverage: { covers: { ...utility.covers, ...byName(idle, ({ p }) => p.map(() => [])) } },
    additive: { values: { ...utility.values, ...byName(idle, ({ p }) => p.map(() => "0")) } },
    threshold: { weights: { ...utility.weights, ...byName(idle, () => "0") } },
  };
  const before = random.int(0, 1);
  return {
    items: [...items.slice(0, before), ...idle.slice(1), ...items.slice(before), idle[0]],
    utility: { ...utility, ...more[utility.kind] },
  };
}
