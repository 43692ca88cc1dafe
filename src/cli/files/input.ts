import type { Budget } from "../../exact/budget.js";
import type { InputFormat } from "../../io/formats.js";
import { load } from "../../io/load.js";
import { buildInstance, type Instance } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import { note } from "../process/terminal.js";
import { fromFile, titleOf } from "./bytes.js";

export interface InputFlags {
  readonly inputFormat?: InputFormat;
  readonly goal?: "attainable";
  readonly p?: string;
  readonly separator?: string;
  readonly transpose?: boolean;
}

export interface Input {
  readonly instance: Instance;
  /** The format that was read, as `--input-format` spells it. */
  readonly format: InputFormat;
  /** The same format as a short phrase, for people. */
  readonly formatTitle: string;
  /** They have been shown on standard error already. */
  readonly warnings: readonly string[];
}

/** Throws `InputError` on bad input, and `UtilityOutOfReach` if the utility cannot be set up within a limit. */
export function readInput(file: string, flags: InputFlags, budget?: Budget): Promise<Input> {
  const { inputFormat, goal, p, separator, transpose } = flags;
  return fromFile(file, LIMITS.fileBytes, async (bytes) => {
    const warnings: string[] = [];
    const onWarning = (message: string): void => {
      warnings.push(message);
      note(`warning: ${titleOf(file)}: ${message}`);
    };
    const options = { format: inputFormat, goal, p, separator, transpose, onWarning };
    const { spec, format, formatTitle } = await load(bytes, options, budget);
    return { instance: buildInstance(spec, budget), format, formatTitle, warnings };
  });
}

export const readInstance = async (file: string, flags: InputFlags): Promise<Instance> =>
  (await readInput(file, flags)).instance;
