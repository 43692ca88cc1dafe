// Bounds that hold with equality on trivial instances, searches from a user's instance, and what shrinking gives.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parseInstance, search, verify } from "../../dist/index.js";
import { parseClaim } from "../../src/claim/parse.js";
import { toCounterexample } from "../../src/explore/shrink/counterexample.js";
import { readSpec } from "../../src/model/read.js";
import { toMarkdown } from "../../src/output/documents/markdown.js";
import { reportBlocks } from "../../src/output/documents/report.js";
import { example, read, VALID } from "../support/cases.js";
import { contents, dualfit, scratch, shell, unwrapped } from "../support/cli.js";
import { q } from "../support/instances.js";

const COIN = JSON.parse(read("examples/coin.json"));
const HARMONIC = "greedyCost <= H(RE) * optimalCost";

it.each([HARMONIC, "greedyCost <= RE^0.98 * optimalCost"])("a search refutes %s", async (claim) => {
  for (const seed of [1, 2]) expect((await search({ claim, seed, steps: 10_000 })).verdict).toBe("refuted");
});

it("the closest instance to a true bound is not one on which both sides are equal", async () => {
  const { closest } = await search({ claim: "theorem1", steps: 1500 });
  expect(q(closest.values.RE).toNumber()).toBeGreaterThan(1);
});

describe("a search from an instance", () => {
  const nearMiss = {
    items: [3, 4, 15].map((cost, j) => ({ name: `s${j}`, cost, p: [1] })),
    utility: { kind: "coverage", weights: { c: 2 }, covers: { s0: [["a"]], s1: [["b"]], s2: [["a", "b", "c"]] } },
  };

  it("tries that one first, and climbs from it", async () => {
    expect(await search({ claim: "r1-bound", from: COIN, steps: 50 })).toMatchObject({ verdict: "refuted", steps: 1 });
    expect((await verify(nearMiss, { claim: HARMONIC })).claims[HARMONIC]).toBe("holds");
    expect((await search({ claim: HARMONIC, from: nearMiss, steps: 1000 })).verdict).toBe("refuted");
  });

  it.each(VALID)("climbs from $name", async ({ text }) => {
    const { counts } = await search({ claim: "theorem1", from: await parseInstance(text), steps: 40 });
    expect(counts).toMatchObject({ fails: 0, undecided: 0 });
  });

  it("climbs from an instance with a free item", async () => {
    const from = { ...COIN, items: COIN.items.with(0, { ...COIN.items[0], cost: 0 }) };
    expect((await search({ claim: "theorem1", from, steps: 600 })).verdict).toBe("not-refuted");
  });

  it("reads a table with its flags, writes to a new folder, and never replaces its own start", async () => {
    const folder = scratch();
    const words = `dualfit search --claim greedy-is-optimal --steps 20 --out new`;
    const { status, json } = await shell(`${words} --from ${example("sensors.csv")} --goal attainable --json`, folder);
    expect([status, json.replay]).toEqual([1, expect.stringContaining("sensors.csv --goal attainable")]);
    expect((await shell(`${words} --from new/instance.json`, folder)).stderr).toMatch(/this is the input file/);
    expect((await shell(`${words} --goal attainable`, folder)).stderr).toMatch(/--goal: it needs --from/);
  });

  it("has a replay command that finds the same", async () => {
    const folder = scratch();
    writeFileSync(join(folder, "near.json"), JSON.stringify(nearMiss));
    const { json } = await shell(`dualfit search --from near.json --claim '${HARMONIC}' --json`, folder);
    expect((await shell(`${json.replay} --json`, folder)).json.counterexample).toEqual(json.counterexample);
  });

  it.each([
    [[example("not-submodular.json")], /submodular/],
    [[example("coin.json"), "--n", "5"], /not in the class/],
    [[example("coin.json"), "--costs", "unit"], /not in the class/],
    [["no-such-file.json"], /no-such-file/],
  ])("refuses %j", async (words, message) => {
    const { status, stderr } = await dualfit("search", "--claim", "r1-bound", "--from", ...words);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe("shrinking", () => {
  const ring = readSpec({
    items: Array.from({ length: 300 }, (_, j) => ({ name: `s${j}`, cost: 1 + (j % 7), p: [1] })),
    utility: {
      kind: "coverage",
      covers: Object.fromEntries(
        Array.from({ length: 300 }, (_, j) => [`s${j}`, [[j, j + 1, j + 5].map((e) => `e${e % 300}`)]]),
      ),
    },
  });
  const claim = parseClaim("greedyCost < 1");

  it("takes 300 items down to the one that is needed", async () => {
    const { analysis, shrinkingStopped } = await toCounterexample(ring, claim, { rename: false, mostTrials: 200 });
    expect([analysis.instance.items.length, shrinkingStopped]).toEqual([1, false]);
  });

  it("says so when a limit ends it", async () => {
    const refuted = await toCounterexample(ring, claim, { rename: false, mostTrials: 2, lp: "ruled out" });
    const report = { analysis: refuted.analysis, refuted, version: "0", replay: "", confirm: [] };
    expect(toMarkdown(reportBlocks(report))).toContain("A limit on time or trials ended the shrinking");
  });

  it("brings no tie into an instance that has none", async () => {
    const { analysis } = await toCounterexample(readSpec(COIN), parseClaim("r1-bound"), { rename: false });
    const report = { analysis, version: "0", replay: "", confirm: [] };
    expect(toMarkdown(reportBlocks(report))).toMatch(/over its expected gain\. Its picks/);
  });

  it("is left out under --no-shrink, so that the report and both certificates are of one instance", async () => {
    const folder = scratch();
    await shell(
      `dualfit verify ${example("coin.json")} --claim r1-bound --no-shrink --certificate a.json --report r.md`,
      folder,
    );
    const files = contents(folder);
    expect(JSON.parse(files["r.certificate.json"]).instance).toEqual(JSON.parse(files["a.json"]).instance);
    expect(files["r.md"]).not.toContain("shrunk");
    const { instance, original } = (await search({ claim: "greedy-is-optimal", shrink: false, steps: 500 }))
      .counterexample;
    expect(instance).toEqual(original);
    await shell("dualfit sweep --claim greedy-is-optimal --count 40 --no-lp --no-shrink --out s", folder);
    expect(readFileSync(join(folder, "s/counterexample-1/report.md"), "utf8")).not.toContain("shrunk");
  });
});

describe("a sweep's summary", () => {
  it("gives the paper's statements one line beside a user's claim, and links to its reports", async () => {
    const out = scratch();
    const words = ["--claim", "greedy-is-optimal", "--objective", "maxLoad", "--n", "3..4", "--count", 60, "--no-lp"];
    const { stdout } = await dualfit("sweep", ...words, "--out", out);
    expect(unwrapped(stdout)).toMatch(/of the paper's statements held wherever they were checked/);
    expect(stdout).not.toMatch(/lemma2|Lemma 2/);
    const page = readFileSync(join(out, "summary.html"), "utf8");
    expect(page).toMatch(/href="counterexample-1\/report.html".*href="best\/report.html"/s);
    const [growth] = page.match(/aria-label="The greatest value for each n".*?<\/svg>/s);
    expect(Array.from(growth.matchAll(/text-anchor="middle">([\d.]+)</g), ([, tick]) => tick)).toEqual(["3", "4"]);
  });

  it("states no k for a user's family", async () => {
    const folder = scratch();
    writeFileSync(join(folder, "f.mjs"), `export default () => (${read("examples/harmonic.json")});`);
    expect((await shell("dualfit sweep --family f.mjs --count 2", folder)).stdout).not.toContain("k = 2");
  });
});
