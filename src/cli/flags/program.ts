import { Command } from "commander";
import { version } from "../../../package.json";
import { note, print } from "../process/terminal.js";
import { addExploring } from "./explore.js";
import { type ExitListener, examples } from "./help.js";
import { addExport, addTeach, addVerifyAndCheck } from "./instances.js";

/** The commands and their flags. A command's code is loaded only when it runs; `done` gets its exit status. */
export function makeProgram(done: ExitListener): Command {
  const program = new Command("dualfit")
    .description(
      "Checks the dual-fitting proof for Adaptive Greedy on Stochastic Submodular Cover, in exact arithmetic.",
    )
    .version(version)
    .exitOverride()
    // A flag's own words name its choices where they are few. A wrong choice gets the whole list.
    .configureHelp({ optionDescription: ({ description }) => description })
    .configureOutput({ writeOut: print, writeErr: (text) => note(text.trimEnd()) })
    .addHelpText("after", examples("verify instance.json", "search --claim r1-bound", "teach -o lesson.html"))
    .addHelpText("after", "\nExit status: 0 verified, 1 refuted, 2 bad usage or input, 3 undecided.");
  for (const add of [addVerifyAndCheck, addExport, addExploring, addTeach]) add(program, done);
  return program;
}
