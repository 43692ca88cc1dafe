import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { Budget } from "../../exact/budget.js";
import { TextScreen } from "../../output/screen/layout.js";
import { formatJson } from "../../output/text/json.js";
import { briefly, inFull } from "../../output/text/number.js";
import { errorCode, onFile, retryWhileBusy } from "../files/system-error.js";
import { requireRoom } from "./memory.js";

export const EXIT = { verified: 0, "not-refuted": 0, refuted: 1, invalid: 2, undecided: 3 } as const;
export const INTERRUPTED = 130;

/** Writes all of `text`. False if the reader has gone away, which is the reader's right and no error. */
export function writeAll(fd: number, text: string): boolean {
  const bytes = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length; ) done += retryWhileBusy(() => writeSync(fd, bytes, done));
    return true;
  } catch (error) {
    if (errorCode(error) === "EPIPE" || errorCode(error) === "ECONNRESET") return false;
    throw error;
  }
}

let progressShown = false;

function toStandardError(text: string): void {
  try {
    writeAll(2, `${progressShown ? "\r\x1b[K" : ""}${text}`);
  } catch {
    // There is nowhere left to report it.
  }
  progressShown = false;
}

/** A line on standard error. */
export const note = (message: string): void => toStandardError(`${message}\n`);

/** Results, on standard output. */
export function print(text: string): boolean {
  if (progressShown) toStandardError("");
  return onFile("standard output", "write", () => writeAll(1, text));
}

export const printJson = (value: unknown): boolean => print(formatJson(value));

const capable = (fd: number): boolean => isatty(fd) && process.env.TERM !== "dumb";

/** Longer lines of text are hard to read, however wide the terminal is. */
const WIDEST = 100;

/** The screen of standard output. Its width is the terminal's, or `COLUMNS`, or else 80. */
export function standardScreen(exact: boolean = false): TextScreen {
  const columns = (isatty(1) && process.stdout.columns) || Number(process.env.COLUMNS) || 80;
  return new TextScreen(Math.min(columns, WIDEST), capable(1) && !process.env.NO_COLOR, exact ? inFull : briefly);
}

export const showsProgress = (): boolean => capable(2);

/** Shows the current step on a terminal, once a run has lasted long enough to need it. */
export function progressLine(): (step: string, detail: string) => void {
  const start = Date.now();
  let next = showsProgress() ? start + 700 : Number.POSITIVE_INFINITY;
  return (step, detail) => {
    const now = Date.now();
    if (now < next) return;
    next = now + 150;
    toStandardError(`${step}${detail && `: ${detail}`} (${Math.round((now - start) / 1000)} s)`.slice(0, 79));
    progressShown = true;
  };
}

/** A time limit that also shows the progress, and stops a step that runs out of memory. */
export function budgetWithProgress(seconds?: number): Budget {
  const progress = progressLine();
  return new Budget(seconds, (step, detail) => {
    requireRoom(step);
    progress(step, detail);
  });
}

/** Turns the first Ctrl-C or termination into a request to stop; a second one ends the process as usual. */
export function watchInterrupt(): { readonly requested: boolean; readonly signal: Promise<void> } {
  const watch = { requested: false, signal: Promise.resolve() };
  watch.signal = new Promise((resolve) => {
    for (const name of ["SIGINT", "SIGTERM"]) {
      process.once(name, () => {
        watch.requested = true;
        resolve();
      });
    }
  });
  return watch;
}
