import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Budget } from "../../exact/budget.js";
import type { InputFormat } from "../../io/formats.js";
import { checkSize, load } from "../../io/load.js";
import { InputError, printable } from "../../model/errors.js";
import { buildInstance, type Instance } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import { note } from "../process/terminal.js";
import { onFile, retryWhileBusy } from "./system-error.js";

export interface InputFlags {
  readonly inputFormat?: InputFormat;
  readonly goal?: "attainable";
  readonly p?: string;
  readonly separator?: string;
  readonly transpose?: boolean;
}

export const titleOf = (file: string): string => (file === "-" ? "standard input" : printable(file));

function readBytes(file: string, limit: number): Uint8Array {
  const fd = file === "-" ? 0 : openSync(file, "r");
  try {
    checkSize(fstatSync(fd).size, limit);
    const chunks: Buffer[] = [];
    const buffer = Buffer.allocUnsafe(1 << 16);
    for (let total = 0; ; ) {
      const size = retryWhileBusy(() => readSync(fd, buffer));
      if (size === 0) return Buffer.concat(chunks);
      total += size;
      checkSize(total, limit);
      chunks.push(Buffer.from(buffer.subarray(0, size)));
    }
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}

/** Reads a file, or standard input for `-`, and names it in every problem that `use` finds with it. */
export async function fromFile<T>(file: string, limit: number, use: (bytes: Uint8Array) => T | Promise<T>): Promise<T> {
  try {
    return await use(onFile("", "read", () => readBytes(file, limit)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const within = (where: string): string => [titleOf(file), where].filter(Boolean).join(", ");
    throw new InputError(error.problems.map(({ where, message }) => ({ where: within(where), message })));
  }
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
