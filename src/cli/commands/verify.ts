import { existsSync } from "node:fs";
import { basename } from "node:path";
import { setFlagsFromString } from "node:v8";
import { parseClaim } from "../../claim/parse.js";
import { type Budget, reasonOutOfReach } from "../../exact/budget.js";
import { printable, refuse, UtilityOutOfReach } from "../../model/errors.js";
import { type Result, toResult, undecidedResult } from "../../output/result.js";
import { formatScreen, formatUnread, oneLine } from "../../output/screen/screen.js";
import { command } from "../../output/text/commands.js";
import { briefly, inFull, withoutDecimal } from "../../output/text/number.js";
import { type Analysis, analyse, firstFailure, type Options } from "../../proof/analyse.js";
import type { VerifyFlags } from "../../proof/options.js";
import { verifyOptions } from "../../proof/options.js";
import { countedOnce, verdictOf } from "../../proof/verdict.js";
import { titleOf } from "../files/bytes.js";
import { type Input, type InputFlags, readInput } from "../files/input.js";
import type { AsTyped } from "../files/modules.js";
import { loadModules } from "../files/modules.js";
import { guardOutputs, writeOutput } from "../files/output.js";
import { type ReportFiles, reportFiles } from "../files/report-files.js";
import { requireNoStrayErrors } from "../process/module-guards.js";
import { budgetWithProgress, EXIT, note, print, printJson, standardScreen } from "../process/terminal.js";
import { eachFile, type FileResult } from "./several.js";

interface VerifyCommandFlags extends InputFlags, VerifyFlags {
  readonly json?: boolean;
  readonly lp: boolean;
  readonly tree?: boolean;
  readonly exact?: boolean;
  readonly certificate?: string;
  readonly report?: string;
  readonly shrink?: boolean;
  readonly timeLimit?: number;
}

const optionsOf = (flags: VerifyCommandFlags): Options =>
  verifyOptions(flags, flags.tree || flags.certificate !== undefined || flags.report !== undefined);

type Examined = (Input & { readonly analysis: Analysis }) | UtilityOutOfReach;

async function examine(file: string, flags: VerifyCommandFlags, options: Options, budget: Budget): Promise<Examined> {
  try {
    const input = await readInput(file, flags, budget);
    const analysis = await analyse(input.instance, { ...options, budget });
    await requireNoStrayErrors();
    return { ...input, analysis };
  } catch (error) {
    if (error instanceof UtilityOutOfReach) return error;
    throw error;
  }
}

const resultOf = (examined: Examined, { claim = [] }: VerifyCommandFlags): Result =>
  examined instanceof UtilityOutOfReach
    ? undecidedResult(examined, claim)
    : { ...toResult(examined.analysis, examined.warnings), format: examined.format };

const SHRINK_SECONDS = 20;

/** A report on the first statement that fails, shrunk; or on the instance as it is. */
async function report(
  analysis: Analysis,
  name: string,
  files: ReportFiles,
  { lp, shrink }: VerifyCommandFlags,
  budget: Budget,
): Promise<void> {
  const [{ writeReport }, { toCounterexample }] = await Promise.all([
    import("../files/reports.js"),
    import("../../explore/shrink/counterexample.js"),
  ]);
  const replay = command(...process.argv.slice(2));
  const failed = firstFailure(analysis) ?? [...analysis.findings].find(([, { status }]) => status === "fails")?.[0];
  if (!failed || analysis.broken.length > 0) return writeReport({ analysis, name, replay }, files);
  const { ties, path, instance } = analysis;
  const options = {
    ties,
    path,
    lp,
    rule: analysis.ruleRun?.code,
    rename: false,
    shrink,
    budget: budget.atMost(SHRINK_SECONDS, ""),
  };
  const found = await toCounterexample(instance.spec, parseClaim(failed), options);
  await writeReport({ analysis: found.analysis, refuted: found, name, replay }, files);
}

/** False if there is nothing that `check` could read. */
async function writeCertificate(path: string, analysis: Analysis): Promise<boolean> {
  const { certificateText, leftOut } = await import("../../output/certificate/certificate.js");
  try {
    writeOutput(path, certificateText(analysis));
    for (const sentence of leftOut(analysis)) note(`note: ${sentence}`);
    return true;
  } catch (error) {
    note(`no certificate was written: ${reasonOutOfReach(error)}`);
    return false;
  }
}

function warnOfOlder(certificate: string): void {
  if (existsSync(certificate))
    note(`warning: an older file is still at ${printable(certificate)}; it is not from this run`);
}

async function verifyOne(file: string, flags: VerifyCommandFlags): Promise<number> {
  const { certificate, json, tree } = flags;
  const budget = budgetWithProgress(flags.timeLimit);
  if (certificate === "-") refuse("--certificate", "give a file name; standard output is for the result");
  const files = flags.report === undefined ? undefined : reportFiles(flags.report);
  guardOutputs(file, [certificate, flags.report, files?.instance, files?.certificate]);
  let certified = false;
  try {
    const examined = await examine(file, flags, optionsOf(flags), budget);
    if (examined instanceof UtilityOutOfReach) {
      if (json) printJson(resultOf(examined, flags));
      else print(formatUnread(examined, titleOf(file), standardScreen()));
      return EXIT.undecided;
    }
    const { analysis, formatTitle: format } = examined;
    if (!json)
      print(
        formatScreen(
          analysis,
          { title: basename(titleOf(file)), format, tree, compare: flags.compare },
          standardScreen(flags.exact),
        ),
      );
    if (certificate !== undefined) certified = await writeCertificate(certificate, analysis);
    if (files) await report(analysis, analysis.instance.spec.name ?? basename(titleOf(file)), files, flags, budget);
    const verdict = certificate === undefined || certified ? analysis.verdict : withoutAnswer(analysis);
    if (json) printJson({ ...resultOf(examined, flags), verdict });
    return EXIT[verdict];
  } finally {
    if (certificate !== undefined && !certified) warnOfOlder(certificate);
  }
}

/** The verdict when something more was asked for, and could not be given. */
const withoutAnswer = ({ findings, broken }: Analysis): Result["verdict"] =>
  verdictOf(
    [...Array.from(findings.values(), ({ status }) => countedOnce(status)), countedOnce("undecided")],
    broken.length > 0,
  );

async function verifySeveral(files: readonly string[], flags: VerifyCommandFlags): Promise<number> {
  for (const flag of ["certificate", "report", "tree"] as const) {
    if (flags[flag] !== undefined) refuse(`--${flag}`, "it is for one instance; give one file");
  }
  if (flags.list && !flags.json) refuse("--list", "the screen has room for one instance; give one file, or add --json");
  const options = optionsOf(flags);
  return eachFile(files, flags.json, async (file): Promise<FileResult> => {
    const examined = await examine(file, flags, options, budgetWithProgress(flags.timeLimit));
    const json = resultOf(examined, flags);
    const detail =
      examined instanceof UtilityOutOfReach
        ? examined.message
        : oneLine(examined.analysis, withoutDecimal(flags.exact ? inFull : briefly));
    return { json, word: json.verdict.toUpperCase(), detail };
  });
}

export async function verifyCommand(files: readonly string[], typed: AsTyped<VerifyCommandFlags>): Promise<number> {
  const { rule } = await loadModules(typed);
  if (typed.rule !== undefined) guardOutputs(typed.rule, [typed.certificate]);
  const flags = { ...typed, rule };
  // A process cannot end while V8 is optimizing a solver's WebAssembly, and on a small instance that takes longer than
  // the solve. So V8 is told to wait about fifty times longer before it starts. A long solve loses nothing by it.
  setFlagsFromString("--wasm-tiering-budget=100000000");
  return files.length === 1 ? verifyOne(files[0], flags) : verifySeveral(files, flags);
}
