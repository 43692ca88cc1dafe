// The tests in this folder hold the checker to the plain definitions in test/definitions/.
import { expect } from "vitest";
import { Rejection } from "../../../src/check/entries.js";
import { Checker } from "../../../src/check/establish.js";
import { ENUMERABLE } from "../../../src/check/format.js";
import { UNLIMITED } from "../../../src/exact/budget.js";
import { buildInstance } from "../../../src/model/instance.js";
import { readSpec } from "../../../src/model/read.js";
import { written } from "../../definitions/fraction.js";
import { defined } from "../../definitions/instance.js";
import { amongIdleItems, smallInstance } from "../../definitions/random.js";
import { ratiosMet, runOfNamed, writeRun } from "../../definitions/rules.js";
import { withWitnesses } from "../quick/support.js";

const forbidden = () => {
  throw new Error("the checker used one of verify's shortcuts");
};

/** dualfit's instance, without the shortcuts that the checker must not use. */
export function built(data) {
  const instance = buildInstance(readSpec(data));
  const { value, scale, largest, byConstruction, cursor } = instance.utility;
  const bare = (integers) => ({ ...cursor(integers), touched: forbidden, summary: forbidden, split: forbidden });
  const utility = { value, scale, largest, byConstruction, cursor: bare };
  for (const key of ["elements", "hasOneGoalByFormula"]) Object.defineProperty(utility, key, { get: forbidden });
  return { ...instance, utility };
}

/** What `job` returns, or else the `entry` that it rejects and the `reason`. */
export function outcomeOf(job) {
  try {
    return job();
  } catch (error) {
    if (error instanceof Rejection) return { entry: error.entry, reason: error.message };
    throw error;
  }
}

/** A function from witnesses to what they show on this instance, with each number as text, or else to the rejection. */
export function checkerOf(data) {
  const instance = built(data);
  return (witnesses) => {
    const certificate = withWitnesses(data, written(witnesses));
    return outcomeOf(() => written(new Checker(certificate, instance, UNLIMITED).witnessed(ENUMERABLE)));
  };
}

export const expectRejection = (outcome, entry, reason = /./) =>
  expect(outcome).toEqual({ entry: expect.stringMatching(entry), reason: expect.stringMatching(reason) });

/**
 * A small instance `I` by the definitions, and the `data` for the checker. With every third seed, the data has many idle
 * items more. `idle` names all the items that never gain, if the checker has to be told.
 */
export function smallCase(random, seed, shape, stateCounts) {
  const small = smallInstance(random, shape, stateCounts);
  const [I, data] = [defined(small), seed % 3 === 2 ? amongIdleItems(random, small) : small];
  const gaining = I.all.filter((j) => I.gains(I.start, j)).map((j) => I.items[j].name);
  const names = data.items.map(({ name }) => name);
  const idle = seed % 3 === 0 ? [] : names.filter((name) => !gaining.includes(name));
  return { I, small, data, idle, ties: random.pick(["first", "last"]), check: checkerOf(data) };
}

/** The witnesses that every certificate with a tree has. */
export function greedyWitnesses(I, ties, run = runOfNamed(I, "greedy", ties)) {
  const { tree, y } = writeRun(I, run);
  return { ties, greedy: tree, Y: y, atLeast: ratiosMet(I, run) };
}
