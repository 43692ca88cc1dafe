// A user's module runs in dualfit's own process. These guards keep its ordinary mistakes from spoiling the answer.
import { setImmediate as nextTurn } from "node:timers/promises";
import { printable, refuse } from "../../model/errors.js";
import { thrownText } from "../../model/user-module.js";

const files: string[] = [];
/** What was thrown or rejected outside any call to a module, as in a timer or a promise that nothing waits for. */
const strayErrors: unknown[] = [];

/** Is called before a module is loaded. */
export function guardAgainst(file: string): void {
  if (files.push(file) > 1) return;
  // Standard output is for the result, which dualfit writes without this stream.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.exit = () => {
    throw new Error("process.exit would end dualfit before it has an answer; return a value, or throw an error");
  };
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    process.removeAllListeners(event).on(event, (error) => strayErrors.push(error));
  }
}

/** Throws `InputError` if a module has left an error behind. It is called before a result is given. */
export async function requireNoStrayErrors(): Promise<void> {
  if (files.length === 0) return;
  await nextTurn();
  if (strayErrors.length === 0) return;
  const [error] = strayErrors;
  const blamed = files.find((file) => thrownText(error, file) !== thrownText(error));
  const where = `the module ${printable(blamed ?? files.join(" or "))}`;
  refuse(where, `one of its promises or timers fails: ${thrownText(error, blamed)}`);
}
