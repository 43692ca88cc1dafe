import { expect, it } from "vitest";
import { parseClaim } from "../../src/claim/parse.js";
import { margin } from "../../src/proof/margin.js";

it("H of a whole number that doubles leave just short has all its terms", () => {
  expect(0.3 / 0.1).toBeLessThan(3);
  expect(margin(parseClaim("11/6 <= H(0.3 / 0.1)").comparison, {})).toBeCloseTo(0, 12);
});

it("has no margin where the argument of H is not known", () => {
  expect(margin(parseClaim("1 <= H(R1)").comparison, {})).toBeNaN();
});
