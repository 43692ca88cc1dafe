// The rows of the atlas. Each has a title, a file name, and the options of its sweep or search.

export const WORST_RATIO = "worstRatio";
export const ADAPTIVITY_GAP = "nonAdaptiveCost / optimalCost";
export const LP_GAP = "optimalCost / lpI";
export const AT_R1 = `if R1 == 1 then ${WORST_RATIO}`;

/** A class that takes long to sweep. */
const SLOW = { slow: true };
/** The same, with a certificate that is too large to store. */
const LARGE = { slow: true, large: true };
const SLOW_TO_CHECK = { slowToCheck: true };

const whole = (title, file, options, effort) => ({ title, file, ...effort, options: { exhaustive: true, ...options } });
const found = (title, file, options) => ({ title, file, slow: true, options });

const FAIR_BITS = "Boolean functions, p = 1/2";

const bits = (n, effort) => whole(FAIR_BITS, `boolean-n${n}`, { family: "boolean", n, objective: WORST_RATIO }, effort);

const freeBits = (n, steps) =>
  found("Boolean functions, any p", `boolean-any-p-n${n}`, { family: "boolean", n, objective: WORST_RATIO, steps });

function covering(n, k, elements, effort) {
  const options = { family: "coverage", n, k, elements, objective: WORST_RATIO };
  return whole(`Coverage of ${elements} elements`, `coverage-n${n}-k${k}-m${elements}`, options, effort);
}

function coveringAtR1(n, k, elements, effort) {
  const options = { family: "coverage", n, k, elements, objective: AT_R1 };
  return whole(`R₁ = 1, coverage of ${elements} elements`, `r1-coverage-n${n}-k${k}-m${elements}`, options, effort);
}

/** Two elements, with a sure item for each and one die. It is written down, and not found by a search. */
const THREE_ITEM_DICE = {
  title: "R₁ = 1, weighted coverage",
  file: "r1-n3-k2",
  dice: { n: 2, k: 2 },
  options: { family: "coverage", n: 3, k: 2, objective: AT_R1 },
};

const weightedAtR1 = (n, k, steps) =>
  found("R₁ = 1, weighted coverage", `r1-n${n}-k${k}`, { family: "coverage", n, k, objective: AT_R1, steps });

const gapOfWhole = (title, file, options) =>
  whole(`${title}, unit costs`, `gap-${file}`, { ...options, objective: ADAPTIVITY_GAP });

const gapFound = (title, file, options, steps) =>
  found(title, `gap-${file}`, { ...options, objective: ADAPTIVITY_GAP, steps });

const lpGapOfWhole = (title, file, options, effort) =>
  whole(`${title}, unit costs`, `lp-gap-${file}`, { ...options, objective: LP_GAP }, effort);

const lpGapFound = (title, file, options, steps) =>
  found(title, `lp-gap-${file}`, { ...options, objective: LP_GAP, steps });

export const ENTRIES = [
  bits(2),
  bits(3),
  bits(4, SLOW_TO_CHECK),
  found(FAIR_BITS, "boolean-n5", { family: "boolean", n: 5, p: "uniform", objective: WORST_RATIO, steps: 600 }),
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
  THREE_ITEM_DICE,
  weightedAtR1(5, 2, 5000),
  weightedAtR1(6, 2, 2000),
  weightedAtR1(5, 3, 6000),
  gapOfWhole(FAIR_BITS, "boolean-n3", { family: "boolean", n: 3 }),
  gapOfWhole(FAIR_BITS, "boolean-n4", { family: "boolean", n: 4 }),
  gapOfWhole("Coverage of 3 elements", "coverage-n3-k2-m3", { family: "coverage", n: 3, k: 2, elements: 3 }),
  gapFound(FAIR_BITS, "boolean-any-costs-n3", { family: "boolean", n: 3, p: "uniform" }, 1000),
  gapFound("Boolean functions, any p", "boolean-any-p-n4", { family: "boolean", n: 4 }, 3000),
  gapFound("Any utility", "n4-k2", { n: 4, k: 2 }, 8000),
  gapFound("Weighted coverage", "coverage-k2", { family: "coverage", k: 2 }, 30_000),
  lpGapOfWhole(FAIR_BITS, "boolean-n2", { family: "boolean", n: 2 }),
  lpGapOfWhole(FAIR_BITS, "boolean-n3", { family: "boolean", n: 3 }),
  lpGapOfWhole(FAIR_BITS, "boolean-n4", { family: "boolean", n: 4 }, SLOW),
  lpGapOfWhole("Coverage of 3 elements", "coverage-n3-k1-m3", { family: "coverage", n: 3, k: 1, elements: 3 }),
  lpGapOfWhole("Coverage of 4 elements", "coverage-n4-k1-m4", { family: "coverage", n: 4, k: 1, elements: 4 }, SLOW),
  lpGapOfWhole("Coverage of 3 elements", "coverage-n3-k2-m3", { family: "coverage", n: 3, k: 2, elements: 3 }, SLOW),
  lpGapFound("Boolean functions, any p", "boolean-any-p-n3", { family: "boolean", n: 3 }, 1500),
];

/** The ratio that an entry is about, without its objective's premise. */
export const ratioOf = ({ options }) => (options.objective === AT_R1 ? WORST_RATIO : options.objective);
export const needsLp = (entry) => ratioOf(entry) === LP_GAP;
export const isSearch = ({ options }) => options.steps !== undefined;

/** The checker solves no LP, so it cannot confirm a whole class's LP gap. */
export const hasCertificate = (entry) => entry.options.exhaustive && !entry.large && !needsLp(entry);

/**
 * Whether a search's class has every value of another entry's class. A smaller instance is brought to the search's size
 * by adding items that never gain, and by splitting states.
 */
function includes(search, other) {
  const [outer, inner] = [search.options, other.options];
  return (
    outer.objective === inner.objective &&
    (outer.family === undefined || outer.family === inner.family) &&
    (outer.p === undefined || outer.p === inner.p || inner.exhaustive === true) &&
    (outer.n === undefined || inner.n <= outer.n) &&
    (inner.k ?? 2) <= (outer.k ?? 2)
  );
}

/** Throws if a search's row is below the row for a part of its class. */
export function confirmUnbeaten(rows) {
  for (const { entry, ratio } of rows.filter((row) => isSearch(row.entry))) {
    const better = rows.find((other) => includes(entry, other.entry) && ratio.lt(other.ratio));
    if (better) throw new Error(`${entry.file}.json is beaten by ${better.entry.file}.json, which is in its class`);
  }
}

/** The words that follow `dualfit` in an entry's command. */
export function wordsOf(entry) {
  const { options, dice } = entry;
  if (dice) return ["generate", "--family", "examples/dice.mjs", "--n", dice.n, "--k", dice.k];
  const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, ...(value === true ? [] : [value])]);
  if (isSearch(entry)) return ["search", ...flags];
  return ["sweep", ...(needsLp(entry) ? [] : ["--no-lp"]), ...flags];
}

export const commandOf = (entry) =>
  ["dualfit", ...wordsOf(entry).map((word) => (/ /.test(word) ? `'${word}'` : word))].join(" ");

export const describe = (entry, value) => `${ratioOf(entry)} = ${value}, from ${commandOf(entry)}`;
