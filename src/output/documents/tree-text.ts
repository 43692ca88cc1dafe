import type { Rational } from "../../exact/rational.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import type { Tree } from "../../strategy/tree.js";
import type { ShowNumber } from "../text/number.js";
import { inFull, withoutDecimal } from "../text/number.js";
import { costsOfCuts, type Edge, excerpt, isCut, noteAt, rateAtNode, type ShownNode, TREE_IS_CUT } from "./excerpt.js";

/** The lines of a tree as text, and the forks on one path, each of which indents it. */
const MOST_LINES = 120;
const MOST_FORKS = 24;

function placeText(
  items: readonly Item[],
  { node, cut }: ShownNode,
  rest: Rational | undefined,
  rate: string,
  write: (x: Rational) => string,
): string {
  if (!node) return "goal";
  const { name, cost } = items[node.item];
  if (cut) return `${printable(name)} …${rest ? ` (expected cost ${write(rest)} from here on)` : ""}`;
  const theta = rateAtNode(node);
  const note = noteAt(node) ? `  ← ${noteAt(node)}` : "";
  return `${printable(name)} (cost ${write(cost)}${theta ? `, ${rate} = ${write(theta)}`.replace("= ≈", "≈ ") : ""})${note}`;
}

const edgeText = (edge: Edge | undefined): string =>
  edge?.state === undefined ? "" : `${edge.state}, p = ${edge.p}: `;

export interface TreeTextOptions {
  /** What a node's `rate` is called: θ for greedy, Σy for another rule. */
  readonly rate?: string;
  readonly show?: ShowNumber;
}

/**
 * A strategy as plain text, a line for each node: the state and probability that lead to it, its item and its cost.
 * What follows for certain stands straight below, so a long path is not indented. If the tree is cut, a last line says so.
 */
export function treeLines(items: readonly Item[], tree: Tree, options: TreeTextOptions = {}): string[] {
  const { rate = "θ", show = inFull } = options;
  const top = excerpt(items, tree, { places: MOST_LINES, forks: MOST_FORKS });
  const rests = costsOfCuts(items, top);
  const lines: string[] = [];
  const stack = [{ place: top, lead: "", indent: "" }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { place, lead, indent } = next;
    lines.push(lead + edgeText(place.edge) + placeText(items, place, rests.get(place), rate, withoutDecimal(show)));
    const branches = place.below.map((child, i, all) => {
      if (all.length === 1) return { place: child, lead: `${indent}then `, indent };
      const [fork, rail] = i === all.length - 1 ? ["└─ ", "   "] : ["├─ ", "│  "];
      return { place: child, lead: indent + fork, indent: indent + rail };
    });
    stack.push(...branches.reverse());
  }
  return isCut(top) ? [...lines, TREE_IS_CUT] : lines;
}
