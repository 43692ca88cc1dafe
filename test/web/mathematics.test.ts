import fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumber } from "../../src/exact/parse.js";
import { Rational, ZERO } from "../../src/exact/rational.js";
import { toPrograms } from "../../src/web/context.js";
import { withoutFlags, work } from "../../src/web/lesson.js";
import { gridStep, isFeasible, nudge, pointAt } from "../../src/web/plane/board.js";
import { bestMix, bestOfThree, combined, dualBoard, primalBoard, readDiet } from "../../src/web/plane/diet.js";
import { inner } from "../../src/web/plane/geometry.js";
import { chancesOf, transposeOf, unscaled } from "../../src/web/steps/transpose.js";
import { read } from "../support/cases.js";

const number = fc.constantFrom("0", "1", "2", "3", "7", "12", "1/3", "0.001", "999999");
const diets = fc
  .array(number, { minLength: 11, maxLength: 11 })
  .map((texts) => readDiet(texts, 3))
  .filter((diet) => typeof diet !== "string");
const share = fc.integer({ min: -20, max: 120 }).map((hundredths) => hundredths / 100);
const SETTINGS = { seed: 1, numRuns: 150 };

it("finds a feasible mix and feasible multipliers of one value, for any numbers", () => {
  const meet = (diet) => {
    const [x, y] = [bestMix(diet), bestOfThree(diet)];
    expect(isFeasible(primalBoard(diet), x)).toBe(true);
    expect(isFeasible(dualBoard(diet, y[2]), y.slice(0, 2))).toBe(true);
    expect(`${combined(diet, y).b}`).toBe(`${inner(diet.cost, x)}`);
  };
  fc.assert(fc.property(diets, meet), SETTINGS);
});

it("keeps a dragged or nudged point inside its region", () => {
  const stays = (diet, shares, axis, direction) => {
    for (const board of [primalBoard(diet), dualBoard(diet)]) {
      const point = pointAt(board, shares, true);
      const next = nudge(board, point, axis, direction, true);
      expect([isFeasible(board, point), isFeasible(board, next)]).toEqual([true, true]);
      expect(next[axis].compare(point[axis])).not.toBe(-direction);
    }
  };
  fc.assert(fc.property(diets, fc.tuple(share, share), fc.constantFrom(0, 1), fc.constantFrom(1, -1), stays), SETTINGS);
});

it.each([
  ["8", "1/4"],
  ["1/9", "1/200"],
  ["99", "5/2"],
  ["1e400", "25e397"],
])("divides a length of %s into steps of %s", (length, step) => {
  expect(gridStep(parseNumber(length))).toEqual(parseNumber(step));
});

it("lets a point out only when it is not fenced", () => {
  const board = primalBoard(readDiet("5 6 3 2 12 1 2 8".split(" "), 2));
  expect(isFeasible(board, pointAt(board, [0.1, 0.1], false))).toBe(false);
  expect(nudge(board, [Rational.of(2), Rational.of(3)], 1, -1, false).join()).toBe("2,11/4");
});

it.each([
  ["5 6 3 2 -1 1 2 8", /Need for protein is negative/],
  ["5 6 3 2 12 0 0 8", /No food has fibre, so the primal is infeasible/],
  ["5 1e9 3 2 12 1 2 8", /Cost of beans is too long/],
])("refuses the diet %s", (numbers, problem) => {
  expect(readDiet(numbers.split(" "), 2)).toMatch(problem);
});

it("turns LPI's transpose into LPII by the two rescalings, and not by either alone", async () => {
  const lesson = toPrograms(await work({ text: read("examples/harvest.json"), values: [] }));
  const { lpII } = lesson;
  const { ofPair, ofW } = chancesOf(lesson);
  const [ws, pairs] = [lpII.rowCount, lpII.columnCount].map((count) => [...Array(count).keys()]);
  const numbersOf = ({ objective, entry, rhs }) =>
    [pairs.map(objective), ws.map((w) => [pairs.map((pair) => entry(w, pair)), rhs(w)])].join();
  const figure3 = numbersOf({ ...lpII, entry: (w, pair) => lpII.column(pair).get(w) ?? ZERO });
  expect(numbersOf(transposeOf(lesson, ofPair, ofW))).toBe(figure3);
  expect(numbersOf(transposeOf(lesson, ofPair, unscaled))).not.toBe(figure3);
  expect(numbersOf(transposeOf(lesson, unscaled, ofW))).not.toBe(figure3);
});

it.each([
  ["no such format (--input-format overrides)", "no such format"],
  ["It is not solved; --solver highs lifts that limit", "It is not solved."],
  ["Q differs. Use --goal attainable. See item a (a set).", "Q differs. See item a (a set)."],
  ["Item --odd has no cost.", "Item --odd has no cost."],
])("words %s for a student", (message, worded) => {
  expect(withoutFlags(message)).toBe(worded);
});
