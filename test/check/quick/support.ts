// The tests in this folder run the checker alone, on stored or written-out certificates.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { checkCertificate } from "../../../src/check/check.js";
import { Checker } from "../../../src/check/establish.js";
import { ADDED_IN_2, ADDED_IN_3, ENUMERABLE } from "../../../src/check/format.js";
import { UNLIMITED } from "../../../src/exact/budget.js";
import { buildInstance } from "../../../src/model/instance.js";
import { readSpec } from "../../../src/model/read.js";
import { ROOT, read } from "../../support/cases.js";

const folderOf = (name) => (name.startsWith("true") ? "test/check/quick" : "test/released");

/** A true certificate: a released sample such as `certificate-2/rule`, or one in `true/`. */
export const stored = (name) => JSON.parse(read(folderOf(name), `${name}.json`));

export const storedIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(join(ROOT, folderOf(folder), folder)).map((file) => `${folder}/${file.replace(".json", "")}`),
  );

/** Items named by the keys of `covers`. Each costs 1 and has equally likely states, unless `costs` says otherwise. */
export const coverage = (covers, more = {}, costs = {}) => ({
  items: Object.entries(covers).map(([name, lists]) => ({
    name,
    cost: costs[name] ?? 1,
    p: lists.map(() => `1/${lists.length}`),
  })),
  utility: { kind: "coverage", covers, ...more },
});

/** Prices that prove nothing. They stand in for greedy's run. */
export const NO_PRICES = { elements: [], total: "0", bound: "0" };

/** A certificate with these witnesses and no values. It is for forgeries that must be caught before the values are read. */
export const withWitnesses = (instance, witnesses) => ({
  format: "dualfit-certificate/3",
  ...{ instance, ties: "first", values: null, atLeast: { R1: "1", RE: "1" }, claims: [] },
  ...{ greedy: null, Y: null, optimal: null, lpI: null, lpII: null, ...ADDED_IN_2, ...ADDED_IN_3 },
  ...witnesses,
});

/** What the witnesses show, with each number as text. */
export function shownBy(certificate) {
  const checker = new Checker(certificate, buildInstance(readSpec(certificate.instance)), UNLIMITED);
  return JSON.parse(JSON.stringify(checker.witnessed(ENUMERABLE)));
}

export function forged(certificate, forge) {
  const copy = structuredClone(certificate);
  forge(copy);
  return copy;
}

export function expectRejected(certificate, entry, reason) {
  expect(checkCertificate(certificate)).toEqual({
    verdict: "refuted",
    rejection: { entry, reason: expect.stringMatching(reason) },
  });
}

/** The test of one row of a table: what the forger does, how, and the entry and the reason of the rejection. */
export const caughtIn = (certificate) => (_, forge, entry, reason) =>
  expectRejected(forged(certificate, forge), entry, reason);

/** Every place in some JSON, as a list of keys. */
export const placesIn = (value) =>
  value && typeof value === "object"
    ? Object.keys(value).flatMap((key) => [[key], ...placesIn(value[key]).map((place) => [key, ...place])])
    : [];

export const withAt = (certificate, place, value) =>
  forged(certificate, (copy) => (place.slice(0, -1).reduce((part, key) => part[key], copy)[place.at(-1)] = value));
