// What the reader makes of an instance, and what it refuses.
import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { BIGINTS } from "../../src/exact/integers.js";
import { loadCertificate } from "../../src/io/certificate.js";
import { digest } from "../../src/model/digest.js";
import { InputError } from "../../src/model/errors.js";
import { buildInstance, writeInstance } from "../../src/model/instance.js";
import { readSpec } from "../../src/model/read.js";
import { forged, placesIn, withAt } from "../check/quick/support.js";
import { fraction, ONE, written, ZERO } from "../definitions/fraction.js";
import { upTo } from "../definitions/instance.js";
import { forSeeds, SHAPES, smallInstance } from "../definitions/random.js";

const built = (data) => buildInstance(readSpec(data));

describe("the reader", () => {
  const SLIGHT = fraction(1, 10n ** 400n);
  const isNumber = (place) =>
    place[0] === "items"
      ? place[2] === "cost" || place.length === 4
      : ["weights", "values", "cap", "threshold"].includes(place[1]);
  const valueAt = (data, place) => place.reduce((part, key) => part[key], data);
  const numbersIn = (data) =>
    placesIn(data).filter((place) => isNumber(place) && typeof valueAt(data, place) === "string");

  it.each(["capped", "additive", "threshold", "table"])(
    "of the shape %s refuses any one number that is slightly out of range",
    (shape) =>
      forSeeds(2, (random) => {
        const data = smallInstance(random, shape, [2, 3]);
        for (const place of numbersIn(data)) {
          const value = fraction(valueAt(data, place));
          const mustFit = place[2] === "p" || (shape === "threshold" && place[0] === "utility");
          for (const bad of mustFit ? [value.plus(SLIGHT), value.minus(SLIGHT)] : [ZERO.minus(SLIGHT)]) {
            expect(() => readSpec(withAt(data, place, `${bad}`)), `${place}`).toThrow(InputError);
          }
        }
      }),
  );

  it("refuses probabilities outside 0 to 1 even if they sum to 1, and reads one number as that of state 1", () => {
    const pOf = (p) =>
      written(readSpec({ items: [{ name: "a", cost: 1, p }], utility: { kind: "cdnf", formula: "a" } }).items[0].p);
    for (const p of [
      [ONE.plus(SLIGHT), ZERO.minus(SLIGHT)],
      ONE.plus(SLIGHT),
      ZERO.minus(SLIGHT),
      ["1/3", "1/3", "1/3"],
    ]) {
      expect(() => pOf(written(p))).toThrow(InputError);
    }
    expect([pOf("1/20"), pOf(1), pOf(0)]).toEqual([
      ["19/20", "1/20"],
      ["0", "1"],
      ["1", "0"],
    ]);
  });

  it("goes by names, in whatever order they are given and however alike they are", () => {
    const names = [
      "10",
      "9",
      "a",
      "A",
      "a ",
      "1",
      "01",
      "1.0",
      "__proto__",
      "constructor",
      `${"x".repeat(99)}1`,
      `${"x".repeat(99)}2`,
    ];
    const items = names.map((name) => ({ name, cost: 1, p: [1] }));
    const entries = (entry) => Object.fromEntries(names.map((name, j) => [name, entry(name, j)]).reverse());
    const gains = (utility) => {
      const at = built({ items, utility }).utility.cursor(BIGINTS);
      return names.map((_, j) => `${at.gain(j, 0)}`);
    };
    const truth = names.map((_, j) => `${j + 1}`);
    expect(gains({ kind: "additive", values: entries((_, j) => [j + 1]), cap: 99 })).toEqual(truth);
    expect(
      gains({ kind: "coverage", covers: entries((name) => [[name, name]]), weights: entries((_, j) => j + 1) }),
    ).toEqual(truth);
    expect(gains({ kind: "coverage", covers: entries(() => [[...names, 10, 9]]) })).toEqual(
      names.map(() => `${names.length}`),
    );
  });

  it.each(["coverage", "additive", "threshold", "table"])(
    "of the shape %s refuses an entry that is missing, repeated or for nothing",
    (shape) =>
      forSeeds(1, (random) => {
        const data = smallInstance(random, shape, [2, 2, 1]);
        const key = { coverage: "covers", threshold: "weights" }[shape] ?? "values";
        const last = Object.keys(data.utility[key]).at(-1);
        const changes = [
          (copy) => delete copy.utility[key][last],
          (copy) => (copy.utility[key].other = copy.utility[key][last]),
          (copy) => copy.items.push(copy.items[0]),
          (copy) => (copy.utility.other = 1),
          ...(Array.isArray(data.utility[key][last])
            ? [(copy) => copy.utility[key][last].push(copy.utility[key][last][0]), (copy) => copy.utility[key].x0.pop()]
            : []),
        ];
        for (const change of changes) expect(() => readSpec(forged(data, change)), `${change}`).toThrow(InputError);
      }),
  );

  it("ignores a table's entries for an impossible state, which cannot make up for one that is missing", () => {
    const reading = (values) => () =>
      written(
        readSpec({ items: [{ name: "a", cost: 1, p: ["1/2", 0, "1/2"] }], utility: { kind: "table", values } }).utility
          .values,
      );
    expect(reading({ 2: 7, 1: 6, 0: 5, "*": 4 })()).toEqual(["4", "5", "7"]);
    expect(reading({ 1: 6, 0: 5, "*": 4 })).toThrow(/no entry for "2"/);
  });

  it("does so with several items too, and refuses a table with more than ten states", () => {
    const reading = (ps, values) => () =>
      readSpec({ items: ps.map((p, name) => ({ name, cost: 1, p })), utility: { kind: "table", values } });
    expect(reading([[1, 0], [1]], { "**": 0, "*0": 1, "0*": 1, 10: 1 })).toThrow(/no entry for "00"/);
    const die = (k) =>
      reading([upTo(k).map(() => `1/${k}`)], Object.fromEntries(["*", ...upTo(k)].map((key) => [key, 1])));
    expect(die(10)().utility.values).toHaveLength(11);
    expect(die(11)).toThrow(/more than 10 states/);
  });

  it("refuses a literal that names no item, or could name two", () => {
    const reading = (names, literal) => () =>
      readSpec({
        items: names.map((name) => ({ name, cost: 1, p: "1/2" })),
        utility: { kind: "cdnf", dnf: [[literal]] },
      }).utility.dnf;
    for (const literal of ["c", "!c", "a!", "!!a", "A", " a"])
      expect(reading(["a", "b"], literal)).toThrow(/no item is named/);
    expect(reading(["a", "!a"], "!a")).toThrow(/both an item and the negation/);
    expect([reading(["ab", "a!b"], "a!b")(), reading(["a", "!b"], "!b")()]).toEqual([
      [[{ item: 1, state: 1 }]],
      [[{ item: 1, state: 1 }]],
    ]);
  });

  it("gives one digest in whatever order the weights are listed", () => {
    const digestOf = (weights) =>
      digest(
        readSpec({
          items: [{ name: "a", cost: 1, p: [1] }],
          utility: { kind: "coverage", covers: { a: [["e", "f"]] }, weights },
        }),
      );
    expect(
      [digestOf({ f: 3, e: 2 }), digestOf({ f: 2, e: 3 })].map((other) => other === digestOf({ e: 2, f: 3 })),
    ).toEqual([true, false]);
  });

  it("of a certificate keeps every digit, and refuses a key that is repeated", () => {
    expect(loadCertificate('{"a": [9007199254740993, 0.10000000000000001, 1e400, null]}')).toEqual({
      a: ["9007199254740993", "0.10000000000000001", "1e400", null],
    });
    for (const text of [
      '{"a": 1, "a": 1}',
      '{"b": [{"a": null, "c": 1, "a": 2}]}',
      '{"a": 1} {"a": 2}',
      '{"a": 1 /* 2 */}',
    ]) {
      expect(() => loadCertificate(text)).toThrow(InputError);
    }
  });
});

it.each(SHAPES.filter((shape) => shape !== "wide"))(
  "the digest of the shape %s is SHA-256 of data that gives back the very same instance",
  (shape) =>
    forSeeds(6, (random) => {
      const spec = readSpec(smallInstance(random, shape));
      const text = JSON.stringify(writeInstance(spec));
      expect(digest({ ...spec, name: "a title" })).toBe(`sha256:${createHash("sha256").update(text).digest("hex")}`);
      expect(readSpec(JSON.parse(text))).toEqual(spec);
    }),
);
