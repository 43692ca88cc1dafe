import { CommanderError } from "commander";
import { OutOfReach } from "../exact/budget.js";
import { InputError, type Problem } from "../model/errors.js";
import { makeProgram } from "./program.js";
import { EXIT, note, printJson } from "./terminal.js";

/** Every way of ending badly: a message on standard error and, under --json, still one document. */
function fail(error: unknown): number {
  if (error instanceof CommanderError && error.exitCode === 0) return 0;
  const invalid = error instanceof InputError || error instanceof CommanderError;
  const message = error instanceof Error ? error.message : String(error);
  let errors: readonly Problem[] = [{ where: "", message: message.replace(/^error: /, "") }];
  if (error instanceof InputError) {
    errors = error.problems;
    for (const line of message.split("\n")) note(`error: ${line}`);
  } else if (error instanceof OutOfReach) note(`undecided: ${message}`);
  else if (!invalid) {
    note(`internal error: ${message}\nThat is a bug in dualfit. Please report it; DUALFIT_DEBUG=1 shows where.`);
    if (process.env.DUALFIT_DEBUG) note(String((error as Error).stack));
  }
  const verdict = invalid ? "invalid" : "undecided";
  try {
    if (process.argv.includes("--json")) printJson({ verdict, errors });
  } catch {
    // Standard output is what failed, and that has been said.
  }
  return EXIT[verdict];
}

try {
  await makeProgram((status) => {
    process.exitCode = status;
  }).parseAsync();
} catch (error) {
  process.exitCode = fail(error);
}
