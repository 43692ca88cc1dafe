import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { PRESETS } from "../claim/presets.js";
import { VALUE_NAMES } from "../claim/values.js";
import { FAMILIES } from "../explore/family-names.js";
import { INPUT_FORMATS } from "../io/formats.js";
import { choice, integer, oneOf, range, repeatable, seconds, shard } from "./arguments.js";
import { note, print } from "./terminal.js";

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  dualfit ${line}`).join("\n")}`;

const STANDINGS = {
  proved: "proved in the paper",
  reported: "reported as proved elsewhere",
  false: "known to be false",
};

const CLAIMS = [
  "\nA claim is a preset, or one comparison (<= < >= > ==) of numbers, + - * /, ln, H, min, max and the values",
  `  ${VALUE_NAMES.join(" ")}`,
  ...Object.entries(STANDINGS).flatMap(([standing, heading]) => [
    `\nPresets ${heading}:`,
    ...PRESETS.filter((p) => p.standing === standing).map((p) => `  ${p.name.padEnd(19)}${p.formula ?? p.about}`),
  ]),
].join("\n");

const JSON_FLAG = ["--json", "print one JSON document"] as const;

function onlyOnce(text: string, earlier?: string): string {
  if (earlier !== undefined) throw new InvalidArgumentError("A search takes one claim.");
  return text;
}

/** The commands and their flags. A command's code is loaded only when it runs; `done` gets its exit status. */
export function makeProgram(done: (status: number) => void): Command {
  const program = new Command("dualfit")
    .description(
      "Checks the dual-fitting proof for Adaptive Greedy on Stochastic Submodular Cover, in exact arithmetic.",
    )
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: (text) => note(text.trimEnd()) })
    .addHelpText("after", examples("verify instance.json", "search --claim r1-bound", "teach -o lesson.html"))
    .addHelpText("after", "\nExit status: 0 verified, 1 refuted, 2 bad usage or input, 3 undecided.");
  const reading = (name: string, about: string, file: string = "<file>"): Command =>
    program
      .command(name)
      .description(about)
      .argument(file, "an instance in JSON, YAML, CSV/TSV or OR-Library format; - for standard input")
      .addOption(choice("--input-format <format>", "the format, if it is not recognised", INPUT_FORMATS))
      .addOption(choice("--goal <goal>", "for coverage: cover each element or learn that nothing can", ["attainable"]));
  const seed = (): Option =>
    new Option("--seed <seed>", "the same seed gives the same run").argParser(integer(0)).default(1);

  reading("verify", "check the proof, and any claims, on an instance")
    .option(...JSON_FLAG)
    .option("--no-lp", "do not solve LPI and LPII")
    .addOption(
      choice("--solver <solver>", "who proposes the LP solutions", ["auto", "glpk", "highs", "js"]).default("auto"),
    )
    .addOption(choice("--path <path>", "how to compute", ["auto", "definition", "structure"]).default("auto"))
    .addOption(choice("--ties <rule>", "which item greedy takes on a tie", ["first", "last"]).default("first"))
    .option("--force", "run the proof despite a broken hypothesis, and name the first step that fails")
    .option("--claim <claim>", "also decide this claim (repeatable)", repeatable(String))
    .option("--certificate <out>", "write a certificate for dualfit check")
    .option("--report <out>", "write a report, as .html or .md, with its instance and certificate beside it")
    .option("--time-limit <seconds>", "stop then, with what is established so far", seconds)
    .option("--max-nodes <count>", "the most nodes of greedy's tree to walk", integer(1))
    .addHelpText("after", CLAIMS)
    .addHelpText(
      "after",
      examples(
        "verify coin.json --certificate coin.cert.json",
        "verify coin.json --claim 'greedyCost <= 1.2 * optimalCost'",
      ),
    )
    .action(async (file, flags) => done(await (await import("./verify.js")).verify(file, flags)));

  program
    .command("check")
    .description("check a certificate, with no solver and none of the code that built its witnesses")
    .argument("<certificate>", "a file from verify --certificate; - for standard input")
    .option(...JSON_FLAG)
    .addHelpText("after", examples("check coin.cert.json"))
    .action(async (file, flags) => done(await (await import("./check.js")).check(file, flags)));

  reading("export", "write LPI or LPII for another solver or checker")
    .addOption(choice("--lp <which>", "the LP", ["I", "II"]).makeOptionMandatory())
    .addOption(
      choice("--format <format>", "CPLEX LP, free MPS or a VIPR certificate", [
        "lp",
        "mps",
        "vipr",
      ]).makeOptionMandatory(),
    )
    .option("-o, --output <out>", "where to write", "-")
    .addHelpText("after", examples("export coin.json --lp II --format lp -o coin-II.lp"))
    .action(async (file, flags) => done(await (await import("./export.js")).exportCommand(file, flags)));

  program
    .command("generate")
    .description("print a random instance that meets the hypotheses")
    .addOption(choice("--family <family>", "the kind of instance", FAMILIES).makeOptionMandatory())
    .requiredOption("--n <n>", "the number of items", integer(1))
    .option("--k <k>", "the number of states", integer(1), 2)
    .addOption(seed())
    .option("-o, --output <out>", "where to write", "-")
    .addHelpText("after", examples("generate --family threshold --n 5 --seed 7 | dualfit verify -"))
    .action(async (flags) => done((await import("./generate.js")).generateCommand(flags)));

  program
    .command("sweep")
    .description("check the lemmas, and any claims, on many random instances")
    .addOption(
      choice("--family <family>", "repeatable; all by default", FAMILIES).argParser(repeatable(oneOf(FAMILIES))),
    )
    .addOption(new Option("--n <range>", "the number of items").argParser(range).default([3, 6], "3..6"))
    .addOption(new Option("--k <range>", "the number of states").argParser(range).default([2, 2], "2"))
    .option("--count <count>", "the number of instances", integer(1), 1000)
    .addOption(seed())
    .option("--no-lp", "do not solve LPI and LPII")
    .option("--audit", "also check every step of the proof")
    .addOption(choice("--path <path>", "how to compute", ["structure", "definition"]).default("structure"))
    .option("--claim <claim>", "also decide this claim (repeatable)", repeatable(String))
    .option("--jobs <jobs>", "worker threads; one for each core by default", integer(1, 256))
    .option("--shard <I/M>", "run only the I-th of M shares, from 1/M to M/M", shard)
    .option("--out <dir>", "keep the rows, summary and reports here, and resume from here")
    .option(...JSON_FLAG)
    .addHelpText("after", CLAIMS)
    .addHelpText("after", examples("sweep --count 500 --no-lp --claim eta-bound --out runs/eta"))
    .action(async (flags) => done(await (await import("./sweep.js")).sweepCommand(flags)));

  program
    .command("merge")
    .description("join the shards of a sweep")
    .argument("<dir...>", "the --out folder of every shard")
    .option("--out <dir>", "write the folder that the unsharded sweep would have")
    .option(...JSON_FLAG)
    .addHelpText("after", examples("merge shard-1 shard-2 --out whole"))
    .action(async (folders, flags) => done(await (await import("./merge.js")).merge(folders, flags)));

  program
    .command("search")
    .description("look for a counterexample to a claim, and shrink it")
    .requiredOption("--claim <claim>", "the claim to break", onlyOnce)
    .addOption(seed())
    .option("--seconds <seconds>", "how long to search (default: 20)", seconds)
    .addOption(
      new Option("--steps <count>", "how many instances to try, for a run that repeats exactly")
        .argParser(integer(1))
        .conflicts("seconds"),
    )
    .option("--maximize", "go on after the first hit, to the worst violation")
    .option("--out <dir>", "write the report, instance and certificate here")
    .option(...JSON_FLAG)
    .addHelpText("after", CLAIMS)
    .addHelpText(
      "after",
      examples("search --claim r1-bound --out refutation", "search --claim 'lpI >= 0.97 * optimalCost' --seed 3"),
    )
    .action(async (flags) => done(await (await import("./search.js")).searchCommand(flags)));

  reading("teach", "write an interactive lesson as one HTML file that needs no network", "[file]")
    .option("-o, --output <out>", "where to write", "dualfit-lesson.html")
    .addHelpText("after", examples("teach", "teach coin.json -o lesson.html"))
    .action(async (file, flags) => done(await (await import("./teach.js")).teach(file, flags)));

  return program;
}
