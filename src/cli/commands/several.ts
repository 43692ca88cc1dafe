import type { Verdict } from "../../proof/verdict.js";
import { titleOf } from "../files/bytes.js";
import { reportFailure } from "../process/failure.js";
import { EXIT, print, printJson, standardScreen } from "../process/terminal.js";

/** What became of one of several files. */
export interface FileResult {
  /** What `--json` prints for that file alone. */
  readonly json: { readonly verdict: Verdict };
  /** The first word of its line, and what follows the file's name. */
  readonly word: string;
  readonly detail: string;
}

/** The exit status of several files is that of the first of these that occurs. */
const SEVERITY: readonly Verdict[] = ["invalid", "refuted", "undecided"];

/** One file that is bad, or out of reach, does not stop the others. */
async function attempt(file: string, one: (file: string) => Promise<FileResult>): Promise<FileResult> {
  try {
    return await one(file);
  } catch (error) {
    const json = reportFailure(error);
    return { json, word: json.verdict.toUpperCase(), detail: json.errors[0].message.split("\n")[0] };
  }
}

/** Runs a command on each file in turn, and prints a line for each, or one JSON list. Gives the exit status. */
export async function eachFile(
  files: readonly string[],
  json: boolean | undefined,
  one: (file: string) => Promise<FileResult>,
): Promise<number> {
  const screen = standardScreen();
  const width = Math.max(...files.map((file) => titleOf(file).length));
  const documents: { file: string; verdict: Verdict }[] = [];
  for (const file of files) {
    const result = await attempt(file, one);
    documents.push({ file, ...result.json });
    if (!json)
      print(
        `${screen.paint(result.word.padEnd(9))}  ${titleOf(file).padEnd(width)}  ${result.detail}`
          .trimEnd()
          .concat("\n"),
      );
  }
  if (json) printJson(documents);
  return EXIT[SEVERITY.find((verdict) => documents.some((document) => document.verdict === verdict)) ?? "verified"];
}
