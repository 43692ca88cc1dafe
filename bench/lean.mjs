// node bench/lean.mjs [NAME...], after npm run build: what Lean needs to check an export, as a Markdown table.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";
import { leanPath } from "../test/support/tools.mjs";
import { coverage, threshold } from "./instances.mjs";
import { dualfit, run, show } from "./measure.mjs";

/**
 * The hardest kind of instance, with these numbers of states. Each item alone covers one element, so every strategy
 * buys them all. The other elements have weights that are fractions, so that few values of g are equal.
 */
function hard(stateCounts, digits = 3) {
  const generator = mersenne(1);
  const int = (low, high) => uniformInt(generator, low, high);
  const long = () => BigInt(Array.from({ length: digits }, () => int(1, 9)).join(""));
  const items = stateCounts.map((k, j) => {
    const shares = Array.from({ length: k }, long);
    const total = shares.reduce((a, b) => a + b);
    return { name: `x${j}`, cost: `${long()}/${long()}`, p: shares.map((share) => `${share}/${total}`) };
  });
  const shared = Array.from({ length: 20 * items.length }, (_, e) => `e${e}`);
  const covered = (j) => shared.filter((_, e) => e % items.length === j || int(1, 10) <= 3);
  const covers = Object.fromEntries(items.map(({ name, p }, j) => [name, p.map(() => [name, ...covered(j)])]));
  const denominator = long();
  const weights = Object.fromEntries(shared.map((element) => [element, `${long()}/${denominator}`]));
  return JSON.stringify({ items, utility: { kind: "coverage", covers, weights } });
}

const INSTANCES = {
  "coverage-6x2": () => coverage(6, 1),
  "threshold-6x2": () => threshold(6, 1),
  "hard-6x2": () => hard([2, 2, 2, 2, 2, 2]),
  "hard-6x2-long": () => hard([2, 2, 2, 2, 2, 2], 38),
  "hard-9x1": () => hard([1, 1, 1, 1, 1, 1, 1, 1, 1]),
  "hard-4x4": () => hard([4, 4, 4, 4]),
  "hard-30-22": () => hard([30, 22]),
  "hard-3x2-long": () => hard([2, 2, 2], 999),
};

if (!leanPath) throw new Error("No Lean was found; put lean on the PATH, or set DUALFIT_LEAN.");
const folder = mkdtempSync(join(tmpdir(), "dualfit-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const [input, output] = [join(folder, "instance.json"), join(folder, "instance.lean")];

console.log("| Instance | Lean's CPU time and memory | Under a minute and 4 GB |\n|---|---|---|");
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(INSTANCES)) {
  writeFileSync(input, INSTANCES[name]());
  await dualfit("export", input, "--claim", "r1-bound", "-o", output);
  const { stderr, megabytes } = await run("time", "-f", "cpu %U %S", leanPath, output);
  const [user, system] = /cpu (\S+) (\S+)/.exec(stderr).slice(1).map(Number);
  const seconds = user + system;
  console.log(`| ${name} | ${show({ seconds, megabytes })} | ${seconds < 60 && megabytes < 4000 ? "yes" : "**no**"} |`);
}
