import type { Command } from "commander";
import { CHOICES } from "../../explore/readers.js";
import { INPUT_FORMATS } from "../../io/formats.js";
import { choice, integer, repeatable, seconds } from "./arguments.js";
import { CLAIMS, type ExitListener, examples, JSON_FLAG } from "./help.js";

export function addVerifyAndCheck(program: Command, done: ExitListener): void {
  commandWithInstance(program, "verify", "check the proof, and any claims, on one or more instances", "<file...>")
    .option(...JSON_FLAG)
    .option("--no-lp", "solve no LP: neither LPI and LPII, nor the one for prices")
    .addOption(choice("--solver <solver>", "who proposes the LP solutions", CHOICES.solver).default("auto"))
    .addOption(choice("--path <path>", "how to compute", CHOICES.path).default("auto"))
    .addOption(choice("--ties <rule>", "which item greedy takes on a tie", CHOICES.ties).default("first"))
    .option("--force", "run the proof despite a broken hypothesis, and name the first step that fails")
    .option("--claim <claim>", "also decide this claim (repeatable)", repeatable(String))
    .option("--all-costs", "find worstRatio, the supremum of greedy over the optimum across all costs")
    .option("--compare", "set greedy beside dual greedy, the offline cost, and LPI in 0/1 variables")
    .option("--tree", "print greedy's tree, and an optimal one where known")
    .option("--certificate <out>", "write a certificate for dualfit check")
    .option("--report <out>", "write a report, as .html, .md or .tex, with its instance and certificate beside it")
    .option("--time-limit <seconds>", "stop then, with what is established so far", seconds)
    .option("--max-nodes <count>", "the most nodes of greedy's tree to walk", integer(1))
    .addHelpText("after", CLAIMS)
    .addHelpText(
      "after",
      examples(
        "verify coin.json --certificate coin.cert.json",
        "verify coin.json --claim 'greedyCost <= 1.2 * optimalCost'",
        "verify coin.json --all-costs --compare --tree",
      ),
    )
    .action(async (files, flags) => done(await (await import("../commands/verify.js")).verifyCommand(files, flags)));

  program
    .command("check")
    .description("check a certificate, with no solver and none of the code that built its witnesses")
    .argument("<certificate...>", "files from verify --certificate; - for standard input")
    .option(...JSON_FLAG)
    .addHelpText("after", examples("check coin.cert.json"))
    .action(async (files, flags) => done(await (await import("../commands/check.js")).checkCommand(files, flags)));
}

/** A command that reads an instance. */
export const commandWithInstance = (program: Command, name: string, about: string, file: string = "<file>"): Command =>
  program
    .command(name)
    .description(about)
    .argument(file, "an instance in JSON, YAML, CSV/TSV, or a set-cover or Boolean format; - for standard input")
    .addOption(choice("--input-format <format>", "the format, if it is not recognised", INPUT_FORMATS))
    .option("--separator <char>", "for a table: what joins the elements in a cell; nothing is then guessed")
    .option("--transpose", "for a matrix: it has a row for each element and a column for each item")
    .option("--p <p>", "for a format without probabilities: that a set works, or that a bit is 1")
    .addOption(choice("--goal <goal>", "for coverage: cover each element or learn that nothing can", ["attainable"]));

export function addExport(program: Command, done: ExitListener): void {
  commandWithInstance(program, "export", "write LPI or LPII for another solver, or theorems for Lean")
    .addOption(choice("--lp <which>", "the LP, which every format but lean needs", ["I", "II"]))
    .addOption(
      choice(
        "--format <format>",
        "CPLEX LP, free MPS, a VIPR certificate or Lean 4 (default: as the output's name ends)",
        CHOICES.format,
      ),
    )
    .option("--integer", "with --lp I: make every variable 0 or 1, for a MIP solver")
    .option("--claim <claim>", "for Lean: also prove or refute this claim (repeatable)", repeatable(String))
    .addOption(choice("--ties <rule>", "for Lean: which item greedy takes on a tie (default: first)", CHOICES.ties))
    .option("-o, --output <out>", "where to write", "-")
    .addHelpText(
      "after",
      examples(
        "export coin.json --lp II -o coin-II.lp",
        "export coin.json --lp I --integer --format mps",
        "export coin.json --claim r1-bound -o coin.lean",
      ),
    )
    .action(async (file, flags) => done(await (await import("../commands/export.js")).exportCommand(file, flags)));
}

export function addTeach(program: Command, done: ExitListener): void {
  commandWithInstance(program, "teach", "write an interactive lesson as one HTML file that needs no network", "[file]")
    .option("-o, --output <out>", "where to write", "dualfit-lesson.html")
    .addHelpText("after", examples("teach", "teach coin.json -o lesson.html"))
    .action(async (file, flags) => done(await (await import("../commands/teach.js")).teachCommand(file, flags)));
}
