import type { Command } from "commander";
import { choice, integer, repeatable, seconds } from "./arguments.js";
import { CLAIMS, type ExitListener, examples, JSON_FLAG } from "./help.js";
import { commandWithInstance } from "./input.js";

export function addVerifyAndCheck(program: Command, done: ExitListener): void {
  commandWithInstance(program, "verify", "check the proof, and any claims, on one or more instances", "<file...>")
    .option(...JSON_FLAG)
    .option("--no-lp", "solve no LP: neither LPI and LPII, nor the one for prices")
    .addOption(
      choice("--solver <solver>", "who proposes the LP solutions", ["auto", "glpk", "highs", "js"]).default("auto"),
    )
    .addOption(choice("--path <path>", "how to compute", ["auto", "definition", "structure"]).default("auto"))
    .addOption(choice("--ties <rule>", "which item greedy takes on a tie", ["first", "last"]).default("first"))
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
