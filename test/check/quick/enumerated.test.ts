import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { extremeRays, unboundedCone, withBound } from "../../../src/check/cones.js";
import { valuesOfMember } from "../../../src/check/proved/values.js";
import { worstRatioLimit } from "../../../src/check/worst-ratio.js";
import { OutOfReach } from "../../../src/exact/budget.js";
import { Rational } from "../../../src/exact/rational.js";
import { buildInstance } from "../../../src/model/instance.js";
import { readSpec } from "../../../src/model/read.js";
import { read, VALID } from "../../support/cases.js";
import { caughtIn, coverage, forged, NO_PRICES, shownBy, stored, withWitnesses } from "./support.js";

describe("a forger who", () => {
  const value = (name, text) => (c) => (c.values[name] = text);

  it.each([
    ["states too high a worst ratio", value("worstRatio", "1201/1000"), "values.worstRatio", /but it is 6\/5/],
    ["states too low a worst ratio", value("worstRatio", "15/13"), "values.worstRatio", /but it is 6\/5/],
    ["states it without listing it", (c) => c.enumerated.pop(), "values.worstRatio", /witnesses give none/],
    ["lowers the offline cost", value("offlineCost", "25"), "values.offlineCost", /it is 51\/2/],
    ["raises the least gain", value("minGain", "2"), "values.minGain", /it is 1/],
    ["asks for another enumeration", (c) => c.enumerated.push("ipI"), "enumerated[5]", /expected one of/],
    ["asks for one twice", (c) => c.enumerated.push("alpha"), "enumerated[5]", /at most once/],
    ["states an optimum with no tree", (c) => (c.optimal = null), "values.optimalCost", /witnesses give none/],
  ])("%s is caught", caughtIn(stored("certificate-3/all-costs")));

  it.each([
    ["halves the unit of gain", value("gainUnit", "1"), "values.gainUnit", /it is 2/],
    ["lowers the best order's cost", value("nonAdaptiveCost", "5"), "values.nonAdaptiveCost", /it is 17\/3/],
    ["calls another order best", (c) => (c.order = ["c", "b", "a", "useless"]), "order", /but the best costs 17\/3/],
    ["stops an order early", (c) => c.order.pop(), "order", /every item, once/],
    ["repeats an item in it", (c) => (c.order[2] = "a"), "order", /every item, once/],
    ["puts an idle item first", (c) => c.order.unshift(c.order.pop()), "order", /idle items last/],
  ])("%s is caught", caughtIn(stored("certificate-3/order")));
});

const [MORE, FIXED] = ["more", "non-adaptive"].map((name) => JSON.parse(read(`test/cases/small.${name}.json`)));

it.each(VALID.filter(({ expected }) => expected.R !== "0" && expected.n <= 4))(
  "from $name alone, the checker gets the values that a separate program got",
  ({ name, text, expected: { lpI, lpII, ...expected } }) => {
    const { offlineCost, worstRatio } = MORE[name] ?? {};
    const more = JSON.parse(JSON.stringify({ offlineCost, worstRatio, nonAdaptiveCost: FIXED[name] }));
    const values = valuesOfMember(buildInstance(readSpec(JSON.parse(text))), Object.keys(more));
    expect(JSON.parse(JSON.stringify(values))).toMatchObject({
      ...expected,
      ...more,
      n: `${expected.n}`,
      k: `${expected.k}`,
    });
  },
);

it("where nothing gains, there is no least gain, unit of gain or worst ratio", () => {
  const listed = forged(stored("true/goal-met-at-start"), (c) =>
    c.enumerated.push("minGain", "gainUnit", "worstRatio"),
  );
  expect(checkCertificate(listed).values).toMatchObject({ minGain: null, gainUnit: null, worstRatio: null });
});

const separate = (n, more) =>
  coverage(Object.fromEntries(Array.from({ length: n }, (_, j) => [`s${j}`, [[`e${j}`]]])), more);
const listing = (instance, ...enumerated) => withWitnesses(instance, { prices: NO_PRICES, enumerated });

it("the unit of gain is enumerated only where the first gains do not give it", () => {
  expect(shownBy(listing(separate(30), "minGain", "gainUnit")).values).toMatchObject({ minGain: "1", gainUnit: "1" });
  const overlapping = coverage({ a: [["x", "y"]], b: [["y", "z"]] }, { weights: { x: 3, y: 6, z: 3 } });
  expect(shownBy(listing(overlapping, "minGain", "gainUnit")).values).toMatchObject({ minGain: "3", gainUnit: "3" });
});

it("the unit of gain does not depend on the utility at the start", () => {
  const instance = { items: [{ name: "a", cost: 3, p: [1] }], utility: { kind: "table", values: { "*": 1, 0: 4 } } };
  const witnesses = { greedy: ["a", null], Y: [{ node: 0, y: "1" }], enumerated: ["gainUnit"] };
  expect(shownBy(withWitnesses(instance, witnesses)).values.gainUnit).toBe("3");
});

describe("the worst ratio", () => {
  const limitFor = (...stateCounts) => worstRatioLimit(stateCounts.map((k) => ({ states: [...Array(k).keys()] })));

  it("reaches five items with two states, and stops at its limits", () => {
    expect([limitFor(2, 2, 2, 2, 2), limitFor(1, 1, 1, 1, 1, 1, 1)]).toEqual([undefined, undefined]);
    expect(limitFor(3, 2, 2, 2, 2)).toMatch(/324 partial assignments; the limit is 243/);
    expect(() => shownBy(listing(separate(8), "worstRatio"))).toThrow(OutOfReach);
  });

  it("does not count items that never gain", () => {
    const weights = Object.fromEntries(Array.from({ length: 18 }, (_, j) => [`e${j}`, 0]));
    expect(shownBy(listing(separate(20, { weights }), "worstRatio")).values.worstRatio).toBe("1");
  });
});

describe("a cone of costs", () => {
  const coneOf = (n, ...bounds) =>
    bounds.reduce((cone, [j, i, bound]) => withBound(cone, j, i, Rational.parse(bound)), unboundedCone(n));
  const raysOf = (...cone) =>
    extremeRays(coneOf(...cone))
      .map(String)
      .sort();

  it("has each of its extreme rays, once", () => {
    expect(raysOf(2)).toEqual(["0,1", "1,0"]);
    expect(raysOf(3, [0, 1, "2"], [1, 2, "3"])).toEqual(["0,0,1", "0,1,1/3", "1,1/2,1/6"]);
    expect(raysOf(3, [1, 0, "2"], [2, 0, "3"])).toEqual(["1,0,0", "1,0,3", "1,2,0", "1,2,3"]);
    const hexagon = [0, 1, 2].flatMap((j) => [1, 2].map((step) => [j, (j + step) % 3, "2"]));
    expect(raysOf(3, ...hexagon)).toEqual(["1,1,1/2", "1,1,2", "1,1/2,1", "1,1/2,1/2", "1,2,1", "1,2,2"]);
  });

  it("is dropped exactly when a bound leaves it no interior", () => {
    const around = (bound) => coneOf(3, [0, 1, "2"], [1, 2, "3"], [2, 0, bound]);
    expect(["1/7", "1/6", "1/5"].map((bound) => around(bound) !== undefined)).toEqual([false, false, true]);
  });
});
