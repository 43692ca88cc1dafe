import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decideEstablished } from "../../../src/check/infer.js";
import { parseClaim } from "../../../src/claim/parse.js";
import { Rational } from "../../../src/exact/rational.js";
import { caughtIn, coverage, expectRejected, NO_PRICES, shownBy, stored, withWitnesses } from "./support.js";

describe("a forger who", () => {
  const state = (name, change) => (c) => Object.assign(c.ratios[name], change);

  // R₁ is 5 and R_E is 4.
  it.each([
    ["states too high an R₁", state("R1", { lower: "6", upper: "6" }), "ratios.R1.lower", /says 6, but it is 5/],
    ["states too low an R₁", state("R1", { lower: "4", upper: "4" }), "ratios.R1.lower", /says 4, but it is 5/],
    [
      "states too low an R₁, with no witness",
      state("R1", { lower: "1", upper: "4999/1000", item: null, at: null }),
      "ratios.R1.upper",
      /an item has the ratio 5/,
    ],
    ["lowers the bound on R_E", state("RE", { upper: "3999/1000" }), "ratios.RE.upper", /an item has the ratio 4/],
    ["gives another item as the witness", state("R1", { item: "own0" }), "ratios.R1.lower", /but it is 1/],
    ["or another place", state("RE", { at: "*".repeat(15) }), "ratios.RE.lower", /but it is 1/],
    ["or a place where the item is seen", state("RE", { at: "***011*********" }), "ratios.RE.lower", /but it is 1/],
    ["or no place", state("R1", { at: null }), "ratios.R1.at", /a possible assignment/],
    ["or no item", state("R1", { item: null }), "ratios.R1.item", /an item's name/],
    ["changes R₁ among the values", (c) => (c.values.R1 = "4"), "values.R1", /but it is 5/],
    ["states R_E where its bounds do not meet", state("RE", { upper: "5" }), "values.RE", /give none/],
  ])("%s is caught", caughtIn(stored("certificate-3/solved")));
});

/** A certificate that states only upper bounds on R₁ and R_E. */
function bounded(instance, uppers) {
  const [R1, RE] = uppers.map((upper) => ({ lower: "1", upper, item: null, at: null }));
  return withWitnesses(instance, { prices: NO_PRICES, ratios: { R1, RE } });
}

it("an upper bound passes at the enumerated R₁ and R_E, and fails just below", () => {
  const lists = fc.array(fc.subarray([..."abcd"]), { minLength: 1, maxLength: 3 });
  const weights = fc.record(Object.fromEntries([..."abcd"].map((e) => [e, fc.integer({ min: 1, max: 9 })])));
  const random = fc.tuple(fc.array(lists, { minLength: 2, maxLength: 3 }), weights, fc.boolean());
  for (const [rows, weights, attainable] of fc.sample(random, { seed: 1, numRuns: 25 })) {
    const sure = attainable ? [] : [..."abcd"].map((e) => [e, [[e]]]);
    const covers = Object.fromEntries([...rows.map((row, j) => [`x${j}`, row]), ...sure]);
    const instance = coverage(covers, { weights, ...(attainable && { goal: "attainable" }) });
    const { R1, RE } = shownBy(withWitnesses(instance, { prices: NO_PRICES, atLeast: null })).values;
    const below = (text) => `${Rational.parse(text).sub(Rational.of(1, 1e6))}`;
    expect(shownBy(bounded(instance, [R1, RE])).ratios).toEqual({ R1: { lo: "1", hi: R1 }, RE: { lo: "1", hi: RE } });
    expectRejected(bounded(instance, [below(R1), "1000000"]), "ratios.R1.upper", `ratio ${R1}$`);
    expectRejected(bounded(instance, ["1000000", below(RE)]), "ratios.RE.upper", `ratio ${RE}$`);
  }
});

it("a bound on R_E that forgets a rare state is caught", () => {
  const instance = coverage({ coin: [["rare"], ["usual"]], a: [["rare"]], b: [["usual"]] });
  instance.items[0].p = ["1/10", "9/10"];
  expectRejected(bounded(instance, ["1000", "5"]), "ratios.RE.upper", /the ratio 10$/);
});

it.each(["lemma3", "lemma4"])("a lower bound on its constant can show that %s holds, but not that it fails", (name) => {
  const [one, two, hundred] = [1, 2, 100].map((x) => Rational.of(x));
  const between = { lo: one, hi: hundred };
  const known = { bounds: { R1: between, RE: between }, atLeast: { R1: one, RE: one } };
  const at = (maxLoad) => decideEstablished(parseClaim(name), { ...known, values: { k: one, maxLoad } }).status;
  expect([at(one), at(two)]).toEqual(["holds", "undecided"]);
});

describe("an item whose neighbours can be seen in 2²⁴ ways is still in reach", () => {
  const each = (make) => Array.from({ length: 24 }, (_, i) => make(`a${i}`, `b${i}`)).flat();
  const around = (neighbours) => coverage(Object.fromEntries([["all", [each((a, b) => [a, b])]], ...neighbours]));
  const coins = each((a, b) => [[`${a} or ${b}`, [[a], [b]]]]);

  it("if the bound is no lower than its rough one", () =>
    expect(shownBy(bounded(around(coins), ["48", "48"])).ratios.R1.hi).toBe("48"));

  it("if each neighbour has a state that covers more than its other", () => {
    const instance = around(each((a) => [[a, [[], [a]]]]));
    expect(shownBy(bounded(instance, ["2", "2"])).ratios.R1.hi).toBe("2");
  });

  it("if other neighbours are sure to cover the same", () => {
    const instance = around([...coins, ...each((...pair) => pair.map((e) => [e, [[e]]]))]);
    expectRejected(bounded(instance, ["47", "47"]), "ratios.R1.upper", /the ratio 48/);
  });
});
