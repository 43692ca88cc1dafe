import { describe, expect, it } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { BIGINTS, integersUpTo } from "../../src/exact/integers.js";
import {
  assignmentKey,
  completion,
  countAssignments,
  fullAssignments,
  Packing,
  parseAssignment,
  partialAssignments,
  probability,
  UNKNOWN,
} from "../../src/model/assignment.js";
import { keptItems, withoutItems } from "../../src/model/idle.js";
import { buildInstance, expectedGain, gain, writeInstance } from "../../src/model/instance.js";
import { scaledProbabilities } from "../../src/model/item.js";
import { disagreement } from "../../src/model/kinds/boolean/agreement.js";
import { pairKey } from "../../src/model/kinds/boolean/diagram.js";
import { KINDS } from "../../src/model/kinds/index.js";
import { readSpec } from "../../src/model/read.js";
import { fraction, ONE, written } from "../definitions/fraction.js";
import { choices, defined, FORMULAS, hypothesesOf, upTo } from "../definitions/instance.js";
import { LONG } from "../definitions/long.js";
import { amongIdleItems, forSeeds, SHAPES, smallInstance, unsureInstance } from "../definitions/random.js";

const built = (data) => buildInstance(readSpec(data));

const asDualfits = (b) => b.map((state) => state ?? UNKNOWN);

it("every kind has a plain definition, and random instances", () => {
  const kinds = new Set();
  forSeeds(SHAPES.length, (random, seed) => kinds.add(smallInstance(random, SHAPES[seed]).utility.kind));
  expect([Object.keys(FORMULAS).sort(), [...kinds].sort()]).toEqual([
    Object.keys(KINDS).sort(),
    Object.keys(KINDS).sort(),
  ]);
});

/** Sees and forgets items at random. At each step g, by its formula and by its cursor, and some gains are the definition's. */
function expectSameUtility(random, I, instance, steps) {
  const { value, scale, largest, cursor } = instance.utility;
  const cursors = [BIGINTS, integersUpTo(largest)].map((integers) => cursor(integers));
  const unscaled = (integer) => fraction(BigInt(integer), scale);
  const [seen, b] = [[], [...I.start]];
  for (const _ of upTo(steps)) {
    const unseen = I.unseen(b);
    const found = [value(asDualfits(b)), ...cursors.map((at) => unscaled(at.value()))];
    expect(`${b}: ${found}`).toBe(`${b}: ${found.map(() => I.g(b))}`);
    const j = unseen.length > 0 && (seen.length === 0 || random.percent(75)) ? random.pick(unseen) : undefined;
    if (j === undefined) {
      const last = seen.pop();
      for (const at of cursors) at.pop(last, b[last]);
      b[last] = null;
      continue;
    }
    const state = random.pick(I.items[j].states);
    const gains = [gain(instance, asDualfits(b), j, state), ...cursors.map((at) => unscaled(at.gain(j, state)))];
    expect(`${gains} ${expectedGain(instance, asDualfits(b), j)}`).toBe(
      `${gains.map(() => I.gain(b, j, state))} ${I.expectedGain(b, j)}`,
    );
    for (const at of cursors) at.push(j, state);
    seen.push(j);
    b[j] = state;
  }
}

describe.each(SHAPES)("on the shape %s", (shape) => {
  it("g and its gains are the definition's, also once the instance is written and read back", () =>
    forSeeds(shape === "wide" ? 12 : 40, (random, seed) => {
      const data = smallInstance(random, shape);
      const instance = built(seed % 2 ? data : written(writeInstance(readSpec(data))));
      const I = defined(data);
      expect(written([instance.k, instance.items])).toEqual(written([I.k, I.items]));
      expectSameUtility(random, I, instance, 14);
    }));

  it("so they are for some of the items, among many that never gain", () =>
    forSeeds(3, (random) => {
      const data = amongIdleItems(random, smallInstance(random, shape));
      const [I, instance] = [defined(data), built(data)];
      const idle = I.all
        .filter((j) => I.items[j].name.startsWith("idle") || j === I.all.length - 2)
        .slice(0, I.all.length - 1);
      const kept = I.all.filter((j) => !idle.includes(j));
      const fewer = withoutItems(instance, idle);
      expect(written([keptItems(instance, idle), fewer.items, fewer.k])).toEqual(
        written([kept, I.only(kept).items, I.only(kept).k]),
      );
      if (kept.length > 0) expectSameUtility(random, I.only(kept), fewer, 8);
    }));

  it("a kind that is said to be monotone and submodular by its formula is so", () =>
    forSeeds(4, (random) => {
      const data = smallInstance(random, shape, [2, 2, 2]);
      expect([built(data).utility.byConstruction, hypothesesOf(defined(data))]).toEqual([
        shape !== "table",
        { monotone: true, submodular: true, oneGoal: true },
      ]);
    }));
});

it.each(Object.keys(LONG))("on 70 items of the shape %s, g and its gains are the definition's", (shape) =>
  forSeeds(2, (random) => {
    const data = written(LONG[shape](random, 70));
    expectSameUtility(random, defined(data), built(data), 150);
  }),
);

it("an element or a clause that 300 items cover counts once, until the last of them is forgotten", () => {
  const [all, other] = [upTo(300), { name: "other", cost: 1, p: "1/2" }];
  const items = [...all.map((name) => ({ name, cost: 1, p: [1] })), other];
  const literals = all.map((name) => `!${name}`);
  for (const utility of [
    { kind: "coverage", covers: { ...Object.fromEntries(all.map((name) => [name, [["e"]]])), other: [["f"], ["f"]] } },
    { kind: "cdnf", cnf: [literals, ["other"]], dnf: [["other"]] },
  ]) {
    const at = built({ items, utility }).utility.cursor(BIGINTS);
    const after = (move) => (j) => {
      at[move](j, 0);
      return at.value();
    };
    expect([...all.map(after("push")), ...all.toReversed().map(after("pop"))]).toEqual([
      ...upTo(599).map(() => 1n),
      0n,
    ]);
  }
});

it("where the goal can differ, g is still the definition's, and a formula shows one goal only if there is one", () =>
  forSeeds(60, (random) => {
    const data = unsureInstance(random);
    const [I, instance] = [defined(data), built(data)];
    expectSameUtility(random, I, instance, 6);
    if (instance.utility.hasOneGoalByFormula) expect(I.fullAssignments().every((x) => I.reachesGoal(x))).toBe(true);
  }));

it("assignments are listed, counted, numbered and written as the definitions have them", () =>
  forSeeds(25, (random) => {
    const data = smallInstance(random, "additive");
    const [I, { items }] = [defined(data), readSpec(data)];
    const [partial, full, packing] = [I.partialAssignments(), I.fullAssignments(), new Packing(items)];
    expect(`${[...partialAssignments(items)].join(" ")}; ${[...fullAssignments(items)].join(" ")}`).toBe(
      [partial, full].map((list) => list.map(asDualfits).join(" ")).join("; "),
    );
    const W = partial.filter((b) => I.unseen(b).length === 1).length;
    expect([packing.size, ...Object.values(countAssignments(items)).map(Number)]).toEqual([
      partial.length,
      partial.length,
      full.length,
      W,
      full.length * 2 ** items.length,
    ]);
    const found = partial
      .map(asDualfits)
      .map((b, i) => [
        packing.pack(b),
        packing.unpack(i),
        probability(items, b),
        assignmentKey(items, b),
        parseAssignment(items, I.key(partial[i])),
        completion(items, b),
      ]);
    const truth = partial.map((b, i) => [
      i,
      asDualfits(b),
      I.probability(b),
      I.key(b),
      asDualfits(b),
      b.map((state, j) => state ?? I.items[j].states[0]),
    ]);
    expect(JSON.stringify(found)).toBe(JSON.stringify(truth));
    const scaled = items
      .map(scaledProbabilities)
      .map(({ numerators, denominator }) => numerators.map((n) => fraction(n, denominator)));
    expect(written(scaled)).toEqual(written(I.items.map(({ p }) => p.filter((chance) => chance.positive))));
  }));

it("assignments are counted exactly past 2⁶⁴, and only a whole, well written one is read", () => {
  const itemsWith = (...counts) => counts.map((k) => ({ p: upTo(k).map(() => ONE), states: upTo(k) }));
  expect(countAssignments(itemsWith(...upTo(70).map(() => 2)))).toEqual({
    partial: 3n ** 70n,
    full: 2n ** 70n,
    W: 70n * 2n ** 69n,
    pairs: 4n ** 70n,
  });
  for (const key of ["0", "000", "02", "0,1", "0 ", "-1", "0x"])
    expect([key, parseAssignment(itemsWith(2, 2), key)]).toEqual([key, undefined]);
  for (const key of ["01", "01,1", "1,", "12,0", "-1,0", "1.0,1"])
    expect([key, parseAssignment(itemsWith(12, 2), key)]).toEqual([key, undefined]);
  expect([
    parseAssignment(itemsWith(12), "11"),
    parseAssignment(itemsWith(10, 1), "90"),
    parseAssignment(itemsWith(11, 1), "10,0"),
  ]).toEqual([[11], [9, 0], [10, 0]]);
});

describe("a CNF and a DNF of many bits", () => {
  it.each([
    ["by splitting", undefined],
    ["on a diagram", -1],
  ])("are compared %s exactly, wherever one literal is changed", (_, quickSteps) =>
    forSeeds(12, (random) => {
      const { items, utility } = readSpec(written(LONG.cdnf(random, random.pick([34, 66]))));
      const [term] = utility.dnf;
      const place = random.pick([0, 31, 32, term.length - 1]);
      const compared = (dnf) => disagreement(utility.cnf, dnf, items, UNLIMITED, quickSteps);
      expect(compared(utility.dnf)).toBeUndefined();
      for (const other of [
        term.toSpliced(place, 1),
        term.with(place, { ...term[place], state: 1 - term[place].state }),
      ]) {
        const { x } = compared([other]);
        const isTrue = (literals) => literals.every(({ item, state }) => x[item] === state);
        expect(isTrue(other)).not.toBe(isTrue(term));
      }
    }),
  );

  it("are derived from one another, and from a formula", () =>
    forSeeds(2, (random, seed) => {
      const { items, utility } = written(LONG.cdnf(random, [34, 70][seed]));
      const { kind, cnf, dnf } = utility;
      const sorted = (form) => form.map((list) => `${list}`).sort();
      for (const given of [{ cnf }, { dnf }, { formula: dnf[0].join(" & ") }]) {
        const found = writeInstance(readSpec({ items, utility: { kind, ...given } })).utility;
        expect([found.cnf, found.dnf].map(sorted)).toEqual([cnf, dnf].map(sorted));
      }
    }));

  it("have a diagram in which no two pairs of nodes share a key", () => {
    const nodes = [0, 1, 2, 2 ** 8, 2 ** 16, 2 ** 20, 2 ** 24, 2 ** 25, 2 ** 26 - 2, 2 ** 26 - 1];
    expect(new Set(choices([nodes, nodes]).map(([f, g]) => pairKey(f, g))).size).toBe(nodes.length ** 2);
  });

  it("are read exactly if they agree on every possible input", () =>
    forSeeds(120, (random) => {
      const data = smallInstance(random, "cdnf", [2, 2, 1, 2]);
      const form = data.utility[random.pick(["cnf", "dnf"])];
      const list = random.pick([form, ...form]);
      list.splice(random.int(0, Math.max(0, list.length - 1)), 1);
      const { cnf, dnf } = data.utility;
      const isTrue = (x) => (literal) => x[literal.at(-1)] === (literal[0] === "!" ? 0 : 1);
      const inputs = choices(defined(data).items.map(({ states }) => states));
      if (
        inputs.every((x) => cnf.every((clause) => clause.some(isTrue(x))) === dnf.some((term) => term.every(isTrue(x))))
      ) {
        expectSameUtility(random, defined(data), built(data), 4);
      } else expect(() => built(data)).toThrow(/they disagree/);
    }));
});
