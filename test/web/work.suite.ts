// No work is lost, whatever the student does between doing it and coming back to it.
import fc from "fast-check";
import { expect, it } from "vitest";
import { addressWith, fill, go, press, settled, shows } from "./page.js";

const box = (page, label) => page.getByLabel(label, { exact: true });

async function at(page, tab) {
  await go(page, tab);
  await settled(page);
  await page.$$eval("main details", (all) => all.map((each) => each.setAttribute("open", "")));
}

/** Boxes that hold work, each with its step. */
const BOXES = [
  ["Two pictures", "oats"],
  ["Slack", "y₃"],
  ["Set cover", "Cost of C"],
  ["Both LPs", "Price for nothing bought; fog, low"],
  ["Try it", "The least divisor"],
  ["Try it", "Multiplier y₁"],
];

/** Boxes that define a problem, with what the student has made of them. */
const PROBLEM = [
  ["Slack", "Right side of iron", "9"],
  ["Two pictures", "Right side of protein", "13"],
  ["Instance", "Cost of drone", "7"],
];

async function typeAndDelete(page, label, key) {
  await box(page, label).press("Control+End");
  await page.keyboard.type(key);
  await page.keyboard.press("Backspace");
}

const loadFile = (page, text) =>
  page.getByLabel("Load a file").setInputFiles({ name: "a.json", mimeType: "text/plain", buffer: Buffer.from(text) });

/** Things that a student does and takes back, each with the step at which it is done. */
const DETOURS = [
  ["Two pictures", (page, key) => typeAndDelete(page, "The LP as text", key)],
  ["Slack", (page, key) => typeAndDelete(page, "Right side of protein", key)],
  ["Instance", (page, key) => typeAndDelete(page, "The instance as text", key)],
  ["Instance", (page, key) => typeAndDelete(page, "Cost of scout", key)],
  ...[
    ["Instance", "coin"],
    ["Two pictures", "unbounded"],
  ].map(([tab, example]) => [
    tab,
    async (page) => {
      for (const name of [example, "your own"]) await box(page, "Example").selectOption(name);
    },
  ]),
  [
    "Instance",
    async (page) => {
      for (let i = 0; i < 2; i++) await box(page, "scout clear covers east").press(" ");
    },
  ],
  [
    "Instance",
    async (page) => {
      await loadFile(page, '{"items": [] "utility": 1}');
      await press(page, "Discard this text");
    },
  ],
  ...[
    ["Instance", "Remove scout"],
    ["Two pictures", "Start again"],
    ["Slack", "Start again"],
  ].map(([tab, button]) => [
    tab,
    async (page) => {
      await press(page, button);
      await press(page, "Undo");
    },
  ]),
];

/** Goes back through the history, perhaps out of the lesson, and then forward by as little as brings the lesson back. */
async function jump(page, count) {
  const session = await page.context().newCDPSession(page);
  const { currentIndex, entries } = await session.send("Page.getNavigationHistory");
  const to = Math.max(0, currentIndex - count);
  for (const index of to === 0 ? [0, 1] : [to]) {
    await session.send("Page.navigateToHistoryEntry", { entryId: entries[index].id });
    const arrived = async () => (await session.send("Page.getNavigationHistory").catch(() => ({}))).currentIndex;
    await expect.poll(arrived, { timeout: 30_000 }).toBe(index);
    await page.waitForURL(index === 0 ? "about:blank" : /lesson/);
  }
  await settled(page);
}

const ACTIONS = fc.array(
  fc.oneof(
    fc.record({ work: fc.nat(BOXES.length - 1), value: fc.integer({ min: 1, max: 99 }) }),
    { weight: 3, arbitrary: fc.record({ detour: fc.nat(DETOURS.length - 1), key: fc.constantFrom(..."x7,/{ ") }) },
    fc.record({ back: fc.constantFrom(1, 2, 3, 99) }),
  ),
  { minLength: 20, maxLength: 20 },
);

export function workSuite({ open, openNew }) {
  it("loses no work through random edits, typos, step changes and history jumps", async () => {
    const keepsWork = async (actions) => {
      const page = await openNew("#at=pictures&on=own");
      const work = BOXES.map(([tab, label]) => [tab, label, "1"]);
      await at(page, "Both LPs");
      for (const [tab, label, text] of [...PROBLEM, ...work]) {
        await at(page, tab);
        if (tab === "Both LPs") await press(page, "Try my own prices");
        await fill(page, label, text);
      }
      for (const { work: i, value, detour, key, back } of actions) {
        if (back) await jump(page, back);
        else await at(page, (BOXES[i] ?? DETOURS[detour])[0]);
        if (key) await DETOURS[detour][1](page, key);
        if (!value) continue;
        work[i][2] = `${value}`;
        await fill(page, work[i][1], `${value}`);
      }
      for (const [tab, label, text] of [...PROBLEM, ...work]) {
        await at(page, tab);
        expect(await box(page, label).inputValue(), label).toBe(text);
      }
    };
    await fc.assert(fc.asyncProperty(ACTIONS, keepsWork), { seed: 1, numRuns: 2, endOnFailure: true });
  });

  it("keeps a broken file and an empty field as drafts, which outlast a change of step", async () => {
    const page = await open("#at=instance&shown=all");
    await fill(page, "Cost of drone", "7");
    await loadFile(page, '{"items": [] "utility": 1}');
    await shows(page, "#notice", /comma is missing/);
    await go(page, "Greedy");
    await shows(page, "main", /Step 4 holds an edit that cannot be used.*drone\s+7\s/s);
    await press(page, "Mend it in step 4");
    expect(await box(page, "The instance as text").inputValue()).toBe('{"items": [] "utility": 1}');
    await fill(page, "Probability of scout clear", "");
    await go(page, "Greedy");
    await go(page, "Instance");
    await shows(page, ".card:has([aria-invalid])", /Probability of scout clear: the number is missing/);
    await press(page, "Undo");
    await shows(page, "#notice", /comma is missing/);
    await box(page, "Example").selectOption("harvest");
    await fill(page, "Value of hill rich", "-1");
    await shows(page, "#notice", /The value of hill: "-1" must not be negative/);
  });

  it("removes one item for a double click, and undoes a run of typing at once", async () => {
    const page = await open("#at=instance&example=sensors", { viewport: { width: 390, height: 800 } });
    await page.getByRole("button", { name: "Remove north" }).dblclick();
    expect(await page.locator(".card").count()).toBe(3);
    await box(page, "Cost of door").press("End");
    await page.keyboard.type("234");
    await page.keyboard.press("Control+z");
    expect(await box(page, "Cost of door").inputValue()).toBe("1");
    await page.keyboard.press("Control+z");
    expect(await box(page, "Example").inputValue()).toBe("sensors");
  });

  it("keeps what was earned when answers are hidden again, and step 2 when step 1 starts again", async () => {
    const page = await open("#at=slack");
    await fill(page, "Right side of iron", "16");
    await fill(page, "oats", "6");
    await go(page, "Two pictures");
    await press(page, "Start again");
    await go(page, "Slack");
    expect([await box(page, "Right side of iron").inputValue(), await box(page, "oats").inputValue()]).toEqual([
      "16",
      "6",
    ]);
    await go(page, "Greedy");
    for (const name of ["Show greedy's whole plan", "Show answers", "Hide answers"]) await press(page, name);
    await shows(page, "#chain", /optimum\s+\?\s+≤\s+greedy\s+14/);
  });

  it("works with no storage, and then finds the work in a later entry of the history", async () => {
    const page = await openNew("#at=exercises");
    await page.addInitScript(() =>
      Object.defineProperty(window, "sessionStorage", {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      }),
    );
    await page.reload();
    for (const tab of ["Slack", "Try it"]) await at(page, tab);
    await fill(page, "The least divisor", "5/4");
    await addressWith(page, /freshLeast/);
    await jump(page, 99);
    for (let i = 0; i < 2; i++) await page.goForward();
    await shows(page, "#score", /^Score: 1 of 6/);
  });
}
