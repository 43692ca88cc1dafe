import { workerData } from "piscina";
import { Sweep } from "../../explore/sweep/sweep.js";
import { addRow, emptyTally, type Tally } from "../../explore/sweep/tally.js";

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

const sweep = new Sweep(workerData.settings, workerData.extras);

export default async function runBatch({ first, stride, size }: Batch): Promise<BatchResult> {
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
