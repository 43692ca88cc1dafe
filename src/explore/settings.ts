import { parseClaim, parseObjective } from "../claim/parse.js";
import { refuse } from "../model/errors.js";
import type { Spec } from "../model/instance.js";
import { moduleOf } from "../model/user-module.js";
import type { UserRule } from "../strategy/user-rule.js";
import { type FixedNumbers, fixedBy, type InstanceClass } from "./generate/class.js";
import { ALL_FAMILIES, FAMILIES, type Family } from "./generate/family-names.js";
import { generateSpec, sizesOf } from "./generate/generate.js";
import { type FiniteClass, memberOf } from "./generate/members.js";
import { generateOwn, type OwnFamily } from "./generate/own-family.js";
import type { IntegerRange } from "./readers.js";
import type { SearchPlan } from "./search/search.js";

// From flags, or the library's options, to what is run: the defaults, and the flags that do not go together.

interface ClassFlags extends FixedNumbers {
  /** Some built-in families, or one of the user's own. */
  readonly family?: readonly (Family | OwnFamily)[];
  readonly n?: IntegerRange;
  readonly k?: IntegerRange;
}

export interface GenerateFlags extends ClassFlags {
  readonly seed?: number;
  readonly elements?: number;
  readonly member?: number;
}

export interface SweepFlags extends ClassFlags {
  readonly rule?: UserRule;
  readonly count?: number;
  readonly seed?: number;
  readonly lp?: boolean;
  readonly audit?: boolean;
  readonly path?: Settings["path"] | "auto";
  readonly claim?: readonly string[];
  readonly objective?: string;
  readonly exhaustive?: boolean;
  readonly elements?: number;
}

export interface SearchFlags extends ClassFlags {
  readonly claim?: readonly string[];
  readonly objective?: string;
  readonly seed?: number;
  readonly seconds?: number;
  readonly steps?: number;
  readonly maximize?: boolean;
  readonly shrink?: boolean;
  readonly from?: SearchPlan["from"];
  readonly rule?: UserRule;
}

/** Everything that a sweep's result depends on. */
export interface Settings extends FixedNumbers {
  /** Empty for a user's own family. */
  readonly families: readonly Family[];
  readonly n: IntegerRange;
  readonly k: IntegerRange;
  readonly count: number;
  readonly seed: number;
  readonly lp: boolean;
  readonly audit: boolean;
  readonly path: "structure" | "definition";
  readonly claims: readonly string[];
  readonly objective?: string;
  readonly exhaustive?: true;
  readonly elements?: number;
  /** The digests of the modules that `--family` and `--rule` name. */
  readonly familyModule?: string;
  readonly ruleModule?: string;
}

const DEFAULT_SECONDS = 20;

export const ownFamily = ({ family }: ClassFlags): OwnFamily | undefined =>
  family?.find((one) => typeof one !== "string");

function classOf(flags: ClassFlags): InstanceClass {
  const { n, k, costs, p } = flags;
  const own = ownFamily(flags);
  const family = own ? undefined : flags.family;
  if (own && flags.family?.length !== 1) refuse("--family", "a family of your own cannot be mixed with another");
  if (own && (costs || p)) refuse(costs ? "--costs" : "--p", "a family of your own sets its costs and probabilities");
  const bits = p !== undefined && p !== "uniform";
  if (bits && k && (k[0] !== 2 || k[1] !== 2)) {
    refuse("--p", "a probability gives every item two states; drop --k, or use --p uniform");
  }
  const families = family && ALL_FAMILIES.filter((name) => family.includes(name));
  sizesOf(families ?? FAMILIES, n ?? [1, 1], k ?? [2, 2]);
  return { families, n, k: bits ? [2, 2] : k, costs, p };
}

/** The family of a class that is numbered. `flag` is what asks for one. */
function numberedFamily(
  families: readonly Family[] = [],
  elements: number | undefined,
  flag: string,
): FiniteClass["family"] {
  const [family] = families;
  if (families.length !== 1 || (family !== "boolean" && family !== "coverage")) {
    refuse(flag, "give --family boolean, or --family coverage with --elements M");
  }
  if (family === "coverage" && !elements) refuse(flag, "give the number of elements to cover, as in --elements 3");
  if (family === "boolean" && elements) refuse("--elements", "a Boolean function has no elements");
  return family;
}

function oneSize(flag: string, sizes: IntegerRange | undefined): number | undefined {
  if (sizes && sizes[0] !== sizes[1]) refuse(flag, "one instance has one size; give a number, not a range");
  return sizes?.[0];
}

/** The instance that `generate` prints. */
export function generated(flags: GenerateFlags): Spec {
  const { seed = 1, elements, member } = flags;
  const own = ownFamily(flags);
  const n = oneSize("--n", flags.n) ?? (own ? 4 : refuse("--n", "give the number of items"));
  const k = oneSize("--k", flags.k) ?? 2;
  const { families = [] } = classOf({ ...flags, n: [n, n], k: [k, k] });
  if (member !== undefined) {
    if (flags.seed !== undefined) refuse("--seed", "a member is not random; drop one of --member and --seed");
    return memberOf({ family: numberedFamily(families, elements, "--member"), n, k, elements }, member, fixedBy(flags));
  }
  if (elements) refuse("--elements", "it goes with --member");
  if (own) return generateOwn(own, n, k, seed);
  if (families.length !== 1) refuse("--family", `give one of ${ALL_FAMILIES.join(", ")}`);
  return generateSpec(families[0], n, k, seed, fixedBy(flags));
}

function wholeClass({ n, count, seed, elements, p = "uniform" }: SweepFlags, { families }: InstanceClass) {
  numberedFamily(families, elements, "--exhaustive");
  if (!n) refuse("--exhaustive", "give the number of items, as in --n 3");
  if (count !== undefined || seed !== undefined) {
    refuse(count === undefined ? "--seed" : "--count", "--exhaustive tries the whole class, not a sample");
  }
  return { costs: "unit", p, exhaustive: true, ...(elements && { elements }) } as const;
}

/** Under `exhaustive`, the sweep puts in the true count. */
export function sweepSettings(flags: SweepFlags): Settings {
  const { count = 1000, seed = 1, lp = true, audit = false, objective } = flags;
  const path = flags.path === "definition" ? "definition" : "structure";
  const { families = FAMILIES, n = [3, 6], k = [2, 2] } = classOf(flags);
  const [familyModule, ruleModule] = [ownFamily(flags), flags.rule].map((code) => moduleOf(code)?.digest);
  if (flags.elements && !flags.exhaustive) refuse("--elements", "it goes with --exhaustive");
  return {
    families: ownFamily(flags) ? [] : families,
    ...{ n, k, count, seed, lp, audit, path },
    claims: [...new Set(flags.claim)],
    ...(objective !== undefined && { objective }),
    ...(flags.exhaustive ? wholeClass(flags, { families }) : fixedBy(flags)),
    ...(familyModule && { familyModule }),
    ...(ruleModule && { ruleModule }),
  };
}

function questionOf({ claim: [claim, ...others] = [], objective }: SearchFlags): SearchPlan["question"] {
  if (others.length > 0) refuse("--claim", "a search takes one claim");
  if (claim !== undefined && objective !== undefined)
    refuse("--objective", "a search takes a claim or an objective, not both");
  if (claim !== undefined) return parseClaim(claim);
  if (objective === undefined) refuse("", "give a --claim to break, or an --objective to make as great as possible");
  return parseObjective(objective);
}

/** The search, and the steps or seconds after which it stops. */
export function searchSettings(flags: SearchFlags): SearchPlan & { readonly steps: number; readonly seconds?: number } {
  const own = ownFamily(flags);
  const { rule, seed = 1, maximize = false, shrink = true, from, steps, seconds } = flags;
  if (own && from)
    refuse("--from", "a search in a family of your own changes its draws, and cannot start from an instance");
  if (steps !== undefined && seconds !== undefined)
    refuse("--steps", "it cannot be used with --seconds; drop one of them");
  const stop =
    steps === undefined ? { steps: Number.POSITIVE_INFINITY, seconds: seconds ?? DEFAULT_SECONDS } : { steps };
  return { question: questionOf(flags), within: classOf(flags), own, rule, seed, maximize, shrink, from, ...stop };
}
