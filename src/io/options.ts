import { parseNumber } from "../exact/parse.js";
import { ONE, Rational } from "../exact/rational.js";
import { Problems, quote, refuse, suggestion } from "../model/errors.js";
import { typeName } from "../model/plain.js";
import type { Warn } from "./decode.js";
import { INPUT_FORMATS, type InputFormat } from "./formats.js";

export interface LoadOptions {
  /** Recognised from the content if not given. */
  readonly format?: InputFormat;
  /** Sets the goal of a coverage utility. */
  readonly goal?: "attainable";
  /** For a format without probabilities: that a set works, or that a bit is 1. */
  readonly p?: string | number;
  /** For a table: the character that joins the elements in a cell. With it, no list or missing value is guessed. */
  readonly separator?: string;
  /** For a matrix: it has a row for each element and a column for each item. */
  readonly transpose?: boolean;
  /** Hears of doubtful things that did not stop the reading, such as an unused column. */
  readonly onWarning?: Warn;
}

const KEYS = ["format", "goal", "p", "separator", "transpose", "onWarning"];

const shown = (value: unknown): string =>
  typeof value === "string" ? quote(value) : `a value of type ${typeName(value)}`;

/** Refuses options of the wrong type. An option that is null counts as not given, and an unknown one gets a warning. */
export function checkOptions(options: LoadOptions): void {
  if (typeName(options) !== "Object") refuse("options", `expected keys and values, found ${shown(options)}`);
  const problems = new Problems();
  const expect = (key: keyof LoadOptions, what: string, isRight: boolean): void => {
    const value = options[key] ?? undefined;
    if (value !== undefined && !isRight) problems.add(["options", key], `expected ${what}, found ${shown(value)}`);
  };
  const p: unknown = options.p;
  expect(
    "format",
    `one of ${INPUT_FORMATS.join(", ")}`,
    INPUT_FORMATS.some((name) => name === options.format),
  );
  expect("goal", '"attainable"', options.goal === "attainable");
  expect("p", "a number", typeof p === "string" || typeof p === "number" || p instanceof Rational);
  expect("separator", "text", typeof options.separator === "string");
  expect("transpose", "true or false", typeof options.transpose === "boolean");
  expect("onWarning", "a function", typeof options.onWarning === "function");
  problems.throwIfAny();
  const separator = options.separator ?? "|";
  if ([...separator].length !== 1) refuse("--separator", `${quote(separator)} must be one character, such as ";"`);
  for (const key of Object.keys(options).filter((key) => !KEYS.includes(key))) {
    options.onWarning?.(`the option ${quote(key)} is not used${suggestion(key, KEYS)}`);
  }
}

export function readP(written: string | number): Rational {
  const p = parseNumber(String(written));
  if (!(p instanceof Rational)) return refuse("--p", `${quote(String(written))} ${p.problem}`);
  return p.sign < 0 || ONE.lt(p) ? refuse("--p", `${quote(String(written))} must be between 0 and 1`) : p;
}
