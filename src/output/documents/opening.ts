import { decide } from "../../claim/decide.js";
import { type Comparison, substitute } from "../../claim/expression.js";
import { parseObjective } from "../../claim/parse.js";
import { isBuiltIn } from "../../claim/presets.js";
import { Rational } from "../../exact/rational.js";
import { printable } from "../../model/errors.js";
import type { Analysis } from "../../proof/analyse.js";
import { firstFailure } from "../../proof/analysis.js";
import type { Finding } from "../../proof/finding.js";
import { answerOn } from "../text/answer.js";
import { approximate, briefly, withDecimal } from "../text/number.js";
import { HANGS_ON_TIE, PROBABLE_BUG, statementInWords } from "../text/sentences.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { onOneLine, propositionBlocks } from "./proposition.js";
import { math, type Prose, plain, prose } from "./prose.js";
import type { Report } from "./subject.js";

/** A claim by its name, or as a formula if it has none. */
const claimName = (text: string): Prose => (/^[\w-]+$/.test(text) ? text : math(onOneLine(text)));

/** The characters of a name or a formula that go in a title. */
const LONGEST_TITLE = 120;

const inTitle = (name: Prose): Prose => {
  const letters = [...plain(name)];
  return letters.length <= LONGEST_TITLE ? name : `${letters.slice(0, LONGEST_TITLE).join("")}…`;
};

/** A conditional is a sentence, and is quoted inside another. */
const quotedIf = (premises: readonly Comparison[], name: Prose): Prose =>
  premises.length > 0 ? prose`“${name}”` : name;

const withValues = ({ left, relation, right }: Comparison, { values, bounds }: Analysis): string =>
  `${substitute(left, values, bounds)} ${relation} ${substitute(right, values, bounds)}`;

function premiseBlocks(premises: readonly Comparison[], analysis: Analysis): Block[] {
  if (premises.length === 0) return [];
  const rows = premises.map((premise) => [
    math(onOneLine(premise.text)),
    math(withValues(premise, analysis)),
    decide(premise, analysis.values, analysis.bounds).status,
  ]);
  return [
    block("text", "Its premises on the instance below:"),
    tableBlock(["premise", "with the values", "answer"], rows),
  ];
}

function counterexampleBlocks(
  { claim, hangsOnTie }: NonNullable<Report["refuted"]>,
  analysis: Analysis,
  finding: Finding,
  name?: string,
): Block[] {
  const { text, premises } = claim;
  const title = prose`Counterexample to ${quotedIf(premises, inTitle(claimName(text)))}`;
  return [
    block("title", isBuiltIn(text) ? `Probable bug in dualfit: ${statementInWords(text)}` : title),
    ...propositionBlocks(claim, analysis, finding),
    ...(hangsOnTie ? [block("text", HANGS_ON_TIE)] : []),
    ...(name
      ? [block("text", `The instance is “${printable(name)}”, made as simple as could be while the claim still fails.`)]
      : []),
  ];
}

function objectiveBlocks({ text, value }: NonNullable<Report["objective"]>, analysis: Analysis): Block[] {
  const { premises, expression } = parseObjective(text);
  const side = value instanceof Rational ? { value, exact: true } : value;
  const result = side.exact ? `= ${withDecimal(side.value)}` : approximate(side.value, false);
  const plugged = substitute(expression, analysis.values, analysis.bounds);
  return [
    block("title", prose`The greatest value found of ${quotedIf(premises, inTitle(math(onOneLine(text))))}`),
    block("text", "The best instance that was found is below. On it, the value is:"),
    block("formula", side.exact && plugged === `${side.value}` ? withDecimal(side.value) : `${plugged} ${result}`),
    ...premiseBlocks(premises, analysis),
  ];
}

function verdictBlocks(
  { instance, verdict, broken, unanswered, missing }: Analysis,
  name: string = "The instance",
): Block[] {
  return [
    block("title", prose`${inTitle(printable(instance.spec.name ?? name))}: ${verdict}`),
    ...broken.map(({ hypothesis, message }) =>
      block("text", `The instance breaks the paper's hypothesis “${hypothesis}”. ${message}`),
    ),
    ...unanswered.map((value) =>
      block("text", prose`${math(value)} was asked for, and is not known: ${missing[value] ?? "it is out of reach"}.`),
    ),
  ];
}

function subjectBlocks({ analysis, refuted, objective, name }: Report): Block[] {
  if (refuted)
    return counterexampleBlocks(refuted, analysis, analysis.findings.get(refuted.claim.text) as Finding, name);
  return objective ? objectiveBlocks(objective, analysis) : verdictBlocks(analysis, name);
}

const AT_WORST_COSTS =
  "The instance below is shown at costs that meet no tie and come within a millionth of the worst ratio.";

/** The title and what the report is about, and then the same answer as on the screen. */
export function openingBlocks(report: Report): Block[] {
  const { analysis, givenCosts } = report;
  const answer = firstFailure(analysis) ? PROBABLE_BUG : answerOn(analysis, briefly);
  return [
    ...subjectBlocks(report),
    ...(givenCosts ? [block("text", AT_WORST_COSTS)] : []),
    ...(analysis.broken.length > 0 ? [] : [block("text", answer)]),
  ];
}
