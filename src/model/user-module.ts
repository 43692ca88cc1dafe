import { printable } from "./errors.js";

/** Where a user's rule or family came from, if the command loaded it from a file. */
export interface UserModule {
  /** As it was typed. */
  readonly file: string;
  /** SHA-256 of the file. */
  readonly digest: string;
}

const MODULES = new WeakMap<object, UserModule>();

/** The same function, marked with its module. */
export function fromModule<A extends unknown[], R>(code: (...args: A) => R, module: UserModule): (...args: A) => R {
  const marked = (...args: A): R => code(...args);
  MODULES.set(marked, module);
  return marked;
}

/** Nothing for a function that was given to the library. */
export const moduleOf = (code: object | undefined): UserModule | undefined => code && MODULES.get(code);

/** "the rule", or "the rule in FILE". */
export function describeCode(what: "rule" | "family", code: object): string {
  const file = moduleOf(code)?.file;
  return file === undefined ? `the ${what}` : `the ${what} in ${printable(file)}`;
}

/** What a user's code threw, for a message; with the line, if it was thrown in the module `file`. */
export function thrownText(error: unknown, file?: string): string {
  if (!(error instanceof Error)) return printable(String(error));
  const name = file?.split(/[\\/]/).at(-1);
  const frame = name && error.stack?.split("\n").find((line) => line.includes(`/${encodeURI(name)}:`));
  const line = frame && /:(\d+):\d+\)?$/.exec(frame)?.[1];
  return `${printable(error.message)}${line ? ` (line ${line})` : ""}`;
}
