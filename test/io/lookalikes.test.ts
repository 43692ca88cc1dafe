// Matrices, graphs and weights, and the files that can be mistaken for them.
import { describe, expect, it } from "vitest";
import { messageFor, opened, parseInstance } from "./support.js";

describe("a matrix", () => {
  it.each([
    ["1,1,0\n0,1,1", { s1: [["e1", "e2"]], s2: [["e2", "e3"]] }],
    ["t\t1\t0\nu\t0\t1", { t: [["e1"]], u: [["e2"]] }],
    [",0,1\n0,1,0\n1,0,1", { 0: [["0"]], 1: [["1"]] }],
    ['"a","b"\n"t",TRUE,FALSE\n"u",FALSE,TRUE', { t: [["a"]], u: [["b"]] }],
    ["test,a,b\nt,,\nu,1,\nv,,1", { t: [[]], u: [["a"]], v: [["b"]] }],
    [
      "Tests\n\ntest,a,b,why,Total\nt,1,1,old,2\nu,0,1,new,1\nTotal,1,2,,3\n\nSource: lab",
      { t: [["a", "b"]], u: [["b"]] },
    ],
    ["test,a,b\nt,1,0\nsum test,0,1", { t: [["a"]], "sum test": [["b"]] }],
  ])("%j", async (text, covers) => expect((await parseInstance(text)).utility.covers).toEqual(covers));

  it.each([
    ["1 0\n0 1", "s1 1: e1; s2 1: e2"],
    ["# saved\n1.000e+00 0.000e+00 1.000e+00\n0.000e+00 1.000e+00 1.000e+00\n", "s1 1: e1+e3; s2 1: e2+e3"],
    ["t 1 0\nu 0 1", "t 1: e1; u 1: e2"],
    ["    a  b\nt   1  0\nu   0  1", "t 1: a; u 1: b"],
    ['"" "a b" "d"\n"t" TRUE FALSE\n"u" FALSE TRUE', "t 1: a b; u 1: d"],
    ["item cost a b\nt 2.5 1 0\nu 3 0 1", "t 5/2: a; u 3: b"],
  ])("with spaces is recognised: %j", async (text, outline) =>
    expect(await opened(text)).toMatchObject({ outline, warnings: [] }),
  );

  it.each([
    ["element,A,B\nx,1,0\ny,1,1", "A 1: x+y; B 1: y"],
    ["Title\n,A,B\ncost,3,2.5\nx,1,0\ny,1,1\n\nSource: lab", "A 3: x+y; B 5/2: y"],
    ["req,A,B,Total\n101,1,0,1\n102,1,1,2\nTotal,2,1,3", "A 1: 101+102; B 1: 102"],
    ['"A" "B"\n"x" 1 0\n"y" 1 1', "A 1: x+y; B 1: y"],
    ["A,B\n1,0\n1,1", "A 1: e1+e2; B 1: e2"],
    ["1 1\n1 0", "s1 1: e1+e2; s2 1: e1"],
  ])("may be transposed: %j", async (text, outline) =>
    expect((await opened(text, { transpose: true })).outline).toBe(outline),
  );

  it.each([
    ["x,A,B\ny,1,0\nz,1", /line 3: this row has 2 cells, and the matrix 3 columns/],
    ["x,A,B\ny,1,0\nz,1,2", /row 3 after transposing, column "z": "2" is not 0 or 1/],
    ["item,cost,x\nA,3,1\nB,2,1", /the costs are in a row; leave out --transpose/],
  ])("but not %j", async (text, message) => expect(await messageFor(text, { transpose: true })).toMatch(message));
});

describe("what may be another kind of file gets a warning, unless its format is named", () => {
  it.each([
    ["element,A,B\nx,1,0\ny,1,1", "matrix", /a row for each element; if so, give --transpose/],
    ["Requirement ID,A,B\n101,1,0\n102,1,1", "matrix", /give --transpose/],
    [",S1,S2\ne1,1,0\ne2,1,1", "matrix", /give --transpose/],
    ["a,b,output\n0,1,1\n1,1,0", "matrix", /truth table/],
    ["a,b,y\n0,0,0\n0,1,1\n1,0,1\n1,1,1", "matrix", /truth table/],
    ["1 1 1 1\n0 0 1 0\n0 1 0 0\n0 1 1 1\n1 0 0 0\n1 0 1 1\n1 1 0 1\n0 0 0 0", "matrix", /truth table/],
    ["4 2\n2 0 3\n3 0 1 2", "coursera", /start with its own length/],
    ["4 2\n2 1 3\n2 3 4", "steiner", /start with its own length/],
    ["3 3\n0 1\n1 2\n2 0", "coursera", /an edge of a graph; .* --input-format ds/],
    ["4 2\n0 2 3\n2 0 1", "coursera", /a weighted edge or a triple/],
    ["1 1\n1 0", "coursera", /also fit a 0\/1 matrix \(--input-format matrix\)/],
  ])("%j", async (text, format, warning) => {
    const [guessed, named] = [await opened(text), await opened(text, { format })];
    expect(guessed.warnings).toEqual([expect.stringMatching(warning)]);
    expect(named).toEqual({ ...guessed, warnings: [] });
  });

  it.each([
    "test,r1,r2,r3\nt1,1,1,0\nt2,0,0,1\nt3,1,0,1\nt4,0,1,0",
    "3 2\n1 0 1\n1 1 2",
    "3 3\n5 0\n7 1\n9 2",
    "4 3\n1 2 3\n1 2 4\n2 3 4",
  ])("and %j gets none", async (text) => expect((await opened(text)).warnings).toEqual([]));
});

it.each([
  ["3 7 9\n1 3\n4 9 12", /give --input-format fimi$/],
  ["3 3\n1 1 0\n0 1 1\n0 0 1\n1 0 1", /a 0\/1 matrix needs .* no line of counts above them$/],
  ["1 1 0 0\n0 1 1\n0 0 0 1", /a 0\/1 matrix needs rows of one length/],
  ["9 12\n2 3 4\n1 3 5", /layouts$/],
  ["2 5 8\n3 1 4 7", /layouts$/],
  ["4 4 7\n7 2 2", /layouts$/],
  ["3 9 1\n2 0.5 7", /layouts$/],
])("the numbers %j are offered a format only if it is plausible", async (text, advice) =>
  expect((await messageFor(text)).split("\n")[0]).toMatch(advice),
);

it("in a dominating set, each vertex covers itself and its neighbours", async () => {
  expect(await opened("c a path and a lone vertex\np ds 4 4\n1 2\nc again\n2 1\n3 2\n3 3\n")).toMatchObject({
    outline: "v1 1: v1+v2; v2 1: v1+v2+v3; v3 1: v2+v3; v4 1: v4",
    warnings: [],
  });
});

describe("the weights of a DIMACS file", () => {
  const weighted = (...weights) => `p cnf 2 1\n${weights.map((text) => `c p weight ${text}\n`).join("")}1 2 0`;
  const FAIR = ["1/2", "1/2"];

  it.each([
    [
      ["1 0.9 0", "-1 0.1 0"],
      ["1/10", "9/10"],
    ],
    [["1 1/3 0"], ["2/3", "1/3"]],
    [["-1 0.25"], ["1/4", "3/4"]],
    [
      ["1 3 0", "-1 2 0"],
      ["2/5", "3/5"],
    ],
    [["1 3 0"], ["1/4", "3/4"]],
    [
      ["1 0.95 0", `-1 ${1 - 0.95} 0`],
      ["1/20", "19/20"],
    ],
  ])("%j give the probabilities %j", async (weights, p) => {
    const { items, warnings } = await opened(weighted(...weights));
    expect([items[0].p, items[1].p, warnings[0]]).toEqual([p, FAIR, expect.stringMatching(/in proportion .* --p/)]);
  });

  it.each([
    weighted("1 -2 0"),
    weighted("1 1+2i 0"),
    weighted("3 0.5 0"),
    weighted("1 0 0", "-1 0 0"),
    weighted("1 0.2 0", "1 0.3 0"),
    `c weights 0.9 0.1 0.8 0.2\n${weighted()}`,
  ])("are left out with a warning if they give none: %j", async (text) =>
    expect(await opened(text)).toMatchObject({
      items: [{ p: FAIR }, { p: FAIR }],
      warnings: [expect.stringMatching(/^the weights are not used, since "c .*" gives no probability/)],
    }),
  );

  it("give way to p", async () =>
    expect(await opened(weighted("1 0.9 0"), { p: "1/2" })).toMatchObject({
      items: [{ p: FAIR }, { p: FAIR }],
      warnings: [expect.stringMatching(/not used, since --p is given/)],
    }));

  it("are not looked for in other comments", async () =>
    expect((await opened(`c weights are not given\n${weighted()}`)).warnings).toEqual([]));
});
