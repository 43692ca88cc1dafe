import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { BIGINTS } from "../../src/exact/integers.js";
import { ONE, Rational, ZERO } from "../../src/exact/rational.js";
import { verify } from "../../src/index.js";
import { buildLpII } from "../../src/lp/figures.js";
import { LpIndex } from "../../src/lp/lp-index.js";
import { UNKNOWN } from "../../src/model/assignment.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { makeItem } from "../../src/model/item.js";
import { asTable } from "../../src/model/kinds/table.js";
import { analyse } from "../../src/proof/analyse.js";
import { buildY, greatestLoadOf, loadOf } from "../../src/proof/dual.js";
import { walk } from "../../src/proof/walk/walk.js";
import { TreePosition } from "../../src/strategy/position.js";
import { dualGreedyRule, greedyRule } from "../../src/strategy/rule.js";
import { expectedCost, preorder } from "../../src/strategy/tree.js";
import { anySpec, forAll, q, SHAPES, specsOf } from "../support/instances.js";

const ties = fc.constantFrom("first", "last");
const tableSpec = (items, g) => ({ items, utility: asTable(items, g) });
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
  return tableSpec(items, (b) => grow(g(b)));
}

/** Each item's greatest load in a walk is the greatest in Figure 3, and every w at the place given has it. */
function expectLoadsByDefinition(instance, Q, tree, { walkDetails }) {
  const space = new LpIndex(instance.items);
  const [lpII, Y] = [buildLpII(instance, Q, space), buildY(space, tree)];
  const rows = Array.from({ length: space.wCount }, (_, row) => loadOf(lpII, space, Y, row));
  for (const j of instance.items.keys()) {
    const own = rows.filter(({ item }) => item === j);
    const found = walkDetails.loads.find(({ item }) => item === j);
    const load = found?.value().load ?? ZERO;
    expect(load).toEqual(greatestLoadOf(own).load);
    const at = found?.at() ?? [];
    const there = own.filter((row) => at.every((state, i) => state === UNKNOWN || state === row.at[i]));
    expect(new Set(there.map(({ load }) => `${load}`))).toEqual(new Set([`${load}`]));
  }
}

async function expectPathsAgree(spec, ties) {
  const instance = buildInstance(spec);
  const options = {
    ties,
    keepTree: true,
    values: ["dualGreedyCost", "dualGreedyBound", "alpha", "offlineCost", "minGain"],
  };
  const slow = await analyse(instance, { ...options, path: "definition" });
  const fast = await analyse(instance, { ...options, path: "structure" });
  expect(fast.values).toEqual(slow.values);
  expect([labels(fast.greedy), labels(fast.dualGreedy)]).toEqual([labels(slow.greedy), labels(slow.dualGreedy)]);
  expect(expectedCost(spec.items, fast.optimal)).toEqual(slow.values.optimalCost);
  for (const { findings, verdict } of [slow, fast]) {
    expect(verdict).toBe("verified");
    expect([...findings].filter(([, { status, inapplicable }]) => status !== "holds" && !inapplicable)).toEqual([]);
  }

  const allowance = { budget: UNLIMITED, maxNodes: 1e6, keep: "nothing" };
  const { greedyCost, qY, pathGap, Q } = slow.values;
  for (const byParts of [false, true]) {
    const run = walk(instance, greedyRule(ties), { ...allowance, byParts });
    expect([run.cost, run.q, run.pathGap, run.walkDetails.ratiosSeen]).toEqual([
      greedyCost,
      qY,
      pathGap,
      fast.walkDetails.ratiosSeen,
    ]);
    expect(run.walkDetails.leaves).toBe(labels(slow.greedy).filter((item) => item === undefined).length);
    expectLoadsByDefinition(instance, Q, slow.greedy, run);
  }
  expectLoadsByDefinition(
    instance,
    Q,
    slow.dualGreedy,
    walk(instance, dualGreedyRule(ties), { ...allowance, byParts: false }),
  );
}

describe.each(SHAPES)("$family with k = $k", (shape) => {
  it("holds the whole proof, and both paths and the parts agree on every load", () =>
    forAll(12, specsOf(shape), ties, expectPathsAgree));

  it("does so with numbers that overflow doubles", () =>
    forAll(3, specsOf(shape), ties, async (spec, rule) => {
      for (const wide of [beyondDoubles(spec), hugeUtility(spec)]) await expectPathsAgree(wide, rule);
      const huge = buildInstance(hugeUtility(spec));
      if (huge.utility.largest > 2n ** 53n) expect(new TreePosition(huge).integers).toBe(BIGINTS);
    }));

  it("does so with free items", () =>
    forAll(5, specsOf(shape), fc.nat(), ties, ({ items, utility }, free, rule) =>
      expectPathsAgree(
        { utility, items: items.map((item, j) => ((free >> j) & 1 ? { ...item, cost: ZERO } : item)) },
        rule,
      ),
    ));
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
    ["rewriting as a table changes nothing", (spec) => tableSpec(spec.items, gOf(spec)), same],
    [
      "scaling the costs scales every cost",
      ({ items, utility }) => ({ utility, items: items.map((item) => ({ ...item, cost: item.cost.mul(factor) })) }),
      (values) => change(values, COSTS, (x) => x.mul(factor)),
    ],
    [
      "scaling g scales only utilities",
      (spec, g) => tableSpec(spec.items, (b) => g(b).mul(factor)),
      (values) => change(values, ["Q", "g0", "R", "eta"], (x) => x.mul(factor)),
    ],
    [
      "adding a constant to g moves only Q and g(⋆)",
      (spec, g) => tableSpec(spec.items, (b) => g(b).add(factor)),
      (values) => change(values, ["Q", "g0"], (x) => x.add(factor)),
    ],
    [
      "adding a useless item changes only n",
      (spec, g) => tableSpec([makeItem("useless", q("1/1000"), [ONE]), ...spec.items], (b) => g(b.slice(1))),
      (values) => ({ ...values, n: values.n + 1 }),
    ],
    [
      "adding an impossible state changes nothing",
      ({ items }, g) =>
        tableSpec(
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
