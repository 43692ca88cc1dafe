// The proof of a counterexample: the instance, each value that the claim uses, and the comparison.

import { decideClaim } from "../../claim/decide.js";
import { type Comparison, type Expression, substitute } from "../../claim/expression.js";
import type { Claim } from "../../claim/parse.js";
import type { NamedValues } from "../../claim/places.js";
import { VALUES, type ValueName } from "../../claim/values.js";
import { ONE, ZERO } from "../../exact/rational.js";
import { describeAssignment, nothingKnown } from "../../model/assignment.js";
import type { Analysis } from "../../proof/analysis.js";
import type { Finding } from "../../proof/finding.js";
import type { GreedyTree } from "../../strategy/tree.js";
import { briefly, comparisonText, inFull } from "../text/number.js";
import { type NamedStrategy, strategiesOf } from "../text/strategies.js";
import { type Block, block } from "./blocks.js";
import { hasAtMost, withNote } from "./excerpt.js";
import { hasLongNumber, LONGEST_NUMBER } from "./long-numbers.js";
import { descriptionOf, inNotation, OPPOSITE } from "./notation.js";
import { between, ratioInWords, sides } from "./phrases.js";
import { pickBlocks } from "./picks.js";
import { placeBlocks } from "./place-working.js";
import { joined, math, type Prose, plain, prose } from "./prose.js";
import { costAsSum, MOST_IN_WORDS, MOST_SUMMED, purchasesInWords, treeBlocks } from "./strategies.js";
import { ABOUT_Y, workingBlocks } from "./working.js";

/** A claim that fails, with all that its proof is written from. */
interface Refutation {
  readonly claim: Claim;
  readonly analysis: Analysis;
  readonly finding: Finding;
}

/** The values that the claim names, at the place where it fails if it is about places. */
const valuesUsed = ({ analysis, finding }: Refutation): NamedValues => finding.places?.[0].values ?? analysis.values;

/** Whether the claim fails for every smaller value of a least cost too. Then one feasible solution is proof enough. */
function upperBoundSuffices(failure: Refutation, name: ValueName): boolean {
  const { [name]: hi, ...others } = valuesUsed(failure);
  return (
    !!hi &&
    decideClaim(failure.claim, others, { ...failure.analysis.bounds, [name]: { lo: ZERO, hi } }).status === "fails"
  );
}

const SMALLER_SERVES = "In fact that is its value, and a smaller one would serve as well.";

const zIsEnough = (failure: Refutation): boolean =>
  upperBoundSuffices(failure, "lpI") && !failure.claim.needs.includes("lpII");

/** The strategies whose costs or trees the proof rests on. */
function strategiesUsed({ claim: { comparison, needs, every }, analysis }: Refutation): NamedStrategy[] {
  const aboutBoth = !comparison || needs.includes("worstRatio");
  const followsGreedy =
    every?.place === "node" ||
    every?.needs.some((name) => descriptionOf(name, every.place).dependsOn === "order") ||
    needs.some((name) => ABOUT_Y.includes(name));
  return strategiesOf(analysis).filter(
    ({ value }) =>
      needs.includes(value) ||
      (value === "greedyCost" && (aboutBoth || followsGreedy)) ||
      (value === "optimalCost" && aboutBoth),
  );
}

function strategySentence(failure: Refutation, strategy: NamedStrategy): Prose {
  const { instance, values } = failure.analysis;
  const { name, value, tree, cost } = strategy;
  const [symbol, total] = [VALUES[value].symbol, costAsSum(instance.items, strategy) ?? briefly(cost)];
  const so = hasAtMost(tree, MOST_SUMMED) ? "So" : "A computation over its whole tree gives";
  if (value === "greedyCost") return prose`${so} ${math(`${symbol} = ${total}`)}.`;
  const purchases = purchasesInWords(instance.items, tree, nothingKnown(instance.items)) ?? "is shown after this proof";
  if (value !== "optimalCost" && value !== "nonAdaptiveCost")
    return prose`${name} ${purchases}. ${so} ${math(`${symbol} = ${total}`)}.`;
  const one = prose`The ${value === "optimalCost" ? "strategy" : "fixed order"} that ${purchases} has expected cost ${math(total)}`;
  if (!values[value]) return prose`${one}.`;
  if (upperBoundSuffices(failure, value)) return prose`${one}, so ${math(`${symbol} ≤ ${cost}`)}. ${SMALLER_SERVES}`;
  return prose`${one}. An exhaustive computation finds none that costs less, so ${math(`${symbol} = ${cost}`)}.`;
}

/** The values that the working before them has shown. */
const WORKED_OUT: readonly ValueName[] = [
  "lpI",
  "lpII",
  "ipI",
  "maxLoad",
  "pathGap",
  "dualGreedyBound",
  "alpha",
  "ruleBound",
  "ruleLoad",
];

/** A value that is no strategy's cost, with the reason for it where there is a short one. */
function valueSentence(failure: Refutation, name: ValueName, hasWorking: boolean): Prose | undefined {
  const { instance, values, bounds, constants, worstCosts } = failure.analysis;
  const [symbol, value, enclosure] = [VALUES[name].symbol, values[name], bounds[name]];
  if (!value) return enclosure && prose`A computation puts ${math(symbol)} ${between(enclosure)}.`;
  const equation = math(`${symbol} = ${value}`);
  if (hasWorking && name === "lpI" && zIsEnough(failure))
    return prose`So ${math(`${symbol} ≤ ${value}`)}. ${SMALLER_SERVES}`;
  if (hasWorking && WORKED_OUT.includes(name)) return prose`So ${equation}.`;
  if (name === "R1" && value.eq(ONE))
    return prose`In each of its states, an item gains one fixed amount or nothing, so ${equation}.`;
  const attained = name === "R1" || name === "RE" ? constants?.[name] : undefined;
  const fall = attained && ratioInWords(instance.items, attained);
  if (fall) return prose`${fall}, and no such ratio is larger, so ${equation}.`;
  if (name === "eta" && constants?.eta?.at)
    return prose`The utility comes nearest to the goal at ${describeAssignment(instance.items, constants.eta.at)}, so ${equation}.`;
  if (name === "worstRatio" && worstCosts)
    return prose`A computation over all costs gives ${equation}. Greedy comes within a millionth of that at the costs ${joined(worstCosts.map(math), ", ")}.`;
  return ["n", "k", "Q", "g0"].includes(name)
    ? prose`Also ${equation}.`
    : prose`A direct computation gives ${equation}.`;
}

/** The comparison with the values put in, if that says more than its two sides do and the numbers are short. */
function plugged({ left, relation, right, needs }: Comparison, values: NamedValues): string | undefined {
  const isWorkedOut = (side: Expression): boolean =>
    side.kind === "apply" && substitute(side, values) !== substitute(side, {});
  const isShort = needs.every((name) => values[name] && `${values[name]}`.length <= LONGEST_NUMBER);
  if (!isShort || ![left, right].some(isWorkedOut)) return undefined;
  return inNotation(`${substitute(left, values)} ${OPPOSITE[relation]} ${substitute(right, values)}`);
}

function conclusion(failure: Refutation): Prose {
  const { claim, finding } = failure;
  const evidence = finding.evidence?.();
  if (!claim.comparison || !evidence) return prose`The statement fails: ${sides(finding, briefly)}.`;
  const worked = plugged(claim.comparison, valuesUsed(failure));
  const show = evidence.left.exact && evidence.right.exact ? inFull : briefly;
  const numbers = math(comparisonText(evidence, finding.status, show));
  const opening = claim.premises.length > 0 ? "So the premises hold, and the inequality" : "The inequality";
  // Sides that no decimal tells apart are given as formulas, whose long numbers would then be rounded.
  if (show === briefly && hasLongNumber(plain(numbers)))
    return prose`${opening} is true, by an exact computation. Its sides are too close to tell apart in a few digits.`;
  return worked
    ? prose`${opening} reads ${math(worked)}, which is true since ${numbers}.`
    : prose`${opening} reads ${numbers}, which is true.`;
}

/** The proof, which opens with the blocks that give the instance; and then the trees of its strategies. */
export function proofBlocks(claim: Claim, analysis: Analysis, instanceBlocks: readonly Block[]): Block[] {
  const { instance, ties, findings } = analysis;
  const failure = { claim, analysis, finding: findings.get(claim.text) as Finding };
  const strategies = strategiesUsed(failure);
  const greedy = strategies.find(({ value }) => value === "greedyCost");
  const costed = strategies.filter(
    (one) =>
      one !== greedy || !claim.comparison || claim.needs.some((name) => ["greedyCost", "worstRatio"].includes(name)),
  );
  const others = claim.needs.filter(
    (name) => !analysis.values[name] || !strategies.some(({ value }) => value === name),
  );
  const working = workingBlocks(analysis, claim.needs, zIsEnough(failure));
  const hasWorking = working.some(({ kind }) => kind === "table");
  const row = failure.finding.places?.[0].place;
  const paragraph = (sentences: readonly (Prose | undefined)[]): Block[] =>
    sentences.some(Boolean) ? [block("text", joined(sentences, " "))] : [];
  const blocks = [
    ...instanceBlocks,
    ...(greedy ? pickBlocks(instance, greedy.tree, ties) : []),
    ...paragraph(costed.map((strategy) => strategySentence(failure, strategy))),
    ...working,
    ...(claim.every && row ? placeBlocks(analysis, greedy?.tree as GreedyTree | undefined, row, claim.every) : []),
    ...paragraph([...others.map((name) => valueSentence(failure, name, hasWorking)), conclusion(failure)]),
  ];
  const marked = (strategy: NamedStrategy): NamedStrategy =>
    strategy === greedy && claim.every?.place === "node" && row?.at
      ? { ...strategy, cover: undefined, tree: withNote(instance.items, strategy.tree, row.at, "fails here") }
      : strategy;
  // Short covers are in the proof already, and are drawn only beside a tree that says more.
  const saysMore = ({ cover }: NamedStrategy): boolean => !cover || cover.length > MOST_IN_WORDS;
  const drawn = strategies.map(marked).some(saysMore) ? strategies.map(marked) : [];
  return [{ kind: "proof", blocks: blocks.filter(({ kind }) => kind !== "heading") }, ...treeBlocks(analysis, drawn)];
}
