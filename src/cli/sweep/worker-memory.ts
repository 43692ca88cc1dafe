import { setFlagsFromString } from "node:v8";
import type { ResourceLimits } from "node:worker_threads";
import { note } from "../process/terminal.js";

/** The addresses that a worker needs: for its code, its heap and a solver. */
const WORKER_BYTES = 400 * 2 ** 20;

/** A worker's code takes a few megabytes, but by default it reserves 512. */
const CODE_MEGABYTES = 48;

/** How many of the workers wanted there is room for under `ulimit -v`, and the limits with which they fit. */
export function roomForWorkers(wanted: number): { jobs: number; resourceLimits?: ResourceLimits } {
  // `relaunch` has measured it.
  const spare = Number(process.env.DUALFIT_SPARE_BYTES);
  if (Number.isNaN(spare)) return { jobs: wanted };
  const jobs = Math.min(wanted, Math.max(1, Math.floor(spare / WORKER_BYTES)));
  if (jobs < wanted) note(`ulimit -v leaves room for only ${jobs} of ${wanted} workers`);
  // A quarter of each worker's share goes to its solver's memory, in pages of 64 kB.
  const pages = Math.floor(Math.max(spare / jobs, WORKER_BYTES) / 4 / 2 ** 16);
  setFlagsFromString(`--wasm-max-mem-pages=${Math.min(2 ** 15, pages)}`);
  return { jobs, resourceLimits: { codeRangeSizeMb: CODE_MEGABYTES } };
}
