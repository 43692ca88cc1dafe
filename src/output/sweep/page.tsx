import type { JSX } from "preact";
import { dotAt, type PlotName } from "../../explore/sweep/plots.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { Tally } from "../../explore/sweep/tally.js";
import { type Block, block, tableBlock } from "../documents/blocks.js";
import { toHtml } from "../documents/html.js";
import { BlockView } from "../figures/blocks.js";
import { Chart } from "../figures/svg.js";
import { formatJson } from "../text/json.js";
import { classSizeText } from "./proved.js";
import { QUESTION_STYLE, QuestionPlot } from "./question-plot.js";
import * as screen from "./screen.js";
import type { Summary } from "./summary.js";

const PLOTS: readonly { name: PlotName; title: string; x: string; y: string; bound: boolean }[] = [
  { name: "load", title: "Lemma 3: the largest load", x: "ln R_E + 1", y: "maxLoad", bound: true },
  { name: "ratioRE", title: "Theorem 1: the true ratio", x: "ln R_E + 1", y: "greedy / optimum", bound: true },
  { name: "ratioR1", title: "Theorem 2: the true ratio", x: "k (ln R₁ + 1)", y: "greedy / optimum", bound: true },
  { name: "gap", title: "The LP gap", x: "greedy / optimum", y: "optimum / LPI", bound: false },
];

function Plot({ plot, codes }: { readonly plot: (typeof PLOTS)[number]; readonly codes: Set<number> }): JSX.Element {
  const points = [...codes]
    .sort((a, b) => a - b)
    .map(dotAt)
    .filter(([, y]) => y > 0);
  const top = (axis: 0 | 1): number => points.reduce((most, point) => Math.max(most, point[axis]), 1.05) * 1.03;
  const end = Math.min(top(0), top(1));
  return (
    <figure>
      <figcaption>{plot.title}</figcaption>
      {points.length === 0 ? (
        <p>Not computed in this sweep.</p>
      ) : (
        <div class="scroll">
          <Chart
            width={480}
            height={320}
            label={plot.title}
            x={{ label: plot.x, from: 0.95, to: top(0) }}
            y={{ label: plot.y, from: 0.98, to: top(1) }}
          >
            {(x, y) => (
              <>
                <path class="dot" d={points.map((point) => `M${x(point[0])} ${y(point[1])}h0`).join("")} />
                {plot.bound && <path class="curve dashed" d={`M${x(1)} ${y(1)}L${x(end)} ${y(end)}`} />}
              </>
            )}
          </Chart>
        </div>
      )}
    </figure>
  );
}

function questionPlots(sweep: Sweep, { questions }: Tally): JSX.Element[] {
  return sweep.questions.flatMap((question, i) => {
    const { tightest, nontrivial, greatest } = questions[i];
    const points = [...questions[i].points.values()];
    const leaders = new Set([tightest, tightest?.margin === 0 ? nontrivial : undefined, greatest]);
    const marked = [...leaders].flatMap((leader) => leader?.point ?? []);
    if (points.length === 0) return [];
    return [<QuestionPlot key={question.text} sweep={sweep} question={question} points={points} marked={marked} />];
  });
}

function replayBlocks(heading: string, replays: (string | null | undefined)[]): Block[] {
  const lines = replays.filter(Boolean);
  return lines.length > 0 ? [block("heading", heading), block("code", lines.join("\n"))] : [];
}

function bestBlocks(sweep: Sweep, summary: Summary): Block[] {
  const { best } = summary;
  if (!best) return [];
  const code = [formatJson(best.instance).trimEnd(), best.replay ?? ""].map((text) => block("code", text));
  return [block("heading", "The best instance"), block("text", screen.bestSentence(sweep, summary)), ...code];
}

export function summaryHtml(sweep: Sweep, summary: Summary, tally: Tally): string {
  const { settings, count, verdict } = summary;
  const claims = Object.values(summary.claims);
  const notes = [
    ...(sweep.representatives ? [classSizeText(settings, sweep.representatives)] : []),
    ...screen.summaryNotes(sweep, summary),
  ];
  const opening = [
    block("title", `Sweep of ${screen.instances(count)}: ${verdict}`),
    ...[screen.describeSettings(settings), ...notes].map((text) => block("text", text)),
  ];
  const details = [
    ...bestBlocks(sweep, summary),
    block("heading", "Each statement"),
    tableBlock(screen.SUMMARY_COLUMNS, screen.summaryRows(summary)),
    ...replayBlocks(
      screen.TIGHTEST,
      claims.map(({ tightest }) => tightest?.replay),
    ),
    ...replayBlocks(
      screen.NONTRIVIAL,
      claims.map(({ nontrivial }) => nontrivial?.replay),
    ),
    block("heading", "The paper's bounds"),
    block("text", "A dot stands for one or more instances. The dashed line is the bound: no dot may lie above it."),
  ];
  return toHtml(opening, [
    <div key="asked" class="pair">
      <style>{QUESTION_STYLE}</style>
      {questionPlots(sweep, tally)}
    </div>,
    ...details.map((part, i) => <BlockView key={i} block={part} />),
    <div key="plots" class="pair">
      {PLOTS.map((plot) => (
        <Plot key={plot.name} plot={plot} codes={tally.dots[plot.name]} />
      ))}
    </div>,
  ]);
}
