// The table and the formulas of proofs/k-is-needed/README.md.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { check, verify } from "../../dist/index.js";
import { Rational, sum } from "../../src/exact/rational.js";
import { ROOT, read } from "../support/cases.js";
import { q } from "../support/instances.js";

const FOLDER = "proofs/k-is-needed";
const rows = Array.from(read(FOLDER, "README.md").matchAll(/^\| (\d.*) \|$/gm), ([, row]) => row.split(" | "));

it("the table has a row for each certificate", () => {
  const stored = readdirSync(join(ROOT, FOLDER)).filter((name) => name.endsWith(".certificate.json"));
  expect(rows.map(([k, m]) => `dice-${m}-${k}.certificate.json`).sort()).toEqual(stored.sort());
});

it.each(rows)("the row for k = %s and m = %s is certified", (k, m, items, greedy, strategy, ratio, factor, files) => {
  const stem = `dice-${m}-${k}`;
  const certificate = JSON.parse(read(FOLDER, `${stem}.certificate.json`));
  const { values, bounds, claims } = check(certificate);
  expect(values).toMatchObject({ k: Number(k), n: Number(items), R1: "1", greedyCost: greedy });
  expect(values.optimalCost ?? bounds.optimalCost.upper).toBe(strategy);
  expect((Math.floor(1000 * q(greedy).div(q(strategy)).toNumber()) / 1000).toFixed(3)).toBe(ratio);
  expect(claims[`if R1 == 1 then greedyCost <= ${factor} * optimalCost`]).toBe("fails");
  expect(certificate.instance).toEqual(JSON.parse(read(FOLDER, `${stem}.json`)));
  expect(files).toBe(`[instance](${stem}.json), [certificate](${stem}.certificate.json)`);
});

const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

const choices = (list, k) =>
  k === 0 ? [[]] : list.flatMap((first, i) => choices(list.slice(i + 1), k - 1).map((rest) => [first, ...rest]));

/** m blocks of R elements, with dice of k faces. The i-th element of a block has a sure item that costs c/i. */
function blocks({ k, R, m, B }, c) {
  const elementsOf = (block) => upTo(R).map((i) => `e${block}-${i}`);
  const sure = upTo(m).flatMap((block) =>
    elementsOf(block).map((element, i) => ({ cost: `${c.div(q(i + 1))}`, covers: [[element]] })),
  );
  const dice = choices(upTo(m), k).map((faces) => ({ cost: 1, covers: faces.map(elementsOf) }));
  const all = [...sure, ...dice];
  const weights = upTo(m).flatMap((block) => elementsOf(block).map((e) => [e, `${BigInt(B) ** BigInt(m - block)}`]));
  return {
    items: all.map(({ cost, covers }, j) => ({ name: `x${j}`, cost, p: covers.map(() => `1/${covers.length}`) })),
    utility: {
      kind: "coverage",
      covers: Object.fromEntries(all.map(({ covers }, j) => [`x${j}`, covers])),
      weights: Object.fromEntries(weights),
    },
  };
}

it.each([
  { k: 1, R: 3, m: 2, B: 1000 },
  { k: 2, R: 1, m: 4, B: 2 },
  { k: 2, R: 2, m: 3, B: 3 },
  { k: 2, R: 2, m: 6, B: 1000 },
  { k: 2, R: 3, m: 3, B: 1000 },
  { k: 2, R: 4, m: 2, B: 5 },
  { k: 3, R: 2, m: 4, B: 1000 },
  { k: 3, R: 3, m: 3, B: 4 },
])("$m blocks of $R with k = $k and B = $B have the proof's R₁ and costs, under both tie rules", async (size) => {
  const { k, R, m, B } = size;
  const c = Rational.of(k * B, B + k * R);
  const perBlock = c.mul(sum(upTo(R).map((i) => Rational.of(1, i))));
  const claim = `optimalCost <= ${m - k + 1} + ${k - 1} * ${perBlock}`;
  for (const ties of ["first", "last"]) {
    const { values, claims } = await verify(blocks(size, c), { claims: [claim], ties, lp: false });
    expect(values).toMatchObject({ k, R1: `${R}`, greedyCost: `${perBlock.mul(q(m))}` });
    expect(claims[claim]).toBe("holds");
  }
});
