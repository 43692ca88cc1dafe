// The recipes of CONTRIBUTING.md, followed to the letter. None of them may break a stored format.
import { expect, it, vi } from "vitest";
import { certify, check, sweep, verify } from "../../src/index.js";
import { buildInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { toCertificate } from "../../src/output/certificate/certificate.js";
import { analyse } from "../../src/proof/analyse.js";
import { read } from "../support/cases.js";

vi.mock("../../src/claim/values.js", async (original) => {
  const values = await original();
  values.VALUES.slack = {
    label: "slack",
    symbol: "s",
    meaning: "1 less the largest load",
    dependsOn: "order",
    computed: "always",
  };
  values.VALUE_NAMES.push("slack");
  return values;
});

vi.mock("../../src/proof/facts/greedy.js", async (original) => {
  const facts = await original();
  const [{ valueIn }, { ONE }] = [
    await import("../../src/proof/value.js"),
    await import("../../src/exact/rational.js"),
  ];
  facts.GREEDY_VALUES.slack = valueIn(facts.greedy, ({ mostLoaded }) => ONE.sub(mostLoaded.load));
  return facts;
});

vi.mock("../../src/claim/presets.js", async (original) => {
  const presets = await original();
  const preset = { name: "neverNegative", standing: "proved", about: "", formula: "greedyCost >= 0" };
  for (const list of [presets.BUILT_IN, presets.PRESETS]) list.push(preset);
  return presets;
});

const coin = JSON.parse(read("examples/coin.json"));

it("a new value and a new statement are in results, and certificates are still accepted", async () => {
  const { values, claims } = await verify(coin, { claim: "slack < 0" });
  expect([values.slack, claims["slack < 0"], claims.neverNegative]).toEqual(["-4/11", "holds", "holds"]);
  const certificate = await certify(coin);
  expect(certificate.values).not.toHaveProperty("slack");
  expect(check(certificate).verdict).toBe("verified");
});

it("a new statement adds no column to a sweep", async () => {
  const { claims } = await sweep({ count: 2, lp: false });
  expect(Object.keys(claims)).toContain("lemma2");
  expect(Object.keys(claims)).not.toContain("neverNegative");
});

it("a kind that is given a summary is walked by parts, and its certificate is still accepted", async () => {
  const names = Array.from({ length: 22 }, (_, j) => `x${j}`);
  const dnf = Array.from({ length: 11 }, (_, i) => names.slice(2 * i, 2 * i + 2));
  const items = names.map((name, j) => ({ name, cost: 1 + j, p: "1/2" }));
  const plain = buildInstance(readSpec({ items, utility: { kind: "cdnf", dnf } }));
  // A summary that is never the same twice is trivially a right one.
  let calls = 0;
  const cursor = (integers) => ({ ...plain.utility.cursor(integers), summary: () => `${calls++}` });
  const analysis = await analyse({ ...plain, utility: { ...plain.utility, cursor } }, { keepTree: true, lp: false });
  expect(analysis.parts).toHaveLength(1);
  expect(check(toCertificate(analysis))).toMatchObject({
    verdict: "verified",
    values: { greedyCost: `${analysis.values.greedyCost}` },
  });
});
