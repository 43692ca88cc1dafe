import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import loadHighs from "highs";
import { expect, it } from "vitest";
import { readTwoVariableLp } from "../../src/io/cplex/two-variables.js";
import { valueAt } from "../../src/web/plane/lp.js";
import { solveLp } from "../../src/web/plane/solve.js";
import { writeLpText } from "../../src/web/plane/text.js";
import { onPath } from "../support/browser.mjs";
import { read } from "../support/cases.js";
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
  ["max x + y x <= 1", /^line 1: expected \+, - or "subject to", but found "x" \(at "max x \+ y x <= 1"\)$/],
  ["max a: x + y\n b: x - y", /^line 2: an LP has one objective/],
  ["max x + y\nst\n x + y\n x <= 1", /^line 3: expected \+, -, <=, >= or = at the end of this line$/],
  ["max x + y\nst\n x + y <=\nend", /^line 3: expected a number or a variable at the end of this line$/],
  ["max x + y\nst\n x y <= 1", /^line 3: expected \+, -, <=, >= or =, but found "y"$/],
  ["max x + y\nst\n x <= 4 y <= 3", /^line 3: two relations need the form/],
  ["max x + y\nst\n x, 2y >= 0", /^line 3: a list of variables/],
  ["max x + y\nst\n x <= 1,5", /^line 3: "1,5" has a comma between digits/],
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

/** The optimum of an LP or why there is none, and the reader's warnings. What is read must also be written back as it is. */
function outcomeOf(text) {
  const warnings = [];
  const lp = readTwoVariableLp(text, (warning) => warnings.push(warning));
  expect(readTwoVariableLp(writeLpText(lp))).toEqual(lp);
  const { optimum, outcome } = solveLp(lp);
  return { optimum: optimum ? `${valueAt(lp, optimum)}` : outcome, warnings: warnings.join("\n") };
}

/** The cause that each refusal must name. */
const REFUSALS = {
  "decimal-comma.lp": /^line 3: "2,5" has a comma between digits/,
  "thousands-comma.lp": /^line 3: "1,000" has a comma between digits/,
  "lp-solve-comment.lp": /lp_solve's format/,
};

it.each(Object.entries(JSON.parse(read("test/cases/lp-files.expected.json"))))(
  "reads %s as it is meant",
  (name, expected) => {
    const text = read("test/cases/lp-files", name);
    if (expected.orRefused && REFUSALS[name]) return expect(() => readTwoVariableLp(text)).toThrow(REFUSALS[name]);
    const { optimum, warnings } = outcomeOf(text);
    expect(optimum).toBe(expected.optimum);
    if (!expected.orWarned) expect(warnings !== "").toBe(Boolean(expected.warned));
  },
);

it.each([
  // Signs and lower bounds.
  ["min x + y st x + y >= -9, -2 <= x <= 5, y >= 1", "-1"],
  ["max x + y st x <= -2, y <= 1", "-1"],
  ["min x + y st x >= -5, x >= 0", "0"],
  ["max x - y st x + y <= 3, x, y <= 0, y >= -4", "4"],
  ["min x + y st low: x >= -5", "0", /"x" is also at least 0/],
  ["min x + y st -x <= 5", "0", /"x" is also at least 0/],
  ["min x + y\nst\n low: x >= -5\nend", "0"],
  ["min x + y\nbounds\n x <= -1\nend", "infeasible", /line 3: "x" is also at least 0/],
  ["max x + y st x + y <= 9, -5 <= x, y <= 2", "9", /two constraints/],
  // A textbook's words and signs.
  ["min x + y st x + y ⩾ −3 and y is free", "-3"],
  ["min x + y subject to the constraints: x + y >= -3, where x and y are unrestricted in sign.", "-3"],
  ["max x/2 + (1/3)y s.t. x + y <= 6; x <= 4; x, y nonnegative", "8/3"],
  ["max 3x + 5\n-x + y <= 4\nx <= 1", "8"],
  ["max 3x\n + 5y\n-x + y <= 4\nx <= 1", "28"],
  ["max x + y\n wood: x + 2y <= 4", "4"],
  ["max x + y st\n1. x + y <= 4", "4", /"1." is read as a coefficient/],
  ["max x + y st x <= 4 2y <= 12", "10", /put a comma before it/],
  ["max x + y st\n x + y <= 9\n\\* old *\\ x + y <= 3", "9", /line 3: a comment runs to the end of its line/],
  // Names.
  ["max 2 end + 3 bound subject to end + 2 bound <= 4", "8"],
  ["max x + 2 st st x + st <= 4", "8"],
  ["max st + 2 bound\nst\n st + bound <= 4\n bound - st <= 0\nbounds\n st <= 3\nend", "6"],
  ["max inf + 2 free\nst\n inf + free <= 4\nBounds\n -Inf <= inf <= 9\n free <= 5\nEnd", "9"],
  ["max (a) + 2 b;c/d,\nst\n r;1: (a) + b;c/d, <= 4\nend", "8"],
  ["max x + y\nst\n x <= 4, y <= 3\n x,y >= 0\nend", "7"],
  ["max t-shirts + 2 north-2 st row-1: t-shirts + north-2 <= 4", "8", /"t-shirts" is read as one name/],
  ["max x + 3y,\nst\n x <= 4\nbounds\n x <= 3\nend", "unbounded"],
  ["max oats-beans st oats-beans <= 4, beans <= 1", "4"],
  ["max x-1 + y-1 st x-1 + y-1 <= 4", "4", /"x-1" is read as a subtraction/],
  ["max 2e1 + e2 st e1 + e2 <= 4", "8", /"2e1" is read as 2 e1/],
  ["max e + f\nst\n 2e+3f <= 2000\n e <= 4\nend", "5", /"2e\+3" is read as one number/],
  // What programs write.
  ["max x + y\nst\n c: x + y <= 9\nbounds\n x <= 3 y <= 2\nend", "5"],
  ["\\Problem name: a\nmax x + y\nst\n c: y <= 1\nbounds\nx <= 4\n x Free\nend", "5"],
  ["max x + y\nst\n c: y <= 1\nbounds\n x <= 4\n x free\nend", "unbounded", /loses its upper bound/],
  ["max x + y + 5 ONE\ns.t.\nc: x + y + ONE <= 4\nc_e_ONE:\nONE = 1.0\nend", "8"],
  ["min __dummy\nst\n c: x + y <= 4\n _dummy: __dummy = 0\nbounds\n x = 1\n __dummy = 0\nend", "0"],
  ["min x + y - 2 Constant\nst\n r: x + y + Rgr = 8\nbounds\n Rgr <= 5\n Constant = 1\nend", "1"],
])("gives %j the optimum %s", (text, optimum, warning = /^$/) => {
  expect(outcomeOf(text)).toEqual({ optimum, warnings: expect.stringMatching(warning) });
});

it.each([
  ["max x + y\nst\n x + y <= 1 000\n x <= 8", /^line 3: "000" follows a number/],
  ["max x + y\nst\n x + y <= 1.000.000\n x <= 8\nend", /^line 3: /],
  ["max x + y\nst\n x + y <= 1,000\n x <= 8\nend", /^line 3: "1,000" has a comma between digits/],
  ["max x + y st x <= 4, 2y <= 12, 3x + 2z <= 18, x - y <= 1", /third variable.*\(at "….*3x \+ 2z <= 18.*…"\)$/],
  ["max x + y\nst\n x, y >= 0\n x y <= 1\nend", /^line 4: /],
  ["max x + y st 1e-70 x <= 1", /more than 60 decimal places/],
])("refuses %j, and says where", (text, message) => {
  expect(() => readTwoVariableLp(text)).toThrow(message);
});

it("makes teach warn of an output whose name is not that of a web page", async () => {
  const { status, stderr } = await dualfit("teach", "-o", join(scratch(), "notes.tex"));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning: the lesson is an HTML page.*notes\.tex/)]);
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
