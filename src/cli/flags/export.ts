import type { Command } from "commander";
import { EXPORT_FORMATS } from "../../output/lp/formats.js";
import { choice } from "./arguments.js";
import { type ExitListener, examples } from "./help.js";
import { commandWithInstance } from "./input.js";

export function addExport(program: Command, done: ExitListener): void {
  commandWithInstance(program, "export", "write LPI or LPII for another solver or checker")
    .addOption(choice("--lp <which>", "the LP", ["I", "II"]).makeOptionMandatory())
    .addOption(
      choice(
        "--format <format>",
        "CPLEX LP, free MPS or a VIPR certificate (default: as the output's name ends)",
        EXPORT_FORMATS,
      ),
    )
    .option("--integer", "with --lp I: make every variable 0 or 1, for a MIP solver")
    .option("-o, --output <out>", "where to write", "-")
    .addHelpText(
      "after",
      examples("export coin.json --lp II -o coin-II.lp", "export coin.json --lp I --integer --format mps"),
    )
    .action(async (file, flags) => done(await (await import("../commands/export.js")).exportCommand(file, flags)));
}
