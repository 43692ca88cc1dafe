import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Claim } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import { Budget } from "../../exact/budget.js";
import { isProved } from "../../explore/question.js";
import type { Shard } from "../../explore/readers.js";
import { toCounterexample } from "../../explore/shrink/counterexample.js";
import { type ShrinkSpace, shrinkSpaceOf } from "../../explore/shrink/shrink.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { Greatest, Tally, Tightest } from "../../explore/sweep/tally.js";
import { printable, refuse } from "../../model/errors.js";
import type { ReportSubject } from "../../output/documents/subject.js";
import { summaryHtml } from "../../output/sweep/page.js";
import { provedCertificate, provedLines } from "../../output/sweep/proved.js";
import { formatSummary } from "../../output/sweep/screen.js";
import type { Best } from "../../output/sweep/shown.js";
import { bestSide } from "../../output/sweep/shown.js";
import { type Located, type Summary, summarize } from "../../output/sweep/summary.js";
import { formatJson } from "../../output/text/json.js";
import { writeOutput } from "../files/output.js";
import { writeReportFolder } from "../files/reports.js";
import { onFile } from "../files/system-error.js";
import { EXIT, note, print, printJson, standardScreen } from "../process/terminal.js";

const SHRINK_SECONDS = 60;

/** The claims that get a report. One bug breaks many proved statements; the first in the proof's order shows it. */
function failures({ questions }: Sweep, { claims }: Summary): Claim[] {
  const failed = questions.flatMap((question) =>
    isObjective(question) || !claims[question.text].fails ? [] : question,
  );
  return failed.filter((claim, i) => i === 0 || !isProved(claim));
}

/**
 * A counterexample stays in the sweep's class. A member of a whole class stays as it is, and so does one of a user's
 * family, since nothing says which edits would stay in that. A bug may be shown anywhere.
 */
function regionFor({ settings, own }: Sweep, claim: Claim): ShrinkSpace {
  if (isProved(claim)) return shrinkSpaceOf({});
  return settings.exhaustive || own ? { admit: () => undefined, simplifications: [] } : shrinkSpaceOf(settings);
}

/** The names of the folders for a summary's reports, each with the index of its instance. */
function reportFolders(sweep: Sweep, summary: Summary): { name: string; index: number; claim?: Claim }[] {
  const refuted = failures(sweep, summary).map((claim, i) => {
    return { name: `counterexample-${i + 1}`, index: (summary.claims[claim.text].tightest as Located).index, claim };
  });
  return summary.best ? [...refuted, { name: "best", index: summary.best.index }] : refuted;
}

async function subjectFor(
  sweep: Sweep,
  summary: Summary,
  tally: Tally,
  claim: Claim | undefined,
  shrink?: boolean,
): Promise<ReportSubject> {
  const { tightest, greatest } = tally.questions[claim ? sweep.questions.indexOf(claim) : sweep.questions.length - 1];
  const { row } = (claim ? tightest : greatest) as Tightest | Greatest;
  const { path, lp, objective = "" } = sweep.settings;
  const { seed, replay } = (claim ? summary.claims[claim.text].tightest : summary.best) as Located;
  const origin = { seed, replay: replay ?? "" };
  if (!claim)
    return {
      ...origin,
      analysis: await sweep.analysis(row),
      objective: { text: objective, value: bestSide(summary.best as Best) },
    };
  const options = {
    path,
    lp,
    rule: sweep.options.rule,
    shrink,
    region: regionFor(sweep, claim),
    budget: new Budget(SHRINK_SECONDS),
  };
  const refuted = await toCounterexample(await sweep.instanceOf(row), claim, { ...options, rename: !sweep.own });
  return { ...origin, analysis: refuted.analysis, refuted };
}

/** The shard that has an instance, with its own summary. An instance that leads the whole sweep leads its shard too. */
function shardWith(index: number, folders: readonly string[]): { folder: string; summary: Summary } {
  const folder = folders[index % folders.length];
  const path = join(folder, "summary.json");
  try {
    const summary: Summary = JSON.parse(readFileSync(path, "utf8"));
    if (summary.claims) return { folder, summary };
  } catch {
    // The message below covers a file that is missing and one that is damaged.
  }
  return refuse(printable(path), "it is missing or damaged; run this shard again, which only rewrites its summary");
}

/** The best instance as its shard's summary has it, which must agree with the shard's rows. */
function storedBest({ index, lo }: Greatest, folders: readonly string[]): Summary["best"] {
  const { folder, summary } = shardWith(index, folders);
  if (summary.best?.index === index && summary.best.value === lo) return summary.best;
  return refuse(
    printable(folder),
    "its results.csv and summary.json name different best instances; run this shard again",
  );
}

async function writeReports(
  sweep: Sweep,
  summary: Summary,
  tally: Tally,
  out: string,
  { shardFolders, shrink }: FinishOptions,
): Promise<void> {
  for (const { name, index, claim } of reportFolders(sweep, summary)) {
    if (!shardFolders) await writeReportFolder(await subjectFor(sweep, summary, tally, claim, shrink), join(out, name));
    else {
      const shard = shardWith(index, shardFolders);
      const theirs = reportFolders(sweep, shard.summary).find((report) => report.claim === claim)?.name ?? name;
      onFile(join(shard.folder, theirs), "read", () =>
        cpSync(join(shard.folder, theirs), join(out, name), { recursive: true }),
      );
    }
  }
}

interface FinishOptions {
  readonly out?: string;
  readonly json?: boolean;
  readonly shard?: Shard;
  readonly shrink?: boolean;
  /** When shards with a user's module are merged: their folders, in order, to take the best instance and the reports from. */
  readonly shardFolders?: readonly string[];
}

/** Prints the summary of a finished sweep and, given a folder, writes it there with its reports. */
export async function finishSweep(sweep: Sweep, tally: Tally, options: FinishOptions): Promise<number> {
  const { out, json, shard, shardFolders } = options;
  const summary = await summarize(
    sweep,
    tally,
    shard,
    shardFolders && ((greatest) => storedBest(greatest, shardFolders)),
  );
  if (out !== undefined) {
    writeOutput(join(out, "summary.json"), formatJson(summary));
    writeOutput(join(out, "summary.html"), summaryHtml(sweep, summary, tally, reportFolders(sweep, summary)));
    const certified = summary.proved?.length ? ", proved.json" : "";
    if (certified)
      writeOutput(join(out, "proved.json"), formatJson(provedCertificate(sweep, provedLines(sweep, tally))));
    await writeReports(sweep, summary, tally, out, options);
    note(`wrote results.csv${certified}, summary.json and summary.html in ${out}`);
  } else if (summary.verdict === "refuted")
    note("With --out DIR, each claim that fails gets a report on one counterexample.");
  if (json) printJson(summary);
  else print(formatSummary(sweep, summary, standardScreen()));
  return EXIT[summary.verdict];
}
