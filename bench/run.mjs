// npm run bench -- [--orlib FOLDER] [PART...]: dualfit and its peers on the same instances, as Markdown tables.
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { browserPath, onPath } from "../test/support/browser.mjs";
import { bushy, coverage, field, oneElement, priceLp, setCover, threshold } from "./instances.mjs";
import { dualfit, medians, refutedOr, releaseAt, run, show, undecidedOr } from "./measure.mjs";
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
const toNumber = (fraction) =>
  fraction
    .split("/")
    .map(Number)
    .reduce((a, b) => a / b);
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
  const off = Math.abs(toNumber(found) / toNumber(valuesOf(ours).lpI) - 1);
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

function slower(work, ours, name, theirs, target) {
  const ratio = ours.seconds / theirs.seconds;
  row(work, show(ours), `${name}: ${show(theirs)}`, `${times(ratio)} the time`, `${target}× at most`, ratio <= target);
}

function reached(work, result, name) {
  const done = valuesOf(result)[name] !== null;
  row(work, show(result), "", done ? "reached" : "skipped", "by default, in 2 GB", done && result.megabytes < 2048);
}

function within(work, result, outcome, seconds) {
  const met = result.seconds <= seconds && result.megabytes < 2048;
  row(work, show(result), "", outcome, `${seconds} s and 2 GB at most`, met);
}

const startUp = () => dualfit("--version");

/** A whole run beside the command's start-up. */
async function quick(work, target, words, megabytes = Number.POSITIVE_INFINITY) {
  const [idle, ours] = await medians(9, startUp, () => dualfit(...words));
  const ratio = ours.seconds / idle.seconds;
  const met = ratio <= target && ours.megabytes <= megabytes;
  row(work, show(ours), `\`--version\`: ${show(idle)}`, `${times(ratio)} start-up`, `${target}× at most`, met);
}

/** How time beyond start-up grows from one file to a larger, beside a size that the screen gives. */
async function growth(work, files, pattern, target, ...words) {
  const jobs = files.map((file) => () => dualfit("verify", file, ...words));
  const [idle, small, large] = await medians(3, startUp, ...jobs);
  const count = ({ stdout }) => pattern.exec(stdout)[1];
  const size = Number(count(large).replaceAll(",", "")) / Number(count(small).replaceAll(",", ""));
  const time = (large.seconds - idle.seconds) / (small.seconds - idle.seconds);
  const [first, second] = [large, small].map((result) => `${count(result)}: ${show(result)}`);
  row(
    work,
    first,
    second,
    `size ${times(size)}, time ${times(time)}`,
    `time ${times(target(size))} at most`,
    time <= target(size),
  );
}

/**
 * `verify` on an OR-Library file beside Clp on its price LP alone, whose value our bound must match. With one state an
 * item the optimum is a sum of whole costs, so the bound is that value rounded up.
 */
async function prices(name, p) {
  const file = join(flags.orlib, `${name}.txt`);
  const lp = save("prices.lp", priceLp(readFileSync(file, "utf8"), p));
  const words = p < 1 ? ["--p", p] : [];
  const [ours, theirs] = await medians(
    p < 1 ? 1 : 5,
    () => undecidedOr("verify", file, ...words, "--json"),
    () => run(...clp(lp)),
  );
  const value = Number(/value (\S+)/.exec(theirs.stdout)[1]);
  const expected = p < 1 ? value : Math.ceil(value - 1e-6);
  const lower = valuesOf(ours).optimalCost ?? JSON.parse(ours.stdout).bounds.optimalCost.lower;
  const off = Math.abs(toNumber(lower) / expected - 1);
  const result = `${times(ours.seconds / theirs.seconds)} the time; the bound is within ${Math.max(off, 1e-8).toPrecision(1)}`;
  row(
    `\`${["verify", name, ...words].join(" ")}\``,
    show(ours),
    `Clp: ${show(theirs)}`,
    result,
    "within 1e-6",
    off <= 1e-6,
  );
}

const LEMMAS = [
  "for every constraint: load <= ln(firstGain / lastGain) + 1",
  "for every item: load <= states * (ln(itemR1) + 1)",
  "for every node: rate * (Q - utility) <= optimalRest",
  "for every node: rate * (Q - utility) <= optimalCost",
  "for every realization: qx == paid",
];

/** Bounds that hold with equality on trivial instances, each with the steps allowed and the seeds that should refute it. */
const FALSE_BOUNDS = [
  ["greedyCost <= H(RE) * optimalCost", 10_000, 8],
  ["greedyCost <= RE^0.98 * optimalCost", 10_000, 8],
  ["greedyCost <= (ln(RE) + 1 - (1 - 1 / RE)^2 / 3) * optimalCost", 60_000, 5],
];

/** The last release before 1.0.0. */
const EARLIER = "16e735a";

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
    const linear = (size) => 1.2 * size;
    const trees = [24, 29].map((cap) => save(`${cap}.json`, bushy(cap)));
    await growth("Lemmas 2 to 4, by nodes of the tree", trees, /([\d,]+)\s+nodes\./, linear, "--no-lp");
    const sets = [8000, 80_000].map((count) => save(`${count}.txt`, setCover(count / 5, count)));
    await growth("Set cover with its price bound, by sets", sets, /([\d,]+)\s+items/, () => 15);
  },

  async parts() {
    for (const name of ["strip-100", "strip-200-three-states"]) {
      await quick(`\`verify\`, ${name}`, 20, ["verify", `test/cases/fields/${name}.json`], 500);
    }
    const fields = [200, 2000].map((sensors) => save(`${sensors}.json`, field(sensors, 1)));
    await growth(
      "A field of 2,000 sensors and one of 200, by parts",
      fields,
      /([\d,]+)\s+parts\./,
      (size) => 1.2 * size,
    );
  },

  async deep() {
    const ours = await dualfit("verify", save("deep.json", oneElement(3000)));
    row("`verify`, 3,000 sensors on one element", show(ours), "", "verified", "1 GB at most", ours.megabytes <= 1024);
  },

  async release() {
    const earlier = await releaseAt(EARLIER, join(folder, "release"));
    for (const [target, ...more] of [[0.6], [1, "--no-lp"]]) {
      const words = ["sweep", "--count", 4000, ...more];
      const [ours, theirs] = await medians(
        7,
        () => dualfit(...words),
        () => earlier(...words),
      );
      slower(`\`${words.join(" ")}\``, ours, `At ${EARLIER}`, theirs, target);
    }
  },

  async optimum() {
    const words = (name) => ["verify", `test/cases/fields/${name}.json`, "--optimum"];
    await quick("`--optimum`, strip-100", 40, words("strip-100"), 500);
    const full = await undecidedOr(...words("strip-200-three-states"), "--json");
    const result = valuesOf(full).optimalCost === null ? "stopped at the limit" : "solved";
    within("`--optimum`, strip-200-three-states", full, result, 60);
  },

  async orlib() {
    if (!flags.orlib || !onPath("clp")) return notRun("OR-Library", "it needs --orlib FOLDER and Clp");
    await quick("`verify scp41 --no-lp`", 5, ["verify", join(flags.orlib, "scp41.txt"), "--no-lp"]);
    for (const p of [1, 0.9]) for (const name of ["scp41", "scp61", "scpe1"]) await prices(name, p);
  },

  async costs() {
    const dense = (n, k) => save(`${n}-${k}.json`, coverage(n, 1, k));
    await quick("`--all-costs`, n = 5, k = 2", 5, ["verify", dense(5, 2), "--all-costs"]);
    await quick("The same with `--no-lp`, by structure", 5, [
      "verify",
      dense(5, 2),
      "--all-costs",
      "--no-lp",
      "--path",
      "structure",
    ]);
    for (const [n, k] of [
      [6, 2],
      [7, 1],
    ]) {
      reached(
        `\`--all-costs\`, n = ${n}, k = ${k}`,
        await dualfit("verify", dense(n, k), "--all-costs", "--json"),
        "worstRatio",
      );
    }
    const all = "sweep --exhaustive --family boolean --n 4 --objective worstRatio --jobs 1".split(" ");
    const [ours] = await medians(3, () => dualfit(...all));
    within("`worstRatio` of every function of 4 bits, one worker", ours, "", 6.2);
    await dualfit(...all, "--out", join(folder, "bits"));
    within("`check` of its `proved.json`", await dualfit("check", join(folder, "bits/proved.json")), "accepted", 60);
  },

  async sweep() {
    const sweep = (count, ...more) => dualfit("sweep", "--n", 5, "--no-lp", "--count", count, ...more);
    const apart = async () =>
      (await Promise.all([1, 2].map((I) => sweep(200_000, "--jobs", 1, "--shard", `${I}/2`)))).sort(
        (a, b) => b.seconds - a.seconds,
      )[0];
    const [one, two, both] = await medians(
      1,
      () => sweep(200_000, "--jobs", 1),
      () => sweep(200_000, "--jobs", 2),
      apart,
    );
    const slow = await sweep(4000, "--jobs", 1, "--path", "definition");
    const scaled = { ...slow, seconds: slow.seconds * 50, note: " (50 times a run of 4,000)" };
    faster("`sweep --n 5 --no-lp`, 200,000, one worker", one, "by definition", scaled, 20);
    faster(
      "The same, two workers",
      two,
      "one worker",
      { ...one, note: `; two separate processes give ${times(one.seconds / both.seconds)}` },
      1.7,
    );
  },

  async places() {
    const sweep = (...more) => dualfit("sweep", "--n", 5, "--no-lp", "--count", 20_000, "--jobs", 1, ...more);
    const [claimed, plain] = await medians(3, () => sweep("--claim", LEMMAS[0]), sweep);
    slower(`\`sweep --n 5 --no-lp\` with \`${LEMMAS[0]}\``, claimed, "Without it", plain, 3);
    const file = save("twelve.json", coverage(12, 1));
    const verify = (...more) => refutedOr("verify", file, "--no-lp", ...more);
    for (const claim of LEMMAS) {
      const [ours, without] = await medians(3, () => verify("--claim", claim), verify);
      slower(`\`verify --no-lp\`, n = 12, with \`${claim}\``, ours, "Without it", without, 10);
    }
  },

  async search() {
    for (const [claim, steps, target] of FALSE_BOUNDS) {
      const hits = [];
      for (let seed = 1; seed <= 10; seed++) {
        const words = ["search", "--claim", claim, "--seed", seed, "--steps", steps, "--no-shrink", "--json"];
        const found = JSON.parse((await refutedOr(...words)).stdout);
        if (found.verdict === "refuted") hits.push(found.steps);
      }
      const range = `after ${Math.min(...hits)} to ${Math.max(...hits)} steps`;
      const goal = `${target} of 10 within ${steps} steps`;
      row(`\`search --claim '${claim}'\``, `${hits.length} of 10 seeds`, "", range, goal, hits.length >= target);
    }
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

  async sizes() {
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
