// The optimum, a good strategy and the two ratios past enumeration; the best fixed order; the unit of gain.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { certify, check, parseInstance, verify } from "../../dist/index.js";
import dice from "../../examples/dice.mjs";
import { Budget, OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { commonDivisor, min, sum } from "../../src/exact/rational.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import {
  fullAssignments,
  nothingKnown,
  partialAssignments,
  probability,
  unknownItems,
} from "../../src/model/assignment.js";
import { buildInstance, gain } from "../../src/model/instance.js";
import { ratiosFromNeighbours } from "../../src/model/neighbours.js";
import { readSpec } from "../../src/model/read.js";
import { analyse } from "../../src/proof/analyse.js";
import { optimumByParts } from "../../src/proof/optimum-by-parts.js";
import { costOfParts, PartSolver, weightedByPrices } from "../../src/strategy/parts.js";
import { expectedCost, leaves, treeOfParts } from "../../src/strategy/tree.js";
import { read } from "../support/cases.js";
import { anySpec, forAll, loadCase, q } from "../support/instances.js";

const separable = fc
  .tuple(
    fc.constantFrom("coverage", "attainable", "mixed", "trap"),
    fc.integer({ min: 1, max: 6 }),
    fc.integer({ min: 1, max: 3 }),
    fc.noBias(fc.nat()),
  )
  .map((shape) => buildInstance(generateSpec(...shape)))
  .filter(({ utility }) => utility.elements);

const enumerated = (instance, more) => analyse(instance, { path: "structure", lp: false, audit: "needed", ...more });

const reachesGoal = ({ items, utility }, tree, Q) => [...leaves(items, tree)].every((b) => utility.value(b).eq(Q));

describe("on small instances, enumeration agrees with", () => {
  it("the optimum by parts, whose strategy attains it", () =>
    forAll(250, separable, async (instance) => {
      const { values } = await enumerated(instance);
      const solver = new PartSolver(weightedByPrices(instance), UNLIMITED);
      const parts = solver.components.map((component) => solver.optimalPart(component, 1e9));
      const tree = treeOfParts(parts);
      expect([costOfParts(parts), expectedCost(instance.items, tree)]).toEqual([
        values.optimalCost,
        values.optimalCost,
      ]);
      expect(reachesGoal(instance, tree, values.Q)).toBe(true);
    }));

  it("the good strategy: it reaches the goal, at its stated cost, and does not beat the optimum", () =>
    forAll(150, separable, async (instance) => {
      const { values } = await enumerated(instance);
      const solver = new PartSolver(weightedByPrices(instance), UNLIMITED);
      const parts = solver.components.map((component) => solver.goodPart(component, 1e9));
      const tree = treeOfParts(parts);
      expect(expectedCost(instance.items, tree)).toEqual(costOfParts(parts));
      expect([reachesGoal(instance, tree, values.Q), values.optimalCost.le(costOfParts(parts))]).toEqual([true, true]);
    }));

  it("the bounds that are put together from them", () =>
    forAll(60, separable, async (instance) => {
      const { optimalCost } = (await enumerated(instance)).values;
      const { lowerBound, strategy } = await optimumByParts(instance, {
        asked: true,
        useSolver: false,
        budget: UNLIMITED,
      });
      expect([lowerBound, strategy.cost]).toEqual([optimalCost, optimalCost]);
    }));

  it("R1 and RE from the neighbours, whose witnesses attain them", () =>
    forAll(400, separable, async (instance) => {
      const { values } = await enumerated(instance);
      const { R1, RE } = ratiosFromNeighbours(instance, UNLIMITED);
      expect([R1.attained.value, R1.atMost, RE.attained.value, RE.atMost]).toEqual([
        values.R1,
        values.R1,
        values.RE,
        values.RE,
      ]);
      const { item, state, at } = R1.attained;
      if (at)
        expect(gain(instance, nothingKnown(instance.items), item, state).div(gain(instance, at, item, state))).toEqual(
          values.R1,
        );
    }));
});

describe.each(Object.entries(JSON.parse(read("test/cases/reach.expected.json"))))("%s", (file, expected) => {
  it("has its values, and a certificate of them", async () => {
    const { strategyCostAbout, priceBoundAbout, ...exact } = expected;
    const instance = await parseInstance(read("test/cases", file));
    const certificate = await certify(instance, { optimum: "optimalCost" in exact });
    expect(check(certificate)).toMatchObject({ verdict: "verified", values: exact });
    if (strategyCostAbout === undefined) return;
    const { lower, upper } = certificate.bounds.optimalCost;
    expect(q(upper).toNumber()).toBeLessThan(1.01 * strategyCostAbout);
    expect(q(lower).toNumber()).toBeGreaterThan(priceBoundAbout - 1e-3);
  });
});

it("a strategy alone refutes a claim on twelve elements' dice", async () => {
  const claim = "if R1 == 1 then greedyCost <= 1.8 * optimalCost";
  const certificate = await certify(dice(null, { n: 12, k: 2 }), { claim });
  expect([certificate.solved, check(certificate).claims[claim]]).toEqual([[], "fails"]);
});

it("a claim that the bounds leave open asks for the optimum", async () => {
  const instance = await parseInstance(read("test/cases/reach/dice-5-3.json"));
  expect((await verify(instance, { claim: "optimalCost < 8" })).values.optimalCost).toBeNull();
  expect((await verify(instance, { claim: "optimalCost < 7.85" })).values.optimalCost).toBe("212336/27081");
});

it("a solved component tightens both bounds, beside one that is not solved", async () => {
  const [large, coin] = [dice(null, { n: 9, k: 2 }), JSON.parse(read("examples/coin.json"))];
  const covers = { ...large.utility.covers, ...coin.utility.covers };
  const both = { items: [...large.items, ...coin.items], utility: { ...large.utility, covers } };
  const [alone, together] = [await verify(large), await verify(both)].map(({ bounds }) => bounds.optimalCost);
  expect([q(together.lower), q(together.upper)]).toEqual([q(alone.lower).add(q(26)), q(alone.upper).add(q(26))]);
  expect(check(await certify(both)).bounds.optimalCost).toEqual(together);
});

it("with one state an item, the lower bound is rounded up to a multiple of the costs' divisor", async () => {
  // The edges of an odd cycle are to be covered by its 101 vertices. Half of each is a fractional cover.
  const names = Array.from({ length: 101 }, (_, j) => `v${j}`);
  const covers = Object.fromEntries(names.map((name, j) => [name, [[j, (j + 1) % 101]]]));
  const instance = {
    items: names.map((name) => ({ name, cost: "2/3", p: [1] })),
    utility: { kind: "coverage", covers },
  };
  expect(check(await certify(instance, { ties: "last" })).values.optimalCost).toBe("34");
});

it("the price bound is there when the time runs out in greedy's tree, and when it runs out in the optimum", async () => {
  const instance = buildInstance(readSpec(dice(null, { n: 9, k: 2 })));
  const stoppingAt = (name) => {
    let timeIsUp = false;
    return new Budget(Number.POSITIVE_INFINITY, (step) => {
      timeIsUp ||= step === name;
      if (timeIsUp) throw new OutOfReach("time is up");
    });
  };
  for (const step of ["greedy's tree", "the optimum"]) {
    const { verdict, bounds } = await analyse(instance, { values: ["optimalCost"], budget: stoppingAt(step) });
    expect([verdict, `${bounds.optimalCost.lo}`]).toEqual(["undecided", "9"]);
  }
});

describe("nonAdaptiveCost", () => {
  const costOfOrder = ({ items, utility }, Q, order) =>
    sum(
      Array.from(fullAssignments(items), (x) => {
        const seen = (count) => x.map((state, j) => (order.slice(0, count).includes(j) ? state : -1));
        const bought = order.filter((_, count) => utility.value(seen(count)).lt(Q));
        return probability(items, x).mul(sum(bought.map((j) => items[j].cost)));
      }),
    );
  const orders = (list) =>
    list.length === 0 ? [[]] : list.flatMap((j) => orders(list.filter((i) => i !== j)).map((rest) => [j, ...rest]));

  it.each(Object.entries(JSON.parse(read("test/cases/small.non-adaptive.json"))))("of %s is %s", async (name, cost) => {
    const instance = await loadCase(name);
    for (const path of ["definition", "structure"]) {
      const { values, fixedOrder } = await enumerated(instance, { path, values: ["nonAdaptiveCost"] });
      expect([values.nonAdaptiveCost, costOfOrder(instance, values.Q, fixedOrder)]).toEqual([q(cost), q(cost)]);
    }
  });

  it("is the least over all orders, and gainUnit divides all the gains", () =>
    forAll(
      80,
      anySpec.filter(({ items }) => items.length <= 4),
      async (spec) => {
        const instance = buildInstance(spec);
        const { items } = instance;
        const { values } = await enumerated(instance, { values: ["nonAdaptiveCost", "gainUnit"] });
        expect(values.nonAdaptiveCost).toEqual(
          orders([...items.keys()])
            .map((order) => costOfOrder(instance, values.Q, order))
            .reduce(min),
        );
        const gains = [...partialAssignments(items)].flatMap((b) =>
          unknownItems(b).flatMap((j) => items[j].states.map((state) => gain(instance, b, j, state))),
        );
        expect(values.gainUnit ?? q(0)).toEqual(commonDivisor(gains));
      },
    ));

  it("is computed by --compare, with the items' names in order", async () => {
    const { values, attained } = await verify(await parseInstance(read("test/cases/small/two-terms.json")), {
      compare: true,
    });
    expect([values.nonAdaptiveCost, attained.nonAdaptiveCost.order.length]).toEqual(["25/8", values.n]);
  });
});

it("harmonic-bound counts the utility in whole gains, so scaling g changes nothing", async () => {
  const harmonic = await parseInstance(read("examples/harmonic.json"));
  const elements = Object.values(harmonic.utility.covers).flat(2);
  const scaled = {
    ...harmonic,
    utility: { ...harmonic.utility, weights: Object.fromEntries(elements.map((e) => [e, "1/4"])) },
  };
  const { values, claims } = await verify(scaled, { claim: ["harmonic-bound", "greedyCost <= H(Q) * optimalCost"] });
  expect([values.gainUnit, claims["harmonic-bound"], claims["greedyCost <= H(Q) * optimalCost"]]).toEqual([
    "1/4",
    "holds",
    "fails",
  ]);
});
