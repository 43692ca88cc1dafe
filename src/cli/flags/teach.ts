import type { Command } from "commander";
import { type ExitListener, examples } from "./help.js";
import { commandWithInstance } from "./input.js";

export function addTeach(program: Command, done: ExitListener): void {
  commandWithInstance(program, "teach", "write an interactive lesson as one HTML file that needs no network", "[file]")
    .option("-o, --output <out>", "where to write", "dualfit-lesson.html")
    .addHelpText("after", examples("teach", "teach coin.json -o lesson.html"))
    .action(async (file, flags) => done(await (await import("../commands/teach.js")).teachCommand(file, flags)));
}
