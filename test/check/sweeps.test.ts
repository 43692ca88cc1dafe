// proved.json, as an exhaustive sweep writes it.
import fc from "fast-check";
import { expect, it } from "vitest";
import { checkCertificate } from "../../src/check/check.js";
import { sweepSettings } from "../../src/explore/settings.js";
import { Sweep } from "../../src/explore/sweep/sweep.js";
import { addRow, emptyTally } from "../../src/explore/sweep/tally.js";
import { provedCertificate, provedLines } from "../../src/output/sweep/proved.js";
import { forAll } from "../support/instances.js";
import { forged } from "./quick/support.js";

async function provedBy(flags) {
  const sweep = new Sweep(sweepSettings({ exhaustive: true, lp: false, ...flags }));
  const tally = emptyTally(sweep);
  for (let index = 0; index < sweep.settings.count; index++) addRow(tally, sweep, await sweep.row(index), false);
  return JSON.parse(JSON.stringify(provedCertificate(sweep, provedLines(sweep, tally))));
}

const bits = (low, high = low) => ({ family: ["boolean"], n: [low, high] });
const sets = (n, k, elements) => ({ family: ["coverage"], n, k, elements });

function expectConfirmed(certificate) {
  const [confirmed, marked] = [true, false].map((has) =>
    certificate.lines.filter(({ noCertificate }) => (noCertificate === null) === has),
  );
  expect(checkCertificate(certificate)).toMatchObject({
    verdict: "verified",
    proved: confirmed.map(({ sentence }) => sentence),
    unchecked: marked.map(({ sentence }) => expect.stringContaining(sentence)),
  });
}

it.each([
  [bits(3), { claim: ["worstRatio <= 4/3"] }, /at all positive costs: worstRatio <= 4\/3/],
  [{ ...bits(1, 3), p: "2/7" }, { objective: "worstRatio" }, /1 to 3 bits.* probability 2\/7/],
  [bits(2, 3), { claim: ["harmonic-bound"] }, /harmonic-bound \(greedyCost <= H/],
  [bits(2, 3), { claim: ["r1-at-most-q-over-eta"] }, /if eta == minGain then/],
  [bits(2, 3), { objective: "if R1 > 1 and n == 3 then maxLoad / ln(RE)" }, /where R1 > 1 and n == 3 is between/],
  [bits(1, 2), { objective: "max(2, exp(ln(n)))" }, /is between 2 and 2\.0+1\.$/],
  [bits(1, 2), { objective: "max(2, exp(ln(3 - n)))" }, /is between 2 and 2\.0+1\.$/],
  [bits(2), {}, /lemma2, lemma3, theorem1, lemma4, theorem2\.$/],
  [sets([1, 2], [1, 3], 1), { claim: ["pathGap / (R1 - 1) >= 0", "Q == 1"] }, /from 1 to 3, of equally likely/],
  [sets([3, 3], [1, 1], 3), { objective: "greedyCost / optimalCost" }, /3 items with one state.* in every order/],
  [{ ...sets([2, 2], undefined, 2), p: "1/3" }, { claim: ["1 / (RE - 1) > 0"] }, /1\/3.* wherever its terms/],
  [sets([2, 2], [2, 2], 2), { audit: true, claim: ["eta >= 1"] }, /eta >= 1\.$/],
])("on %j with %j, check confirms the sweep's sentences", async (within, asked, sentence) => {
  const certificate = await provedBy({ ...within, ...asked });
  expectConfirmed(certificate);
  expect(checkCertificate(certificate).proved[0]).toMatch(sentence);
});

const classes = fc.constantFrom(
  bits(2, 3),
  { ...bits(2), p: "1/5" },
  { ...bits(3), p: "1/2" },
  sets([2, 3], [1, 1], 2),
  sets([1, 2], [2, 2], 2),
  sets([2, 2], [3, 3], 1),
);

it("the greatest of any value that the checker computes is the sweep's, and no member can be left out", () => {
  const names =
    "Q g0 R R1 RE eta minGain gainUnit worstRatio greedyCost qY maxLoad pathGap optimalCost offlineCost nonAdaptiveCost";
  const value = fc.constantFrom(...names.split(" "));
  return forAll(15, classes, value, value, value, fc.nat(), async (within, a, b, c, which) => {
    const certificate = await provedBy({ ...within, objective: `${a} - ${b} / 3 + sqrt(${c})` });
    expectConfirmed(certificate);
    const members = Object.keys(certificate.tried[0]);
    const without = forged(certificate, ({ tried }) => delete tried[0][members[which % members.length]]);
    expect(checkCertificate(without).rejection.reason).toMatch(/is missing/);
  });
});

it("a line that needs an LP is marked, and is not among those confirmed", async () => {
  const certificate = await provedBy({ ...bits(2), lp: true, claim: ["lpI <= optimalCost", "optimalCost <= 2"] });
  expect(checkCertificate(certificate)).toMatchObject({
    proved: [expect.stringMatching(/: optimalCost <= 2\.$/)],
    unchecked: [expect.stringMatching(/: lpI <= optimalCost\. \(the checker cannot compute lpI alone\)$/)],
  });
});
