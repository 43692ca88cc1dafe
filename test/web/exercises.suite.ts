import { join } from "node:path";
import { expect, it } from "vitest";
import { cellsOf } from "../../src/web/plane/cells.js";
import { dualOf } from "../../src/web/plane/lp.js";
import { variantLp } from "../../src/web/variants.js";
import { read } from "../support/cases.js";
import { dualfit, scratch } from "../support/cli.js";
import { addressWith, chainOf, everyStep, fill, go, holding, press, shows, withLp } from "./page.js";

const COIN = holding(read("examples/coin.json"));

export function exercisesSuite({ open, openNew }) {
  it("grades picks, prices and divisors, on an instance that no other step shows", async () => {
    const page = await open("#at=exercises&shown=all&notation=paper");
    expect(await page.locator("#chain").count()).toBe(0);
    await shows(page, "#predict", /plumber\s+10\s+3\s+\?.*If rates tie, greedy takes the item that is listed first/s);
    await press(page, "plumber");
    await shows(page, "#predict", /✗ No/);
    await press(page, "dog");
    await shows(page, "#predict", /\nYes: its rate, 2,.*earns no point/);

    const price = (pair, text) => page.getByLabel(`Price for ${pair}`).fill(text);
    await price("∅,000", "10/3");
    await shows(page, "#bound", /q\(y\) = 5, and ✓/);
    await press(page, "Check my prices");
    await shows(page, "#prices .feedback", /^Feasible.* at least 5\. Other prices prove more\.$/);
    await price("∅,001", "10/3");
    await shows(page, "#bound", /q\(y\) = 10, and ✗ 1 of 5 loads above 1/);
    expect(await page.locator("#your-loads svg").getAttribute("aria-label")).toMatch(/00\* dog, 5\/3 ✗/);
    await press(page, "Check my prices");
    await shows(page, "#prices", /✗ This breaks the constraint for 00\* dog: its left side is 5,/);
    await price("∅,000", "-1");
    await press(page, "Check my prices");
    await shows(page, "#prices .feedback", /✗ The price for ∅,000 is negative/);
    await go(page, "Slack");
    await go(page, "Try it");
    expect(await page.getByLabel("Price for ∅,001").inputValue()).toBe("10/3");
    await press(page, "Clear");
    for (const [pair, text] of Object.entries({ "∅,000": "2", "∅,001": "2", "{3},000": "2", "{3},001": "4" })) {
      await price(pair, text);
    }
    await press(page, "Check my prices");
    await shows(page, "#prices .feedback", /✓ Feasible.* at least 10\. No dual solution proves more/);

    expect(await page.getByText("Start from greedy's Y").count()).toBe(0);
    for (const [answer, grade] of [
      ["1.2499999999999999999", /✗ Too small/],
      ["2", /✗ That is feasible/],
      ["5/4", /✓ Exactly/],
    ]) {
      await page.getByLabel("The least divisor").fill(answer);
      await press(page, "Check my divisor");
      await shows(page, "#divisor", grade);
    }
    await press(page, "Start from greedy's Y");
    await shows(page, "#bound", /q\(y\) = 11, and ✗ 2 of 5/);
  });

  it("scores costs against the worst ratio", async () => {
    const page = await open(`#at=exercises&on=own&${COIN}`);
    await page.getByText("D. Make greedy as bad").click();
    const score = async (costs, grade) => {
      for (const [name, cost] of Object.entries(costs)) await page.getByLabel(`Your cost for ${name}`).fill(cost);
      await press(page, "Score my costs");
      await shows(page, "#worst .feedback", grade);
    };
    expect(await page.locator("#worst").innerText()).not.toMatch(/6\/5|come close/);
    await score({ coin: "11", A: "10", B: "20" }, /✗ That is 76 of 100, where 95 passes\. You reach 15\/13.* is 6\/5/);
    await score({ coin: "0" }, /✗ The cost of coin must be above 0/);
    await score({ coin: "10.001" }, /✓ That is 99 of 100/);
    await score({ coin: "100" }, /✗ That is 0 of 100/);
    await press(page, "Show costs that come close");
    await score({}, /✓ That is 99 of 100/);
    await shows(page, "#score", /^Score: 1 of 6, with the answer to D shown/);
  });

  it("opens only the first exercise, and those that a link has answers to", async () => {
    const opened = async (fragment) =>
      (await open(fragment)).$$eval(".exercise[open]", (all) => all.map(({ id }) => id));
    expect(await opened("#at=exercises")).toEqual(["predict"]);
    expect(await opened("#at=exercises&freshCosts=1_2_3")).toEqual(["predict", "worst"]);
    expect(await opened("#step=7")).toEqual(["predict", "prices", "divisor", "worst", "write-dual", "multipliers"]);
  });

  it("keeps every answer to a variant in the address, which reopens with the score", async () => {
    const page = await open("#variant=12&shown=all");
    const keys = (await page.locator(".key").allInnerTexts()).join("\n");
    const dual = dualOf(variantLp(12));
    await open("#variant=12");
    await shows(page, "#score", /^Score: 0 of 6\. /);
    expect(await page.locator(".key").count()).toBe(0);
    await page.$$eval(".exercise", (all) => all.map((each) => each.setAttribute("open", "")));

    for (const [, name] of keys.matchAll(/greedy buys (\w+)/g)) {
      await press(page, name);
      await press(page, "Another situation");
    }
    for (const [, price, label] of keys.matchAll(/(\S+) for “(.*?)”/g)) await fill(page, `Price for ${label}`, price);
    await fill(page, "The least divisor", /d = (\S+),/.exec(keys)[1]);
    for (const [, cost, name] of keys.matchAll(/(\S+) for (Ada|Bo|Cy)\b/g)) {
      if (/\d/.test(cost)) await fill(page, `Your cost for ${name}`, cost);
    }
    for (const { label, text, choices } of cellsOf(dual)) {
      await (choices ? page.getByLabel(label).selectOption(text) : fill(page, label, text));
    }
    await press(page, "Check my dual");
    await shows(page, "#write-dual .feedback", /✓ Yes, that is the dual/);
    await press(page, "Check my prices");
    expect(await page.getByText("Show the best prices").count()).toBe(0);
    const multipliers = /multipliers \((.*)\) prove/.exec(keys)[1].split(", ");
    for (const [i, text] of multipliers.entries()) await fill(page, `Multiplier ${dual.variables[i].name}`, text);
    await shows(page, "#score", /^Score: 6 of 6/);

    const handedIn = await addressWith(page, /freshMultipliers=[^_]+_[^_]+_[^&]/);
    await open("#variant=13");
    await shows(page, "#score", /^Score: 0 of 6/);
    await open(handedIn);
    await shows(page, "#score", /^Score: 6 of 6/);
    expect(await page.locator(".feedback .right").count()).toBe(6);
    expect(await page.getByLabel("Variant").count()).toBe(0);
    await fill(await open("#variant=12"), "Variant", "twelve");
    await shows(page, "main", /A variant is a whole number.*Score: 0 of 6.*plumber/s);
  });

  it("counts only the first guess at a pick", async () => {
    const page = await open("#at=exercises&freshGuesses=0_1_1");
    await press(page, "dog");
    await shows(page, "#predict .feedback", /^Yes.*first guess in situation 1 was wrong/);
    await shows(page, "#score", /^Score: 0 of 6/);
    await shows(await open("#at=exercises&freshGuesses=2_1_1"), "#score", /^Score: 1 of 6/);
  });

  it("sets the exercises on the teacher's LP", async () => {
    const page = await open(`#at=exercises&on=own&multipliers=0_1.5_1&${withLp(read("examples/workshop.lp"))}`);
    await shows(page, "#multipliers", /\(tables, chairs\) = \(2, 6\).*✓ They prove that the profit is always ≤ 36/s);
  });

  it("sets them on a diet that was edited in its boxes, and otherwise says which LP they are on", async () => {
    const page = await open("#at=exercises&on=own&shown=all");
    await shows(page, "#practice-lp", /LP of variant 0, because step 1 still has the page's own diet/);
    await go(page, "Two pictures");
    await fill(page, "Right side of protein", "16");
    await go(page, "Try it");
    await shows(page, "#multipliers", /\(oats, beans\) = \(4, 2\)/);
  });

  it("shows a key only to a link that asks for it, and marks in the hand-in what the page showed", async () => {
    const page = await open("#variant=7");
    await go(page, "Areas");
    await press(page, "Never hide answers");
    await go(page, "Try it");
    await open(await addressWith(page, /at=exercises&shown=/));
    await shows(page, "#score", /^Score: 0 of 6\. /);
    expect(await page.locator(".key").count()).toBe(0);

    await fill(await open("#variant=7&shown=all"), "The least divisor", "2");
    await open((await addressWith(page, /freshLeast/)).replace("&shown=all", ""));
    await shows(page, "#score", /with the key shown/);

    await open("#at=exercises&shown=all");
    await press(page, "Check my prices");
    await press(page, "Show the best prices");
    await press(page, "Undo");
    await press(page, "Redo");
    await open(await addressWith(page, /freshPrices/));
    await shows(page, "#score", /^Score: 1 of 6, with the answer to B shown/);
  });

  it("says why step 3 does not show a set cover of 41 elements", async () => {
    const covers = { all: [Array.from({ length: 41 }, (_, i) => `e${i}`)] };
    const instance = { items: [{ name: "all", cost: 1, p: [1] }], utility: { kind: "coverage", covers } };
    const page = await open(`#at=cover&cover=own&${holding(JSON.stringify(instance))}`);
    await shows(page, "main .notice", /has 41 elements, and step 3 takes from 1 to 40/);
  });

  it("takes the teacher's set cover to step 3 and to the exercise on prices", async () => {
    const file = join(scratch(), "cover.html");
    await dualfit("teach", "examples/set-cover.txt", "-o", file);
    const page = await openNew("", { file });
    await shows(page, "h2", /^3\./);
    await shows(
      page,
      "#cover-programs",
      /Minimize 3 zc1 \+ 2 zc2.*zc1 \+ zc5 ≥ 1.*Maximize yr1 \+ yr2 \+ yr3 \+ yr4.*yr1 \+ yr2 ≤ 3/s,
    );
    await press(page, "Make greedy's pick");
    await shows(page, "#picks", /buys c2 for 2, and it adds \{r2, r3\}\. That is a price of 1 each/);
    await page.getByLabel("Use the set cover of step 4").uncheck();
    await shows(page, "#sets", /p\s+q\s+r/);
    await page.getByLabel("Use the set cover of step 4").check();
    await go(page, "Try it");
    await page.getByText("B. Prove").click();
    expect(await page.locator("#prices input").count()).toBe(4);
    for (const [element, price] of Object.entries({ r1: "3", r3: "1", r4: "1" }))
      await fill(page, `Price for ${element}`, price);
    await press(page, "Check my prices");
    await shows(page, "#prices .feedback", /✓ Feasible.* at least 5\. No dual solution proves more/);
  });

  it("gives no answer away before the student has tried", async () => {
    const page = await open(`#at=instance&${COIN}`);
    for (const { text, html } of (await everyStep(page)).filter((step) => step.html.includes('id="chain"'))) {
      expect(html).not.toMatch(/data-value/);
      expect(text).not.toMatch(/\b26\b|\b30\b|15\/11|← least|Greedy takes/);
    }
    await go(page, "Areas");
    await press(page, "Let me try first");
    await press(page, "B");
    await shows(page, "#pick", /← least.*✗ No.*Greedy takes A/s);
    await press(page, "Make the pick");
    await shows(page, "#pick", /Pick 2.*\?/s);
    await press(page, "B");
    await shows(page, "#pick", /✓ Yes/);
    await press(page, "Make the pick");
    await expect.poll(() => chainOf(page)).toEqual({ greedy: "30" });

    await go(page, "Loads");
    await page.getByLabel("The load", { exact: true }).fill("15");
    await press(page, "Check my load");
    await shows(page, "#terms", /✗ No/);
    expect(await page.locator("main").innerHTML()).not.toMatch(/15\/11/);
    await page.getByLabel("The load", { exact: true }).fill("1.36");
    await press(page, "Check my load");
    await shows(page, "#terms .feedback", /^Close: that is the load, rounded/);
    await page.getByLabel("The load", { exact: true }).fill("15/11");
    await press(page, "Check my load");
    await shows(page, "main", /maxLoad = 15\/11.*✓ Yes/s);

    await go(page, "Both LPs");
    await press(page, "Try my own prices");
    await press(page, "Check my prices");
    await press(page, "Show the best prices");
    await press(page, "Check my prices");
    await shows(page, "#LPII h3", /best value 26/);
  });
}
