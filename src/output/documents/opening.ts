import { decide } from "../../claim/decide.js";
import { type Comparison, substitute } from "../../claim/expression.js";
import { parseObjective } from "../../claim/parse.js";
import { isBuiltIn, PRESETS } from "../../claim/presets.js";
import { Rational } from "../../exact/rational.js";
import { printable } from "../../model/errors.js";
import type { Analysis } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import { approximate, withDecimal } from "../text/number.js";
import { HANGS_ON_TIE } from "../text/sentences.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { amount, sides } from "./phrases.js";
import { code, math, type Prose, plain, prose } from "./prose.js";
import type { Report } from "./subject.js";

/** A formula on one line, however it was typed. */
const oneLine = (formula: string): string => printable(formula.replace(/\s+/g, " ").trim());

/** A claim by its name, or as a formula if it has none. */
export const claimName = (text: string): Prose => (/^[\w-]+$/.test(text) ? text : math(oneLine(text)));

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
    math(oneLine(premise.text)),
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
): Block[] {
  const { text, formula, comparison, premises } = claim;
  const about = PRESETS.find(({ name }) => name === text)?.about ?? text;
  const name = inTitle(claimName(text));
  const bounded = claim.needs.some((value) => !analysis.values[value]);
  const compound = comparison && [comparison.left, comparison.right].some(({ kind }) => kind === "apply");
  const plugged = compound ? withValues(comparison, analysis) : "";
  const itsValues = `${premises.length > 0 ? "Its conclusion" : "The claim"} with the values of the instance below`;
  return [
    block(
      "title",
      isBuiltIn(text) ? `Probable bug in dualfit: ${text} fails` : prose`Counterexample to ${quotedIf(premises, name)}`,
    ),
    ...(formula
      ? [block("text", "The claim:"), block("formula", oneLine(formula))]
      : [block("text", `The claim: ${about}.`)]),
    ...premiseBlocks(premises, analysis),
    ...(plugged
      ? [block("text", `${itsValues}${bounded ? ", or in brackets their bounds" : ""}:`), block("formula", plugged)]
      : []),
    block(
      "text",
      `${plugged ? "But its two sides" : "Its two sides on the instance below"} are${bounded ? "" : ", exactly"}:`,
    ),
    block(finding.evidence && !finding.evidence().where && !finding.reason ? "formula" : "text", sides(finding)),
    ...(hangsOnTie ? [block("text", HANGS_ON_TIE)] : []),
  ];
}

function objectiveBlocks({ text, value }: NonNullable<Report["objective"]>, analysis: Analysis): Block[] {
  const { premises, expression } = parseObjective(text);
  const side = value instanceof Rational ? { value, exact: true } : value;
  const result = side.exact ? `= ${withDecimal(side.value)}` : approximate(side.value, false);
  const plugged = substitute(expression, analysis.values, analysis.bounds);
  return [
    block("title", prose`The greatest value found of ${quotedIf(premises, inTitle(math(oneLine(text))))}`),
    block("text", "The best instance that was found is below. On it, the value is:"),
    block("formula", side.exact && plugged === `${side.value}` ? withDecimal(side.value) : `${plugged} ${result}`),
    ...premiseBlocks(premises, analysis),
  ];
}

function verdictBlocks({ instance, verdict, broken, unanswered, missing }: Analysis): Block[] {
  return [
    block("title", prose`${inTitle(printable(instance.spec.name ?? "dualfit report"))}: ${verdict}`),
    ...broken.map(({ hypothesis, message }) => block("text", `Broken hypothesis: ${hypothesis}. ${message}`)),
    ...unanswered.map((name) =>
      block("text", prose`${math(name)} was asked for, and is not known: ${missing[name] ?? "it is out of reach"}.`),
    ),
  ];
}

function witnessBlocks({ analysis, atWorstCosts }: Report): Block[] {
  if (!atWorstCosts) return [];
  const { worstRatio } = atWorstCosts;
  const { greedyCost, optimalCost } = analysis.values;
  const ratio = greedyCost && optimalCost?.sign ? greedyCost.div(optimalCost) : undefined;
  const here = ratio ? prose` At these costs the ratio is ${amount(ratio)}.` : "";
  return [
    block("heading", "The worst case over all costs"),
    block(
      "text",
      prose`Over all positive costs, the supremum of $greedyCost / optimalCost$ is ${math(`worstRatio = ${withDecimal(worstRatio)}`)}. The instance below has the witness costs: they meet no tie, and come within a millionth of it.${here}`,
    ),
    block(
      "text",
      prose`The certificate is for this instance, so ${code("dualfit check")} confirms the witness and not the upper bound. That no costs give a greater ratio rests on ${code("dualfit verify --all-costs")} alone.`,
    ),
  ];
}

function subjectBlocks({ analysis, refuted, objective, atWorstCosts }: Report): Block[] {
  // The supremum is known only in the analysis that the report was asked for.
  const asked = atWorstCosts?.given ?? analysis;
  if (refuted) {
    return counterexampleBlocks(
      refuted,
      asked,
      atWorstCosts?.finding ?? (asked.findings.get(refuted.claim.text) as Finding),
    );
  }
  return objective ? objectiveBlocks(objective, asked) : verdictBlocks(asked);
}

/** The title, and what the report is about: a claim that fails, an objective's best value, or an instance's verdict. */
export const openingBlocks = (report: Report): Block[] => [...subjectBlocks(report), ...witnessBlocks(report)];
