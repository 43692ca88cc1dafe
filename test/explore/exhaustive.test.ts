import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { generate, sweep, verify } from "../../dist/index.js";
import { countMembers } from "../../src/explore/generate/members.js";
import { findRepresentatives } from "../../src/explore/sweep/representatives.js";
import { Sweep } from "../../src/explore/sweep/sweep.js";
import { contents, dualfit, scratch, shell } from "../support/cli.js";
import { q, refusal } from "../support/instances.js";

const whole = (options) => sweep({ exhaustive: true, lp: false, ...options });
const RATIO = "greedyCost / optimalCost";

it.each([
  [{ family: "boolean", n: 2 }, "1", "1"],
  [{ family: "boolean", n: 3 }, "5/4", "4/3"],
  [{ family: "coverage", n: 3, k: 1, elements: 2 }, "1", "3/2"],
  [{ family: "coverage", n: 4, k: 1, elements: 3 }, "1", "11/6"],
  [{ family: "coverage", n: 3, k: 1, elements: 4 }, "3/2", "2"],
  [{ family: "coverage", n: 3, k: 2, elements: 2 }, "1", "3/2"],
])("%o has the ratio %s at unit costs, and %s over all", async (shape, unit, worst) => {
  const [fixed, free] = [
    await whole({ ...shape, objective: RATIO }),
    await whole({ ...shape, objective: "worstRatio" }),
  ];
  expect([fixed.best.value, free.best.value]).toEqual([unit, worst]);
  expect(fixed.proved).toEqual([
    expect.stringContaining(`in every order of the items: the greatest value of ${RATIO} is ${unit}.`),
  ]);
  expect(free.proved).toEqual([
    expect.stringContaining(`at all positive costs: the greatest value of worstRatio is ${worst}.`),
  ]);
});

it("there are 3, 13 and 221 functions of 2, 3 and 4 bits, up to renaming and negation", () => {
  const shapes = [2, 3, 4].map((n) => ({ family: "boolean", n, k: 2 }));
  const { size, parts } = findRepresentatives(shapes, { items: true, states: true });
  expect([size, ...parts.map(({ chosen }) => chosen.length)]).toEqual([14 + 254 + 65_534, 3, 13, 221]);
});

const members = (shape) =>
  Array.from({ length: Number(countMembers({ k: 2, ...shape })) }, (_, i) => generate({ ...shape, member: i + 1 }));

it("the members of a coverage class are all the ways to be sure of covering, each once", () => {
  const SETS = [[], ["a"], ["b"], ["a", "b"]];
  const states = SETS.flatMap((first) => SETS.map((second) => [first, second]));
  const isSure = (items) => ["a", "b"].every((e) => items.some((sets) => sets.every((set) => set.includes(e))));
  const unnamed = (items) => `${["a", "b"].map((e) => items.flat().map((set) => Number(set.includes(e)))).sort()}`;
  const all = new Set(
    states
      .flatMap((x) => states.map((y) => [x, y]))
      .filter(isSure)
      .map(unnamed),
  );
  const listed = members({ family: "coverage", n: 2, elements: 2 }).map(({ utility }) =>
    unnamed(Object.values(utility.covers)),
  );
  expect(listed.toSorted()).toEqual([...all].sort());
});

it("a Boolean member has all its primes, a redundant one too", () => {
  // If x1 then x2 else x3, whose consensus term is x2 and x3.
  const { dnf } = generate({ family: "boolean", n: 3, member: 0b11011000 }).utility;
  expect(dnf.map((term) => term.join(" ")).sort()).toEqual(["!x1 x3", "x1 x2", "x2 x3"]);
});

describe.each([
  { family: "boolean", n: 3 },
  { family: "boolean", n: 3, p: "1/5" },
  { family: "coverage", n: 3, k: 1, elements: 4 },
  { family: "coverage", n: 2, k: 2, elements: 3, p: "9/10" },
  { family: "coverage", n: 2, k: 3, elements: 2 },
])("in %o, skipping copies", (shape) => {
  it("loses no combination of the values asked for", async () => {
    const options = { lp: false, path: "structure", allCosts: true, compare: true };
    const all = await Promise.all(members(shape).map(async (member) => (await verify(member, options)).values));
    for (const names of [
      ["worstRatio", "RE", "optimalCost", "offlineCost"],
      ["greedyCost", "maxLoad", "dualGreedyCost"],
    ]) {
      const run = new Sweep((await whole({ ...shape, objective: names.join(" + ") })).settings);
      const kept = run.representatives.parts[0].chosen.map((member) => all[member - 1]);
      const seen = (list) => new Set(list.map((values) => `${names.map((name) => values[name])}`));
      expect(kept.length).toBeLessThanOrEqual(all.length);
      expect(seen(kept)).toEqual(seen(all));
    }
  });
});

it("skips no copy that the lemmas, the audit, a bias or a user's rule could tell apart", async () => {
  const count = async (options) => (await whole({ family: "boolean", n: 3, ...options })).count;
  const claim = "RE >= 1";
  const rule = ({ gains }) => gains.findIndex((gain) => gain.sign > 0);
  expect(await count({ claim })).toBe(13);
  expect(await count({ claim, p: 0.5 })).toBe(13);
  for (const more of [{}, { claim, audit: true }, { claim: [claim, "greedyCost > 0"] }])
    expect(await count(more)).toBe(29);
  expect(await count({ claim, p: "1/3" })).toBe(39);
  expect(await count({ claim, rule })).toBe(127);
});

describe("proves", () => {
  const proved = async (options) => {
    const { verdict, proved } = await whole({ family: "boolean", n: 3, ...options });
    return [verdict, proved.map((sentence) => sentence.split(": ").slice(1).join(": "))];
  };

  it("only the claims that held on the whole class, and only where their terms are defined", async () => {
    const claim = ["worstRatio <= 4/3", "worstRatio < 4/3", "1 / (RE - 1) > 0"];
    expect(await proved({ claim })).toEqual([
      "refuted",
      ["worstRatio <= 4/3.", "1 / (RE - 1) > 0, wherever its terms are defined."],
    ]);
  });

  it("the lemmas, when nothing else is asked", async () => {
    expect(await proved({})).toEqual([
      "verified",
      [expect.stringMatching(/^lemma2, lemma3, /), expect.stringMatching(/^greedyReachesGoal, /)],
    ]);
  });

  it("only an enclosure of an irrational greatest value", async () => {
    const [, [sentence]] = await proved({ objective: "ln(worstRatio)" });
    const [lo, hi] = /between (\S+) and (\S+)\.$/.exec(sentence).slice(1);
    expect([q(lo).lt(q("0.287682072451780927439")), q("0.287682072451780927440").lt(q(hi))]).toEqual([true, true]);
  });

  it("nothing from a shard, an undecided instance or a claim never tested", async () => {
    expect(await proved({ claim: "worstRatio <= 4/3", shard: "1/2" })).toEqual(["verified", []]);
    expect(await proved({ claim: "ln(RE * RE) <= 2 * ln(RE)" })).toEqual(["undecided", []]);
    expect(await proved({ claim: "if n == 4 then RE < 0" })).toEqual(["undecided", []]);
  });
});

it.each([
  [{ family: "boolean", n: 5 }, /4,294,967,294 instances; the limit is 5,000,000/],
  [{ family: "boolean", n: 1000 }, /1,000 bits/],
  [{ family: "coverage", n: 6, elements: 6 }, /the limit is 5,000,000/],
  [{ family: "coverage", n: 3 }, /--elements 3/],
  [{ family: "threshold", n: 3 }, /give --family boolean, or/],
  [{ family: "boolean" }, /--n 3/],
  [{ family: "boolean", n: 3, k: 3 }, /a bit has two states/],
  [{ family: "boolean", n: 3, count: 5 }, /not a sample/],
])("refuses %o", async (options, message) => {
  expect((await refusal(() => whole(options))).message).toMatch(message);
});

it("counts the class first, merges to the proof, and replays and reports its best instance", async () => {
  const folder = scratch();
  const words =
    "sweep --exhaustive --family coverage --n 3 --k 1..2 --elements 2 --objective worstRatio --no-lp --jobs 1";
  const run = (out, ...more) => dualfit(...words.split(" "), "--out", join(folder, out), ...more);
  const [one, first] = await Promise.all([run("one"), run("1", "--shard", "1/2"), run("2", "--shard", "2/2")]);
  expect(one.stderr).toMatch(/^The class has 731 instances.*: 62 to try/);
  expect([one.stdout.includes("PROVED"), first.stdout.includes("PROVED")]).toEqual([true, false]);
  expect((await shell("dualfit merge 1 2 --out merged", folder)).stdout).toBe(one.stdout);
  const files = contents(join(folder, "one"));
  expect(contents(join(folder, "merged"))).toEqual(files);

  const { best } = JSON.parse(files["summary.json"]);
  expect((await shell(`${best.replay} --json`)).json).toMatchObject({
    verdict: "verified",
    values: { worstRatio: "3/2" },
  });
  expect(JSON.parse(files["best/instance.json"])).toEqual(best.instance);
  const { values } = (await dualfit("check", join(folder, "one/best/certificate.json"), "--json")).json;
  expect(q(values.greedyCost).div(q(values.optimalCost)).toNumber()).toBeCloseTo(1.5, 5);
});

it("says that all the items of an instance have the same number of states, since no other instance is tried", async () => {
  const claim = "if k == 3 then greedyCost <= 5/4 * optimalCost";
  const { proved } = await sweep({
    exhaustive: true,
    family: "coverage",
    n: 2,
    k: "2..3",
    elements: 3,
    lp: false,
    claim,
  });
  expect(proved).toEqual([
    expect.stringContaining("2 items that all have the same number, from 2 to 3, of equally likely states"),
  ]);
});
