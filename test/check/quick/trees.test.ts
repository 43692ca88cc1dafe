import { describe, expect, it } from "vitest";
import { alphaOf } from "../../../src/check/alpha.js";
import { UtilityEvaluator } from "../../../src/check/evaluator.js";
import { buildInstance } from "../../../src/model/instance.js";
import { readSpec } from "../../../src/model/read.js";
import { caughtIn, coverage, expectRejected, forged, shownBy, stored, withWitnesses } from "./support.js";

describe("a forger who", () => {
  it.each([
    ["repeats an entry of Y", (c) => c.Y.push(c.Y[1]), "Y[2]", /only 2 entries/],
    ["moves an entry of Y", (c) => (c.Y[1].node = 2), "Y[1].node", /says 2, but it is 1/],
    ["drops Y", (c) => (c.Y = null), "Y", /expected a list/],
    ["drops the tree and keeps Y", (c) => (c.greedy = null), "greedy", /expected a list/],
    ["leaves the heaviest constraint out", (c) => (c.values.maxLoad = "1"), "values.maxLoad", /but it is 15\/11/],
    ["stops greedy short of Q", (c) => (c.greedy = ["A", null]), "greedy[1]", /utility 1, but Q is 2/],
    ["stops the optimal tree short of Q", (c) => (c.optimal = ["coin", null, null]), "optimal[1]", /but Q is 2/],
    ["leaves a branch out", (c) => (c.optimal = ["coin", "B", null]), "optimal", /before the tree is complete/],
    ["adds nodes after the tree", (c) => c.greedy.push(null), "greedy[3]", /already complete/],
    ["goes on past Q", (c) => (c.greedy = ["A", "B", "coin", null, null]), "greedy[2]", /already reached/],
    ["buys an item twice", (c) => (c.greedy = ["A", "A", "B", null]), "greedy[1]", /"A" is bought twice/],
    [
      "calls another tree greedy",
      (c) => (c.greedy = c.optimal),
      "greedy[0]",
      /"coin" has rate 11, and "A" has rate 10/,
    ],
    ["calls another tree optimal", (c) => (c.optimal = c.greedy), "optimal", /costs 30, but the optimum is 26/],
    ["calls greedy dual greedy", (c) => (c.dualGreedy.tree = c.greedy), "dualGreedy.tree[1]", /not dual greedy's/],
    ["raises a y past feasibility", (c) => (c.dualGreedy.y[0].y = "11"), "dualGreedy.y[0].y", /but it is 10/],
    ["leaves a pick short of tight", (c) => (c.dualGreedy.y[0].y = "9"), "dualGreedy.y[0].y", /but it is 10/],
    ["drops a y", (c) => c.dualGreedy.y.pop(), "dualGreedy.y[2]", /an entry is missing/],
    ["adds a y", (c) => c.dualGreedy.y.push({ node: 3, y: "1" }), "dualGreedy.y[3]", /only 3 entries/],
    ["lowers α", (c) => (c.values.alpha = "1"), "values.alpha", /but it is 3\/2/],
    ["states α with no tree", (c) => (c.dualGreedy = null), "dualGreedy", /expected an object/],
    ["raises dual greedy's bound", (c) => (c.values.dualGreedyBound = "27"), "values.dualGreedyBound", /it is 26/],
    ["stops the rule's tree short", (c) => (c.rule.tree = ["B", null]), "rule.tree[1]", /but Q is 2/],
    ["gives the rule a negative y", (c) => (c.rule.y[0].y = "-1"), "rule.y[0].y", /not above 0/],
    ["lists a y of 0", (c) => (c.rule.y[0].y = "0"), "rule.y[0].y", /not above 0/],
    ["puts a y on a leaf", (c) => c.rule.y.push({ node: 2, y: "1" }), "rule.y[1]", /only 1 entries/],
    ["states a rule's bound with no y", (c) => (c.rule.y = null), "values.ruleBound", /witnesses give none/],
  ])("%s is caught", caughtIn(stored("true/coin")));

  it.each([
    ["true/two-terms", "last"],
    ["certificate-1/cdnf", "first"],
  ])("gives %s the tie rule %s is caught", (name, ties) => {
    expectRejected({ ...stored(name), ties }, expect.stringMatching(/^greedy/), /not greedy's choice/);
  });

  // Past 20,000 partial assignments, only the items that a pick touches are looked at again.
  it.each([
    [
      "swaps two tied sets that share nothing",
      (c) => c.greedy.splice(2, 2, "s7", "s5"),
      "greedy[2]",
      /at {s0=0, s1=0}: .*"s5" has rate 1/,
    ],
    ["passes over a set that a pick touches", (c) => (c.greedy[3] = "s6"), "greedy[3]", /"s7" has rate 1/],
  ])("%s is caught", caughtIn(stored("true/sparse")));

  it("passes over an item whose cost is a fraction is caught", () => {
    const instance = coverage({ whole: [["e"]], half: [["e"]] }, {}, { half: "1/2" });
    const certificate = withWitnesses(instance, { greedy: ["whole", null], Y: [{ node: 0, y: "1" }] });
    expectRejected(certificate, "greedy[0]", /"half" has rate 1\/2/);
  });

  it("calls a pick greedy that gains nothing is caught", () => {
    const instance = coverage({ none: [[]], a: [["e"]] }, {}, { none: 0 });
    const certificate = withWitnesses(instance, { greedy: ["none", "a", null], Y: [] });
    expectRejected(certificate, "greedy[0]", /"none" has rate ∞, and "a" has rate 1/);
  });

  it("calls a pick greedy that gains nothing and touches nothing is caught", () => {
    const forge = (c) => {
      c.instance.items.push({ name: "none", cost: 0, p: [1] });
      c.instance.utility.covers.none = [[]];
      c.greedy.unshift("none");
    };
    expectRejected(forged(stored("true/sparse"), forge), "greedy[0]", /"none" has rate ∞/);
  });
});

describe("a rule's y proves nothing if it", () => {
  const greedy = { greedy: ["free", "b", null], Y: [{ node: 1, y: "1" }] };
  const instance = coverage({ free: [["e"]], b: [["f"]] }, {}, { free: 0 });
  const boundOf = (y) =>
    shownBy(withWitnesses(instance, { ...greedy, rule: { tree: greedy.greedy, y } })).values.ruleBound;

  it("loads a free item", () => expect([0, 1].map((node) => boundOf([{ node, y: "5" }]))).toEqual(["0", "1"]));

  it("is 0", () => expect(boundOf([])).toBe("0"));
});

it("α is the greatest ratio on a path, even where it comes after a smaller one", () => {
  // The prefixes give 18/10, 15/8 and 1.
  const items = [..."abc"].map((name) => ({ name, cost: 1, p: [1] }));
  const utility = { kind: "additive", values: { a: [2], b: [7], c: [9] }, cap: 10 };
  const at = new UtilityEvaluator(buildInstance(readSpec({ items, utility })));
  expect(`${alphaOf({ tree: ["a", "b", "c", null], y: [] }, at, 10n)}`).toBe("15/8");
});
