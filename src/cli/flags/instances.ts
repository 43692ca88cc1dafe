import type { Command } from "commander";
import { PLACES } from "../../claim/places.js";
import { CHOICES } from "../../explore/readers.js";
import { INPUT_FORMATS } from "../../io/formats.js";
import { choice, integer, oneOf, repeatable, seconds } from "./arguments.js";
import { CLAIMS, EXACT_FLAG, type ExitListener, examples, JSON_FLAG, NO_SHRINK_FLAG, RULE_FLAG } from "./help.js";

const WHAT_CHECK_TRUSTS = `
The only mathematics that it shares with verify and sweep is what gives an input
its meaning: fractions and logarithms, the instance's reader and formulas, and
the claim language. docs/certificates.md lists all that it trusts.`;

export function addVerifyAndCheck(program: Command, done: ExitListener): void {
  commandWithInstance(program, "verify", "check the proof, and any claims, on one or more instances", "<file...>")
    .option("--claim <claim>", "also decide this claim (repeatable)", repeatable(String))
    .option("--optimum", "work on the optimum up to the full limit")
    .option("--all-costs", "find greedy's worst ratio over all costs")
    .option("--compare", "compare with other strategies and bounds")
    .option(...RULE_FLAG)
    .option("--tree", "print the strategies")
    .addOption(
      choice("--list <place>", "print the values at every such place (repeatable)", PLACES).argParser(
        repeatable(oneOf(PLACES)),
      ),
    )
    .option(...EXACT_FLAG)
    .option(...JSON_FLAG)
    .option("--certificate <out>", "write a certificate for dualfit check")
    .option("--report <out>", "write a report: .html, .md or .tex")
    .option(...NO_SHRINK_FLAG)
    .option("--force", "go on although a hypothesis is broken")
    .option("--no-lp", "solve no LP")
    .addOption(choice("--solver <solver>", "auto, glpk, highs or js", CHOICES.solver))
    .addOption(choice("--path <path>", "compute by definition or by structure", CHOICES.path))
    .addOption(choice("--ties <rule>", "on a tie, take the first or the last item", CHOICES.ties))
    .option("--time-limit <seconds>", "stop then, with what is known so far", seconds)
    .option("--max-nodes <count>", "the most nodes of greedy's tree to walk", integer(1))
    .addHelpText("after", CLAIMS)
    .addHelpText(
      "after",
      examples(
        "verify coin.json --certificate coin.cert.json",
        "verify coin.json --claim 'greedyCost <= 1.2 * optimalCost'",
        "verify coin.json --claim 'for every item: load <= itemRE' --list constraint",
        "verify coin.json --all-costs --compare --tree",
      ),
    )
    .action(async (files, flags) => done(await (await import("../commands/verify.js")).verifyCommand(files, flags)));

  program
    .command("check")
    .description("check a certificate, with no solver and its own code for every value and bound")
    .argument("<certificate...>", "from verify --certificate, or a sweep's proved.json")
    .option(...EXACT_FLAG)
    .option(...JSON_FLAG)
    .addHelpText("after", WHAT_CHECK_TRUSTS)
    .addHelpText("after", examples("check coin.cert.json"))
    .action(async (files, flags) => done(await (await import("../commands/check.js")).checkCommand(files, flags)));
}

/** The flags that say how a file is read. */
export const withReadingFlags = (command: Command): Command =>
  command
    .addOption(
      choice("--input-format <format>", "the format, if it is not recognised (docs/formats.md)", INPUT_FORMATS),
    )
    .option("--separator <char>", "what joins the elements in a table's cell")
    .option("--transpose", "a matrix has a row for each element")
    .addOption(choice("--goal <goal>", "attainable: cover what can be covered", ["attainable"]));

/** A command that reads an instance. */
export const commandWithInstance = (program: Command, name: string, about: string, file: string = "<file>"): Command =>
  withReadingFlags(program.command(name))
    .description(about)
    .argument(file, "an instance; - for standard input")
    .option("--p <p>", "the probability that a set works, or a bit is 1");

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
    .addHelpText("after", examples("teach", "teach coin.json -o lesson.html", "teach workshop.lp"))
    .action(async (file, flags) => done(await (await import("../commands/teach.js")).teachCommand(file, flags)));
}
