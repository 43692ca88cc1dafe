import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { BIGINTS } from "../../src/exact/integers.js";
import { ONE, Rational, ZERO } from "../../src/exact/rational.js";
import { verify } from "../../src/index.js";
import { buildLpII } from "../../src/lp/figures.js";
import { Space, starOf } from "../../src/lp/space.js";
import { UNKNOWN } from "../../src/model/assignment.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { makeItem } from "../../src/model/item.js";
import { tabulate } from "../../src/model/kinds/table.js";
import { analyse } from "../../src/proof/analyse.js";
import { buildY, loadOf } from "../../src/proof/dual.js";
import { walkGreedy } from "../../src/proof/walk.js";
import { GreedyRule } from "../../src/strategy/rule.js";
import { preorder } from "../../src/strategy/tree.js";
import { anySpec, forAll, q, SHAPES, specsOf } from "../support/instances.js";

const ties = fc.constantFrom("first", "last");
const asTable = (items, g) => ({ items, utility: tabulate(items, g) });
const gOf = (spec) => buildInstance(spec).utility.value;
const labels = (tree) => Array.from(preorder(tree), ({ node }) => node?.item);

/** The same utility, with costs and probabilities that no double can hold. */
function beyondDoubles({ items, utility }) {
  const nudge = q("1e-25");
  const changed = items.map(({ name, cost, p, states: [first, second] }, j) => {
    const moved = second === undefined ? p : p.with(first, p[first].add(nudge)).with(second, p[second].sub(nudge));
    return makeItem(name, cost.add(nudge.mul(q(j + 1))), moved);
  });
  return { items: changed, utility };
}

/** The same instance with g times 10³⁰ + 1, in the utility's own kind where that has weights. */
function hugeUtility({ items, utility }) {
  const grow = (x) => x?.mul(q("1e30").add(ONE));
  if (utility.kind === "additive") {
    return { items, utility: { ...utility, values: utility.values.map((v) => v.map(grow)), cap: grow(utility.cap) } };
  }
  if (utility.kind === "coverage") {
    const weights = new Map(utility.covers.flat(2).map((e) => [e, grow(utility.weights.get(e) ?? ONE)]));
    return { items, utility: { ...utility, weights, cap: grow(utility.cap) } };
  }
  if (utility.kind === "threshold") {
    const weights = utility.weights.map((w) => w * 10n ** 20n + 1n);
    return { items, utility: { ...utility, weights, threshold: utility.threshold * 10n ** 20n } };
  }
  const g = gOf({ items, utility });
  return asTable(items, (b) => grow(g(b)));
}

async function expectPathsAgree(spec, ties) {
  const instance = buildInstance(spec);
  const slow = await analyse(instance, { path: "definition", ties });
  const fast = await analyse(instance, { path: "structure", ties, keepTree: true });
  expect(fast.values).toEqual(slow.values);
  expect([labels(fast.greedy), labels(fast.optimal)]).toEqual([labels(slow.greedy), labels(slow.optimal)]);
  for (const { findings, verdict } of [slow, fast]) {
    expect(verdict).toBe("verified");
    expect([...findings].filter(([id, { status }]) => status !== "holds" && id !== "integerBound")).toEqual([]);
  }

  const classes = [];
  const options = { budget: UNLIMITED, maxNodes: 1e6, keep: "nothing", onLoad: (load) => classes.push(load) };
  walkGreedy(new GreedyRule(instance, ties), options);
  const space = new Space(spec.items);
  const [lpII, Y] = [buildLpII(instance, slow.values.Q, space), buildY(space, slow.greedy)];
  for (let row = 0; row < space.wCount; row++) {
    const w = space.w(row);
    const own = classes.filter(({ item, at }) => item === starOf(w) && at.every((s, j) => s === UNKNOWN || s === w[j]));
    expect(own.map(({ load }) => load)).toEqual([loadOf(lpII, space, Y, row).load]);
  }
}

describe.each(SHAPES)("$family with k = $k", (shape) => {
  it("holds the whole proof, and both paths agree on every constraint", () =>
    forAll(12, specsOf(shape), ties, expectPathsAgree));

  it("does so with numbers that overflow doubles", () =>
    forAll(3, specsOf(shape), ties, async (spec, rule) => {
      for (const wide of [beyondDoubles(spec), hugeUtility(spec)]) await expectPathsAgree(wide, rule);
      expect(new GreedyRule(buildInstance(beyondDoubles(spec)), rule).integers).toBe(BIGINTS);
    }));
});

describe("a transformation", () => {
  const valuesOf = async (spec) => (await verify(writeInstance(spec))).values;
  const change = (values, names, how) => ({
    ...values,
    ...Object.fromEntries(names.map((name) => [name, values[name] && `${how(q(values[name]))}`])),
  });
  const factor = q("7/3");
  const COSTS = ["greedyCost", "qY", "pathGap", "optimalCost", "lpI", "lpII"];
  const same = (values) => values;

  it.each([
    [
      "renaming changes nothing",
      ({ items, utility }) => ({ utility, items: items.map((x, j) => ({ ...x, name: j ? `${9 - j}` : "__proto__" })) }),
      same,
    ],
    ["rewriting as a table changes nothing", (spec) => asTable(spec.items, gOf(spec)), same],
    [
      "scaling the costs scales every cost",
      ({ items, utility }) => ({ utility, items: items.map((item) => ({ ...item, cost: item.cost.mul(factor) })) }),
      (values) => change(values, COSTS, (x) => x.mul(factor)),
    ],
    [
      "scaling g scales only utilities",
      (spec, g) => asTable(spec.items, (b) => g(b).mul(factor)),
      (values) => change(values, ["Q", "g0", "R", "eta"], (x) => x.mul(factor)),
    ],
    [
      "adding a constant to g moves only Q and g(⋆)",
      (spec, g) => asTable(spec.items, (b) => g(b).add(factor)),
      (values) => change(values, ["Q", "g0"], (x) => x.add(factor)),
    ],
    [
      "adding a useless item changes only n",
      (spec, g) => asTable([makeItem("useless", q("1/1000"), [ONE]), ...spec.items], (b) => g(b.slice(1))),
      (values) => ({ ...values, n: values.n + 1 }),
    ],
    [
      "adding an impossible state changes nothing",
      ({ items }, g) =>
        asTable(
          items.map(({ name, cost, p }) => makeItem(name, cost, [ZERO, ...p])),
          (b) => g(b.map((state) => (state === UNKNOWN ? state : state - 1))),
        ),
      same,
    ],
  ])("%s", (_, transform, predict) =>
    forAll(30, anySpec, async (spec) => {
      expect(await valuesOf(transform(spec, gOf(spec)))).toEqual(predict(await valuesOf(spec)));
    }),
  );
});

describe("values known from elsewhere", () => {
  it("the optimum for OR tests in increasing c/p", () => {
    const item = fc.record({ cost: fc.integer({ min: 1, max: 30 }), tenths: fc.integer({ min: 1, max: 9 }) });
    return forAll(40, fc.array(item, { minLength: 1, maxLength: 6 }), async (list) => {
      const items = list.map(({ cost, tenths }, j) => ({ name: `x${j}`, cost, p: `${tenths}/10` }));
      const names = items.map(({ name }) => name);
      const utility = { kind: "cdnf", cnf: [names], dnf: names.map((name) => [name]) };
      const sequential = list
        .toSorted((a, b) => a.cost * b.tenths - b.cost * a.tenths)
        .reduceRight((rest, { cost, tenths }) => q(cost).add(Rational.of(10 - tenths, 10).mul(rest)), ZERO);
      expect((await verify({ items, utility }, { lp: false })).values.optimalCost).toBe(`${sequential}`);
    });
  });

  it("x1 x2 ∨ x3 x4 at unit cost and p = ½ costs 21/8", async () => {
    const items = [1, 2, 3, 4].map((j) => ({ name: `x${j}`, cost: 1, p: 0.5 }));
    const formula = (text) => text.split(" ").map((pair) => [...pair].map((j) => `x${j}`));
    const utility = { kind: "cdnf", dnf: formula("12 34"), cnf: formula("13 14 23 24") };
    expect((await verify({ items, utility })).values.optimalCost).toBe("21/8");
  });
});
