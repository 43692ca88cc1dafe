// npm run bench -- [--orlib FOLDER] [PART...]: dualfit and its peers on the same instances, as Markdown tables.
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { browserPath, onPath } from "../test/support/browser.mjs";
import { bushy, coverage, setCover, threshold } from "./instances.mjs";
import { dualfit, medians, run, show } from "./measure.mjs";
import { redrawTime } from "./page.mjs";

const { values: flags, positionals } = parseArgs({ options: { orlib: { type: "string" } }, allowPositionals: true });
const folder = mkdtempSync(join(tmpdir(), "dualfit-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const line = (...cells) => console.log(`| ${cells.join(" | ")} |`);
const row = (work, ours, other, result, target, met) => line(work, ours, other, result, target, met ? "yes" : "**no**");
const notRun = (work, why) => line(work, "", "", `not run: ${why}`, "", "");
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
const valuesOf = ({ stdout }) => JSON.parse(stdout).values;

/** Drops LPI's rows that read 0 ≥ 0 and LPII's empty columns. They slow a peer down as much as fivefold. */
function withoutTrivia(lines) {
  const needed = new Set(lines.flatMap((text) => /^ rhs (\S+)/.exec(text)?.[1] ?? []));
  return lines.filter((text) => !/( >=| obj) 0$/.test(text) && !(text.startsWith(" G ") && !needed.has(text.slice(3))));
}

/** Runs a peer on an export, which is not timed, and checks that it found our optimum. */
async function peer(file, ours, which, format, command) {
  const path = join(folder, `export.${format}`);
  await dualfit("export", file, "--lp", which, "--format", format, "-o", path);
  writeFileSync(path, withoutTrivia(readFileSync(path, "utf8").split("\n")).join("\n"));
  const result = await run(...command(path));
  const found = /(?:objective|value|Value =) -?([\d.e+/-]+)/i.exec(result.stdout.slice(-400))?.[1] ?? "0";
  const number = (text) =>
    text
      .split("/")
      .map(Number)
      .reduce((a, b) => a / b);
  const off = Math.abs(number(found) / number(valuesOf(ours).lpI) - 1);
  return { ...result, note: off < 1e-4 ? "" : ` (its optimum is off by ${off.toPrecision(1)})` };
}

const qsopt = (path) => [
  "sh",
  "-c",
  'esolver -m 16000000000 -L -O "$1.sol" "$1" >/dev/null 2>&1 && grep "Value =" "$1.sol"',
  "sh",
  path,
];
const glpkJs = (path) => [process.execPath, "bench/glpk-peer.mjs", path];
const clp = (path) => ["sh", "-c", 'clp "$1" -solve | grep "Optimal - objective value" | tail -n 1', "sh", path];

function faster(work, ours, name, theirs, target) {
  const ratio = theirs.seconds / ours.seconds;
  row(
    work,
    show(ours),
    `${name}: ${show(theirs)}${theirs.note}`,
    `${times(ratio)} faster`,
    `${target}×`,
    ratio >= target,
  );
}

function reached(work, result, name) {
  const done = valuesOf(result)[name] !== null;
  row(work, show(result), "", done ? "reached" : "skipped", "by default, in 2 GB", done && result.megabytes < 2048);
}

/** How time and memory beyond start-up grow, beside how nodes × items grows. */
async function linear(work, files) {
  const jobs = files.map((file) => () => dualfit("verify", file));
  const [idle, small, large] = await medians(3, () => dualfit("verify", "examples/coin.json", "--no-lp"), ...jobs);
  const counts = ({ stdout }) => [/tree of ([\d,]+)/, /\(([\d,]+) items/].map((pattern) => pattern.exec(stdout)[1]);
  const size = (result) => counts(result).reduce((product, text) => product * Number(text.replaceAll(",", "")), 1);
  const growth = [
    size(large) / size(small),
    (large.seconds - idle.seconds) / (small.seconds - idle.seconds),
    large.megabytes / small.megabytes,
  ];
  const [first, second] = [small, large].map((result) => `${counts(result).join(" × ")}: ${show(result)}`);
  const result = `size ${times(growth[0])}, time ${times(growth[1])}, memory ${times(growth[2])}`;
  row(work, first, second, result, "linear, within 20%", Math.max(growth[1], growth[2]) <= 1.2 * growth[0]);
}

const PARTS = {
  async peers() {
    for (const name of ["coverage-9", "threshold-9"]) {
      const file = `test/cases/lp/${name}.json`;
      const [ours] = await medians(5, () => dualfit("verify", file, "--json"));
      if (onPath("esolver"))
        faster(`\`verify\`, ${name}`, ours, "QSopt_ex", await peer(file, ours, "I", "lp", qsopt), 20);
      else notRun(name, "QSopt_ex is not installed");
      faster(`\`verify\`, ${name}`, ours, "glpk.js", await peer(file, ours, "II", "mps", glpkJs), 5);
    }
  },

  async clp() {
    for (const make of onPath("clp") ? [coverage, threshold] : []) {
      const file = save("ten.json", make(10, 1));
      const [ours] = await medians(3, () => dualfit("verify", file, "--json"));
      faster(`Exact LP, ${make.name}, n = 10`, ours, "Clp", await peer(file, ours, "I", "mps", clp), 1);
    }
    if (!onPath("clp")) notRun("n = 10", "Clp is not installed");
  },

  async reach() {
    for (const seed of [1, 2, 3]) {
      reached(
        `Exact LP, coverage, n = 12, seed ${seed}`,
        await dualfit("verify", save("12.json", coverage(12, seed)), "--json"),
        "lpI",
      );
    }
    for (const make of [coverage, threshold]) {
      reached(
        `R₁, R_E, optimum, ${make.name}, n = 14`,
        await dualfit("verify", save("14.json", make(14, 1)), "--json"),
        "optimalCost",
      );
    }
  },

  async trees() {
    await linear("Lemmas 2 to 4, nodes × items", [save("a.json", bushy(24)), save("b.json", bushy(29))]);
    const scp41 = flags.orlib && join(flags.orlib, "scp41.txt");
    await linear("Set cover, nodes × items", [
      scp41 ?? save("a.txt", setCover(200, 1000)),
      save("b.txt", setCover(2000, 10_000)),
    ]);
    if (!scp41) return notRun("scp41", "give --orlib FOLDER");
    const [idle, ours] = await medians(
      15,
      () => dualfit("--version"),
      () => dualfit("verify", scp41),
    );
    const ratio = ours.seconds / idle.seconds;
    row(
      "`verify`, scp41",
      show(ours),
      `\`--version\`: ${show(idle)}`,
      `${times(ratio)} start-up`,
      "5× at most",
      ratio <= 5,
    );
  },

  async sweep() {
    const sweep = (count, ...more) => dualfit("sweep", "--n", 5, "--no-lp", "--count", count, ...more);
    const apart = async () =>
      (await Promise.all([1, 2].map((I) => sweep(500_000, "--jobs", 1, "--shard", `${I}/2`)))).sort(
        (a, b) => b.seconds - a.seconds,
      )[0];
    const [one, two, both] = await medians(
      3,
      () => sweep(500_000, "--jobs", 1),
      () => sweep(500_000, "--jobs", 2),
      apart,
    );
    const slow = await sweep(4000, "--jobs", 1, "--path", "definition");
    const scaled = { ...slow, seconds: slow.seconds * 125, note: " (125 times a run of 4,000)" };
    faster("`sweep --n 5 --no-lp`, 500,000, one worker", one, "by definition", scaled, 20);
    faster(
      "The same, two workers",
      two,
      "one worker",
      { ...one, note: `; two separate processes give ${times(one.seconds / both.seconds)}` },
      1.7,
    );
  },

  async start() {
    const [bare, ours] = await medians(
      21,
      () => run(process.execPath, "-e", "0"),
      () => dualfit("verify", "examples/coin.json"),
    );
    const ratio = ours.seconds / bare.seconds;
    row(
      "`verify`, three items",
      show(ours),
      `bare \`node\`: ${show(bare)}`,
      `${times(ratio)} start-up`,
      "4× at most",
      ratio <= 4,
    );
  },

  async page() {
    const file = join(folder, "lesson.html");
    await dualfit("teach", "-o", file);
    const megabytes = statSync(file).size / 1e6;
    row("Lesson, file size", `${megabytes.toFixed(2)} MB`, "", "", "1.5 MB at most", megabytes < 1.5);
    if (!browserPath) return notRun("Lesson, an edit", "Chromium is not installed");
    const milliseconds = await redrawTime(file);
    row("Lesson, an edit at n = 4", `${Math.round(milliseconds)} ms`, "", "", "100 ms at most", milliseconds <= 100);
  },

  async growth() {
    console.log(
      "\n| n | rows of LPI | by definition, GLPK | by structure | by structure, `--no-lp` |\n|---|---|---|---|---|",
    );
    for (const n of [4, 6, 8, 10, 11, 12, 14]) {
      const file = save("n.json", coverage(n, 1));
      const cell = async (most, ...more) => (n <= most ? show(await dualfit("verify", file, ...more)) : "");
      line(
        n,
        (4 ** n).toLocaleString("en"),
        await cell(8, "--solver", "glpk"),
        await cell(12, "--path", "structure"),
        await cell(14, "--path", "structure", "--no-lp"),
      );
    }
  },
};

if (!onPath("time")) throw new Error("the benchmark needs GNU time");
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
console.log("| Work | dualfit | Beside | Result | Target | Met |\n|---|---|---|---|---|---|");
for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[part]();
