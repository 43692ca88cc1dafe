// Writes proofs/atlas/ with the built package. It checks every witness and the quick certificates, and runs the quick
// entries again. With --all it runs and checks the slow ones too. With --check it writes nothing, and only says what is stale.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { confirmUnbeaten, ENTRIES, hasCertificate, isSearch, wordsOf } from "./atlas/entries.mjs";
import { page } from "./atlas/page.mjs";
import { confirmWitness, findWitness } from "./atlas/witness.mjs";

const FOLDER = fileURLToPath(new URL("../proofs/atlas", import.meta.url));
const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const [checking, all] = ["--check", "--all"].map((flag) => process.argv.includes(flag));

function dualfit(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], { encoding: "utf8" });
  if (status !== 0) throw new Error(`dualfit ${words[0]} ended with ${status}:\n${stdout}${stderr}`);
}

/** The text of the proved.json that an exhaustive entry's command writes. */
function prove(entry) {
  const out = mkdtempSync(join(tmpdir(), "dualfit-atlas-"));
  try {
    dualfit(...wordsOf(entry), "--out", out);
    return readFileSync(join(out, "proved.json"), "utf8");
  } finally {
    rmSync(out, { recursive: true });
  }
}

/** Throws unless a certificate is about the entry's class and objective, and states this ratio as the greatest. */
function confirmSubject(entry, text, ratio) {
  const { n, k = 2, elements = null, objective } = entry.options;
  const { class: stated, lines } = JSON.parse(text);
  const sameClass = JSON.stringify(stated) === JSON.stringify({ n: [n, n], k: [k, k], elements, p: "uniform" });
  const states = (line) =>
    line.objective === objective && !line.noCertificate && line.sentence.endsWith(` is ${ratio}.`);
  if (sameClass && lines.some(states)) return;
  throw new Error(`${entry.file}.proved.json is not a certificate for its entry; run node scripts/atlas.mjs --all`);
}

const stored = (name) => (existsSync(join(FOLDER, name)) ? readFileSync(join(FOLDER, name), "utf8") : undefined);

/** The stored text of a file that is slow to make, unless it is missing or all are to be made again. */
async function storedOr(name, make) {
  if (checking && !stored(name)) throw new Error(`${name} is missing; run node scripts/atlas.mjs`);
  return (all ? undefined : stored(name)) ?? (await make());
}

/** An entry's confirmed row. A search that is run again may do worse than before, and then the stored witness stays. */
async function rowOf(entry) {
  const name = `${entry.file}.json`;
  const text = entry.slow ? await storedOr(name, () => findWitness(entry)) : await findWitness(entry);
  const row = await confirmWitness(entry, text);
  if (!isSearch(entry) || !stored(name) || stored(name) === text) return row;
  const before = await confirmWitness(entry, stored(name));
  return before.ratio.lt(row.ratio) ? row : before;
}

const files = new Map();
const rows = [];
for (const entry of ENTRIES) {
  const row = await rowOf(entry);
  rows.push(row);
  files.set(`${entry.file}.json`, row.text);
  if (!hasCertificate(entry)) continue;
  const certificate = `${entry.file}.proved.json`;
  files.set(certificate, await storedOr(certificate, () => prove(entry)));
  confirmSubject(entry, files.get(certificate), row.ratio);
}
confirmUnbeaten(rows);
files.set("README.md", page(rows));

const present = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
const stale = [...new Set([...files.keys(), ...present])].filter((name) => files.get(name) !== stored(name));
if (checking && stale.length > 0) {
  console.error(`Stale; run node scripts/atlas.mjs:\n${stale.join("\n")}`);
  process.exit(1);
}
mkdirSync(FOLDER, { recursive: true });
for (const name of stale) {
  if (files.has(name)) writeFileSync(join(FOLDER, name), files.get(name));
  else rmSync(join(FOLDER, name));
}
const checked = ENTRIES.filter((entry) => hasCertificate(entry) && (all || !entry.slowToCheck));
dualfit("check", ...checked.map(({ file }) => join(FOLDER, `${file}.proved.json`)));
const state = checking ? "the atlas is up to date" : `${stale.length} of ${files.size} files changed`;
console.log(`all ${ENTRIES.length} witnesses and ${checked.length} certificates are confirmed, and ${state}`);
