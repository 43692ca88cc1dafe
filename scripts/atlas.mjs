// Writes proofs/atlas/ with the built package. It checks every witness and the quick certificates, and runs the quick
// entries again. With --all it runs and checks the slow ones too. With --check it writes nothing, and only says what is stale.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { certify, check, Rational, search, sweep, verify } from "../dist/index.js";

const FOLDER = fileURLToPath(new URL("../proofs/atlas", import.meta.url));
const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const [checking, all] = ["--check", "--all"].map((flag) => process.argv.includes(flag));

const R1 = "if R1 == 1 then worstRatio";
const GAP = "nonAdaptiveCost / optimalCost";

/** A class that takes long to sweep. Its certificate is too large to store. */
const LARGE = { slow: true, large: true };
const SLOW_TO_CHECK = { slowToCheck: true };

const whole = (title, file, options, effort) => ({ title, file, ...effort, options: { exhaustive: true, ...options } });
const found = (title, file, options) => ({ title, file, slow: true, options });

const FAIR_BITS = "Boolean functions, p = 1/2";

const bits = (n, effort) =>
  whole(FAIR_BITS, `boolean-n${n}`, { family: "boolean", n, objective: "worstRatio" }, effort);

const freeBits = (n, steps) =>
  found("Boolean functions, any p", `boolean-any-p-n${n}`, { family: "boolean", n, objective: "worstRatio", steps });

function covering(n, k, elements, effort) {
  const options = { family: "coverage", n, k, elements, objective: "worstRatio" };
  return whole(`Coverage of ${elements} elements`, `coverage-n${n}-k${k}-m${elements}`, options, effort);
}

function coveringAtR1(n, k, elements, effort) {
  const options = { family: "coverage", n, k, elements, objective: R1 };
  return whole(`R₁ = 1, coverage of ${elements} elements`, `r1-coverage-n${n}-k${k}-m${elements}`, options, effort);
}

const anyAtR1 = (n, k, steps) => found("R₁ = 1, any utility", `r1-n${n}-k${k}`, { n, k, objective: R1, steps });

const weightedAtR1 = (n, k, steps) =>
  found("R₁ = 1, weighted coverage", `r1-n${n}-k${k}`, { family: "coverage", n, k, objective: R1, steps });

const gapOfWhole = (title, file, options) =>
  whole(`${title}, unit costs`, `gap-${file}`, { ...options, objective: GAP });

const gapFound = (title, file, options, steps) => found(title, `gap-${file}`, { ...options, objective: GAP, steps });

const ENTRIES = [
  bits(2),
  bits(3),
  bits(4, SLOW_TO_CHECK),
  found(FAIR_BITS, "boolean-n5", { family: "boolean", n: 5, p: "uniform", objective: "worstRatio", steps: 600 }),
  freeBits(3, 3000),
  freeBits(4, 3000),
  covering(3, 1, 2),
  covering(4, 1, 3),
  covering(3, 1, 4),
  covering(5, 1, 4, SLOW_TO_CHECK),
  covering(4, 1, 5),
  covering(3, 2, 2),
  covering(3, 2, 3),
  covering(4, 2, 3, LARGE),
  covering(3, 3, 2),
  coveringAtR1(3, 2, 2),
  coveringAtR1(4, 2, 3, LARGE),
  coveringAtR1(3, 3, 2),
  anyAtR1(4, 2, 4000),
  weightedAtR1(5, 2, 5000),
  weightedAtR1(6, 2, 2000),
  anyAtR1(4, 3, 4000),
  weightedAtR1(5, 3, 6000),
  gapOfWhole(FAIR_BITS, "boolean-n3", { family: "boolean", n: 3 }),
  gapOfWhole(FAIR_BITS, "boolean-n4", { family: "boolean", n: 4 }),
  gapOfWhole("Coverage of 3 elements", "coverage-n3-k2-m3", { family: "coverage", n: 3, k: 2, elements: 3 }),
  gapFound(FAIR_BITS, "boolean-any-costs-n3", { family: "boolean", n: 3, p: "uniform" }, 1000),
  gapFound("Boolean functions, any p", "boolean-any-p-n4", { family: "boolean", n: 4 }, 3000),
  gapFound("Any utility", "n4-k2", { n: 4, k: 2 }, 8000),
  gapFound("Weighted coverage", "coverage-k2", { family: "coverage", k: 2 }, 30_000),
];

const isGap = ({ options }) => options.objective === GAP;
const hasCertificate = ({ options, large }) => options.exhaustive && !large;

/** The words that follow `dualfit` in an entry's command. */
function wordsOf({ options }) {
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, ...(value === true ? [] : [value])]);
  return [...(options.exhaustive ? ["sweep", "--no-lp"] : ["search"]), ...flags];
}

const commandOf = (entry) =>
  ["dualfit", ...wordsOf(entry).map((word) => (/ /.test(word) ? `'${word}'` : word))].join(" ");

const describe = (entry, value) => `${isGap(entry) ? GAP : "worstRatio"} = ${value}, from ${commandOf(entry)}`;

function dualfit(...words) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], { encoding: "utf8" });
  if (status !== 0) throw new Error(`dualfit ${words[0]} ended with ${status}:\n${stdout}${stderr}`);
}

/** Runs an entry's command, and gives its witness as the text of a file. A search's is its simplest instance. */
async function run(entry) {
  const { options } = entry;
  const result = options.exhaustive ? await sweep({ ...options, lp: false }) : await search(options);
  if (options.exhaustive && result.proved.length !== 1) throw new Error(`${commandOf(entry)} proved nothing`);
  const { instance, value } = result.simplest ?? result.best;
  const lines = instance.items.map((item) => `    ${JSON.stringify(item)}`).join(",\n");
  const [description, utility] = [describe(entry, value), instance.utility].map((part) => JSON.stringify(part));
  return `{\n  "description": ${description},\n  "items": [\n${lines}\n  ],\n  "utility": ${utility}\n}\n`;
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

const fraction = (text) => Rational.of(...text.split("/").map(BigInt));

/** The witness's values, with the one that its row is about as `ratio`, and the claim that it has that ratio. */
async function measure(entry, instance) {
  const { values } = await verify(instance, {
    lp: false,
    ...(isGap(entry) ? { claims: [`${GAP} >= 1`] } : { allCosts: true }),
  });
  if (!isGap(entry)) {
    return { ...values, ratio: values.worstRatio, claim: `greedyCost >= (${values.worstRatio} - 1e-6) * optimalCost` };
  }
  const ratio = `${fraction(values.nonAdaptiveCost).div(fraction(values.optimalCost))}`;
  return { ...values, ratio, claim: `${GAP} == ${ratio}` };
}

/** What `measure` gives, once the checker has confirmed the witness's size and the ratio at its costs. */
async function confirm(entry, text) {
  const instance = JSON.parse(text);
  const measured = await measure(entry, instance);
  const { n = measured.n, k = 2, objective } = entry.options;
  const claims = [measured.claim, `n == ${n}`, `k == ${k}`, ...(objective === R1 ? ["R1 == 1"] : [])];
  const checked = check(await certify(instance, { claims, lp: false }));
  const sound = checked.verdict === "verified" && claims.every((claim) => checked.claims[claim] === "holds");
  if (sound && instance.description === describe(entry, measured.ratio)) return measured;
  throw new Error(`${entry.file}.json is not a witness for its entry; run node scripts/atlas.mjs --all`);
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

function tableRow(entry, { n, k, ratio, RE, R1 }) {
  const { n: above, d: below } = fraction(ratio);
  const decimal = (Number((10_000n * above) / below) / 10_000).toFixed(4);
  const shown = ratio.length > 9 ? decimal : `${ratio}${ratio.includes("/") ? ` (${decimal})` : ""}`;
  const bound = (factor, value) => (factor * (Math.log(fraction(value).toNumber()) + 1)).toFixed(2);
  const bounds = isGap(entry) ? [] : [bound(1, RE), bound(k, R1)];
  const exhaustive = hasCertificate(entry) ? `[exhaustive](${entry.file}.proved.json)` : "exhaustive";
  const standing = entry.options.exhaustive ? exhaustive : "best found";
  const witness = `[${entry.file}](${entry.file}.json)`;
  return `| ${[entry.title, n, k, shown, standing, ...bounds, witness, `\`${commandOf(entry)}\``].join(" | ")} |`;
}

const page = (ratioRows, gapRows) => `# How bad can greedy get?

This page gives the greatest values of two ratios in small classes of instances. Nothing here is claimed to be new. Each
row has a _witness_, an instance with the row's value, and one of two standings. Ratios in decimals are rounded down.

- **Exhaustive**: [every instance of the class](../../docs/sweeps.md#a-whole-class) was tried, so this is the maximum.
  States are equally likely, and elements weigh 1. The word links to the row's [certificate](#checking-the-rows).
- **Best found**: a search found this value, so the class's supremum is at least this. Probabilities are free unless the
  command fixes them. Where the search offers a simpler instance within a thousandth of its best, the row shows that one.

## Greedy against the optimum

[\`worstRatio\`](../../docs/claims.md) is greedy's expected cost over the optimum, at the worst costs. The paper's two
bounds are given for the same witness.

For a Boolean function, p is the probability that a bit is 1. The maximum of 4/3 at three bits is for p = 1/2 only. When
each bit may have its own p, three bits come close to 2.

Where R₁ = 1, the supremum over all sizes is exactly k: Theorem 2 gives the upper bound, and
[a family of instances](../k-is-needed/README.md) approaches it. The rows for R₁ = 1 show how far a few items get.
Splitting a state in two changes no ratio, so each value for k = 2 is also reached at k = 3.

| Class | n | k | Worst ratio | Standing | ln R_E + 1 | k(ln R₁ + 1) | Witness | Command |
|---|---|---|---|---|---|---|---|---|
${ratioRows.join("\n")}

Each of these witnesses has costs that come within a millionth of its ratio, which is why they have many digits.

## The adaptivity gap

The _adaptivity gap_ is \`${GAP}\`: the expected cost of the best order that is fixed in advance,
over that of the best strategy that reacts to the states it sees. It depends on the costs. The exhaustive rows are for unit
costs only, and the searches choose the costs. The last row's search also chose the number of items.

| Class | n | k | Gap | Standing | Witness | Command |
|---|---|---|---|---|---|---|
${gapRows.join("\n")}

## Checking the rows

A witness's \`description\` has its value as a fraction. \`dualfit verify WITNESS --all-costs\` computes a worst ratio again,
and \`dualfit verify WITNESS --compare\` gives both costs of a gap.

An exhaustive row's certificate is the \`proved.json\` that its command writes when it is given \`--out DIR\`.
\`dualfit check CERTIFICATE\` lists the class itself, and confirms that no member has a greater value. The exhaustive rows
without a link have certificates of over 200 kB, which are not stored. For those, run the row's command with \`--out DIR\`,
and then \`dualfit check DIR/proved.json\`.

\`node scripts/atlas.mjs\` writes this folder. It checks every witness, runs the quick sweeps again, and runs
\`dualfit check\` on the certificates that take a few seconds at most. \`--all\` runs every command and checks every stored
certificate, which takes several minutes. \`--check\` writes nothing, and fails if a file is wrong or stale.
`;

const stored = (name) => (existsSync(join(FOLDER, name)) ? readFileSync(join(FOLDER, name), "utf8") : undefined);

/** The stored text of a file that is slow to make, unless it is missing or all are to be made again. */
async function storedOr(name, make) {
  if (checking && !stored(name)) throw new Error(`${name} is missing; run node scripts/atlas.mjs`);
  return (all ? undefined : stored(name)) ?? (await make());
}

const files = new Map();
const [ratioRows, gapRows] = [[], []];
for (const entry of ENTRIES) {
  const [witness, certificate] = [`${entry.file}.json`, `${entry.file}.proved.json`];
  files.set(witness, entry.slow ? await storedOr(witness, () => run(entry)) : await run(entry));
  const measured = await confirm(entry, files.get(witness));
  (isGap(entry) ? gapRows : ratioRows).push(tableRow(entry, measured));
  if (!hasCertificate(entry)) continue;
  files.set(certificate, await storedOr(certificate, () => prove(entry)));
  confirmSubject(entry, files.get(certificate), measured.ratio);
}
files.set("README.md", page(ratioRows, gapRows));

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
