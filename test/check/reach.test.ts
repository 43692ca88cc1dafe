// The witnesses for instances past enumeration, as dualfit writes them.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../src/check/check.js";
import { OutOfReach, UNLIMITED } from "../../src/exact/budget.js";
import { ratiosFromNeighbours } from "../../src/model/neighbours.js";
import { toCertificate } from "../../src/output/certificate/certificate.js";
import { optimumByParts } from "../../src/proof/optimum-by-parts.js";
import { read } from "../support/cases.js";
import { forAll } from "../support/instances.js";
import { coverage, forged, NO_PRICES, withWitnesses } from "./quick/support.js";
import { analysisOf } from "./support.js";

const ELEMENTS = [..."abcdef"];
const upTo = (count) => [...Array(count).keys()];

/** Coverage with free items, an impossible state and an element of weight 0. Its goal is attainable, or made sure. */
const instances = fc
  .record({ k: fc.integer({ min: 1, max: 3 }), attainable: fc.boolean() })
  .chain(({ k, attainable }) =>
    fc
      .array(fc.tuple(fc.nat(5), fc.array(fc.subarray(ELEMENTS, { maxLength: 3 }), { minLength: 1, maxLength: k })), {
        minLength: 2,
        maxLength: 5,
        size: "max",
      })
      .map((rows) => {
        const all = attainable ? rows : [...rows, [9, [ELEMENTS]]];
        const column = (i) => Object.fromEntries(all.map((row, j) => [`x${j}`, row[i]]));
        const more = { weights: { a: 0, b: "5/2", c: 7 }, ...(attainable && { goal: "attainable" }) };
        const data = coverage(column(1), more, column(0));
        if (all[0][1].length === 3) data.items[0].p = ["1/3", 0, "2/3"];
        return data;
      }),
  );

/** The certificate that a small instance would get if it were too large to enumerate. */
async function pastEnumeration(data) {
  const analysis = await analysisOf(data, { lp: false, enumerate: "needed", path: "structure" });
  const knownOfOptimum = await optimumByParts(analysis.instance, { asked: false, useSolver: false, budget: UNLIMITED });
  return toCertificate({
    ...analysis,
    knownOfOptimum,
    neighbourRatios: ratiosFromNeighbours(analysis.instance, UNLIMITED),
  });
}

it("solved components, a strategy or a cover, and the neighbours give the enumerated values", () =>
  forAll(80, instances, async (data) => {
    const { optimalCost, R1, RE } = (await analysisOf(data, { lp: false, path: "structure" })).values;
    const certificate = await pastEnumeration(data);
    expect(certificate).toMatchObject({ optimal: null, atLeast: expect.anything() });
    const values = { optimalCost: `${optimalCost}`, R1: `${R1}`, RE: `${RE}` };
    expect(checkCertificate(certificate)).toMatchObject({ verdict: "verified", values });
  }));

it("a strategy with any one part cut off is rejected", () =>
  forAll(15, instances, fc.nat(), async (data, which) => {
    const certificate = await pastEnumeration(data);
    const { strategy } = certificate;
    fc.pre(strategy?.start.length > 0);
    const lists = [strategy.start, ...strategy.list.flatMap(({ after }) => after)].filter((list) => list.length > 0);
    lists[which % lists.length].pop();
    expect(checkCertificate(certificate).rejection.reason).toMatch(/still gains, and is in no part/);
  }));

it("an item that was chosen freely cannot be called forced by any element", () =>
  forAll(15, instances, fc.nat(), async (data, which) => {
    const certificate = await pastEnumeration(data);
    const free = certificate.strategy?.list.flatMap(({ forced }, i) => (forced === null ? i : [])) ?? [];
    fc.pre(free.length > 0);
    const i = free[which % free.length];
    for (const element of ELEMENTS) {
      const result = checkCertificate(forged(certificate, (c) => (c.strategy.list[i].forced = element)));
      expect(result.rejection.entry).toBe(`strategy.list[${i}].forced`);
    }
  }));

it("a strategy refutes a claim on the dice", async () => {
  const claims = ["if R1 == 1 then greedyCost <= 1.8 * optimalCost"];
  const certificate = toCertificate(await analysisOf(JSON.parse(read("test/cases/reach/dice-12-2.json")), { claims }));
  expect(checkCertificate(certificate)).toMatchObject({
    values: { R1: "1", optimalCost: null },
    claims: { [claims[0]]: "fails" },
  });
});

describe("on a ring of 25 pairs, whose LP has the value 25/2,", () => {
  const ring = coverage(Object.fromEntries(upTo(25).map((j) => [`s${j}`, [[`e${j}`, `e${(j + 1) % 25}`]]])));

  it("the prices' bound is rounded up to the optimum", async () => {
    const certificate = toCertificate(await analysisOf(ring));
    expect(certificate).toMatchObject({ solved: [], prices: { bound: "25/2" } });
    expect(checkCertificate(certificate).values.optimalCost).toBe("13");
  });

  it("the bounds stand alone where greedy is out of reach", async () => {
    const certificate = toCertificate(await analysisOf(ring, { maxNodes: 2 }));
    expect(certificate).toMatchObject({ greedy: null, parts: null });
    expect(checkCertificate(certificate).values).toMatchObject({ greedyCost: null, optimalCost: "13" });
  });
});

it("an item whose neighbours leave too many situations is out of reach", () => {
  const die = (name, faces) => [name, upTo(faces).map((i) => [`${name}${i}`])];
  const dice = [die("a", 200), die("b", 200), die("c", 200)];
  const instance = coverage(Object.fromEntries([["all", [dice.flatMap(([, lists]) => lists.flat())]], ...dice]));
  const one = { lower: "1", upper: "1", item: null, at: null };
  const certificate = withWitnesses(instance, { prices: NO_PRICES, ratios: { R1: one, RE: one } });
  expect(() => checkCertificate(certificate)).toThrow(OutOfReach);
});
