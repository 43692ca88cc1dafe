import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget, OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { gcd, sum, ZERO } from "../../src/exact/rational.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { buildInstance } from "../../src/model/instance.js";
import { makeItem } from "../../src/model/item.js";
import { greedyTree } from "../../src/strategy/greedy.js";
import { optimalTree } from "../../src/strategy/optimal.js";
import { allCosts, excess, wherePicked } from "../../src/strategy/worst/cone.js";
import { findWorstRatio } from "../../src/strategy/worst/worst-ratio.js";
import { anySpec, forAll, loadCase, q } from "../support/instances.js";
import { atCosts, casesWith, goalOf, metAtStart } from "./support.js";

function costOf(items, tree) {
  if (!tree) return ZERO;
  const { cost, states, p } = items[tree.item];
  return cost.add(sum(states.map((state, i) => p[state].mul(costOf(items, tree.children[i])))));
}

const picks = (tree) => tree && [tree.item, tree.children.map(picks)];

/** Greedy's tree and its ratio to the optimum, by the definitions. */
function run(instance, ties) {
  const { tree } = greedyTree(instance, goalOf(instance), ties);
  const { cost } = optimalTree(instance, goalOf(instance), UNLIMITED);
  return { picks: picks(tree), ratio: costOf(instance.items, tree).div(cost) };
}

function expectWitness(spec, worst) {
  const costs = worst.costs();
  expect(costs.every((cost) => cost.sign > 0 && cost.d === 1n)).toBe(true);
  const [first, last] = ["first", "last"].map((ties) => run(atCosts(spec, costs), ties));
  expect(first.picks).toEqual(last.picks);
  expect(first.ratio.le(worst.ratio)).toBe(true);
  expect(worst.ratio.sub(first.ratio).le(q("1e-6"))).toBe(true);
}

/** Sets with one state each. */
const setCover = (sets, weights = {}) => ({
  items: sets.map((_, j) => makeItem(`s${j}`, q(1), [q(1)])),
  utility: {
    kind: "coverage",
    covers: sets.map((set) => [[...set]]),
    weights: new Map(Object.entries(weights).map(([name, weight]) => [name, q(weight)])),
    attainable: false,
  },
});

it.each(casesWith("worstRatio"))("worstRatio of $name is $expected, with short costs", async ({ name, expected }) => {
  const instance = await loadCase(name);
  const worst = findWorstRatio(instance, UNLIMITED);
  expect(`${worst.ratio}`).toBe(expected);
  expectWitness(instance.spec, worst);
  expect(worst.costs().every((cost) => cost.le(q("1e8")))).toBe(true);
});

it("no costs exceed it under either tie rule, and the witness comes near it", () => {
  const cost = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 60 }), fc.constant("1e-9"));
  const costLists = fc.array(fc.array(cost, { minLength: 5 }), { minLength: 8, maxLength: 8 });
  return forAll(150, anySpec, costLists, (spec, lists) => {
    const instance = buildInstance(spec);
    const worst = findWorstRatio(instance, UNLIMITED);
    expect(worst === null).toBe(metAtStart(instance));
    if (!worst) return;
    expectWitness(spec, worst);
    for (const costs of lists) {
      for (const ties of ["first", "last"]) expect(run(atCosts(spec, costs), ties).ratio.le(worst.ratio)).toBe(true);
    }
  });
});

it("is Chvátal's H(5) on five singletons and their union, whatever items that never gain are added", () => {
  const spec = setCover(["", ..."abcde", "abcde", ...Array(30).fill("z")], { z: 0 });
  const worst = findWorstRatio(buildInstance(spec), UNLIMITED);
  expect(`${worst.ratio}`).toBe("137/60");
  expect(worst.costs().map(String).slice(7)).toEqual(Array(30).fill("1"));
});

it.each(["1e-20", "1e-400", "1e400"])("is exact where doubles are not: a weight of %s", (weight) => {
  const spec = setCover(["a", "b", "ab"], { b: weight });
  const worst = findWorstRatio(buildInstance(spec), UNLIMITED);
  const heavier = q(weight).lt(q(1)) ? q(1) : q(weight);
  expect(worst.ratio).toEqual(q(1).add(heavier.div(q(1).add(q(weight)))));
  expectWitness(spec, worst);
});

/** By their definition: a connected set of tight bounds that breaks no other bound, with every other cost 0. */
function extremeRays(n, bounds) {
  const lowest = (costs) => costs.map((cost) => cost / costs.reduce(gcd));
  const grown = new Map(allCosts(n).map(({ ray }) => [`${ray.costs}`, ray.costs]));
  for (const costs of grown.values()) {
    for (const [from, to] of bounds.flatMap((pair) => [pair, pair.toReversed()])) {
      if (costs[from.item] === 0n || costs[to.item] > 0n) continue;
      const next = lowest(costs.map((cost) => cost * from.gain).with(to.item, costs[from.item] * to.gain));
      const broken = ([pick, rival]) => next[rival.item] > 0n && excess(next, pick, rival) > 0n;
      if (!bounds.some(broken)) grown.set(`${next}`, next);
    }
  }
  const inCone = (costs) => bounds.every(([pick, rival]) => excess(costs, pick, rival) <= 0n);
  return [...grown.values()].filter(inCone).map(String).sort();
}

it("a cone's corners are exactly its extreme rays", () => {
  const gains = fc.array(fc.bigInt({ min: 1n, max: 4n }), { minLength: 6, maxLength: 6 });
  const node = fc.tuple(fc.subarray([0, 1, 2, 3, 4, 5], { minLength: 2 }), gains);
  const costs = fc.array(fc.bigInt({ min: 1n, max: 1000n }), { minLength: 6, maxLength: 6 });
  return forAll(100, costs, fc.array(node, { minLength: 6, maxLength: 12 }), (point, nodes) => {
    let cone = allCosts(6);
    const bounds = [];
    for (const [items, gain] of nodes) {
      const moves = items.map((item) => ({ item, gain: gain[item], next: [] }));
      const pick = moves.find((move) => moves.every((rival) => rival === move || excess(point, move, rival) < 0n));
      if (!pick) continue;
      cone = wherePicked(cone, pick, moves);
      for (const rival of moves) if (rival !== pick) bounds.push([pick, rival]);
    }
    expect(cone.map(({ ray }) => `${ray.costs}`).sort()).toEqual(extremeRays(6, bounds));
  });
});

it("is null where the goal is met at the start", async () => {
  expect(findWorstRatio(await loadCase("goal-met-at-start"), UNLIMITED)).toBeNull();
});

it("reports progress, and stops at its limits", () => {
  const instance = buildInstance(generateSpec("coverage", 5, 2, 1));
  const details = [];
  findWorstRatio(instance, new Budget(undefined, (_, detail) => details.push(detail)));
  expect(new Set(details).size).toBeGreaterThan(2);
  expect(() => findWorstRatio(instance, new Budget(0))).toThrow(OutOfReach);
  expect(() => findWorstRatio(buildInstance(setCover([..."abcdefghijkl"])), UNLIMITED)).toThrow(
    "12 items that can gain",
  );
  const tooLarge = buildInstance(generateSpec("trap", 7, 3, 1));
  expect(() => findWorstRatio(tooLarge, UNLIMITED)).toThrow(
    "7 items have 16,384 partial assignments; the limit is 2,187",
  );
});
