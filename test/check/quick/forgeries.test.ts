import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { ROOT, read } from "../../support/cases.js";
import { expectRejected } from "./support.js";

/** False certificates, each of which a checker with one plausible mistake would accept. */
const FORGERIES = {
  // It takes nonAdaptiveCost to be the same at all costs.
  "costs-ignored": ["lines[0].sentence", /at unit costs/],
  // Its masks of elements wrap round at 32.
  "many-elements": ["ratios.R1.upper", /an item has the ratio 33/],
  // It rounds up by the largest denominator of the costs, and not by their least common multiple.
  "rounded-too-far": ["values.optimalCost", /says 2\/3, but its witnesses give none/],
  // It takes a probability of 1/20 for 1/2.
  "unequal-states-renamed": ["renamings[1]", /renaming the states can change the answer/],
};

it.each(Object.entries(FORGERIES))("the forgery %s is rejected", (name, [entry, reason]) =>
  expectRejected(JSON.parse(read("test/cases/forgeries", `${name}.json`)), entry, reason),
);

it("every stored forgery is tried", () =>
  expect(readdirSync(join(ROOT, "test/cases/forgeries"))).toEqual(
    Object.keys(FORGERIES).map((name) => `${name}.json`),
  ));
