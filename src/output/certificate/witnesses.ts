import type { Certificate, DualData, PartsData, PricesData, RatioData, TreeData } from "../../check/format.js";
import { OutOfReach } from "../../exact/budget.js";
import type { SparseVector } from "../../exact/lu.js";
import { type Rational, sum } from "../../exact/rational.js";
import { contains, LpIndex } from "../../lp/lp-index.js";
import { assignmentKey } from "../../model/assignment.js";
import type { Instance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import { LIMITS } from "../../model/limits.js";
import type { BoundedRatio } from "../../model/neighbours.js";
import type { Analysis } from "../../proof/analyse.js";
import { yAtNode } from "../../proof/equation1.js";
import { type GreedyTree, type Part, preorder, type Tree } from "../../strategy/tree.js";

/** A number that the checker must read, where the others it only compares with its own. */
function readable(value: Rational, otherwise: string): string {
  const text = `${value}`;
  if (text.length > LIMITS.certificateDigits) throw new OutOfReach(otherwise);
  return text;
}

export const writeTree = (items: readonly Item[], tree: Tree): TreeData =>
  Array.from(preorder(tree), ({ node }) => node && items[node.item].name);

export function writeDuals(tree: GreedyTree, write: (y: Rational) => string = String): DualData {
  const duals: { node: number; y: string }[] = [];
  let index = 0;
  for (const { node, parent } of preorder(tree)) {
    const y = node && yAtNode(node.rate, parent?.rate);
    if (y?.sign) duals.push({ node: index, y: write(y) });
    index++;
  }
  return duals;
}

export function writeRule({ instance, rule, values }: Analysis): Certificate["rule"] {
  if (rule === undefined) return null;
  const y = values.ruleBound
    ? writeDuals(rule, (value) => readable(value, "the rule's dual values are too long"))
    : null;
  return { tree: writeTree(instance.items, rule), y };
}

/** Lists each part once, in the order in which a breadth-first search from the start meets them. */
export function writeParts({ items, utility }: Instance, start: readonly Part[], withForced: boolean): PartsData {
  const numbers = new Map<Part, number>();
  const numberOf = (part: Part): number => numbers.get(part) ?? numbers.set(part, numbers.size).size - 1;
  const first = start.map(numberOf);
  const list: PartsData["list"][number][] = [];
  for (const { item, forcedBy = -1, after } of numbers.keys()) {
    const forced = withForced && { forced: utility.elements?.names[forcedBy] ?? null };
    list.push({ item: items[item].name, ...forced, after: after.map((parts) => parts.map(numberOf)) });
  }
  return { start: first, list };
}

export function writeRatios({ instance: { items }, neighbourRatios }: Analysis): Certificate["ratios"] {
  const write = ({ attained: { value, item, at }, atMost }: BoundedRatio): RatioData => ({
    lower: readable(value, "R1 or RE is too long"),
    upper: readable(atMost, "R1 or RE is too long"),
    item: item === undefined ? null : items[item].name,
    at: at ? assignmentKey(items, at) : null,
  });
  return neighbourRatios ? { R1: write(neighbourRatios.R1), RE: write(neighbourRatios.RE) } : null;
}

export function writePrices({ knownOfOptimum }: Analysis): PricesData | null {
  const prices = knownOfOptimum?.prices;
  if (!prices) return null;
  const write = (value: Rational): string => readable(value, "the prices are too long; use --no-lp");
  return {
    elements: Array.from(prices.prices, ([element, price]) => ({ element, price: write(price) })),
    total: `${sum(prices.prices.values())}`,
    bound: write(prices.bound),
  };
}

const entriesOf = (point: SparseVector): [number, string][] =>
  [...point]
    .sort(([a], [b]) => a - b)
    .map(([index, value]) => [index, readable(value, "the LP solutions are too long; use --no-lp")]);

/** The idle items, and the points of the LPs without them. Where every item is idle, the LPs have no variables. */
export function writePoints({ instance, reduced: { items }, idle, values, lp, integerPoint }: Analysis) {
  const names = instance.items.map(({ name }) => name);
  if (idle.length > 0 && values.R?.sign === 0) {
    return { idle: names, lpI: lp ? [] : null, lpII: lp ? [] : null, integerPoint: integerPoint ? [] : null };
  }
  const lpIndex = new LpIndex(items);
  const keyOf = (w: number): string => assignmentKey(items, lpIndex.w(w));
  const pairOf = (index: number) => {
    const { S, a } = lpIndex.pair(index);
    return { a: assignmentKey(items, a), S: items.filter((_, j) => contains(S, j)).map(({ name }) => name) };
  };
  return {
    idle: idle.map((j) => names[j]),
    lpI: lp ? entriesOf(lp.z).map(([w, z]) => ({ w: keyOf(w), z })) : null,
    lpII: lp ? entriesOf(lp.y).map(([pair, y]) => ({ ...pairOf(pair), y })) : null,
    integerPoint: integerPoint?.toSorted((a, b) => a - b).map(keyOf) ?? null,
  };
}
