import type { Item } from "../../../model/item.js";
import type { TitledTree } from "../blocks.js";
import { excerpt } from "../excerpt.js";
import type { Prose } from "../prose.js";
import { type Box, cutNote, layOut, type Metrics, roomOn } from "../tree-layout.js";
import { centred, fitted } from "./boxes.js";
import { texProse, widthOf } from "./text.js";

/** In points. A tree is set in \footnotesize, whose em is 8.5 points. */
const METRICS: Metrics = { width: (text) => 8.5 * widthOf(text), line: 9.5, widestName: 80 };

/** The largest drawing. One this wide is shrunk to three quarters, which can still be read. */
const PAGE = { width: 605, height: 540 };

const at = (x: number, y: number): string => `(${x.toFixed(1)},${y.toFixed(1)})`;

const stacked = (lines: readonly Prose[]): string =>
  lines.map((line) => `\\strut ${texProse(line, { widest: Number.POSITIVE_INFINITY, style: "small" })}`).join("\\\\");

const SHAPES = {
  node: "rounded corners=2pt",
  marked: "rounded corners=2pt,very thick,fill=black!10",
  cut: "rounded corners=2pt,dashed",
  leaf: "circle",
};

function draw({ kind, x, y, width, height, lines, edge }: Box): string[] {
  const size = `minimum width=${width.toFixed(1)}pt,minimum height=${height.toFixed(1)}pt`;
  const node = `\\node[draw,${SHAPES[kind]},${size}] at ${at(x, y + height / 2)} {${stacked(lines)}};`;
  if (!edge) return [node];
  const label = edge.lines.length > 0 ? ` node[fill=white] {${stacked(edge.lines)}}` : "";
  return [`\\draw ${at(...edge.from)} -- ${at(x, edge.bend)} --${label} ${at(x, y)};`, node];
}

/** Leaves room for a title over a narrow tree. */
const NARROWEST = 190;

function texTree(items: readonly Item[], tree: TitledTree): string {
  const top = excerpt(items, tree.tree, roomOn(PAGE, items, tree, METRICS));
  const drawing = layOut(items, top, tree.rate ?? "θ", METRICS);
  const note = cutNote(top);
  const width = `${Math.max(NARROWEST, Math.ceil(drawing.width))}pt`;
  const picture = [
    "\\begin{tikzpicture}[x=1pt,y=-1pt,every node/.style={font=\\footnotesize,align=center,inner sep=0pt}]",
    ...drawing.boxes.flatMap(draw),
    "\\end{tikzpicture}",
  ];
  return [
    `\\begin{minipage}[t]{\\ifdim${width}>\\linewidth\\linewidth\\else${width}\\fi}\\centering`,
    `${texProse(tree.title)}\\par\\medskip`,
    `${fitted(picture.join("\n"))}\\par`,
    ...(note ? [`\\smallskip{\\footnotesize ${texProse(note)}\\par}`] : []),
    "\\end{minipage}",
  ].join("\n");
}

/** Trees in TikZ, side by side where they fit. Where they do not, a page may end between them. */
export const texTrees = (items: readonly Item[], trees: readonly TitledTree[]): string =>
  centred(
    "\\lineskip=3ex \\clubpenalty=0 \\widowpenalty=0",
    trees.map((tree) => texTree(items, tree)).join("\\hskip 1em plus 1fil\n"),
  );
