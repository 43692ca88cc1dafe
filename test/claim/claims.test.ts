import fc from "fast-check";
import { expect, it } from "vitest";
import { decide } from "../../src/claim/decide.js";
import { parseClaim } from "../../src/claim/parse.js";
import { InputError } from "../../src/model/errors.js";
import { analyse } from "../../src/proof/analyse.js";
import { forAll, loadCase, q } from "../support/instances.js";

const values = { n: q(3), k: q(2), R1: q(1), RE: q(2), g0: q(0), eta: null, greedyCost: q(30), optimalCost: q(26) };

it.each([
  ["0.1 + 0.2 == 0.3", "holds"],
  ["1 + 1e-40 <= 1", "fails"],
  ["100000000000000000001 > 100000000000000000000", "holds"],
  ["2 - 1 - 1 + 6 / 3 * 2 == -(-4)", "holds"],
  ["ln(R1) + 1 >= 1", "holds"],
  ["ln(R1) + 1 > 1", "fails"],
  ["ln(RE) < 0.69314718055994530941723212145817656807551", "holds"],
  ["ln(RE) < 0.69314718055994530941723212145817656807550", "fails"],
  ["ln(RE) * -1 < -0.69", "holds"],
  ["1 / ln(1/2) >= -1.44", "fails"],
  ["H(n) == 11/6", "holds"],
  ["H(1000000) > 14.3927267", "holds"],
  ["H(1000000) > 14.3927268", "fails"],
  ["max(n, k, 1) - min(n, k) == 1", "holds"],
  ["greedyCost ≤ 1.2 · optimalCost", "holds"],
  ["r1-bound", "fails"],
  ["ln(4) == 2 * ln(2)", "undecided"],
  ["ln(4) <= 2 * ln(2)", "undecided"],
  ["1 / (ln(4) - 2 * ln(2)) > 0", "undecided"],
  ["lpI >= 0", "undecided"],
  ["ln(g0) <= 1", "skipped"],
  ["1 / g0 <= 1", "skipped"],
  ["H(1/2) <= 1", "skipped"],
  ["eta > 0", "skipped"],
])("%s: %s", (text, status) => expect(decide(parseClaim(text).comparison, values).status).toBe(status));

it.each([
  ["greedycost <= 1", /did you mean "greedyCost"/],
  ["r1bound", /did you mean "r1-bound"/],
  ["n = 3", /equality is written ==/],
  ["1 < n < 5", /one comparison/],
  ["n + 1", /expected one comparison/],
  ["n <= 2 k", /operator is missing/],
  ["log(n) < 1", /unknown function "log"/],
  ["ln(n, k) < 1", /one argument/],
  ["1 < n^2", /no powers/],
  ["n % 2 < 1", /not an operator/],
  ["process.exit(0) < 1", /only values, numbers/],
  ["constructor < 1", /unknown value/],
  ["n < 1e999999999", /exponent/],
  [`n < ${"(".repeat(1000)}`, /the limit is 1,000/],
  ["", /expected one comparison/],
])("%.30s is refused", (text, message) => {
  expect(() => parseClaim(text)).toThrow(InputError);
  expect(() => parseClaim(text)).toThrow(message);
});

it("any text is decided, or refused with our own error", () => {
  const words = "n RE eta g0 0 1 2.5 ln( H( min( ( ) ) , + - * / <= == [ ] ' ? : . ! this".split(" ");
  return forAll(3000, fc.array(fc.constantFrom(...words), { maxLength: 8 }), async (parts) => {
    try {
      const { status } = decide(parseClaim(`n <= ${parts.join(" ")}`).comparison, values);
      expect(["holds", "fails", "skipped", "undecided"]).toContain(status);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
});

it.each([
  ["maxLoad <= 2", { lpI: false, optimalCost: false }],
  ["r1-bound", { lpI: false, optimalCost: true }],
  ["lp-is-tight", { lpI: true, optimalCost: true }],
])("%s computes only what it needs", async (text, computed) => {
  const only = { lp: "needed", enumerate: "needed", path: "structure", claims: [parseClaim(text)] };
  const found = (await analyse(await loadCase("coin"), only)).values;
  expect({ lpI: "lpI" in found, optimalCost: "optimalCost" in found }).toEqual(computed);
});
