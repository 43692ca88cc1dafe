import type { Rational } from "../../exact/rational.js";
import { type GeneralLp, readTwoVariableLp } from "../../io/cplex/two-variables.js";
import type { Warn } from "../../io/decode.js";
import { InputError } from "../../model/errors.js";
import { exactly } from "../parts/numbers.js";

/** The LP in a text, or why the text is no LP that the lesson can show. */
export function readLpText(text: string): GeneralLp | string {
  try {
    return readTwoVariableLp(text);
  } catch (error) {
    if (error instanceof InputError) return `On ${error.message}.`;
    throw error;
  }
}

const RELATION_SYMBOLS = { "≤": "<=", "≥": ">=", "=": "=" };

/** An LP in CPLEX LP format, except that a number such as 1/3 stays a fraction. */
export function writeLpText({ sense, objectiveName, c, constant, variables, constraints }: GeneralLp): string {
  const signed = (value: Rational): string => `${value.sign < 0 ? "-" : "+"} ${exactly(value.abs())}`;
  const terms = (a: readonly Rational[]): string =>
    variables
      .map(({ name }, j) => `${signed(a[j])} ${name}`)
      .join(" ")
      .replace(/^\+ /, "");
  const bounds = variables.flatMap(
    ({ name, sign }) => ({ "≥ 0": [], "≤ 0": ` -inf <= ${name} <= 0`, free: ` ${name} free` })[sign],
  );
  return [
    sense,
    ` ${objectiveName}: ${terms(c)}${constant.sign ? ` ${signed(constant)}` : ""}`,
    "subject to",
    ...constraints.map(
      ({ name, a, relation, b }) => ` ${name}: ${terms(a)} ${RELATION_SYMBOLS[relation]} ${exactly(b)}`,
    ),
    ...(bounds.length > 0 ? ["bounds", ...bounds] : []),
    "end",
  ].join("\n");
}

/** The text that the lesson takes from a file. It leaves the comments out, unless a warning is about the file's own words. */
export function lpFileText(text: string, warn?: Warn): string {
  const warnings: string[] = [];
  const lp = readTwoVariableLp(text, (warning) => warnings.push(warning));
  for (const warning of warnings) warn?.(warning);
  return warnings.length > 0 ? text : writeLpText(lp);
}
