import type { JSX } from "preact";
import type { Item } from "../../model/item.js";
import type { Tree } from "../../strategy/tree.js";
import { type ExcerptLimits, excerpt } from "../documents/excerpt.js";
import { type Prose, plain } from "../documents/prose.js";
import { type Box, layOut, type Metrics } from "../documents/tree-layout.js";
import { round, Svg } from "./svg.js";

interface TreeFigureProps {
  readonly items: readonly Item[];
  readonly tree: Tree;
  readonly label: string;
  /** The positions of the children taken from the root, to light up that path. */
  readonly path?: readonly number[];
  /** What the rate at a node is called, if not θ. */
  readonly rate?: string;
  /** By default there is room for any tree of a lesson. */
  readonly room?: ExcerptLimits;
}

/** Pixels, generously, since the font is the reader's. */
function letterWidth(letter: string): number {
  if (/[\u2e80-\u{10ffff}\p{Extended_Pictographic}]/u.test(letter)) return 16;
  if (/[mwMW@%…]/.test(letter)) return 13;
  if (/[ ./il]/.test(letter)) return 4.5;
  return /\p{Lu}/u.test(letter) ? 10 : 8;
}

const LINE = 14;
const MARGIN = 3;

export const METRICS: Metrics = {
  width: (text) => [...plain(text)].reduce((width, letter) => width + letterWidth(letter), 0),
  line: LINE,
  widestName: 140,
};

const Lines = (props: { x: number; y: number; lines: readonly Prose[]; first: string; rest: string }): JSX.Element => (
  <>
    {props.lines.map((line, i) => (
      <text
        key={i}
        class={i === 0 ? props.first : props.rest}
        x={round(props.x)}
        y={round(props.y + (i + 1.1) * LINE)}
        text-anchor="middle"
      >
        {plain(line)}
      </text>
    ))}
  </>
);

function Edge({ box: { x, y, edge }, lit }: { readonly box: Box; readonly lit: boolean }): JSX.Element | null {
  if (!edge) return null;
  const { from, bend, lines } = edge;
  // The line gives way to its label.
  const gap = lines.length > 0 ? `v${0.3 * LINE}m0 ${round(2.1 * LINE)}` : "";
  return (
    <>
      <path
        class={lit ? "axis on" : "axis"}
        d={`M${from.map(round).join(" ")}L${round(x)} ${round(bend)}${gap}V${round(y)}`}
      />
      <Lines x={x} y={bend} lines={lines} first="soft" rest="soft" />
    </>
  );
}

function Mark({ box, lit }: { readonly box: Box; readonly lit: boolean }): JSX.Element {
  const { kind, x, y, width, height, lines, fullName } = box;
  const style = `${lit || kind === "marked" ? "a on" : "plain"}${kind === "cut" ? " dashed" : ""}`;
  return (
    <g>
      {fullName && <title>{fullName}</title>}
      {kind === "leaf" ? (
        <circle class={style} cx={round(x)} cy={round(y + height / 2)} r={round(height / 2)} />
      ) : (
        <rect class={style} x={round(x - width / 2)} y={round(y)} width={round(width)} height={round(height)} rx={6} />
      )}
      <Lines x={x} y={y} lines={lines} first={kind === "leaf" ? "" : "bold"} rest="soft" />
    </g>
  );
}

/** A strategy with each node's cost, and each edge's state and probability. */
export function TreeFigure({
  items,
  tree,
  label,
  path,
  rate = "θ",
  room = { places: 5000 },
}: TreeFigureProps): JSX.Element {
  const { width, height, boxes } = layOut(items, excerpt(items, tree, room), rate, METRICS);
  const lit = (box: Box): boolean => path !== undefined && box.path.every((position, t) => path[t] === position);
  return (
    <Svg width={Math.ceil(width) + 2 * MARGIN} height={Math.ceil(height) + 2 * MARGIN} label={label}>
      <g transform={`translate(${MARGIN} ${MARGIN})`}>
        {boxes.map((box, i) => (
          <Edge key={i} box={box} lit={lit(box)} />
        ))}
        {boxes.map((box, i) => (
          <Mark key={i} box={box} lit={lit(box)} />
        ))}
      </g>
    </Svg>
  );
}
