import { expect, it, vi } from "vitest";
import { parseClaim } from "../../src/claim/parse.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { toCounterexample } from "../../src/explore/shrink/counterexample.js";
import { Sweep } from "../../src/explore/sweep/sweep.js";
import { check } from "../../src/index.js";
import { search, sweep } from "../../src/library/explore.js";
import { toCertificate } from "../../src/output/certificate/certificate.js";
import { toMarkdown } from "../../src/output/documents/markdown.js";
import { reportBlocks } from "../../src/output/documents/report.js";
import { TextScreen } from "../../src/output/screen/layout.js";
import { formatSummary } from "../../src/output/sweep/screen.js";

// The bug: Y takes the rate itself, not its rise.
vi.mock("../../src/proof/equation1.js", () => ({ yAtNode: (rate) => rate }));

it.each(["structure", "definition"])("a sweep by %s catches a bug in Y, and calls it ours", async (path) => {
  const summary = await sweep({ n: [2, 4], k: [1, 2], count: 40, lp: false, path });
  expect(summary.verdict).toBe("refuted");
  expect(formatSummary(new Sweep(summary.settings), summary, new TextScreen(999, false))).toMatch(/bug in dualfit/);

  const { family, n, k, seed, replay } = summary.claims.lemma2.tightest;
  const found = await toCounterexample(generateSpec(family, n, k, seed), parseClaim("lemma2"), { rename: true, path });
  expect(found.analysis.instance.items).toHaveLength(2);
  const report = toMarkdown(
    reportBlocks({ analysis: found.analysis, refuted: found, seed, replay, version: "0", confirm: [] }),
  );
  expect(report).toMatch(/bug in dualfit/);
  expect(report).toContain(replay);
  expect(check(toCertificate(found.analysis)).rejection.entry).toMatch(/^Y\[/);
});

it("a search for something else stops at the bug", async () => {
  expect(await search({ claim: "eta-bound", steps: 100 })).toMatchObject({ verdict: "refuted", claim: "lemma2" });
});

it("an exhaustive sweep that meets the bug proves nothing, even of a claim that held", async () => {
  const summary = await sweep({ exhaustive: true, family: "boolean", n: 3, lp: false, claim: "RE >= 1" });
  expect(summary).toMatchObject({ verdict: "refuted", proved: [], claims: { "RE >= 1": { holds: 13 } } });
});
