import { decide } from "../../claim/decide.js";
import { type Comparison, substitute } from "../../claim/expression.js";
import { type Claim, type Objective, parseObjective } from "../../claim/parse.js";
import type { NamedValues } from "../../claim/places.js";
import { isBuiltIn } from "../../claim/presets.js";
import { VALUES } from "../../claim/values.js";
import { Rational } from "../../exact/rational.js";
import { measureAtPlaces } from "../../explore/question.js";
import { printable } from "../../model/errors.js";
import type { Analysis } from "../../proof/analyse.js";
import { firstFailure } from "../../proof/analysis.js";
import { answerOn } from "../text/answer.js";
import { approximate, briefly, withDecimal } from "../text/number.js";
import { PROBABLE_BUG, statementInWords } from "../text/sentences.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { conjunction, definitions, inNotation, PLACE_NAMES, typeset } from "./notation.js";
import { placeBlocks } from "./place-working.js";
import { claimInWords } from "./proposition.js";
import { math, type Prose, plain, prose } from "./prose.js";
import type { Report } from "./subject.js";

/** The characters of a name or a formula that go in a title. */
const LONGEST_TITLE = 160;

const inTitle = (name: Prose): Prose => {
  const letters = [...plain(name)];
  return letters.length <= LONGEST_TITLE ? name : typeset(`${letters.slice(0, LONGEST_TITLE).join("")}…`);
};

export const counterexampleTitle = (claim: Claim): Block =>
  block(
    "title",
    isBuiltIn(claim.text)
      ? prose`Probable bug in dualfit: ${typeset(statementInWords(claim.text))}`
      : prose`Counterexample to the claim that ${inTitle(claimInWords(claim))}`,
  );

function premiseBlocks({ premises, every }: Objective, values: NamedValues, { bounds }: Analysis): Block[] {
  if (premises.length === 0) return [];
  const withValues = ({ left, relation, right }: Comparison): string =>
    `${substitute(left, values, bounds)} ${relation} ${substitute(right, values, bounds)}`;
  const rows = premises.map((premise) => [
    math(inNotation(premise.text, every?.place)),
    math(inNotation(withValues(premise), every?.place)),
    decide(premise, values, bounds).status,
  ]);
  return [block("text", "Its premises there:"), tableBlock(["premise", "with the values", "answer"], rows)];
}

function objectiveInWords({ premises, expression, every }: Objective): Prose {
  const where = every ? prose`, over every ${PLACE_NAMES[every.place]}` : "";
  const given = premises.length > 0 ? prose`, where ${conjunction(premises, every?.place)}` : "";
  return [math(inNotation(substitute(expression, {}), every?.place)), where, given];
}

function objectiveBlocks({ text, value, nearly }: NonNullable<Report["objective"]>, analysis: Analysis): Block[] {
  const objective = parseObjective(text);
  const { expression, needs, every } = objective;
  const greatest = measureAtPlaces(objective, analysis);
  const best = greatest?.answers.find((answer) => answer.value && greatest.value?.lo.eq(answer.value.lo));
  const values = best?.values ?? analysis.values;
  const side = value instanceof Rational ? { value, exact: true } : value;
  const result = side.exact ? `= ${withDecimal(side.value)}` : approximate(side.value, false);
  const plugged = inNotation(substitute(expression, values, analysis.bounds), every?.place);
  const [title, instance] = nearly
    ? ["A simple instance for", "The instance below comes within a thousandth of the greatest value found."]
    : ["The greatest value found of", "The best instance that was found is below."];
  return [
    block("title", prose`${title} ${inTitle(objectiveInWords(objective))}`),
    block("text", prose`${definitions([...(every?.needs ?? []), ...needs], every?.place)} ${instance}`),
    ...(best && every
      ? placeBlocks(analysis, analysis.greedy, best.place, every).filter(({ kind }) => kind !== "heading")
      : []),
    block("text", "The value is:"),
    block("formula", side.exact && plugged === `${side.value}` ? withDecimal(side.value) : `${plugged} ${result}`),
    ...premiseBlocks(objective, values, analysis),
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
      block(
        "text",
        prose`${math(VALUES[value].symbol)} (${value}) was asked for, and is not known: ${missing[value] ?? "it is out of reach"}.`,
      ),
    ),
  ];
}

export const AT_WORST_COSTS =
  "The instance is shown at costs that meet no tie and come within a millionth of the worst ratio.";

/** For a report that is no counterexample: the title and what it is about, and then the same answer as on the screen. */
export function openingBlocks({ analysis, objective, name, givenCosts }: Report): Block[] {
  const answer = firstFailure(analysis) ? PROBABLE_BUG : answerOn(analysis, briefly);
  return [
    ...(objective ? objectiveBlocks(objective, analysis) : verdictBlocks(analysis, name)),
    ...(givenCosts ? [block("text", AT_WORST_COSTS)] : []),
    ...(analysis.broken.length > 0 ? [] : [block("text", answer)]),
  ];
}
