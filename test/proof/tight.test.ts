// The table and the formulas of proofs/tight/README.md.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { check, verify } from "../../dist/index.js";
import tight, { blocks } from "../../examples/tight.mjs";
import { ONE, Rational, sum } from "../../src/exact/rational.js";
import { ROOT, read } from "../support/cases.js";
import { q } from "../support/instances.js";

const FOLDER = "proofs/tight";
const rows = Array.from(read(FOLDER, "README.md").matchAll(/^\| (\d.*) \|$/gm), ([, row]) => row.split(" | "));
const thousandths = (round, x) => (round(1000 * x) / 1000).toFixed(3);

it("the table has a row for each certificate", () => {
  const stored = readdirSync(join(ROOT, FOLDER)).filter((name) => name.endsWith(".certificate.json"));
  expect(rows.map(([k, , m, s]) => `blocks-${k}-${m}-${s}.certificate.json`).sort()).toEqual(stored.sort());
});

it.each(rows)("the row k = %s, ρ = %s, m = %s, s = %s is certified", (k, rho, m, s, items, ...rest) => {
  const [ratio, bound, factor, files] = rest;
  const stem = `blocks-${k}-${m}-${s}`;
  const certificate = JSON.parse(read(FOLDER, `${stem}.certificate.json`));
  const { values, bounds, claims } = check(certificate);
  expect(values).toMatchObject({ k: Number(k), n: Number(items), R1: rho, ...(k === "1" && { RE: rho }) });
  const strategy = values.optimalCost ?? bounds.optimalCost.upper;
  expect(thousandths(Math.floor, q(values.greedyCost).div(q(strategy)).toNumber())).toBe(ratio);
  expect(thousandths(Math.ceil, k * (Math.log(q(rho).toNumber()) + 1))).toBe(bound);
  expect(claims[`greedyCost <= ${factor.replaceAll("`", "")} * optimalCost`]).toBe("fails");
  expect(certificate.instance).toEqual(JSON.parse(read(FOLDER, `${stem}.json`)));
  expect(certificate.instance.name).toBe(`blocks, k = ${k}, rho = ${rho}, m = ${m}, s = ${s}`);
  expect(files).toBe(`[instance](${stem}.json), [certificate](${stem}.certificate.json)`);
});

/** Greedy's cost and the strategy's, by the proof's formulas. */
function costs({ k, rho, m, s, B }) {
  const c = q(k * B).div(q(B).add(q(k).mul(q(rho))));
  const term = (i) => {
    const delta = q(rho).sub(ONE).div(q(s));
    return delta.div(ONE.add(q(i).mul(delta)));
  };
  const S = sum(Array.from({ length: s }, (_, i) => term(i + 1)));
  const perBlock = c.mul(ONE.add(Rational.of(B - 1, B).mul(S)));
  return { greedy: q(m).mul(perBlock), strategy: q(m - k + 1).add(q(k - 1).mul(c)) };
}

it.each([
  { k: 1, rho: "1", m: 1, s: 0, B: 3 },
  { k: 1, rho: "7/3", m: 2, s: 3, B: 4 },
  { k: 2, rho: "1", m: 4, s: 0, B: 3 },
  { k: 2, rho: "2", m: 3, s: 2, B: 4 },
  { k: 2, rho: "101/100", m: 3, s: 1, B: 3 },
  { k: 2, rho: "9/2", m: 2, s: 4, B: 6 },
  { k: 3, rho: "3/2", m: 4, s: 1, B: 3 },
  { k: 3, rho: "5", m: 3, s: 2, B: 1000 },
  { k: 4, rho: "2", m: 4, s: 1, B: 4 },
])("k = $k, ρ = $rho, m = $m, s = $s and B = $B give the proof's R₁ and costs, under both tie rules", async (size) => {
  const { greedy, strategy } = costs(size);
  const claim = `optimalCost <= ${strategy}`;
  for (const ties of ["first", "last"]) {
    const { values, claims } = await verify(blocks(size), { claims: [claim], ties, lp: false });
    expect(values).toMatchObject({ k: size.k, R1: size.rho, greedyCost: `${greedy}` });
    expect(claims[claim]).toBe("holds");
  }
});

it("splitting a state keeps R_E and both costs", async () => {
  const instance = blocks({ k: 1, rho: "5/2", m: 1, s: 3 });
  const { RE, greedyCost, optimalCost } = (await verify(instance, { lp: false })).values;
  instance.items[0].p = Array(3).fill("1/3");
  instance.utility.covers["whole 1"] = Array(3).fill(instance.utility.covers["whole 1"][0]);
  expect(RE).toBe("5/2");
  expect((await verify(instance, { lp: false })).values).toMatchObject({ k: 3, RE, greedyCost, optimalCost });
});

it.each([1, 2, 3])("the family has k = %i states and R₁ = 2 even at n = 1", async (k) => {
  expect((await verify(tight(null, { n: 1, k }), { lp: false })).values).toMatchObject({ k, R1: "2" });
});

it.each([
  [{ rho: 1.5 }, /rho must be/],
  [{ rho: "1/2" }, /rho must be/],
  [{ rho: 1 }, /s must be 0 if rho is 1/],
  [{ s: 0 }, /s must be 0 if rho is 1/],
  [{ m: 1 }, /m must be at least k/],
])("blocks refuses %o", (change, message) => {
  expect(() => blocks({ k: 2, rho: 2, m: 3, s: 2, ...change })).toThrow(message);
});

it("the dice are as released, since a sweep's folder resumes only with a family of the same digest", () => {
  expect(read("examples/dice.mjs")).toBe(read("test/released/sweep-3/family.mjs"));
});
