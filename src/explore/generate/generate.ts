import { Rational, ZERO } from "../../exact/rational.js";
import { refuse } from "../../model/errors.js";
import type { Spec } from "../../model/instance.js";
import { type Item, makeItem } from "../../model/item.js";
import { tooMany } from "../../model/limits.js";
import { Random } from "../../model/random.js";
import { type IntegerRange, span } from "../readers.js";
import { asPrimes, MOST_BITS, randomFunction } from "./boolean.js";
import { describeFixed, type FixedNumbers, fix } from "./class.js";
import {
  arrayOf,
  randomAdditive,
  randomAttainable,
  randomCdnf,
  randomCoverage,
  randomTable,
  randomThreshold,
  trap,
  type UtilityMaker,
} from "./families.js";
import type { Family } from "./family-names.js";

const onItems =
  (make: UtilityMaker) =>
  (items: readonly Item[], random: Random): Spec => ({ items, utility: make(items, random) });

/** Items with fewer states than the first, and some with a state of probability 0. */
function mixed(items: readonly Item[], random: Random, fixed: FixedNumbers): Spec {
  const uneven = items.map(({ name, cost, p }, j) => {
    const chances = j === 0 ? [...p] : probabilities(random.int(1, p.length), "twentieths", random);
    if (random.percent(30)) chances.splice(random.int(0, chances.length), 0, ZERO);
    return fix(makeItem(name, cost, chances), fixed);
  });
  return onItems(random.pick([randomCoverage, randomAttainable, randomAdditive, randomThreshold]))(uneven, random);
}

const MAKERS: Record<Family, (items: readonly Item[], random: Random, fixed: FixedNumbers) => Spec> = {
  coverage: onItems(randomCoverage),
  attainable: onItems(randomAttainable),
  additive: onItems(randomAdditive),
  threshold: onItems(randomThreshold),
  cdnf: onItems(randomCdnf),
  table: onItems(randomTable),
  mixed,
  trap,
  boolean: onItems((items, random) => asPrimes(randomFunction(items.length, random), items)),
};

const MOST_ITEMS = 1000;
const MOST_STATES = 10;
const MOST_TABLE_ENTRIES = 200_000;

/** Why the family has no instance of this size, if it has none. */
export function whyNoInstance(family: Family, n: number, k: number): string | undefined {
  if (n > MOST_ITEMS) return `a generated instance would have ${tooMany(n, "items", MOST_ITEMS)}`;
  if (k > MOST_STATES) return `a generated item would have ${tooMany(k, "states", MOST_STATES)}`;
  if (family === "cdnf" && k > 2) return "cdnf allows at most two states an item";
  if (family === "boolean" && k !== 2) return "a bit has two states, so k is 2";
  if (family === "boolean" && n > MOST_BITS) return `the function would have ${tooMany(n, "bits", MOST_BITS)}`;
  const entries = family === "table" ? BigInt(k + 1) ** BigInt(n) : 0n;
  return entries > MOST_TABLE_ENTRIES
    ? `the table would have ${tooMany(entries, "entries", MOST_TABLE_ENTRIES)}`
    : undefined;
}

export interface FamilySizes {
  readonly family: Family;
  readonly fits: readonly [n: number, k: number][];
}

/** The sizes at which each family has instances. A family with none is left out, and it is an error if all are. */
export function sizesOf(families: readonly Family[], n: IntegerRange, k: IntegerRange): FamilySizes[] {
  const beyond = whyNoInstance("coverage", n[1], k[1]);
  if (beyond) refuse("--n and --k", beyond);
  const all = span(n).flatMap((items) => span(k).map((states): [number, number] => [items, states]));
  const sizes = families
    .map((family) => ({ family, fits: all.filter((size) => !whyNoInstance(family, ...size)) }))
    .filter(({ fits }) => fits.length > 0);
  return sizes.length > 0 ? sizes : refuse(`--family ${families[0]}`, whyNoInstance(families[0], n[0], k[0]) as string);
}

function probabilities(k: number, style: "uniform" | "twentieths" | "skewed", random: Random): Rational[] {
  if (style === "uniform" || k === 1) return new Array(k).fill(Rational.of(1, k));
  const whole = style === "skewed" ? random.pick([100, 1000]) : 20;
  let left = whole;
  const parts = arrayOf(k, (state) => {
    const part = state === k - 1 ? left : random.int(1, style === "skewed" ? 3 : left - (k - 1 - state));
    left -= part;
    return Rational.of(part, whole);
  });
  return random.shuffled(parts);
}

/** Equal and nearly equal costs give exact ties; the last style spans six orders of magnitude. */
const COSTS: readonly ((random: Random) => Rational)[] = [
  () => Rational.ONE,
  (random) => Rational.of(random.int(1, 3)),
  (random) => Rational.of(random.int(1, 20)),
  (random) => Rational.of(random.int(1, 20)),
  (random) => Rational.of(random.int(1, 30), random.int(1, 6)),
  (random) => Rational.of(random.int(1, 9) * 10 ** random.int(0, 5)),
];

/** An instance that meets the hypotheses. The same arguments give the same one on every machine. */
export function generateSpec(family: Family, n: number, k: number, seed: number, fixed: FixedNumbers = {}): Spec {
  const reason = whyNoInstance(family, n, k);
  if (reason) refuse(`--family ${family}`, reason);
  const random = new Random(seed);
  const cost = random.pick(COSTS);
  const style = random.pick(["uniform", "twentieths", "twentieths", "skewed"] as const);
  const items = arrayOf(n, (j) => makeItem(`x${j + 1}`, cost(random), probabilities(k, style, random)));
  const made = MAKERS[family](items, random, fixed);
  const name = `${family}, n = ${n}, k = ${k}${describeFixed(fixed)}, seed ${seed}`;
  return { name, items: made.items.map((item) => fix(item, fixed)), utility: made.utility };
}
