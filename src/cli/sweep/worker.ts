import { workerData } from "piscina";
import { reasonOutOfReach } from "../../exact/budget.js";
import { ownFamily } from "../../explore/settings.js";
import { Sweep } from "../../explore/sweep/sweep.js";
import { addRow, emptyTally, type Tally } from "../../explore/sweep/tally.js";
import type { Problem } from "../../model/errors.js";
import { InputError } from "../../model/errors.js";
import { loadModules } from "../files/modules.js";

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

/** An error loses its class on the way out of a thread, so bad input and limits are returned as data. */
export interface BatchFailure {
  readonly problems: readonly Problem[];
  readonly isLimit: boolean;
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
  return { text, tally, milliseconds: performance.now() - start };
}

export default async function runBatch(batch: Batch): Promise<BatchResult | BatchFailure> {
  try {
    return await rowsOf(batch);
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems, isLimit: false };
    return { problems: [{ where: "", message: reasonOutOfReach(error) }], isLimit: true };
  }
}
