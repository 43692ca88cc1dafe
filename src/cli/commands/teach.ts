import { readFileSync } from "node:fs";
import { refuse } from "../../model/errors.js";
import { writeInstance } from "../../model/instance.js";
import { tooLargeToTeach } from "../../web/size.js";
import { type InputFlags, readInstance, titleOf } from "../files/input.js";
import { guardOutputs, writeOutput } from "../files/output.js";
import { note } from "../process/terminal.js";

export interface TeachFlags extends InputFlags {
  readonly output: string;
}

/** The built page has this element, empty, for the instance that it opens on. */
const SLOT = '<script type="application/json" id="start">';

export async function teachCommand(file: string | undefined, flags: TeachFlags): Promise<number> {
  guardOutputs(file, [flags.output]);
  if (file === undefined && (flags.goal || flags.inputFormat || flags.p !== undefined))
    refuse("", "--goal, --p and --input-format need a FILE");
  const instance = file === undefined ? undefined : await readInstance(file, flags);
  const reason = instance && tooLargeToTeach(instance.items);
  if (reason) note(`warning: ${titleOf(file as string)}: ${reason} The page will open on that message.`);
  // With < escaped, no name can close the element.
  const start = instance ? JSON.stringify(writeInstance(instance.spec)).replaceAll("<", "\\u003c") : "";
  const page = readFileSync(new URL("./lesson.html", import.meta.url), "utf8");
  writeOutput(
    flags.output,
    page.replace(SLOT, () => SLOT + start),
  );
  if (flags.output !== "-") note(`wrote ${flags.output}; open it in a browser`);
  return 0;
}
