import { createHash } from "node:crypto";
import { describe, expect, it, vi } from "vitest";
import { parseClaim } from "../../src/claim/parse.js";
import { ALL_FAMILIES } from "../../src/explore/generate/family-names.js";
import { toCounterexample } from "../../src/explore/shrink/counterexample.js";
import { certify, check, generate, search, sweep, verify } from "../../src/index.js";
import { readSpec } from "../../src/model/read.js";
import { formatJson } from "../../src/output/text/json.js";
import { analyse } from "../../src/proof/analyse.js";
import { q } from "../support/instances.js";

vi.mock("../../src/proof/analyse.js", { spy: true });

/** Every instance that `job` analyses. */
async function triedBy(job) {
  analyse.mockClear();
  const result = await job();
  return { result, tried: analyse.mock.calls.map(([instance]) => instance) };
}

const ratio = ({ greedyCost, optimalCost }) => q(greedyCost).div(q(optimalCost));

describe("what was released", () => {
  it.each(
    Object.entries({
      coverage: "b1efcf9f6926b076",
      attainable: "dbaddda1f2036eec",
      additive: "481abd0df0e7acfa",
      threshold: "8bf4253397024b8d",
      cdnf: "7c7c8e7e885efb85",
      table: "86bf627272a1b010",
      mixed: "f8412e591cfacbc1",
      trap: "a60bdf810232990c",
    }),
  )("%s gives the same instances", (family, digest) => {
    const text = [1, 2, 3].map((seed) => formatJson(generate({ family, n: 4, seed }))).join("");
    expect(createHash("sha256").update(text).digest("hex").slice(0, 16)).toBe(digest);
  });

  it.each([
    ["r1-bound", 275],
    ["RE <= 10 * R1", 79],
    ["maxLoad <= 1.2 * (ln(R1) + 1)", 313],
  ])("a search for %s hits at step %i", async (claim, steps) => {
    expect(await search({ claim, seed: 3, steps })).toMatchObject({ verdict: "refuted", steps });
  });
});

describe.each(ALL_FAMILIES)("%s", (family) => {
  it("is generated with the costs and probabilities that are fixed", async () => {
    for (const seed of [1, 2, 3]) {
      const biased = generate({ family, n: 3, seed, costs: "unit", p: 0.9 });
      expect(biased.items.map(({ cost, p }) => [cost, ...p].join(" "))).toEqual(Array(3).fill("1 1/10 9/10"));
      const even = generate({ family, n: 3, seed, p: "uniform" });
      expect(even.items.map(({ p }) => new Set(p).size)).toEqual([1, 1, 1]);
      for (const instance of [biased, even]) expect((await verify(instance, { lp: false })).verdict).toBe("verified");
    }
  });

  it("holds every mutation and shrinking step of a search", async () => {
    const options = { family, n: 3, costs: "unit", p: "1/3", objective: "greedyCost / optimalCost", steps: 120 };
    const { tried } = await triedBy(() => search(options));
    const items = tried.map(({ items }) => items.map(({ cost, p }) => `${cost} ${p}`).join("; "));
    expect(new Set(items)).toEqual(new Set([Array(3).fill("1 2/3,1/3").join("; ")]));
    const kinds = new Set(tried.map(({ spec: { utility } }) => (utility.attainable ? "attainable" : utility.kind)));
    const expected = { trap: "coverage", boolean: "cdnf" }[family] ?? family;
    if (family === "mixed") expect(kinds).not.toContain("table");
    else expect(kinds).toEqual(new Set([expected]));
  });
});

describe("premises", () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])("from seed %i, a search keeps three states and R1 = 1", async (seed) => {
    const claim = "if R1 == 1 then greedyCost <= 1.1 * optimalCost";
    const { instance, values } = (await search({ k: 3, claim, seed, steps: 20_000 })).counterexample;
    expect(values).toMatchObject({ k: 3, R1: "1" });
    expect(q("1.1").lt(ratio(values))).toBe(true);
    expect(check(await certify(instance, { claims: [claim], lp: false })).claims[claim]).toBe("fails");
  });

  it.each([
    ["RE == 5/2", { RE: "5/2" }],
    ["Q == 23 and R1 == 2", { Q: "23", R1: "2" }],
    ["n == 6 and k == 3", { n: 6, k: 3 }],
  ])("a search climbs into %s", async (premises, values) => {
    const found = await search({ claim: `if ${premises} then greedyCost == optimalCost`, steps: 5000 });
    expect(found.counterexample.values).toMatchObject(values);
  });

  it("are counted by a sweep, and a claim whose premises nothing meets is undecided", async () => {
    const [some, none] = ["if n == 3 then RE >= 1", "if R1 < 1 then RE >= 1"];
    const { claims, verdict } = await sweep({ claim: [some, none, "coverage-bound"], count: 40, n: "3..4", lp: false });
    expect(claims[some].premisesMet).toBeGreaterThan(5);
    expect(claims[some]).toMatchObject({ holds: claims[some].premisesMet, skipped: 40 - claims[some].premisesMet });
    expect(claims["coverage-bound"].premisesMet).toBe(claims["coverage-bound"].holds);
    expect([verdict, claims[none].premisesMet]).toEqual(["undecided", 0]);
    expect(await search({ claim: none, steps: 50 })).toMatchObject({
      verdict: "undecided",
      counts: { premisesMet: 0 },
    });
  });
});

describe("an objective", () => {
  it("has the value of its instance, and no instance that was tried has more", async () => {
    const objective = "if R1 == 1 then greedyCost / optimalCost";
    const { best } = await search({ objective, n: 3, k: 2, steps: 1500 });
    const { values } = await verify(best.instance, { lp: false });
    expect([values.R1, `${ratio(values)}`, best.exact]).toEqual(["1", best.value, true]);
    const answers = await Promise.all(analyse.mock.results.slice(-1500).map(({ value }) => value));
    const rivals = answers.filter(({ values }) => `${values.R1}` === "1" && values.optimalCost?.sign);
    expect(rivals.length).toBeGreaterThan(100);
    expect(rivals.filter(({ values }) => q(best.value).lt(ratio(values)))).toEqual([]);
  });

  it("that is irrational is given as a decimal just below it", async () => {
    const { best } = await sweep({ objective: "-ln(n)", n: "2..4", count: 20, lp: false });
    expect([best.exact, best.values.n, best.value.slice(0, 15)]).toEqual([false, 2, "-0.693147180559"]);
    expect(Number(best.value)).toBeLessThanOrEqual(-Math.LN2);
  });

  it("on worstRatio spends no step on costs, and shows its instance at the witness costs", async () => {
    const { result, tried } = await triedBy(() => search({ objective: "worstRatio", n: 3, steps: 150 }));
    expect(new Set(tried.slice(0, 150).flatMap(({ items }) => items.map(({ cost }) => `${cost}`)))).toEqual(
      new Set("1"),
    );
    const { values } = await verify(result.best.instance, { lp: false });
    expect(q(result.best.value).toNumber()).toBeGreaterThan(1.2);
    expect(ratio(values).toNumber()).toBeCloseTo(q(result.best.value).toNumber(), 5);
  });
});

describe("shrinking", () => {
  const covering = (costs) => ({
    items: costs.map((cost, j) => ({ name: `x${j}`, cost, p: [1] })),
    utility: { kind: "coverage", covers: { x0: [["a"]], x1: [["b"]], x2: [["a", "b"]] } },
  });
  const shrunk = async (costs, claim) =>
    (await toCounterexample(readSpec(covering(costs)), parseClaim(claim), { rename: false })).analysis;

  it("goes past round numbers to the smallest", async () => {
    const { instance } = await shrunk([7000, 8000, 9000], "optimalCost < 97");
    expect(instance.items.map(({ cost }) => `${cost}`)).toEqual(["97"]);
    // R_E is 1 over the rarer probability here, and must exceed 10.
    const { items } = (await search({ claim: "RE <= 10 * R1", seed: 3, steps: 79 })).counterexample.instance;
    expect(items.flatMap(({ p }) => p)).toContain("1/11");
  });

  it("takes an instance with a free item", async () => {
    const { values, findings } = await shrunk([0, 700, 900], "optimalCost < 5");
    expect([`${values.optimalCost}`, findings.get("optimalCost < 5").status]).toEqual(["5", "fails"]);
  });
});
