import { type Command, InvalidArgumentError, type Option } from "commander";
import { ALL_FAMILIES } from "../../explore/generate/family-names.js";
import { CHOICES, chance, OPTION_READERS, range, shard } from "../../explore/readers.js";
import { argument, choice, repeatable, seconds } from "./arguments.js";
import { CLAIMS, type ExitListener, examples, JSON_FLAG, NO_SHRINK_FLAG, RULE_FLAG } from "./help.js";
import { withReadingFlags } from "./instances.js";

// The defaults are in explore/settings.ts, which the library shares.

const onlyOnce =
  (complaint: string) =>
  (text: string, earlier?: string): string => {
    if (earlier !== undefined) throw new InvalidArgumentError(complaint);
    return text;
  };

const size = argument(OPTION_READERS.size);

const SEED = ["--seed <seed>", "the same seed gives the same run (default: 1)", argument(OPTION_READERS.seed)] as const;

const OBJECTIVE = [
  "--objective <expression>",
  "find the greatest value of this; it may start with if … then",
  onlyOnce("There can be only one objective."),
] as const;

/** A built-in family, or the file of a module. No family's name has a dot or a slash. */
const family = (text: string): string => (/[./\\]/.test(text) ? text : argument(OPTION_READERS.family)(text));

const families = (about: string): Option =>
  choice(
    "--family <family>",
    `${about}: ${ALL_FAMILIES.join(", ")}, or the file of your own module`,
    ALL_FAMILIES,
  ).argParser(repeatable(family));

const costs = (): Option => choice("--costs <costs>", "unit: every cost is 1", CHOICES.costs);

const P = [
  "--p <p>",
  "every item has two states and this p; or uniform, for equally likely states",
  argument(chance),
] as const;

function addGenerate(program: Command, done: ExitListener): void {
  program
    .command("generate")
    .description("print a random instance that meets the hypotheses")
    .addOption(families("the kind of instance").makeOptionMandatory())
    .requiredOption("--n <n>", "the number of items", argument(range))
    .option("--k <k>", "the number of states (default: 2)", argument(range))
    .option(...SEED)
    .addOption(costs())
    .option(...P)
    .option("--member <number>", "this member of a class of sweep --exhaustive, not a random one", size)
    .option("--elements <M>", "with --member: the elements of a coverage instance", argument(OPTION_READERS.elements))
    .option("-o, --output <out>", "where to write", "-")
    .addHelpText("after", examples("generate --family threshold --n 5 --seed 7 | dualfit verify -"))
    .action(async (flags) => done(await (await import("../commands/generate.js")).generateCommand(flags)));
}

function addSweep(program: Command, done: ExitListener): void {
  program
    .command("sweep")
    .description("check the lemmas, and any claims, on many random instances or on a whole class")
    .addOption(families("repeatable, and all but boolean by default"))
    .option("--n <range>", "the number of items (default: 3..6)", argument(range))
    .option("--k <range>", "the number of states (default: 2)", argument(range))
    .addOption(costs())
    .option(...P)
    .option("--count <count>", "the number of instances (default: 1000)", size)
    .option(...SEED)
    .option("--exhaustive", "try the whole class, for --family boolean, or coverage with --elements")
    .option("--elements <M>", "with --exhaustive: the number of elements to cover", argument(OPTION_READERS.elements))
    .option("--no-lp", "do not solve LPI and LPII")
    .option("--audit", "also check every step of the proof")
    .addOption(choice("--path <path>", "compute by structure (the default) or by definition", CHOICES.path))
    .option("--claim <claim>", "also decide this claim (repeatable)", repeatable(String))
    .option(...OBJECTIVE)
    .option(...RULE_FLAG)
    .option("--jobs <jobs>", "worker threads; one for each core by default", argument(OPTION_READERS.jobs))
    .option("--shard <I/M>", "run only the I-th of M shares, from 1/M to M/M", argument(shard))
    .option("--out <dir>", "keep the rows, summary and reports here, and resume from here")
    .option(...NO_SHRINK_FLAG)
    .option(...JSON_FLAG)
    .addHelpText("after", CLAIMS)
    .addHelpText(
      "after",
      examples(
        "sweep --count 500 --no-lp --claim eta-bound --out runs/eta",
        "sweep --exhaustive --family boolean --n 3 --claim 'worstRatio <= 4/3'",
      ),
    )
    .action(async (flags) => done(await (await import("../commands/sweep.js")).sweepCommand(flags)));
}

function addMerge(program: Command, done: ExitListener): void {
  program
    .command("merge")
    .description("join the shards of a sweep")
    .argument("<dir...>", "the --out folder of every shard")
    .option("--out <dir>", "write the folder that the unsharded sweep would have")
    .option(...NO_SHRINK_FLAG)
    .option(...JSON_FLAG)
    .addHelpText("after", examples("merge shard-1 shard-2 --out whole"))
    .action(async (folders, flags) => done(await (await import("../commands/merge.js")).mergeCommand(folders, flags)));
}

function addSearch(program: Command, done: ExitListener): void {
  withReadingFlags(program.command("search"))
    .description("look for a counterexample to a claim, or the greatest value of an objective")
    .option("--claim <claim>", "the claim to break", repeatable(String))
    .option(...OBJECTIVE)
    .option(...RULE_FLAG)
    .addOption(families("stay in these families (repeatable)"))
    .option("--n <range>", "stay at this number of items", argument(range))
    .option("--k <range>", "stay at this number of states", argument(range))
    .addOption(costs())
    .option(...P)
    .option(...SEED)
    .option("--from <file>", "start the climbs from this instance")
    .option("--seconds <seconds>", "how long to search (default: 20)", seconds)
    .option("--steps <count>", "how many instances to try, for a run that repeats exactly", size)
    .option("--maximize", "go on after the first hit, to the worst violation")
    .option("--out <dir>", "write the report, instance and certificate here")
    .option(...NO_SHRINK_FLAG)
    .option(...JSON_FLAG)
    .addHelpText("after", CLAIMS)
    .addHelpText(
      "after",
      examples(
        "search --claim r1-bound --out refutation",
        "search --k 3 --claim 'if R1 == 1 then greedyCost <= 1.1 * optimalCost'",
        "search --n 3 --objective worstRatio --steps 2000",
      ),
    )
    .action(async (flags) => done(await (await import("../commands/search.js")).searchCommand(flags)));
}

export function addExploring(program: Command, done: ExitListener): void {
  for (const add of [addGenerate, addSweep, addMerge, addSearch]) add(program, done);
}
