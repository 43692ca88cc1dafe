import { expect, it, vi } from "vitest";
import { OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { loadSpec } from "../../src/io/load.js";
import { solveExplicit } from "../../src/lp/explicit.js";
import { buildLpI, buildLpII } from "../../src/lp/figures.js";
import { solveInteger } from "../../src/lp/integer.js";
import { LpIndex } from "../../src/lp/lp-index.js";
import { bestPrices } from "../../src/lp/prices.js";
import { solveByRows } from "../../src/lp/row-generation.js";
import { SeparationOracle } from "../../src/lp/separation.js";
import { buildInstance } from "../../src/model/instance.js";
import { packUtility } from "../../src/model/packed.js";
import { goalOf } from "../strategy/support.js";
import { casesIn } from "../support/cases.js";
import { loadCase } from "../support/instances.js";

vi.mock("highs", () => ({ default: () => Promise.reject(new RangeError("Out of memory: wasm memory")) }));
vi.mock("#glpk", () => ({ default: () => Promise.reject(new RangeError("Out of memory: wasm memory")) }));

const CAUSE = /(HiGHS|GLPK) could not be loaded \(Out of memory: wasm memory\)/;

function solvers(instance) {
  const space = new LpIndex(instance.items);
  const [lpI, lpII] = [buildLpI, buildLpII].map((build) => build(instance, goalOf(instance), space));
  return [
    () => solveByRows(new SeparationOracle(packUtility(instance, UNLIMITED), space), lpI, "highs", UNLIMITED),
    () => solveExplicit(lpI, lpII, "glpk", UNLIMITED),
  ];
}

it("exact pivots solve a small LP, and the method says why they had to", async () => {
  for (const solve of solvers(await loadCase("strict-chain"))) {
    const { lpI, method } = await solve();
    expect(`${lpI}`).toBe("40173/1600");
    expect(method).toMatch(CAUSE);
  }
});

it("a large LP is out of reach, with the cause", async () => {
  for (const solve of solvers(buildInstance(generateSpec("coverage", 9, 2, 1)))) {
    const error = await solve().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OutOfReach);
    expect(error.message).toMatch(CAUSE);
  }
});

it("ipI needs no solver", async () => {
  const instance = await loadCase("strict-chain");
  expect(`${(await solveInteger(instance, goalOf(instance), UNLIMITED)).value}`).toBe("2541/100");
});

it("the price bound needs none on a field, and gives the cause on a large instance", async () => {
  const [{ text, expected }] = casesIn("fields");
  const { bound } = await bestPrices(buildInstance(await loadSpec(text)), UNLIMITED);
  expect(bound.toNumber()).toBeCloseTo(expected.priceBoundAbout, 5);
  const spec = generateSpec("attainable", 1000, 1, 1);
  const covers = spec.items.map(() => [Array.from({ length: 60 }, (_, e) => `e${e}`)]);
  const large = buildInstance({ ...spec, utility: { ...spec.utility, covers } });
  await expect(bestPrices(large, UNLIMITED)).rejects.toThrow(CAUSE);
});
