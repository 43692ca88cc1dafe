// V8 reserves 10 GB of addresses for each WebAssembly memory, so under `ulimit -v` no solver loads. A flag of Node turns
// that off, but only at the start of a process. So under such a limit the command runs in a second process, with the flag.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { atLimit, crash, crashed, OUT_OF_MEMORY } from "./crash.js";

const LIMITS_FILE = "/proc/self/limits";

/** The bytes of address space that the process may use. Only Linux has this file, and enforces the limit. */
function addressLimit(): number {
  const limits = existsSync(LIMITS_FILE) ? readFileSync(LIMITS_FILE, "latin1") : "";
  return Number(/^Max address space +(\d+)/m.exec(limits)?.[1] ?? Number.POSITIVE_INFINITY);
}

export const needsRelaunch = (): boolean => !process.env.DUALFIT_LAUNCHER && Number.isFinite(addressLimit());

/** The bytes that are left once Node has started, which takes about 800 MB of addresses. */
const spareBytes = (): number => Math.max(0, addressLimit() - 800 * 2 ** 20);

/** Even so a solver's memory reserves all that it might grow to, so it is held to a third of the rest, in pages of 64 kB. */
const solverPages = (): number => Math.min(2 ** 15, Math.max(2 ** 10, Math.floor(spareBytes() / 3 / 2 ** 16)));

/**
 * What each signal is passed on as. Ctrl-C reaches both processes, and a sweep takes the same signal twice as an order to
 * stop at once. So each of the two requests to stop is passed on as the other.
 */
const PASSED_ON = { SIGINT: "SIGTERM", SIGTERM: "SIGINT", SIGHUP: "SIGHUP" } as const;

/** How V8 and the kernel end a process that has no memory left. */
const NO_MEMORY = ["SIGABRT", "SIGTRAP", "SIGILL", "SIGSEGV", "SIGBUS"];

/** The standard streams, and the descriptors that arguments such as /dev/fd/3 name, each in its own place. */
function descriptors(): (number | "ignore")[] {
  const paths = process.argv.flatMap((word) => /(?:^|=)(\/(?:dev|proc\/self)\/fd\/\d{1,3})$/.exec(word)?.[1] ?? []);
  const named = [0, 1, 2, ...paths.filter(existsSync).map((path) => Number(basename(path)))];
  return Array.from({ length: Math.max(...named) + 1 }, (_, fd) => (named.includes(fd) ? fd : "ignore"));
}

/** Runs the same command in a second process, and ends as that does. */
export async function relaunch(): Promise<number> {
  const { spawn } = await import("node:child_process");
  const received: NodeJS.Signals[] = [];
  for (const [signal, passed] of Object.entries(PASSED_ON)) {
    process.on(signal, (name: NodeJS.Signals) => {
      received.push(name);
      child.kill(passed);
    });
  }
  const flags = ["--disable-wasm-trap-handler", `--wasm-max-mem-pages=${solverPages()}`];
  const child = spawn(process.execPath, [...flags, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: descriptors(),
    // Each arena of the C library reserves 64 MB, and by default every thread gets one.
    env: {
      MALLOC_ARENA_MAX: "2",
      ...process.env,
      DUALFIT_LAUNCHER: `${process.pid}`,
      DUALFIT_SPARE_BYTES: `${spareBytes()}`,
    },
  });
  const [status, signal] = await once(child, "exit");
  if (status !== null) return status;
  if (NO_MEMORY.includes(signal)) crash(atLimit(`${OUT_OF_MEMORY} (${signal} under ulimit -v)`), false);
  const fatal = received.at(-1) ?? signal;
  process.removeAllListeners(fatal).kill(process.pid, fatal);
  // Node ignores a few signals.
  return crash(crashed(`the command was ended by ${fatal}`), false);
}

const WATCH_MILLISECONDS = 100;

/** In the second process: ends it if the first is killed outright, so that a sweep does not go on writing unseen. */
export function watchLauncher(): void {
  const launcher = Number(process.env.DUALFIT_LAUNCHER);
  if (!launcher) return;
  setInterval(() => process.ppid === launcher || process.kill(process.pid, "SIGKILL"), WATCH_MILLISECONDS).unref();
}
