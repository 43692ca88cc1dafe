import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { generate, search, sweep, verify } from "../../dist/index.js";
import { ROOT, read } from "../support/cases.js";
import { dualfit } from "../support/cli.js";
import { refusal } from "../support/instances.js";

const COMMANDS = { generate, sweep, search };

const flagsOf = (options) =>
  Object.entries(options).flatMap(([name, value]) => {
    if (typeof value === "boolean") return value ? `--${name}` : `--no-${name}`;
    return [value].flat().flatMap((each) => [`--${name}`, each]);
  });

const run = (name, options) => dualfit(name, ...flagsOf(options), ...(name === "generate" ? [] : ["--json"]));

it.each([
  ["generate", { family: "boolean", n: 3, seed: 4, p: 0.25 }],
  [
    "sweep",
    { family: ["trap", "cdnf"], n: "2..3", count: 12, lp: false, claim: "r1-bound", objective: "RE", shard: "2/3" },
  ],
  ["search", { objective: "maxLoad", k: 3, costs: "unit", steps: 40 }],
  ["search", { claim: "greedy-is-optimal", family: "additive", steps: 400, seed: 2 }],
])("%s returns what the command prints", async (name, options) => {
  expect(await COMMANDS[name](options)).toStrictEqual((await run(name, options)).json);
});

it.each([
  ["generate", { family: "coverage", n: 3, k: 3, p: 0.5 }, "gives every item two states"],
  ["generate", { family: "boolean", n: 2, member: 15 }, "the class has only 14"],
  ["sweep", { count: 0.5 }, "a whole number from 1 up"],
  ["sweep", { p: 1 }, "above 0 and below 1"],
  ["sweep", { lp: false, objective: "lpI" }, "needs the LPs"],
  ["sweep", { elements: 3 }, "it goes with --exhaustive"],
  ["search", { claim: "r1-bound", steps: 5, seconds: 5 }, "cannot be used with --seconds"],
  ["search", { claim: "r1-bound", objective: "RE" }, "not both"],
  ["search", { family: "cdnf", k: 3, claim: "r1-bound" }, "at most two states"],
  ["search", {}, "give a --claim"],
])("%s refuses %o as the command does", async (name, options, message) => {
  expect((await refusal(() => COMMANDS[name](options))).message).toContain(message);
  expect(await run(name, options)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it("a mistyped option is refused", async () => {
  const { problems } = await refusal(() => sweep({ cuont: 5, audit: "yes", family: [], toString: 1 }));
  expect(problems.map(({ where }) => where)).toEqual(
    ["cuont", "audit", "family", "toString"].map((key) => `options.${key}`),
  );
  expect(problems[0].message).toContain('did you mean "count"');
});

describe("a user's own family", () => {
  const utility = { kind: "threshold", weights: { a: 1, b: 1, c: 1 }, threshold: 2 };
  const majority = (random) => ({
    items: ["a", "b", "c"].map((name) => ({
      name,
      cost: 2 * random.int(1, 9) + 1,
      p: random() < 0.5 ? "1/5" : "9/10",
    })),
    utility,
  });

  it("is swept, the same for the same seed, and its tightest instance can be made again", async () => {
    const options = { family: majority, count: 60, lp: false, claim: "greedy-is-optimal" };
    const summary = await sweep(options);
    const { seed, instance, replay } = summary.claims["greedy-is-optimal"].tightest;
    expect([summary.verdict, replay, generate({ family: majority, seed })]).toEqual(["refuted", null, instance]);
    expect(await sweep(options)).toEqual(summary);
    expect((await sweep({ ...options, seed: 2 })).claims).not.toEqual(summary.claims);
  });

  it("holds a search and its shrinking", async () => {
    const { instance } = (await search({ family: majority, claim: "greedy-is-optimal", steps: 500 })).counterexample;
    expect(instance.utility).toEqual(utility);
    expect(instance.items.map(({ cost, p }) => cost % 2 === 1 && ["1/5", "9/10"].includes(p[1]))).toEqual([
      true,
      true,
      true,
    ]);
    expect((await verify(instance, { claims: ["greedy-is-optimal"] })).verdict).toBe("refuted");
  });

  it("that breaks a hypothesis is invalid, and is no evidence", async () => {
    const items = ["a", "b"].map((name) => ({ name, cost: 1, p: [1] }));
    const family = () => ({ items, utility: (states) => (states.includes(null) ? 0 : 1) });
    expect(await sweep({ family, count: 3 })).toMatchObject({
      verdict: "invalid",
      invalid: 3,
      firstInvalid: { index: 0 },
    });
    expect(await search({ family, claim: "n > 0", steps: 9 })).toMatchObject({
      verdict: "undecided",
      counts: { invalid: 9 },
    });
  });
});

it("a user's rule is swept and searched", async () => {
  const rule = ({ gains }) => gains.findIndex((gain) => gain.sign > 0);
  const { verdict, claims } = await sweep({ rule, count: 20, lp: false, claim: "ruleCost >= optimalCost" });
  expect([verdict, claims.optimumBelowRule.holds]).toEqual(["verified", 20]);
  const { instance, values } = (await search({ rule, claim: "ruleCost <= 3 * optimalCost", steps: 2000 }))
    .counterexample;
  expect((await verify(instance, { rule })).values.ruleCost).toBe(values.ruleCost);
  expect(Number(values.ruleCost)).toBeGreaterThan(3 * Number(values.optimalCost));
});

it("they bundle for a browser", async () => {
  const entryPoints = [join(ROOT, "src/library/explore.ts")];
  const external = ["highs", "javascript-lp-solver"];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    platform: "browser",
    format: "esm",
    write: false,
    external,
  });
  expect(outputFiles[0].text).not.toMatch(/from "node:/);
});

describe("an option is read in the same way by every function that takes it", () => {
  const coin = JSON.parse(read("examples/coin.json"));
  const claim = "greedy-is-optimal";

  it.each([{ claim }, { claims: [claim] }, { claim: [claim] }, { claims: claim }])("%o", async (options) => {
    expect((await verify(coin, options)).claims[claim]).toBe("fails");
    expect((await sweep({ ...options, count: 2, lp: false })).settings.claims).toEqual([claim]);
    expect((await search({ ...options, steps: 1 })).claim).toBe(claim);
  });

  it("words in any case, and numbers as text", async () => {
    expect((await verify(coin, { path: "STRUCTURE", ties: "Last", maxNodes: "100", seconds: "60" })).path).toBe(
      "structure",
    );
    expect((await sweep({ path: "auto", count: "1", lp: false })).settings.path).toBe("structure");
    expect((await search({ claim, timeLimit: 60 })).verdict).toBe("refuted");
  });

  it("but a search takes one claim", async () => {
    expect((await refusal(() => search({ claims: [claim, "r1-bound"] }))).message).toMatch(/one claim/);
  });
});
