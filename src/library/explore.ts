import { Budget } from "../exact/budget.js";
import type { OwnFamily, RandomSource } from "../explore/generate/own-family.js";
import { runSearch as climb } from "../explore/search/search.js";
import { generated, ownFamily, searchSettings, sweepSettings } from "../explore/settings.js";
import { Sweep } from "../explore/sweep/sweep.js";
import { addRow, emptyTally } from "../explore/sweep/tally.js";
import type { InstanceData } from "../model/data.js";
import { writeInstance } from "../model/instance.js";
import { conclude, type SearchResult } from "../output/sweep/search.js";
import { type Summary as SweepResult, summarize } from "../output/sweep/summary.js";
import type { GenerateOptions, SearchOptions, SweepOptions } from "./options.js";
import { readOptions } from "./options.js";

export type { OwnFamily, RandomSource, SearchResult, SweepResult };

/** The instance that `dualfit generate` prints. Throws `InputError` on bad options. */
export const generate = (options: GenerateOptions): InstanceData =>
  writeInstance(generated(readOptions(options, "generate")));

/** Returns what `dualfit sweep --json` prints. Throws `InputError` on bad options. */
export async function sweep(options: SweepOptions = {}): Promise<SweepResult> {
  const flags = readOptions(options, "sweep");
  const { shard = [1, 1], rule } = flags;
  const run = new Sweep(sweepSettings(flags), { own: ownFamily(flags), rule });
  const tally = emptyTally(run);
  for (let index = shard[0] - 1; index < run.settings.count; index += shard[1]) {
    addRow(tally, run, await run.row(index), false);
  }
  return summarize(run, tally, shard);
}

/** Returns what `dualfit search --json` prints. Throws `InputError` on bad options. */
export async function search(options: SearchOptions): Promise<SearchResult> {
  const { steps, seconds, ...plan } = searchSettings(readOptions(options, "search"));
  const { tally, space } = await climb(plan, { steps, budget: new Budget(seconds) });
  return (await conclude(plan, tally, space)).result;
}
