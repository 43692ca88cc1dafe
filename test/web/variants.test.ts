import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { ONE } from "../../src/exact/rational.js";
import { gradeDual, gradeMultipliers } from "../../src/web/exercises/duality.js";
import { work } from "../../src/web/lesson.js";
import { cellsOf } from "../../src/web/plane/cells.js";
import { dualOf } from "../../src/web/plane/lp.js";
import { solveLp } from "../../src/web/plane/solve.js";
import { readLpText, writeLpText } from "../../src/web/plane/text.js";
import { variantInstance, variantLp } from "../../src/web/variants.js";
import { read } from "../support/cases.js";

const numbers = (count) => Array.from({ length: count }, (_, i) => i + 1);

it("gives a different LP to each of the first thousand variants, and never changes what a variant is", () => {
  const texts = numbers(1000).map((variant) => writeLpText(variantLp(variant)));
  expect(new Set(texts).size).toBe(1000);
  // Homework that was handed in holds only the variant's number.
  const digest = createHash("sha256").update([...texts, ...numbers(1000).map(variantInstance)].join());
  expect(digest.digest("hex").slice(0, 16)).toBe("514156aba282802b");
});

it("gives every variant an LP that needs each sign rule, and whose solutions are small whole numbers", () => {
  for (const variant of [0, ...numbers(200), 999_999_999_999_999]) {
    const lp = variantLp(variant);
    const [x, y] = [lp, dualOf(lp)].map((each) => solveLp(each).optimum);
    expect(
      dualOf(lp)
        .variables.map(({ sign }) => sign)
        .sort(),
    ).toEqual(["free", "≤ 0", "≥ 0"]);
    expect(lp.variables.map(({ sign }) => sign).sort()).toEqual(["free", "≥ 0"]);
    expect(`${x} ${y}`).toMatch(/^[1-5],[1-5] -?[0-3],-?[0-3],-?[0-3]$/);
    expect(y.filter(({ sign }) => sign === 0)).toHaveLength(1);
  }
});

it("gives every variant an instance with whole rates, on which greedy is not optimal and Y is not feasible", async () => {
  for (const variant of numbers(40)) {
    const { found, spec } = await work({ text: variantInstance(variant), values: [] });
    const { greedyCost, optimalCost, maxLoad, lpII } = found.values;
    const rates = [found.greedy, ...found.greedy.children].map(({ rate }) => rate);
    for (const value of [...spec.items.map(({ cost }) => cost), ...rates, lpII]) expect(`${value}`).toMatch(/^\d\d?$/);
    expect([optimalCost.lt(greedyCost), ONE.lt(maxLoad)]).toEqual([true, true]);
  }
});

const WORKSHOP = readLpText(read("examples/workshop.lp"));

it.each([
  [0, "8/2", true, "Yes, that is the dual."],
  [1, "", false, "Coefficient of y₂ in the objective is empty."],
  [6, "5", false, "Right side of row tables is wrong."],
  [11, "maximize", false, "Direction of the objective is wrong."],
  [16, "free", false, "Sign of y₃ is wrong."],
])("grades a dual whose cell %i is %j", (cell, typed, right, text) => {
  const dual = dualOf(WORKSHOP);
  const texts = cellsOf(dual).map((each) => each.text);
  expect(gradeDual(dual, texts.with(cell, typed))).toEqual({ right, text });
});

it.each([
  ["0 3/2 1", true, /always ≤ 36, and the point reaches that/],
  ["3 5/2 0", false, /always ≤ 42, but the point has 36/],
  ["0 0 2", false, /row chairs is 4, but it must be ≥ 5/],
  ["-3 1/2 2", false, /y₁ is −3, but it must be ≥ 0/],
  ["0 x 1", false, /y₂ is not a number/],
])("grades the multipliers %s", (typed, right, text) => {
  const grade = gradeMultipliers(WORKSHOP, solveLp(WORKSHOP).optimum, typed.split(" "));
  expect(grade).toEqual({ right, text: expect.stringMatching(text) });
});
