import { workerData } from "piscina";
import { ownFamily } from "../../explore/settings.js";
import { Sweep } from "../../explore/sweep/sweep.js";
import { addRow, emptyTally, type Tally } from "../../explore/sweep/tally.js";
import type { SearchTask } from "../commands/search.js";
import { loadModules } from "../files/modules.js";
import { requireNoStrayErrors } from "../process/module-guards.js";
import { asData, type FromThread } from "./threads.js";

/** `size` instances, from `first` in steps of `stride`. */
export interface Batch {
  readonly first: number;
  readonly stride: number;
  readonly size: number;
}

export interface BatchResult {
  /** Lines of results.csv, if they are kept. */
  readonly text: string;
  readonly tally: Tally;
  readonly milliseconds: number;
}

async function makeSweep(): Promise<Sweep> {
  const modules = await loadModules(workerData.files);
  return new Sweep(workerData.settings, { ...workerData.extras, rule: modules.rule, own: ownFamily(modules) });
}

let made: Promise<Sweep> | undefined;

async function rowsOf({ first, stride, size }: Batch): Promise<BatchResult> {
  made ??= makeSweep();
  const sweep = await made;
  const start = performance.now();
  const tally = emptyTally(sweep);
  let text = "";
  for (let i = 0; i < size; i++) {
    const row = await sweep.row(first + i * stride);
    addRow(tally, sweep, row, workerData.keep);
    if (workerData.keep) text += `${row.join(",")}\n`;
  }
  await requireNoStrayErrors();
  return { text, tally, milliseconds: performance.now() - start };
}

export default (batch: Batch): Promise<FromThread<BatchResult>> => asData(() => rowsOf(batch));

export const search = (task: SearchTask): Promise<FromThread<number>> =>
  asData(async () => (await import("../commands/search.js")).searchInThread(task));
