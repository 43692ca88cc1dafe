import type { Rational } from "../exact/rational.js";
import type { Family } from "../explore/generate/family-names.js";
import type { OwnFamily } from "../explore/generate/own-family.js";
import { chance, Expected, OPTION_READERS, type OptionReader, range, seconds, shard } from "../explore/readers.js";
import { Problems, quote, refuse, suggestion } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import type { UserRule } from "../strategy/user-rule.js";

/** A number, a text such as "3..6", or the two ends. */
type Sizes = number | string | readonly [low: number, high: number];

interface Common {
  readonly seed?: number;
  readonly costs?: "unit";
  /** "uniform", or the probability of state 1 out of two. */
  readonly p?: string | number | Rational;
}

/** Each option is the flag of the command with the same name. */
export interface GenerateOptions extends Common {
  readonly family: Family | OwnFamily;
  readonly n?: number;
  readonly k?: number;
  readonly member?: number;
  readonly elements?: number;
}

interface ClassOptions extends Common {
  readonly family?: Family | readonly Family[] | OwnFamily;
  readonly n?: Sizes;
  readonly k?: Sizes;
  readonly objective?: string;
  readonly rule?: UserRule;
}

export interface SweepOptions extends ClassOptions {
  readonly claim?: string | readonly string[];
  /** The same as `claim`, under the name that `verify` has for it. */
  readonly claims?: readonly string[];
  readonly count?: number;
  readonly exhaustive?: boolean;
  readonly elements?: number;
  /** False is `--no-lp`. */
  readonly lp?: boolean;
  readonly audit?: boolean;
  readonly path?: "structure" | "definition";
  readonly shard?: string | readonly [I: number, M: number];
  /** It never changes the result, and the library always works in the caller's thread. */
  readonly jobs?: number;
}

export interface SearchOptions extends ClassOptions {
  readonly claim?: string;
  readonly seconds?: number;
  readonly steps?: number;
  readonly maximize?: boolean;
}

type Read<T> = (value: unknown) => T;

function expected(what: string): never {
  throw new Expected(what);
}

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
const rule: Read<UserRule> = (value) => (typeof value === "function" ? (value as UserRule) : expected("a function"));

function families(value: unknown): Family[] {
  const names = listOf(asFlag(OPTION_READERS.family))(value);
  return names.length > 0 ? names : expected("at least one family");
}

const size = asFlag(OPTION_READERS.size);
const elements = asFlag(OPTION_READERS.elements);
const COMMON = { seed: asFlag(OPTION_READERS.seed), costs: asFlag(OPTION_READERS.costs), p: asFlag(chance) };
const CLASS = { ...COMMON, family: families, n: asFlag(range, ".."), k: asFlag(range, ".."), objective: text, rule };

export const GENERATE = { ...COMMON, family: asFlag(OPTION_READERS.family), n: size, k: size, member: size, elements };

export const SWEEP = {
  ...CLASS,
  claim: listOf(text),
  claims: listOf(text),
  count: size,
  exhaustive: yesOrNo,
  elements,
  lp: yesOrNo,
  audit: yesOrNo,
  path: asFlag(OPTION_READERS.path),
  shard: asFlag(shard, "/"),
  jobs: asFlag(OPTION_READERS.jobs),
};

export const SEARCH = { ...CLASS, claim: text, seconds: asFlag(seconds), steps: size, maximize: yesOrNo };

type ReadOptionsOf<Table extends Record<string, Read<unknown>>> = { [Key in keyof Table]?: ReturnType<Table[Key]> } & {
  own?: OwnFamily;
};

/** The options as the command's flags. A mistyped one is refused, since ignoring it would answer another question. */
export function readFlags<Table extends Record<string, Read<unknown>>>(
  options: unknown,
  table: Table,
): ReadOptionsOf<Table> {
  if (!isRecord(options)) refuse("options", "expected keys and values");
  const known = Object.keys(table);
  const problems = new Problems();
  const flags: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options).filter(([, given]) => given !== undefined)) {
    try {
      if (key === "family" && typeof value === "function") flags.own = value;
      else if (known.includes(key)) flags[key] = table[key](value);
      else problems.add(["options", key], `unknown key ${quote(key)}${hint(key, known)}`);
    } catch (error) {
      if (!(error instanceof Expected)) throw error;
      problems.add(["options", key], `expected ${error.message}`);
    }
  }
  problems.throwIfAny();
  return flags as ReadOptionsOf<Table>;
}

const hint = (key: string, known: string[]): string =>
  suggestion(key, known) || `; the keys here are ${known.join(", ")}`;
