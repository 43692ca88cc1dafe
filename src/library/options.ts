// The options of the library's functions. Each is the flag of the command with the same name, and is read as that is.

import { PLACES, type Place } from "../claim/places.js";
import type { Rational } from "../exact/rational.js";
import type { Family } from "../explore/generate/family-names.js";
import type { OwnFamily } from "../explore/generate/own-family.js";
import type { OptionReader } from "../explore/readers.js";
import {
  CHOICES,
  chance,
  Expected,
  expected,
  OPTION_READERS,
  oneOf,
  range,
  seconds,
  shard,
} from "../explore/readers.js";
import type { InstanceData, UtilityData, UtilityFunction } from "../model/data.js";
import { Problems, refuse, unknownKey } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import { typeName } from "../model/plain.js";
import { readSpec } from "../model/read.js";
import type { UserRule } from "../strategy/user-rule.js";

/** A number, a text such as "3..6", or the two ends. */
type Sizes = number | string | readonly [low: number, high: number];

interface ClaimOptions {
  /** One claim or several. */
  readonly claim?: string | readonly string[];
  /** The same as `claim`. */
  readonly claims?: string | readonly string[];
  /** A rule of your own, which is run beside greedy. */
  readonly rule?: UserRule;
  /** False is `--no-shrink`. The library writes no reports, so only `search` has anything to shrink. */
  readonly shrink?: boolean;
}

interface TimeOptions {
  /** In seconds. */
  readonly timeLimit?: number;
  /** The same as `timeLimit`. */
  readonly seconds?: number;
}

interface ProofOptions {
  /** False is `--no-lp`. */
  readonly lp?: boolean;
  /** Asks for every step of the proof. */
  readonly audit?: boolean;
  readonly path?: (typeof CHOICES.path)[number];
}

export interface VerifyOptions extends ClaimOptions, TimeOptions, ProofOptions {
  readonly solver?: (typeof CHOICES.solver)[number];
  readonly ties?: (typeof CHOICES.ties)[number];
  readonly force?: boolean;
  readonly maxNodes?: number;
  readonly allCosts?: boolean;
  readonly optimum?: boolean;
  readonly compare?: boolean;
  /** One kind of place or several, whose tables go in the result's `places`. */
  readonly list?: Place | readonly Place[];
  /** Hears of each probability that is adjusted for rounding, and of each thing that a certificate leaves out. */
  readonly onWarning?: (message: string) => void;
}

interface RandomOptions {
  readonly seed?: number;
  readonly costs?: "unit";
  /** "uniform", or the probability of state 1 out of two. */
  readonly p?: string | number | Rational;
}

export interface GenerateOptions extends RandomOptions {
  readonly family: Family | OwnFamily;
  readonly n?: number;
  readonly k?: number;
  readonly member?: number;
  readonly elements?: number;
}

interface ClassOptions extends RandomOptions, ClaimOptions {
  readonly family?: Family | readonly Family[] | OwnFamily;
  readonly n?: Sizes;
  readonly k?: Sizes;
  readonly objective?: string;
}

export interface SweepOptions extends ClassOptions, ProofOptions {
  readonly count?: number;
  readonly exhaustive?: boolean;
  readonly elements?: number;
  readonly shard?: string | readonly [I: number, M: number];
  /** It never changes the result, and the library always works in the caller's thread. */
  readonly jobs?: number;
}

export interface SearchOptions extends ClassOptions, TimeOptions {
  readonly steps?: number;
  readonly maximize?: boolean;
  /** The instance from which the climbs start. */
  readonly from?: InstanceData<UtilityData | UtilityFunction>;
}

type Read<T> = (value: unknown) => T;

/** Reads a value as the command reads its text. A pair is joined by `joint`, as in 3..6. */
const asFlag =
  <T>(reader: OptionReader<T>, joint?: string): Read<T> =>
  (value) =>
    reader(Array.isArray(value) && joint ? value.join(joint) : String(value));

const listOf =
  <T>(read: Read<T>): Read<T[]> =>
  (value) =>
    Array.isArray(value) ? Array.from(value, read) : [read(value)];

const text: Read<string> = (value) => (typeof value === "string" ? value : expected("text"));
const yesOrNo: Read<boolean> = (value) => (typeof value === "boolean" ? value : expected("true or false"));
const aFunction = <F>(value: unknown): F => (typeof value === "function" ? (value as F) : expected("a function"));

function families(value: unknown): (Family | OwnFamily)[] {
  if (typeof value === "function") return [value as OwnFamily];
  const names = listOf(asFlag(OPTION_READERS.family))(value);
  return names.length > 0 ? names : expected("at least one family");
}

const size = asFlag(OPTION_READERS.size);

/** How each option is read, whichever function it is given to. */
const OPTIONS = {
  claim: listOf(text),
  claims: listOf(text),
  objective: text,
  rule: aFunction<UserRule>,
  timeLimit: asFlag(seconds),
  seconds: asFlag(seconds),
  lp: yesOrNo,
  audit: yesOrNo,
  path: asFlag(oneOf(CHOICES.path)),
  solver: asFlag(oneOf(CHOICES.solver)),
  ties: asFlag(oneOf(CHOICES.ties)),
  force: yesOrNo,
  maxNodes: (value: unknown) =>
    size(Number.isInteger(value) ? Math.min(value as number, Number.MAX_SAFE_INTEGER) : value),
  allCosts: yesOrNo,
  optimum: yesOrNo,
  compare: yesOrNo,
  list: listOf(asFlag(oneOf(PLACES))),
  onWarning: aFunction<(message: string) => void>,
  family: families,
  n: asFlag(range, ".."),
  k: asFlag(range, ".."),
  seed: asFlag(OPTION_READERS.seed),
  costs: asFlag(oneOf(CHOICES.costs)),
  p: asFlag(chance),
  member: size,
  elements: asFlag(OPTION_READERS.elements),
  count: size,
  exhaustive: yesOrNo,
  shard: asFlag(shard, "/"),
  jobs: asFlag(OPTION_READERS.jobs),
  steps: size,
  maximize: yesOrNo,
  shrink: yesOrNo,
  from: (value: unknown) => ({
    spec: isRecord(value) ? readSpec(value, undefined, undefined, { allowRounding: true }) : expected("an instance"),
  }),
};

type OptionName = keyof typeof OPTIONS;

const CLAIMS = ["claim", "claims", "rule", "shrink"] as const;
const TIME = ["timeLimit", "seconds"] as const;
const PROOF = ["lp", "audit", "path"] as const;
const CLASS = ["family", "n", "k", "seed", "costs", "p"] as const;

/** The options that each function takes. */
const TAKEN = {
  verify: [
    ...CLAIMS,
    ...TIME,
    ...PROOF,
    "solver",
    "ties",
    "force",
    "maxNodes",
    "allCosts",
    "optimum",
    "compare",
    "list",
    "onWarning",
  ],
  generate: [...CLASS, "member", "elements"],
  sweep: [...CLASS, ...CLAIMS, ...PROOF, "objective", "count", "exhaustive", "elements", "shard", "jobs"],
  search: [...CLASS, ...CLAIMS, ...TIME, "objective", "steps", "maximize", "from"],
} satisfies Record<string, OptionName[]>;

type OptionValues = { [Name in OptionName]?: ReturnType<(typeof OPTIONS)[Name]> };

/** Reads a function's options. A mistyped one is refused, since ignoring it would answer another question. */
export function readOptions(options: unknown, of: keyof typeof TAKEN) {
  if (!isRecord(options)) refuse("options", "expected keys and values");
  if (typeName(options) !== "Object") refuse("options", `expected a plain object, not a ${typeName(options)}`);
  const known: readonly string[] = TAKEN[of];
  const problems = new Problems();
  const read: Record<string, unknown> = {};
  for (const key of new Set([...Object.keys(options), ...known])) {
    if (options[key] === undefined) continue;
    try {
      if (known.includes(key)) read[key] = OPTIONS[key as OptionName](options[key]);
      else problems.add(["options", key], unknownKey(key, known));
    } catch (error) {
      if (!(error instanceof Expected)) throw error;
      problems.add(["options", key], `expected ${error.message}`);
    }
  }
  problems.throwIfAny();
  const { claim = [], claims = [], timeLimit, seconds, ...rest }: OptionValues = read;
  if (timeLimit && seconds) refuse("options.seconds", "it is the same as timeLimit; give one of them");
  return { ...rest, claim: [...new Set([...claim, ...claims])], seconds: timeLimit ?? seconds };
}
