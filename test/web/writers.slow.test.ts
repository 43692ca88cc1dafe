// Random LPs with awkward names and numbers, written by real solvers, must read back to the same optimum.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import loadHighs from "highs";
import { expect, it } from "vitest";
import { parseNumber } from "../../src/exact/parse.js";
import { readTwoVariableLp } from "../../src/io/cplex/two-variables.js";
import { valueAt } from "../../src/web/plane/lp.js";
import { solveLp } from "../../src/web/plane/solve.js";
import { onPath } from "../support/browser.mjs";
import { scratch } from "../support/cli.js";

const NAMES =
  "x end st bound e e1 E inf free gen bin max and is a,b c;d km/h f(1,2) g('a_(b)') (h) i[1] north-1 a.b #1 j, %a".split(
    " ",
  );

/** For each kind of bound, its lines in MPS and the range that it gives. */
const BOUNDS = [
  [[], 0, null],
  [["FR"], null, null],
  [["MI", "UP 0"], null, 0],
  [["MI", "UP 2.5"], null, 2.5],
  [["LO -3"], -3, null],
  [["UP 7"], 0, 7],
  [["FX 2"], 2, 2],
];

const modelsWith = (...numbers) => {
  const number = fc.constantFrom(...numbers);
  const pair = fc.tuple(number, number);
  return fc.record({
    names: fc.uniqueArray(fc.constantFrom(...NAMES), { minLength: 2, maxLength: 2 }),
    rowNames: fc.uniqueArray(fc.constantFrom(...NAMES), { minLength: 3, maxLength: 3 }),
    c: pair,
    rows: fc.array(fc.record({ a: pair, kind: fc.constantFrom(..."LLGGE"), b: number }), {
      minLength: 1,
      maxLength: 3,
    }),
    bounds: fc.tuple(fc.constantFrom(...BOUNDS), fc.constantFrom(...BOUNDS)),
  });
};

/** The model in free MPS format, which no code of ours reads. */
const mpsOf = ({ names, rowNames, c, rows, bounds }) =>
  [
    "NAME a FREE\nROWS\n N obj",
    ...rows.map(({ kind }, i) => ` ${kind} ${rowNames[i]}`),
    "COLUMNS",
    ...names.flatMap((name, j) => [
      ` ${name} obj ${c[j]}`,
      ...rows.map(({ a }, i) => ` ${name} ${rowNames[i]} ${a[j]}`),
    ]),
    "RHS",
    ...rows.map(({ b }, i) => ` RHS ${rowNames[i]} ${b}`),
    "BOUNDS",
    ...names.flatMap((name, j) => bounds[j][0].map((line) => ` ${line.slice(0, 2)} BND ${name}${line.slice(2)}`)),
    "ENDATA\n",
  ].join("\n");

/** The model as an LP, made without the reader. */
function lpOf({ c, rows, bounds }) {
  const exact = (x) => parseNumber(`${x}`);
  const limits = bounds.flatMap(([, ...ends], j) =>
    ends.flatMap((b, end) => (b === null ? [] : { a: [1 - j, j], kind: "GL"[end], b })),
  );
  return {
    sense: "minimize",
    c: c.map(exact),
    constant: exact(0),
    variables: c.map(() => ({ sign: "free" })),
    constraints: [...rows, ...limits].map(({ a, kind, b }) => ({
      a: a.map(exact),
      relation: { L: "≤", G: "≥", E: "=" }[kind],
      b: exact(b),
    })),
  };
}

function optimumOf(lp) {
  const { optimum, outcome } = solveLp(lp);
  return optimum ? `${valueAt(lp, optimum)}` : outcome;
}

function readsBack(models, write) {
  const agrees = (model) => {
    const text = write(mpsOf(model));
    const limits = model.bounds.flatMap(([, low, high]) => (low === high && low ? 1 : [low, high].filter(Boolean)));
    fc.pre(model.rows.length + limits.length <= 6);
    expect(optimumOf(readTwoVariableLp(text)), text).toBe(optimumOf(lpOf(model)));
  };
  fc.assert(fc.property(models, agrees), { seed: 1, numRuns: 150 });
}

const through =
  (folder, program, ...args) =>
  (mps) => {
    writeFileSync(join(folder, "a.mps"), mps);
    execFileSync(program, args, { cwd: folder });
    return readFileSync(join(folder, "a.lp"), "utf8");
  };

const SHORT = [1, -1, 2, 3, -2, 0.125, -12345.678, 250000];
const AWKWARD = [...SHORT, 3.33333333333333e-7, -1.23456789012345e-5, 98765432109876, 0.666666666666667];

it.runIf(onPath("glpsol"))("reads what glpsol writes", () => {
  readsBack(modelsWith(...AWKWARD), through(scratch(), "glpsol", "--check", "--freemps", "a.mps", "--wlp", "a.lp"));
});

// The clp command writes only MPS. The cbc command calls Clp's writer of LP files, which keeps five decimal places.
it.runIf(onPath("cbc"))("reads what Clp writes", () => {
  readsBack(modelsWith(...SHORT), through(scratch(), "cbc", "a.mps", "-presolve", "off", "-export", "a.lp"));
});

it("reads what HiGHS writes", async () => {
  const highs = await loadHighs({ print: () => {} });
  readsBack(modelsWith(...AWKWARD), (data) => {
    const model = highs.createModel({ format: "mps", data });
    const text = model.exportModel("lp");
    model.dispose();
    return text;
  });
});
