import { appendFileSync, truncateSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setTimeout as wait } from "node:timers/promises";
import { SingleBar } from "cli-progress";
import { Piscina } from "piscina";
import { FAMILIES, type Family } from "../explore/family-names.js";
import { type Range, type Settings, Sweep } from "../explore/sweep.js";
import { addRow, addTally, emptyTally, type Tally } from "../explore/tally.js";
import { formatCount } from "../model/limits.js";
import { writeOutput } from "./output.js";
import { finishSweep } from "./sweep-finish.js";
import { claimFolder, headerLine, readRows, resultsIn, type Shard, shardSize } from "./sweep-folder.js";
import type { Batch, BatchResult } from "./sweep-worker.js";
import { onFile } from "./system-error.js";
import { INTERRUPTED, note, printJson, showsProgress, watchInterrupt } from "./terminal.js";

export interface SweepFlags extends Pick<Settings, "count" | "seed" | "lp" | "path"> {
  readonly family?: Family[];
  readonly n: Range;
  readonly k: Range;
  readonly audit?: boolean;
  readonly claim?: string[];
  readonly jobs?: number;
  readonly shard?: Shard;
  readonly out?: string;
  readonly json?: boolean;
}

/** Batches are sized to take about this long: short enough that a kill loses next to nothing. */
const BATCH_MILLISECONDS = 100;
/** How long Ctrl-C waits for the batches under way. */
const GRACE_MILLISECONDS = 2000;

/** Adds the rows of an earlier run to the tally, and cuts off a line that it left half written. */
function resume(folder: string, sweep: Sweep, shard: Shard, tally: Tally): void {
  const header = `${headerLine(sweep)}\n`;
  let bytes = Buffer.byteLength(header);
  for (const row of readRows(folder, sweep, shard)) {
    addRow(tally, row, true);
    bytes += Buffer.byteLength(row.join(",")) + 1;
  }
  const path = resultsIn(folder);
  if (tally.count === 0) writeOutput(path, header);
  else {
    onFile(path, "write", () => truncateSync(path, bytes));
    note(`resuming after ${formatCount(tally.count)} instances`);
  }
}

/** Runs the shard's remaining instances on worker threads, and takes their results in order. */
async function run(sweep: Sweep, shard: Shard, tally: Tally, { jobs: asked, out }: SweepFlags): Promise<void> {
  const { settings } = sweep;
  const total = shardSize(settings.count, shard);
  const jobs = Math.min(asked ?? availableParallelism(), total - tally.count);
  const interrupt = watchInterrupt();
  const pool = new Piscina<Batch, BatchResult>({
    filename: new URL("./sweep-worker.js", import.meta.url).href,
    minThreads: jobs,
    maxThreads: jobs,
    concurrentTasksPerWorker: 2,
    workerData: { settings, keep: out !== undefined },
    recordTiming: false,
  });
  const format = "{bar} {percentage}%  {value}/{total}  {eta_formatted} left";
  const bar = showsProgress()
    ? new SingleBar({ format, clearOnComplete: true, etaBuffer: 100, linewrap: true })
    : undefined;
  bar?.start(total, tally.count);
  const pending: Promise<BatchResult>[] = [];
  let [sent, size] = [tally.count, 1];
  const take = async (): Promise<void> => {
    for (;;) {
      while (sent < total && pending.length < 4 * jobs && !interrupt.requested) {
        const count = Math.min(size, Math.ceil((total - sent) / (2 * jobs)));
        const batch = pool.run({ first: shard[0] - 1 + sent * shard[1], stride: shard[1], size: count });
        // Its failure is met when its turn comes, or not at all after an interrupt.
        batch.catch(() => {});
        pending.push(batch);
        sent += count;
      }
      const result = await pending.shift();
      if (!result) return;
      if (out !== undefined) onFile(resultsIn(out), "write", () => appendFileSync(resultsIn(out), result.text));
      addTally(tally, result.tally);
      bar?.update(tally.count);
      const fitting = Math.round((BATCH_MILLISECONDS * result.tally.count) / (result.milliseconds + 0.01));
      size = Math.max(1, Math.min(fitting, 2 * size));
    }
  };
  try {
    await Promise.race([take(), interrupt.signal.then(() => wait(GRACE_MILLISECONDS, undefined, { ref: false }))]);
  } finally {
    bar?.stop();
    await pool.destroy();
  }
}

export async function sweepCommand(flags: SweepFlags): Promise<number> {
  const { n, k, count, seed, lp, path, out, audit = false, shard = [1, 1] } = flags;
  const families = FAMILIES.filter((family) => flags.family?.includes(family) ?? true);
  const sweep = new Sweep({ families, n, k, count, seed, lp, audit, path, claims: [...new Set(flags.claim)] });
  const tally = emptyTally(sweep.statements.length);
  if (out !== undefined) {
    claimFolder(out, { settings: sweep.settings, shard });
    resume(out, sweep, shard, tally);
  }
  const total = shardSize(count, shard);
  if (tally.count < total) await run(sweep, shard, tally, flags);
  if (tally.count === total) return finishSweep(sweep, tally, flags);
  const next = out === undefined ? "with --out DIR, a sweep keeps its work" : "the same command resumes";
  note(`interrupted after ${formatCount(tally.count)} of ${formatCount(total)} instances; ${next}`);
  if (flags.json) printJson({ verdict: "undecided", count: tally.count, interrupted: true });
  return INTERRUPTED;
}
