import { expect, it } from "vitest";
import { parseNumber } from "../../src/exact/parse.js";
import { Rational, ZERO } from "../../src/exact/rational.js";
import { loadSpec } from "../../src/io/load.js";
import { toPrograms } from "../../src/web/context.js";
import { withInstanceText } from "../../src/web/instance.js";
import { work } from "../../src/web/lesson.js";
import { withoutFlags } from "../../src/web/messages.js";
import { pairLabel, wLabel } from "../../src/web/parts/notation.js";
import { exactly } from "../../src/web/parts/numbers.js";
import { editedLp, withLinkedLp } from "../../src/web/plane/edits.js";
import { allHoldAt } from "../../src/web/plane/lp.js";
import { afterArrowKey, gridStep, pointAt } from "../../src/web/plane/plot.js";
import { drawnPair, readPoints } from "../../src/web/plane/points.js";
import { optimalCoverCost, setCoverOf } from "../../src/web/set-cover.js";
import { chancesOf, transposeOf, unscaled } from "../../src/web/steps/transpose.js";
import { read } from "../support/cases.js";

const lessonOf = async (file) =>
  toPrograms(await work({ text: (await withInstanceText(read("examples", file))).data, values: [] }));

it.each([
  ["8", "1/4"],
  ["1/9", "1/200"],
  ["99", "5/2"],
  ["1e400", "25e397"],
])("divides a length of %s into steps of %s", (length, step) => {
  expect(gridStep(parseNumber(length))).toEqual(parseNumber(step));
});

it("lets a point out only when it need not stay feasible", () => {
  const { plot } = readPoints(drawnPair(editedLp({}, 2).lp, true)).primal;
  expect(allHoldAt(plot.constraints, pointAt(plot, [0.1, 0.1], false))).toBe(false);
  expect(afterArrowKey(plot, [Rational.of(2), Rational.of(3)], 1, -1, false).join()).toBe("2,11/4");
});

it.each([
  ["5_6_3_2__1_2_8", "Right side of protein is empty."],
  ["5_1e21", "Coefficient of beans in the objective has more than 20 digits."],
  ["5_6_3_2_12_1_2_8_4_1_8_sideways", "Direction of the objective is not chosen."],
  // Step 1 does not show iron.
  ["5_6_3_2_-1_1_2_8_x", undefined],
])("finds what is wrong with the cells %s", (cells, problem) => {
  expect(editedLp(withLinkedLp({ cells }), 2).problem).toBe(problem);
});

it.each(["0", "100", "-2.5", "1/3", "0.000001", "1/1024", "1.71428571428571"])("writes %s as it is typed", (text) => {
  expect(exactly(parseNumber(text))).toBe(text);
});

it.each([
  ["coin.json", "B if tails", "coin, A bought; heads"],
  [
    "sensors.yaml",
    "door if north working, south working, roof working",
    "north, south bought; north broken, south broken, roof broken, door broken",
  ],
  ["two-terms.json", "x4 if x1=1, x2=1, x3=1", "x1, x2 bought; x1=0, x2=0, x3=0, x4=0"],
  ["harmonic.json", "all", "only-a, only-b bought"],
])("labels the LPs of %s with its names", async (file, variable, constraint) => {
  const lesson = await lessonOf(file);
  expect([wLabel(lesson, lesson.space.wCount - 1), pairLabel(lesson, 3)]).toEqual([variable, constraint]);
});

it.each(["harmonic.json", "set-cover.txt"])("finds the optimum of %s as a plain set cover", async (file) => {
  const { instance, values } = await lessonOf(file);
  expect(optimalCoverCost(setCoverOf(instance.spec))).toEqual(values.optimalCost);
});

it("takes an instance for a plain set cover only if it has no chance, no weights and no cap", async () => {
  const harmonic = JSON.parse(read("examples/harmonic.json"));
  const changed = (change) => JSON.stringify({ ...harmonic, utility: { ...harmonic.utility, ...change } });
  const others = [
    changed({ cap: 2 }),
    changed({ weights: { a: 2 } }),
    read("examples/coin.json"),
    read("examples/vote.json"),
  ];
  expect(setCoverOf(await loadSpec(changed({}))).elements).toEqual([..."abcd"]);
  const reasons = await Promise.all(others.map(async (text) => setCoverOf(await loadSpec(text))));
  expect(reasons).toEqual([...Array(2).fill(expect.stringMatching(/weights or a cap/)), undefined, undefined]);
});

it("turns LPI's transpose into LPII by the two rescalings, and not by either alone", async () => {
  const lesson = await lessonOf("harvest.json");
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
