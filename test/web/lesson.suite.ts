import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { check, parseInstance, verify } from "../../src/index.js";
import { casePath, ROOT, read } from "../support/cases.js";
import { dualfit, scratch } from "../support/cli.js";
import { BUILT_PAGE, chainOf, downloaded, everyStep, go, holding, press, settled, shows } from "./page.js";

const COIN = holding(read("examples/coin.json"));

async function expectValuesOf(page, text) {
  const { values, guarantee } = await verify(await parseInstance(text));
  await expect
    .poll(() => chainOf(page), { timeout: 30_000 })
    .toMatchObject({
      "q(Y)/maxLoad": guarantee.lower,
      LPII: values.lpII,
      LPI: values.lpI,
      optimum: values.optimalCost,
      greedy: values.greedyCost,
    });
  await settled(page);
  expect(check(await downloaded(page, "Download its certificate")).values).toEqual(values);
}

const focused = (page) =>
  page.evaluate(() => document.activeElement.closest("main") && document.activeElement.textContent);

export function lessonSuite({ open, openNew }) {
  it("is one file under 1.5 MB", () => {
    expect(statSync(BUILT_PAGE).size).toBeLessThan(1.5e6);
  });

  it("follows a preset, edits in the form, edited text and a loaded file", async () => {
    const page = await open("#at=instance&shown=all");
    await expectValuesOf(page, read("src/web/examples/lookouts.json"));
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

  it("explains bad input without the command's flags, and shows the LPs under a broken hypothesis", async () => {
    const page = await open("#at=instance");
    await page.getByLabel("Cost of scout").fill("-1");
    await shows(page, "#notice", /cost.*must not be negative/);
    await page.getByLabel("Cost of scout").fill("6");
    await page.getByLabel("scout fog covers east").uncheck();
    await shows(page, "#notice", /^(?!.*--).*same Q.*tick "Attainable goal".*fails: greedy always has an item/s);
    await page.getByLabel("Load a file").setInputFiles(casePath("coverage-30", "large"));
    await shows(page, "#notice", /too large to show/);
    await page.getByLabel("Load a file").setInputFiles(join(ROOT, "examples/workshop.lp"));
    await shows(page, ".controls .notice", /workshop\.lp: this is an LP and not an instance; load it in step 1/);
    await page.getByLabel("Example").selectOption("not submodular");
    await shows(page, "#notice", /submodular. left-key .* but more later.*First step that fails/s);
    await shows(page, "#chain", /LPI\s+5\s+>\s+optimum\s+2/);
    await shows(page, "#notice", /Lemma 1 breaks: LPI's value, 5, is above the optimum, 2\./);
    await press(page, "See the broken constraint in step 7");
    await shows(page, "#constraint", /≥ 5.*left side is 2\. ✗/s);
    await shows(page, "main", /Lemma 1.* is not claimed/);
    await go(page, "Loads");
    await press(page, "See the LPs");
    await shows(page, "#LPI", /best value 5.*zleft-key \+ zright-key ≥ 5/s);
    expect(await page.locator("main").innerText()).not.toMatch(/no strategy, can cost less/);
  });

  it("steps greedy along a realization by keyboard, and never drops the focus", async () => {
    const page = await open(`#at=greedy&${COIN}`);
    await page.getByRole("button", { name: "Show greedy's whole plan" }).press("Enter");
    await expect.poll(() => focused(page)).toMatch(/Make the pick/);
    await shows(page, "#pick", /10 ← least.*Greedy takes A/s);
    await page.getByRole("button", { name: "Make the pick" }).press("Enter");
    await shows(page, "#pick", /Pick 2.*Greedy takes B: no other item/s);
    await page.keyboard.press("Enter");
    await shows(page, "#pick", /greedy paid 30/);
    expect(await focused(page)).toBe("Make the pick");
    await press(page, "Show an optimal plan");
    expect(await downloaded(page, "Save SVG: Optimal")).toMatch(/^<svg xmlns=.*coin/s);
  });

  it("builds LPI from the Neighbor Property, and LPII from its transpose", async () => {
    const page = await open("#at=variables&shown=all&notation=paper");
    await shows(page, "#neighbors", /Both paths buy drone/);
    await page.locator("fieldset select").selectOption("1");
    await shows(page, "#neighbors", /Neither path buys drone/);
    await shows(page, "#questions .selected", /Buy drone if scout is clear\?\s+z1\* =\s0\s+1\/5\s+10\s+0/);
    await go(page, "Constraints");
    await shows(page, "#constraint", /2 z\*0 \+ z1\* ≥ 2/);
    await page.getByRole("checkbox", { name: "drone", exact: true }).check();
    await shows(page, "#constraint", /lacking is 1\..*\nz\*0 ≥ 1/s);
    await go(page, "Transpose");
    for (const [stage, row] of [
      ["Transpose", /0\*\s+1\s+1\s+2\s+1\s+≤ 8/],
      ["Scale the columns", /0\*\s+2\/5\s+2\/5\s+4\/5\s+2\/5\s+≤ 8/],
      ["Scale the rows", /÷ 4\/5\s+1\/2\s+1\/2\s+1\s+1\/2\s+≤ 10/],
    ]) {
      await press(page, stage);
      await shows(page, "#matrix", row);
    }
    await go(page, "Both LPs");
    await page.getByLabel("Constraints of LPI to show").selectOption("slack");
    await page.locator("#LPI .row").first().click();
    await shows(page, "#slackness", /LPI's constraint “∅,10” is slack: 3 against 2/);
    await shows(page, "#LPII .chips mark", /^y∅,10 = 0/);
    await shows(page, "#weak-duality", /add up to 13\..*strong duality/s);
  });

  it("shows area and cost differing on a realization, and meeting on average", async () => {
    const page = await open("#step=4");
    await shows(page, "#gap", /the area is 28\/5 .* cost 6. They differ/);
    await page.locator("#outcomes .row").last().click();
    await shows(page, "#gap", /the area is 16\/5 .* cost 2. They differ/);
    await shows(page, "#outcomes tfoot", /1\s+5\s+5/);
  });

  it("shows the terms of a load, and turns feasible exactly at the largest", async () => {
    const page = await open(`#at=loads&shown=all&${COIN}`);
    await shows(page, "#terms", /Δ of coin.*15\s*÷\s*11/s);
    expect(await page.locator("#wolsey-area svg").getAttribute("aria-label")).toBe(
      "A rectangle of area 11, and an area of 11 · ln(2) under the hyperbola",
    );
    await shows(page, "main", /the rectangle is the “\+ 1”/);
    await page.locator("#loads g[role=button]", { hasText: /^B/ }).first().press("Enter");
    await shows(page, "#terms", /Δ of B.*20\s*÷\s*20/s);
    await shows(page, "#wolsey", /θ · Δ = 20/);
    await go(page, "Fitting");
    await page.getByLabel("Divisor d").fill("1.36");
    await shows(page, "#fit", /✗ 1 of 5 constraints/);
    await page.getByLabel("Divisor d").press("ArrowRight");
    await shows(page, "#fit", /✓.*3000\/137/);
    await page.getByLabel("The divisor, exactly").fill("1.363636363636363636363636");
    await shows(page, "#fit", /✗/);
    await press(page, "d = maxLoad");
    await shows(page, "#fit", /✓.* = 22\./);
  });

  it("marks no exact number as rounded", async () => {
    const page = await open(`#at=loads&shown=all&${COIN}`);
    expect(await page.locator("#loads svg").textContent()).toMatch(/Lemma 4: 2Lemma 3: ≈1\.69/);
    expect((await page.locator(".formula").last().textContent()).replace(/\s/g, "")).toMatch(/\+1\)=2$/);
  });

  it("raises dual greedy's y until a constraint is tight, where greedy's goes past", async () => {
    const page = await open(`#at=primal-dual&shown=all&${COIN}`);
    const bars = (name) => page.locator(`#${name}-bars svg`).getAttribute("aria-label");
    await press(page, "Raise to the next purchase");
    await press(page, "Raise to the next purchase");
    await shows(
      page,
      "#primal-dual-bars-so-far",
      /A when y had risen to 10, then coin when y had risen to 12\. It has paid 21\./,
    );
    expect(await bars("primal-dual")).toMatch(/coin, 1 ✓/);
    await page.getByRole("slider", { name: "Raise y" }).press("End");
    await shows(page, "#primal-dual-bars-so-far", /q\(y\) = 26\./);
    await shows(page, "#fitting-bars-so-far", /q\(y\) = 30\./);
    expect(await bars("fitting")).toMatch(/coin, 15\/11 ✗/);
    expect(await bars("primal-dual")).not.toMatch(/✗/);
    await shows(page, "#comparison", /bound proved\s+22\s+26.*31 ≤ 3\/2 · 26/s);
  });

  it("labels with the instance's names, and explains the paper's notation only when that is switched on", async () => {
    const page = await open("#at=programs&shown=all&on=own");
    await shows(page, "#LPI", /scout bought; fog, low\s+zdrone if fog ≥ 1/);
    for (const { text } of await everyStep(page))
      expect(text).not.toMatch(/\*|∅,\d|A label such as|P\(a\)|realization a/);
    await page.getByLabel("Use the paper's notation").check();
    const steps = await everyStep(page);
    for (const step of [6, 7, 8, 9, 11, 12, 13, 15]) {
      expect(steps[step - 1].text).toMatch(/^[^*]*A label such as \*0.*item 1 is scout \(0 = fog/s);
    }
  });

  it("keeps the headings of the transpose apart on a phone", async () => {
    for (const notation of ["names", "paper"]) {
      const page = await open(`#at=transpose&stage=2&notation=${notation}`, { viewport: { width: 390, height: 740 } });
      const boxes = await page.$$eval("#matrix .heading", (all) => all.map((each) => each.getBoundingClientRect()));
      expect(boxes).toHaveLength(8);
      for (const [i, box] of boxes.slice(1).entries()) expect(box.left - boxes[i].right).toBeGreaterThan(4);
      expect(boxes[7].right).toBeLessThan(390);
    }
  });

  it("says so where greedy has no choice, or pays nothing", async () => {
    await shows(await open("#at=greedy&shown=all&t=1"), "#pick", /drone: it is the only item left/);
    const met = await open(`#at=fitting&shown=all&${holding(read("test/cases/small/goal-met-at-start.json"))}`);
    await shows(met, "#nothing-to-pay", /goal is met here before anything is bought/);
    expect(await met.locator("main").innerText()).not.toMatch(/Drag until/);
    const free = read("examples/coin.json").replace(/"cost": \d+/g, '"cost": 0');
    await shows(await open(`#at=loads&shown=all&${holding(free)}`), "#nothing-to-pay", /Free items reach the goal/);
  });

  it("folds a tree that is too wide to draw, except along the chosen path", async () => {
    const sensors = holding(read("examples/sensors.yaml"));
    const page = await open(`#at=greedy&shown=all&${sensors}`, { viewport: { width: 320, height: 740 } });
    const lines = async () => (await page.locator("#greedy-tree .outline").innerText()).split("buy").length - 1;
    expect(await lines()).toBe(1);
    await press(page, "Make the pick");
    expect(await lines()).toBeGreaterThan(1);
    const before = await lines();
    await page.locator("#greedy-tree summary:visible").last().click();
    expect(await lines()).toBeGreaterThan(before);
  });

  it("tells an integrality gap from the gap to a tree", async () => {
    const page = await open(`#at=gap&shown=all&${holding(read("examples/two-terms.json"))}`);
    await shows(page, "#own-gap", /no integrality gap.*no decision tree.*more than 5\/2.*at least 21\/8/s);
    await shows(page, "#triangle", /integrality gap is 2 ÷ 3\/2 = 4\/3.*= 1\/2/s);
  });

  it("opens on the instance that it was written with, and keeps a name with markup as text", async () => {
    const name = '</script><img src=x onerror="alert(1)">';
    const folder = scratch();
    const [instance, file] = ["markup.json", "markup.html"].map((base) => join(folder, base));
    writeFileSync(instance, read("examples/coin.json").replaceAll('"coin"', JSON.stringify(name)));
    await dualfit("teach", instance, "-o", file);
    const page = await openNew("", { file });
    await shows(page, "h2", /^4\./);
    await press(page, "Show answers");
    for (const [i, { text, html }] of (await everyStep(page)).entries()) {
      if (i >= 3 && i !== 13) expect(text).toMatch(/<\/script>/);
      expect(html.replace(/"[^"]*"/g, "")).not.toMatch(/<img/);
    }
  });

  const free = read("examples/coin.json").replace('"cost": 10', '"cost": 0').replace('"cost": 20', '"cost": "1e400"');
  it.each([
    ...["broken-sensors", "goal-met-at-start", "wide-range"].map((name) => [
      name,
      read(`test/cases/small/${name}.json`),
    ]),
    ["an instance with a free item and a cost beyond any double", free],
  ])("fits a phone in the dark, with no tree cut off, on every step of %s", async (_, instance) => {
    const phone = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
    const page = await open(`#at=pictures&shown=all&on=own&cover=own&${holding(instance)}`, phone);
    for (const [i, { html, width }] of (await everyStep(page)).entries()) {
      expect(html).toContain(`>${i + 1}. `);
      expect(width, `step ${i + 1}`).toBeLessThanOrEqual(360);
      expect(html).not.toMatch(/NaN|undefined|Infinity|id="notice"/);
    }
  });
}
