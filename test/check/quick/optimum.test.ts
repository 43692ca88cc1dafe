import { describe, expect, it } from "vitest";
import { infer } from "../../../src/check/infer.js";
import { stepCounter } from "../../../src/check/steps.js";
import { OutOfReach } from "../../../src/exact/budget.js";
import { Rational } from "../../../src/exact/rational.js";
import { buildInstance } from "../../../src/model/instance.js";
import { readSpec } from "../../../src/model/read.js";
import { caughtIn, coverage, expectRejected, NO_PRICES, shownBy, stored, withWitnesses } from "./support.js";

describe("prices", () => {
  const price = (element) => (c) => c.prices.elements.unshift({ element, price: "1" });
  const weightless = (c) => {
    c.instance.utility.covers.s0[0].push("light");
    c.instance.utility.weights = { light: 0 };
    price("light")(c);
  };

  // A ring of 25 pairs, which needs 13 of them, and whose LP has the value 25/2.
  it.each([
    ["a wrong price", (c) => (c.prices.elements[0].price = "1/3"), "prices.bound", /prove less than 25\/2/],
    ["a price that is far too high", (c) => (c.prices.elements[0].price = "99"), "prices.bound", /prove less/],
    ["a bound above the prices'", (c) => (c.prices.bound = "13"), "prices.bound", /prove less than 13/],
    ["a wrong total", (c) => (c.prices.total = "13"), "prices.total", /it is 25\/2/],
    ["a negative price", (c) => (c.prices.elements[0].price = "-1"), "prices.elements[0].price", /not above 0/],
    ["a price on an element of weight 0", weightless, "prices.elements[0].element", /positive weight/],
    ["a price on an element that nothing covers", price("absent"), "prices.elements[0].element", /can cover/],
    ["a repeated price", price("e0"), "prices.elements[1]", /repeated/],
    ["a cap that binds", (c) => (c.instance.utility.cap = 24), "prices", /no cap that binds/],
  ])("%s is caught", caughtIn(stored("certificate-2/prices-only")));

  const priced = (instance, prices, total, bound) => {
    const elements = Object.entries(prices).map(([element, price]) => ({ element, price }));
    return withWitnesses(instance, { prices: { elements, total, bound } });
  };
  const expectExactly = (instance, prices, total, bound, more) => {
    expect(shownBy(priced(instance, prices, total, bound)).optimum.below).toBe(bound);
    expectRejected(priced(instance, prices, total, more), "prices.bound", /prove less/);
  };

  it("count an element by the chance that it can be covered, less what an item is overcharged", () => {
    // 5/6 · 3 − (2/3 · 3 − 1) − (1/2 · 3 − 1)
    const instance = coverage({ die: [["e"], [], ["e"]], coin: [[], ["e"]] }, { goal: "attainable" });
    expectExactly(instance, { e: "3" }, "3", "1", "1001/1000");
  });

  it("are added exactly, whatever their denominators", () => {
    const names = [..."abcdefghijklmnopqrst"];
    const instance = coverage(Object.fromEntries(names.map((name) => [name, [[name]]])), { cap: 20 });
    const prices = Object.fromEntries(names.map((name, i) => [name, `1/${(i + 1) * (i + 2)}`]));
    expectExactly(instance, prices, "20/21", "20/21", "20001/21001");
  });

  it("prove the bound 0 whatever they are", () => {
    const instance = coverage({ a: [["e"]], b: [["e"]] });
    expect(shownBy(priced(instance, { e: "9" }, "9", "0")).optimum.below).toBe("0");
  });

  it("say nothing of an element that only an impossible state covers", () => {
    const instance = coverage({ a: [["e"], ["ghost"]] });
    instance.items[0].p = [1, 0];
    expectRejected(priced(instance, { ghost: "1" }, "1", "1"), "prices.elements[0].element", /can cover/);
  });
});

describe("a forger who", () => {
  const part = (c, item) => c.strategy.list.find((listed) => listed.item === item);

  // wide0 can cover a0 and b0, as can left0 and right0. Only wide1 can cover c1.
  it.each([
    ["stops a strategy early", (c) => part(c, "wide0").after[0].pop(), "strategy.list[0].after[0]", /in no part/],
    ["leaves a component out of it", (c) => c.strategy.start.pop(), "strategy.start", /"own8" still gains/],
    [
      "calls an item forced that has a rival",
      (c) => (part(c, "wide0").forced = "a0"),
      "strategy.list[0].forced",
      /last/,
    ],
    ["or forced by another's element", (c) => (part(c, "wide0").forced = "e0"), "strategy.list[0].forced", /last/],
    ["or by no element at all", (c) => (part(c, "wide1").forced = true), "strategy.list[1].forced", /last/],
    ["lowers the optimum", (c) => (c.values.optimalCost = "18"), "values.optimalCost", /it is 19/],
    ["drops the strategy that attains it", (c) => (c.strategy = null), "values.optimalCost", /give none/],
    ["drops a solved component", (c) => c.solved.pop(), "values.optimalCost", /give none/],
    ["counts a component twice", (c) => c.solved.push("left0"), "solved[11]", /not listed before/],
    [
      "prices a solved component too",
      (c) => (c.prices = { elements: [{ element: "b1", price: "1" }], total: "1", bound: "0" }),
      "prices.elements[0]",
      /counted already/,
    ],
    ["gives a cover too", (c) => (c.cover = []), "cover", /by parts already/],
    [
      "gives a cover of items that can fail",
      (c) => Object.assign(c, { strategy: null, cover: c.instance.items.map(({ name }) => name) }),
      "cover",
      /only for items with one state/,
    ],
  ])("%s is caught", caughtIn(stored("certificate-3/solved")));

  it.each([
    ["stops a cover early", (c) => c.cover.pop(), "cover", /does not cover "r20"/],
    ["repeats an item in it", (c) => c.cover.push("top"), "cover", /repeated/],
    ["names no item in it", (c) => c.cover.unshift("nobody"), "cover[0]", /an item's name/],
  ])("%s is caught", caughtIn(stored("certificate-3/cover")));

  it("calls an item forced by an element that is covered is caught", () => {
    const list = [
      { item: "a", forced: null, after: [[1]] },
      { item: "b", forced: "shared", after: [[]] },
    ];
    const instance = coverage({ a: [["shared"]], b: [["shared", "own"]] });
    const certificate = withWitnesses(instance, { prices: NO_PRICES, strategy: { start: [0], list } });
    expectRejected(certificate, "strategy.list[1].forced", /or it is covered/);
    list[1].forced = "own";
    expect(shownBy(certificate).optimum.above).toBe("2");
  });

  it("reuses a part where the same elements are open, but other items are left, is caught", () => {
    // After heads, b has been tried for e and c is left. After tails it is the other way round.
    const instance = coverage(
      { coin: [["u"], ["v"]], b: [["v"], ["v", "e"]], c: [["u"], ["u", "e"]], sure: [["e"]] },
      {},
      { sure: 5 },
    );
    const list = [
      { item: "coin", forced: null, after: [[1], [2]] },
      { item: "b", forced: null, after: [[3], []] },
      { item: "c", forced: null, after: [[3], []] },
      { item: "sure", forced: null, after: [[]] },
    ];
    const certificate = withWitnesses(instance, { prices: NO_PRICES, strategy: { start: [0], list } });
    expectRejected(certificate, "strategy.list[2].after[0][0]", /does not belong/);
  });

  it("reuses a part where one more item is left is caught", () => {
    // After heads, c has been tried. After tails it has not, so the strategy may not stop where b fails.
    const instance = coverage({ coin: [["w"], ["w"]], b: [["w"], ["w", "e"]], c: [[], ["e"]] }, { goal: "attainable" });
    const list = [
      { item: "coin", forced: null, after: [[1], [2]] },
      { item: "c", forced: null, after: [[2], []] },
      { item: "b", forced: null, after: [[], []] },
    ];
    const certificate = withWitnesses(instance, { prices: NO_PRICES, strategy: { start: [0], list } });
    expectRejected(certificate, "strategy.list[0].after[1][0]", /does not belong/);
  });

  it("puts a part that is never met first in the list is caught", () => {
    const list = ["b", "a"].map((item) => ({ item, forced: null, after: [[]] }));
    const instance = coverage({ a: [["e"]], b: [["e"]] });
    const certificate = withWitnesses(instance, { prices: NO_PRICES, strategy: { start: [1], list } });
    expectRejected(certificate, "strategy.list[0]", /never met/);
  });

  it("solves an item that never gains is caught", () => {
    const certificate = withWitnesses(coverage({ a: [["e"]], none: [[]] }), { solved: ["none"] });
    expectRejected(certificate, "solved[0]", /an item that gains/);
  });

  it("gives only solved components under a cap that binds is caught", () => {
    const instance = coverage({ a: [["e"]], b: [["f"]] }, { cap: 1 });
    expectRejected(withWitnesses(instance, { solved: ["a"] }), "solved", /no cap that binds/);
  });

  const witnesses = { solved: ["a"], strategy: { start: [], list: [] }, cover: ["a"], prices: NO_PRICES, ratios: {} };

  it.each(Object.keys(witnesses))("gives %s under a cap that binds is caught", (key) => {
    const instance = coverage({ a: [["e"]], b: [["f"]] }, { cap: 1 });
    const run = { greedy: ["a", null], Y: [{ node: 0, y: "1" }] };
    expectRejected(withWitnesses(instance, { ...run, [key]: witnesses[key] }), key, /no cap that binds/);
  });
});

it.each([
  ["coin", "26"],
  ["harmonic", "101/100"],
])("solving the components of %s gives the optimum %s", (name, optimum) => {
  const instance = stored(`../cases/small/${name}`);
  expect(shownBy(withWitnesses(instance, { solved: [instance.items[0].name] })).optimum.below).toBe(optimum);
});

it("an element with two candidates forces neither of them to go first", () => {
  // One of A and B must be bought for x, and the coin says which.
  const instance = coverage({ A: [["x", "a"]], B: [["x", "b"]], coin: [["a"], ["b"]] }, {}, { A: 10, B: 10 });
  expect(shownBy(withWitnesses(instance, { solved: ["A"] })).optimum.below).toBe("11");
});

it("a search ends at its limit on steps", () => {
  const spend = stepCounter("the search", 5);
  spend(2);
  spend(3);
  expect(() => spend(1)).toThrow(OutOfReach);
});

it("bounds on the optimum that meet give its value, and bounds that cross are rejected", () => {
  const instance = buildInstance(readSpec(coverage({ a: [["e"]], b: [["e"]] })));
  const [zero, one, two] = [0, 1, 2].map((x) => Rational.of(x));
  const witnessed = { values: { Q: one, g0: zero, R: one }, atLeast: { R1: one, RE: one } };
  const between = (below, above) => infer(instance, { ...witnessed, optimum: { below, above } });
  expect(between(one, one).values.optimalCost).toEqual(one);
  expect(() => between(two, one)).toThrow(/lower bound is above its upper bound/);
});
