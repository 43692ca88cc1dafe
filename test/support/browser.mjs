import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** A program on the PATH, or undefined. */
export const onPath = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** DUALFIT_BROWSER, or Chromium on the PATH. */
export const browserPath = process.env.DUALFIT_BROWSER ?? NAMES.map(onPath).find(Boolean);

export const launch = () =>
  chromium.launch({
    executablePath: browserPath,
    args: ["--disable-background-networking", "--disable-component-update"],
  });
