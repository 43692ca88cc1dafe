// What a student reads off the key, and types in, earns the point.
import fc from "fast-check";
import { render } from "preact-render-to-string";
import { afterEach, expect, it, vi } from "vitest";
import { parseNumber } from "../../src/exact/parse.js";
import { readTwoVariableLp } from "../../src/io/cplex/two-variables.js";
import { dualExercise, gradeMultipliers, multipliersExercise } from "../../src/web/exercises/duality.js";
import { isRounded } from "../../src/web/parts/numbers.js";
import { solveLp } from "../../src/web/plane/solve.js";

afterEach(() => vi.unstubAllGlobals());

const NUMBER = fc.oneof(
  fc.integer({ min: 1, max: 999_999_999 }),
  fc.integer({ min: 1, max: 9_999_999 }).map((n) => n / 1000),
  fc.constantFrom("3.33333333333333e-07", "123456789012345678", "22/7", "0.1234567890123456"),
);

/** An LP that has an optimum, with a negative coefficient in its last constraint. */
const LPS = fc
  .tuple(fc.array(NUMBER, { minLength: 11, maxLength: 11 }), fc.boolean())
  .map(([[a, b, c, d, e, f, g, h, i, j, k], isMax]) => {
    const [sense, relation] = isMax ? ["max", "<="] : ["min", ">="];
    return `${sense} ${a} x + ${b} y st ${c} x + ${d} y ${relation} ${e}, ${f} x + ${g} y ${relation} ${h}, ${i} x - ${j} y <= ${k}`;
  });

const textOf = (html) => html.replace(/<[^>]*>/g, "");

/** The cells of an LP, in the order of its form, as they are read off its table. */
function copied(html) {
  const [objective, ...rows] = html.match(/<tr>.*?<\/tr>/g).map((row) => row.match(/<t[hd].*?<\/t[hd]>/g).map(textOf));
  const number = (cell) => cell.replace(/^[+≤≥=] | u.$/g, "").replace("− ", "-");
  const numbers = [...objective.slice(1, -1), ...rows.flatMap((row) => row.slice(1))].map(number);
  return [
    ...numbers,
    objective[0],
    ...rows.map((row) => row.at(-1)[0]),
    ...textOf(html).match(/(?<=u. )([≤≥] 0|free)(?=u|$)/g),
  ];
}

it("earns full marks on LPs with large and decimal numbers", () => {
  vi.stubGlobal("document", { querySelector: () => null });
  const earns = (text) => {
    const lp = readTwoVariableLp(text);
    const [e, f] = [dualExercise, multipliersExercise].map((make) => make(lp, { view: {} }));
    const view = {
      dual: copied(render(e.solution)).join("_"),
      multipliers: /\((.*)\)/.exec(f.solution)[1].replaceAll(", ", "_"),
    };
    expect([dualExercise, multipliersExercise].map((make) => make(lp, { view }).solved)).toEqual([true, true]);
    expect([e, f].map(({ solved, body }) => solved || render(body).includes("≈"))).toEqual([false, false]);
  };
  const examples = [["maximize 143x + 97y st 121x + 213y ≤ 15000, 113x + 32y ≤ 4000"]];
  fc.assert(fc.property(LPS, earns), { seed: 1, numRuns: 100, examples });
});

it("shows by how much rounded multipliers miss", () => {
  const lp = readTwoVariableLp("maximize 143x + 97y st 121x + 213y ≤ 15000, 113x + 32y ≤ 4000");
  const { text } = gradeMultipliers(lp, solveLp(lp).optimum, ["0.316136", "0.926968"]);
  expect(text).toMatch(/row x is 142\.99984, but it must be ≥ 143\./);
});

it.each([
  ["1.36", true],
  ["1.4", true],
  ["1.363", true],
  ["1.37", false],
  ["1", false],
])("takes %s for 15/11 rounded: %s", (text, close) => {
  expect(isRounded(text, parseNumber("15/11"))).toBe(close);
});
