// The entry point. It and its two imports use nothing else of dualfit, so that a failure to load the rest is caught too.
import { crash, crashed, wantsJson } from "./process/crash.js";
import { needsRelaunch, relaunch, watchLauncher } from "./process/relaunch.js";

/** Whether the command has said all that it had to, which under --json is its one document. */
let answered = false;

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
  process.exitCode = await (needsRelaunch() ? relaunch() : runHere());
  answered = true;
} catch (error) {
  crash(crashed(error), false);
}
