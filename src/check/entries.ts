import { parseNumber } from "../exact/parse.js";
import { Rational } from "../exact/rational.js";
import { parseAssignment, UNKNOWN } from "../model/assignment.js";
import { InputError, quote } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import type { Instance } from "../model/instance.js";
import { LIMITS } from "../model/limits.js";

/** An entry of a certificate that is not true. */
export class Rejection extends Error {
  constructor(
    readonly entry: string,
    reason: string,
  ) {
    super(reason);
  }
}

/** Ends the check, naming the entry that is false and the reason. */
export function reject(entry: string, reason: string): never {
  throw new Rejection(entry, reason);
}

/** Inside a certificate, a bad instance or claim is a false entry like any other. */
export function rejectingBadInput<T>(entry: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) reject(entry, error.message);
    throw error;
  }
}

/** An object with exactly these keys: a certificate says nothing that goes unchecked. */
export function objectWithKeys<K extends string>(
  entry: string,
  value: unknown,
  keys: readonly K[],
): Record<K, unknown> {
  if (!isRecord(value)) reject(entry, `expected an object with the keys ${keys.join(", ")}`);
  for (const key of keys) if (!Object.hasOwn(value, key)) reject(entry, `${quote(key)} is missing`);
  for (const key of Object.keys(value)) if (!keys.includes(key as K)) reject(entry, `${quote(key)} is not a known key`);
  return value as Record<K, unknown>;
}

/** The entry, which must be a list. */
export const listAt = (entry: string, value: unknown): unknown[] =>
  Array.isArray(value) ? value : reject(entry, "expected a list");

/** The entry, which must be text. */
export const textAt = (entry: string, value: unknown): string =>
  typeof value === "string" ? value : reject(entry, "expected text");

/** A number as it is written, whether it came from a file or from data. */
export const asWritten = (value: unknown): unknown => (typeof value === "number" ? `${value}` : value);

/** A stated number must be the true one in lowest terms; null where there is no true one to compare with. */
export function expectValue(entry: string, stated: unknown, actual: Rational | number | null | undefined): void {
  const [text, truth] = [asWritten(stated), actual?.toString() ?? null];
  if (text === truth) return;
  const said = typeof text === "string" || text === null ? `${text}`.slice(0, 2000) : "no number";
  reject(entry, `the certificate says ${said}, but ${truth === null ? "its witnesses give none" : `it is ${truth}`}`);
}

/** The entry, which must be a fraction above 0 in lowest terms. */
export function positiveFraction(entry: string, value: unknown): Rational {
  const number = typeof value === "string" && parseNumber(value, LIMITS.certificateDigits);
  if (!(number instanceof Rational) || `${number}` !== value) reject(entry, "expected a fraction in lowest terms");
  return number.sign > 0 ? number : reject(entry, `${number} is not above 0, and only positive entries are listed`);
}

/** The entry, which must be a partial assignment of positive probability, written as in `1*0`. */
export function possibleAssignment({ items }: Instance, entry: string, key: unknown): number[] {
  const b = typeof key === "string" ? parseAssignment(items, key) : undefined;
  const possible = b?.every((state, j) => state === UNKNOWN || items[j].states.includes(state));
  return b && possible ? b : reject(entry, "expected a possible assignment");
}
