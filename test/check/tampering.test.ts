import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { certify, check, OutOfReach, parseInstance } from "../../src/index.js";
import { writeInstance } from "../../src/model/instance.js";
import { read, VALID } from "../support/cases.js";
import { anySpec, forAll, q, refusal } from "../support/instances.js";
import { placesIn, stored, withAt } from "./quick/support.js";

const certificateOf = async (file, options) => certify(await parseInstance(read(file)), options);

/** Every way to change one rational in the witnesses or values, and to drop one entry. */
function* tamperings(certificate, amount) {
  const moved = (x) => (typeof x === "number" ? x + 1 : `${q(x ?? 0).add(q(amount))}`);
  const without = (record, key) => Object.fromEntries(Object.entries(record).filter(([other]) => other !== key));
  for (const [key, part] of Object.entries(certificate)) {
    yield [key, without(certificate, key)];
    const changed = (value) => ({ ...certificate, [key]: value });
    if (Array.isArray(part)) {
      for (const [i, entry] of part.entries()) {
        yield [`${key}[${i}] dropped`, changed(part.toSpliced(i, 1))];
        for (const field of ["y", "z", "node"].filter((name) => entry?.[name] !== undefined)) {
          yield [`${key}[${i}].${field}`, changed(part.with(i, { ...entry, [field]: moved(entry[field]) }))];
        }
      }
    } else if (part && (key === "values" || key === "atLeast")) {
      for (const name of Object.keys(part)) {
        yield [`${key}.${name} dropped`, changed(without(part, name))];
        yield [`${key}.${name}`, changed({ ...part, [name]: moved(part[name]) })];
      }
    }
  }
}

function expectAllRejected(certificate, amount) {
  expect(check(certificate).verdict).toBe("verified");
  const survivors = [...tamperings(certificate, amount)].filter(
    ([what, forged]) => what !== "format" && check(forged).verdict !== "refuted",
  );
  expect(survivors.map(([what]) => what)).toEqual([]);
}

describe("changing any one rational or dropping any one entry is rejected", () => {
  const amounts = fc.constantFrom("1e-40", "-1e-40", 1, "-1/2");

  it.each(VALID.filter(({ expected }) => expected.n <= 3))("on $name", async ({ text }) =>
    expectAllRejected(await certify(await parseInstance(text)), "1e-40"),
  );

  it("on random instances, from either path", () =>
    forAll(
      8,
      anySpec.filter(({ items }) => items.length <= 3),
      amounts,
      fc.constantFrom("definition", "structure"),
      async (spec, amount, path) => expectAllRejected(await certify(writeInstance(spec), { path }), amount),
    ));

  it("on a certificate that has only greedy's tree", async () => {
    const items = Array.from({ length: 25 }, (_, j) => ({ name: `x${j}`, cost: 1 + j, p: "1/3" }));
    const values = Object.fromEntries(items.map(({ name }, j) => [name, [1, 2 + j]]));
    const certificate = await certify({ items, utility: { kind: "additive", values, cap: 5 } });
    expect(certificate).toMatchObject({ optimal: null, lpI: null, atLeast: { R1: "5" } });
    expectAllRejected(certificate, "1/7");
  });
});

it("a key that is repeated, to show a reader another value, is refused", async () => {
  const text = JSON.stringify(stored("true/coin")).replace('"RE":', '"RE":"1","RE":');
  expect((await refusal(() => check(text))).message).toMatch(/"RE" is repeated/);
});

it.each(["true/coin", "certificate-3/solved", "certificate-3/cover", "certificate-3/order", "proved-1/lemmas"])(
  "any JSON in any place of %s gives the true values, a rejection or a limit",
  (name) => {
    const certificate = stored(name);
    const { values, proved } = check(certificate);
    const places = placesIn(certificate).filter(([key]) => !["format", "instance", "claims"].includes(key));
    const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(null, [], {}, "1", 0, { toString: 0 }));
    return forAll(100, fc.constantFrom(...places), junk, (place, value) => {
      try {
        const result = check(JSON.stringify(withAt(certificate, place, value)));
        if (result.verdict === "verified") expect([result.values, result.proved]).toEqual([values, proved]);
        else expect(result.rejection.entry).toMatch(/^[a-zA-Z]/);
      } catch (error) {
        if (!(error instanceof OutOfReach)) throw error;
      }
    });
  },
);

it("any JSON in any place of the instance or the claims gives a verdict", () => {
  const certificate = stored("true/coin");
  const places = placesIn(certificate).filter(([key]) => key === "instance" || key === "claims");
  return forAll(200, fc.constantFrom(...places), fc.jsonValue({ maxDepth: 2 }), (place, junk) => {
    const { verdict, values } = check(JSON.stringify(withAt(certificate, place, junk)));
    expect(verdict === "refuted" || values.greedyCost === "30").toBe(true);
  });
});

describe("a true certificate is accepted", () => {
  const certain = (...costs) => costs.map((cost, j) => ({ name: `x${j}`, cost, p: [1] }));

  it("when a load is within 10⁻¹⁴⁰⁰ of Lemma 3's bound", async () => {
    const utility = { kind: "additive", values: { x0: ["1e-700"], x1: [1] }, cap: 1 };
    expect(check(await certify({ items: certain("1e-700", 1), utility })).claims.lemma3).toBe("holds");
  });

  it("with numbers at the limit on digits", async () => {
    const items = [{ name: "a", cost: "1e999", p: "1e-999" }];
    expect(check(await certify({ items, utility: ([a]) => Number(a !== null) })).verdict).toBe("verified");
  });
});

it("a certificate that states constants that would not fit in memory is undecided", async () => {
  const items = Array.from({ length: 14 }, (_, j) => ({ name: `x${j}`, cost: 1, p: 0.5 }));
  const values = Object.fromEntries(items.map(({ name }) => [name, ["1e900", "1e900"]]));
  const certificate = await certify({ items, utility: { kind: "additive", values, cap: "1e900" } }, { lp: false });
  expect(() => check({ ...certificate, atLeast: null })).toThrow(OutOfReach);
});

it("a certificate is the same every time, and its digest does not depend on the file's format", async () => {
  const [first, second] = [await certificateOf("examples/sensors.yaml"), await certificateOf("examples/sensors.yaml")];
  expect(JSON.stringify(second)).toBe(JSON.stringify(first));
  const fromCsv = await certify(await parseInstance(read("examples/sensors.csv"), { goal: "attainable" }));
  expect(check(fromCsv).digest).toBe(check(first).digest);
  expect(check(await certificateOf("examples/coin.json")).digest).not.toBe(check(first).digest);
});
