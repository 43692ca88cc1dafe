import type { Rational } from "../../exact/rational.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import { approximate } from "../text/number.js";
import type { TitledTree } from "./blocks.js";
import {
  costsOfCuts,
  type ExcerptLimits,
  excerpt,
  hasAtMost,
  isCut,
  MOST_SUMMED,
  noteAt,
  rateAtNode,
  type ShownNode,
  shownNodes,
  TREE_IS_CUT,
} from "./excerpt.js";
import { math, type Prose, prose } from "./prose.js";

/** The measures of a format, in its own unit of length. */
export interface Metrics {
  readonly width: (text: Prose) => number;
  readonly line: number;
  /** Names wider than this are shortened. */
  readonly widestName: number;
}

/** A node, a node that is `marked` with a note, a leaf or a cut subtree. `x` is its middle and `y` its top. */
export interface Box {
  readonly kind: "node" | "marked" | "leaf" | "cut";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The item's name comes first. */
  readonly lines: readonly Prose[];
  /** The positions of the children taken from the root. */
  readonly path: readonly number[];
  readonly fullName?: string;
  /** The edge from the box above: it leaves at `from`, turns straight down at the height `bend`, and carries `lines`. */
  readonly edge?: { readonly from: readonly [number, number]; readonly bend: number; readonly lines: readonly Prose[] };
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
}

/** What a reader must know about a drawing that is cut. */
export function cutNote(top: ShownNode): Prose | undefined {
  if (!isCut(top)) return undefined;
  return hasAtMost(top.node, MOST_SUMMED)
    ? prose`${TREE_IS_CUT} An $E$ there is the expected cost from that node on.`
    : TREE_IS_CUT;
}

/** The characters up to which a number is exact: one of the instance's own, and one that follows from those. */
const LONGEST = { given: 23, derived: 15 };

const number = (x: Rational, longest: number = LONGEST.given): string =>
  `${x}`.length <= longest ? `${x}` : approximate(x, false);

const equation = (name: string, x: Rational): Prose =>
  math(`${name} = ${number(x, LONGEST.derived)}`.replace("= ≈", "≈ "));

/** A name without its middle, if it is too wide. Names tend to differ at their ends. */
function clipped(name: string, { width, widestName }: Metrics): string {
  if (name.length < 100 && width(name) <= widestName) return name;
  const letters = [...name];
  const keeping = (count: number): string => `${letters.slice(0, count).join("")}…${letters.slice(-count).join("")}`;
  let count = Math.max(1, Math.min(20, Math.floor((letters.length - 1) / 2)));
  while (count > 1 && width(keeping(count)) > widestName) count--;
  return letters.length > 2 ? keeping(count) : name;
}

/** Short forms of some names, by their number in a list. Those that would look alike get that number, from 1. */
function shortNames(names: ReadonlyMap<number, string>, metrics: Metrics): Map<number, string> {
  const short = Array.from(names, ([j, name]) => ({ j, text: clipped(name, metrics) }));
  const uses = new Map<string, number>();
  for (const { text } of short) uses.set(text, (uses.get(text) ?? 0) + 1);
  return new Map(short.map(({ j, text }) => [j, uses.get(text) === 1 ? text : `${text} #${j + 1}`]));
}

/** A place with its words and sizes. `span` is the width that its whole subtree needs. */
interface Measured extends Pick<Box, "kind" | "width" | "height" | "lines" | "fullName"> {
  readonly label: readonly Prose[];
  readonly span: number;
  readonly below: readonly Measured[];
}

const total = (places: readonly Measured[]): number => places.reduce((width, { span }) => width + span, 0);

function measure(items: readonly Item[], top: ShownNode, rate: string, metrics: Metrics): Measured {
  const { line } = metrics;
  const rests = costsOfCuts(items, top);
  const bought = shownNodes(top).flatMap(({ node }) => (node ? [node.item] : []));
  const names = shortNames(new Map(bought.map((j) => [j, printable(items[j].name)])), metrics);
  const widest = (lines: readonly Prose[]): number => Math.max(0, ...lines.map(metrics.width));
  const words = (place: ShownNode): Pick<Box, "kind" | "lines"> => {
    const { node, cut } = place;
    if (!node) return { kind: "leaf", lines: [math("Q")] };
    const [name, rest, theta] = [names.get(node.item) as string, rests.get(place), rateAtNode(node)];
    if (cut) return { kind: "cut", lines: [`${name} …`, ...(rest ? [equation("E", rest)] : [])] };
    const cost = prose`cost ${math(number(items[node.item].cost))}`;
    const [lines, note] = [[name, cost, ...(theta ? [equation(rate, theta)] : [])], noteAt(node)];
    return note ? { kind: "marked", lines: [...lines, note] } : { kind: "node", lines };
  };
  const visit = (place: ShownNode, label: readonly Prose[]): Measured => {
    const { kind, lines } = words(place);
    const states = shortNames(new Map(place.below.map(({ edge }, i) => [i, edge?.state ?? ""])), metrics);
    const below = place.below.map((child, i) =>
      visit(child, child.edge?.state === undefined ? [] : [states.get(i) as string, math(number(child.edge.p))]),
    );
    const height = (lines.length + 0.6) * line;
    const width = kind === "leaf" ? height : widest(lines) + line;
    const span = Math.max(width + line / 2, widest(label) + line * 0.7, total(below));
    return {
      kind,
      lines,
      label,
      width,
      height,
      span,
      below,
      fullName: place.node ? printable(items[place.node.item].name) : undefined,
    };
  };
  return visit(top, []);
}

/** A tree from the top down. Each subtree gets as much width as its boxes and labels need. */
export function layOut(items: readonly Item[], top: ShownNode, rate: string, metrics: Metrics): Drawing {
  const { line } = metrics;
  const root = measure(items, top, rate, metrics);
  const place = ({ below, label, span, ...box }: Measured, left: number, y: number, path: number[]): Box[] => {
    const bend = y + box.height + (below.length > 1 ? line : 0);
    const drop = line * (below.some((child) => child.label.length > 0) ? 2.8 : 1);
    const lefts = below.map((_, i) => left + (span - total(below)) / 2 + total(below.slice(0, i)));
    const subtrees = below.map((child, i) => place(child, lefts[i], bend + drop, [...path, i]));
    // Midway between the outer children, as far as the box stays within its own strip.
    const midway = below.length > 0 ? (subtrees[0][0].x + subtrees[below.length - 1][0].x) / 2 : left + span / 2;
    const half = Math.max(box.width, ...label.map(metrics.width)) / 2 + line / 4;
    const x = Math.min(Math.max(midway, left + half), left + span - half);
    const from = [x, y + box.height] as const;
    const hung = subtrees.flatMap(([child, ...rest], i) => [
      { ...child, edge: { from, bend, lines: below[i].label } },
      ...rest,
    ]);
    return [{ ...box, x, y, path }, ...hung];
  };
  const boxes = place(root, 0, 0, []);
  return { width: root.span, height: Math.max(...boxes.map(({ y, height }) => y + height)), boxes };
}

/** More than ever fit on a page. */
const MOST_ROOM = { places: 150, levels: 20 };

/** The room for as much of the top of a tree as fits on a page. */
export function roomOn(
  page: Omit<Drawing, "boxes">,
  items: readonly Item[],
  { tree, rate = "θ", levels = MOST_ROOM.levels }: TitledTree,
  metrics: Metrics,
): ExcerptLimits {
  let room = { ...MOST_ROOM, levels };
  for (;;) {
    const top = excerpt(items, tree, room);
    const { width, height } = layOut(items, top, rate, metrics);
    if (width > page.width) room = { ...room, places: Math.floor(0.9 * shownNodes(top).length) };
    else if (height > page.height) room = { ...room, levels: room.levels - 1 };
    else return room;
  }
}
