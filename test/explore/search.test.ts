import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, search } from "../../dist/index.js";
import { parseClaim } from "../../src/claim/parse.js";
import { PRESETS } from "../../src/claim/presets.js";
import { UNLIMITED } from "../../src/exact/budget.js";
import { ALL_FAMILIES, FAMILIES } from "../../src/explore/generate/family-names.js";
import { generateSpec, whyNoInstance } from "../../src/explore/generate/generate.js";
import { toCounterexample } from "../../src/explore/shrink/counterexample.js";
import { checkHypotheses } from "../../src/model/hypotheses.js";
import { buildInstance, memoized } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { toCertificate } from "../../src/output/certificate/certificate.js";
import { analyse } from "../../src/proof/analyse.js";
import { contents, dualfit, scratch, shell } from "../support/cli.js";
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
    for (let seed = 0; seed < 200; seed++) {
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
    for (const seed of [11, 12]) {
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
  const { counterexample } = await search({ claim: "greedyCost <= 4 * optimalCost", steps: 30_000 });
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
    const { values } = (await dualfit("search", "--claim", "r1-bound", "--steps", 8000, "--maximize", "--json")).json
      .counterexample;
    expect(values.R1).toBe("1");
    expect(q(values.greedyCost).div(q(values.optimalCost)).toNumber()).toBeGreaterThan(1.25);
  });

  it("with no hit shows the closest instance, and says that this is no proof", async () => {
    const { status, stdout } = await dualfit("search", "--claim", "eta-bound", "--steps", 300);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/^NOT REFUTED.*That is no proof. The closest:.*"items"/s),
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
    const words = ["search", "--steps", 500, "--claim", "ln(R1*R1) < 2*ln(R1) + max(0, 2-R1)"];
    const { status, stdout } = await dualfit(...words);
    expect([status, stdout]).toEqual([3, expect.stringMatching(/^UNDECIDED.*No counterexample among 393 instances/s)]);
    expect(stdout).toContain("Tried 500: 393 held, 0 failed, 0 skipped, 101 undecided, 6 invalid.");
  });

  it("replays an objective in its class, with its report", async () => {
    const folder = scratch();
    const flags = "--objective 'maxLoad / RE' --family coverage --n 2..3 --p 0.3 --seconds 2";
    const { status, json } = await shell(`dualfit search ${flags} --json --out a`, folder);
    expect([status, JSON.parse(contents(folder)["a/instance.json"])]).toEqual([0, json.best.instance]);
    expect((await shell(`${json.replay} --json`)).json).toEqual(json);
  });

  it("is undecided on a claim that is never decided", async () => {
    expect((await dualfit("search", "--claim", "ln(0) < 1", "--steps", 30)).status).toBe(3);
  });
});
