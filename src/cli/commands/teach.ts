import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { decode } from "../../io/decode.js";
import { printable, refuse } from "../../model/errors.js";
import { writeInstance } from "../../model/instance.js";
import { lpFileText } from "../../web/plane/text.js";
import { setCoverOf } from "../../web/set-cover.js";
import { isLpFile, type LessonStart, MOST_FILE_BYTES, tooLargeToTeach } from "../../web/start.js";
import { fromFile, titleOf } from "../files/bytes.js";
import { type InputFlags, readInstance } from "../files/input.js";
import { guardOutputs, writeOutput } from "../files/output.js";
import { note } from "../process/terminal.js";

export interface TeachFlags extends InputFlags {
  readonly output: string;
}

/** The built page has this element, empty, for the problem that it opens on. */
const SLOT = '<script type="application/json" id="start">';

const warn = (file: string, message: string): void => note(`warning: ${titleOf(file)}: ${message}`);

/** An LP opens at step 1. */
const startWithLp = (file: string): Promise<LessonStart> =>
  fromFile(file, MOST_FILE_BYTES, (bytes) => {
    const onWarning = (message: string): void => warn(file, message);
    return { view: { lp: lpFileText(decode(bytes, onWarning), onWarning) } };
  });

/** A plain set cover opens at step 3, and any other instance at step 4. */
async function startWithInstance(file: string, flags: InputFlags): Promise<LessonStart> {
  const { items, spec } = await readInstance(file, flags);
  const reason = tooLargeToTeach(items);
  if (reason) warn(file, `${reason} The page will open on that message.`);
  const cover = !reason && setCoverOf(spec);
  if (typeof cover === "string") warn(file, `this set cover ${cover}, so the page will open at step 4`);
  const at = typeof cover === "object" ? "cover" : "instance";
  return { instance: writeInstance(spec), view: { at, on: "own", cover: "own" } };
}

async function startWith(file: string | undefined, flags: InputFlags): Promise<LessonStart> {
  if (file !== undefined && !isLpFile(file)) return startWithInstance(file, flags);
  if (flags.goal || flags.inputFormat || flags.p !== undefined) {
    refuse("", `--goal, --p and --input-format need a FILE${file ? " with an instance, and this one is an LP" : ""}`);
  }
  return file === undefined ? { view: {} } : startWithLp(file);
}

export async function teachCommand(file: string | undefined, flags: TeachFlags): Promise<number> {
  guardOutputs(file, [flags.output]);
  if (!/^(\.x?html?)?$/i.test(extname(flags.output))) {
    note(
      `warning: the lesson is an HTML page, and a browser may not open ${printable(flags.output)}; end its name in .html`,
    );
  }
  // With < escaped, no name can close the element.
  const start = JSON.stringify(await startWith(file, flags)).replaceAll("<", "\\u003c");
  const page = readFileSync(new URL("./lesson.html", import.meta.url), "utf8");
  writeOutput(
    flags.output,
    page.replace(SLOT, () => SLOT + start),
  );
  if (flags.output !== "-") note(`wrote ${flags.output}; open it in a browser`);
  return 0;
}
