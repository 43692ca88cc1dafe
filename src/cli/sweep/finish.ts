import { join } from "node:path";
import type { Claim } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import { Budget } from "../../exact/budget.js";
import { isProved } from "../../explore/question.js";
import type { Shard } from "../../explore/readers.js";
import { toCounterexample } from "../../explore/shrink/counterexample.js";
import { type ShrinkSpace, shrinkSpaceOf } from "../../explore/shrink/shrink.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { Tally } from "../../explore/sweep/tally.js";
import { summaryHtml } from "../../output/sweep/page.js";
import { provedCertificate, provedLines } from "../../output/sweep/proved.js";
import { formatSummary } from "../../output/sweep/screen.js";
import { bestSide } from "../../output/sweep/shown.js";
import { type Located, type Summary, summarize } from "../../output/sweep/summary.js";
import { formatJson } from "../../output/text/json.js";
import { writeOutput } from "../files/output.js";
import { writeReportFolder } from "../files/reports.js";
import { EXIT, note, print, printJson, useColour } from "../process/terminal.js";

const SHRINK_SECONDS = 60;

/** The claims that get a report. One bug breaks many proved statements; the first in the proof's order shows it. */
function failures({ questions }: Sweep, { claims }: Summary): Claim[] {
  const failed = questions.flatMap((question) =>
    isObjective(question) || !claims[question.text].fails ? [] : question,
  );
  return failed.filter((claim, i) => i === 0 || !isProved(claim));
}

/** A counterexample stays in the sweep's class, and a member of a whole class as it is. A bug may be shown anywhere. */
function regionFor({ settings }: Sweep, claim: Claim): ShrinkSpace {
  if (isProved(claim)) return shrinkSpaceOf({});
  return settings.exhaustive ? { admit: () => undefined, simplifications: [] } : shrinkSpaceOf(settings);
}

async function writeReports(sweep: Sweep, summary: Summary, out: string): Promise<void> {
  const { path, lp, objective } = sweep.settings;
  for (const [i, claim] of failures(sweep, summary).entries()) {
    const { index, seed, replay } = summary.claims[claim.text].tightest as Located;
    const options = { rename: true, path, lp, region: regionFor(sweep, claim), budget: new Budget(SHRINK_SECONDS) };
    const refuted = await toCounterexample(sweep.source.entry(index).make(), claim, options);
    const content = { analysis: refuted.analysis, refuted, seed, replay: replay ?? "" };
    await writeReportFolder(content, join(out, `counterexample-${i + 1}`));
  }
  const { best } = summary;
  if (!best || objective === undefined) return;
  const analysis = await sweep.analysis(best.index);
  const content = { analysis, objective: { text: objective, value: bestSide(best) }, seed: best.seed };
  await writeReportFolder({ ...content, replay: best.replay ?? "" }, join(out, "best"));
}

/** Prints the summary of a finished sweep and, given a folder, writes it there with its reports. */
export async function finishSweep(
  sweep: Sweep,
  tally: Tally,
  { out, json, shard }: { readonly out?: string; readonly json?: boolean; readonly shard?: Shard },
): Promise<number> {
  const summary = await summarize(sweep, tally, shard);
  if (out !== undefined) {
    writeOutput(join(out, "summary.json"), formatJson(summary));
    writeOutput(join(out, "summary.html"), summaryHtml(sweep, summary, tally));
    const certified = summary.proved?.length ? ", proved.json" : "";
    if (certified)
      writeOutput(join(out, "proved.json"), formatJson(provedCertificate(sweep, provedLines(sweep, tally))));
    await writeReports(sweep, summary, out);
    note(`wrote results.csv${certified}, summary.json and summary.html in ${out}`);
  } else if (summary.verdict === "refuted") note("With --out DIR, each failure is shrunk and written up.");
  if (json) printJson(summary);
  else print(formatSummary(sweep, summary, useColour()));
  return EXIT[summary.verdict];
}
