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

/** A line of a stack trace, with any URL in it written as a path is. */
const decoded = (frame: string): string => (frame.includes("file://") ? decodeURIComponent(frame) : frame);

/** What a user's code threw, for a message; with the line, if it was thrown in the module `file`. */
export function thrownText(error: unknown, file?: string): string {
  if (!(error instanceof Error)) return printable(String(error));
  const name = file?.split(/[\\/]/).at(-1);
  const frames = error.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
  const frame = name && frames.find((line) => decoded(line).includes(`/${name}:`));
  const line = frame && /:(\d+):\d+\)?$/.exec(frame)?.[1];
  return `${printable(error.message)}${line ? ` (line ${line})` : ""}`;
}

let currentRandom: () => number = Math.random;

/**
 * Makes `Math.random` draw from `random` until the function that is returned is called. A module's run must be repeatable,
 * since its reports compute an instance again. A module may keep `Math.random` in a variable, so it is always one function.
 */
export function seedMathRandom(random: () => number): () => void {
  const [unseeded, outer] = [Math.random, currentRandom];
  currentRandom = random;
  Math.random = seededRandom;
  return () => {
    currentRandom = outer;
    Math.random = unseeded;
  };
}

const seededRandom = (): number => currentRandom();

/** The complaint about an answer that is a promise, if it is one. Nobody will wait for it, so it may fail unheard. */
export function whyNotAsync(answer: unknown, what: "rule" | "family"): string | undefined {
  if (!(answer instanceof Promise)) return undefined;
  answer.catch(() => {});
  return `it returns a Promise; a ${what} must not be async`;
}
