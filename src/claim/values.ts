import type { Enclosure } from "../exact/log.js";
import type { Rational } from "../exact/rational.js";

/** All that is said about a value, apart from how it is computed, which is in `proof/facts/`. */
export interface ValueDescription {
  /** A word or a symbol for screens. */
  readonly label: string;
  /** For reports: the paper's symbol, or one in its style. `_` starts a subscript. */
  readonly symbol: string;
  readonly meaning: string;
  /**
   * Every value depends on the utility and the probabilities. Some also depend on the `costs`. Those that follow a rule
   * depend on the `order` of the items too, since the order breaks ties.
   */
  readonly dependsOn: "utility" | "costs" | "order";
  /**
   * When it is computed, besides whenever a claim names it: `always`; by default if it can be `enumerated`; by default
   * with the two LPs; under `--compare`; or when a user gives a `rule`.
   */
  readonly computed?: "always" | "enumerated" | "lp" | "compare" | "rule";
  /** Its row in the table that `--compare` prints, if it has one. */
  readonly comparedAt?: number;
  /** Whether `--no-lp` rules it out. */
  readonly solvesLp?: true;
  /** Whether it takes so much longer with each item that a search keeps to small instances. */
  readonly slow?: true;
}

const DESCRIPTIONS = {
  n: { label: "n", symbol: "n", meaning: "the number of items", dependsOn: "utility", computed: "always" },
  k: { label: "k", symbol: "k", meaning: "the most states that an item has", dependsOn: "utility", computed: "always" },
  Q: { label: "Q", symbol: "Q", meaning: "the goal value of the utility", dependsOn: "utility", computed: "always" },
  g0: {
    label: "g₀",
    symbol: "g(⋆)",
    meaning: "the utility before anything is bought",
    dependsOn: "utility",
    computed: "always",
  },
  R: { label: "R", symbol: "R", meaning: "the largest gain of an item", dependsOn: "utility", computed: "always" },
  R1: {
    label: "R₁",
    symbol: "R₁",
    meaning: "the largest ratio of two positive gains of an item in one state",
    dependsOn: "utility",
    computed: "enumerated",
  },
  RE: {
    label: "R_E",
    symbol: "R_E",
    meaning: "the largest ratio of two positive expected gains of an item",
    dependsOn: "utility",
    computed: "enumerated",
  },
  eta: {
    label: "η",
    symbol: "η",
    meaning: "the least positive gap between the utility and Q",
    dependsOn: "utility",
    computed: "enumerated",
  },
  greedyCost: {
    label: "greedy",
    symbol: "AGCOST",
    meaning: "greedy's expected cost",
    dependsOn: "order",
    computed: "always",
    comparedAt: 6,
  },
  qY: {
    label: "q(Y)",
    symbol: "q(Y)",
    meaning: "LPII's objective at greedy's dual assignment Y",
    dependsOn: "order",
    computed: "always",
  },
  maxLoad: {
    label: "largest load",
    symbol: "L_max",
    meaning: "the largest left side over right side in LPII at Y",
    dependsOn: "order",
    computed: "always",
  },
  pathGap: {
    label: "path gap",
    symbol: "D_max",
    meaning: "the largest gap between qˣ(Y) and the cost on x",
    dependsOn: "order",
    computed: "always",
  },
  optimalCost: {
    label: "optimum",
    symbol: "OPTDT",
    meaning: "the least expected cost of any strategy",
    dependsOn: "costs",
    computed: "enumerated",
    comparedAt: 4,
  },
  lpI: {
    label: "LPI",
    symbol: "OPTI",
    meaning: "LPI's optimum",
    dependsOn: "costs",
    computed: "lp",
    comparedAt: 2,
    solvesLp: true,
  },
  lpII: {
    label: "LPII",
    symbol: "OPTII",
    meaning: "LPII's optimum",
    dependsOn: "costs",
    computed: "lp",
    solvesLp: true,
  },
  worstRatio: {
    label: "worst ratio",
    symbol: "ρ",
    meaning: "the supremum of greedy over the optimum, across all costs",
    dependsOn: "utility",
    slow: true,
  },
  dualGreedyCost: {
    label: "dual greedy",
    symbol: "ADGCOST",
    meaning: "dual greedy's expected cost",
    dependsOn: "order",
    computed: "compare",
    comparedAt: 7,
  },
  dualGreedyBound: {
    label: "dual greedy's q(y)",
    symbol: "q(y_ADG)",
    meaning: "LPII's objective at dual greedy's y",
    dependsOn: "order",
    computed: "compare",
  },
  alpha: { label: "α", symbol: "α", meaning: "dual greedy's factor α", dependsOn: "order", computed: "compare" },
  offlineCost: {
    label: "offline",
    symbol: "OPTOFF",
    meaning: "the expected cost if all states were known first",
    dependsOn: "costs",
    computed: "compare",
    comparedAt: 1,
  },
  ipI: {
    label: "0/1 LPI",
    symbol: "OPTIP",
    meaning: "LPI's optimum in 0/1 variables",
    dependsOn: "costs",
    computed: "compare",
    comparedAt: 3,
    solvesLp: true,
    slow: true,
  },
  minGain: { label: "least gain", symbol: "η_min", meaning: "the least positive gain", dependsOn: "utility" },
  ruleCost: {
    label: "the rule",
    symbol: "RULECOST",
    meaning: "the given rule's expected cost",
    dependsOn: "order",
    computed: "rule",
  },
  ruleBound: {
    label: "the rule's bound",
    symbol: "RULEBOUND",
    meaning: "the lower bound that the given rule's y proves",
    dependsOn: "order",
    computed: "rule",
  },
  nonAdaptiveCost: {
    label: "fixed order",
    symbol: "OPTNA",
    meaning: "the least expected cost of a fixed order",
    dependsOn: "costs",
    computed: "compare",
    comparedAt: 5,
  },
  gainUnit: {
    label: "unit of gain",
    symbol: "η_unit",
    meaning: "the greatest number of which every gain is a whole multiple",
    dependsOn: "utility",
  },
  ruleLoad: {
    label: "the rule's load",
    symbol: "L_rule",
    meaning: "the largest left side over right side in LPII at the given rule's y",
    dependsOn: "order",
    computed: "rule",
  },
} satisfies Record<string, ValueDescription>;

export type ValueName = keyof typeof DESCRIPTIONS;

/** The table of values: the names that a claim can use, in the order of the JSON output. */
export const VALUES: Readonly<Record<ValueName, ValueDescription>> = DESCRIPTIONS;

export const VALUE_NAMES = Object.keys(VALUES) as readonly ValueName[];

export const solvesLp = (name: ValueName): boolean => VALUES[name].solvesLp === true;

/** Whether a value is the same at all costs. */
export const isCostFree = (name: ValueName): boolean => VALUES[name].dependsOn === "utility";

/** A value is absent if it was not computed, and null if it does not exist on this instance. */
export type Values = Partial<Record<ValueName, Rational | null>>;

/** What is proved about values that are not known exactly. */
export type Bounds = Partial<Record<ValueName, Enclosure>>;

/**
 * The answer on one statement. It is `skipped` if it does not apply or was only tried, and `undecided` if it was asked
 * for.
 */
export type Status = "holds" | "fails" | "skipped" | "undecided";

/** `values` as JSON has them: n and k as numbers, the rest as fractions in lowest terms or null. */
export type ValuesJson = { n: number; k: number } & Record<Exclude<ValueName, "n" | "k">, string | null>;

/** A stored format gives its own `names`, which do not change when dualfit gains a value. */
export function writeValues(values: Values, names: readonly ValueName[] = VALUE_NAMES): ValuesJson {
  const write = (name: ValueName): number | string | null =>
    name === "n" || name === "k" ? Number(values[name]?.n) : (values[name]?.toString() ?? null);
  return Object.fromEntries(names.map((name) => [name, write(name)])) as ValuesJson;
}
