// Probabilities as programs compute them, and as people round them.
import { describe, expect, it } from "vitest";
import { Rational } from "../../src/exact/rational.js";
import { certify, check, parseInstance } from "../../src/index.js";
import { readSpec } from "../../src/model/read.js";
import { refusal } from "../support/instances.js";

const withP = (...lists) => ({
  items: lists.map((p, j) => ({ name: `i${j}`, cost: 1, p })),
  utility: { kind: "coverage", covers: Object.fromEntries(lists.map((p, j) => [`i${j}`, p.map(() => ["e"])])) },
});

function rounded(...lists) {
  const warnings = [];
  const options = { allowRounding: true, onWarning: (warning) => warnings.push(warning) };
  const { items } = readSpec(withP(...lists), undefined, undefined, options);
  return { p: items[0].p.join(" "), warnings };
}

describe("probabilities that miss 1 by a rounding error", () => {
  // JavaScript prints a double with the same digits as Python.
  it("give the exact p for all 99 of [1 - p, p], from numbers and from a file", async () => {
    for (let percent = 1; percent < 100; percent++) {
      const p = [1 - percent / 100, percent / 100];
      const exact = `${Rational.of(100 - percent, 100)} ${Rational.of(percent, 100)}`;
      expect(rounded(p).p).toBe(exact);
      expect((await parseInstance(JSON.stringify(withP(p)))).items[0].p.join(" ")).toBe(exact);
    }
  });

  it.each([
    [[1 / 3, 1 / 3, 1 / 3], "1/3 1/3 1/3"],
    [["0.3333333333333", "0.3333333333333", "0.3333333333333"], "1/3 1/3 1/3"],
    [[1 - 0.7 - 0.2, 0.7, 0.2, 0], "1/10 7/10 1/5 0"],
    [[1 - 0.9999999, 0.9999999], "1/10000000 9999999/10000000"],
    [["1/7", 6 / 7], "1/7 6/7"],
  ])("%j become the simplest fractions", (p, exact) =>
    expect(rounded(p)).toEqual({ p: exact, warnings: [expect.stringMatching(/"i0" miss 1 by a rounding error/)] }),
  );

  it("else leave the remainder to the largest, and every state possible", () => {
    const tiny = Rational.of(1n, 10n ** 20n);
    expect(rounded([1e-20, 1 - 1e-20])).toEqual({
      p: `${tiny} ${Rational.ONE.sub(tiny)}`,
      warnings: [expect.stringMatching(/rounding error/)],
    });
  });

  it("get one warning between them, and exact ones none", () => {
    expect(rounded([1 - 0.95, 0.95], [0.5, 0.5], [1 - 0.9, 0.9]).warnings).toEqual([
      expect.stringMatching(/read as 1\/20, 19\/20 \(2 items/),
    ]);
    expect(rounded([0.25, 0.75]).warnings).toEqual([]);
  });

  it("are rejected in a certificate", async () => {
    const certificate = await certify(withP([0.05, 0.95]));
    expect(check(certificate).verdict).toBe("verified");
    certificate.instance.items[0].p = [1 - 0.95, 0.95];
    expect(check(certificate).rejection.reason).toMatch(/sum to 1.000000000000000044/);
  });
});

it.each([
  [[0.33, 0.33, 0.33], /if you mean 1\/3, 1\/3, 1\/3/],
  [["17%", "17%", "67%"], /if you mean 1\/6, 1\/6, 2\/3/],
  [["1/3", 0.667], /if you mean 1\/3, 2\/3/],
  [["0.333333333333", "0.333333333333", "0.333333333333"], /if you mean 1\/3/],
  [[0.051, 0.95], /list every state/],
  [["0.330", "0.330", "0.330"], /list every state/],
  [["33/100", "33/100", "33/100"], /list every state/],
  [[0.2, 0.3, 0.4], /list every state/],
])("%j is refused, and offered only fractions that round to it", async (p, advice) =>
  expect((await refusal(() => rounded(p))).message).toMatch(advice),
);
