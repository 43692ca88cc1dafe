import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { parseClaim } from "../../src/claim/parse.js";
import { toMarkdown } from "../../src/output/documents/markdown.js";
import { example, read } from "../support/cases.js";
import { contents, dualfit, scratch, shell } from "../support/cli.js";
import { q } from "../support/instances.js";
import { blocksOn, separate } from "./support.js";

const COIN = read("examples/coin.json");
const markdownOn = async (data, options) => toMarkdown(await blocksOn(data, options));

it("an objective has its value, and is no counterexample", async () => {
  const text = await markdownOn(COIN, {
    objective: { text: "if k == 2 then greedyCost / optimalCost", value: q("15/13") },
  });
  expect(text).toMatch(
    /^# The greatest value found of .*\n30 \/ 26 = 15\/13 \(≈1.15385\)\n.*\| k = 2 \| 2 = 2 \| holds/s,
  );
});

it("a negated literal is written with ¬", async () => {
  const items = ["x1", "x4"].map((name) => ({ name, cost: 1, p: 0.5 }));
  const text = await markdownOn({ items, utility: { kind: "cdnf", cnf: [["x1", "!x4"]], dnf: [["x1"], ["!x4"]] } });
  expect(text).toContain("(x1 ∨ ¬x4) = (x1) ∨ (¬x4)");
});

it("dual greedy's working gives the values that the analysis has", async () => {
  const claims = [parseClaim("alpha * dualGreedyBound >= dualGreedyCost")];
  const text = await markdownOn(read("examples/vote.json"), { claims });
  const value = (name) => text.match(new RegExp(`^\\| ${name} \\| ([\\d/]+)`, "m"))[1];
  expect(text).toMatch(/Adaptive Dual Greedy: .*\n\n\w+ \(cost \d+, Σy = /);
  expect(text).toContain(`sum to q(y) = ${value("dualGreedyBound")}`);
  expect(text).toMatch(new RegExp(`^α = .* = ${value("alpha")}$`, "m"));
});

it("a user's rule has its tree, and its working if it gives dual values", async () => {
  const last = ({ gains }) => gains.findLastIndex((gain) => gain.sign > 0);
  const claim = "ruleCost < 0";
  const withY = await markdownOn(COIN, { claim, rule: (node) => ({ item: last(node), y: 1 }) });
  expect(withY).toMatch(
    /The given rule buys B and A. So RULECOST = 20 \+ 10 = 30.*sum to q\(y\) = 3\..*most loaded constraint.*load of 1\/5/s,
  );
  expect(await markdownOn(COIN, { claim, rule: last })).toContain("The rule gave no dual values");
});

it("a long instance comes after the answer and the values, and a value that is only enclosed is said to be so", async () => {
  const text = await markdownOn(separate(40, ["1/2", "1/2"]));
  expect(text).toMatch(/^# .*\n\nGreedy pays 820 .*## The strategies.*## Values.*## The instance/s);
  expect(text).toContain("| eta | between 1 and 40 |");
});

it("prices are shown where they are what bounds the optimum", async () => {
  const { items, utility } = separate(40, ["1/2", "1/2"]);
  expect(await markdownOn({ items, utility })).not.toContain("A lower bound from prices");
  expect(await markdownOn(read("test/cases/fields/strip-100.json"))).toMatch(
    /The best strategy found.*A lower bound from prices/s,
  );
});

it("a cover is a list, given whole", async () => {
  expect(await markdownOn(separate(450))).toMatch(
    /Adaptive Greedy buys 450 items, for 101475: s0, s1, .*, s448, s449\./s,
  );
});

it("a run that is out of time says why it has no trees, and a free item is explained", async () => {
  const report = join(scratch(), "r.md");
  await dualfit("verify", example("coin.json"), "--time-limit", "1e-9", "--report", report);
  expect(readFileSync(report, "utf8")).toMatch(
    /cost is not known.*undecided: the time limit.*There is no certificate: the time/s,
  );
  expect(await markdownOn(COIN.replace('"cost": 11', '"cost": 0'))).toContain("A free item that gains has rate 0");
});

describe("a report on worstRatio", () => {
  async function written(...flags) {
    const folder = scratch();
    const { json } = await dualfit(
      "verify",
      example("coin.json"),
      ...flags,
      "--json",
      "--report",
      join(folder, "r.md"),
    );
    const files = contents(folder);
    const costs = JSON.parse(files["r.instance.json"]).items.map(({ cost }) => `${cost}`);
    return { folder, json, costs, text: files["r.md"] };
  }

  it("is at the witness costs, with their certificate, and says what that confirms", async () => {
    const { folder, json, costs, text } = await written("--all-costs");
    expect(costs).toEqual(json.attained.worstRatio.costs);
    expect(text).toMatch(
      /Whatever the costs, greedy pays at most 6\/5 .*dualfit export r.instance.json -o Instance.lean/s,
    );
    const { values } = (await dualfit("check", join(folder, "r.certificate.json"), "--json")).json;
    expect(values.worstRatio).toBe("6/5");
    expect(q(values.greedyCost).div(q(values.optimalCost)).toNumber()).toBeCloseTo(1.2, 5);
  });

  it("refutes a claim by commands that run, and by a certificate on the witness's ratio", async () => {
    const { folder, text } = await written("--claim", "worstRatio <= 1.1");
    const [verify, check] = text.match(/^dualfit \w+ r\..*/gm);
    expect((await shell(verify, folder)).status).toBe(1);
    expect((await shell(`${check} --json`, folder)).json.claims["(greedyCost / optimalCost) <= 1.1"]).toBe("fails");
  });

  it("keeps the given costs if the claim depends on them", async () => {
    const { folder, text } = await written("--claim", "worstRatio <= greedyCost / optimalCost");
    expect(text).toMatch(/within a millionth of that at the costs \d/);
    expect((await shell(text.match(/^dualfit verify r\..*/m)[0], folder)).status).toBe(1);
  });
});

it("a report's folder has all three formats", async () => {
  const folder = scratch();
  await dualfit("search", "--claim", "r1-bound", "--steps", 5000, "--out", folder);
  expect(contents(folder)).toMatchObject({
    "report.md": expect.stringMatching(/^# Counterexample to the claim that AGCOST ≤ \(ln R₁ \+ 1\) · OPTDT\n/),
    "report.html": expect.stringContaining("<h1>Counterexample to the claim that <span><math>"),
    "report.tex": expect.stringMatching(/\\section\*.*Counterexample to the claim that \$\\mathrm\{AGCOST\}/),
  });
});

it("CITATION.cff cites the paper, and names no person as an author of dualfit", () => {
  const { license, authors, references } = parse(read("CITATION.cff"));
  expect(license).toBe(JSON.parse(read("package.json")).license);
  expect(authors.map(Object.keys)).toEqual([["name"]]);
  expect(references[0].authors.map((author) => author["family-names"])).toEqual(["Hellerstein", "Kletenik"]);
});
