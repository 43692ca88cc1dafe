import { Rational } from "../exact/rational.js";
import { type KeyPath, type Problems, quote } from "./errors.js";

/** An accent typed as one character or as two is the same name. */
export const normalName = (text: string): string => text.normalize("NFC");

/** The keys that an object at this path may have, unless its keys are the user's names. */
export type KeysAt = (
  path: KeyPath,
) => { readonly known: readonly string[]; readonly optional: readonly string[] } | undefined;

export interface Copying {
  readonly keysAt: KeysAt;
  /** What becomes of each text and each key. */
  readonly spell: (text: string) => string;
  readonly problems: Problems;
}

/** The longest path in an instance is `utility.covers.item[state][element]`. */
const DEEPEST = 5;

/** `Map`, `Date`, `Object` and so on, also for a value from another realm. */
export const typeName = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isList = (value: object): value is Iterable<unknown> => /Array$|^Set$/.test(typeName(value));

/** The names that an object shows: its own, inherited ones, and its class's getters. */
function namesOf(value: object): string[] {
  const names = new Set(Object.keys(value));
  for (let at = Object.getPrototypeOf(value); at && Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    for (const [name, { enumerable, get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) {
      if (enumerable || get) names.add(name);
    }
  }
  return [...names];
}

function entriesOf(value: object, path: KeyPath, { keysAt, problems }: Copying): [unknown, unknown][] {
  if (typeName(value) === "Map") return [...(value as Map<unknown, unknown>)];
  const known = keysAt(path)?.known;
  const names = known ? [...new Set([...Object.keys(value), ...known.filter((key) => key in value)])] : namesOf(value);
  const isOfClass = Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) !== null;
  if (names.length === 0 && isOfClass) problems.add(path, "this object shows no keys; give a plain object or a Map");
  return names.map((name) => [name, Reflect.get(value, name)]);
}

function copyRecord(value: object, path: KeyPath, copying: Copying): Record<string, unknown> {
  const { keysAt, spell, problems } = copying;
  const optional = keysAt(path)?.optional ?? [];
  const entries = new Map<string, unknown>();
  for (const [written, entry] of entriesOf(value, path, copying)) {
    if (!["string", "number", "bigint"].includes(typeof written)) {
      problems.add(path, "a key must be text or a number");
      continue;
    }
    const key = spell(String(written));
    if (entries.has(key)) problems.add([...path, key], `the key ${quote(key)} is repeated; keep one`);
    if (entry !== null || !optional.includes(key)) entries.set(key, copy(entry, [...path, key], copying));
  }
  return Object.fromEntries(entries);
}

function copyList(list: Iterable<unknown>, path: KeyPath, copying: Copying): unknown[] {
  const entries: unknown[] = [];
  for (const entry of list) {
    const at = [...path, entries.length];
    if (entry === undefined) copying.problems.add(at, "the list has a hole here; give every entry");
    entries.push(copy(entry, at, copying));
  }
  return entries;
}

function copy(value: unknown, path: KeyPath, copying: Copying): unknown {
  if (typeof value === "string") return copying.spell(value);
  if (typeof value === "bigint" || value instanceof Rational) return value.toString();
  if (typeof value !== "object" || value === null || path.length >= DEEPEST) return value;
  if (isList(value)) return copyList(value, path, copying);
  const type = typeName(value);
  if (["Object", "Map", "Module"].includes(type)) return copyRecord(value, path, copying);
  const mend = type === "Promise" ? "await it first" : "give numbers, text, arrays and plain objects";
  copying.problems.add(path, `this is an object of type ${type}; ${mend}`);
  return undefined;
}

/**
 * An instance from any source as nothing but arrays, records, text and numbers. A `Map` becomes a record, a `Set` or a
 * typed array a list, and an optional key that is null is left out.
 */
export function plainData(data: unknown, copying: Copying): unknown {
  if (typeof data === "string" || ArrayBuffer.isView(data) || typeName(data) === "ArrayBuffer") {
    const found = typeof data === "string" ? `the text ${quote(data)}` : "bytes";
    copying.problems.add([], `expected keys and values, found ${found}; parseInstance reads a file's contents`);
    return undefined;
  }
  return copy(data, [], copying);
}

/** The first text among `texts` that also occurs with its accents encoded in another way. */
export function spelledTwice(texts: ReadonlySet<string>): string | undefined {
  const seen = new Set<string>();
  for (const text of texts) {
    if (seen.has(normalName(text))) return text;
    seen.add(normalName(text));
  }
  return undefined;
}
