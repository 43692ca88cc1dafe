import * as fs from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import * as z from "zod/mini";
import { ALL_FAMILIES } from "../../explore/generate/family-names.js";
import { isChance, MOST_ELEMENTS, type Shard } from "../../explore/readers.js";
import type { Settings } from "../../explore/settings.js";
import type { SweepRow } from "../../explore/sweep/columns.js";
import type { FolderVersion, Sweep } from "../../explore/sweep/sweep.js";
import { printable, quote, refuse } from "../../model/errors.js";
import { moduleOf } from "../../model/user-module.js";
import { formatJson } from "../../output/text/json.js";
import { makeFolder, writeOutput } from "../files/output.js";
import { errorCode, onFile } from "../files/system-error.js";

const VERSIONS: readonly FolderVersion[] = [1, 2, 3];
const formatOf = (version: number): string => `dualfit-sweep/${version}`;

export interface Manifest {
  readonly version: FolderVersion;
  readonly settings: Settings;
  readonly shard: Shard;
  /** The names of the modules, for the replay commands. They are never loaded from here. */
  readonly files?: { readonly family?: string; readonly rule?: string };
}

export const moduleFiles = ({ own, options }: Sweep): NonNullable<Manifest["files"]> => ({
  family: moduleOf(own)?.file,
  rule: moduleOf(options.rule)?.file,
});

const positive = z.int().check(z.positive());
const pair = z.tuple([positive, positive]).check(z.refine(([low, high]) => low <= high));
const manifestShape = z.object({
  settings: z
    .object({
      families: z.array(z.enum(ALL_FAMILIES)),
      n: pair,
      k: pair,
      count: positive,
      seed: z.int(),
      lp: z.boolean(),
      audit: z.boolean(),
      path: z.enum(["structure", "definition"]),
      claims: z.array(z.string()),
      objective: z.optional(z.string()),
      costs: z.optional(z.literal("unit")),
      p: z.optional(z.string().check(z.refine(isChance))),
      exhaustive: z.optional(z.literal(true)),
      elements: z.optional(positive.check(z.lte(MOST_ELEMENTS))),
      familyModule: z.optional(z.string()),
      ruleModule: z.optional(z.string()),
    })
    .check(z.refine(({ families, familyModule }) => (families.length === 0) === (familyModule !== undefined))),
  files: z.optional(z.object({ family: z.optional(z.string()), rule: z.optional(z.string()) })),
  shard: pair,
});

export const resultsIn = (folder: string): string => join(folder, "results.csv");

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "sweep.json");
  if (!fs.existsSync(path)) return undefined;
  const text = onFile(path, "read", () => fs.readFileSync(path, "utf8"));
  let data: { format?: unknown } | undefined;
  try {
    data = JSON.parse(text);
  } catch {
    refuse(printable(path), "this is not valid JSON");
  }
  const version = VERSIONS.find((number) => formatOf(number) === data?.format);
  if (!version) {
    const known = `${formatOf(1)} to ${formatOf(VERSIONS.length)}`;
    refuse(
      printable(path),
      `its format is ${quote(String(data?.format))}, and this dualfit reads ${known}; is it newer?`,
    );
  }
  return { version, ...(z.safeParse(manifestShape, data).data ?? refuse(printable(path), "its settings are damaged")) };
}

/** The first setting in which two sweeps differ, in words. The count comes last, since it may follow from the others. */
export function difference(theirs: Settings, ours: Settings): string | undefined {
  const show = (settings: Settings, key: keyof Settings): string => JSON.stringify(settings[key]) ?? "unset";
  const keys = Object.keys({ familyModule: 0, ruleModule: 0, ...ours, ...theirs }).filter(
    (name) => name !== "count",
  ) as (keyof Settings)[];
  const key = [...keys, "count" as const].find((name) => show(theirs, name) !== show(ours, name));
  if (key?.endsWith("Module") && theirs[key] && ours[key]) {
    return `the module of --${key.replace("Module", "")} is not the same: its digest is ${theirs[key]} there, not ${ours[key]}`;
  }
  return key && `${key} is ${show(theirs, key)} there, not ${show(ours, key)}`;
}

export const headerLine = (sweep: Sweep): string =>
  stringify([sweep.columns.header.map(printable)], { escape_formulas: true }).trimEnd();

/** The complete lines of a file. It is opened for each read, so that merging many shards needs one descriptor. */
export function* linesOf(path: string): Generator<string> {
  const buffer = Buffer.allocUnsafe(1 << 15);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let rest = "";
  for (let position = 0; ; ) {
    const size = onFile(path, "read", () => {
      const fd = fs.openSync(path, "r");
      try {
        return fs.readSync(fd, buffer, 0, buffer.length, position);
      } finally {
        fs.closeSync(fd);
      }
    });
    if (size === 0) return;
    position += size;
    const lines = (rest + decoder.decode(buffer.subarray(0, size), { stream: true })).split("\n");
    rest = lines.pop() as string;
    yield* lines;
  }
}

/** The rows finished so far, each checked to be the instance that belongs in its place. A torn last line is left out. */
export function* readRows(folder: string, sweep: Sweep, shard: Shard): Generator<SweepRow> {
  const path = resultsIn(folder);
  const { columns, source } = sweep;
  let number = 0;
  for (const line of fs.existsSync(path) ? linesOf(path) : []) {
    const where = `${printable(path)}, line ${++number}`;
    if (number === 1) {
      if (line !== headerLine(sweep))
        refuse(where, "this is not the sweep's header; was the file saved by another program?");
      continue;
    }
    const index = shard[0] - 1 + (number - 2) * shard[1];
    const row = line.split(",");
    const inPlace = index < source.count && line.startsWith(`${columns.opening(index, source.entry(index).recipe)},`);
    if (!inPlace || !columns.isSound(row)) {
      refuse(where, `this is not instance ${index} of the sweep; delete from this line on, and run the sweep again`);
    }
    yield row;
  }
}

function running(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Keeps a second process out. A lock left by a dead one is taken over, as is one from another machine once it is old. */
function lock(folder: string): void {
  const path = join(folder, ".lock");
  const [host, pid] = fs.existsSync(path) ? fs.readFileSync(path, "utf8").split(" ") : [];
  if (pid) {
    const touched = Math.max(
      ...[path, resultsIn(folder)].map((file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0),
    );
    const alive =
      host === hostname() ? Number(pid) !== process.pid && running(Number(pid)) : Date.now() - touched < 60_000;
    if (alive)
      refuse(
        printable(folder),
        `process ${printable(`${pid} on ${host}`)} is sweeping here; if it is not, delete ${printable(path)}`,
      );
  }
  fs.rmSync(path, { force: true });
  fs.writeFileSync(path, `${hostname()} ${process.pid}`, { flag: "wx" });
  process.once("exit", () => fs.rmSync(path, { force: true }));
}

function mismatch(found: Manifest, { version, settings, shard }: Manifest): string | undefined {
  const setting = difference(found.settings, settings);
  if (setting) return setting;
  if (`${found.shard}` !== `${shard}`) return `it is shard ${found.shard.join("/")}`;
  return found.version === version ? undefined : `its format is ${formatOf(found.version)}`;
}

/** Makes `folder` this sweep's, or refuses it untouched if it holds something else. */
export function claimFolder(folder: string, sweep: Sweep, shard: Shard): void {
  const { version, settings } = sweep;
  const files = version < 3 ? undefined : moduleFiles(sweep);
  const found = readManifest(folder);
  const other = found && mismatch(found, { version, settings, shard });
  if (other) refuse(printable(folder), `it holds a different sweep (${other}); choose another folder`);
  const stray = found
    ? undefined
    : ["results.csv", "summary.json", "summary.html"].find((name) => fs.existsSync(join(folder, name)));
  if (stray) refuse(printable(folder), `it holds a ${stray} that is not a sweep's; choose another folder`);
  makeFolder(folder);
  onFile(folder, "write", () => lock(folder));
  if (!found)
    writeOutput(join(folder, "sweep.json"), formatJson({ format: formatOf(version), settings, shard, files }));
}
