// Files as users have them, through the command.
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT, read } from "../support/cases.js";
import { dualfit } from "../support/cli.js";
import { parseInstance, verify as verifyInstance } from "./support.js";

const verify = (name, ...flags) => dualfit("verify", join(ROOT, "test/cases/files", name), "--no-lp", ...flags);

const CASES = Object.entries(JSON.parse(read("test/cases/files.expected.json")));

it.each(CASES.filter(([, { values }]) => values))("%s has its values", async (name, { flags = [], values }) => {
  expect((await verify(name, "--json", ...flags)).json).toMatchObject({ verdict: "verified", values });
});

it.each([
  ["thousands.tsv", /line 2, cost: "1.250" could be a decimal .* 1.25 for a decimal, or 1250/],
  ["null-element.yaml", /line 6, .*null is no name/],
  ["transactions.dat", /--input-format fimi/],
])("%s is refused with the cause, in a few lines", async (name, cause) => {
  const { status, stderr } = await verify(name);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  expect(stderr.trim().split("\n").length).toBeLessThanOrEqual(5);
});

/** The doubt that each file's warning must name. */
const DOUBTS = {
  "quoted-name.csv": /with and without quotes/,
  "sized-hyperedges.txt": /its own length/,
  "cycle-edge-list.txt": /an edge of a graph/,
  "truth-table.csv": /truth table/,
  "elements-in-rows.csv": /--transpose/,
  "weighted-literals.cnf": /c p weight/,
  "python-ranges.csv": /a range/,
  "indicator-lists.csv": /indicator vector/,
  "two-count-lines.txt": /first two lines may count/,
};

it.each(JSON.parse(read("test/cases/more-files.expected.json")))(
  "$file with $flags has its values, or a warning that names the doubt",
  async ({ file, flags = [], values, orWarned }) => {
    const { json } = await verify(`../more-files/${file}`, "--json", ...flags);
    const expected = orWarned ? { warnings: [expect.stringMatching(DOUBTS[file])] } : { values };
    expect(json).toMatchObject({ verdict: "verified", ...expected });
  },
);

it("a file with two lines of counts is not advised to be read as sets", async () => {
  const { status, stderr } = await verify("../more-files/two-count-lines.txt");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/first two lines may count/)]);
  expect(stderr).not.toMatch(/fimi/);
});

it.each(["name,element,p,q\nA,1,0,1\nB,0,1,1", "item;Element;set\nA;1;0\nB;0;1"])(
  "%j is a matrix, although a column is called element",
  async (text) => {
    expect((await parseInstance(text)).utility.covers.A[0][0]).toMatch(/^element$/i);
  },
);

it("a file's weights are its probabilities", async () => {
  expect((await verify("../more-files/weighted-literals.cnf", "--json")).json.values.optimalCost).toBe("11/10");
});

it("the output says which format was read", async () => {
  expect((await verify("steiner-layout.txt")).stdout).toMatch(/Steiner triples/);
});

it("a warning reaches --json", async () => {
  const { json } = await verify("total-row.csv", "--goal", "attainable", "--json");
  expect(json.warnings).toEqual([expect.stringMatching(/line 10: "Total" is taken for a total/)]);
});

it("--p makes a file stochastic", async () => {
  expect((await verify("or2.pla", "--p", "1/3", "--json")).json.values.optimalCost).toBe("5/3");
});

// Tables that a release opened, with the values that it gave. Never regenerate them: a failure here is a broken promise.
describe.each(["tables-1", "tables-2"])("%s", (folder) => {
  const samples = Object.entries(JSON.parse(read("test/released", folder, "expected.json")));

  // A later release read a few of the first one's tables otherwise. Their `options` have the separator that undoes that.
  it.each(samples)("%s opens as it did", async (name, { options, covers, values }) => {
    const instance = await parseInstance(read("test/released", folder, name), options);
    expect(instance.utility.covers).toEqual(covers);
    expect((await verifyInstance(instance, { lp: false })).values).toMatchObject(values);
  });
});
