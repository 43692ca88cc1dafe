import { OutOfReach } from "../../exact/budget.js";
import { InputError, type Problem } from "../../model/errors.js";
import { note } from "./terminal.js";

/** What `--json` prints in place of a result. */
export interface Failure {
  readonly verdict: "invalid" | "undecided";
  readonly errors: readonly Problem[];
}

const MOST_LINES = 8;

/** Tells of bad input or a limit on standard error, in a few lines. Any other error goes on, as a crash. */
export function reportFailure(error: unknown): Failure {
  if (error instanceof OutOfReach) {
    note(`undecided: ${error.message}`);
    return { verdict: "undecided", errors: [{ where: "", message: error.message }] };
  }
  if (!(error instanceof InputError)) throw error;
  const lines = error.message.split("\n");
  const shown = lines.length > MOST_LINES + 1 ? lines.slice(0, MOST_LINES) : lines;
  for (const line of shown) note(`error: ${line}`);
  if (shown !== lines) note("error: there are more problems; mend these first, or see verify --json");
  return { verdict: "invalid", errors: error.problems };
}
