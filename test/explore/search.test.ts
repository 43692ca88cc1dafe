import { existsSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, search, verify } from "../../dist/index.js";
import { parseClaim, parseObjective } from "../../src/claim/parse.js";
import { PRESETS } from "../../src/claim/presets.js";
import { UNLIMITED } from "../../src/exact/budget.js";
import { ALL_FAMILIES, FAMILIES } from "../../src/explore/generate/family-names.js";
import { generateSpec, whyNoInstance } from "../../src/explore/generate/generate.js";
import { askingFor } from "../../src/explore/question.js";
import { toCounterexample } from "../../src/explore/shrink/counterexample.js";
import { toSimplest } from "../../src/explore/shrink/simplest.js";
import { checkHypotheses } from "../../src/model/hypotheses.js";
import { buildInstance, memoized } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { toCertificate } from "../../src/output/certificate/certificate.js";
import { analyse } from "../../src/proof/analyse.js";
import { contents, dualfit, scratch, shell, unwrapped } from "../support/cli.js";
import { forAll, q } from "../support/instances.js";

describe("generated instances", () => {
  const shapes = ALL_FAMILIES.flatMap((family) => [1, 2, 3, 4].map((k) => [family, k])).filter(
    ([f, k]) => !whyNoInstance(f, 3, k),
  );

  it.each(shapes)("of %s with k = %i meet the hypotheses", (family, k) =>
    forAll(10, fc.integer({ min: 1, max: 3 }), fc.noBias(fc.nat()), async (n, seed) => {
      const instance = memoized(buildInstance(generateSpec(family, n, k, seed)));
      expect([instance.items.length, instance.k, checkHypotheses(instance, UNLIMITED).broken]).toEqual([n, k, []]);
    }),
  );

  it("reach the awkward corners", async () => {
    const corners = new Set();
    for (let seed = 0; seed < 200 && corners.size < 5; seed++) {
      const instance = buildInstance(generateSpec(FAMILIES[seed % FAMILIES.length], 4, 2, seed));
      const [first, last] = await Promise.all(
        ["first", "last"].map((ties) => analyse(instance, { lp: false, ties, path: "structure", keepTree: true })),
      );
      const chances = instance.items.flatMap((item) => item.p);
      if (first.greedy?.item !== last.greedy?.item) corners.add("a tie");
      if (chances.some((p) => p.sign > 0 && p.lt(q("1/200")))) corners.add("a rare state");
      if (chances.some((p) => p.sign === 0)) corners.add("an impossible state");
      if (!first.constants.integerValued) corners.add("fractions");
      if (first.values.optimalCost.mul(q(1.5)).lt(first.values.greedyCost)) corners.add("a poor greedy");
    }
    expect(corners.size).toBe(5);
  });
});

const FALSE = PRESETS.filter(({ standing }) => standing === "false").map(({ name }) => name);

it.each([...FALSE, "greedyCost <= 1.1 * (ln(R1) + 1) * optimalCost", "RE <= 10 * R1"])(
  "search refutes %s with at most four items, and check confirms it",
  async (text) => {
    const claim = parseClaim(text);
    for (const seed of [9, 16]) {
      const { counterexample } = await search({ claim: text, seed, steps: 50_000 });
      const instance = buildInstance(readSpec(counterexample.instance));
      const analysis = await analyse(instance, { claims: [claim], keepTree: true });
      expect(analysis.instance.items.length).toBeLessThanOrEqual(4);
      const otherWay = await analyse(analysis.instance, { claims: [claim], ties: "last" });
      expect(otherWay.findings.get(text).status).toBe("fails");
      expect(check(toCertificate(analysis)).claims).toMatchObject({ [text]: "fails", lemma3: "holds" });
    }
  },
);

it("search goes beyond four items for a claim that needs more", async () => {
  const { counterexample } = await search({ claim: "greedyCost <= 4 * optimalCost", steps: 9000 });
  expect(counterexample.values.n).toBeGreaterThan(4);
});

it("a counterexample that cannot do without a tie says so", async () => {
  // Greedy pays 3 if it takes the first of two equal rates, and otherwise 2. The claim fails at those costs alone.
  const items = [1, 2].map((cost) => ({ name: cost, cost, p: [1] }));
  const spec = readSpec({ items, utility: { kind: "coverage", covers: { 1: [["a"]], 2: [["a", "b"]] } } });
  const claim = parseClaim("max(greedyCost - 3, 3 - greedyCost, optimalCost - 2, 2 - optimalCost) > 0");
  const found = await toCounterexample(spec, claim, { rename: false });
  const tied = (await analyse(found.analysis.instance, { claims: [claim], ties: "last" })).verdict === "verified";
  expect([found.hangsOnTie, tied]).toEqual([true, true]);
});

// Releases printed these commands. The last hits after the growing climbs have begun to take steps.
it.each([
  { claim: "greedyCost <= dualGreedyCost", seed: 1, steps: 351 },
  { claim: "dualGreedyCost <= greedyCost", seed: 1, steps: 99 },
  { claim: "greedy-is-optimal", seed: 1, steps: 2 },
  { claim: "lemma2-pointwise", seed: 1, steps: 3 },
  { claim: "lemma4-without-k", seed: 1, steps: 13 },
  { claim: "r1-bound", seed: 1, steps: 13 },
  { claim: "re-at-most-r1", seed: 1, steps: 3 },
  { claim: "maxLoad <= 1.8 * (ln(R1) + 1)", seed: 6, steps: 335 },
  { claim: "greedyCost <= 1.3 * (ln(R1) + 1) * optimalCost", seed: 7, steps: 8328 },
])("search --claim $claim --seed $seed --steps $steps refutes at its last step, as released", async (options) => {
  expect(await search(options)).toMatchObject({ verdict: "refuted", steps: options.steps });
});

describe("the simplest instance", () => {
  it("comes within a thousandth of the best in shorter numbers, with a report of its own", async () => {
    const out = scratch();
    const flags = ["--objective", "greedyCost / optimalCost", "--n", 2, "--k", 1, "--seed", 2, "--steps", 150];
    const { best, simplest } = (await dualfit("search", ...flags, "--json", "--out", out)).json;
    const { values } = await verify(simplest.instance, { lp: false });
    expect(Object.keys(simplest)).toEqual(Object.keys(best));
    expect(`${q(values.greedyCost).div(q(values.optimalCost))}`).toBe(simplest.value);
    expect(q(best.value).mul(q("0.999")).le(q(simplest.value))).toBe(true);
    expect(JSON.stringify(simplest.instance).length).toBeLessThan(JSON.stringify(best.instance).length);
    const files = contents(out);
    expect(JSON.parse(files["instance.json"])).toEqual(best.instance);
    expect(JSON.parse(files["simplest/instance.json"])).toEqual(simplest.instance);
    expect(files["simplest/report.md"]).toContain(simplest.value);
    expect(check(files["simplest/certificate.json"]).verdict).toBe("verified");
    expect((await dualfit("search", "--claim", "lemma2", "--steps", 5, "--out", out)).stderr).toMatch(
      /simplest are from an earlier search/,
    );
  });

  it("is left out where the best is as simple", async () => {
    const out = scratch();
    const { json } = await dualfit("search", "--objective", "n", "--n", 2, "--steps", 20, "--json", "--out", out);
    expect([json.best.value, "simplest" in json, existsSync(join(out, "simplest"))]).toEqual(["2", false, false]);
  });

  it.each([
    ["optimalCost", "7.006", "7"],
    ["-1 / optimalCost", "7.006", "7"],
    ["optimalCost", "7.008", "8"],
    ["optimalCost", "5000", undefined],
  ])("for %s at a cost of %s has the cost %s", async (text, cost, least) => {
    const objective = parseObjective(text);
    const spec = readSpec({
      items: [{ name: "x", cost, p: [1] }],
      utility: { kind: "coverage", covers: { x: [["a"]] } },
    });
    const best = await analyse(buildInstance(spec), askingFor([objective]));
    const simplest = await toSimplest(best, objective, { rename: false });
    expect(simplest?.values.optimalCost.toString()).toBe(least);
  });
});

describe("the search command", () => {
  it("repeats itself from its replay command", async () => {
    const folder = scratch();
    const { status, json } = await dualfit(
      "search",
      "--claim",
      "RE <= 3 * R1",
      "--seed",
      4,
      "--json",
      "--out",
      join(folder, "a"),
    );
    expect([status, json.verdict]).toEqual([1, "refuted"]);
    expect((await shell(`${json.replay} --json --out b`, folder)).json).toEqual(json);
    expect(contents(join(folder, "b"))).toEqual(contents(join(folder, "a")));
    expect(JSON.parse(contents(folder)["a/instance.json"])).toEqual(json.counterexample.instance);
  });

  it("goes on to a worse violation under --maximize", async () => {
    const flags = ["--claim", "r1-bound", "--n", 3, "--p", "uniform", "--steps", 300, "--maximize", "--json"];
    const { values } = (await dualfit("search", ...flags)).json.counterexample;
    expect(values.R1).toBe("1");
    expect(q(values.greedyCost).div(q(values.optimalCost)).toNumber()).toBeGreaterThan(1.25);
  });

  it("with no hit shows the closest instance, and says that this is no proof", async () => {
    const { status, stdout } = await dualfit("search", "--claim", "eta-bound", "--steps", 300);
    expect([status, unwrapped(stdout)]).toEqual([
      0,
      expect.stringMatching(
        /^NOT REFUTED.*That is evidence, not a proof. The closest that is not trivial is below.*"items"/,
      ),
    ]);
  });

  it("shows both LP solutions for a claim about them, and warns of that report when a later search finds nothing", async () => {
    const out = scratch();
    await dualfit("search", "--claim", "lpI <= 0.9 * greedyCost", "--out", out);
    expect(contents(out)["report.md"]).toMatch(/This z satisfies LPI.*This y satisfies LPII/s);
    expect((await dualfit("search", "--claim", "lemma2", "--steps", 5, "--out", out)).stderr).toMatch(
      /from an earlier search/,
    );
  });

  it("reports each count, and is undecided if some instance was", async () => {
    const words = ["search", "--steps", 100, "--claim", "ln(R1*R1) < 2*ln(R1) + max(0, 2-R1)"];
    const { status, stdout } = await dualfit(...words);
    const [, among, held, undecided, invalid] = stdout
      .match(
        /^UNDECIDED.*among (\d+) instances.*Tried 100: (\d+) held, 0 failed, 0 skipped, (\d+) undecided, (\d+) invalid/s,
      )
      .map(Number);
    expect([status, among, held + undecided + invalid]).toEqual([3, held, 100]);
    expect(undecided).toBeGreaterThan(0);
  });

  it("replays an objective in its class, with its report", async () => {
    const folder = scratch();
    const flags = "--objective 'maxLoad / RE' --family coverage --n 2..3 --p 0.3 --seconds 0.2";
    const { status, json } = await shell(`dualfit search ${flags} --json --out a`, folder);
    expect([status, JSON.parse(contents(folder)["a/instance.json"])]).toEqual([0, json.best.instance]);
    expect((await shell(`${json.replay} --json`)).json).toEqual(json);
  });

  it("is undecided on a claim that is never decided", async () => {
    expect((await dualfit("search", "--claim", "ln(0) < 1", "--steps", 30)).status).toBe(3);
  });
});
