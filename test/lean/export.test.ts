// What the Lean export says and refuses. These tests need no Lean.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { leanLimit } from "../../src/output/lean/limit.js";
import { casePath, example, ROOT, read } from "../support/cases.js";
import { dualfit, scratch } from "../support/cli.js";
import { exported, load, OWN_PART } from "./support.js";

const COIN = read("examples/coin.json");

describe("the command", () => {
  const run = (...flags) => dualfit("export", example("coin.json"), ...flags);

  it("goes by the ending .lean, and takes claims and a rule for ties", async () => {
    const file = join(scratch(), "coin.lean");
    const result = await run("-o", file, "--claim", "r1-bound", "--claim", "lpI <= 26", "--ties", "last");
    const stderr = 'warning: claim "lpI <= 26" is not checked by Lean: the file does not define lpI\n';
    expect(result).toMatchObject({ status: 0, stdout: "", stderr });
    expect(readFileSync(file, "utf8")).toBe((await exported(COIN, ["r1-bound", "lpI <= 26"], "last")).text);
  });

  it.each([
    ["--format lean --lp I", /--lp: a Lean file holds no LP/],
    ["--format lean --integer", /--integer: a Lean file holds no LP/],
    ["--format lean --claim r1-bond", /did you mean "r1-bound"/],
    ["--format mps", /--lp: mps format holds one LP/],
    ["--format lp --lp I --claim r1-bound", /--claim: only a Lean file/],
    ["--format lp --lp I --ties last", /--ties: the LPs do not depend/],
  ])("refuses %s", async (flags, message) => {
    const stderr = expect.stringMatching(message);
    expect(await run(...flags.split(" "))).toMatchObject({ status: 2, stdout: "", stderr });
  });

  it.each([
    [casePath("not-submodular"), 2, /broken hypothesis "submodular"/],
    [casePath("coverage-8", "lp"), 3, /too large for Lean: 6,561 partial assignments; the limit is 729/],
  ])("writes nothing for %s", async (input, status, message) => {
    const file = join(scratch(), "out.lean");
    const stderr = expect.stringMatching(message);
    expect(await dualfit("export", input, "-o", file)).toMatchObject({ status, stderr });
    expect(existsSync(file)).toBe(false);
  });
});

describe("the text that is the same in every file", () => {
  const fixedPart = ({ text }) => text.slice(0, text.indexOf(OWN_PART));

  it("does not depend on the instance, the claims or the ties", async () => {
    const other = await exported(read("examples/harvest.json"), ["eta > 0"], "last");
    expect(fixedPart(other)).toBe(fixedPart(await exported(COIN)));
  });

  it("has the very definitions that the proofs for all instances use", async () => {
    expect(fixedPart(await exported(COIN))).toContain(read("proofs/lean/Dualfit/Definitions.lean"));
  });

  it("leaves only the instance and the theorems to be read", async () => {
    const { text } = await exported(COIN, ["r1-bound"]);
    const commands = text.slice(text.indexOf(OWN_PART)).match(/^(def \w+|[a-z#]\w*)/gm);
    expect([...new Set(commands)]).toEqual(["def utility", "def I", "theorem", "#print"]);
  });
});

describe("proofs/lean", () => {
  const FOLDER = "proofs/lean/Dualfit";

  it.each(readdirSync(join(ROOT, FOLDER)))("%s takes nothing on trust", (name) => {
    expect(read(FOLDER, name)).not.toMatch(/\b(sorry|admit|native_decide|native|axiom|set_option)\b/);
  });

  it("has the theorems that the map of the paper names", () => {
    const named = Array.from(read("docs/paper.md").matchAll(/\[`([\w.]+)`\]\(\.\.\/(proofs\/lean\/\S+)\)/g));
    expect(named.map(([, name]) => name)).toEqual(expect.arrayContaining(["lemma1", "lemma4", "theorem2"]));
    for (const [, name, file] of named) expect(read(file)).toContain(`theorem ${name} `);
  });
});

describe("a claim", () => {
  it("shows why a logarithm is rational", async () => {
    const { text, warnings } = await exported(COIN, ["r1-bound"]);
    expect(text).toContain("I.R1 = 1, so its logarithm is written 0, as ln 1 = 0.");
    expect(text).toContain("claim1_fails :\n    I.R1 = 1 ∧\n    ¬ (I.greedyCost ≤ (0 + 1) * I.optimalCost) := by");
    expect(warnings).toEqual([]);
  });

  it.each([
    ["theorem1", "Left to the reader: 30 ≤ (ln(2) + 1) * 26. dualfit finds that it holds.", /not settled/],
    ["if ln(RE) > 1 then n < 0", "Left to the reader: ln(2) > 1. dualfit finds that it fails.", /not settled/],
    ["lp-is-tight", "NOT check this claim: the file does not define lpI.", /not checked.*lpI/],
    ["if alpha > 0 then n > 0", "NOT check this claim: the file does not define alpha.", /not checked.*alpha/],
    ["telescoping", "NOT check this claim: it is about more than the values", /not checked.*no formula/],
    ["1 / g0 <= 1", "NOT check this claim: it divides by 0.", /not checked.*divides by 0/],
  ])("%s has a comment and a warning in place of a theorem", async (claim, comment, warning) => {
    const { text, warnings } = await exported(COIN, [claim]);
    expect(text).toContain(comment);
    expect(text).not.toContain("theorem claim");
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });

  it("on a value that does not exist is not stated", async () => {
    const { text, warnings } = await exported(readFileSync(casePath("goal-met-at-start"), "utf8"), ["eta >= 0"]);
    expect(text).not.toMatch(/theorem (claim|eta)/);
    expect(warnings).toEqual([expect.stringMatching(/eta does not exist/)]);
  });
});

describe("the limit", () => {
  async function limitAt(stateCounts, { cost = 1, weight = 1, p = (k) => Array(k).fill(`1/${k}`) } = {}) {
    const items = stateCounts.map((k, j) => ({ name: `x${j}`, cost, p: p(k) }));
    const covers = Object.fromEntries(items.map((item) => [item.name, item.p.map(() => ["a"])]));
    return leanLimit(await load({ items, utility: { kind: "coverage", covers, weights: { a: weight } } }));
  }
  const SIX = Array(6).fill(2);

  it.each([
    [SIX, [...SIX, 1], /1,458 partial assignments/],
    [Array(9).fill(1), Array(10).fill(1), /1,024 partial assignments/],
    [[30], [31], /31 states of one item; the limit is 30/],
  ])("admits the state counts %j and not %j", async (within, beyond, message) => {
    expect(await limitAt(within)).toBeUndefined();
    expect(await limitAt(beyond)).toMatch(message);
  });

  it.each([{ cost: "1e-60" }, { weight: "1e60" }, { weight: "1e-60" }, { p: () => ["1e-60", `0.${"9".repeat(60)}`] }])(
    "admits a long number only in a small instance: %o",
    async (long) => {
      expect(await limitAt([2, 2], long)).toBeUndefined();
      expect(await limitAt(SIX, long)).toMatch(/61 digits in a number; the limit is 41 at 729 partial/);
    },
  );
});
