import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { dot } from "../../src/exact/lu.js";
import { ZERO } from "../../src/exact/rational.js";
import { solveExactly } from "../../src/lp/explicit.js";
import { buildLpI, buildLpII } from "../../src/lp/figures.js";
import { LpIndex } from "../../src/lp/lp-index.js";
import { solveByRows } from "../../src/lp/row-generation.js";
import { SeparationOracle } from "../../src/lp/separation.js";
import { certifiedValue } from "../../src/lp/simplex.js";
import { SolverFailure } from "../../src/lp/solvers/failure.js";
import { assignmentKey, probability } from "../../src/model/assignment.js";
import { buildInstance } from "../../src/model/instance.js";
import { packUtility } from "../../src/model/packed.js";
import { anySpec, forAll, loadCase, q, SHAPES, specsOf } from "../support/instances.js";

const range = (count) => [...Array(count).keys()];
const sparse = (...values) => new Map(values.map((value, i) => [i, q(value)]));

function programsOf(instance) {
  const space = new LpIndex(instance.items);
  const Q = instance.utility.value(space.full(0));
  return { space, lpI: buildLpI(instance, Q, space), lpII: buildLpII(instance, Q, space) };
}

it("W is that of the paper's Example 1", async () => {
  const { items } = await loadCase("coin");
  const space = new LpIndex(items);
  expect(range(space.wCount).map((i) => assignmentKey(items, space.w(i)))).toEqual(
    "*00 *01 *10 *11 0*0 0*1 1*0 1*1 00* 01* 10* 11*".split(" "),
  );
});

it.each(SHAPES)("LPII is the rescaled transpose of LPI, for $family with k = $k", (shape) =>
  forAll(4, specsOf(shape), async (spec) => {
    const { space, lpI, lpII } = programsOf(buildInstance(spec));
    const Pa = (pair) => probability(spec.items, space.pair(pair).a);
    const Pw = (w) => probability(spec.items, space.w(w));
    const transposed = range(space.wCount).map(() => new Map());
    for (const pair of range(space.pairCount)) {
      expect(lpII.objective(pair)).toEqual(lpI.rhs(pair).mul(Pa(pair)));
      for (const [w, entry] of lpI.row(pair)) transposed[w].set(pair, entry.mul(Pa(pair)).div(Pw(w)));
    }
    for (const w of range(space.wCount)) {
      expect(lpII.row(w)).toEqual(transposed[w]);
      expect(lpII.rhs(w)).toEqual(lpI.objective(w).div(Pw(w)));
    }
  }),
);

it("the quick check of LPI's rows finds a violated one exactly when Figure 2 has one", () =>
  forAll(
    60,
    anySpec,
    fc.infiniteStream(fc.constantFrom(0, 1, 1, 1, "1/2", "0.99999999999999999999")),
    async (spec, values) => {
      const instance = buildInstance(spec);
      const { space, lpI } = programsOf(instance);
      const z = sparse(...range(space.wCount).map(() => values.next().value));
      const rows = new SeparationOracle(packUtility(instance, UNLIMITED), space);
      for (const a of range(space.fullCount)) {
        const all = range(space.subsetCount).map((S) => a * space.subsetCount + S);
        const violated = all.filter((row) => dot(lpI.row(row), z).lt(lpI.rhs(row)));
        expect(violated.length > 0 ? violated : [undefined]).toContain(rows.violated(a, z));
      }
    },
  ));

describe("a solver only proposes", () => {
  const SOLVERS = {
    "gives nothing": async () => undefined,
    throws: async () => Promise.reject(new SolverFailure("abort")),
    "gives nonsense": async ({ columns, rowCount }) => ({
      x: columns.map((_, j) => (j % 3) / 2),
      duals: range(rowCount).map((i) => i % 2),
    }),
    "gives NaN": async ({ columns }) => ({ x: columns.map(() => Number.NaN) }),
  };

  it.each(Object.keys(SOLVERS))("the optimum is exact with one that %s", async (name) => {
    const { lpI, lpII } = programsOf(await loadCase("strict-chain"));
    for (const program of [lpI, lpII]) {
      const { value, solverFailed } = await solveExactly(program, SOLVERS[name], UNLIMITED);
      expect([`${value}`, solverFailed]).toEqual(["40173/1600", /nothing|throws/.test(name)]);
    }
  });

  it("row generation goes on after a solver's failure, and not after a programming error", async () => {
    const instance = await loadCase("strict-chain");
    const { space, lpI } = programsOf(instance);
    const solveDespite = (error) => {
      const rows = new SeparationOracle(packUtility(instance, UNLIMITED), space);
      rows.floatRow = () => {
        throw error;
      };
      return solveByRows(rows, lpI, "highs", UNLIMITED);
    };
    const { lpI: value, method } = await solveDespite(new SolverFailure("abort"));
    expect([`${value}`, method]).toEqual(["40173/1600", expect.stringContaining("HiGHS gave up")]);
    await expect(solveDespite(new TypeError("a bug"))).rejects.toThrow("a bug");
  });

  it("a programming error is not taken for a solver's failure", async () => {
    const { lpI } = programsOf(await loadCase("strict-chain"));
    await expect(solveExactly(lpI, async (lp) => lp.nothing.x, UNLIMITED)).rejects.toThrow(TypeError);
  });
});

describe("the exact check of a solution", () => {
  // Maximize x + y subject to 2x + y ≤ 1 and x + 2y ≤ 1; minimize u + v subject to 2u + v ≥ 1 and u + 2v ≥ 1.
  const lp = {
    capacity: [q(1), q(1)],
    columns: [sparse(2, 1), sparse(1, 2)].map((entries) => ({ profit: q(1), entries })),
  };
  const best = sparse("1/3", "1/3");

  it("accepts the optimum", () => expect(`${certifiedValue(lp, { x: best, duals: best })}`).toBe("2/3"));

  it.each([
    ["an infeasible point", { x: sparse("2/3", 0), duals: best }],
    ["infeasible duals", { x: best, duals: sparse("2/3", 0) }],
    ["a gap", { x: sparse("1/3", "0.33333333333333333333"), duals: best }],
  ])("refuses %s, as out of reach rather than as a failed lemma", (_, vertex) => {
    expect(() => certifiedValue(lp, vertex)).toThrow(OutOfReach);
  });

  it("refuses a negative entry", () => {
    const free = { ...lp, columns: [...lp.columns, { profit: ZERO, entries: sparse(1) }] };
    expect(() => certifiedValue(free, { x: sparse("1/3", "1/3", -1), duals: best })).toThrow(OutOfReach);
  });
});
