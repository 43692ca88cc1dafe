import type { Command } from "commander";
import { INPUT_FORMATS } from "../../io/formats.js";
import { choice } from "./arguments.js";

/** A command that reads an instance. */
export const commandWithInstance = (program: Command, name: string, about: string, file: string = "<file>"): Command =>
  program
    .command(name)
    .description(about)
    .argument(file, "an instance in JSON, YAML, CSV/TSV, or a set-cover or Boolean format; - for standard input")
    .addOption(choice("--input-format <format>", "the format, if it is not recognised", INPUT_FORMATS))
    .option("--p <p>", "for a format without probabilities: that a set works, or that a bit is 1")
    .addOption(choice("--goal <goal>", "for coverage: cover each element or learn that nothing can", ["attainable"]));
