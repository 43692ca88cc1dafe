import { type GenerateFlags, generated } from "../../explore/settings.js";
import { writeInstance } from "../../model/instance.js";
import { formatJson } from "../../output/text/json.js";
import { writeOutput } from "../files/output.js";

export function generateCommand(flags: GenerateFlags & { readonly output: string }): number {
  writeOutput(flags.output, formatJson(writeInstance(generated(flags))));
  return 0;
}
