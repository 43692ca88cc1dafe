// The answer on one instance in a few sentences. The screen and the reports both open with it.

import { Rational } from "../../exact/rational.js";
import { printable } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import { formatCount } from "../../model/limits.js";
import type { Analysis } from "../../proof/analysis.js";
import type { Prose } from "../documents/prose.js";
import { joined, math, prose } from "../documents/prose.js";
import { paperFactors, provedOptimum } from "./chain.js";
import type { ShowNumber } from "./number.js";
import { approximate, decimal, inFull } from "./number.js";
import { listInWords } from "./sentences.js";
import type { NamedStrategy } from "./strategies.js";
import { strategiesOf } from "./strategies.js";

/** By how much `cost` exceeds `base`, in percent. A bound is rounded outwards, so that it stays one. */
function percentMore(cost: Rational, base: Rational, rounding: "down" | "nearest" | "up"): string {
  const { n, d } = cost.sub(base).div(base).mul(Rational.of(10_000));
  const hundredths = { down: n / d, nearest: (2n * n + d) / (2n * d), up: (n + d - 1n) / d }[rounding];
  if (rounding !== "nearest") return `${decimal(Rational.of(hundredths, 100), 20)}%`;
  return hundredths === 0n ? "less than 0.01%" : `${d === 1n ? "" : "≈"}${decimal(Rational.of(hundredths, 100), 20)}%`;
}

/** What greedy pays, the optimum or its bounds, and the gap between them. */
function costSentences(analysis: Analysis, show: ShowNumber): Prose[] {
  const { greedyCost, optimalCost } = analysis.values;
  const { below, above } = provedOptimum(analysis);
  const number = (x: Rational): Prose => math(show(x, [greedyCost, below, above]));
  const greedy = greedyCost && prose`Greedy pays ${number(greedyCost)}${analysis.instance.k > 1 ? " on average" : ""}`;
  if (greedy && optimalCost?.eq(greedyCost)) return [prose`${greedy}, which is optimal.`];
  const first = greedy ? prose`${greedy}.` : "Greedy's cost is not known.";
  if (!below) return [first];
  const range = above ? prose`between ${number(below)} and ${number(above)}` : prose`at least ${number(below)}`;
  const optimum = prose`The optimum is ${optimalCost ? number(optimalCost) : range}`;
  if (!greedyCost || !above || below.sign === 0) return [first, prose`${optimum}.`];
  const most = percentMore(greedyCost, below, "up");
  const bounded = above.lt(greedyCost)
    ? `between ${percentMore(greedyCost, above, "down")} and ${most}`
    : `at most ${most}`;
  return [
    first,
    prose`${optimum}, so greedy pays ${optimalCost ? percentMore(greedyCost, below, "nearest") : bounded} more.`,
  ];
}

/** The most items that a sentence names. */
const MOST_NAMED = 10;

function namesInWords(items: readonly Item[], list: readonly number[]): string {
  const names = list.slice(0, MOST_NAMED).map((j) => printable(items[j].name));
  return listInWords(list.length > MOST_NAMED ? [...names, `${formatCount(list.length - MOST_NAMED)} more`] : names);
}

/** What a strategy buys: all of it if that never depends on a state, and otherwise its first item. */
function purchases({ items }: Instance, { tree, cover }: NamedStrategy): string | undefined {
  if (cover) return cover.length > 0 ? `buys ${namesInWords(items, cover)}` : undefined;
  return tree ? `first buys ${printable(items[tree.item].name)}` : undefined;
}

function purchaseSentences(analysis: Analysis): string[] {
  const { instance, firstPicks, values } = analysis;
  const strategies = strategiesOf(analysis);
  const picks = firstPicks?.picks.map(({ item }) => item) ?? [];
  const known = strategies.find(({ value }) => value === "greedyCost");
  // Greedy's first picks are known even where its whole tree is not kept.
  const fromPicks = firstPicks?.isCover
    ? `buys ${namesInWords(instance.items, picks)}`
    : `first buys ${namesInWords(instance.items, picks.slice(0, 1))}`;
  const greedy = known ? purchases(instance, known) : picks.length > 0 && fromPicks;
  const better = strategies.find(({ value, cost }) => value === "optimalCost" && !values.greedyCost?.eq(cost));
  const other = better && purchases(instance, better);
  return [greedy && `Greedy ${greedy}.`, other && `${better.name} ${other}.`].filter((text): text is string =>
    Boolean(text),
  );
}

/** The smaller of the two theorems' factors, and what Y itself proves here. */
function guaranteeSentences({ values, bounds }: Analysis, show: ShowNumber): Prose[] {
  const { maxLoad, greedyCost } = values;
  const factors = paperFactors({ k: values.k, RE: values.RE ?? bounds.RE?.hi, R1: values.R1 ?? bounds.R1?.hi });
  if (!factors || greedyCost?.sign === 0) return [];
  const theorem = factors[1].value.lt(factors[0].value) ? 2 : 1;
  const { value, exact, text } = factors[theorem - 1];
  const inexact = show === inFull ? `${text} (${approximate(value, false)})` : approximate(value, false);
  const paper = prose`The paper guarantees that greedy pays at most ${math(exact ? show(value) : inexact)} times the optimum (Theorem ${`${theorem}`})`;
  return [
    maxLoad
      ? prose`${paper}. Its proof, run on this instance, shows that it pays at most ${math(show(maxLoad))} times the optimum.`
      : prose`${paper}.`,
  ];
}

/** What was asked for beyond greedy and the optimum. */
function extraSentences({ instance, values, worstCosts }: Analysis, show: ShowNumber): Prose[] {
  const { ruleCost, ruleBound, worstRatio, greedyCost, optimalCost } = values;
  const number = (x: Rational): Prose => math(show(x, [greedyCost, optimalCost]));
  const costs = instance.items.map(({ name }, j) => `${printable(name)} = ${worstCosts?.[j]}`).join(", ");
  const near = worstCosts ? ` It comes within a millionth of that at the costs ${costs}.` : "";
  return [
    ruleCost && prose`The rule pays ${number(ruleCost)}.`,
    ruleBound && prose`Its dual values prove that the optimum is at least ${number(ruleBound)}.`,
    worstRatio && prose`Whatever the costs, greedy pays at most ${math(show(worstRatio))} times the optimum.${near}`,
  ].filter((sentence): sentence is Prose => Boolean(sentence));
}

/** The answer, for an instance that meets the hypotheses. */
export function answerOn(analysis: Analysis, show: ShowNumber): Prose {
  const { Q, g0 } = analysis.values;
  if (Q && g0?.eq(Q)) return "The goal is met at the start, so nothing is bought.";
  const sentences = [
    costSentences(analysis, show),
    purchaseSentences(analysis),
    guaranteeSentences(analysis, show),
    extraSentences(analysis, show),
  ];
  return joined(sentences.flat(), " ");
}
