import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { checkCertificate } from "../../src/check/check.js";
import { generateSpec } from "../../src/explore/generate/generate.js";
import { writeInstance } from "../../src/model/instance.js";
import { leftOut, toCertificate } from "../../src/output/certificate/certificate.js";
import { read } from "../support/cases.js";
import { anySpec, forAll, q, SHAPES } from "../support/instances.js";
import { coverage } from "./quick/support.js";
import { analysisOf } from "./support.js";

const certificateOf = async (data, options) => toCertificate(await analysisOf(data, options));
const small = (name) => JSON.parse(read("test/cases/small", `${name}.json`));

/** Buys the last item not yet bought, whether it gains or not. */
const lastItem = ({ states }) => states.lastIndexOf(null);
const withY = (node) => ({ item: lastItem(node), y: node.states.filter((state) => state === null).length % 3 });

it("every value that verify finds is confirmed, on either path, with free items too", () => {
  const options = fc.record({
    path: fc.constantFrom("definition", "structure"),
    ties: fc.constantFrom("first", "last"),
    rule: fc.constantFrom(lastItem, withY),
    values: fc.subarray(["minGain", "offlineCost", "alpha", "dualGreedyCost", "nonAdaptiveCost", "gainUnit"]),
  });
  return forAll(40, anySpec, fc.nat(15), options, async (spec, free, chosen) => {
    const items = spec.items.map((item, j) => (free < 8 && (free >> j) & 1 ? { ...item, cost: q(0) } : item));
    const analysis = await analysisOf(writeInstance({ ...spec, items }), { ...chosen, lp: "needed" });
    expect(checkCertificate(toCertificate(analysis))).toMatchObject({ verdict: "verified" });
    expect(leftOut(analysis)).toEqual([]);
  });
});

describe("on sparse set cover, where only some items are looked at again,", () => {
  const sets = fc.array(fc.tuple(fc.nat(3), fc.subarray([..."abcdefghijkl"], { maxLength: 3 })), {
    minLength: 16,
    maxLength: 18,
  });
  const options = { lp: false, enumerate: "needed", values: ["alpha"] };
  const instanceOf = (rows) => {
    const column = (entry) => Object.fromEntries(rows.map((row, j) => [`s${j}`, entry(row, j)]));
    const covers = column(([, set], j) => (j < 3 ? [[], set] : [set]));
    return coverage(
      covers,
      { goal: "attainable" },
      column(([cost]) => cost),
    );
  };

  it("true trees pass, and a tree with two picks swapped does not", () =>
    forAll(20, sets, fc.nat(), fc.constantFrom("first", "last"), async (rows, place, ties) => {
      const certificate = await certificateOf(instanceOf(rows), { ...options, ties });
      expect(checkCertificate(certificate)).toMatchObject({ verdict: "verified" });
      for (const tree of [certificate.dualGreedy.tree, certificate.greedy]) {
        const i = place % tree.length;
        if (!tree[i] || !tree[i + 1]) continue;
        [tree[i], tree[i + 1]] = [tree[i + 1], tree[i]];
        expect(checkCertificate(certificate).rejection.entry).toMatch(
          tree === certificate.greedy ? /^(greedy|Y)/ : /^dual/,
        );
      }
    }));

  const disjoint = (n) => coverage(Object.fromEntries(Array.from({ length: n }, (_, j) => [`s${j}`, [[`e${j}`]]])));

  it("a path of 8,000 picks is not too deep", async () => {
    const certificate = await certificateOf(disjoint(8000), { lp: false, enumerate: "needed" });
    expect(checkCertificate(certificate).values).toMatchObject({ greedyCost: "8000", optimalCost: "8000", R1: "1" });
  });
});

describe("a 0/1 point", () => {
  const claims = ["ipI < optimalCost", "lpI < ipI"];

  it("shows one side of ipI, and only the claims that this settles", async () => {
    const analysis = await analysisOf(small("strict-chain"), { claims });
    const result = checkCertificate(toCertificate(analysis));
    expect(result).toMatchObject({ values: { ipI: null }, bounds: { ipI: { upper: `${analysis.values.ipI}` } } });
    expect(claims.map((claim) => result.claims[claim])).toEqual(["holds", undefined]);
    expect(result.established).toContain("only bounds on ipI, not its value");
    expect(leftOut(analysis)).toEqual([
      expect.stringMatching(/out ipI: a 0\/1 point/),
      expect.stringMatching(/"lpI < ipI"/),
    ]);
  });
});

it("a step and a skipped claim are announced as left out", async () => {
  const claims = ["wolsey", "if k == 3 then n < 1", "if R1 == 1 then greedyCost <= optimalCost"];
  const analysis = await analysisOf(small("coin"), { claims });
  expect(leftOut(analysis)).toEqual([/"wolsey"/, /the premise k == 3 fails/].map((why) => expect.stringMatching(why)));
  expect(checkCertificate(toCertificate(analysis)).claims[claims[2]]).toBe("fails");
});

describe("the worst ratio", () => {
  const options = { lp: false, values: ["worstRatio"] };

  it.each([...SHAPES, { family: "boolean", k: 2 }])("is the search's, on $family with k = $k", (shape) =>
    forAll(6, fc.integer({ min: 2, max: shape.k < 3 ? 4 : 3 }), fc.nat(), async (n, seed) => {
      const analysis = await analysisOf(writeInstance(generateSpec(shape.family, n, shape.k, seed)), options);
      const { values } = checkCertificate(toCertificate(analysis));
      expect(values.worstRatio).toBe(analysis.values.worstRatio?.toString() ?? null);
    }),
  );

  it("is the search's, on five items with two states", async () => {
    const analysis = await analysisOf(writeInstance(generateSpec("boolean", 5, 2, 1)), options);
    expect(checkCertificate(toCertificate(analysis)).values.worstRatio).toBe(`${analysis.values.worstRatio}`);
  });

  it("is announced as left out where it is beyond the checker", async () => {
    const pairs = Object.fromEntries([..."abcdef"].map((name) => [name, [[name], [name]]]));
    const analysis = await analysisOf(coverage(pairs), { lp: false, claims: ["worstRatio < 2"] });
    const reasons = [/out worstRatio: .* 729 partial assignments; the limit is 144/, /"worstRatio < 2"/];
    expect(leftOut(analysis)).toEqual(reasons.map((why) => expect.stringMatching(why)));
    expect(checkCertificate(toCertificate(analysis)).values.worstRatio).toBeNull();
  });
});

it("idle items do not count towards the limit on enumeration", async () => {
  const items = Array.from({ length: 40 }, (_, j) => ({ name: `v${j}`, cost: 1, p: j % 20 === 7 ? "1/2" : 1 }));
  const weights = Object.fromEntries(items.map(({ name }) => [name, 1]));
  const certificate = await certificateOf(
    { items, utility: { kind: "threshold", weights, threshold: 39 } },
    { compare: true },
  );
  expect(checkCertificate(certificate).values).toMatchObject({
    optimalCost: "3/2",
    lpI: "3/2",
    offlineCost: "5/4",
    nonAdaptiveCost: "3/2",
  });
});
