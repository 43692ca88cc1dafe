import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from "vitest";
import { launch } from "../support/browser.mjs";
import { ROOT } from "../support/cases.js";

export const BUILT_PAGE = join(ROOT, "dist/lesson.html");

const DESKTOP = { width: 1280, height: 720 };

/** Starts Chromium, with no network. A test fails if a page logs an error or asks for anything. */
export function useLesson() {
  let browser = null;
  let shared = null;
  const trouble = [];

  async function load(file, fragment, options) {
    const page = await browser.newPage({ offline: true, ...options });
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("dialog", (dialog) => trouble.push("a dialog") && dialog.dismiss());
    page.context().on("request", (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
    await page.goto(`${pathToFileURL(file)}${fragment}`);
    await settled(page);
    return page;
  }

  beforeAll(async () => {
    browser = await launch();
    shared = await load(BUILT_PAGE, "", { viewport: DESKTOP });
  });
  afterEach(() => expect(trouble.splice(0)).toEqual([]));
  afterAll(() => browser?.close());

  /** Opens a link in the shared page, as if it were pasted into the address bar. That is far quicker than a load. */
  async function open(fragment = "#at=pictures", { viewport = DESKTOP, colorScheme = "light" } = {}) {
    if (shared.viewportSize().width !== viewport.width) await shared.setViewportSize(viewport);
    await shared.emulateMedia({ colorScheme });
    await shared.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener("hashchange", () => setTimeout(resolve), { once: true });
          // The empty last part makes the address differ from any that the page itself writes.
          location.assign(`${hash}&`);
        }),
      fragment,
    );
    await settled(shared);
    return shared;
  }

  /** Loads a page of its own, for a test that needs another file, a touch screen or a first load. */
  async function openNew(fragment, { file = BUILT_PAGE, ...options } = {}) {
    const page = await load(file, fragment, options);
    onTestFinished(() => page.close());
    return page;
  }
  return { open, openNew };
}

/** The part of a link that holds an instance. */
export const holding = (text) => `i=${Buffer.from(text).toString("base64url")}`;

/** The part of a link that holds an LP. */
export const withLp = (text) => `lp=${encodeURIComponent(text)}`;

export const settled = (page) =>
  page.evaluate(async () => {
    while (!document.querySelector("#lesson") || document.querySelector('[aria-busy="true"]')) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  });

/** Presses a button from the keyboard, which unlike a click need not wait for the page to stop moving. */
export const press = (page, name) => page.getByRole("button", { name, exact: true }).press("Enter");

export const go = (page, tab) => page.locator("nav button", { hasText: tab }).press("Enter");

export const fill = (page, label, text) => page.getByLabel(label, { exact: true }).fill(text);

export const shows = (page, selector, text) =>
  expect.poll(() => page.locator(selector).innerText(), { timeout: 30_000, interval: 15 }).toMatch(text);

/** Goes through all the steps, and gives what each one shows. */
export const everyStep = (page) =>
  page.evaluate(async () => {
    const steps = [];
    for (const tab of document.querySelectorAll("nav button")) {
      tab.click();
      do await new Promise((resolve) => setTimeout(resolve, 5));
      while (document.querySelector('[aria-busy="true"]'));
      // biome-ignore lint/performance/useDomNodeTextContent: the tests are about the text that can be seen.
      const { innerText: text, innerHTML: html } = document.querySelector("main");
      const edges = Array.from(document.querySelectorAll("svg"), (svg) => svg.getBoundingClientRect().right);
      steps.push({ text, html, width: Math.max(...edges, document.documentElement.scrollWidth) });
    }
    return steps;
  });

/** The page's address, once it holds the last change. */
export async function addressWith(page, pattern) {
  await page.waitForURL(pattern);
  return new URL(page.url()).hash;
}

/** The exact values in the top bar, by name. */
export const chainOf = (page) =>
  page.$$eval("#chain [data-value]", (all) =>
    Object.fromEntries(all.map(({ dataset }) => [dataset.name, dataset.value])),
  );

export async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).first().click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}
