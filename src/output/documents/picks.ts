// Why greedy makes each pick: the rates of all the items that could gain there.

import type { Rational } from "../../exact/rational.js";
import { type Assignment, nothingKnown, unknownItems } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import { expectedGain, type Instance } from "../../model/instance.js";
import type { TieRule, Tree } from "../../strategy/tree.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { firstNodes } from "./excerpt.js";
import { firstOf, quotient, seenAt } from "./phrases.js";
import { math, type Prose, prose } from "./prose.js";

const MOST_PICKS = 32;
const MOST_RIVALS = 7;

/** Picks times items times items. Each rate takes a value of the utility, which reads every item. */
const MOST_WORK = 20_000_000;

interface Offer {
  readonly item: number;
  readonly gain: Rational;
  readonly rate: Rational;
}

/** The items that gain at b, the least rate first. */
function offersAt(instance: Instance, b: Assignment): Offer[] {
  const gaining = unknownItems(b)
    .map((item) => ({ item, gain: expectedGain(instance, b, item) }))
    .filter(({ gain }) => gain.sign > 0);
  const offers = gaining.map(({ item, gain }) => ({ item, gain, rate: instance.items[item].cost.div(gain) }));
  return offers.sort((x, y) => x.rate.compare(y.rate));
}

/** A table of greedy's picks, each beside the rates that it beats. */
export function pickBlocks(instance: Instance, tree: Tree, ties: TieRule): Block[] {
  const { items } = instance;
  const most = Math.min(MOST_PICKS, Math.floor(MOST_WORK / items.length ** 2));
  const nodes = firstNodes(items, tree, nothingKnown(items), most + 1);
  const picks = nodes.slice(0, most).map(({ node, b }) => {
    const offers = offersAt(instance, b);
    return {
      b,
      bought: offers.find(({ item }) => item === node.item) as Offer,
      rivals: offers.filter(({ item }) => item !== node.item),
    };
  });
  if (picks.length === 0) return [];
  const worked = ({ item, gain }: Offer): Prose =>
    prose`${printable(items[item].name)}: ${math(quotient(items[item].cost, gain))}`;
  const rows = picks.map(({ b, bought, rivals }) => [
    seenAt(items, b),
    worked(bought),
    rivals.length > 0 ? firstOf(rivals, MOST_RIVALS, worked, ";  ") : "none",
  ]);
  const tie = picks.some(({ bought, rivals }) => rivals[0]?.rate.eq(bought.rate))
    ? `, and on a tie the ${ties} such item`
    : "";
  const free = picks.some(({ bought }) => bought.rate.sign === 0) ? prose` A free item that gains has rate $0$.` : "";
  const which = nodes.length > most ? `Its first ${most} picks are` : "Its picks are";
  return [
    block(
      "text",
      prose`Adaptive Greedy buys the item with the least rate $θ$, which is its cost over its expected gain${tie}.${free} ${which} these:`,
    ),
    tableBlock(["seen", "greedy buys", "the other items that gain"], rows),
  ];
}
