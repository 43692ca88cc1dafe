// Runs the built command inside the test's own process, which saves starting Node and loading the solvers each time.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { ROOT } from "./cases.js";

/** These commands leave no thread, lock or signal handler behind. */
export const canRunInProcess = ([command]) => ["verify", "check", "export", "generate"].includes(command);

const loadRun = () => {
  const chunk = fs.readdirSync(join(ROOT, "dist")).find((name) => name.startsWith("run-"));
  return import(join(ROOT, "dist", chunk));
};

/** Replaces the standard streams while `job` runs. */
async function withStreams(input, job) {
  const { writeSync, readSync } = fs;
  const written = { 1: [], 2: [] };
  let unread = Buffer.from(input);
  fs.writeSync = (fd, bytes, ...rest) => {
    if (!(fd in written)) return writeSync(fd, bytes, ...rest);
    written[fd].push(bytes);
    return bytes.length;
  };
  fs.readSync = (fd, buffer, ...rest) => {
    if (fd !== 0) return readSync(fd, buffer, ...rest);
    const size = unread.copy(buffer);
    unread = unread.subarray(size);
    return size;
  };
  syncBuiltinESMExports();
  try {
    const status = await job();
    return { status, stdout: `${Buffer.concat(written[1])}`, stderr: `${Buffer.concat(written[2])}` };
  } finally {
    Object.assign(fs, { writeSync, readSync });
    syncBuiltinESMExports();
  }
}

let last = Promise.resolve();

/** The command's status and output. There is one set of standard streams, so runs take turns. */
export function runInProcess(words, input) {
  const result = last.then(async () => {
    const { run } = await loadRun();
    process.argv = ["node", "dualfit", ...words];
    return withStreams(input, () => run(words, words.includes("--json")));
  });
  last = result.catch(() => {});
  return result;
}
