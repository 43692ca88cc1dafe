import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { plotArea } from "../../src/output/figures/svg.js";
import { onPath } from "../support/browser.mjs";
import { ROOT } from "../support/cases.js";
import { dualfit, scratch } from "../support/cli.js";
import { addressWith, downloaded, fill, go, press, shows, withLp } from "./page.js";

/** The far corner of each picture's window in the first step. */
const WINDOWS = { primal: [9.25, 7], dual: [3.5, 5.75] };

const handle = (page, side) => page.getByRole("slider", { name: `The ${side} point` });
const isAt = (page, side, text) => expect.poll(() => handle(page, side).getAttribute("aria-valuetext")).toBe(text);

/** Where on the screen the point is, and where it should go. */
async function journey(page, side, [x, y]) {
  await page.locator(`#${side} svg`).scrollIntoViewIfNeeded();
  const [chart, from] = [await page.locator(`#${side} svg`).boundingBox(), await handle(page, side).boundingBox()];
  const { left, right, top, bottom } = plotArea(chart.width, chart.height);
  const [width, height] = WINDOWS[side];
  return [
    { x: from.x + from.width / 2, y: from.y + from.height / 2 },
    { x: chart.x + left + (x / width) * (right - left), y: chart.y + bottom - (y / height) * (bottom - top) },
  ];
}

async function drag(page, side, place) {
  const [from, to] = await journey(page, side, place);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

async function swipe(page, side, place) {
  const [from, to] = await journey(page, side, place);
  const finger = await page.context().newCDPSession(page);
  await finger.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
  await finger.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [to] });
  await finger.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

/** Runs in the page: how many pixels of a PNG have each colour. */
async function coloursOf(base64) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, image.width, image.height);
  const counts = {};
  for (let i = 0; i < data.length; i += 4) {
    const colour = data.slice(i, i + 4).join();
    counts[colour] = (counts[colour] ?? 0) + 1;
  }
  return counts;
}

const PHONE = { viewport: { width: 390, height: 1700 } };

const LONG_NAMES = withLp(
  `max 1430.5 luxury_apartments + 970 homes st land_in_square_metres: 121 luxury_apartments + 213 homes <= 250000,
  113 luxury_apartments + 32 homes <= 40000, luxury_apartments <= 300, homes >= 15, luxury_apartments - homes <= 130,
  17 luxury_apartments + 3 homes <= 2000000`,
);

export function picturesSuite({ open, openNew }) {
  it("opens on the two pictures, whose values a mouse brings together and cannot cross", async () => {
    const page = await open();
    await shows(page, "#meaning", /the cost is always at least 20\. Your point reaches 49.*weak duality/s);
    await drag(page, "primal", [4.03, 3.48]);
    await isAt(page, "primal", "(4, 3.5), feasible");
    await drag(page, "dual", [0.5, 2]);
    await shows(page, ".sum:has(tbody)", /the sum\s+3\.5 oats\s+\+\s+5 beans\s+≥\s+22/);
    await drag(page, "primal", [1.5, 2.4]);
    await drag(page, "dual", [1.4, 3]);
    await isAt(page, "primal", "(2, 3), feasible");
    await isAt(page, "dual", "(1, 2), feasible");
    await shows(page, "#meaning", /They meet at 28.*strong duality/s);
    expect(await downloaded(page, "Save SVG: The dual")).toMatch(/^<svg xmlns=.*beans/s);
  });

  it.runIf(onPath("rsvg-convert"))("saves figures that librsvg draws in their light colours", async () => {
    const [white, blue, orange, red] = ["255,255,255,255", "207,227,248,255", "251,223,192,255", "249,212,214,255"];
    for (const [fragment, name, colour] of [
      ["#at=pictures", "The primal", blue],
      ["#at=pictures", "The dual", orange],
      ["#at=loads&shown=all", "Loads", red],
    ]) {
      const page = await open(fragment, { colorScheme: "dark" });
      const input = await downloaded(page, `Save SVG: ${name}`);
      expect(input).not.toMatch(/var\(|<text[^>]* stroke=/);
      const colours = await page.evaluate(coloursOf, execFileSync("rsvg-convert", { input }).toString("base64"));
      expect(colours[colour]).toBeGreaterThan(1000);
      expect(colours[white]).toBeGreaterThan(1000);
      expect(colours["0,0,0,255"]).toBeUndefined();
    }
  });

  it("keeps the pictures still on a phone, however long the numbers above them become", async () => {
    const page = await open("#at=pictures", PHONE);
    const tops = () => page.$$eval(".picture", (all) => all.map((each) => each.getBoundingClientRect().top));
    const before = await tops();
    for (const name of ["oats", "beans", "y₁", "y₂"]) await fill(page, name, "1234567/1000001");
    expect(await tops()).toEqual(before);
  });

  it.each([390, 1280])("cuts no number off at %i px, with long names and six constraints", async (width) => {
    for (const fragment of ["#at=pictures", "#variant=0&on=own&shown=all"]) {
      const page = await open(`${fragment}&${LONG_NAMES}`, { viewport: { width, height: 800 } });
      const cut = await page.$$eval(".scroll:has(.program), .number, html", (all) =>
        all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.outerHTML.slice(0, 200)),
      );
      expect(cut).toEqual([]);
    }
  });

  it("says when only a slider leads to the optimum, or along the ray", async () => {
    await shows(
      await open(`#at=pictures&${LONG_NAMES}`),
      "#meaning",
      /no drag can make the values meet.*sliders for y₃/,
    );
    const page = await open(`#at=pictures&${withLp("max x + y st x <= 4, y <= 4, x + y <= -1")}`);
    await shows(page, "#dual-ray", /No ray is drawn.*nothing changes but u₃/);
  });

  it("brings the keyboard to the first point in two presses", async () => {
    const page = await openNew("");
    for (const key of ["Tab", "Enter", "ArrowUp"]) await page.keyboard.press(key);
    await isAt(page, "primal", "(5, 4.25), feasible");
  });

  it("shows the reader's warnings, for a typed LP and for one that the page was written with", async () => {
    const file = join(scratch(), "warned.html");
    const { stderr } = await dualfit("teach", "test/cases/lp-files/nonpositive-row.lp", "-o", file);
    expect(stderr).toMatch(/warning: .*line 6: "v" is also at least 0/);
    await shows(await openNew("", { file }), "#problem", /line 6: "v" is also at least 0/);
    await shows(await open(`#at=pictures&${withLp("max e + f st 2e+3f<=12, e<=4")}`), "#problem", /read as 2 e \+ 3/);
  });

  it("says why a point outside its region proves nothing", async () => {
    const page = await open("#at=pictures&free=1");
    await drag(page, "dual", [2, 2]);
    await shows(page, "#meaning", /✗ Your multipliers.*prove nothing.*row oats is 8, but it must be ≤ 5/s);
    await drag(page, "primal", [1, 1]);
    await shows(page, "#meaning", /✗ Your point is not feasible.*protein is 5, but it must be ≥ 12/s);
    await page.getByLabel("Let the points leave").uncheck();
    await shows(page, "#meaning", /weak duality|strong duality/);
  });

  it("follows a finger, without scrolling the page", async () => {
    const page = await openNew("", { hasTouch: true, isMobile: true, viewport: { width: 390, height: 1700 } });
    await swipe(page, "primal", [2, 3]);
    await swipe(page, "dual", [1, 2]);
    await shows(page, "#meaning", /They meet at 28/);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    const [, to] = await journey(page, "primal", [7, 5]);
    await page.touchscreen.tap(to.x, to.y);
    await isAt(page, "primal", "(7, 5), feasible");
  });

  it("follows the arrow keys along the walls, to an optimum that is off the grid", async () => {
    const page = await open();
    await page.getByLabel("Coefficient of beans in the objective").fill("x");
    await shows(page, "#problem", /beans in the objective is not a number.*the last LP that could be read/);
    await page.getByLabel("Coefficient of beans in the objective").fill("6");
    await page.getByLabel("Coefficient of beans in fibre").fill("3");
    const walk = async (side, start, key, goal) => {
      for (const [name, value] of Object.entries(start)) await page.getByLabel(name, { exact: true }).fill(value);
      for (let i = 0; i < 9 && (await handle(page, side).getAttribute("aria-valuetext")) !== goal; i++) {
        await handle(page, side).press(key);
      }
    };
    await walk("primal", { oats: "4", beans: "1.5" }, "ArrowLeft", "(20/7, 12/7), feasible");
    await walk("dual", { "y₁": "1.3", "y₂": "0.5" }, "ArrowUp", "(9/7, 8/7), feasible");
    await shows(page, "#meaning", /They meet at 172\/7/);
  });

  it("says when what it draws is not what was typed, and starts again", async () => {
    const page = await open("#at=pictures&free=1");
    await page.getByLabel("oats", { exact: true }).fill("500");
    expect(await page.locator("#primal svg").textContent()).toMatch(/point off the picture/);
    expect(await page.locator("#values svg").textContent()).toMatch(/cost 2524, off the line/);
    await page.getByLabel("oats", { exact: true }).fill("");
    await shows(page, ".notice", /oats is empty\. It counts as 0/);
    for (const food of ["oats", "beans"]) await page.getByLabel(`Coefficient of ${food} in protein`).fill("0");
    await shows(page, "#outcome", /primal is infeasible.*dual is unbounded/s);
    expect(await page.locator("#meaning, #values svg").count()).toBe(0);
    await fill(page, "Right side of protein", "0");
    await press(page, "Show me where they meet");
    await shows(page, "#meaning", /They meet at 24/);
    await press(page, "Start again");
    await isAt(page, "primal", "(5, 4), feasible");
    expect(await page.getByLabel("Let the points leave").isChecked()).toBe(false);
    expect(await page.locator("main").textContent()).not.toMatch(/off the|last LP/);
  });

  it("shows that the multiplier of a slack constraint can only lower the bound", async () => {
    const page = await open("#at=slack");
    await shows(page, "#meaning", /^The gap is [\d.]+ − [\d.]+ = [1-9]/);
    expect(await page.locator("main").innerText()).not.toMatch(/complementary slackness/);
    await press(page, "Show me where they meet");
    await page.getByRole("slider", { name: "y₃, for iron" }).fill("10");
    await shows(page, "#products", /iron\s+3\s+y₃ = 0\.5\s+1\.5/);
    await shows(page, "#meaning", /The best bound in this slice is 26\.5, though the optimum is 28/);
    await press(page, "Show me where they meet");
    await shows(page, "#meaning", /✓ The gap is 28 − 28 = 0.*complementary slackness/s);
    await fill(page, "Right side of iron", "16");
    await press(page, "Show me where they meet");
    await shows(page, "#products", /iron\s+0, tight\s+y₃ = 4\/7/);
    await shows(page, "#meaning", /✓ The gap is 216\/7 − 216\/7 = 0/);
  });

  it("takes a textbook's maximum as it is printed, and reaches 36 by keyboard", async () => {
    const page = await open();
    await page.getByText("Use another LP").click();
    await fill(page, "The LP as text", "maximize 3x + 5y subject to x + z ≤ 4");
    await shows(page, "#problem", /On line 1: "z" is a third variable/);
    await fill(page, "The LP as text", "maximize 3x + 5y subject to x ≤ 4, 2y ≤ 12, 3x + 2y ≤ 18");
    await shows(
      page,
      "#dual-text",
      /minimize\s+4 u₁\s+\+\s+12 u₂\s+\+\s+18 u₃.*row y\s+0 u₁\s+\+\s+2 u₂\s+\+\s+2 u₃\s+≥\s+5/s,
    );
    await shows(page, "#meaning", /always at most 54\. Your point reaches 21/);
    const repeat = async (control, key, times) => {
      await control.focus();
      for (let i = 0; i < times; i++) await page.keyboard.press(key);
    };
    await repeat(handle(page, "primal"), "ArrowUp", 12);
    await repeat(page.getByRole("slider", { name: "u₃, for c3" }), "ArrowLeft", 2);
    await repeat(handle(page, "dual"), "ArrowLeft", 18);
    await repeat(handle(page, "dual"), "ArrowDown", 6);
    await shows(page, "#meaning", /They meet at 36/);
    await shows(await open(await addressWith(page, /points=2_6_0_1\.5_1/)), "#meaning", /They meet at 36/);
    await go(page, "Slack");
    await shows(page, "#products", /c3.*u₃/);
  });

  it("draws the contradiction of an infeasible LP, and the ray of an unbounded one", async () => {
    const drawn = (page, side) => page.locator(`#${side} svg`).textContent();
    const page = await open(`#at=pictures&${withLp("max x + y st x + 2y <= 4, 2x + 3y >= 12")}`);
    await shows(page, "#primal-contradiction", /the sum\s+0 x\s+\+\s+1 y\s+≤\s+−4.*primal is infeasible.*\(2, −1\)/s);
    expect(await drawn(page, "primal")).toMatch(/2 × c1.*−1 × c2.*the sum.*no feasible point/);
    expect(await handle(page, "primal").count()).toBe(0);
    await shows(page, "#dual-ray", /dual is unbounded.*t · \(2, −1\).*− 4 t/s);

    await page.getByLabel("Relation of c1").selectOption("≥");
    await shows(page, "#outcome", /primal is unbounded.*t · \(1, 0\).*rises without limit.*dual is infeasible/s);
    expect(await page.locator("#primal .ray").count()).toBe(1);
    expect(await drawn(page, "dual")).toMatch(/no feasible point/);

    await page.getByText("Use another LP").click();
    await page.getByLabel("Example").selectOption("both infeasible");
    await shows(page, "#outcome", /^(?!.*unbounded).*primal is infeasible.*dual is infeasible/s);
    await page.getByLabel("Example").selectOption("every sign rule");
    await shows(page, "#sign-rules", /u₁ ≥ 0, for c1.*u₂ ≤ 0, for c2.*u₃ free, for c3.*with ≤, for x.*with =, for y/s);
    await page.getByLabel("Load a file").setInputFiles(join(ROOT, "lp/coin-I.lp"));
    await shows(page, "#own-lp .notice", /^coin-I\.lp: line \d+: .* is a third variable/);
  });

  it("opens on the LP that it was written with, which then travels in the link", async () => {
    const file = join(scratch(), "workshop.html");
    await dualfit("teach", "examples/workshop.lp", "-o", file);
    const page = await openNew("", { file, viewport: { width: 360, height: 740 } });
    await shows(page, "main", /^1\..*Choose tables and chairs to maximize the profit/s);
    expect(await page.$$eval("#primal-text .scroll", ([form]) => form.scrollWidth - form.clientWidth)).toBe(0);
    await press(page, "Show me where they meet");
    await shows(await open(await addressWith(page, /points=/)), "main", /cloth.*They meet at 36/s);
  });

  it("overloads a set with greedy's prices, which fit exactly from the largest load on", async () => {
    const page = await open();
    await go(page, "Set cover");
    for (let pick = 0; pick < 3; pick++) await press(page, "Make greedy's pick");
    await shows(page, "#picks", /A for 6, and it adds \{p, s, t\}.* 2 each.*B.*C for 10, and it adds \{q\}/s);
    await shows(page, "#fit", /✗ The prices add up to 22, but they overload C,/);
    await page.getByLabel("The divisor, exactly").fill("1.4999999999999999999");
    await shows(page, "#fit", /✗/);
    await page.getByLabel("Divisor d").fill("1.5");
    await shows(page, "#fit", /✓.* = 44\/3 .*\(it is 18\).*dual fitting/s);
    await page.getByLabel("Cost of C").fill("0");
    await shows(page, "#picks", /^Greedy buys C for 0/);
    await page.getByLabel("Cost of C").fill("-1");
    await shows(page, "#picks", /The cost of C must not be negative/);
  });
}
