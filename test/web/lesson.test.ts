import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { check } from "../../src/index.js";
import { browserPath, launch } from "../support/browser.mjs";
import { casePath, example, read } from "../support/cases.js";
import { dualfit, piped } from "../support/cli.js";

let browser = null;
let folder = "";

/** Opens a page from disk with no network. The test fails if it logs an error or asks for anything. */
async function open(address = lesson(), options = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  const page = await context.newPage();
  const trouble = [];
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("dialog", (dialog) => trouble.push("a dialog") && dialog.dismiss());
  context.on("request", (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(address);
  await settled(page);
  return page;
}

const lesson = (name = "plain", fragment = "") => `${pathToFileURL(join(folder, `${name}.html`))}${fragment}`;
const settled = (page) => page.waitForSelector('#lesson[aria-busy="false"]');
const go = (page, step) =>
  page
    .locator("nav button")
    .nth(step - 1)
    .click();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const shows = (page, selector, text) =>
  expect.poll(() => page.locator(selector).innerText(), { timeout: 30_000 }).toMatch(text);

async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).first().click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

async function expectValuesOf(page, text) {
  const { values, guarantee } = (await piped(text, "verify", "-", "--json")).json;
  const chain = () =>
    page.$$eval("#chain [data-value]", (all) =>
      Object.fromEntries(all.map(({ dataset }) => [dataset.name, dataset.value])),
    );
  await expect.poll(chain, { timeout: 30_000 }).toMatchObject({
    "q(Y)/maxLoad": guarantee.lower,
    LPII: values.lpII,
    LPI: values.lpI,
    optimum: values.optimalCost,
    greedy: values.greedyCost,
  });
  await settled(page);
  expect(check(await downloaded(page, "Download its certificate")).values).toEqual(values);
}

describe.runIf(browserPath)("the teaching page", () => {
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "dualfit-lesson-"));
    await dualfit("teach", "-o", join(folder, "plain.html"));
    await dualfit("teach", example("coin.json"), "-o", join(folder, "coin.html"));
    browser = await launch();
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  it("is one file under 1.5 MB that opens on a working example", async () => {
    expect(statSync(join(folder, "plain.html")).size).toBeLessThan(1.5e6);
    await expectValuesOf(await open(), read("examples/two-items.json"));
  });

  it("1: follows a preset, edits in the form, edited text and a loaded file", async () => {
    const page = await open();
    await page.getByLabel("Example").selectOption("sensors");
    const sensors = read("examples/sensors.yaml");
    await expectValuesOf(page, sensors);
    await page.getByLabel("Cost of north").fill("7/3");
    await page.getByLabel("Probability of door working").fill("0.15");
    await page.getByLabel("door working covers attic").check();
    const edited = sensors.replace("cost: 3", "cost: 7/3").replace("0.6", "0.15").replace("[porch]", "[porch, attic]");
    await expectValuesOf(page, edited);
    await expectValuesOf(page, await downloaded(page, "Download the instance"));
    await page.getByText("Edit as text").click();
    await page.getByLabel("The instance as text").fill(read("examples/set-cover.txt"));
    await expectValuesOf(page, read("examples/set-cover.txt"));
    await page.getByLabel("Load a file").setInputFiles(casePath("wide-range"));
    await expectValuesOf(page, read("test/cases/small/wide-range.json"));
  });

  it("1: explains a bad number, a broken hypothesis and an instance that is too large", async () => {
    const page = await open();
    await page.getByLabel("Cost of scout").fill("-1");
    await shows(page, "#notice", /must be above 0/);
    await page.getByLabel("Example").selectOption("not submodular");
    await shows(page, "#notice", /submodular. left-key .* but more later.*First step that fails: greedyFeasible/s);
    expect(await page.locator("#chain").count()).toBe(0);
    await page.getByLabel("Load a file").setInputFiles(casePath("coverage-30", "large"));
    await shows(page, "#notice", /too large to show/);
  });

  it("2: steps along a realization, by keyboard, and saves a tree as SVG", async () => {
    const page = await open(lesson("coin"));
    await go(page, 2);
    await shows(page, "#pick", /10 ← least.*Greedy takes A/s);
    await page.getByRole("button", { name: "Make the pick" }).focus();
    await page.keyboard.press("Enter");
    await shows(page, "#pick", /Pick 2.*Greedy takes B/s);
    await page.keyboard.press("Enter");
    await shows(page, "#pick", /greedy paid 30/);
    expect(await downloaded(page, "Save as SVG: Optimal")).toMatch(/^<svg xmlns=.*<style>.*coin/s);
  });

  it("3: lights up a constraint's variable on the other side, and filters", async () => {
    const page = await open(lesson("plain", "#step=3"));
    await page.locator("#LPII .row").first().click();
    await shows(page, "#LPI .chips mark", /^z\*0 = /);
    await shows(page, "#slackness", /LPII's constraint \*0 is (tight|slack)/);
    await page.locator("#LPI .row").first().click();
    await shows(page, "#LPII .chips mark", /^y∅,00 = /);
    await page.getByLabel("Constraints of LPI to show").selectOption("tight");
    expect(new Set(await page.locator("#LPI .row .name:last-child").allInnerTexts())).toEqual(new Set(["tight"]));
  });

  it("4: shows area and cost differing on a realization, and meeting on average", async () => {
    const page = await open(lesson("plain", "#step=4"));
    await shows(page, "#gap", /the area is 28\/5 .* cost 6. They differ/);
    await page.locator("#outcomes .row").last().click();
    await shows(page, "#gap", /the area is 16\/5 .* cost 2. They differ/);
    await shows(page, "#outcomes tfoot", /1\s+5\s+5/);
  });

  it("5: shows the terms of the selected load", async () => {
    const page = await open(lesson("coin", "#step=5"));
    await shows(page, "#terms", /Δ of coin.*15\s*÷\s*11/s);
    await page.locator("#loads g[role=button]", { hasText: "B" }).first().press("Enter");
    await shows(page, "#terms", /Δ of B.*20\s*÷\s*20/s);
    await shows(page, "#wolsey", /θ · Δ = 20/);
  });

  it("6: turns feasible exactly at the largest load", async () => {
    const page = await open(lesson("coin", "#step=6"));
    await page.getByLabel("Divisor d").fill("1.36");
    await shows(page, "#fit", /✗ 1 of 5 constraints/);
    await page.getByLabel("Divisor d").press("ArrowRight");
    await shows(page, "#fit", /✓.*3000\/137/);
    await page.getByLabel("The divisor, exactly").fill("1.363636363636363636363636");
    await shows(page, "#fit", /✗/);
    await press(page, "d = maxLoad");
    await shows(page, "#fit", /✓.* = 22\./);
  });

  it("7: grades right and wrong answers", async () => {
    const page = await open(lesson("coin", "#step=7"));
    await shows(page, "#predict", /A\s+10\s+1\s+\?/);
    await press(page, "coin");
    await shows(page, "#predict", /✗ No/);
    await press(page, "A");
    await shows(page, "#predict", /✓ Yes/);
    await page.getByLabel("Price for ∅,000").fill("10");
    await go(page, 3);
    await shows(page, "#weak-duality", /the products add up to 26\./);
    await go(page, 7);
    await press(page, "Check my prices");
    await shows(page, "#prices", /✓ Feasible.* at least 10\. The best possible is 26/);
    await press(page, "Start from greedy's Y");
    await press(page, "Check my prices");
    await shows(page, "#prices", /✗ This breaks the constraint \*00, for coin: its left side is 15/);
    for (const [answer, grade] of [
      ["1.3636", /✗ Too small/],
      ["2", /✗ That is feasible/],
      ["15/11", /✓ Exactly/],
    ]) {
      await page.getByLabel("The least divisor").fill(answer);
      await press(page, "Check my divisor");
      await shows(page, "#divisor", grade);
    }
  });

  it("opens a shared link on the same instance, step and divisor", async () => {
    const page = await open();
    await page.getByLabel("Cost of drone").fill("9/2");
    await go(page, 6);
    await settled(page);
    await press(page, "d = maxLoad");
    await shows(page, "#fit", /✓/);
    const other = await open(await page.evaluate(() => location.href));
    expect(await other.locator("#lesson").innerText()).toBe(await page.locator("#lesson").innerText());
    await shows(await open(lesson("plain", "#i=%%%")), "main", /The link is damaged/);
  });

  it("keeps a hostile name as text on every step", async () => {
    const name = '</script><img src=x onerror="alert(1)">';
    writeFileSync(join(folder, "hostile.json"), read("examples/coin.json").replaceAll('"coin"', JSON.stringify(name)));
    await dualfit("teach", join(folder, "hostile.json"), "-o", join(folder, "hostile.html"));
    const page = await open(lesson("hostile"));
    for (let step = 1; step <= 7; step++) {
      await go(page, step);
      await shows(page, "main", /<\/script>/);
      expect(await page.locator("img").count()).toBe(0);
    }
  });

  it.each(["three-states", "goal-met-at-start", "wide-range"])(
    "fits a phone in the dark, on every step of %s",
    async (name) => {
      await dualfit("teach", casePath(name), "-o", join(folder, "phone.html"));
      const page = await open(lesson("phone"), { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
      for (let step = 1; step <= 7; step++) {
        await go(page, step);
        await shows(page, "h2", new RegExp(`^${step}\\.`));
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
      }
    },
  );
});
