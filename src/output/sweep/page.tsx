import type { JSX } from "preact";
import { readEnd } from "../../claim/enclosure-text.js";
import type { Claim } from "../../claim/parse.js";
import { dotAt, type PlotName } from "../../explore/sweep/plots.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { Tally } from "../../explore/sweep/tally.js";
import { printable } from "../../model/errors.js";
import { type Block, block, tableBlock } from "../documents/blocks.js";
import { toHtml } from "../documents/html.js";
import { BlockView } from "../figures/blocks.js";
import { Chart } from "../figures/svg.js";
import { formatJson } from "../text/json.js";
import { classSizeText } from "./proved.js";
import { axisFor, QUESTION_STYLE, QuestionPlot } from "./question-plot.js";
import * as screen from "./screen.js";
import type { BySize } from "./shown.js";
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

/** An objective's greatest value against n. */
function GrowthPlot({ bySize, objective }: { readonly bySize: BySize; readonly objective: string }): JSX.Element {
  const points = bySize.flatMap(({ n, value }) => (value === null ? [] : [[n, readEnd(value).toNumber()]]));
  const [across, up] = [
    axisFor(
      "n",
      bySize.map(({ n }) => n),
    ),
    axisFor(
      printable(objective),
      points.map(([, y]) => y),
    ),
  ];
  return (
    <div class="scroll">
      <Chart width={480} height={320} label="The greatest value for each n" x={{ ...across, whole: true }} y={up}>
        {(x, y) => (
          <>
            <polyline class="curve" points={points.map(([n, value]) => `${x(n)},${y(value)}`).join(" ")} />
            {points.map(([n, value]) => (
              <circle key={n} class="a" cx={x(n)} cy={y(value)} r={4.5} />
            ))}
          </>
        )}
      </Chart>
    </div>
  );
}

const views = (blocks: readonly Block[]): JSX.Element[] => blocks.map((part, i) => <BlockView key={i} block={part} />);

function growthSection(summary: Summary): JSX.Element[] {
  const [head, ...rows] = screen.growthTable(summary);
  if (!head || !summary.best) return [];
  return [
    ...views([block("heading", "The greatest value for each n")]),
    <div key="growth" class="pair">
      <GrowthPlot bySize={summary.bySize ?? []} objective={summary.settings.objective ?? ""} />
      {views([tableBlock(head, rows)])}
    </div>,
  ];
}

const commandBlocks = (heading: string, commands: readonly string[]): Block[] =>
  commands.length > 0 ? [block("text", `${heading}:`), block("code", commands.join("\n"))] : [];

function bestBlocks({ best }: Summary): Block[] {
  if (!best) return [];
  return [
    block("heading", "The best instance"),
    block("code", best.replay ?? ""),
    block("code", formatJson(best.instance).trimEnd()),
  ];
}

/** A report in a folder beside the summary: on a claim that fails, or else on the objective. */
interface ReportFolder {
  readonly name: string;
  readonly claim?: Claim;
}

const reportLink = ({ name, claim }: ReportFolder): JSX.Element => (
  <p key={name}>
    <a href={`${name}/report.html`}>
      {claim ? `A counterexample to ${printable(claim.text)}` : "A report on the best instance"}
    </a>
  </p>
);

export function summaryHtml(sweep: Sweep, summary: Summary, tally: Tally, reports: readonly ReportFolder[]): string {
  const { settings, count, verdict, proved = [] } = summary;
  const answer = [screen.bestSentence(sweep, summary), ...screen.summaryNotes(sweep, summary)]
    .filter(Boolean)
    .join(" ");
  const size = sweep.representatives ? ` ${classSizeText(settings, sweep.representatives)}` : "";
  const opening = [
    block("title", `Sweep of ${screen.instances(count)}: ${verdict}`),
    ...proved.map((sentence) => block("text", `PROVED  ${printable(sentence)}`)),
    ...[answer, `The instances: ${screen.describeSettings(sweep)}.${size}`]
      .filter(Boolean)
      .map((text) => block("text", text)),
  ];
  const [head, ...rows] = screen.summaryTable(summary).map((row) => [row.at(-1) ?? "", ...row.slice(0, -1)]);
  const { tightest, nontrivial } = screen.replayCommands(summary, screen.statementsShown(summary));
  const details = [
    block("heading", "Each statement"),
    ...(head ? [tableBlock(head, rows), block("text", screen.MARGIN_NOTE)] : []),
    ...screen.otherStatementsSentence(summary).map((sentence) => block("text", sentence)),
    ...commandBlocks(screen.TIGHTEST, tightest),
    ...commandBlocks(screen.NONTRIVIAL, nontrivial),
    block("heading", "The paper's bounds"),
    block("text", "A dot stands for one or more instances. The dashed line is the bound: no dot may lie above it."),
  ];
  return toHtml(opening, [
    ...reports.map(reportLink),
    ...growthSection(summary),
    <div key="asked" class="pair">
      <style>{QUESTION_STYLE}</style>
      {questionPlots(sweep, tally)}
    </div>,
    ...views(details),
    <div key="plots" class="pair">
      {PLOTS.map((plot) => (
        <Plot key={plot.name} plot={plot} codes={tally.dots[plot.name]} />
      ))}
    </div>,
    ...views(bestBlocks(summary)),
  ]);
}
