// Writes lp/, proofs/ and schema/ with the built command. With --check, only says whether they are stale.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const FOLDERS = ["lp", "proofs", "schema"];
const EXAMPLES = [
  "two-items.json",
  "coin.json",
  "sensors.yaml",
  "harmonic.json",
  "harvest.json",
  "two-terms.json",
  "vote.json",
];
const RIVALS = {
  "greedy-beats-dual-greedy": "dualGreedyCost <= greedyCost",
  "dual-greedy-beats-greedy": "greedyCost <= dualGreedyCost",
};
const WORST = ["--claim", "r1-bound", "--n", "1..6", "--maximize", "--seed", "2", "--steps", "30000"];
/** The dice that proofs/k-is-needed certifies: m elements, k faces, and a factor that greedy exceeds on them. */
const DICE = [
  { m: 2, k: 2, factor: "1.3" },
  { m: 4, k: 2, factor: "1.55" },
  { m: 8, k: 2, factor: "1.75" },
  { m: 12, k: 2, factor: "1.8" },
  { m: 3, k: 3, factor: "1.25" },
  { m: 5, k: 3, factor: "1.85" },
  { m: 7, k: 3, factor: "2.15" },
];

const draft = mkdtempSync(join(tmpdir(), "dualfit-gallery-"));
process.on("exit", () => rmSync(draft, { recursive: true }));

function dualfit(expected, ...words) {
  const command = [join(ROOT, "dist/cli.js"), ...words];
  const { status, stderr } = spawnSync(process.execPath, command, { cwd: draft, encoding: "utf8" });
  if (status !== expected) throw new Error(`dualfit ${words.join(" ")} ended with ${status}: ${stderr}`);
}

/** The parts of the source that the package does not export. */
async function internals() {
  const contents = `export { PRESETS } from "./claim/presets.js"; export { jsonSchema } from "./model/schema.js";`;
  const stdin = { contents, resolveDir: join(ROOT, "src") };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

function writeDice({ m, k, factor }) {
  const stem = `proofs/k-is-needed/dice-${m}-${k}`;
  const claim = `if R1 == 1 then greedyCost <= ${factor} * optimalCost`;
  dualfit(0, "generate", "--family", join(ROOT, "examples/dice.mjs"), "--n", m, "--k", k, "-o", `${stem}.json`);
  dualfit(1, "verify", `${stem}.json`, "--no-lp", "--claim", claim, "--certificate", `${stem}.certificate.json`);
}

async function writeDraft() {
  const { PRESETS, jsonSchema } = await internals();
  for (const folder of [...FOLDERS, "proofs/examples", "proofs/k-is-needed"]) mkdirSync(join(draft, folder));
  writeFileSync(join(draft, "schema/instance.schema.json"), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
  for (const example of EXAMPLES) {
    const [file, { name }] = [join(ROOT, "examples", example), parse(example)];
    dualfit(0, "verify", file, "--certificate", `proofs/examples/${name}.certificate.json`);
    for (const lp of ["I", "II"]) {
      for (const format of ["lp", "mps", "vipr"]) {
        dualfit(0, "export", file, "--lp", lp, "--format", format, "-o", `lp/${name}-${lp}.${format}`);
      }
    }
  }
  for (const { name } of PRESETS.filter(({ standing }) => standing === "false")) {
    dualfit(1, "search", "--claim", name, "--steps", "100000", "--out", `proofs/${name}`);
  }
  for (const [name, claim] of Object.entries(RIVALS)) {
    dualfit(1, "search", "--claim", claim, "--steps", "100000", "--out", `proofs/${name}`);
  }
  dualfit(1, "search", ...WORST, "--out", "proofs/r1-bound-worst");
  for (const dice of DICE) writeDice(dice);
}

/** The generated files under `base`, by path. Each folder's README is written by hand, and the atlas has its own script. */
function filesIn(base) {
  const entries = FOLDERS.map((folder) => join(base, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter(
      (entry) => entry.isFile() && entry.name !== "README.md" && !/\batlas\b/.test(relative(base, entry.parentPath)),
    );
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(base, path), readFileSync(path, "utf8")]));
}

await writeDraft();
const [fresh, stored] = [filesIn(draft), filesIn(ROOT)];
const stale = [...new Set([...fresh.keys(), ...stored.keys()])].filter((path) => fresh.get(path) !== stored.get(path));
if (!process.argv.includes("--check")) {
  for (const path of stale) rmSync(join(ROOT, path), { force: true });
  for (const folder of FOLDERS) cpSync(join(draft, folder), join(ROOT, folder), { recursive: true });
  console.log(`${stale.length} of ${fresh.size} files changed`);
} else if (stale.length > 0) {
  console.error(`Stale; run npm run gallery:\n${stale.join("\n")}`);
  process.exitCode = 1;
} else console.log(`all ${fresh.size} generated files are up to date`);
