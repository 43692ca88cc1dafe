import { describe, expect, it } from "vitest";
import { extremeRays, unboundedCone, withBound } from "../../../src/check/cones.js";
import { Rational } from "../../../src/exact/rational.js";
import { fraction, least, ONE, TINY, written, ZERO } from "../../definitions/fraction.js";
import { choices, defined, subsets, upTo } from "../../definitions/instance.js";
import { forSeeds, numbers, SHAPES, smallInstance, tableOf } from "../../definitions/random.js";
import { costOf, runAtRandom, runOfNamed, writeRun } from "../../definitions/rules.js";
import {
  almostWorstRatio,
  constantsOf,
  firstValues,
  fixedOrders,
  offlineCost,
  optimalCost,
  optimalRun,
} from "../../definitions/values.js";
import { checkerOf, expectRejection, greedyWitnesses, smallCase } from "./support.js";

/** An order of the small instance's items as a certificate has it, with the idle ones last. */
const writeOrder = ({ I, idle }, order) => [
  ...order.map((j) => I.items[j].name).filter((name) => !idle.includes(name)),
  ...idle,
];

function expectEnumeratedValues(given) {
  const { I, idle, ties, check } = given;
  const orders = fixedOrders(I);
  const nonAdaptiveCost = least(orders.map(({ cost }) => cost));
  const witnesses = {
    ...greedyWitnesses(I, ties),
    ...{ idle, atLeast: null, enumerated: ["offlineCost", "minGain", "gainUnit"] },
    optimal: writeRun(I, optimalRun(I)).tree,
    order: writeOrder(given, orders.find(({ cost }) => cost.equals(nonAdaptiveCost)).order),
  };
  const values = { ...constantsOf(I), optimalCost: optimalCost(I), offlineCost: offlineCost(I), nonAdaptiveCost };
  expect(check(witnesses)).toMatchObject(written({ values }));
}

describe.each(SHAPES)("on instances of the shape %s", (shape) => {
  it("the constants and the three optima are the definitions', with or without the idle items", () =>
    forSeeds(13, (random, seed) => expectEnumeratedValues(smallCase(random, seed, shape))));

  it("a tree or an order is accepted only if it is a best one", () =>
    forSeeds(4, (random, seed) => {
      const { I, ties, check } = smallCase(random, 3 * seed, shape);
      const greedy = greedyWitnesses(I, ties);
      for (const run of [runOfNamed(I, "greedy", ties), runAtRandom(I, random)]) {
        const outcome = check({ ...greedy, optimal: writeRun(I, run).tree });
        expect(outcome.entry).toBe(costOf(I, run).equals(optimalCost(I)) ? undefined : "optimal");
      }
      const orders = fixedOrders(I);
      const best = least(orders.map(({ cost }) => cost));
      const worse = orders.filter(({ cost }) => best.below(cost));
      if (worse.length === 0) return;
      const next = least(worse.map(({ cost }) => cost));
      const order = worse.find(({ cost }) => cost === next).order.map((j) => I.items[j].name);
      expectRejection(check({ ...greedy, order }), "^order", `costs ${next}, but the best costs ${best}$`);
    }));
});

it("the same holds for an item with 11 states, and for six items", () =>
  forSeeds(4, (random, seed) => {
    const stateCounts = seed % 2 ? [1, 1, 2, 1, 1, 1] : [2, 11];
    const items = stateCounts.map((k, j) => ({
      name: `x${j}`,
      cost: random.int(1, 9),
      p: upTo(k).map(() => `1/${k}`),
    }));
    const values = Object.fromEntries(items.map(({ name, p }) => [name, p.map(() => random.int(2, 9))]));
    const data = { items, utility: { kind: "additive", values, cap: 2 * items.length } };
    expectEnumeratedValues({ I: defined(data), idle: [], ties: "first", check: checkerOf(data) });
  }));

it("and where the utility is scaled so that R, Q, the least gain or the unit of gain is 1", () =>
  forSeeds(16, (random, seed) => {
    const { items, utility } = smallInstance(random, "table", [2, 1, 2]);
    const I = defined({ items, utility });
    const unit = { ...firstValues(I), ...constantsOf(I) }[["R", "Q", "minGain", "gainUnit"][seed % 4]];
    if (!unit?.positive) return;
    const data = written({ items, utility: tableOf(items, (b) => I.g(b).over(unit)) });
    expectEnumeratedValues({ I: defined(data), idle: [], ties: "first", check: checkerOf(data) });
  }));

it("with 9 items to enumerate, the last and the first both count", () => {
  // Each item adds 1 towards 2, so every optimum is the sum of the two least costs.
  const costs = [3, 9, 8, 7, 9, 8, 7, 6, 2];
  const items = costs.map((cost, j) => ({ name: `x${j}`, cost, p: [1] }));
  const values = Object.fromEntries(items.map(({ name }) => [name, [1]]));
  const data = { items, utility: { kind: "additive", values, cap: 2 } };
  const order = [8, 0, 1, 2, 3, 4, 5, 6, 7].map((j) => `x${j}`);
  const witnesses = { optimal: ["x0", "x8", null], order, enumerated: ["offlineCost"] };
  expect(checkerOf(data)({ ...greedyWitnesses(defined(data), "first"), ...witnesses }).values).toMatchObject({
    optimalCost: "5",
    offlineCost: "5",
    nonAdaptiveCost: "5",
  });
});

it.each([0, 14])("among 32,768 partial assignments, the one that lacks only item %i decides the constants", (small) => {
  // Every item is needed. The small one gains 10, but only 1 once all the others are seen.
  const items = upTo(15).map((j) => ({ name: `x${j}`, cost: j + 1, p: [1] }));
  const values = Object.fromEntries(items.map(({ name }, j) => [name, [j === small ? 10 : 100]]));
  const data = { items, utility: { kind: "additive", values, cap: 1401 } };
  const greedy = greedyWitnesses(defined(data), "first");
  const optima = small === 0 ? { optimal: greedy.greedy, order: Object.keys(values) } : {};
  const enumerated = small === 0 ? ["offlineCost"] : ["minGain", "gainUnit"];
  expect(checkerOf(data)({ ...greedy, ...optima, enumerated, atLeast: null }).values).toMatchObject({
    ...{ R1: "10", RE: "10", eta: "1" },
    ...(small === 0
      ? { optimalCost: "120", offlineCost: "120", nonAdaptiveCost: "120" }
      : { minGain: "1", gainUnit: "1" }),
  });
});

it("a tree or an order that costs a tiny amount too much is rejected", () => {
  const items = [ONE, ONE.plus(TINY)].map((cost, j) => ({ name: "ab"[j], cost: `${cost}`, p: [1] }));
  const data = { items, utility: { kind: "additive", values: { a: [1], b: [1] }, cap: 1 } };
  const [check, greedy] = [checkerOf(data), greedyWitnesses(defined(data), "first")];
  expectRejection(check({ ...greedy, optimal: ["b", null] }), "^optimal");
  expectRejection(check({ ...greedy, order: ["b", "a"] }), "^order");
});

it("an item is idle only if it gains nothing in any state, however little and however rarely", () =>
  forSeeds(12, (random) => {
    const values = upTo(3).map(() => (random.percent(35) ? `${TINY}` : "0"));
    const p = random.shuffled(written([TINY, ONE.minus(TINY), ZERO]));
    const data = {
      items: [
        { name: "free", cost: 0, p: [1] },
        { name: "slight", cost: 1, p },
      ],
      utility: { kind: "additive", values: { free: [1], slight: values }, cap: 1 },
    };
    const I = defined(data);
    const outcome = checkerOf(data)({ ...greedyWitnesses(I, "first"), idle: ["slight"] });
    expect(outcome.entry).toBe(I.gains(I.start, 1) ? "idle[0]" : undefined);
  }));

describe("the worst ratio", () => {
  const worstRatioOf = ({ I, ties, check }) =>
    check({ ...greedyWitnesses(I, ties), enumerated: ["worstRatio"] }).values.worstRatio;

  function expectWorstRatio(given) {
    const { I } = given;
    if (I.reachesGoal(I.start)) return expect(worstRatioOf(given)).toBe(null);
    const gap = fraction(worstRatioOf(given)).minus(almostWorstRatio(I.only(I.all.filter((j) => I.gains(I.start, j)))));
    expect([gap.below(ZERO), gap.below(fraction(1, 10n ** 40n))]).toEqual([false, true]);
  }

  it.each(["coverage", "attainable", "capped", "additive", "threshold", "cdnf"])(
    "on the shape %s is the limit of greedy over the optimum at the worst costs",
    (shape) =>
      forSeeds(3, (random, seed) => {
        const given = smallCase(
          random,
          seed,
          shape,
          [
            [2, 1, 1],
            [3, 2],
            [1, 1, 1],
          ][seed],
        );
        expectWorstRatio(given);
      }),
  );

  it("is right to the last digit where the gains are nearly tied", () =>
    forSeeds(6, (random) => {
      const items = [..."abc"].map((name) => ({ name, cost: 1, p: [1] }));
      const weights = Object.fromEntries([..."uvwxy"].map((e) => [e, ONE.plus(fraction(random.int(0, 9), 2n ** 70n))]));
      const covers = { a: [[..."uvwx"]], b: [[..."uvy"]], c: [[..."wxy"]] };
      const data = written({ items, utility: { kind: "coverage", covers, weights } });
      expectWorstRatio({ I: defined(data), ties: "first", check: checkerOf(data) });
    }));

  it.each([2, 3, 4])("of the worst set cover on %i elements is the harmonic number", (m) => {
    const covers = { ...Object.fromEntries(upTo(m).map((e) => [`only${e}`, [[e]]])), all: [upTo(m)] };
    const data = {
      items: Object.keys(covers).map((name) => ({ name, cost: 1, p: [1] })),
      utility: { kind: "coverage", covers },
    };
    const harmonic = upTo(m).reduce((sum, i) => sum.plus(fraction(1, i + 1)), ZERO);
    expect(worstRatioOf({ I: defined(data), ties: "first", check: checkerOf(data) })).toBe(`${harmonic}`);
  });

  it("on four items is not passed at any costs that are tried", () =>
    forSeeds(6, (random) => {
      const data = smallInstance(random, random.pick(["coverage", "additive"]), random.shuffled([2, 1, 1, 1]));
      const I = defined(data);
      if (I.reachesGoal(I.start)) return;
      const worst = fraction(worstRatioOf({ I, ties: "first", check: checkerOf(data) }));
      for (const _ of upTo(12)) {
        const priced = I.atCosts(
          I.all.map((j) =>
            I.expectedGain(I.start, j)
              .plus(fraction(1, 1000))
              .times(fraction(random.int(8, 12))),
          ),
        );
        expect(worst.below(costOf(priced, runOfNamed(priced, "greedy")).over(optimalCost(priced)))).toBe(false);
      }
    }));
});

describe("a cone of costs, given by bounds c_j ≤ ratio · c_i,", () => {
  /** Whether no cycle of the bounds has ratios whose product is at most 1. */
  function hasInterior(bounds) {
    const closes = (first, at, product, left) =>
      left.some(([j, i, ratio], place) => {
        if (j !== at) return false;
        const more = product.times(ratio);
        return i === first ? !ONE.below(more) : closes(first, i, more, left.toSpliced(place, 1));
      });
    return !bounds.some(([j]) => closes(j, j, ONE, bounds));
  }

  /** On an extreme ray, the items of positive cost are connected by bounds that are met exactly. */
  function raysOf(n, bounds) {
    const rays = choices([upTo(n), subsets(bounds)]).map(([first, tight]) => {
      const costs = upTo(n).map((j) => (j === first ? ONE : ZERO));
      for (const [j, i, ratio] of upTo(n).flatMap(() => tight)) {
        if (costs[i].positive && !costs[j].positive) costs[j] = costs[i].times(ratio);
        if (costs[j].positive && !costs[i].positive) costs[i] = costs[j].over(ratio);
      }
      return costs;
    });
    const inCone = rays.filter((costs) => bounds.every(([j, i, ratio]) => !ratio.times(costs[i]).below(costs[j])));
    return [...new Set(inCone.filter((costs) => costs.find((cost) => cost.positive).equals(ONE)).map(String))].sort();
  }

  it("is dropped exactly when it has no interior, and otherwise has the extreme rays of the definition", () =>
    forSeeds(40, (random) => {
      const [n, ratio] = [random.int(3, 6), numbers(random, ["tied", "unlike", "nearlyTied"])];
      const bounds = upTo(random.int(3, 6)).map(() => [...random.shuffled(upTo(n)).slice(0, 2), ratio()]);
      const cone = bounds.reduce(
        (so, [j, i, { n, d }]) => so && withBound(so, j, i, Rational.of(n, d)),
        unboundedCone(n),
      );
      expect(cone && extremeRays(cone).map(String).sort()).toEqual(hasInterior(bounds) ? raysOf(n, bounds) : undefined);
    }));
});
