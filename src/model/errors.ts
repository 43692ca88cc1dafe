import { distance } from "fastest-levenshtein";
import { OutOfReach } from "../exact/budget.js";
import type { Item } from "./item.js";

export type KeyPath = readonly (string | number)[];

/** One thing wrong with the input: where it is, and its cause and mend. */
export interface Problem {
  /** A line, a path such as `items[2].cost`, a flag, or several of these. Empty for the input as a whole. */
  readonly where: string;
  readonly message: string;
}

const describe = ({ where, message }: Problem): string => (where ? `${where}: ${message}` : message);

/** Input that cannot be used, with everything that is wrong with it. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describe).join("\n"));
  }
}

/** A valid instance whose utility could not be set up within a limit. Nothing is known of it but its items. */
export class UtilityOutOfReach extends OutOfReach {
  constructor(
    readonly items: readonly Item[],
    reason: string,
  ) {
    super(reason);
  }
}

export function refuse(where: string, message: string): never {
  throw new InputError([{ where, message }]);
}

/** Shows control characters and direction overrides as escapes, so that a name cannot rewrite a screen. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** A user's text in a message: quoted, printable and short. */
export const quote = (text: string): string => `"${printable(text.length > 60 ? `${text.slice(0, 57)}…` : text)}"`;

export function formatPath(path: KeyPath): string {
  const step = (key: string | number, depth: number): string => {
    if (typeof key === "number") return `[${key}]`;
    return /^[\p{L}_$][\p{L}\d_-]{0,59}$/u.test(key) ? `${depth ? "." : ""}${key}` : `[${quote(key)}]`;
  };
  return path.map(step).join("");
}

/** `; did you mean "x"?` for the nearest of `known`, or nothing if none is near. */
export function suggestion(word: string, known: Iterable<string>): string {
  const typed = word.slice(0, 60).normalize("NFKC").trim().toLowerCase();
  let best = { name: "", distance: (typed.length < 4 ? 1 : Math.max(2, typed.length / 3)) + 0.5 };
  for (const name of known) {
    const lower = name.slice(0, 60).toLowerCase();
    // One word may be the start of the other, if that start is more than a letter or two.
    const isPrefix = Math.min(typed.length, lower.length) > 2 && (typed.startsWith(lower) || lower.startsWith(typed));
    const apart = Math.min(distance(typed, lower), isPrefix ? 1.25 : Number.POSITIVE_INFINITY);
    if (apart < best.distance && apart < Math.max(typed.length, lower.length)) best = { name, distance: apart };
  }
  return best.name ? `; did you mean ${quote(best.name)}?` : "";
}

/** The complaint about a key that is not among the `known` ones. */
export function unknownKey(key: string, known: readonly string[]): string {
  const hint = suggestion(key, known) || `; the keys here are ${known.filter((name) => name[0] !== "$").join(", ")}`;
  return `unknown key ${quote(key)}${hint}`;
}

const MOST_PROBLEMS = 100;

/** Gathers problems so that they are reported together. `locate` turns a path into a place in the source. */
export class Problems {
  private readonly found: Problem[] = [];

  constructor(private readonly locate: (path: KeyPath) => string = formatPath) {}

  get count(): number {
    return this.found.length;
  }

  add(place: KeyPath | string, message: string): void {
    this.found.push({ where: typeof place === "string" ? place : this.locate(place), message });
    if (this.found.length < MOST_PROBLEMS) return;
    throw new InputError([...this.found, { where: "", message: `stopped after ${MOST_PROBLEMS} problems` }]);
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new InputError(this.found);
  }
}
