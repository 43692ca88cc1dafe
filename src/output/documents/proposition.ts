// A counterexample as a proposition with a proof of a few sentences, to go into a paper.

import type { Comparison, Expression, Relation } from "../../claim/expression.js";
import { substitute } from "../../claim/expression.js";
import type { Claim } from "../../claim/parse.js";
import { PRESETS } from "../../claim/presets.js";
import type { Bounds, Values } from "../../claim/values.js";
import { VALUES } from "../../claim/values.js";
import { ONE } from "../../exact/rational.js";
import { printable } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Analysis } from "../../proof/analysis.js";
import type { Finding } from "../../proof/finding.js";
import { briefly, inFull } from "../text/number.js";
import { sizeInWords } from "../text/sentences.js";
import type { NamedStrategy } from "../text/strategies.js";
import { strategiesOf } from "../text/strategies.js";
import type { Block } from "./blocks.js";
import { block } from "./blocks.js";
import { between, sides } from "./phrases.js";
import type { Prose } from "./prose.js";
import { joined, math, prose } from "./prose.js";
import { costAsSum } from "./strategies.js";

/** A formula on one line, however it was typed. */
export const onOneLine = (formula: string): string => printable(formula.replace(/\s+/g, " ").trim());

const OPPOSITE: Record<Relation, string> = { "<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "≠" };

/** The opposite of a comparison, with the given values put in. */
const negated = ({ left, relation, right }: Comparison, values: Values = {}, bounds: Bounds = {}): string =>
  `${substitute(left, values, bounds)} ${OPPOSITE[relation]} ${substitute(right, values, bounds)}`;

function proposition({ text, comparison, premises, needs }: Claim, { items }: Instance): Block[] {
  const opening = `Proposition. There is an instance of Stochastic Submodular Cover, of ${sizeInWords(items)}, on which`;
  if (!comparison)
    return [block("text", `${opening} this is false: ${PRESETS.find(({ name }) => name === text)?.about}.`)];
  const given = premises.map((premise) => prose` ${math(onOneLine(premise.text))} and`);
  const meanings = needs.map((name) => prose`${math(name)} is ${VALUES[name].meaning}`);
  return [
    block("text", prose`${opening}${given}`),
    block("formula", negated(comparison)),
    ...(needs.length > 0 ? [block("text", prose`Here ${joined(meanings, "; ")}.`)] : []),
  ];
}

/** A sum of more terms than this does not belong in a sentence. */
const MOST_NODES = 16;

function strategySentence({ items }: Instance, strategy: NamedStrategy): Prose {
  const { name, tree, cost } = strategy;
  const first = tree ? ` first buys ${printable(items[tree.item].name)}, and` : "";
  return prose`${name}${first} has expected cost ${math(costAsSum(items, strategy, MOST_NODES) ?? briefly(cost))}.`;
}

function proof({ comparison, needs, premises }: Claim, analysis: Analysis, finding: Finding): Prose {
  const { instance, values, bounds } = analysis;
  const strategies = strategiesOf(analysis).filter(({ value }) => needs.includes(value));
  const others = needs.filter((name) => !strategies.some(({ value }) => value === name));
  const stated = others.map((name) => {
    const [value, enclosure] = [values[name], bounds[name]];
    return value ? math(`${name} = ${value}`) : enclosure && prose`${math(name)} ${between(enclosure)}`;
  });
  const isWorkedOut = (side: Expression): boolean =>
    side.kind === "apply" && substitute(side, values, {}) !== substitute(side, {}, {});
  const isCompound = comparison && [comparison.left, comparison.right].some(isWorkedOut);
  const plugged =
    isCompound && needs.every((name) => values[name]) ? prose`${math(negated(comparison, values))}, since ` : "";
  return joined(
    [
      "Proof. Take the instance below.",
      ...strategies.map((strategy) => strategySentence(instance, strategy)),
      needs.includes("R1") && values.R1?.eq(ONE) && "In each of its states, an item gains one fixed amount or nothing.",
      stated.length > 0 && prose`A direct computation gives ${joined(stated, " and ")}.`,
      premises.length > 0 && "So the premises hold.",
      prose`Therefore ${plugged}${sides(finding, needs.every((name) => values[name]) ? inFull : briefly)}.`,
    ],
    " ",
  );
}

/** The opening of the report on a claim that fails. */
export const propositionBlocks = (claim: Claim, analysis: Analysis, finding: Finding): Block[] => [
  ...proposition(claim, analysis.instance),
  block("text", proof(claim, analysis, finding)),
];
