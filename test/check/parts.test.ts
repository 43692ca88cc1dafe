import fc from "fast-check";
import { expect, it } from "vitest";
import { checkCertificate } from "../../src/check/check.js";
import { UNLIMITED } from "../../src/exact/budget.js";
import { toCertificate } from "../../src/output/certificate/certificate.js";
import { walk } from "../../src/proof/walk/walk.js";
import { greedyRule } from "../../src/strategy/rule.js";
import { casesIn } from "../support/cases.js";
import { forAll } from "../support/instances.js";
import { analysisOf } from "./support.js";

const ONLY_GREEDY = { lp: false, enumerate: "needed", path: "structure" };

/** A certificate with the values of the whole tree, and with the parts as their witness. */
async function byParts(data, options = {}) {
  const analysis = await analysisOf(data, { ...ONLY_GREEDY, ...options });
  const settings = { byParts: true, keep: "picks", budget: UNLIMITED, maxNodes: 1e6 };
  const { parts } = walk(analysis.instance, greedyRule(analysis.ties), settings);
  return toCertificate({ ...analysis, greedy: undefined, parts });
}

const few = (entry, minLength, maxLength) => fc.array(entry, { minLength, maxLength, size: "max" });
const itemsOf = (rows) =>
  rows.map(([cost, states], j) => ({
    name: `x${j}`,
    cost,
    p: states.map((_, i) => `${2 * i + 1}/${states.length ** 2}`),
  }));
const byItem = (rows, entry) => Object.fromEntries(rows.map((row, j) => [`x${j}`, entry(row)]));
const rowsOf = (state, most) => few(fc.tuple(fc.nat(3), few(state, 1, 3), fc.integer({ min: -3, max: 3 })), 1, most);

const instances = fc.oneof(
  rowsOf(fc.subarray([..."abcdefgh"], { maxLength: 2 }), 7).map((rows) => ({
    items: itemsOf(rows),
    utility: {
      kind: "coverage",
      covers: byItem(rows, (row) => row[1]),
      weights: { a: 0, b: "5/2" },
      goal: "attainable",
    },
  })),
  rowsOf(fc.nat(4), 6).map((rows) => ({
    items: itemsOf(rows),
    utility: {
      kind: "additive",
      values: byItem(rows, (row) => row[1]),
      cap: rows.reduce((least, row) => least + Math.min(...row[1]), 0),
    },
  })),
  fc.tuple(rowsOf(fc.nat(), 6), fc.integer({ min: -2, max: 4 })).map(([rows, threshold]) => ({
    items: itemsOf(rows),
    utility: { kind: "threshold", weights: byItem(rows, (row) => row[2]), threshold },
  })),
);

it("parts give the values of the tree, with ties, free items and three states", () =>
  forAll(60, instances, fc.constantFrom("first", "last"), async (data, ties) => {
    const certificate = await byParts(data, { ties });
    expect(certificate.greedy).toBeNull();
    expect(checkCertificate(certificate)).toMatchObject({ verdict: "verified", values: certificate.values });
  }));

it("no one change to a list of parts survives, unless it is as true", () =>
  forAll(60, instances, fc.nat(), fc.nat(), fc.nat(), async (data, which, state, other) => {
    const certificate = await byParts(data);
    const { list } = certificate.parts;
    if (list.length === 0) return;
    const { after } = list[which % list.length];
    const listed = after[state % after.length];
    if (listed[0] === other % list.length) listed.pop();
    else listed[0] = other % list.length;
    expect(checkCertificate(certificate).verdict).toBe("refuted");
  }));

it.each(casesIn("fields"))("$name is certified in parts", async ({ text, expected }) => {
  const certificate = toCertificate(await analysisOf(JSON.parse(text), { lp: false }));
  expect(certificate.parts.list.length).toBeLessThanOrEqual(expected.parts);
  const { values, claims } = checkCertificate(certificate);
  expect(values).toMatchObject({ greedyCost: expected.greedyCost, qY: expected.greedyCost, maxLoad: expected.maxLoad });
  expect(claims).toMatchObject({ lemma2: "holds", lemma3: "holds", lemma4: "holds" });
});
