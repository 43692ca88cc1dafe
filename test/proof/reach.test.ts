// What is said when a step is too large. Nothing that was not decided may be shown as holding.
import { describe, expect, it, vi } from "vitest";
import { Budget, UNLIMITED } from "../../src/exact/budget.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { certify, check, OutOfReach, parseInstance, verify } from "../../src/index.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { LIMITS } from "../../src/model/limits.js";
import { readSpec } from "../../src/model/read.js";
import { analyse } from "../../src/proof/analyse.js";
import { walk } from "../../src/proof/walk/walk.js";
import { PartSolver, solveComponents } from "../../src/strategy/parts.js";
import { greedyRule } from "../../src/strategy/rule.js";
import { read } from "../support/cases.js";
import { loadCase, q } from "../support/instances.js";

const large = () => parseInstance(read("test/cases/large/additive-20.json"));
const coins = (n) => Array.from({ length: n }, (_, j) => ({ name: `x${j}`, cost: 1, p: "1/2" }));
const each = (items, value) => Object.fromEntries(items.map(({ name }) => [name, value]));

describe("an instance too large to enumerate", () => {
  it("has the lemmas and theorems decided over bounds, the rest skipped with a reason, and its own guarantee", async () => {
    const result = await verify(await large());
    expect(result).toMatchObject({
      verdict: "verified",
      path: "structure",
      values: { RE: null, optimalCost: null, lpI: null },
      claims: {
        lemma1: "skipped",
        lemma2: "holds",
        lemma3: "holds",
        lemma4: "holds",
        theorem1: "holds",
        guarantee: "skipped",
      },
      atLeast: { R1: expect.any(String), RE: expect.any(String) },
    });
    expect(result.details.guarantee.reason).toMatch(/partial assignments; the limit is/);
    const { greedyCost, maxLoad } = result.values;
    expect(result.guarantee).toEqual({ lower: `${q(greedyCost).div(q(maxLoad))}`, upper: greedyCost });
    expect(result.bounds.optimalCost).toEqual(result.guarantee);
  });

  it.each([
    { solver: "glpk" },
    { solver: "highs" },
    { claims: ["guarantee"] },
    { claims: ["RE >= 10"] },
    { claims: ["greedyCost <= 1.5 * optimalCost"] },
    { allCosts: true },
    { compare: true },
  ])("is undecided when %j asks for more", async (options) => {
    expect((await verify(await large(), options)).verdict).toBe("undecided");
  });

  it.each([
    ["RE >= 9", "holds"],
    ["RE < 9", "fails"],
    ["greedyCost <= 2 * optimalCost", "holds"],
    ["optimalCost > 51", "fails"],
    ["if minGain >= 1 then eta >= 1", "holds"],
  ])("has %s settled by its bounds: it %s", async (claim, status) => {
    expect((await verify(await large(), { claims: [claim] })).claims[claim]).toBe(status);
  });

  it("still has its goal checked", async () => {
    const items = coins(40);
    const covers = { ...each(items, [["a"], ["a"]]), x39: [["a"], ["b"]] };
    const result = await verify({ items, utility: { kind: "coverage", covers } });
    expect(result).toMatchObject({ verdict: "invalid", broken: ["goal"] });
    expect(result.witnesses[0].message).toMatch(/"b".*"goal": "attainable"/);
  });

  it("is undecided if its utility is a function, which is never called", async () => {
    const utility = () => expect.unreachable();
    expect(await verify({ items: coins(30), utility })).toMatchObject({ verdict: "undecided" });
    await expect(certify({ items: coins(30), utility })).rejects.toThrow(OutOfReach);
  });
});

it("takes a path a thousand items deep", async () => {
  const certificate = await certify(writeInstance(generateSpec("trap", 1000, 1, 1)));
  expect(certificate.greedy.length).toBeGreaterThan(990);
  expect(check(certificate).verdict).toBe("verified");
});

it("stops early on a tree that is hopelessly large", async () => {
  const items = coins(60);
  const values = each(items, [1, 2]);
  const instance = buildInstance(readSpec({ items, utility: { kind: "additive", values, cap: 60 } }));
  const options = { byParts: false, keep: "nothing", budget: UNLIMITED, maxNodes: 5e6 };
  expect(() => walk(instance, greedyRule("first"), options)).toThrow(
    /an estimated .* nodes; the limit is 5,000,000 \(--max-nodes\)/,
  );
});

it("stops at --max-nodes", async () => {
  expect((await verify(await large(), { maxNodes: 5 })).details.lemma2.reason).toMatch(/more than 5 nodes/);
});

it.each(["definition", "structure"])("keeps what is established wherever the time runs out, by %s", async (path) => {
  const instance = await loadCase("strict-chain");
  /** A budget that ends at its n-th tick, whatever the clock says. */
  const endingAt = (n, ticks = { count: 0 }) =>
    new Budget(Number.POSITIVE_INFINITY, () => {
      if (++ticks.count >= n) throw new OutOfReach("time is up");
    });
  const ticks = { count: 0 };
  const whole = await analyse(instance, { path, budget: endingAt(Number.POSITIVE_INFINITY, ticks) });
  const verdicts = new Set();
  for (let n = 1; n <= ticks.count; n += Math.ceil(ticks.count / 40)) {
    const { values, findings, verdict } = await analyse(instance, { path, budget: endingAt(n) });
    for (const [name, value] of Object.entries(values)) if (value) expect(value).toEqual(whole.values[name]);
    expect(findings.get("lemma1")).toMatchObject({ status: "skipped", reason: "time is up" });
    expect(findings.get("lemma2").status).toBe(values.qY ? "holds" : "undecided");
    verdicts.add(verdict);
  }
  expect(verdicts).toEqual(new Set(["undecided", "verified"]));
});

it("takes a utility that is always 0, with a probability that no double holds", async () => {
  const items = [{ name: "a", cost: 1, p: "1e-400" }];
  const instance = { items, utility: { kind: "additive", values: { a: [0, 0] }, cap: 0 } };
  expect((await verify(instance, { path: "structure" })).values).toMatchObject({ RE: "1", optimalCost: "0" });
});

it("does not let the value of an impossible state make a utility fractional", async () => {
  const items = coins(30).with(0, { name: "x0", cost: 1, p: [1, 0] });
  const utility = { kind: "additive", values: { ...each(items, [1, 1]), x0: [1, "1/2"] }, cap: 2 };
  expect((await verify({ items, utility })).claims.integerBound).toBe("holds");
});

it("asks HiGHS when told to, however small the LP", async () => {
  const instance = await parseInstance(read("examples/coin.json"));
  expect((await verify(instance, { path: "structure", solver: "highs" })).lpMethod).toMatch(/rounds of HiGHS/);
});

it("stops a path that would hold too many items, and does not run out of memory", async () => {
  const items = coins(200);
  const utility = { kind: "coverage", goal: "attainable", covers: each(items, [[], ["a"]]) };
  const limit = vi.spyOn(LIMITS, "heldPerNode", "get").mockReturnValue(100.5 / LIMITS.treeNodes);
  const { verdict, details } = await verify({ items, utility }, { lp: false });
  limit.mockRestore();
  expect([verdict, details.lemma2.reason]).toEqual([
    "undecided",
    expect.stringMatching(/in memory; the limit is 100\b/),
  ]);
});

it.each([11, 12, 13, 14])(
  "skips the audit of %i independent sensors, whose parts are few but whose tree is large",
  async (n) => {
    const items = coins(n);
    const covers = Object.fromEntries(items.map(({ name }) => [name, [[], [name]]]));
    const result = await verify({ items, utility: { kind: "coverage", goal: "attainable", covers } }, { lp: false });
    expect(result).toMatchObject({
      verdict: "verified",
      values: { greedyCost: `${n}` },
      claims: { wolsey: "skipped" },
    });
    expect(result.details.wolsey.reason).toMatch(/more than 30,000 tree nodes × items/);
  },
);

it.each(["definition", "structure"])("says that --no-lp left the LPs out, by %s", async (path) => {
  const { details, notComputed } = await verify(await parseInstance(read("examples/coin.json")), { lp: false, path });
  expect([details.lemma1.reason, notComputed.lpII]).toEqual(Array(2).fill("the LPs were left out (--no-lp)"));
});

describe("long numbers", () => {
  const sensors = (n, states) => {
    const items = coins(n);
    return { items, utility: { kind: "coverage", goal: "attainable", covers: each(items, states) } };
  };

  it.each([[[[], ["a"]]], [[["a"], []]]])("sensors on one element have the load of the formula: %j", async (states) => {
    // With t sensors seen, Δ = (n − t + 1)/2n, and the last sensor's load is Σ (θ − the θ before) · Δ.
    const n = 400;
    const load = Array.from({ length: n - 1 }, (_, t) => q(`1/${n + 1 - t}`)).reduce((a, b) => a.add(b), q(1));
    expect(await verify(sensors(n, states), { lp: false })).toMatchObject({
      verdict: "verified",
      values: { maxLoad: `${load}` },
    });
  });

  const tiny = (n) => coins(n).map((item, j) => ({ ...item, p: `1/${10n ** 200n + BigInt(j)}` }));
  const vote = (items) => ({ items, utility: { kind: "threshold", weights: each(items, 1), threshold: 2 } });
  const dear = coins(4).map((item, j) => ({ ...item, cost: `${10n ** 200n + BigInt(j)}` }));

  it.each([
    ["greedyCost", vote(tiny(12))],
    ["optimalCost", vote(tiny(6))],
    ["offlineCost", vote(dear)],
    ["nonAdaptiveCost", vote(dear)],
  ])("leave %s undecided when they fill their room", async (name, instance) => {
    const options = { lp: false, path: "structure", claim: `${name} == 1/7 + ${name}` };
    expect((await verify(instance, options)).verdict).toBe("refuted");
    const limit = vi.spyOn(LIMITS, "longNumberBytes", "get").mockReturnValue(0);
    const { values, notComputed } = await verify(instance, options);
    limit.mockRestore();
    expect([values[name], notComputed[name]]).toEqual([null, expect.stringMatching(/MB for its long numbers/)]);
  });

  it("stop the search for the optimum by parts, which keeps its bounds", async () => {
    const items = tiny(16).map((item, j) => ({ ...item, cost: 1 + (j % 3) }));
    const covers = Object.fromEntries(items.map(({ name }, j) => [name, [[], [`e${j >> 2}`]]]));
    const weighted = buildInstance(readSpec({ items, utility: { kind: "coverage", goal: "attainable", covers } }));
    expect(solveComponents(new PartSolver(weighted, UNLIMITED), 1e6).size).toBe(4);
    const limit = vi.spyOn(LIMITS, "longNumberBytes", "get").mockReturnValue(0);
    const solved = solveComponents(new PartSolver(weighted, UNLIMITED), 1e6);
    limit.mockRestore();
    expect(solved.size).toBe(0);
  });
});
