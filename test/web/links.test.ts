// Links, and the work that a visit keeps, without a browser.
import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { withInstanceText } from "../../src/web/instance.js";
import { readLink, writeLink } from "../../src/web/link.js";
import { EXAMPLE_LPS, withLpText } from "../../src/web/plane/edits.js";
import { EXAMPLE_INSTANCES } from "../../src/web/presets.js";
import { visitFor } from "../../src/web/visit.js";
import { edited, redo, undo, viewOf } from "../../src/web/workbook.js";
import { read } from "../support/cases.js";

// The build supplies these two.
vi.hoisted(() => Object.assign(globalThis, { WORKER_SOURCE: "" }));
vi.mock("../../examples/sensors.yaml", async () => ({
  default: (await import("node:fs")).readFileSync("examples/sensors.yaml", "utf8"),
}));

const opened = (fragment) => visitFor(null, fragment, { view: {} });

const linkOf = ({ book, at }) => writeLink({ ...viewOf(book), at }).fragment;

async function handIn(fragment, change) {
  const visit = await opened(fragment);
  return linkOf({ ...visit, book: edited(visit.book, change, visit.at) });
}

const OWN = { ...(await withInstanceText("item,cost,covers\nA,1,a|b\nB,2,b|c")), prices: "1_2.", dual: "3_≥ 0_" };

const HAND_INS = [
  await handIn("#variant=123", {
    freshGuesses: "2_1_1",
    freshLeast: "15/11",
    freshDual: "4_≥ 0__",
    freshMultipliers: "_-1_",
  }),
  await handIn("#at=exercises&on=own", { ...withLpText({}, "max x + y st\n x + 2y <= 4\n x <= 3", 2), ...OWN }),
];

it("names a built-in problem, and leaves a link with no work short", async () => {
  expect(HAND_INS[0]).toMatch(/^#check=[0-9a-f]{8}&at=exercises&variant=123&.{0,120}&example=lookouts$/);
  expect(await handIn("#at=slack", withLpText({}, EXAMPLE_LPS.unbounded, 3))).toMatch(/&lpExample=unbounded&/);
  expect(linkOf(await opened("#variant=7"))).toBe("#at=exercises&variant=7");
});

it("never changes the problems that links name", () => {
  const texts = JSON.stringify([EXAMPLE_INSTANCES, EXAMPLE_LPS]);
  expect(createHash("sha256").update(texts).digest("hex").slice(0, 16)).toBe("6eed98ac3d4cadef");
});

it.each(HAND_INS)(
  "says that a hand-in is damaged if it is cut at any length, or has any letter changed",
  async (link) => {
    expect(await opened(link)).toMatchObject({ problems: [], keepsAddress: false });
    for (let length = 1; length < link.length; length++) {
      const { problems, keepsAddress } = await opened(link.slice(0, length));
      expect([problems[0], keepsAddress], link.slice(0, length)).toEqual([expect.stringMatching(/damaged/), true]);
      const changed = `${link.slice(0, length)}${link[length] === "z" ? "y" : "z"}${link.slice(length + 1)}`;
      expect(readLink(changed).problems[0], changed).toMatch(/damaged/);
    }
  },
);

it.each(HAND_INS)("opens a hand-in whole after what mail does to it", async (link) => {
  const broken = Array.from(link, (_, i) => `${link.slice(0, i + 1)}%20${link.slice(i + 1)}`);
  const endings = [".", ").", "%3E", ",%20"].map((end) => link + end);
  for (const mailed of [link.replaceAll("&", "&amp;"), link.replaceAll("+", "%20"), ...broken, ...endings]) {
    const visit = await opened(mailed);
    expect([visit.problems, linkOf(visit)], mailed).toEqual([[], link]);
  }
});

it("takes parts that are added by hand as no damage, unless they move answers to another variant", () => {
  expect(readLink(`${HAND_INS[0]}&shown=all`)).toMatchObject({ problems: [], view: { shown: "all" } });
  expect(readLink(`${HAND_INS[1]}&variant=0&notation=paper`).problems).toEqual([]);
  expect(readLink(HAND_INS[0].replace("variant=123", "variant=12")).problems[0]).toMatch(/damaged/);
});

it("opens a released hand-in whole, or says that it is damaged, at any length that has an answer", async () => {
  const { fragment } = JSON.parse(read("test/web/released-links.json")).at(-1);
  const whole = linkOf(await opened(fragment));
  for (const mailed of [`${fragment}.`, fragment.replace("_-1", "_-%201"), fragment.replaceAll("&", "&amp;")])
    expect(linkOf(await opened(mailed))).toBe(whole);
  for (let length = fragment.indexOf("&fresh") + 2; length < fragment.length; length++) {
    const { problems, book } = await opened(fragment.slice(0, length));
    if (problems.length === 0) expect(viewOf(book).freshMultipliers, `${length}`).toBe("_-1_");
  }
});

it("keeps a released hand-in on the LP that its answers were about", async () => {
  const instance = `i=${Buffer.from(read("examples/coin.json")).toString("base64url")}`;
  expect(readLink(`#at=exercises&on=own&cells=5_7&freshDual=1&${instance}`).view.practiceLp).toBe("1");
  const { book } = await opened(`#at=pictures&lp=${encodeURIComponent("max x+y st x<=4,2y<=12")}&${instance}`);
  expect(viewOf(book).lp).toBe("max x+y st x<=4, 2y<=12");
});

it.each([
  ["#varient=7", /"varient" means nothing here; did you mean "variant"\?/],
  ["#variant7", /did you mean "variant"/],
  ["#variant=", /has no number/],
  ["#at=exercizes", /"at" cannot be "exercizes"; did you mean "exercises"\?/],
  ["#variant=7&shown=al", /did you mean "all"/],
  ["#step=8", /"step" cannot be "8"/],
])("says what is wrong with %s", (link, problem) => {
  expect(readLink(link).problems).toEqual([expect.stringMatching(problem)]);
});

it("carries any text, and reads any damaged link without an error", () => {
  const carries = (text, at, junk) => {
    const { fragment } = writeLink({ text, t: "3" });
    expect(readLink(fragment)).toMatchObject({ text, view: { t: "3" }, problems: [] });
    expect(readLink(fragment.slice(0, at) + junk + fragment.slice(at + 1))).toHaveProperty("view");
  };
  const texts = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(fc.property(texts, fc.nat(60), fc.string(), carries), { seed: 1, numRuns: 300 });
});

it("refuses a link past the limit", () => expect(readLink(`#i=${"A".repeat(300_000)}`).problems[0]).toMatch(/limit/));

it("keeps work under its problem, and undoes and redoes any edits exactly", async () => {
  const instances = await Promise.all([...Object.values(EXAMPLE_INSTANCES).slice(0, 4), "{"].map(withInstanceText));
  const lps = [...Object.values(EXAMPLE_LPS).slice(1, 4), "max"].map((text) => withLpText({}, text, 2));
  const problemOf = { least: "instanceId", points: "firstLpId", slice: "secondLpId", freshLeast: "variant" };
  const work = fc
    .tuple(fc.constantFrom(...Object.keys(problemOf)), fc.string())
    .map(([key, text]) => ({ [key]: text }));
  const changes = fc.array(fc.oneof(work, fc.constantFrom(...instances, ...lps, { variant: "1" }, { variant: "2" })));
  const { book: first } = await opened("#variant=1");
  const keepsAll = (list) => {
    const done = new Map();
    let book = first;
    for (const change of list) {
      book = edited(book, change, "pictures");
      for (const [key, problem] of Object.entries(problemOf)) {
        const place = `${key} ${viewOf(book)[problem]}`;
        if (key in change) done.set(place, change[key]);
        expect(viewOf(book)[key]).toBe(done.get(place));
      }
    }
    const atStart = list.reduce(undo, book);
    expect([atStart.slots, list.reduce(redo, atStart).slots]).toEqual([first.slots, book.slots]);
  };
  fc.assert(fc.property(changes, keepsAll), { seed: 1, numRuns: 200 });
});

it("cannot undo a first guess", async () => {
  const { book } = await opened("#variant=1");
  expect(viewOf(undo(edited(book, { freshGuesses: "0" }, "exercises"))).freshGuesses).toBe("0");
});
