// One place of a claim that starts with "for every", worked out by hand.

import type { Place, PlaceValueName, Quantifier } from "../../claim/places.js";
import { UNLIMITED } from "../../exact/budget.js";
import { type Rational, sum, ZERO } from "../../exact/rational.js";
import {
  type Assignment,
  countAssignments,
  describeAssignment,
  partialAssignments,
  product,
  UNKNOWN,
} from "../../model/assignment.js";
import { type Attained, ratioOfGains } from "../../model/constants.js";
import type { Instance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import type { Analysis } from "../../proof/analyse.js";
import { describePlace, firstPlaceOf } from "../../proof/places/describe.js";
import type { PlaceRow } from "../../proof/places/rows.js";
import { constraintTerms, runOnRealization } from "../../proof/terms.js";
import { optimalTree } from "../../strategy/optimal.js";
import { follow, type GreedyTree, leaves, type Tree } from "../../strategy/tree.js";
import { type Block, block } from "./blocks.js";
import { constraintBlocks } from "./constraint-working.js";
import { hasAtMost } from "./excerpt.js";
import { descriptionOf } from "./notation.js";
import { quotient, ratioInWords } from "./phrases.js";
import { joined, math, type Prose, prose } from "./prose.js";
import { costAsSum, purchasesInWords } from "./strategies.js";
import { realizationBlocks } from "./working.js";

/** The partial assignments up to which a witness is sought by trying them all. */
const MOST_TRIED = 3_000n;

const isSmall = ({ items }: Instance): boolean => countAssignments(items).partial <= MOST_TRIED;

/** Where an item's own R₁ or R_E is attained. */
function ratioSentence(instance: Instance, item: number, name: "itemR1" | "itemRE"): Prose | undefined {
  const all = isSmall(instance) ? [...partialAssignments(instance.items)] : [];
  const states = name === "itemR1" ? instance.items[item].states : [undefined];
  const ratios = states.flatMap((state) => ratioOfGains(instance, all, item, state) ?? []);
  const [largest]: (Attained | undefined)[] = ratios.sort((a, b) => b.value.compare(a.value));
  const fall = largest && ratioInWords(instance.items, largest);
  return fall && prose`${fall}${states.length > 1 ? ", and in no state does it fall by a larger factor" : ""}.`;
}

/** What a strategy buys from a node on, and what that costs. */
function restSentence(
  { items }: Instance,
  subject: string,
  tree: Tree,
  b: Assignment,
  cost: Rational,
): Prose | undefined {
  const purchases = purchasesInWords(items, tree, b);
  return (
    purchases && prose`From there on, ${subject} ${purchases}, for ${math(costAsSum(items, { tree, cost }) ?? cost)}.`
  );
}

/** A sentence on each of some values that shows where it comes from. */
type Reasons = Partial<Record<PlaceValueName, Prose | undefined>>;

function reasonsAtNode(
  { instance, values: { Q } }: Analysis,
  greedy: GreedyTree,
  { at: b = [], values }: PlaceRow,
): Reasons {
  const { steps } = follow(instance.items, greedy, b);
  const [here, above] = [steps[steps.length - 1].node, steps.at(-2)?.node];
  const best = values.optimalRest && Q && isSmall(instance) ? optimalTree(instance, Q, UNLIMITED, b) : null;
  return {
    rate: prose`Its rate there is ${math(quotient(values.cost as Rational, values.gain as Rational))}.`,
    y: prose`Its rate rises to ${here.rate} from ${above?.rate ?? ZERO}.`,
    greedyRest: restSentence(instance, "greedy", here, b, values.greedyRest as Rational),
    optimalRest: best
      ? restSentence(instance, "a search of all strategies finds that the best", best.tree, b, best.cost)
      : undefined,
  };
}

/** A cover for x that has the least cost. */
function coverSentence(instance: Instance, x: Assignment, least: Rational): Prose | undefined {
  const { items, utility } = instance;
  const bought = (b: Assignment): Item[] => items.filter((_, j) => b[j] !== UNKNOWN);
  const subsets = isSmall(instance) ? [...product(x.map((state) => [UNKNOWN, state]))] : [];
  const cover = subsets.find(
    (b) => sum(bought(b).map(({ cost }) => cost)).eq(least) && utility.value(b).eq(utility.value(x)),
  );
  return (
    cover && prose`A search of all covers finds that ${describeAssignment(items, cover)} is the cheapest, at ${least}.`
  );
}

function reasonsAt(analysis: Analysis, greedy: GreedyTree | undefined, row: PlaceRow, place: Place): Reasons {
  const { instance } = analysis;
  const { item = 0, values } = row;
  if (place === "node") return greedy ? reasonsAtNode(analysis, greedy, row) : {};
  return {
    itemR1: values.itemR1 ? ratioSentence(instance, item, "itemR1") : undefined,
    itemRE: values.itemRE ? ratioSentence(instance, item, "itemRE") : undefined,
    offline: values.offline ? coverSentence(instance, firstPlaceOf(instance, row), values.offline) : undefined,
  };
}

/** The nodes of greedy's tree up to which an item's most loaded constraint is sought. */
const MOST_NODES = 2_000;

/** Where an item's load is greatest. Each of its constraints follows the path to some leaf. */
function heaviestOf(instance: Instance, greedy: GreedyTree, item: number): Assignment {
  const sides = Array.from(leaves(instance.items, greedy), (leaf) => {
    const at = leaf.with(item, UNKNOWN);
    return { at, left: sum(constraintTerms(instance, greedy, item, at).map(({ y, gain }) => y.mul(gain))) };
  });
  return firstPlaceOf(instance, { item, at: sides.reduce((a, b) => (a.left.lt(b.left) ? b : a)).at, values: {} });
}

/** The terms behind the values that depend on greedy's run. */
function termsAt(
  { instance, values }: Analysis,
  greedy: GreedyTree,
  row: PlaceRow,
  { place, needs }: Quantifier,
): Block[] {
  const { item = 0 } = row;
  if (!values.Q || !needs.some((name) => descriptionOf(name, place).dependsOn === "order")) return [];
  if (place === "realization")
    return realizationBlocks(
      instance,
      values.Q,
      runOnRealization(instance, values.Q, greedy, firstPlaceOf(instance, row)),
    );
  if (place === "constraint") return constraintBlocks(instance, greedy, { item, at: firstPlaceOf(instance, row) });
  if (place === "node" || !hasAtMost(greedy, MOST_NODES)) return [];
  return constraintBlocks(
    instance,
    greedy,
    { item, at: heaviestOf(instance, greedy, item) },
    { subject: "its most loaded constraint" },
  );
}

/** The values that cannot be read off the instance and the place. */
const NEED_WORKING: readonly PlaceValueName[] = [
  "load",
  "itemR1",
  "itemRE",
  "greedyRest",
  "optimalRest",
  "qx",
  "offline",
];

/** The place, the working behind its values, and those values. `greedy` is greedy's tree, if it was kept. */
export function placeBlocks(
  analysis: Analysis,
  greedy: GreedyTree | undefined,
  row: PlaceRow,
  every: Quantifier,
): Block[] {
  const { instance } = analysis;
  const { place, needs } = every;
  const reasons = reasonsAt(analysis, greedy, row, place);
  const terms = greedy ? termsAt(analysis, greedy, row, every) : [];
  const symbol = (name: PlaceValueName): string => descriptionOf(name, place).symbol;
  const isShown = (name: PlaceValueName): boolean =>
    !NEED_WORKING.includes(name) ||
    !!reasons[name] ||
    (descriptionOf(name, place).dependsOn === "order" && terms.length > 0);
  const stated = needs.flatMap((name) => (row.values[name] ? math(`${symbol(name)} = ${row.values[name]}`) : []));
  const unshown = needs.filter((name) => !isShown(name)).map((name) => math(symbol(name)));
  const computed =
    unshown.length > 0 ? prose` The computation of ${joined(unshown, " and ")} is too long to show.` : "";
  return [
    block("text", joined([`Take ${describePlace(instance, place, row)}.`, ...needs.map((name) => reasons[name])], " ")),
    ...terms,
    ...(stated.length > 0 ? [block("text", prose`At this ${place}, ${joined(stated, ", ")}.${computed}`)] : []),
  ];
}
