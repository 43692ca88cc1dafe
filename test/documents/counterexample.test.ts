import { describe, expect, it } from "vitest";
import { PLACE_VALUES } from "../../src/claim/places.js";
import { VALUES } from "../../src/claim/values.js";
import { toHtml } from "../../src/output/documents/html.js";
import { toLatex } from "../../src/output/documents/latex/document.js";
import { toMarkdown } from "../../src/output/documents/markdown.js";
import { inNotation } from "../../src/output/documents/notation.js";
import { read } from "../support/cases.js";
import { q } from "../support/instances.js";
import { awkward } from "./awkward.js";
import { blocksOn, separate } from "./support.js";

const COIN = read("examples/coin.json");
const markdownOn = async (data, claim, options) => toMarkdown(await blocksOn(data, { claim, ...options }));
const proofOn = async (...given) => (await markdownOn(...given)).match(/Proof\..*∎/s)[0];

it.each([
  ["greedyCost<=(ln( R1 )+1)*optimalCost", "AGCOST ≤ (ln R₁+1) · OPTDT"],
  ["ln(n) * k == 1e-3", "ln(n) · k = 1e-3"],
  ["ln(n)^2 >= 2^ln(k) + ln(RE)/2", "ln(n)^2 ≥ 2^ln(k) + ln(R_E)/2"],
])("%s keeps its meaning in the paper's notation", (formula, symbols) => {
  expect(inNotation(formula)).toBe(symbols);
});

it("no two values that one claim can name have the same symbol", () => {
  for (const values of Object.values(PLACE_VALUES)) {
    const symbols = [...Object.values(VALUES), ...Object.values(values)].map(({ symbol }) => symbol);
    expect(symbols.filter((symbol, i) => symbols.indexOf(symbol) < i)).toEqual([]);
  }
});

describe("a counterexample", () => {
  it("states the claim, and proves its opposite from the instance, greedy's rates and a better strategy", async () => {
    const text = await markdownOn(COIN, "if R1 == 1 and RE > 3/2 then greedyCost <= 1.1 * optimalCost");
    expect(text).toMatch(
      /^# Counterexample to the claim that if R₁ = 1 and R\\_E &gt; 3\/2 then AGCOST ≤ 1.1 · OPTDT\n/,
    );
    expect(text).toContain("```text\nAGCOST > 1.1 · OPTDT.\n");
    expect(text).toContain("| {nothing seen} | A: 10 / 1 = 10 | coin: 11 / 1 = 11;  B: 20 / 1 = 20 |");
    expect(text).toContain("| {A} | B: 20 / 1 = 20 | coin: 11 / (1/2) = 22 |");
    expect(text).toMatch(/AGCOST = 10 \+ 20 = 30\. .* 11 \+ 1\/2 · 20 \+ 1\/2 · 10 = 26, so OPTDT ≤ 26/);
    expect(text).toMatch(/expected gain of coin falls from 1 to 1\/2 at .*30 &gt; 143\/5 \(28.6\)\. ∎/);
  });

  it("leaves out what the claim does not use", async () => {
    const text = await markdownOn(COIN, "re-at-most-r1");
    expect(text).not.toMatch(/AGCOST|OPTDT|Greedy|Lemma|smaller steps|## Values/);
  });

  it("says so when the proof rests on there being no better strategy", async () => {
    expect(await proofOn(COIN, "optimalCost < 26")).toContain("finds none that costs less, so OPTDT = 26");
  });

  it("names the tie rule only if a tie is met", async () => {
    expect(await proofOn(COIN, "r1-bound")).not.toContain("tie");
    expect(await proofOn(COIN.replace('"cost": 11', '"cost": 10'), "greedyCost < 0", { ties: "last" })).toContain(
      "on a tie the last",
    );
  });

  it("shows the tightest rows of each point that it calls feasible", async () => {
    const both = await proofOn(COIN, "lpI < 26");
    expect(both).toMatch(/This z satisfies LPI.*tightest.*= 2 ≥ 2 .*This y satisfies LPII.*tightest.*= 11 ≤ 11 /s);
    expect(await proofOn(COIN, "lpI >= greedyCost")).not.toContain("This y");
    expect(await proofOn(COIN, "ipI < 0")).toMatch(/0\/1 point.*tightest.*= 1 ≥ 1 /s);
  });

  it("says where a value rests on a computation that it does not show", async () => {
    expect(await proofOn(COIN, "pathGap > 9")).toContain("A computation finds that the gap is nowhere wider");
    const large = separate(13, ["1/2", "1/2"]);
    expect(await proofOn(large, "greedyCost < 1")).toContain("A computation over its whole tree gives AGCOST = 91");
    expect(await proofOn(large, "for every item: itemRE > 1")).toContain(
      "The computation of R\\_E(j) is too long to show",
    );
    expect(await proofOn(COIN, "for every realization: offline < 30")).toMatch(/\{A, B\} is the cheapest, at 30/);
  });

  it("does not let rounding make a true inequality look false", async () => {
    const proof = await proofOn(COIN, "greedyCost <= 29.99999999999999999999 + ln(1 + 1e-30)");
    expect(proof).toContain("is true, by an exact computation. Its sides are too close");
  });

  it("does not call a rule's dual value the rise in a rate", async () => {
    const rule = ({ gains }) => ({ item: gains.findLastIndex((gain) => gain.sign > 0), y: 7 });
    expect(await proofOn(COIN, "ruleLoad <= 1/2", { rule })).not.toContain("rise");
  });

  it("has no long number outside its tables", async () => {
    const long = separate(2, ["1/3", "2/3"]);
    long.items[0].cost = `${"12345".repeat(60)}/${"7".repeat(299)}`;
    long.items[1].cost = `1${"0".repeat(200)}1/1${"0".repeat(201)}`;
    for (const claim of [
      "2 * greedyCost < lpI",
      "for every node: cost <= 1",
      "maxLoad < ln(optimalCost) / 9",
      undefined,
    ]) {
      const text = await markdownOn(long, claim);
      expect(text.match(/^[^|].*\d{41}/gm)).toBeNull();
      expect(text).toContain(`| s0 | ${q(long.items[0].cost)} |`);
    }
  });

  it("has its mathematics typeset in HTML, and in environments in LaTeX", async () => {
    const blocks = await blocksOn(COIN, { claim: "r1-bound" });
    expect(toHtml(blocks)).toContain("<msub><mi>R</mi><mn");
    expect(toLatex(blocks)).toMatch(/\\begin\{proposition\}.*\\end\{proposition\}\s*\\begin\{proof\}.*\\end\{proof\}/s);
    const nested = `${"sqrt(".repeat(20)}greedyCost${")".repeat(20)} < ${"1^".repeat(100)}(1/2) - 1`;
    for (const others of [
      blocks,
      await blocksOn(awkward()),
      await blocksOn(COIN, { claim: nested }),
      await blocksOn(COIN, { compare: true }),
    ])
      expect(toHtml(others)).not.toMatch(/temml-error|ParseError/);
  });
});

describe("a place at which a claim fails is worked out by hand", () => {
  it("a node, which is marked in the tree", async () => {
    const text = await markdownOn(COIN, "for every node: if steps > 0 then y + greedyRest <= optimalRest");
    expect(text).toMatch(
      /Take the node \{A\}, .* rate rises to 20 from 10\. .*greedy buys B, for 20.*the best buys B, for 20/,
    );
    expect(text).toContain("A (cost 10, θ = 10)\nthen B (cost 20, θ = 20)  ← fails here\n");
  });

  it("a constraint", async () => {
    expect(await proofOn(COIN, "for every constraint: load <= 1")).toMatch(
      /constraint of item coin at \{A, B\}.*\| \{A\} \| 10 \| 1\/2 \| 5 \|.*sum to 15.*L\\_w = 15\/11/s,
    );
  });

  it("an item", async () => {
    expect(await proofOn(COIN, "for every item: load * itemRE <= 2")).toMatch(
      /Take item coin\. The expected gain of coin falls from 1 to 1\/2.*sum to 15.*L\\_j = 15\/11, R\\_E\(j\) = 2/s,
    );
  });

  it("a realization", async () => {
    expect(await proofOn(read("examples/two-items.json"), "for every realization: qx == paid")).toMatch(
      /Take the realization \{scout=.*The costs sum to (\S+), and the last column to qˣ\(Y\) = (\S+)\..*qˣ\(Y\) = \2, cost\(x\) = \1\./s,
    );
  });
});
