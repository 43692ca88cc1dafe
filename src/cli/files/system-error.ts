import { printable, refuse } from "../../model/errors.js";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "a file is in the way",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  ENAMETOOLONG: "the name is too long",
};

/** These say nothing about the file: the process has met a limit. */
const EXHAUSTED = ["EMFILE", "ENFILE", "ENOMEM"];

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Runs a file operation, and words a system error for the user. */
export function onFile<T>(path: string, verb: "read" | "write", operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const code = errorCode(error);
    if (!code || EXHAUSTED.includes(code) || !(error as NodeJS.ErrnoException).syscall) throw error;
    return refuse(printable(path), `cannot ${verb}: ${CAUSES[code] ?? code}`);
  }
}

/** Runs a read or write again while a non-blocking pipe or terminal is not ready. */
export function retryWhileBusy(operation: () => number): number {
  for (;;) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
