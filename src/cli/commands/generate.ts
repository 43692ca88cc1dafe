import { type GenerateFlags, generated, ownFamily } from "../../explore/settings.js";
import { writeInstance } from "../../model/instance.js";
import { moduleOf } from "../../model/user-module.js";
import { formatJson } from "../../output/text/json.js";
import type { AsTyped } from "../files/modules.js";
import { loadModules } from "../files/modules.js";
import { guardOutputs, writeOutput } from "../files/output.js";
import { requireNoStrayErrors } from "../process/module-guards.js";

export async function generateCommand(flags: AsTyped<GenerateFlags> & { readonly output: string }): Promise<number> {
  // If --family is repeated, the last one counts.
  const modules = await loadModules({ family: flags.family?.slice(-1) });
  guardOutputs(moduleOf(ownFamily(modules))?.file, [flags.output]);
  const spec = generated({ ...flags, ...modules });
  await requireNoStrayErrors();
  writeOutput(flags.output, formatJson(writeInstance(spec)));
  return 0;
}
