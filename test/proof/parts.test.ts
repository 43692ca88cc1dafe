// Greedy by parts, the price bound, and what is made of bounds.
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { parseInstance, verify } from "../../src/index.js";
import { bestPrices } from "../../src/lp/prices.js";
import { checkHypotheses } from "../../src/model/hypotheses.js";
import { buildInstance } from "../../src/model/instance.js";
import { LIMITS } from "../../src/model/limits.js";
import { readSpec } from "../../src/model/read.js";
import { analyse } from "../../src/proof/analyse.js";
import { walk } from "../../src/proof/walk/walk.js";
import { greedyRule } from "../../src/strategy/rule.js";
import { casesIn, read } from "../support/cases.js";
import { anySpec, forAll, q } from "../support/instances.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const byName = (items, make) => Object.fromEntries(items.map(({ name }, j) => [name, make(j)]));
const coins = (n) => times(n, (j) => ({ name: `x${j}`, cost: 1 + (j % 3), p: "1/2" }));
const ALLOWANCE = { budget: UNLIMITED, maxNodes: 1e6, keep: "nothing" };

/** Sparse coverage with few different costs, so that it splits and has ties. Its goal may be broken. */
const sparse = (mostItems) =>
  fc
    .record({
      sensors: fc.array(
        fc.record({
          cost: fc.integer({ min: 0, max: 2 }),
          sets: fc.array(fc.subarray([0, 1, 2], { maxLength: 2 }), { minLength: 1, maxLength: 3 }),
          place: fc.nat(mostItems),
        }),
        { minLength: 1, maxLength: mostItems },
      ),
      weight: fc.constantFrom(0, 1, "3/2"),
      attainable: fc.boolean(),
    })
    .map(({ sensors, weight, attainable }) => {
      const items = sensors.map(({ cost, sets }, j) => ({
        name: `x${j}`,
        cost,
        p: sets.map(() => `1/${sets.length}`),
      }));
      const covers = byName(items, (j) => sensors[j].sets.map((set) => set.map((e) => `e${e + sensors[j].place}`)));
      const utility = { kind: "coverage", covers, weights: { e2: weight }, ...(attainable && { goal: "attainable" }) };
      return buildInstance(readSpec({ items, utility }));
    });

const ties = fc.constantFrom("first", "last");

describe("parts", () => {
  it("give what the definition gives, and find a broken goal exactly when there is one", () =>
    forAll(150, sparse(4), ties, async (instance, rule) => {
      const run = walk(instance, greedyRule(rule), { ...ALLOWANCE, byParts: true });
      expect("hypothesis" in run).toBe(checkHypotheses(instance, UNLIMITED).broken.length > 0);
      if ("hypothesis" in run) return expect(run.values[1].lt(run.values[0])).toBe(true);
      const { values } = await analyse(instance, { path: "definition", ties: rule, lp: false, audit: "needed" });
      expect([run.cost, run.q, run.mostLoaded.load, run.pathGap]).toEqual([
        values.greedyCost,
        values.qY,
        values.maxLoad,
        values.pathGap,
      ]);
    }));

  it("give what the whole tree gives, on larger instances", () =>
    forAll(150, sparse(9), ties, (instance, rule) => {
      const [split, whole] = [true, false].map((byParts) =>
        walk(instance, greedyRule(rule), { ...ALLOWANCE, byParts }),
      );
      const summary = ({ hypothesis, cost, q, pathGap, walkDetails }) =>
        hypothesis ?? [
          cost,
          q,
          pathGap,
          walkDetails.ratiosSeen,
          walkDetails.leaves,
          byName(instance.items, (j) => walkDetails.loads.find(({ item }) => item === j)?.value().load),
        ];
      expect(summary(split)).toEqual(summary(whole));
    }));

  it.each(casesIn("fields"))(
    "decide Lemmas 2 to 4 on $name, which prices bound tightly",
    async ({ text, expected }) => {
      const { greedyCost, maxLoad, priceBoundAbout } = expected;
      const result = await verify(await parseInstance(text));
      expect(result).toMatchObject({
        verdict: "verified",
        values: { greedyCost, maxLoad, qY: greedyCost, optimalCost: null },
        claims: { lemma2: "holds", lemma3: "holds", lemma4: "holds", theorem1: "holds" },
      });
      const [lower, upper] = Object.values(result.bounds.optimalCost).map((end) => q(end).toNumber());
      expect([lower >= priceBoundAbout, lower < upper, upper < q(greedyCost).toNumber()]).toEqual([true, true, true]);
      const withoutLp = await verify(await parseInstance(text), { lp: false });
      expect(q(result.guarantee.lower).le(q(withoutLp.bounds.optimalCost.lower))).toBe(true);
      const { bound } = await bestPrices(buildInstance(readSpec(await parseInstance(text))), UNLIMITED);
      expect(bound.toNumber()).toBeCloseTo(priceBoundAbout, 5);
    },
  );

  it("take a goal that no single item makes sure of", async () => {
    const items = coins(90);
    const result = await verify({
      items,
      utility: { kind: "coverage", covers: byName(items, (j) => [[`a${j}`], [`b${j}`]]) },
    });
    expect(result).toMatchObject({ verdict: "verified", values: { Q: "90", greedyCost: "180", optimalCost: "180" } });
  });

  it.each([
    { kind: "additive", values: byName(coins(60), () => [1, 2]), cap: 60 },
    { kind: "threshold", weights: byName(coins(60), () => 1), threshold: 30 },
  ])("remember the sums of $kind, whose tree has billions of nodes", async (utility) => {
    const { verdict, walkDetails } = await analyse(buildInstance(readSpec({ items: coins(60), utility })));
    expect([verdict, walkDetails.leaves > 1e9, walkDetails.parts < 2000]).toEqual(["verified", true, true]);
  });

  it("give way to the whole tree when they are too many to remember", async () => {
    const instance = await parseInstance(read("test/cases/large/attainable-16.json"));
    const expected = (await verify(instance)).values;
    const limit = vi.spyOn(LIMITS, "parts", "get").mockReturnValue(5);
    const { values, walkDetails } = await analyse(buildInstance(readSpec(instance)));
    limit.mockRestore();
    expect([walkDetails.parts, `${values.greedyCost}`, `${values.maxLoad}`]).toEqual([
      0,
      expected.greedyCost,
      expected.maxLoad,
    ]);
  });
});

describe("bounds", () => {
  it("enclose the true values", () =>
    forAll(150, anySpec, async (spec) => {
      const instance = buildInstance(spec);
      const options = { path: "structure", lp: "needed", audit: "needed" };
      const exact = await analyse(instance, options);
      const rough = await analyse(instance, { ...options, enumerate: "needed" });
      for (const name of ["R1", "RE", "eta", "optimalCost"]) {
        const between = rough.bounds[name];
        if (between)
          expect([between.lo.le(exact.values[name]), exact.values[name].le(between.hi)]).toEqual([true, true]);
        else expect(rough.values[name]).toEqual(exact.values[name]);
      }
    }));

  it("that meet give the value, and settle a claim", async () => {
    const claim = "greedyCost <= 2 * optimalCost";
    const result = await verify(await parseInstance(read("test/cases/files/23-sets.txt")), { claims: [claim] });
    expect(result).toMatchObject({
      verdict: "verified",
      values: { optimalCost: "2" },
      claims: { [claim]: "holds", guarantee: "skipped" },
    });
  });

  it("come from prices even when greedy's tree is out of reach", async () => {
    const result = await verify(await parseInstance(read("test/cases/fields/strip-100.json")), { maxNodes: 10 });
    expect(result).toMatchObject({
      verdict: "undecided",
      values: { greedyCost: null },
      bounds: { optimalCost: { upper: null } },
    });
    expect(q(result.bounds.optimalCost.lower).toNumber()).toBeGreaterThan(603.54);
  });

  it("are not given under a broken hypothesis", async () => {
    const result = await verify(await parseInstance(read("examples/not-submodular.json")), { force: true });
    expect(result.bounds.optimalCost).toEqual({ lower: null, upper: null });
  });
});

it("items that can never gain count towards no limit", async () => {
  const voters = await parseInstance(read("test/cases/files/certain-voters.json"));
  const reversed = { ...voters, items: voters.items.toReversed() };
  const result = await verify(reversed, { compare: true, allCosts: true, solver: "glpk" });
  expect(result).toMatchObject({
    verdict: "verified",
    values: { n: 22, optimalCost: "3/2", lpI: "3/2", ipI: "3/2", R1: "2" },
  });
  expect(result.attained.R1).toEqual({ item: "b", state: 1, at: `${"*".repeat(21)}0` });
});

it("a purchase looks only at the items that it can affect", () => {
  const items = times(3000, (j) => ({ name: `x${j}`, cost: 1 + (j % 7), p: [1] }));
  const covers = byName(items, (j) => [[`own${j}`, `pair${j >> 1}`]]);
  const instance = buildInstance(readSpec({ items, utility: { kind: "coverage", covers } }));
  let looks = 0;
  const cursor = (integers) => {
    const plain = instance.utility.cursor(integers);
    const gain = (j, state) => {
      looks++;
      return plain.gain(j, state);
    };
    return { ...plain, gain };
  };
  const counted = { ...instance, utility: { ...instance.utility, cursor } };
  expect(walk(counted, greedyRule("first"), { ...ALLOWANCE, byParts: false }).walkDetails.nodes).toBe(3001);
  expect(looks).toBeLessThan(4 * items.length);
});
