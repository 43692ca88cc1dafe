import { endsOf, writeEnclosure } from "../../claim/enclosure-text.js";
import type { Question } from "../../claim/parse.js";
import { type Claim, isObjective, type Objective, parseClaim } from "../../claim/parse.js";
import { Budget } from "../../exact/budget.js";
import { hasPremises, isOnWorstRatio } from "../../explore/question.js";
import { span } from "../../explore/readers.js";
import { refuseChangedAnswer } from "../../explore/repeat.js";
import type { SearchPlan } from "../../explore/search/search.js";
import { trialsFor } from "../../explore/search/sizes.js";
import type { SearchCounts, SearchTally } from "../../explore/search/tally.js";
import { type ShrinkOptions, toBest, toCounterexample } from "../../explore/shrink/counterexample.js";
import { type ShrinkSpace, withoutUnused } from "../../explore/shrink/shrink.js";
import { toSimplest } from "../../explore/shrink/simplest.js";
import { type Trial, testerOf } from "../../explore/trial.js";
import type { InstanceData } from "../../model/data.js";
import { printable } from "../../model/errors.js";
import { type Spec, writeInstance } from "../../model/instance.js";
import { formatCount } from "../../model/limits.js";
import type { Analysis } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import { verdictOf } from "../../proof/verdict.js";
import type { ReportSubject } from "../documents/subject.js";
import { type Detail, detailOf } from "../result.js";
import { paragraphs, type TextScreen } from "../screen/layout.js";
import { briefly, placeText, withoutDecimal } from "../text/number.js";
import { explain, HANGS_ON_TIE, PROBABLE_BUG, SHRINKING_STOPPED } from "../text/sentences.js";
import { searchReplay } from "./replay.js";
import { instances } from "./screen.js";
import type { BySize } from "./shown.js";
import { AT_WITNESS_COSTS, type Best, bestSide, bestText, instanceText, type Shown, show, showBest } from "./shown.js";

/** What `search --json` prints and the library's `search` returns. */
export interface SearchResult {
  readonly verdict: "refuted" | "not-refuted" | "undecided";
  readonly claim?: string;
  readonly objective?: string;
  readonly seed: number;
  readonly steps: number;
  /** How many of the steps got each answer. Only `holds` and `fails` are evidence. */
  readonly counts: SearchCounts & { readonly premisesMet?: number };
  /** Null where a function that was given to the library takes part. */
  readonly replay: string | null;
  readonly counterexample?: Shown &
    Detail & { readonly original: InstanceData; readonly hangsOnTie: boolean; readonly shrinkingStopped?: boolean };
  readonly note?: string;
  readonly closest?: Shown & Detail;
  readonly best?: Best;
  /** A much simpler instance that falls short of the best value by at most a thousandth, if one was found. */
  readonly simplest?: Best;
  readonly bySize?: BySize;
}

/** What a search found: for JSON, for the screen, and for a report. */
interface SearchFindings {
  readonly json: Partial<SearchResult>;
  /** Sentences, each followed by the instance that it leads to, if any. */
  readonly lines: readonly (string | InstanceData)[];
  readonly report?: Omit<ReportSubject, "replay">;
  readonly simplestReport?: Omit<ReportSubject, "replay">;
}

/** Under --maximize, shrinking may give up this share of the violation for simpler numbers. */
const GIVE = 0.02;
const SHRINK_SECONDS = 60;

const instanceLines = ({ instance }: Shown, question: Question): SearchFindings["lines"] => [
  ...(isOnWorstRatio(question) ? [AT_WITNESS_COSTS] : []),
  instance,
];

/** Whether the names in an instance are ours to change. */
const renames = ({ own, from }: SearchPlan): boolean => !own && !from;

const shrinking = (plan: SearchPlan, start: Spec): ShrinkOptions => ({
  rename: renames(plan),
  shrink: plan.shrink,
  rule: plan.rule,
  mostTrials: trialsFor(plan.question, start),
  budget: new Budget(SHRINK_SECONDS),
});

async function withSides(analysis: Analysis, claim: Claim) {
  const finding = analysis.findings.get(claim.text) as Finding;
  const shown = await show(analysis, claim);
  const evidence = finding.places && finding.evidence?.();
  const place = evidence ? `, for ${placeText(evidence, withoutDecimal(briefly))}` : "";
  return {
    json: { ...shown, ...detailOf(finding) },
    lines: [`There the two sides are ${explain(finding)}${place}.`, ...instanceLines(shown, claim)],
  };
}

async function refutation(
  plan: SearchPlan,
  hit: Spec,
  claim: Claim,
  region?: ShrinkSpace,
  margin?: number,
): Promise<SearchFindings> {
  const refuted = await toCounterexample(plan.own ? hit : withoutUnused(hit, renames(plan)), claim, {
    ...shrinking(plan, hit),
    margin,
    region,
  });
  const { analysis, original, hangsOnTie, shrinkingStopped } = refuted;
  const { json, lines } = await withSides(analysis, claim);
  return {
    json: {
      claim: claim.text,
      counterexample: { ...json, original: writeInstance(original), hangsOnTie, shrinkingStopped },
    },
    lines: [...lines, ...(hangsOnTie ? [HANGS_ON_TIE] : []), ...(shrinkingStopped ? [SHRINKING_STOPPED] : [])],
    report: { analysis, refuted },
  };
}

const evidence = ({ counts, mostItems }: SearchTally): string =>
  `${instances(counts.holds)} of up to ${mostItems} item${mostItems === 1 ? "" : "s"}`;

/** For each n that was asked for, or else for each that had a value. These are the values before any shrinking. */
function greatestBySize({ within }: SearchPlan, { bySize }: SearchTally): BySize {
  const sizes = within.n ? span(within.n) : [...bySize.keys()].sort((a, b) => a - b);
  return sizes.map((n) => {
    const value = bySize.get(n);
    return { n, value: value ? endsOf(writeEnclosure(value)).lo : null };
  });
}

async function greatest(
  plan: SearchPlan,
  objective: Objective,
  tally: SearchTally,
  region: ShrinkSpace,
): Promise<SearchFindings> {
  const leader = tally.best as Trial;
  const analysis = await toBest(leader, objective, { ...shrinking(plan, leader.analysis.instance.spec), region });
  const best = await showBest(analysis, objective);
  const near = plan.shrink
    ? await toSimplest(analysis, objective, { ...shrinking(plan, analysis.instance.spec), region })
    : undefined;
  const simplest = near && (await showBest(near, objective));
  const simplestLines = simplest
    ? [`A simpler instance comes within a thousandth of that, with ${bestText(simplest)}.`, simplest.instance]
    : [];
  const note = `That is the greatest value among ${evidence(tally)}. It is not a proof that none is greater.`;
  return {
    json: { note, best, ...(simplest && { simplest }), bySize: greatestBySize(plan, tally) },
    lines: [`The best value found is ${bestText(best)}.`, note, ...instanceLines(best, objective), ...simplestLines],
    report: { analysis, objective: { text: objective.text, value: bestSide(best) } },
    simplestReport: simplest && {
      analysis: near,
      objective: { text: objective.text, value: bestSide(simplest), nearly: true },
    },
  };
}

async function closest(plan: SearchPlan, claim: Claim, tally: SearchTally): Promise<SearchFindings> {
  const { rule } = plan;
  const { spec } = (tally.best as Trial).analysis.instance;
  const trial = (await testerOf(claim, { rule })(withoutUnused(spec, renames(plan)))) as Trial;
  if (trial.status !== "holds") refuseChangedAnswer("the claim no longer holds", rule);
  const { json, lines } = await withSides(trial.analysis, claim);
  const note = `There is no counterexample among ${evidence(tally)}. That is evidence, not a proof.`;
  return {
    json: { note, closest: json },
    lines: [`${note} The closest${tally.closest ? " that is not trivial" : ""} is below.`, ...lines],
  };
}

const opened = (opening: string, found: SearchFindings): SearchFindings => ({
  ...found,
  lines: [opening, ...found.lines],
});

async function findings(plan: SearchPlan, tally: SearchTally, region: ShrinkSpace): Promise<SearchFindings> {
  const { question, maximize } = plan;
  const { best, bug, steps } = tally;
  if (bug) return opened(PROBABLE_BUG, await refutation(plan, bug.spec, parseClaim(bug.id)));
  if (!best) {
    const note = `It was never tested: none of the ${instances(steps)} gave an answer.`;
    return { json: { note }, lines: [note] };
  }
  if (isObjective(question)) return greatest(plan, question, tally, region);
  if (best.status !== "fails") return closest(plan, question, tally);
  const margin = maximize ? best.margin * (1 - GIVE) : undefined;
  const found = await refutation(plan, best.analysis.instance.spec, question, region, margin);
  return opened(
    `The claim fails on the instance below, which was found among ${instances(steps)}${plan.shrink ? " and then shrunk" : ""}.`,
    found,
  );
}

function countsLine(question: Question, { steps, counts, premisesMet }: SearchTally): string {
  const { holds, fails, skipped, undecided, invalid } = counts;
  const tested = isObjective(question) ? { evaluated: holds } : { held: holds, failed: fails };
  const parts = Object.entries({ ...tested, skipped, undecided, invalid }).map(
    ([word, n]) => `${formatCount(n)} ${word}`,
  );
  const met = hasPremises(question) ? `; ${formatCount(premisesMet)} met the premises` : "";
  return `Tried ${formatCount(steps)}: ${parts.join(", ")}${met}.`;
}

function title(question: Question): string {
  const formula = isObjective(question) ? undefined : question.formula;
  return printable(formula && formula !== question.text ? `${question.text}: ${formula}` : question.text);
}

/** Sentences that follow each other make one paragraph, and each instance another. */
function findingLines(lines: SearchFindings["lines"], screen: TextScreen): string[][] {
  const end = lines.findIndex((line) => typeof line !== "string");
  if (end < 0) return lines.length > 0 ? [screen.wrap(lines.join(" "))] : [];
  return [
    ...findingLines(lines.slice(0, end), screen),
    [instanceText(lines[end] as InstanceData, screen)],
    ...findingLines(lines.slice(end + 1), screen),
  ];
}

export interface Conclusion {
  readonly result: SearchResult;
  /** What the command prints. */
  format(screen: TextScreen): string;
  readonly report?: ReportSubject;
  readonly simplestReport?: ReportSubject;
}

/** Shrinks what a search found, within `region`, and says what it shows. */
export async function conclude(plan: SearchPlan, tally: SearchTally, region: ShrinkSpace): Promise<Conclusion> {
  const { question, seed } = plan;
  const { steps, counts, premisesMet, bug } = tally;
  const proof = { holds: 0, fails: bug ? 1 : 0, skipped: 0, undecided: 0 };
  const answer = verdictOf([{ ...counts, mustBeTested: true }, proof]);
  const verdict = answer === "refuted" || answer === "undecided" ? answer : "not-refuted";
  const replay = searchReplay(plan, steps);
  const { json, lines, report, simplestReport } = await findings(plan, tally, region);
  const result: SearchResult = {
    verdict,
    [isObjective(question) ? "objective" : "claim"]: question.text,
    seed,
    steps,
    counts: { ...counts, ...(hasPremises(question) && { premisesMet }) },
    replay,
    ...json,
  };
  const word =
    verdict === "not-refuted" && isObjective(question) ? "BEST FOUND" : verdict.toUpperCase().replace("-", " ");
  const head = title(bug ? parseClaim(bug.id) : question);
  return {
    result,
    format: (screen) =>
      paragraphs([
        screen.headline(word, head),
        ...findingLines(lines, screen),
        [...screen.wrap(countsLine(question, tally)), "To repeat this search:", `  ${replay}`],
      ]),
    report: report && { ...report, seed, replay: replay ?? "" },
    simplestReport: simplestReport && { ...simplestReport, seed, replay: replay ?? "" },
  };
}
