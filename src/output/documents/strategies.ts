import { ONE } from "../../exact/rational.js";
import { arrayOf } from "../../explore/generate/families.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import type { Analysis } from "../../proof/analyse.js";
import { briefly } from "../text/number.js";
import { countOf } from "../text/sentences.js";
import type { NamedStrategy } from "../text/strategies.js";
import { strategiesOf } from "../text/strategies.js";
import { type Block, block } from "./blocks.js";
import { hasAtMost, payments } from "./excerpt.js";
import { amount } from "./phrases.js";
import { joined, math, type Prose, prose } from "./prose.js";

/** The nodes of a tree, leaves included, up to which its expected cost is written out as a sum. */
const MOST_SUMMED = 40;

/** A small tree's expected cost as the sum, over the nodes, of the probability of reaching each times its cost. */
export function costAsSum(
  items: readonly Item[],
  { tree, cost }: NamedStrategy,
  mostNodes: number = MOST_SUMMED,
): string | undefined {
  if (!hasAtMost(tree, mostNodes) || !tree?.children.some(Boolean)) return undefined;
  const terms = Array.from(payments(items, tree), (node) =>
    node.reach.eq(ONE) ? `${node.cost}` : `${node.reach} · ${node.cost}`,
  );
  return `${terms.join(" + ")} = ${cost}`;
}

function key({ instance, ties }: Analysis, shown: readonly NamedStrategy[]): Prose {
  return joined(
    [
      "Each tree is headed by its expected cost. A node has an item and its cost, a branch has a state of that item and its probability,",
      prose`and $Q$ is the goal.`,
      shown.some(({ value }) => value === "greedyCost") &&
        prose`Greedy takes the item with the least rate $θ$, its cost over its expected gain, and on a tie the ${ties}.`,
      instance.items.some(({ cost }) => cost.sign === 0) &&
        prose`A free item that gains has rate $0$, so it is bought first.`,
      shown.some(({ rate }) => rate) && prose`$Σy$ is the sum of a rule's dual values down to a node.`,
    ],
    " ",
  );
}

/** A cover of more items than this is listed, not drawn. */
const LONGEST_DRAWN = 4;

/** Of a tree with more nodes than this, the drawing would be too small a part to help, so only its first picks are drawn. */
const LARGE_TREE = 500;

/** The names in one paragraph. TeX cannot hold a paragraph of any length. */
const NAMES_A_PARAGRAPH = 200;

function coverBlocks(items: readonly Item[], { name, cost, cover = [] }: NamedStrategy): Block[] {
  const names = cover.map((j) => printable(items[j].name));
  const lists = arrayOf(Math.ceil(names.length / NAMES_A_PARAGRAPH), (i) =>
    names.slice(i * NAMES_A_PARAGRAPH, (i + 1) * NAMES_A_PARAGRAPH),
  );
  const opening = prose`${name} buys ${countOf(names.length, "item")}, for ${amount(cost)}: `;
  return lists.map((list, i) =>
    block("text", [i === 0 ? opening : "", list.join(", "), i === lists.length - 1 ? "." : ","]),
  );
}

/** Greedy's strategy, the best one known and any others, each with the sum that gives its expected cost. */
export function strategyBlocks(analysis: Analysis): Block[] {
  const { items } = analysis.instance;
  const strategies = strategiesOf(analysis);
  if (strategies.length === 0) return [];
  const isListed = ({ cover }: NamedStrategy): boolean => cover !== undefined && cover.length > LONGEST_DRAWN;
  const drawn = strategies.filter((strategy) => !isListed(strategy));
  const costs = strategies.map(({ cost }) => cost);
  const trees = drawn.map(({ name, tree, rate, cost }) => ({
    tree,
    rate,
    title: prose`${name}: ${math(briefly(cost, costs))}`,
    levels: hasAtMost(tree, LARGE_TREE) ? undefined : 2,
  }));
  const sums = drawn.flatMap((strategy) => {
    const sum = costAsSum(items, strategy);
    return sum ? block("text", prose`${strategy.name}: ${math(sum)}.`) : [];
  });
  return [
    block("heading", "The strategies"),
    ...strategies.filter(isListed).flatMap((strategy) => coverBlocks(items, strategy)),
    ...(drawn.length > 0 ? [block("text", key(analysis, drawn)), { kind: "trees", items, trees } as const] : []),
    ...(sums.length > 0
      ? [
          block(
            "text",
            "An expected cost is the sum, over the nodes, of the probability of getting there times the cost.",
          ),
        ]
      : []),
    ...sums,
  ];
}
