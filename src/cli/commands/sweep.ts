import { appendFileSync, truncateSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setTimeout as wait } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { SingleBar } from "cli-progress";
import { Piscina } from "piscina";
import type { Shard } from "../../explore/readers.js";
import { ownFamily, type SweepFlags, sweepSettings } from "../../explore/settings.js";
import { Sweep, shardSize } from "../../explore/sweep/sweep.js";
import { addRow, addTally, emptyTally, type Tally } from "../../explore/sweep/tally.js";
import { formatCount } from "../../model/limits.js";
import { classSizeText } from "../../output/sweep/proved.js";
import type { AsTyped } from "../files/modules.js";
import { loadModules } from "../files/modules.js";
import { writeOutput } from "../files/output.js";
import { onFile } from "../files/system-error.js";
import { INTERRUPTED, note, printJson, showsProgress, watchInterrupt } from "../process/terminal.js";
import { appendChecksums, confirmRows, writeChecksums } from "../sweep/checksums.js";
import { finishSweep } from "../sweep/finish.js";
import {
  claimFolder,
  difference,
  headerLine,
  moduleFiles,
  readManifest,
  readRows,
  resultsIn,
} from "../sweep/folder.js";
import { type FromThread, fromData, GRACE_MILLISECONDS, WORKER_FILE } from "../sweep/threads.js";
import type { Batch, BatchResult } from "../sweep/worker.js";
import { roomForWorkers } from "../sweep/worker-memory.js";

interface SweepCommandFlags extends SweepFlags {
  readonly jobs?: number;
  readonly shard?: Shard;
  readonly out?: string;
  readonly json?: boolean;
  readonly shrink?: boolean;
}

/** Batches are sized to take about this long: short enough that a kill loses next to nothing. */
const BATCH_MILLISECONDS = 100;

/** Adds the rows of an earlier run to the tally, and cuts off a line that it left half written. */
async function resume(folder: string, sweep: Sweep, shard: Shard, tally: Tally): Promise<void> {
  if (sweep.representatives) await confirmRows(folder, sweep, shard);
  const header = `${headerLine(sweep)}\n`;
  let bytes = Buffer.byteLength(header);
  for (const row of readRows(folder, sweep, shard)) {
    addRow(tally, sweep, row, true);
    bytes += Buffer.byteLength(row.join(",")) + 1;
  }
  const path = resultsIn(folder);
  if (tally.count === 0) writeOutput(path, header);
  else {
    onFile(path, "write", () => truncateSync(path, bytes));
    tally.isReadBack = true;
    note(`resuming after ${formatCount(tally.count)} instances`);
  }
  if (sweep.representatives) writeChecksums(folder, sweep, shard);
}

type Pool = Piscina<Batch, FromThread<BatchResult>>;

/**
 * With the LPs, V8 would spend two fifths of a sweep of some thousands compiling HiGHS and our code again for speed. These
 * flags have it wait longer with the first, and copy fewer functions into their callers in the second.
 */
const LESS_COMPILING = ["--wasm-tiering-budget=30000000", "--max-inlined-bytecode-size-cumulative=100"];

function startPool(sweep: Sweep, wanted: number, keep: boolean): Pool {
  const { settings, version, representatives } = sweep;
  const { family, rule } = moduleFiles(sweep);
  const { jobs, resourceLimits } = roomForWorkers(wanted);
  if (settings.lp) for (const flag of LESS_COMPILING) setFlagsFromString(flag);
  return new Piscina({
    filename: WORKER_FILE,
    minThreads: jobs,
    maxThreads: jobs,
    concurrentTasksPerWorker: 2,
    workerData: { settings, extras: { version, representatives }, files: { family: family && [family], rule }, keep },
    recordTiming: false,
    resourceLimits,
  });
}

/** The results, in order, for a shard's instances from the `done`-th to the `total`-th. Once `stop` is requested it sends no more. */
async function* results(
  pool: Pool,
  [I, M]: Shard,
  { done, total }: { done: number; total: number },
  stop: { readonly requested: boolean },
): AsyncGenerator<BatchResult> {
  const pending: Promise<FromThread<BatchResult>>[] = [];
  let [sent, size] = [done, 1];
  for (;;) {
    while (sent < total && pending.length < 4 * pool.maxThreads && !stop.requested) {
      const count = Math.min(size, Math.ceil((total - sent) / (2 * pool.maxThreads)));
      const batch = pool.run({ first: I - 1 + sent * M, stride: M, size: count });
      // Its failure is met when its turn comes, or not at all after an interrupt.
      batch.catch(() => {});
      pending.push(batch);
      sent += count;
    }
    const data = await pending.shift();
    if (!data) return;
    const result = fromData(data);
    yield result;
    const fitting = Math.round((BATCH_MILLISECONDS * result.tally.count) / (result.milliseconds + 0.01));
    size = Math.max(1, Math.min(fitting, 2 * size));
  }
}

const BAR = "{bar} {percentage}%  {value}/{total}  {eta_formatted} left";

/** Runs the shard's remaining instances on worker threads. */
async function run(sweep: Sweep, shard: Shard, tally: Tally, { jobs, out }: SweepCommandFlags): Promise<void> {
  const total = shardSize(sweep.settings.count, shard);
  const interrupt = watchInterrupt();
  const pool = startPool(sweep, Math.min(jobs ?? availableParallelism(), total - tally.count), out !== undefined);
  // A worker that fails while it has no batch is reported only here.
  const failure = new Promise((_, reject) => pool.on("error", reject));
  const bar = showsProgress()
    ? new SingleBar({ format: BAR, clearOnComplete: true, etaBuffer: 100, linewrap: true })
    : undefined;
  bar?.start(total, tally.count);
  const take = async (): Promise<void> => {
    for await (const result of results(pool, shard, { done: tally.count, total }, interrupt)) {
      if (out !== undefined) onFile(resultsIn(out), "write", () => appendFileSync(resultsIn(out), result.text));
      if (out !== undefined && sweep.representatives) appendChecksums(out, result.text);
      addTally(tally, result.tally);
      bar?.update(tally.count);
    }
  };
  const grace = interrupt.signal.then(() => wait(GRACE_MILLISECONDS, undefined, { ref: false }));
  try {
    await Promise.race([take(), failure, grace]);
  } finally {
    bar?.stop();
    await pool.destroy();
  }
}

/** The sweep that the flags ask for, in the format of the folder that it resumes. */
function sweepFor(flags: SweepCommandFlags): Sweep {
  const settings = sweepSettings(flags);
  const found = flags.out === undefined ? undefined : readManifest(flags.out);
  const version = found && !difference(found.settings, settings) ? found.version : undefined;
  return new Sweep(settings, { version, own: ownFamily(flags), rule: flags.rule });
}

export async function sweepCommand(typed: AsTyped<SweepCommandFlags>): Promise<number> {
  const flags = { ...typed, ...(await loadModules(typed)) };
  const { out, shard = [1, 1] } = flags;
  const sweep = sweepFor(flags);
  if (sweep.representatives) note(classSizeText(sweep.settings, sweep.representatives));
  const tally = emptyTally(sweep);
  if (out !== undefined) {
    claimFolder(out, sweep, shard);
    await resume(out, sweep, shard, tally);
  }
  const total = shardSize(sweep.settings.count, shard);
  if (tally.count < total) await run(sweep, shard, tally, flags);
  if (tally.count === total) return finishSweep(sweep, tally, flags);
  const next = out === undefined ? "with --out DIR, a sweep keeps its work" : "the same command resumes";
  note(`interrupted after ${formatCount(tally.count)} of ${formatCount(total)} instances; ${next}`);
  if (flags.json) printJson({ verdict: "undecided", count: tally.count, interrupted: true });
  return INTERRUPTED;
}
