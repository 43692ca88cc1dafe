import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { checkSize } from "../../io/source.js";
import { InputError, printable } from "../../model/errors.js";
import { onFile, retryWhileBusy } from "./system-error.js";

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
