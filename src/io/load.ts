import { type Budget, UNLIMITED } from "../exact/budget.js";
import { ONE, type Rational } from "../exact/rational.js";
import { formatPath, refuse } from "../model/errors.js";
import type { Spec } from "../model/instance.js";
import { makeItem } from "../model/item.js";
import { LIMITS } from "../model/limits.js";
import type { Warn } from "./decode.js";
import { checkOptions, type LoadOptions, readP } from "./options.js";
import { readAs } from "./readers.js";
import type { Reading } from "./reading.js";
import { recognise } from "./recognise.js";
import { type Source, textOf } from "./source.js";

export type { LoadOptions };

/** Blanks the Markdown fence around text that was copied from a page, and keeps the line numbers. */
function withoutFence(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed.trimStart().startsWith("```") && trimmed.endsWith("\n```")
    ? trimmed.slice(0, -3).replace(/```.*/, "")
    : text;
}

/** Applies `--p`: each bit is 1 with probability p, and each set works with probability p or else covers nothing. */
function withProbability({ spec, formatTitle, takesP }: Reading, p: Rational): Spec {
  if (!takesP) refuse("--p", `this file (${formatTitle}) has probabilities of its own; --p is for a format without`);
  const chances = [ONE.sub(p), p];
  const items = spec.items.map(({ name, cost }) => makeItem(name, cost, chances));
  const { utility } = spec;
  if (utility.kind !== "coverage") return { items, utility };
  return { items, utility: { ...utility, covers: utility.covers.map(([set]) => [[], set]), attainable: true } };
}

function withAttainableGoal(spec: Spec): Spec {
  const { utility } = spec;
  if (utility.kind === "coverage") return { ...spec, utility: { ...utility, attainable: true } };
  return refuse("--goal", `only a coverage utility has a goal to set, and this one is ${utility.kind}`);
}

function checkOptionsApply({ separator, transpose }: LoadOptions, { format, formatTitle }: Reading): void {
  const found = `this file was read as ${formatTitle}`;
  if (transpose && format !== "matrix") refuse("--transpose", `it is for a 0/1 matrix, and ${found}`);
  if (separator && format !== "csv" && format !== "tsv") {
    refuse("--separator", `it is for a table with the column "covers", and ${found}`);
  }
}

/** Warns of what is valid, but is seldom meant. */
function warnOfOddities({ utility }: Spec, warn: Warn): void {
  if (utility.kind === "cdnf" && utility.cnf.length * utility.dnf.length === 0) {
    warn(`the function is always ${utility.cnf.length === 0}, so no item is ever needed`);
  }
  if (utility.kind !== "coverage") return;
  if (utility.covers.every((lists) => lists.every((list) => list.length === 0))) warn("no item covers anything");
  const covered = new Set(utility.weights.size > 0 ? utility.covers.flat(2) : []);
  const unused = [...utility.weights.keys()].find((element) => !covered.has(element));
  if (unused !== undefined) warn(`${formatPath(["utility", "weights", unused])}: no item covers this element`);
}

/** Reads an instance from a file in any of the formats, and says which it was. */
export async function load(
  source: Source,
  options: LoadOptions,
  budget: Budget = UNLIMITED,
): Promise<Omit<Reading, "takesP">> {
  checkOptions(options);
  const warn = options.onWarning ?? ((): void => {});
  const written = options.p ?? undefined;
  const p = written === undefined ? undefined : readP(written);
  const text = withoutFence(textOf(source, LIMITS.fileBytes, warn));
  if (text.trim() === "") refuse("", "the file is empty");
  const reading = await readAs(options.format ?? recognise(text), text, { ...options, warn, budget });
  checkOptionsApply(options, reading);
  const stochastic = p ? withProbability(reading, p) : reading.spec;
  const spec = options.goal ? withAttainableGoal(stochastic) : stochastic;
  warnOfOddities(spec, warn);
  return { spec, format: reading.format, formatTitle: reading.formatTitle };
}

export const loadSpec = async (source: Source, options: LoadOptions = {}, budget?: Budget): Promise<Spec> =>
  (await load(source, options, budget)).spec;
