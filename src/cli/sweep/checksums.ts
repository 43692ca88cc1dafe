// A PROVED line rests on every row of an exhaustive sweep. So each row has a checksum, on the same line of a file beside
// results.csv, and a row that does not match its checksum is computed again before it is believed.
import { createHash } from "node:crypto";
import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import type { Shard } from "../../explore/readers.js";
import { indexOf, type SweepRow } from "../../explore/sweep/columns.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import { printable, refuse } from "../../model/errors.js";
import { writeOutput } from "../files/output.js";
import { onFile } from "../files/system-error.js";
import { note } from "../process/terminal.js";
import { linesOf, readRows, resultsIn } from "./folder.js";

const checksumsIn = (folder: string): string => join(folder, "results.checksums");

const checksum = (line: string): string => createHash("sha256").update(line).digest("hex").slice(0, 12);

/** Adds the checksums of some new lines of results.csv. */
export function appendChecksums(folder: string, text: string): void {
  const sums = text.replace(/.+/g, checksum);
  onFile(checksumsIn(folder), "write", () => appendFileSync(checksumsIn(folder), sums));
}

/** Writes the checksums of all the rows in a folder, once those are believed. */
export function writeChecksums(folder: string, sweep: Sweep, shard: Shard): void {
  function* sums(): Generator<string> {
    for (const row of readRows(folder, sweep, shard)) yield checksum(row.join(","));
  }
  writeOutput(checksumsIn(folder), sums());
}

/** The rows of a folder that do not match their checksums, or have none. */
function* doubtfulRows(folder: string, sweep: Sweep, shard: Shard): Generator<{ row: SweepRow; hasChecksum: boolean }> {
  const sums = existsSync(checksumsIn(folder)) ? linesOf(checksumsIn(folder)) : undefined;
  for (const row of readRows(folder, sweep, shard)) {
    const sum = sums?.next().value;
    if (sum !== checksum(row.join(","))) yield { row, hasChecksum: sum !== undefined };
  }
}

/** Computes the doubtful rows again. Throws `InputError` if one is false. */
export async function confirmRows(folder: string, sweep: Sweep, shard: Shard): Promise<void> {
  let count = 0;
  for (const { row } of doubtfulRows(folder, sweep, shard)) {
    if (++count === 100)
      note(`many rows of ${printable(resultsIn(folder))} lack their checksums, so they are computed again`);
    await sweep.confirm(row);
  }
}

/** For `merge`, which cannot compute a row that needs a user's module. */
export function requireUneditedRows(folder: string, sweep: Sweep, shard: Shard): void {
  const where = printable(resultsIn(folder));
  const mend = "run this shard again, which computes such rows again";
  for (const { row, hasChecksum } of doubtfulRows(folder, sweep, shard)) {
    if (hasChecksum) refuse(where, `the row of instance ${indexOf(row)} does not match its checksum; ${mend}`);
    note(`warning: some rows of ${where} have no checksum, and are taken on trust; to be sure, ${mend}`);
    return;
  }
}
