// How long the lesson takes to answer an edit. `node bench/page.mjs dist/lesson.html` prints each kind of edit.
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launch } from "../test/support/browser.mjs";

const SENSORS = `i=${readFileSync(new URL("../examples/sensors.yaml", import.meta.url), "base64url")}`;

const SIX_CONSTRAINTS = `lp=${encodeURIComponent(
  "max 30x + 20y st 2x + y <= 100, x + y <= 80, x <= 40, y >= 5, x - y <= 30, x + 3y <= 200",
)}`;

/** For each kind of edit, the link to open and the label of the box to type in. */
const EDITS = {
  "a cost, at n = 4": [`#at=instance&${SENSORS}`, "Cost of north"],
  "an LP with six constraints": [`#at=pictures&${SIX_CONSTRAINTS}`, "Coefficient of x in c1"],
  "a point of that LP": [`#at=slack&${SIX_CONSTRAINTS}`, "x"],
  "a set's cost in step 3": ["#at=cover&picks=4", "Cost of C"],
  "an answer, at n = 4": [`#at=exercises&on=own&shown=all&${SENSORS}`, "The least divisor"],
};

/** Runs in the page: the milliseconds from a keystroke to the frame that shows its result. */
async function timeEdit(input, value) {
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  const start = performance.now();
  input.value = value;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  do await pause();
  while (document.querySelector('[aria-busy="true"]'));
  await new Promise(requestAnimationFrame);
  await pause();
  return performance.now() - start;
}

/** The median milliseconds of each kind of edit. */
async function editTimes(file) {
  const browser = await launch();
  const medians = {};
  for (const [name, [fragment, label]] of Object.entries(EDITS)) {
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL(file).href}${fragment}`);
    const field = page.getByLabel(label, { exact: true });
    const times = [];
    for (let value = 4; value < 25; value++) times.push(await field.evaluate(timeEdit, `${value}`));
    medians[name] = times.sort((a, b) => a - b)[10];
    await page.close();
  }
  await browser.close();
  return medians;
}

/** The median milliseconds of the slowest kind of edit. */
export const redrawTime = async (file) => Math.max(...Object.values(await editTimes(file)));

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, time] of Object.entries(await editTimes(process.argv[2]))) {
    console.log(`${name}: ${Math.round(time)} ms`);
  }
}
