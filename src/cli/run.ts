import { CommanderError } from "commander";
import { requireFlagValues } from "./flags/missing-values.js";
import { makeProgram } from "./flags/program.js";
import { type Failure, reportFailure } from "./process/failure.js";
import { EXIT, printJson } from "./process/terminal.js";

/** Commander has printed its own errors already. */
function failureOf(error: unknown): Failure {
  if (!(error instanceof CommanderError)) return reportFailure(error);
  return { verdict: "invalid", errors: [{ where: "", message: error.message.replace(/^error: /, "") }] };
}

/** Under --json, there is still one document. */
function fail({ verdict, errors }: Failure, json: boolean): number {
  try {
    if (json) printJson({ verdict, errors });
  } catch {
    // Standard output is what failed, and that has been said.
  }
  return EXIT[verdict];
}

/** Runs a command line, and gives its exit status. */
export async function run(words: readonly string[], json: boolean): Promise<number> {
  const statuses: number[] = [];
  try {
    const program = makeProgram((status) => statuses.push(status));
    requireFlagValues(program, words);
    await program.parseAsync(words, { from: "user" });
    return statuses[0];
  } catch (error) {
    return error instanceof CommanderError && error.exitCode === 0 ? 0 : fail(failureOf(error), json);
  }
}
