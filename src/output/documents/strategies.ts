import { ONE } from "../../exact/rational.js";
import { arrayOf } from "../../explore/generate/families.js";
import { type Assignment, describeAssignment } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import type { Analysis } from "../../proof/analyse.js";
import type { Tree } from "../../strategy/tree.js";
import { briefly } from "../text/number.js";
import { countOf, listInWords } from "../text/sentences.js";
import type { NamedStrategy } from "../text/strategies.js";
import { strategiesOf } from "../text/strategies.js";
import { type Block, block } from "./blocks.js";
import { firstNodes, hasAtMost, payments } from "./excerpt.js";
import { amount } from "./phrases.js";
import { pickBlocks } from "./picks.js";
import { joined, math, type Prose, prose } from "./prose.js";

/** The nodes of a tree, leaves included, up to which its expected cost is written out as a sum. */
export const MOST_SUMMED = 40;

/** A small tree's expected cost as the sum, over the nodes, of the probability of reaching each times its cost. */
export function costAsSum(
  items: readonly Item[],
  { tree, cost }: Pick<NamedStrategy, "tree" | "cost">,
): string | undefined {
  if (!hasAtMost(tree, MOST_SUMMED) || !tree?.children.some(Boolean)) return undefined;
  const terms = Array.from(payments(items, tree), (node) =>
    node.reach.eq(ONE) ? `${node.cost}` : `${node.reach} · ${node.cost}`,
  );
  return `${terms.join(" + ")} = ${cost}`;
}

const key = (shown: readonly NamedStrategy[]): Prose =>
  joined(
    [
      prose`Each tree is headed by its expected cost. A branch has a state and its probability, and $Q$ is the goal.`,
      shown.some(({ rate }) => rate) && prose`$Σy$ is the sum of a rule's dual values down to a node.`,
    ],
    " ",
  );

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

const isListed = ({ cover }: NamedStrategy): boolean => cover !== undefined && cover.length > LONGEST_DRAWN;

/** The trees of some strategies. One that never branches and is long is a list. */
export function treeBlocks(analysis: Analysis, strategies: readonly NamedStrategy[]): Block[] {
  const { items } = analysis.instance;
  const drawn = strategies.filter((strategy) => !isListed(strategy));
  const costs = strategies.map(({ cost }) => cost);
  const trees = drawn.map(({ name, tree, rate, cost }) => ({
    tree,
    rate,
    title: prose`${name}: ${math(briefly(cost, costs))}`,
    levels: hasAtMost(tree, LARGE_TREE) ? undefined : 2,
  }));
  return [
    ...strategies.filter(isListed).flatMap((strategy) => coverBlocks(items, strategy)),
    ...(drawn.length > 0 ? [block("text", key(drawn)), { kind: "trees", items, trees } as const] : []),
  ];
}

/** Greedy's strategy, the best one known and any others, each with the sum that gives its expected cost. */
export function strategyBlocks(analysis: Analysis): Block[] {
  const { instance, ties } = analysis;
  const strategies = strategiesOf(analysis);
  if (strategies.length === 0) return [];
  const greedy = strategies.find(({ value }) => value === "greedyCost");
  const sums = strategies.flatMap((strategy) => {
    const sum = !isListed(strategy) && costAsSum(instance.items, strategy);
    return sum ? block("text", prose`${strategy.name}: ${math(sum)}.`) : [];
  });
  const how = "An expected cost is the sum, over the nodes, of the probability of getting there times the cost.";
  return [
    block("heading", "The strategies"),
    ...(greedy && analysis.broken.length === 0 ? pickBlocks(instance, greedy.tree, ties) : []),
    ...treeBlocks(analysis, strategies),
    ...(sums.length > 0 ? [block("text", how), ...sums] : []),
  ];
}

/** The purchases that a sentence can list. */
export const MOST_IN_WORDS = 10;

/** What a strategy buys where, if it starts at b. Nothing if that is too much for a sentence. */
export function purchasesInWords(items: readonly Item[], tree: Tree, b: Assignment): string | undefined {
  const nodes = firstNodes(items, tree, b, MOST_IN_WORDS + 1);
  if (nodes.length > MOST_IN_WORDS) return undefined;
  const branches = nodes.some(({ node }) => node.children.length > 1 && node.children.some(Boolean));
  const each = nodes.map(({ node, b: here }, t) => {
    const name = printable(items[node.item].name);
    return branches ? `${name} ${t === 0 ? "first" : `at ${describeAssignment(items, here)}`}` : name;
  });
  return `buys ${listInWords(each) || "nothing"}`;
}
