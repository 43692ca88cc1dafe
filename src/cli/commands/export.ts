import { parseClaim } from "../../claim/parse.js";
import type { Budget } from "../../exact/budget.js";
import { CHOICES } from "../../explore/readers.js";
import { printable, refuse } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import { exportLean, type LeanRequest } from "../../output/lean/export.js";
import type { ExportFormat } from "../../output/lp/export.js";
import { type ExportRequest, exportLp } from "../../output/lp/export.js";
import type { TieRule } from "../../strategy/tree.js";
import { type InputFlags, readInstance } from "../files/input.js";
import { guardOutputs, writeOutput } from "../files/output.js";
import { budgetWithProgress, note } from "../process/terminal.js";

export interface ExportFlags extends InputFlags {
  readonly lp?: "I" | "II";
  readonly format?: ExportFormat;
  readonly integer?: boolean;
  readonly claim?: readonly string[];
  readonly ties?: TieRule;
  readonly output: string;
}

/** `--format`, or else the ending of the output's name. */
function formatOf({ format, output }: ExportFlags): ExportFormat {
  const ending = CHOICES.format.find((name) => output.toLowerCase().endsWith(`.${name}`));
  if (format && ending && format !== ending) {
    note(`warning: ${printable(output)} ends in .${ending}, but is written in ${format} format, as --format says`);
  }
  const advice = "give lp, mps or vipr for an LP, or lean; or with -o, a name that ends in .lp, .mps, .vipr or .lean";
  return format ?? ending ?? refuse("--format", advice);
}

function lpRequest({ lp, integer, claim, ties }: ExportFlags, format: ExportRequest["format"]): ExportRequest {
  if (!lp) refuse("--lp", `${format} format holds one LP; give --lp I or --lp II`);
  if (claim) refuse("--claim", "only a Lean file states claims; drop it, or give --format lean");
  if (ties) refuse("--ties", "the LPs do not depend on greedy's ties; drop it, or give --format lean");
  if (integer && lp === "II") refuse("--integer", "only LPI has a form in 0/1 variables; give --lp I");
  if (integer && format === "vipr") {
    refuse("--integer", "a VIPR export proves the optimum of an LP, not of a 0/1 program; use lp or mps format");
  }
  return { lp, format, integer };
}

function leanRequest({ lp, integer, claim, ties = "first" }: ExportFlags): LeanRequest {
  if (lp || integer) refuse(lp ? "--lp" : "--integer", "a Lean file holds no LP; drop it, or choose another format");
  return { claims: [...new Set(claim)].map(parseClaim), ties };
}

async function leanLines(instance: Instance, request: LeanRequest, budget: Budget): Promise<Iterable<string>> {
  const { lines, warnings } = await exportLean(instance, request, budget);
  for (const warning of warnings) note(`warning: ${warning}`);
  return lines;
}

export async function exportCommand(file: string, flags: ExportFlags): Promise<number> {
  const format = formatOf(flags);
  const request = format === "lean" ? leanRequest(flags) : lpRequest(flags, format);
  guardOutputs(file, [flags.output]);
  const instance = await readInstance(file, flags);
  const budget = budgetWithProgress();
  const lines = "lp" in request ? exportLp(instance, request, budget) : leanLines(instance, request, budget);
  writeOutput(flags.output, await lines);
  return 0;
}
