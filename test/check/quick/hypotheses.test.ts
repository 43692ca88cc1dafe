import { describe, expect, it } from "vitest";
import { UtilityEvaluator } from "../../../src/check/evaluator.js";
import { Rational } from "../../../src/exact/rational.js";
import { buildInstance } from "../../../src/model/instance.js";
import { readSpec } from "../../../src/model/read.js";
import { caughtIn, coverage, expectRejected, NO_PRICES, shownBy, stored, withWitnesses } from "./support.js";

/** A table of items with these numbers of states, from g as a function of a key such as `1*0`. */
function tableOf(stateCounts, g) {
  const keys = stateCounts.reduce(
    (starts, k) => starts.flatMap((start) => ["*", ...Array(k).keys()].map((symbol) => start + symbol)),
    [""],
  );
  return {
    items: stateCounts.map((k, j) => ({ name: `x${j}`, cost: 1, p: Array(k).fill(`1/${k}`) })),
    utility: { kind: "table", values: Object.fromEntries(keys.map((key) => [key, g(key)])) },
  };
}

const seenIn = (key) => key.replaceAll("*", "").length;

describe("a table that is", () => {
  it("not monotone is caught", () => {
    const instance = tableOf([1, 1], (key) => ({ "**": 0, "0*": 3 })[key] ?? 2);
    expectRejected(withWitnesses(instance), "instance", /not monotone: "x1" in state 0 gains -1 at {x0}/);
  });

  it.each(["00", "01", "10", "11"])("not submodular only at %s is caught", (place) => {
    const instance = tableOf([2, 2], (key) => (key === place ? 3 : seenIn(key)));
    expectRejected(withWitnesses(instance), "instance", /not submodular: .* gains 1 at {nothing seen}, but 2 at/);
  });

  it("not submodular in its first and last items, once another is seen, is caught", () => {
    const instance = tableOf([1, 1, 1], (key) => ({ "00*": 3, "*00": 3, "000": 5 })[key] ?? 2 * seenIn(key));
    expectRejected(withWitnesses(instance), "instance", /"x2" in state 0 gains 1 at {x1}, but 2 at {x0, x1}/);
  });

  it("not submodular in items that are called idle is caught", () => {
    const instance = tableOf([1, 1, 1], (key) => Number(key[0] === "0" || key === "*00"));
    expectRejected(withWitnesses(instance, { idle: ["x1", "x2"] }), "instance", /not submodular/);
  });
});

describe("a broken goal is caught", () => {
  const coin = (values) => tableOf([2], (key) => values[key]);
  const toss = { greedy: ["x0", null, null], Y: [{ node: 0, y: "2/3" }] };

  it("below Q", () => expectRejected(withWitnesses(coin({ "*": 0, 0: 2, 1: 1 }), toss), "greedy[2]", /but Q is 2/));

  it("above Q", () => {
    const certificate = withWitnesses(coin({ "*": 1, 0: 1, 1: 2 }), { greedy: [null], Y: [] });
    expectRejected(certificate, "instance", /goal hypothesis fails: g rises above Q/);
  });

  it("where the tree goes on and nothing gains", () => {
    const instance = coverage({ coin: [["e"], []], none: [[]] });
    const certificate = withWitnesses(instance, { greedy: ["coin", null, "none", null], Y: [{ node: 0, y: "2" }] });
    expectRejected(certificate, "instance", /nothing gains at {coin=1}/);
  });

  it("in parts, in any one state", () => {
    const instance = coverage({ die: [["a"], ["b"], ["c"]] }, { weights: { c: 2 } });
    const parts = { start: [0], list: [{ item: "die", after: [[], [], []] }] };
    expectRejected(withWitnesses(instance, { parts }), "instance", /goal hypothesis fails/);
  });

  it.each([{ prices: NO_PRICES }, { solved: ["sure"] }])("with only %j, if one element has no sure item", (witness) => {
    const instance = coverage({ sure: [["a"]], coin: [["rare"], ["a"]] });
    expectRejected(withWitnesses(instance, witness), "greedy", /no item is sure to cover "rare"/);
    instance.utility.goal = "attainable";
    expect(shownBy(withWitnesses(instance, witness)).values).toMatchObject({ Q: "2", R: "2" });
  });
});

describe("a forger who", () => {
  it.each([
    ["calls an item that gains idle", (c) => (c.idle = ["useless", "b"]), "idle[1]", /"b" gains at the start/],
    ["calls an item idle twice", (c) => c.idle.push("useless"), "idle", /none or all/],
    [
      "calls an item idle that gains in one state",
      (c) => (c.instance.utility.values.useless = [0, "1/100"]),
      "idle[0]",
      /"useless" gains at the start/,
    ],
  ])("%s is caught", caughtIn(stored("certificate-3/order")));

  it.each([["calls only some of the idle items idle", (c) => c.idle.pop(), "idle", /none or all/]])(
    "%s is caught",
    caughtIn(stored("certificate-2/idle")),
  );
});

it.each([
  [20, 1],
  [250, 1],
  [600, 3],
])("on %i items, a cursor that strays from the definition of g is caught at one place in %i", (n, every) => {
  const items = Array.from({ length: n }, (_, j) => ({ name: `x${j}`, cost: 1, p: [1] }));
  const values = Object.fromEntries(items.map(({ name }) => [name, [1]]));
  const instance = buildInstance(readSpec({ items, utility: { kind: "additive", values, cap: 5 } }));
  const at = new UtilityEvaluator({ ...instance, utility: { ...instance.utility, value: () => Rational.ONE } });
  for (let place = 0; place < 7; place++) {
    const compare = expect(() => at.requireFormsAgree("greedy[0]"));
    if (place % every === 0) compare.toThrow(/two forms of the utility differ/);
    else compare.not.toThrow();
  }
});

it("a table of more than 20,000 partial assignments is still enumerated", () => {
  // Greedy buys the last item and stops, so only an enumeration meets the flaw.
  const instance = tableOf([10, 10, 10, 7, 1], (key) => Number(key[4] === "0" || key === "0000*"));
  const certificate = withWitnesses(instance, { greedy: ["x4", null], Y: [{ node: 0, y: "1" }] });
  expectRejected(certificate, "instance", /not submodular/);
});
