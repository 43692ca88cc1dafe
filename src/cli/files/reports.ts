import { rmSync } from "node:fs";
import { basename, dirname, relative } from "node:path";
import { version } from "../../../package.json";
import { reasonOutOfReach } from "../../exact/budget.js";
import { writeInstance } from "../../model/instance.js";
import { moduleOf } from "../../model/user-module.js";
import { certificateText, leftOut } from "../../output/certificate/certificate.js";
import type { Block } from "../../output/documents/blocks.js";
import { toHtml } from "../../output/documents/html.js";
import { toLatex } from "../../output/documents/latex/document.js";
import { toMarkdown } from "../../output/documents/markdown.js";
import { reportBlocks } from "../../output/documents/report.js";
import type { ReportSubject } from "../../output/documents/subject.js";
import { isShrunk } from "../../output/documents/subject.js";
import { atWitnessCosts } from "../../output/documents/worst-costs.js";
import { leanLimit } from "../../output/lean/limit.js";
import { command } from "../../output/text/commands.js";
import { formatJson } from "../../output/text/json.js";
import type { Analysis } from "../../proof/analyse.js";
import { note } from "../process/terminal.js";
import { makeFolder, writeOutput } from "./output.js";
import { folderFiles, type ReportFiles } from "./report-files.js";

function writerFor(path: string): (blocks: readonly Block[]) => string {
  if (/\.md$/i.test(path)) return toMarkdown;
  return /\.tex$/i.test(path) ? toLatex : toHtml;
}

/** A file beside the report, in a form that no command takes for a flag. */
const beside = (path: string): string => basename(path).replace(/^-/, "./-");

/** The flags with which `verify` decides the report's claims again, and computes its values. */
function verifyFlags({ analysis, refuted }: ReportSubject, folder: string): string[] {
  const rule = moduleOf(analysis.ruleRun?.code);
  const claims = refuted ? [refuted.claim] : analysis.claims;
  return [
    ...claims.flatMap(({ text }) => ["--claim", text]),
    ...(analysis.worstCosts ? ["--all-costs"] : []),
    ...(analysis.values.optimalCost && analysis.knownOfOptimum ? ["--optimum"] : []),
    ...(analysis.dualGreedy !== undefined || analysis.fixedOrder ? ["--compare"] : []),
    ...(rule ? ["--rule", relative(folder, rule.file)] : []),
    ...(analysis.ties === "last" ? ["--ties", "last"] : []),
    ...(analysis.forced ? ["--force"] : []),
  ];
}

function leanCommands({ analysis, refuted }: ReportSubject, instanceFile: string): string[] | undefined {
  if (analysis.broken.length > 0 || leanLimit(analysis.instance)) return undefined;
  const claims = (refuted ? [refuted.claim] : analysis.claims).flatMap(({ text }) => ["--claim", text]);
  const ties = analysis.ties === "last" ? ["--ties", "last"] : [];
  return [command("export", beside(instanceFile), ...claims, ...ties, "-o", "Instance.lean"), "lean Instance.lean"];
}

const asSentence = (clause: string): string => `${clause[0].toUpperCase()}${clause.slice(1)}.`;

/** Writes the certificate. Gives the command that checks it, and sentences on what is left unchecked. */
function certify(analysis: Analysis, path: string): { check: string[]; uncertified: string[] } {
  try {
    writeOutput(path, certificateText(analysis));
    const omissions = leftOut(analysis);
    for (const omission of omissions) note(`note: ${omission}`);
    return { check: [command("check", beside(path))], uncertified: omissions.map(asSentence) };
  } catch (error) {
    const reason = reasonOutOfReach(error);
    note(`no certificate beside the report: ${reason}`);
    // One left by an earlier run would seem to belong to this report.
    rmSync(path, { force: true });
    return { check: [], uncertified: [`There is no certificate: ${reason}.`] };
  }
}

/** Writes a report with its instance and certificate beside it. One on `worstRatio` is at the witness costs. */
export async function writeReport(given: ReportSubject, files: ReportFiles): Promise<void> {
  const content = await atWitnessCosts(given);
  const { analysis } = content;
  writeOutput(files.instance, formatJson(writeInstance(analysis.instance.spec)));
  const { check, uncertified } = certify(analysis, files.certificate);
  const confirm = [
    command("verify", beside(files.instance), ...verifyFlags(content, dirname(files.instance))),
    ...check,
  ];
  const blocks = reportBlocks({
    ...content,
    version,
    confirm,
    inLean: leanCommands(content, files.instance),
    uncertified,
  });
  for (const path of files.reports) writeOutput(path, writerFor(path)(blocks));
  const shrunk = isShrunk(content) ? ", which is shrunk from the first instance that failed" : "";
  note(`wrote ${files.reports.join(", ")}, on the instance in ${files.instance}${shrunk}`);
}

export async function writeReportFolder(content: ReportSubject, folder: string): Promise<void> {
  makeFolder(folder);
  await writeReport(content, folderFiles(folder));
}
