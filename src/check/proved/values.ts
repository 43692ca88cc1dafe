import type { Question } from "../../claim/parse.js";
import { isStep } from "../../claim/parse.js";
import type { ValueName, Values } from "../../claim/values.js";
import { UNLIMITED } from "../../exact/budget.js";
import { Rational } from "../../exact/rational.js";
import type { Instance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import { comesBefore } from "../choice.js";
import {
  enumerateConstants,
  enumerateGainUnit,
  enumerateOfflineCost,
  enumerateOptimum,
  enumerateUtility,
  requireMonotoneSubmodular,
} from "../enumerate.js";
import { UtilityEvaluator } from "../evaluator.js";
import { fixedOrderCosts } from "../fixed-order.js";
import { placesLimit } from "../places.js";
import { largestLoad } from "../rules.js";
import { costOf, pathGapOf, qOf } from "../run.js";
import type { NodeOnPath } from "../trees.js";
import { readTree } from "../trees.js";
import { enumerateWorstRatio, worstRatioLimit } from "../worst-ratio.js";

/** The values that the checker works out from the instance alone. The others need a solver, or another rule's tree. */
const COMPUTED: readonly ValueName[] = [
  ...(["n", "k", "Q", "g0", "R", "R1", "RE", "eta", "minGain", "gainUnit", "worstRatio"] as const),
  ...(["greedyCost", "qY", "maxLoad", "pathGap", "optimalCost", "offlineCost", "nonAdaptiveCost"] as const),
];

/** Why a question on instances of up to these items can have no certificate, if it cannot. */
export function whyUncheckable(question: Question, items: readonly Item[]): string | undefined {
  if (isStep(question)) return `${question.text} is about more than the values`;
  const beyond = question.needs.find((name) => !COMPUTED.includes(name));
  if (beyond) return `the checker cannot compute ${beyond} alone`;
  const tooManyPlaces = question.every && placesLimit(items);
  if (tooManyPlaces) return `the places are too many to check: ${tooManyPlaces}`;
  const tooLarge = question.needs.includes("worstRatio") && worstRatioLimit(items);
  return tooLarge ? `worstRatio is too large to check: ${tooLarge}` : undefined;
}

/** Adaptive Greedy's tree in preorder, from the current partial assignment, with ties to the first item. */
function greedyLabels(evaluator: UtilityEvaluator): (string | null)[] {
  const { items } = evaluator.instance;
  const all = evaluator.everyItem.map((item) => ({
    item,
    residualCost: items[item].cost,
    expectedGain: evaluator.expectedGain(item, evaluator.scaledGains(item)),
  }));
  const gaining = all.filter(({ expectedGain }) => expectedGain.sign > 0);
  if (gaining.length === 0) return [null];
  const { item } = gaining.reduce((best, other) => (comesBefore(other, best, "first") ? other : best));
  const subtrees = items[item].states.flatMap((state) => {
    evaluator.see(item, state);
    const subtree = greedyLabels(evaluator);
    evaluator.forget(item);
    return subtree;
  });
  return [items[item].name, ...subtrees];
}

/** At least the values `wanted`, for a member of a class. Such an instance has an item that gains. */
export function valuesOfMember(instance: Instance, wanted: readonly ValueName[]): Values {
  const { items, k } = instance;
  const evaluator = new UtilityEvaluator(instance);
  const table = enumerateUtility(instance);
  const scaledQ = table.scaledG[table.scaledG.length - 1];
  requireMonotoneSubmodular(table);
  const rateAt = ({ item, record }: NodeOnPath): Rational => items[item].cost.div(record.expectedGain);
  const { runs, greatestLeftSide, gainRanges } = readTree("greedy", greedyLabels(evaluator), evaluator, scaledQ, {
    rateAt,
  });
  const ifWanted = (name: ValueName, compute: () => Rational): Values =>
    wanted.includes(name) ? { [name]: compute() } : {};
  return {
    ...{
      n: Rational.of(items.length),
      k: Rational.of(k),
      Q: evaluator.unscaled(scaledQ),
      g0: evaluator.unscaled(table.scaledG[0]),
    },
    ...{ R: gainRanges.greatest(), gainUnit: enumerateGainUnit(table), ...enumerateConstants(table, scaledQ) },
    ...{
      greedyCost: costOf(runs),
      qY: qOf(runs),
      maxLoad: largestLoad(items, greatestLeftSide),
      pathGap: pathGapOf(runs),
    },
    optimalCost: enumerateOptimum(table, scaledQ),
    ...ifWanted("offlineCost", () => enumerateOfflineCost(table, scaledQ)),
    ...ifWanted("nonAdaptiveCost", () => fixedOrderCosts(table, scaledQ, []).least),
    ...ifWanted("worstRatio", () => enumerateWorstRatio(table, scaledQ, UNLIMITED)),
  };
}
