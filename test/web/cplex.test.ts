import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import loadHighs from "highs";
import { expect, it } from "vitest";
import { readTwoVariableLp } from "../../src/io/cplex/two-variables.js";
import { onPath } from "../support/browser.mjs";
import { dualfit, scratch } from "../support/cli.js";

/** An LP on one line: the objective with its constant, the signs, and then each constraint. */
function summary(text) {
  const { sense, objectiveName, c, constant, variables, constraints } = readTwoVariableLp(text);
  const rows = constraints.map(({ name, a, relation, b }) => `${name} ${a} ${relation} ${b}`);
  const signs = variables.map(({ name, sign }) => `${name} ${sign}`).join(", ");
  return [`${sense.slice(0, 3)} ${objectiveName} ${c},${constant}`, signs, ...rows].join(" | ");
}

it.each([
  "maximize 3x + 5y subject to x ≤ 4, 2y ≤ 12, 3x + 2y ≤ 18, x, y ≥ 0",
  "MAXIMISE\n obj: 3 x + 5 y\nSUCH THAT\n x < 4\n 2 y =< 12\n 3 x + 2 y <= 18\nEND",
  "\\ a comment\nmax: 3*x + 5*y \\ another\ns.t.\n c1: 4 >= x\n c2: y + y <= 12\n c3: 3x <= 18 - 2y\n x >= 0\n y => 0",
  "\\* over\ntwo lines *\\ Maximum\n x + 5e0 y\n + 2 x\nst\n x - 1 <= 3\n +2.0 y\n <=\n 1.2E+1\n 6/2 x - - 2 y <= 18\nBounds\nGenerals\nend",
  "max obj:\n+3 x\n+5 y\nst\nc1:\n+1 x\n<= 4\nc2: 2 y <= 12 c3: 3 x + 2 y <= 18\nbounds\n 0 <= x <= +inf\n y <= 1e30\nend",
])("reads the spelling %j", (text) => {
  expect(summary(text)).toBe("max value 3,5,0 | x ≥ 0, y ≥ 0 | c1 1,0 ≤ 4 | c2 0,2 ≤ 12 | c3 3,2 ≤ 18");
});

it.each([
  ["x free", "x free, y ≥ 0"],
  ["x, y free", "x free, y free"],
  ["-infinity <= x <= +Inf", "x free, y ≥ 0"],
  ["-inf <= x <= 0", "x ≤ 0, y ≥ 0"],
  // This is how Clp writes it.
  ["x <= 0\n x Free", "x ≤ 0, y ≥ 0"],
  ["x >= -inf\n x <= 3", "x free, y ≥ 0 | x_max 1,0 ≤ 3"],
  ["-2 <= x <= 7\n 1 <= y", "x free, y ≥ 0 | x_min 1,0 ≥ -2 | x_max 1,0 ≤ 7 | y_min 0,1 ≥ 1"],
  ["y = 0.5", "x ≥ 0, y ≥ 0 | y_fixed 0,1 = 1/2"],
  ["x <= 9\n x <= 4", "x ≥ 0, y ≥ 0 | x_max 1,0 ≤ 4"],
  ["x <= -1", "x ≥ 0, y ≥ 0 | x_max 1,0 ≤ -1"],
])("reads the bounds %j", (bounds, read) => {
  expect(summary(`min x + y\nbounds\n ${bounds}\nend`)).toBe(`min value 1,1,0 | ${read}`);
});

it.each([
  [
    "min z = 2 + a(1,2) - 7 st 1 <= a(1,2) + b[1] <= 3",
    "min z 1,0,-5 | a(1,2) ≥ 0, b[1] ≥ 0 | c1 1,1 ≥ 1 | c2 1,1 ≤ 3",
  ],
  [
    "min\nst\n end: stock + blé >= 0\n end: stock >= 0",
    "min value 0,0,0 | stock ≥ 0, blé ≥ 0 | end 1,1 ≥ 0 | end' 1,0 ≥ 0",
  ],
  ["min cost: max - gen st r: max <= inf, zero: >= -1", "min cost 1,-1,0 | max ≥ 0, gen ≥ 0 | zero 0,0 ≥ -1"],
])("reads the names, constants and ranges of %j", (text, read) => {
  expect(summary(text)).toBe(read);
});

it.each([
  ["", /^line 1: expected "maximize" or "minimize", but found nothing more$/],
  ["\n\nitems: []", /^line 3: expected "maximize" or "minimize", but found "items:"$/],
  ["NAME a\nROWS", /^line 1: this is in MPS format/],
  ["max x + y\nst\n x + z <= 1", /^line 3: "z" is a third variable, after "x" and "y"/],
  ["max x\nst\n x <= 1", /^line 1: this LP has only the variable "x"/],
  ["max x + y\nst\n x <= 1\nGeneral\n x\nend", /^line 4: the section "General" asks for integer variables/],
  ["max x + y\nst\n x <= 1\nsemi-continuous\n x", /^line 4: .* not continuous/],
  [`max x + y\nst\n${"x + y <= 1\n".repeat(6)}bounds\n x <= 2`, /^line 10: this LP has 7 constraints.* up to 6$/],
  ["max x + y\n x <= 1", /^line 2: expected \+, - or "subject to", but found "x"$/],
  ["max a: x + y\n b: x - y", /^line 2: an LP has one objective/],
  ["max x + y\nst\n x + y\n x <= 1", /^line 3: expected \+, -, <=, >= or = at the end of this line$/],
  ["max x + y\nst\n x + y <=\nend", /^line 3: expected a number or a variable at the end of this line$/],
  ["max x + y\nst\n x y <= 1", /^line 3: expected \+, -, <=, >= or =, but found "y"$/],
  ["max x + y\nst\n x <= 4 y <= 3", /^line 3: two relations need the form/],
  ["max x + y\nst\n x, 2y >= 0", /^line 3: a list of variables/],
  ["max x + y\nst\n x <= 1,5", /^line 3: expected \+, -, <=, >= or =/],
  ["max x + [ y ^ 2 ] / 2", /^line 1: this is a product or a power/],
  ["max x + y\nst x * y <= 1", /^line 2: this is a product or a power/],
  ["max: 3x + 2y;", /^line 1: a semicolon ends a line in lp_solve's format/],
  ["max x + y\nbounds\n x + y <= 1", /^line 3: a bound is about one variable/],
  ["max x + y\nst\n x >= inf", /^line 3: a number here is infinite or has more than 20 digits$/],
  ["max x + 1/0 y", /^line 1: "1\/0" divides by zero$/],
  ["max x + y\nend\n x <= 1", /^line 3: expected nothing after "end"/],
])("refuses %j with its line and the cause", (text, message) => {
  expect(() => readTwoVariableLp(text)).toThrow(message);
});

const MODEL = `var x >= -2; var y;
maximize profit: 3 * x + 0.5 * y;
s.t. range: 1 <= x + y <= 8; s.t. row{i in 1..2}: i * x - y >= -4; s.t. exact: 2 * y = 1.5;
end;`;

it.runIf(onPath("glpsol"))("reads what glpsol writes, with its slack variable for a range", () => {
  const folder = scratch();
  writeFileSync(join(folder, "a.mod"), MODEL);
  execFileSync("glpsol", ["--check", "--math", "a.mod", "--wlp", "a.lp"], { cwd: folder });
  expect(summary(readFileSync(join(folder, "a.lp"), "utf8"))).toBe(
    "max profit 3,1/2,0 | x free, y free | range 1,1 ≥ 1 | range' 1,1 ≤ 8 | row(1) 1,-1 ≥ -4 | row(2) 2,-1 ≥ -4 | exact 0,2 = 3/2 | x_min 1,0 ≥ -2",
  );
});

it("reads what HiGHS writes", async () => {
  const data =
    "max\n obj: 3 x - 0.25 y + 7\nst\n a: x + y <= 8\n b: x - y = -1\n zero: 0 x >= -1\nbounds\n x free\n -inf <= y <= 5\nend";
  const model = (await loadHighs({ print: () => {} })).createModel({ format: "lp", data });
  expect(summary(model.exportModel("lp"))).toBe(summary(data));
});

it("makes teach refuse a file that is no such LP in one line, and flags that are for an instance", async () => {
  const output = join(scratch(), "lesson.html");
  const [third, flagged] = await Promise.all([
    dualfit("teach", "lp/coin-I.lp", "-o", output),
    dualfit("teach", "examples/workshop.lp", "--p", "1/2", "-o", output),
  ]);
  expect(third).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^.*coin-I\.lp, line \d+: .* third variable.*\n$/),
  });
  expect(flagged).toMatchObject({ status: 2, stderr: expect.stringMatching(/this one is an LP/) });
});
