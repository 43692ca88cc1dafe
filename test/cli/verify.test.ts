// What verify's screen says, and several files at once.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parseInstance, verify } from "../../src/index.js";
import { casePath, example } from "../support/cases.js";
import { dualfit, piped, scratch, unwrapped } from "../support/cli.js";
import { q } from "../support/instances.js";

const [coin, harmonic, broken] = ["coin.json", "harmonic.json", "not-submodular.json"].map(example);
const field = casePath("strip-100", "fields");

describe("the screen", () => {
  const screenOf = async (...words) => unwrapped((await dualfit("verify", ...words)).stdout);

  it("opens with the verdict, the format and the answer, and then has the lemmas", async () => {
    const { stdout } = await dualfit("verify", example("sensors.yaml"));
    expect(stdout).toMatch(/^VERIFIED {2}sensors, read as YAML: /);
    expect(unwrapped(stdout)).toMatch(
      /Greedy pays 2433\/250 \(9.732\) on average. The optimum is 63\/10 \(6.3\), so greedy pays ≈54.48% more. Greedy first buys south. .*at most ≈3.05198 times the optimum \(Theorem 1\).* Lemma 1 holds/,
    );
  });

  it("gives the cover where there is one path, and no state for an item that has only one", async () => {
    const text = await screenOf(example("set-cover.txt"));
    expect(text).toContain("Greedy buys c2, c4 and c1.");
    expect(text + (await screenOf(broken, "--force"))).not.toMatch(/in state/);
  });

  it("gives the bounds on the optimum, with the gap rounded outwards, in 80 columns", async () => {
    const { stdout } = await dualfit("verify", field);
    const { lower, upper } = (await dualfit("verify", field, "--json")).json.bounds.optimalCost;
    const [, least, most] = /between ([\d.]+)% and ([\d.]+)% more/.exec(unwrapped(stdout)).map(Number);
    const gap = (bound) => 100 * (677.896100144548 / q(bound).toNumber() - 1);
    expect([gap(upper) - least, most - gap(lower)].map((room) => room >= 0 && room < 0.01)).toEqual([true, true]);
    expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
    expect(stdout).not.toContain("…");
    expect(stdout.match(/Skipped/g)).toHaveLength(1);
  });

  it("shows long fractions whole under --exact", async () => {
    expect(await screenOf(field, "--no-lp", "--exact")).toContain(
      "Greedy pays 867707008185021/1280000000000 (≈677.896)",
    );
  });

  it("never shows two unequal sides alike", async () => {
    expect(await screenOf(coin, "--claim", "greedyCost + 1e-20 > 30 + 1e-21")).toMatch(
      /≈?30\.0{19}1\d* > ≈?30(\.0{20}1)? /,
    );
    const nearLog = "0.693147180559945309417232121458176568 < ln(2)";
    expect(await screenOf(coin, "--claim", nearLog)).toMatch(/ ≈0\.693147\d+ < ln\(2\) Greedy/);
  });

  it("gives the reason once when a limit stops everything, and still the lower bound", async () => {
    const text = await screenOf(field, "--max-nodes", 9, "--claim", "maxLoad < 9");
    expect(text.match(/--max-nodes/g)).toHaveLength(1);
    expect(text).toMatch(/^UNDECIDED .*The optimum is at least ≈6\d\d/);
    expect(text).not.toMatch(/holds/);
  });

  it("says which value was asked for and is out of reach", async () => {
    expect(await screenOf(field, "--all-costs", "--no-lp")).toMatch(
      /^UNDECIDED .*undecided worstRatio: 100 items that can gain/,
    );
  });

  it("compares seven values in order", async () => {
    const table = [
      "offline 51/2",
      "LPI 26",
      "0/1 LPI 26",
      "optimum 26",
      "fixed order 30",
      "greedy 30",
      "dual greedy 31",
    ];
    expect(await screenOf(coin, "--compare")).toMatch(new RegExp(table.join(" .*")));
  });

  it("prints greedy's strategy and the best one known", async () => {
    expect(await screenOf(coin, "--tree")).toMatch(
      /Greedy, at an expected cost of 30: A, B An optimal strategy, at an expected cost of 26: coin/,
    );
    expect(await screenOf(field, "--tree")).toMatch(
      /Greedy, at .*: s42 .*The best strategy found, at .*too large to show whole/,
    );
  });

  it("offers only a near miss for an unknown value", async () => {
    const hint = async (name) =>
      /did you mean "(\w+)"/.exec((await dualfit("verify", coin, "--claim", `${name} > 0`)).stderr)?.[1];
    expect([await hint("nonAdaptive"), await hint("greedycost"), await hint("knapsack")]).toEqual([
      "nonAdaptiveCost",
      "greedyCost",
      undefined,
    ]);
  });
});

it("--all-costs gives costs at which greedy is within a millionth of the worst ratio, under both tie rules", async () => {
  const { values, attained } = (await dualfit("verify", coin, "--all-costs", "--json")).json;
  const instance = await parseInstance(readFileSync(coin));
  const items = instance.items.map((item, j) => ({ ...item, cost: attained.worstRatio.costs[j] }));
  for (const ties of ["first", "last"]) {
    const there = (await verify({ ...instance, items }, { ties })).values;
    const short = q(values.worstRatio).sub(q(there.greedyCost).div(q(there.optimalCost)));
    expect([values.worstRatio, short.sign >= 0, short.le(q("1e-6"))]).toEqual(["6/5", true, true]);
  }
});

it("a warning reaches --json", async () => {
  const { json } = await piped("item,cost,covers,colour\na,1,x,red\n", "verify", "-", "--json");
  expect(json.warnings).toEqual([expect.stringMatching(/"colour" is not used/)]);
});

it("a file with many faults gets a few lines, and all of them under --json", async () => {
  const rows = Array.from({ length: 50 }, (_, j) => `s${j},x,a\n`).join("");
  const { stderr, json } = await piped(`item,cost,covers\n${rows}`, "verify", "-", "--json");
  expect([stderr.trimEnd().split("\n").length, json.errors.length]).toEqual([9, 50]);
});

describe("several files", () => {
  const claim = ["--claim", "greedyCost <= 1.5 * optimalCost"];

  it("get a line each, and one bad file stops no other", async () => {
    const { stdout, stderr } = await dualfit("verify", "no-such-file", coin, harmonic, broken, ...claim);
    expect(
      stdout
        .trimEnd()
        .split("\n")
        .map((line) => line.split(" ")[0]),
    ).toEqual(["INVALID", "VERIFIED", "REFUTED", "INVALID"]);
    expect(stderr).toMatch(/no-such-file: cannot read/);
  });

  it("give a list of what each gives alone", async () => {
    const files = [coin, "no-such-file"];
    const alone = await Promise.all(
      files.map(async (file) => ({ file, ...(await dualfit("verify", file, "--json")).json })),
    );
    expect((await dualfit("verify", ...files, "--json")).json).toEqual(alone);
  });

  it.each([
    [[coin, coin], 0],
    [[coin, casePath("additive-20", "large")], 3],
    [[casePath("additive-20", "large"), harmonic], 1],
    [[harmonic, broken, coin], 2],
  ])("%j exit with %i", async (files, status) => {
    expect((await dualfit("verify", ...files, ...claim)).status).toBe(status);
  });

  it.each([["--certificate", "x.json"], ["--report", "x.md"], ["--tree"]])("refuse %s", async (...flag) => {
    expect(await dualfit("verify", coin, harmonic, ...flag)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/one file/),
    });
  });
});

describe("--certificate", () => {
  it.each([[broken], ["no-such-file"], [coin, "--claim", "1 <"], [casePath("additive-20", "large"), "--max-nodes", 2]])(
    "says that an older file is still there, after %s",
    async (...words) => {
      const path = join(scratch(), "old.json");
      expect((await dualfit("verify", ...words, "--certificate", path)).stderr).not.toMatch(/an older/);
      writeFileSync(path, "old");
      const { stderr, status } = await dualfit("verify", ...words, "--certificate", path);
      expect([status > 1, stderr, readFileSync(path, "utf8")]).toEqual([
        true,
        expect.stringMatching(/an older file is still at/),
        "old",
      ]);
    },
  );

  it("says what it leaves out", async () => {
    const { stderr } = await dualfit(
      "verify",
      "proofs/lp-is-tight/instance.json",
      "--compare",
      "--certificate",
      join(scratch(), "c.json"),
    );
    expect(stderr).toMatch(/leaves out ipI/);
  });
});
