import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parseClaim } from "../../src/claim/parse.js";
import { block, tableBlock } from "../../src/output/documents/blocks.js";
import { toLatex } from "../../src/output/documents/latex/document.js";
import { texMath } from "../../src/output/documents/latex/math.js";
import { onPath } from "../support/browser.mjs";
import { read } from "../support/cases.js";
import { scratch, shell } from "../support/cli.js";
import { awkward } from "./awkward.js";
import { blocksOn, separate } from "./support.js";

it.each([
  ["AGCOST ≤ (ln R₁ + 1) · OPTDT", String.raw`\mathrm{AGCOST}\le(\ln R_{1}+1)\cdot\mathrm{OPTDT}`],
  ["floor(log2(Δ_first)) + 2^R_E(j)", String.raw`\lfloor\log_2(\Delta_{\mathrm{first}})\rfloor+2^{R_{E}(j)}`],
  ["2 · (3/4) + ln(1/2)", String.raw`2\cdot\frac{3}{4}+\ln(\frac{1}{2})`],
  ["sqrt(R_E + 1)^-k", String.raw`\sqrt{R_{E}+1}^{-k}`],
  ["2^3^ln(n) · k^(1/2)", String.raw`2^{3^{\ln(n)}}\cdot k^{1/2}`],
  ["k > n^2.", "k>n^{2}."],
  ["n^1/2", "n^{1}/2"],
  ["2/3^2 + n/2/3", "2/3^{2}+n/2/3"],
  ["(2/3)^2", String.raw`(\frac{2}{3})^{2}`],
  ["1/2.5 < 3e-7", String.raw`1/2.5<{3\times10^{-7}}`],
  ["5/2 (2.5)", String.raw`\frac{5}{2}\penalty100\;({=}\,2.5)`],
  ["[1, 2] (1 to 2) < 3 or more", String.raw`[1,\allowbreak2]\;(1\mbox{to}2)<3\mbox{or}\mbox{more}`],
  ["qˣ(Y) − h′(Y)", String.raw`q^{x}(Y)-h^{\prime}(Y)`],
])("%s keeps its meaning as mathematics", (formula, tex) => {
  expect(texMath(formula, "inline").replaceAll(" ", "")).toBe(tex.replaceAll(" ", ""));
});

/** Runs pdflatex once. Gives the text of the PDF without its spaces, and whatever the log complains of. */
async function compile(tex) {
  const folder = scratch();
  writeFileSync(join(folder, "r.tex"), tex);
  const run = await shell("pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape r.tex", folder);
  expect(run.status, run.stdout.slice(-1500)).toBe(0);
  const log = readFileSync(join(folder, "r.log"), "latin1");
  const { stdout } = await shell("pdftotext -raw r.pdf -", folder);
  const complaints = log.match(/^(Overfull|Missing character|LaTeX Font Warning|Package \w+ Warning).*/gm) ?? [];
  return { text: stdout.normalize("NFKC").replace(/\s/g, ""), complaints, pages: stdout.split("\f").length - 1 };
}

describe.runIf(onPath("pdflatex") && onPath("pdftotext"))("pdflatex", () => {
  it("sets a report with awkward names inside the margins, with each name as text", async () => {
    const tex = toLatex(await blocksOn(awkward(), { claim: "greedy-is-optimal" }));
    expect(tex).toMatch(/^[\n -~]*$/);
    const { text, complaints } = await compile(tex);
    expect(complaints).toEqual([]);
    for (const part of [
      "a_b^c{d}#1&50%$x$~",
      String.raw`\input{nothing}\end{document}^^5c`,
      '[first]*star*<b>|"q"',
      "a--b---c``d’’!`?`,,e",
      "[U+6771][U+4EAC][U+1F3B2]",
      "nofontfor",
      "toolargetoshowwhole",
    ]) {
      expect(text).toContain(part);
    }
  });

  it("sets every character, in a title, a table and code", async () => {
    const characters = Array.from({ length: 0x2800 }, (_, i) => String.fromCodePoint(i)).filter(
      (character, i) => /[^\p{Cc}\p{Cn}]/u.test(character) && (i < 0x500 || i >= 0x1e00),
    );
    const lines = characters.join("").match(/.{1,120}/gsu);
    const blocks = lines.flatMap((line) => [block("title", line), tableBlock(["a"], [[line]]), block("code", line)]);
    const { complaints } = await compile(toLatex([...blocks, block("text", "\ud800 ﬁ")]));
    expect(complaints).toEqual([]);
  });

  it("breaks long numbers, names, tables and formulas, and cuts deep and wide trees", async () => {
    const long = separate(2, ["1/3", "2/3"]);
    long.items[0].cost = `${"12345".repeat(99)}/${"7".repeat(490)}`;
    long.name = "Ж word".repeat(20_000);
    long.items[1].states = ["off", long.name];
    const nested = `${"sqrt(".repeat(20)}greedyCost${")".repeat(20)} < ${"1^".repeat(100)}(1/2) - 1`;
    const reports = [
      await blocksOn(long),
      await blocksOn(separate(2), { claim: nested }),
      await blocksOn(separate(200)),
      await blocksOn(separate(1, new Array(200).fill("1/200"))),
    ];
    const { text, complaints } = await compile(toLatex(reports.flat()));
    expect(complaints).toEqual([]);
    expect(text).toContain("12345".repeat(40));
    expect(text).toContain("morecharacters");
    expect(text).toContain("s199200e199");
    expect(text.match(/toolargetoshowwhole/g).length).toBeGreaterThanOrEqual(2);
  });

  it("sets the body in a paper with two columns, given the packages that the file names", async () => {
    const tex = toLatex(await blocksOn(read("examples/coin.json"), { claim: "r1-bound" }));
    const [packages] = tex.match(/^\\usepackage.*\n.*/m);
    const [body] = tex.match(/\\begin\{document\}.*/s);
    const { text, complaints } = await compile(`\\documentclass[twocolumn]{article}${packages}\\sloppy${body}`);
    expect(complaints).toEqual([]);
    expect(text).toContain("AGCOST>(lnR1+1)·OPTDT");
    expect(text).toContain("30>26");
  });

  it("sets a small proposition and its proof on one page of an article that loads only amsthm", async () => {
    const tex = toLatex(await blocksOn(read("examples/coin.json"), { claim: "r1-bound" }));
    const [body] = tex.match(/\\begin\{proposition\}.*\\end\{proof\}/s);
    const preamble = String.raw`\documentclass{article}\usepackage{amsthm}\newtheorem{proposition}{Proposition}`;
    const { complaints, pages } = await compile(`${preamble}\\begin{document}${body}\\end{document}`);
    expect({ complaints, pages }).toEqual({ complaints: [], pages: 1 });
    expect((await compile(tex)).pages).toBe(2);
  });

  it("leaves no formula as it was typed", async () => {
    const claims = [parseClaim("if n >= 9 then RE <= 1"), parseClaim("harmonic-bound")];
    const { text } = await compile(toLatex(await blocksOn(read("examples/coin.json"), { claims, lp: true })));
    expect(text).toContain("Theorem2");
    expect(text).not.toMatch(/_|<=|>=/);
  });
});
