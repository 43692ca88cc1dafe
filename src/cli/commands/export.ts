import { CHOICES } from "../../explore/readers.js";
import { printable, refuse } from "../../model/errors.js";
import type { ExportFormat } from "../../output/lp/export.js";
import { type ExportRequest, exportLp } from "../../output/lp/export.js";
import { type InputFlags, readInstance } from "../files/input.js";
import { guardOutputs, writeOutput } from "../files/output.js";
import { budgetWithProgress, note } from "../process/terminal.js";

export interface ExportFlags extends InputFlags {
  readonly lp: "I" | "II";
  readonly format?: ExportFormat;
  readonly integer?: boolean;
  readonly output: string;
}

/** `--format`, or else the ending of the output's name. */
function formatOf({ format, output }: ExportFlags): ExportFormat {
  const ending = CHOICES.format.find((name) => output.toLowerCase().endsWith(`.${name}`));
  if (format && ending && format !== ending) {
    note(`warning: ${printable(output)} ends in .${ending}, but is written in ${format} format, as --format says`);
  }
  return (
    format ?? ending ?? refuse("--format", "give lp, mps or vipr; or with -o, a name that ends in .lp, .mps or .vipr")
  );
}

function readRequest(flags: ExportFlags): ExportRequest {
  const { lp, integer } = flags;
  if (integer && lp === "II") refuse("--integer", "only LPI has a form in 0/1 variables; give --lp I");
  const format = formatOf(flags);
  if (integer && format === "vipr") {
    refuse("--integer", "a VIPR export proves the optimum of an LP, not of a 0/1 program; use lp or mps format");
  }
  return { lp, format, integer };
}

export async function exportCommand(file: string, flags: ExportFlags): Promise<number> {
  const request = readRequest(flags);
  guardOutputs(file, [flags.output]);
  const instance = await readInstance(file, flags);
  writeOutput(flags.output, await exportLp(instance, request, budgetWithProgress()));
  return 0;
}
