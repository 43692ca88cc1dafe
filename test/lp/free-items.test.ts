import fc from "fast-check";
import { expect, it } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { dot } from "../../src/exact/lu.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { solveExplicit } from "../../src/lp/explicit.js";
import { buildLpI, buildLpII } from "../../src/lp/figures.js";
import { LpIndex } from "../../src/lp/lp-index.js";
import { objectiveAt } from "../../src/lp/program.js";
import { solveByRows } from "../../src/lp/row-generation.js";
import { SeparationOracle } from "../../src/lp/separation.js";
import { packUtility } from "../../src/model/packed.js";
import { atCosts, goalOf } from "../strategy/support.js";
import { anySpec, forAll } from "../support/instances.js";

const range = (count) => [...Array(count).keys()];

const WAYS = ["glpk", "highs", "js", "rows auto", "rows highs"];

async function solve(instance, way) {
  const space = new LpIndex(instance.items);
  const [lpI, lpII] = [buildLpI, buildLpII].map((build) => build(instance, goalOf(instance), space));
  const solution = way.startsWith("rows")
    ? await solveByRows(new SeparationOracle(packUtility(instance, UNLIMITED), space), lpI, way.slice(5), UNLIMITED)
    : await solveExplicit(lpI, lpII, way, UNLIMITED);
  return { lpI, lpII, solution };
}

it.each(WAYS)("with free items, %s gives points of Figures 2 and 3 with equal values", (way) =>
  forAll(30, anySpec, fc.array(fc.constantFrom(0, 0, 1, 3), { minLength: 5 }), async (spec, costs) => {
    const { lpI, lpII, solution } = await solve(atCosts(spec, costs), way);
    const { z, y } = solution;
    expect(range(lpI.rowCount).filter((row) => dot(lpI.row(row), z).lt(lpI.rhs(row)))).toEqual([]);
    expect(range(lpII.rowCount).filter((row) => lpII.rhs(row).lt(dot(lpII.row(row), y)))).toEqual([]);
    expect([objectiveAt(lpI, z), objectiveAt(lpII, y), solution.lpII]).toEqual(Array(3).fill(solution.lpI));
    expect(solution.method).not.toMatch("no second opinion");
  }),
);

it.each(["glpk", "highs", "rows highs"])("free items leave %s no exact pivots to make", async (way) => {
  for (const costs of [[0, 2, 3, 0, 5, 7], Array(6).fill(0)]) {
    const { solution } = await solve(atCosts(generateSpec("additive", 6, 2, 4), costs), way);
    expect(solution.method).toMatch(/\b0 exact pivots/);
  }
});
