import { existsSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as pause, setTimeout as wait } from "node:timers/promises";
import { Budget, UNLIMITED } from "../../exact/budget.js";
import { runSearch } from "../../explore/search/search.js";
import type { SearchTally } from "../../explore/search/tally.js";
import { type SearchFlags, searchSettings } from "../../explore/settings.js";
import { printable, refuse } from "../../model/errors.js";
import { formatCount } from "../../model/limits.js";
import { type Conclusion, conclude } from "../../output/sweep/search.js";
import { formatJson } from "../../output/text/json.js";
import { decimal } from "../../output/text/number.js";
import type { InputFlags } from "../files/input.js";
import type { AsTyped } from "../files/modules.js";
import { loadModules, namesModule } from "../files/modules.js";
import { guardOutputs, makeFolder, writeOutput } from "../files/output.js";
import { writeReportFolder } from "../files/reports.js";
import { requireNoStrayErrors } from "../process/module-guards.js";
import {
  EXIT,
  INTERRUPTED,
  note,
  print,
  printJson,
  progressLine,
  standardScreen,
  watchInterrupt,
} from "../process/terminal.js";
import { type FromThread, fromData, GRACE_MILLISECONDS, WORKER_FILE } from "../sweep/threads.js";
import { roomForWorkers } from "../sweep/worker-memory.js";

function progressText({ steps, best }: SearchTally): string {
  const leader = best?.value ? `best ${decimal(best.value.lo)}` : `least margin ${best?.margin.toFixed(4) ?? "none"}`;
  return `${formatCount(steps)} instances, ${leader}`;
}

async function keep({ result, report, simplestReport }: Conclusion, out: string): Promise<void> {
  const simplest = join(out, "simplest");
  if (simplestReport) await writeReportFolder(simplestReport, simplest);
  else if (existsSync(join(simplest, "report.md"))) {
    note(`warning: the report and certificate in ${printable(simplest)} are from an earlier search, not this one`);
  }
  if (report) return writeReportFolder(report, out);
  if (result.closest) writeOutput(join(out, "closest.json"), formatJson(result.closest.instance));
  if (existsSync(join(out, "report.md"))) {
    note(`warning: the report and certificate in ${printable(out)} are from an earlier search, not this one`);
  }
}

type SearchCommandFlags = AsTyped<Omit<SearchFlags, "from">> &
  Omit<InputFlags, "p"> & { readonly from?: string; readonly out?: string; readonly json?: boolean };

/** The instance that `--from` names, if it is given. What goes into the folder `out` may not replace it. */
async function readStart(flags: SearchCommandFlags): Promise<SearchFlags["from"]> {
  const { from: file, out, inputFormat, separator, transpose, goal } = flags;
  const reading = [
    ...(inputFormat ? ["--input-format", inputFormat] : []),
    ...(separator ? ["--separator", separator] : []),
    ...(transpose ? ["--transpose"] : []),
    ...(goal ? ["--goal", goal] : []),
  ];
  if (file === undefined) return reading.length > 0 ? refuse(reading[0], "it needs --from FILE") : undefined;
  const { readInput } = await import("../files/input.js");
  const written = ["instance.json", "closest.json", "simplest/instance.json"];
  if (out !== undefined) guardOutputs(file, written.map((name) => join(out, name)).filter(existsSync));
  const { instance } = await readInput(file, { inputFormat, separator, transpose, goal }, UNLIMITED);
  return { spec: instance.spec, words: file === "-" ? undefined : ["--from", file, ...reading] };
}

/** `isInterrupted` is asked between steps. */
async function search(flags: SearchCommandFlags, isInterrupted: () => boolean): Promise<number> {
  const from = await readStart(flags);
  const { steps, seconds, ...plan } = searchSettings({ ...flags, ...(await loadModules(flags)), from });
  if (flags.out !== undefined) makeFolder(flags.out);
  const progress = progressLine();
  let interrupted = false;
  const { tally, space } = await runSearch(plan, {
    steps,
    budget: new Budget(seconds),
    async onPause(seen) {
      progress("searching", progressText(seen));
      await pause();
      await requireNoStrayErrors();
      interrupted = isInterrupted();
      return interrupted;
    },
  });
  // Shrinking never pauses to look for a request, so from here on Ctrl-C must end the process by itself.
  for (const signal of ["SIGINT", "SIGTERM"]) process.removeAllListeners(signal);
  const conclusion = await conclude(plan, tally, space);
  await requireNoStrayErrors();
  const { result, format } = conclusion;
  if (flags.out !== undefined) await keep(conclusion, flags.out);
  if (flags.json) printJson(result);
  else print(format(standardScreen()));
  return interrupted && result.verdict !== "refuted" ? INTERRUPTED : EXIT[result.verdict];
}

/** A search for a worker thread. Both threads see `state`, whose one entry goes from 0 to `ASKED_TO_STOP` to `STOPPING`. */
export interface SearchTask {
  readonly flags: SearchCommandFlags;
  readonly state: Int32Array;
}

const [ASKED_TO_STOP, STOPPING] = [1, 2];

export const searchInThread = ({ flags, state }: SearchTask): Promise<number> =>
  search(flags, () => Atomics.compareExchange(state, 0, ASKED_TO_STOP, STOPPING) !== 0);

/** A user's module may never return. So it runs in a worker thread, and this thread stays free to hear Ctrl-C. */
async function searchWithModule(flags: SearchCommandFlags): Promise<number> {
  const { Piscina } = await import("piscina");
  const { resourceLimits } = roomForWorkers(1);
  const env = { ...process.env, COLUMNS: `${standardScreen().width}` };
  const pool = new Piscina({
    filename: WORKER_FILE,
    name: "search",
    minThreads: 1,
    maxThreads: 1,
    env,
    resourceLimits,
  });
  const state = new Int32Array(new SharedArrayBuffer(4));
  const finished: Promise<FromThread<number>> = pool.run({ flags, state });
  const abandoned = watchInterrupt().signal.then(async () => {
    Atomics.store(state, 0, ASKED_TO_STOP);
    await wait(GRACE_MILLISECONDS, undefined, { ref: false });
    return Atomics.load(state, 0) === STOPPING ? finished : undefined;
  });
  const data = await Promise.race([finished, abandoned]).finally(() => pool.destroy());
  if (data) return fromData(data);
  note("interrupted in the middle of a step, so there is no result; if one step took that long, a module may be stuck");
  if (flags.json) printJson({ verdict: "undecided", interrupted: true });
  return INTERRUPTED;
}

export function searchCommand(flags: SearchCommandFlags): Promise<number> {
  if (namesModule(flags)) return searchWithModule(flags);
  const interrupt = watchInterrupt();
  return search(flags, () => interrupt.requested);
}
