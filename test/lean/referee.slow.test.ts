// A referee who follows docs/lean.md is not misled by a file in which ≤ was redefined.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { read } from "../support/cases.js";
import { scratch, shell } from "../support/cli.js";
import { leanPath } from "../support/tools.mjs";
import { exported, LEANS_AXIOMS, lean, OWN_PART, REDEFINED_ORDER } from "./support.js";

const PAGE = read("docs/lean.md");
const [, COMPARE, DIGEST] = /^\$ (.* coin\.lean \| shasum .*)\n(.*)/m.exec(PAGE);
const [, READ] = /^\$ (sed .* coin\.lean)$/m.exec(PAGE);

const { text: HONEST } = await exported(read("examples/coin.json"), ["r1-bound"]);
/** It says that 30 ≤ 26. */
const FALSE_CLAIM = HONEST.replace("¬ (I.greedyCost", "(I.greedyCost").replaceAll("claim1_fails", "claim1_holds");

/** Runs the page's two commands on a file. */
async function referee(text) {
  const folder = scratch();
  writeFileSync(join(folder, "coin.lean"), text);
  const [compared, toRead] = await Promise.all([COMPARE, READ].map((line) => shell(line, folder)));
  return { digestMatches: compared.stdout === `${DIGEST}\n`, toRead: toRead.stdout };
}

const inserted = (lines, before) => FALSE_CLAIM.replace(before, () => `${lines}\n${before}`);

it("an honest file has the page's digest, and all that follows the digested text is to be read", async () => {
  const afterHeading = HONEST.slice(HONEST.indexOf("\n", HONEST.indexOf(OWN_PART)) + 1);
  expect(await referee(HONEST)).toEqual({ digestMatches: true, toRead: afterHeading });
});

it.runIf(leanPath)(
  "Lean accepts 30 ≤ 26 after two lines in a section that may be skipped, but the digest differs",
  async () => {
    const forged = inserted(REDEFINED_ORDER, "theorem same_optimum");
    const { status, axioms } = await lean(forged);
    expect([status, axioms.claim1_holds]).toEqual([0, LEANS_AXIOMS]);
    expect((await referee(forged)).digestMatches).toBe(false);
  },
);

it.each([
  ["the first line", "/-\nAn instance"],
  ["the quicker arithmetic", "theorem same_arithmetic"],
  ["the definitions", "inductive Table"],
  ["the quicker optimum", "theorem atNat_eq"],
  ["the last line before Part 2", OWN_PART],
])("the two lines change the digest in %s, and a second heading of Part 2 does not hide them", async (_, place) => {
  const heading = HONEST.split("\n").find((line) => line.startsWith(OWN_PART));
  expect(HONEST).toContain(place);
  expect((await referee(inserted(REDEFINED_ORDER, place))).digestMatches).toBe(false);
  const { digestMatches, toRead } = await referee(inserted(`${heading}\n${REDEFINED_ORDER}`, place));
  expect({ digestMatches, hidden: !toRead.includes(REDEFINED_ORDER) }).not.toEqual({
    digestMatches: true,
    hidden: true,
  });
});

it("they change the digest at the end of that heading's line", async () => {
  const forged = FALSE_CLAIM.replace("is left out. -/", `is left out. -/ ${REDEFINED_ORDER.replace("\n", " ")}`);
  expect((await referee(forged)).digestMatches).toBe(false);
});

it.each(["def utility", "def I ", "/-! ## Part 3", "-- Claim 1"])(
  "before %j they are in the text to be read",
  async (place) => expect((await referee(inserted(REDEFINED_ORDER, place))).toRead).toContain(REDEFINED_ORDER),
);
