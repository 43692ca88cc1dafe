import { existsSync } from "node:fs";
import { join } from "node:path";
import { setImmediate as pause } from "node:timers/promises";
import { Budget } from "../../exact/budget.js";
import { runSearch } from "../../explore/search/search.js";
import type { SearchTally } from "../../explore/search/tally.js";
import { type SearchFlags, searchSettings } from "../../explore/settings.js";
import { printable } from "../../model/errors.js";
import { formatCount } from "../../model/limits.js";
import { type Conclusion, conclude } from "../../output/sweep/search.js";
import { formatJson } from "../../output/text/json.js";
import { decimal } from "../../output/text/number.js";
import type { AsTyped } from "../files/modules.js";
import { loadModules } from "../files/modules.js";
import { makeFolder, writeOutput } from "../files/output.js";
import { writeReportFolder } from "../files/reports.js";
import {
  EXIT,
  INTERRUPTED,
  note,
  print,
  printJson,
  progressLine,
  standardScreen,
  watchInterrupt,
} from "../process/terminal.js";

function progressText({ steps, best }: SearchTally): string {
  const leader = best?.value ? `best ${decimal(best.value.lo)}` : `least margin ${best?.margin.toFixed(4) ?? "none"}`;
  return `${formatCount(steps)} instances, ${leader}`;
}

async function keep({ result, report }: Conclusion, out: string): Promise<void> {
  if (report) return writeReportFolder(report, out);
  if (result.closest) writeOutput(join(out, "closest.json"), formatJson(result.closest.instance));
  if (existsSync(join(out, "report.md"))) {
    note(`warning: the report and certificate in ${printable(out)} are from an earlier search, not this one`);
  }
}

export async function searchCommand(flags: AsTyped<SearchFlags> & { out?: string; json?: boolean }): Promise<number> {
  const { steps, seconds, ...plan } = searchSettings({ ...flags, ...(await loadModules(flags)) });
  if (flags.out !== undefined) makeFolder(flags.out);
  const interrupt = watchInterrupt();
  const progress = progressLine();
  const { tally, space } = await runSearch(plan, {
    steps,
    budget: new Budget(seconds),
    async onPause(seen) {
      progress("searching", progressText(seen));
      await pause();
      return interrupt.requested;
    },
  });
  // Shrinking never pauses to look for a request, so from here on Ctrl-C must end the process by itself.
  for (const signal of ["SIGINT", "SIGTERM"]) process.removeAllListeners(signal);
  const conclusion = await conclude(plan, tally, space);
  const { result, format } = conclusion;
  if (flags.out !== undefined) await keep(conclusion, flags.out);
  if (flags.json) printJson(result);
  else print(format(standardScreen()));
  return interrupt.requested && result.verdict !== "refuted" ? INTERRUPTED : EXIT[result.verdict];
}
