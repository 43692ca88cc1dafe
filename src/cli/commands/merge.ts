import { resolve } from "node:path";
import type { SweepRow } from "../../explore/sweep/columns.js";
import { Sweep, shardSize } from "../../explore/sweep/sweep.js";
import { addRow, emptyTally } from "../../explore/sweep/tally.js";
import { Problems, printable, refuse } from "../../model/errors.js";
import { formatCount } from "../../model/limits.js";
import { fromModule } from "../../model/user-module.js";
import { writeOutput } from "../files/output.js";
import { confirmRows, requireUneditedRows, writeChecksums } from "../sweep/checksums.js";
import { finishSweep } from "../sweep/finish.js";
import {
  claimFolder,
  difference,
  headerLine,
  type Manifest,
  readManifest,
  readRows,
  resultsIn,
} from "../sweep/folder.js";

/** Stands in for a user's module, which a folder may not make anyone run. What needs it is taken from the shards. */
function notLoaded(file: string = "", digest: string | undefined): (() => never) | undefined {
  const fail = (): never => {
    throw new Error("merge does not load modules");
  };
  return digest === undefined ? undefined : fromModule(fail, { file, digest });
}

/** Shards in both formats can be joined if they have the same columns, as they do unless the audit has new steps. */
function sweepOf({ settings, files }: Manifest, folderIn: ReadonlyMap<Manifest["version"], string>): Sweep {
  const own = notLoaded(files?.family, settings.familyModule);
  const rule = notLoaded(files?.rule, settings.ruleModule);
  const [sweep, other] = [...folderIn.keys()].sort().map((version) => new Sweep(settings, { version, own, rule }));
  if (other && headerLine(other) !== headerLine(sweep)) {
    const newer = `${folderIn.get(2)} has newer columns`;
    refuse(folderIn.get(1) ?? "", `this shard is in an older format, and ${newer}; run it again in a new folder`);
  }
  return sweep;
}

/** The sweep that the folders are the shards of, and the folders in shard order. */
function matchShards(folders: readonly string[]): { sweep: Sweep; ordered: string[] } {
  const problems = new Problems();
  const byShard = new Map<number, string>();
  const folderIn = new Map<Manifest["version"], string>();
  let first: (Manifest & { folder: string }) | undefined;
  for (const folder of folders) {
    const where = printable(folder);
    const found = readManifest(folder);
    if (!found) {
      problems.add(where, "this is not a sweep's folder: it has no sweep.json");
      continue;
    }
    first ??= { ...found, folder: where };
    folderIn.set(found.version, where);
    const [I, M] = found.shard;
    const foreign =
      difference(found.settings, first.settings) ??
      (M !== first.shard[1] && `it is one of ${M} shards, not ${first.shard[1]}`);
    if (foreign) problems.add(where, `a foreign shard, from a different sweep than ${first.folder}: ${foreign}`);
    else if (byShard.has(I))
      problems.add(where, `shard ${I}/${M} is repeated: it is also ${printable(byShard.get(I) as string)}`);
    else byShard.set(I, folder);
  }
  const M = first?.shard[1] ?? 0;
  for (let I = 1; I <= M; I++) if (!byShard.has(I)) problems.add("", `shard ${I}/${M} is missing`);
  problems.throwIfAny();
  return {
    sweep: sweepOf(first as Manifest, folderIn),
    ordered: Array.from(byShard.keys(), (_, i) => byShard.get(i + 1) as string),
  };
}

export async function mergeCommand(
  folders: string[],
  flags: { out?: string; json?: boolean; shrink?: boolean },
): Promise<number> {
  const { out } = flags;
  const { sweep, ordered } = matchShards(folders);
  const { settings } = sweep;
  const M = ordered.length;
  const tally = { ...emptyTally(sweep), isReadBack: true };
  const shards = (): Generator<SweepRow>[] => ordered.map((folder, i) => readRows(folder, sweep, [i + 1, M]));
  const problems = new Problems();
  shards().forEach((rows, i) => {
    const [before, size] = [tally.count, shardSize(settings.count, [i + 1, M])];
    for (const row of rows) addRow(tally, sweep, row, out !== undefined);
    const done = `${formatCount(tally.count - before)} of its ${formatCount(size)} instances`;
    if (tally.count - before < size)
      problems.add(printable(ordered[i]), `shard ${i + 1}/${M} is unfinished, with ${done}; run it again`);
  });
  problems.throwIfAny();
  const usesModule = sweep.version === 3;
  const confirm = usesModule ? requireUneditedRows : confirmRows;
  for (const [i, folder] of sweep.representatives ? ordered.entries() : []) await confirm(folder, sweep, [i + 1, M]);
  function* interleaved(): Generator<string> {
    const readers = shards();
    yield headerLine(sweep);
    for (let index = 0; index < settings.count; index++) yield readers[index % M].next().value.join(",");
  }
  if (out !== undefined) {
    if (folders.some((folder) => resolve(folder) === resolve(out)))
      refuse("--out", "this is one of the shards; choose another folder");
    claimFolder(out, sweep, [1, 1]);
    writeOutput(resultsIn(out), interleaved());
    if (sweep.representatives) writeChecksums(out, sweep, [1, 1]);
  }
  return finishSweep(sweep, tally, { ...flags, shardFolders: usesModule ? ordered : undefined });
}
