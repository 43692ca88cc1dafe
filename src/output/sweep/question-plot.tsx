import { max, min } from "d3-array";
import type { JSX } from "preact";
import { substitute } from "../../claim/expression.js";
import type { Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import { type PlotPoint, plotted } from "../../explore/sweep/plots.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import { printable } from "../../model/errors.js";
import { writeInstance } from "../../model/instance.js";
import { Chart, type ChartAxis, clip, type Scale, short } from "../figures/svg.js";
import { claimThatItReaches, instanceReplay } from "./replay.js";

const [WIDTH, HEIGHT, CARD] = [500, 360, 200];
/** Of the points in one cell of a grid this fine, only the first is drawn. */
const CELLS = 45;
const MOST_CHARACTERS = 700;

/** A point's card shows while it is under the pointer or has the focus, which a click gives it. No script is needed. */
export const QUESTION_STYLE = `
.asked{max-width:${WIDTH}px}
.asked svg{display:block;position:relative;max-width:100%;height:auto;overflow:visible}
.asked .hint{aspect-ratio:${WIDTH}/${CARD};margin:0;padding:8px 12px;background:var(--panel);color:var(--soft);font-size:.875rem;border-radius:6px}
.point{outline:none}.point circle{cursor:pointer}
.point:is(:hover,:focus-within) circle{stroke:var(--ink);stroke-width:3}
.point foreignObject{display:none}
.point:is(:hover,:focus-within) foreignObject{display:block}
svg:has(.point:hover) .point:not(:hover) foreignObject{display:none}
.point pre{margin:0;height:100%;overflow:auto;font-size:12px;line-height:1.35;color:var(--ink)}`;

/** An axis with a little room around the values. */
export function axisFor(label: string, values: readonly number[]): ChartAxis & { readonly from: number } {
  const [least = 0, most = 0] = [min(values), max(values)];
  const pad = 0.05 * (most - least) || 0.5;
  return { label: clip(label, 70), from: least - pad, to: most + pad };
}

/** The points to draw, with no two alike in one cell. Failures lie above the rest, and `marked` above all. */
function thinned(
  points: readonly PlotPoint[],
  marked: readonly PlotPoint[],
  cellOf: (point: PlotPoint) => string,
): PlotPoint[] {
  const cells = new Map<string, PlotPoint>();
  for (const point of points.toSorted((a, b) => b.index - a.index)) cells.set(`${cellOf(point)} ${point.fails}`, point);
  const rest = [...cells.values()].filter(({ index }) => marked.every((point) => point.index !== index));
  return [...rest.sort((a, b) => Number(a.fails) - Number(b.fails) || a.index - b.index), ...marked];
}

/** A short number just below an estimate. */
const below = (value: number): number => Number((value - 1e-5 * Math.abs(value) - 1e-9).toPrecision(7));

function cardText(sweep: Sweep, question: Question, { index, y, fails }: PlotPoint): string {
  // A merge cannot make the instances of a user's family, so for those the command has to do.
  const { name = `instance ${index}`, ...instance } = sweep.own ? {} : writeInstance(sweep.source.entry(index).make());
  // An objective is no claim, but a comparison with it makes `verify` show its value.
  const claim = isObjective(question) ? claimThatItReaches(question, `${below(y)}`, false) : question.text;
  const data = sweep.own ? "" : clip(JSON.stringify(instance), MOST_CHARACTERS);
  return `${name}: ${short(y, 6)}${fails ? ", so it fails" : ""}\n\n${instanceReplay(sweep, index, claim)}\n\n${data}`;
}

function heightLabel(question: Question): string {
  if (isObjective(question)) return substitute(question.expression, {});
  if (question.every) return `the least margin at any ${question.every.place}`;
  return plotted(question)?.equalAt === 1 ? "left side / right side" : "left side − right side";
}

interface QuestionPlotProps {
  readonly sweep: Sweep;
  readonly question: Question;
  readonly points: readonly PlotPoint[];
  /** The tightest or best instances, which are always drawn. */
  readonly marked: readonly PlotPoint[];
}

/** A user's objective, or how near each instance comes to breaking a claim. */
export function QuestionPlot({ sweep, question, points, marked }: QuestionPlotProps): JSX.Element {
  const title = printable(question.text);
  const equalAt = plotted(question)?.equalAt;
  const heights = [...points, ...marked].map(({ y }) => y);
  const across = axisFor("the instance's number", [0, sweep.source.count - 1]);
  const up = axisFor(heightLabel(question), [...heights, equalAt ?? heights[0]]);
  const cell = ({ from, to }: ChartAxis & { readonly from: number }, value: number): number =>
    Math.floor((CELLS * (value - from)) / (to - from));
  const drawn = thinned(points, marked, ({ index, y }) => `${cell(across, index)} ${cell(up, y)}`);
  const mark = (point: PlotPoint, x: Scale, y: Scale): JSX.Element => {
    const [cx, cy, r] = [x(point.index), y(point.y), marked.includes(point) ? 7 : 3.5];
    return (
      <g key={point.index} class="point" tabindex={0}>
        <circle class={point.fails ? "bad" : "a"} cx={cx} cy={cy} r={r} />
        <foreignObject x={0} y={HEIGHT} width={WIDTH} height={CARD}>
          <pre>{cardText(sweep, question, point)}</pre>
        </foreignObject>
      </g>
    );
  };
  const line = equalAt === undefined ? "" : "The sides are equal on the dashed line. ";
  const key = isObjective(question)
    ? "The large point is the best."
    : "Large points are the tightest, and red ones fail.";
  return (
    <figure class="asked">
      <figcaption>{title}</figcaption>
      <Chart width={WIDTH} height={HEIGHT} label={title} x={across} y={up} interactive>
        {(x, y) => (
          <>
            {equalAt !== undefined && (
              <path class="curve dashed" d={`M${x(across.from)} ${y(equalAt)}H${x(across.to)}`} />
            )}
            {drawn.map((point) => mark(point, x, y))}
          </>
        )}
      </Chart>
      <p class="hint">
        {line}
        {key} Hover over a point, or click or tab to it, for its instance and the command that replays it.
      </p>
    </figure>
  );
}
