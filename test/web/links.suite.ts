import { expect, it } from "vitest";
import { read } from "../support/cases.js";
import { addressWith, chainOf, go, press, settled, shows } from "./page.js";

/**
 * Addresses copied from each release, with what it showed there: the values in the top bar, some texts less their white
 * space, and the contents of some boxes. Entries are only ever added.
 */
const RELEASED = ["released-links", "checked-links"].flatMap((name) => JSON.parse(read(`test/web/${name}.json`)));

export function linksSuite({ open, openNew }) {
  it.each(RELEASED)("open what was released: $about", async ({ fragment, chain, shows: texts, boxes = {} }) => {
    const page = await open(fragment);
    expect(await chainOf(page)).toEqual(chain);
    for (const [selector, text] of Object.entries(texts)) {
      expect((await page.locator(selector).allTextContents()).join("").replace(/\s+/g, ""), selector).toBe(text);
    }
    for (const [selector, text] of Object.entries(boxes)) {
      expect(await page.$$eval(selector, (all) => all.map(({ value }) => value).join(" ")), selector).toBe(text);
    }
  });

  it("share the instance, the step and what was done there", async () => {
    const page = await open("#at=instance");
    await page.getByLabel("Cost of drone").fill("19/2");
    await go(page, "Fitting");
    await press(page, "Show this step");
    await settled(page);
    await press(page, "d = maxLoad");
    const other = await openNew(await addressWith(page, /#check=\w+&at=fitting&d=/));
    expect(await other.locator("#lesson").innerText()).toBe(await page.locator("#lesson").innerText());
    await other.evaluate(() => location.assign("#i=%%%"));
    await shows(other, "main", /The link is damaged/);
  });

  it("keep a damaged link in the address, beside what could be recovered, until something is done", async () => {
    const page = await open("#at=exercises");
    await press(page, "dog");
    const cut = (await addressWith(page, /freshGuesses/)).slice(0, -5);
    await open(cut);
    await shows(page, "main", /The link is damaged.*Score: 0 of 6.*✓ Yes/s);
    await page.reload();
    await shows(page, "main", /The link is damaged.*✓ Yes/s);
    expect(new URL(page.url()).hash).toBe(`${cut}&`);
    await press(page, "Dismiss");
    await addressWith(page, /example=lookouts$/);
    await shows(await open("#varient=7"), "#link-problem", /"varient" means nothing here; did you mean "variant"\?/);
    await shows(await openNew("?variant=7"), "main", /^15\..*Ada/s);
  });

  it("go back and forward a step at a time, and undo no work", async () => {
    const page = await open();
    await go(page, "Instance");
    await go(page, "Greedy");
    await page.goBack();
    await shows(page, "h2", /^4\./);
    await page.getByLabel("Cost of drone").fill("7");
    await page.goBack();
    await shows(page, "h2", /^1\./);
    await page.goForward();
    await page.goForward();
    await shows(page, "#pick", /drone\s+7\s/);
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("H2");
  });
}
