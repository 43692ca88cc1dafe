// The entry point. It and its two imports use nothing else of dualfit, so that a failure to load the rest is caught too.
import { crash, crashed, exit, wantsJson } from "./process/crash.js";
import { needsRelaunch, relaunch, watchLauncher } from "./process/relaunch.js";

/** Whether the command has said all that it had to, which under --json is its one document. */
let answered = false;

const LINGER_MILLISECONDS = 100;

async function runHere(): Promise<number> {
  const { run } = await import("./run.js");
  return run(process.argv.slice(2), wantsJson(process.argv));
}

// Node's own status for a crash is 1, which here means "refuted".
process.on("uncaughtException", (error) => crash(crashed(error), answered));
process.on("unhandledRejection", (error) => crash(crashed(error), answered));
process.on("beforeExit", () => answered || crash(crashed("the command stopped before it had an answer"), false));

try {
  watchLauncher();
  const status = await (needsRelaunch() ? relaunch() : runHere());
  process.exitCode = status;
  answered = true;
  // This timer runs only if something else would keep the process alive, such as a timer in a user's module.
  setTimeout(() => exit(status), LINGER_MILLISECONDS).unref();
} catch (error) {
  crash(crashed(error), false);
}
