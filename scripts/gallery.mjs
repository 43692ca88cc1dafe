// Writes lp/, proofs/ and schema/ with the built command. With --check, only says whether they are stale.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { blocks } from "../examples/tight.mjs";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const FOLDERS = ["lp", "proofs", "schema"];
/** The atlas has its own script, and the Lean proofs are written by hand. */
const OTHERS = ["proofs/atlas", "proofs/lean"];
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
/** The blocks that proofs/tight certifies, each with a factor that greedy exceeds on them. */
const BLOCKS = [
  { k: 1, rho: "2", m: 1, s: 2, factor: "H(RE)" },
  { k: 1, rho: "2", m: 1, s: 16, factor: "0.99 * (ln(RE) + 1)" },
  { k: 1, rho: "3/2", m: 1, s: 10, factor: "0.99 * (ln(RE) + 1)" },
  { k: 2, rho: "1", m: 12, s: 0, factor: "0.9 * k * (ln(R1) + 1)" },
  { k: 2, rho: "2", m: 6, s: 3, factor: "0.8 * k * (ln(R1) + 1)" },
  { k: 3, rho: "1", m: 5, s: 0, factor: "0.6 * k * (ln(R1) + 1)" },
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

function writeBlocks({ factor, ...size }) {
  const stem = `proofs/tight/blocks-${size.k}-${size.m}-${size.s}`;
  const claim = `greedyCost <= ${factor} * optimalCost`;
  writeFileSync(join(draft, "family.mjs"), `export default () => (${JSON.stringify(blocks(size))});`);
  dualfit(0, "generate", "--family", "family.mjs", "--n", size.m, "--k", size.k, "-o", `${stem}.json`);
  // Where k = 1 the optimum is found exactly, and the LPs would only lengthen the certificate.
  const lp = size.k === 1 ? ["--no-lp"] : [];
  dualfit(1, "verify", `${stem}.json`, ...lp, "--claim", claim, "--certificate", `${stem}.certificate.json`);
}

async function writeDraft() {
  const { PRESETS, jsonSchema } = await internals();
  for (const folder of [...FOLDERS, "proofs/examples", "proofs/tight"]) mkdirSync(join(draft, folder));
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
  for (const entry of BLOCKS) writeBlocks(entry);
}

/** The generated files under `base`, by path. Each folder's README is written by hand. */
function filesIn(base) {
  const isGenerated = ({ name, parentPath }) =>
    name !== "README.md" && !OTHERS.some((folder) => (parentPath + sep).startsWith(join(base, folder) + sep));
  const entries = FOLDERS.map((folder) => join(base, folder))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && isGenerated(entry));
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
