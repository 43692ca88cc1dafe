import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { UNLIMITED } from "../../src/exact/budget.js";
import { sum, ZERO } from "../../src/exact/rational.js";
import { loadSpec } from "../../src/io/load.js";
import { buildInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { exportLp } from "../../src/output/lp/export.js";
import { onPath } from "../support/browser.mjs";
import { example, ROOT, read, VALID } from "../support/cases.js";
import { dualfit, scratch, start } from "../support/cli.js";
import { loadCase, q, refusal } from "../support/instances.js";

const single = (name, cost) =>
  buildInstance(readSpec({ items: [{ name, cost, p: [1] }], utility: ([x]) => Number(x !== null) }));

const exported = async (instance, lp, format, integer = false) =>
  `${[...(await exportLp(instance, { lp, format, integer }, UNLIMITED))].join("\n")}\n`;

function saved(text, format) {
  const file = join(scratch(), `model.${format}`);
  writeFileSync(file, text);
  return file;
}

async function glpsol(text, format, ...flags) {
  const file = saved(text, format);
  const { stdout } = await start("glpsol", [
    ...flags,
    format === "lp" ? "--lp" : "--freemps",
    file,
    "-w",
    `${file}.out`,
  ]).done;
  const found = /^s (?:bas \d+ \d+ f f|mip \d+ \d+ o) (\S+)$/m.exec(readFileSync(`${file}.out`, "utf8"));
  expect(found, stdout).not.toBeNull();
  return Number(found[1]);
}

async function clp(text, format) {
  const { stdout } = await start("clp", [saved(text, format), "-solve"]).done;
  expect(stdout).not.toMatch(/bad image|error|###/i);
  const found = /^Optimal objective (\S+)/m.exec(stdout);
  expect(found, stdout).not.toBeNull();
  return Number(found[1]);
}

const expectNear = (found, exact, error) =>
  expect(Math.abs(found - exact)).toBeLessThanOrEqual(error * Math.abs(exact));

const signOf = (lp, format) => (lp === "II" && format === "mps" ? -1 : 1);

/** Checks the part of VIPR that we write, from the text alone, and gives the optimum that it proves. */
function provedByVipr(text) {
  const words = text.replace(/^%.*$/gm, "").trim().split(/\s+/).reverse();
  const next = () => words.pop();
  const after = (...keywords) => {
    expect(keywords.map(next)).toEqual(keywords);
    return next();
  };
  const many = (count, one) => Array.from({ length: Number(count) }, one);
  const vector = (count = next()) => new Map(many(count, () => [Number(next()), q(next())]));
  const at = (row, point) => sum(Array.from(row, ([i, x]) => x.mul(point.get(i) ?? ZERO)));
  const names = many(after("VER", "1.0", "VAR"), next);
  const direction = after("INT", "0", "OBJ") === "min" ? 1 : -1;
  const objective = vector();
  expect(objective.size, "viprchk needs a term in the objective").toBeGreaterThan(0);
  const count = after("CON");
  next();
  const rows = many(count, () => ({ name: next(), sign: next() === "G" ? 1 : -1, rhs: q(next()), terms: vector() }));
  const value = after("RTP", "range");
  const point = vector(after(value, "SOL", "1", "opt"));
  const multipliers = [...vector(after("DER", "1", "bound", direction > 0 ? "G" : "L", value, "OBJ", "{", "lin"))];
  expect(rows.filter(({ sign, rhs, terms }) => sign * at(terms, point).compare(rhs) < 0)).toEqual([]);
  expect(multipliers.filter(([i, x]) => x.sign * rows[i].sign * direction < 0)).toEqual([]);
  const combined = (part) => sum(multipliers.map(([i, x]) => x.mul(part(rows[i]) ?? ZERO)));
  expect(names.map((_, j) => combined((row) => row.terms.get(j)))).toEqual(
    names.map((_, j) => objective.get(j) ?? ZERO),
  );
  expect([`${at(objective, point)}`, `${combined((row) => row.rhs)}`]).toEqual([value, value]);
  return value;
}

describe.each(["I", "II"])("LP%s", (lp) => {
  describe.runIf(onPath("glpsol")).each(["lp", "mps"])("in %s format", (format) => {
    it.each(VALID)("gives glpsol's exact simplex the optimum of $name", async ({ name, expected }) => {
      // --xcheck ends with the exact simplex, as --exact does, but starts it from a floating-point basis.
      const found = await glpsol(await exported(await loadCase(name), lp, format), format, "--xcheck");
      expectNear(found, signOf(lp, format) * q(expected.lpI).toNumber(), 1e-9);
    });

    it.each(["3e-20", "3e-40"])("loses no coefficient as tiny as %s", async (cost) => {
      const found = await glpsol(await exported(single("a", cost), lp, format), format, "--exact");
      expectNear(Math.abs(found), Number(cost), 1e-8);
    });
  });

  describe.runIf(onPath("clp")).each(["lp", "mps"])("in %s format gives Clp the optimum", (format) => {
    it.each(VALID)("of $name", async ({ name, expected }) => {
      const found = await clp(await exported(await loadCase(name), lp, format), format);
      // Over 40 orders of magnitude, a floating-point solver's answer is beyond the file's control.
      if (name !== "wide-range") expectNear(found, signOf(lp, format) * q(expected.lpI).toNumber(), 1e-6);
    });

    const thirds = read("test/cases/files/thirds.json");
    it.each([
      ["with thirds", thirds],
      ["with small thirds", thirds.replaceAll('"cost":"2"', '"cost":"2/9000"')],
      ["with a cost of 30 digits", thirds.replace('"cost":"1"', '"cost":"1.23456789012345678901234567891"')],
      ["with a weight of 30 digits", thirds.replace('"x":"1"', '"x":"1.23456789012345678901234567891"')],
      ["with a free item", thirds.replace('"cost":"1"', '"cost":"0"')],
      ...readdirSync(join(ROOT, "lp"))
        .filter((file) => file.endsWith("-I.lp"))
        .map((file) => readdirSync(join(ROOT, "examples")).findLast((name) => name.startsWith(`${file.slice(0, -5)}.`)))
        .map((name) => [`of the example ${name}`, read("examples", name)]),
    ])("%s", async (_, text) => {
      const instance = buildInstance(await loadSpec(text));
      const optimum = q(provedByVipr(await exported(instance, lp, "vipr"))).toNumber();
      expectNear(await clp(await exported(instance, lp, format), format), signOf(lp, format) * optimum, 1e-6);
    });
  });

  it.each(VALID)("in VIPR format proves the optimum of $name", async ({ name, expected }) => {
    expect(provedByVipr(await exported(await loadCase(name), lp, "vipr"))).toBe(expected.lpI);
  });
});

it("a VIPR export of the coin's LPII holds the same one of its optimal points as in earlier versions", async () => {
  expect(await exported(await loadCase("coin"), "II", "vipr")).toMatch(
    /^opt 10 3 40 4 20 27 40 28 20 34 2 37 20 42 22 45 20 50 22 58 2$/m,
  );
});

describe.each(["lp", "mps"])("LPI in 0/1 variables, in %s format,", (format) => {
  const more = JSON.parse(read("test/cases/small.more.json"));
  const cases = VALID.filter(({ name }) => more[name]?.ipI);

  it.runIf(onPath("glpsol")).each(cases)("gives glpsol ipI of $name", async ({ name }) => {
    const found = await glpsol(await exported(await loadCase(name), "I", format, true), format);
    expectNear(found, q(more[name].ipI).toNumber(), 1e-7);
  });

  it.runIf(onPath("glpsol"))("loses no tiny coefficient", async () => {
    expectNear(await glpsol(await exported(single("a", "3e-14"), "I", format, true), format), 3e-14, 1e-8);
  });

  it.runIf(onPath("clp"))("is read by Clp, which solves its relaxation", async () => {
    const { expected } = VALID.find(({ name }) => name === "strict-chain");
    const found = await clp(await exported(await loadCase("strict-chain"), "I", format, true), format);
    expect(found).toBeGreaterThanOrEqual(q(expected.lpI).toNumber() - 1e-6);
    expect(found).toBeLessThan(q(more["strict-chain"].ipI).toNumber());
  });
});

describe("the command", () => {
  const run = (...flags) => dualfit("export", example("coin.json"), ...flags);

  it.each([
    ["out.lp", [], /^Minimize$/m, ""],
    ["OUT.MPS", [], /^ENDATA$/m, ""],
    ["out.vipr", [], /^VER 1.0$/m, ""],
    ["out.lp", ["--integer"], /^Binary$/m, ""],
    ["out.lp", ["--format", "mps"], /^ENDATA$/m, expect.stringMatching(/ends in .lp, but is written in mps/)],
  ])("writes %s with %j", async (name, flags, content, stderr) => {
    const file = join(scratch(), name);
    expect(await run("--lp", "I", "-o", file, ...flags)).toMatchObject({ status: 0, stderr });
    expect(readFileSync(file, "utf8")).toMatch(content);
  });

  it.each([
    [["--lp", "I"], /--format: give lp, mps or vipr/],
    [["--lp", "II", "--integer", "--format", "lp"], /--integer: only LPI/],
    [["--lp", "I", "--integer", "--format", "vipr"], /--integer: a VIPR export/],
  ])("refuses %j", async (flags, message) => {
    expect(await run(...flags)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("the file says", () => {
  it("whether anything is rounded", async () => {
    expect(await exported(single("a", "1/4"), "I", "lp")).toMatch(/No number in this file is rounded/);
    expect(await exported(single("a", "1/3"), "I", "lp")).toMatch(/rounded to 40 significant digits/);
  });

  it("how MPS maximizes", async () => {
    expect(await exported(single("a", 1), "II", "mps")).toMatch(/the objective is negated/);
  });

  it("an item's name only inside a comment", async () => {
    const lines = (await exported(single("é\nEnd", 1), "I", "lp")).split("\n");
    expect(lines.filter((line) => line.includes("End"))).toEqual(['\\   1. "\\u00e9\\nEnd"', "End"]);
  });
});

it("a broken hypothesis is not exported", async () => {
  const instance = await loadCase("not-monotone");
  expect((await refusal(() => exported(instance, "I", "lp"))).message).toMatch(/broken hypothesis "monotone"/);
});
