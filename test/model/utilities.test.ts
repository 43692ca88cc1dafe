import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { Rational } from "../../src/exact/rational.js";
import { verify } from "../../src/index.js";
import { fullAssignments, parseAssignment, partialAssignments } from "../../src/model/assignment.js";
import { checkHypotheses } from "../../src/model/hypotheses.js";
import { buildInstance, expectedGain, gain, writeInstance } from "../../src/model/instance.js";
import { disagreement } from "../../src/model/kinds/boolean/agreement.js";
import { packedViolations, packUtility } from "../../src/model/packed.js";
import { readSpec } from "../../src/model/read.js";
import { anySpec, forAll, q, refusal } from "../support/instances.js";

const coins = (...names) => names.map((name) => ({ name, cost: 1, p: "1/2" }));

describe("each kind's formula", () => {
  const covers = { a: [[], ["e", "f"]], b: [[], ["e"]] };
  it.each([
    [
      { kind: "coverage", covers, weights: { e: "1/2" } },
      { "**": "0", "1*": "3/2", "01": "1/2" },
    ],
    [
      { kind: "coverage", covers, cap: 1.5 },
      { "1*": "3/2", "*1": "1" },
    ],
    [
      { kind: "coverage", covers, goal: "attainable" },
      { "0*": "3/2", "*0": "1/2", "00": "2", "*1": "1" },
    ],
    [
      { kind: "additive", values: { a: [1, 4], b: [2, 3] }, cap: 5 },
      { "0*": "1", "01": "4", 11: "5" },
    ],
    [
      { kind: "threshold", weights: { a: 2, b: -1 }, threshold: 1 },
      { "**": "0", "*0": "2", "*1": "2", "1*": "4" },
    ],
    [
      { kind: "cdnf", cnf: [["a"], ["!b"]], dnf: [["a", "!b"]] },
      { "**": "0", "1*": "1", "*1": "2", 10: "2" },
    ],
  ])("%j", (utility, expected) => {
    const instance = buildInstance(readSpec({ items: coins("a", "b"), utility }));
    const g = (key) => `${instance.utility.value(parseAssignment(instance.items, key))}`;
    expect(Object.fromEntries(Object.keys(expected).map((key) => [key, g(key)]))).toEqual(expected);
  });
});

it("a utility's cursor agrees with its definition everywhere", () =>
  forAll(150, anySpec, async (spec) => {
    const instance = buildInstance(spec);
    const { scale, value } = instance.utility;
    const packed = Array.from(packUtility(instance, UNLIMITED).g, (x) => Rational.of(x, scale));
    expect(packed).toEqual(Array.from(partialAssignments(spec.items), value));
  }));

it("an instance reads back as it was written", () =>
  forAll(100, anySpec, async (spec) => {
    const data = writeInstance(spec);
    expect(writeInstance(readSpec(JSON.parse(JSON.stringify(data))))).toEqual(data);
  }));

it("each constant is attained where the result says", () =>
  forAll(60, anySpec, fc.constantFrom("definition", "structure"), async (spec, path) => {
    const instance = buildInstance(spec);
    const { values, attained } = await verify(writeInstance(spec), { lp: false, path });
    const place = (key) => parseAssignment(spec.items, key);
    for (const name of ["R1", "RE"].filter((name) => attained[name].item)) {
      const { item, state, at } = attained[name];
      const j = spec.items.findIndex((other) => other.name === item);
      const size = (b) => (name === "RE" ? expectedGain(instance, b, j) : gain(instance, b, j, state));
      expect(`${size(place("*".repeat(values.n))).div(size(place(at)))}`).toBe(values[name]);
    }
    if (values.eta) expect(`${q(values.Q).sub(instance.utility.value(place(attained.eta.at)))}`).toBe(values.eta);
  }));

it("both checks of the hypotheses agree on disturbed tables, with witnesses that are true", async () => {
  const seen = new Set();
  await forAll(200, anySpec, fc.nat(), fc.constantFrom(-1, "1/100", 3), async (spec, where, amount) => {
    const values = Array.from(partialAssignments(spec.items), buildInstance(spec).utility.value);
    values[where % values.length] = values[where % values.length].add(q(amount)).abs();
    const instance = buildInstance({ items: spec.items, utility: { kind: "table", values } });
    const slow = checkHypotheses(instance, UNLIMITED).broken;
    const fast = packedViolations(packUtility(instance, UNLIMITED), UNLIMITED);
    expect(fast.map((v) => v.hypothesis)).toEqual(slow.map((v) => v.hypothesis));
    for (const { hypothesis, assignments, values: stated, item, state } of [...slow, ...fast]) {
      const measure = hypothesis === "submodular" ? (b) => gain(instance, b, item, state) : instance.utility.value;
      expect(assignments.map(measure)).toEqual(stated);
      expect(stated[0].compare(stated[1])).toBe(hypothesis === "submodular" ? -1 : 1);
      seen.add(hypothesis);
    }
  });
  expect(seen.size).toBe(3);
});

describe("a CNF and a DNF", () => {
  it.each([
    ["by splitting", undefined],
    ["on a diagram", -1],
  ])("are compared %s as brute force compares them", (_, quickSteps) => {
    const literal = fc.record({ item: fc.nat(2), state: fc.nat(1) });
    const formula = fc.array(fc.array(literal, { maxLength: 3 }), { maxLength: 3 });
    const chances = fc.array(fc.constantFrom("1/2", "1/2", 0, 1), { minLength: 3, maxLength: 3 });
    return forAll(1000, formula, formula, chances, async (cnf, dnf, ps) => {
      const { items } = readSpec({ items: ps.map((p, j) => ({ name: j, cost: 1, p })), utility: () => 0 });
      const holds = (x) => (l) => x[l.item] === l.state;
      const differ = (x) => cnf.every((c) => c.some(holds(x))) !== dnf.some((t) => t.every(holds(x)));
      const found = disagreement(cnf, dnf, items, UNLIMITED, quickSteps);
      expect(found ? differ(found.x) : ![...fullAssignments(items)].some(differ)).toBe(true);
    });
  });

  it("that disagree are refused with the assignment", async () => {
    const instance = { items: coins("a", "b"), utility: { kind: "cdnf", cnf: [["a", "b"]], dnf: [["a"]] } };
    expect((await refusal(() => verify(instance))).message).toMatch(
      /\{a=0, b=1\} the CNF is true and the DNF is false/,
    );
  });
});
