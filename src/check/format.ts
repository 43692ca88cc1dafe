import type { ValuesJson } from "../claim/values.js";
import { parseNumber } from "../exact/parse.js";
import { Rational } from "../exact/rational.js";
import type { InstanceData } from "../model/data.js";
import { quote } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import { LIMITS } from "../model/limits.js";

export const FORMAT = "dualfit-certificate/1";

export const HOW_TO_CERTIFY = "certificates are written by dualfit verify FILE --certificate OUT";

/** `docs/certificates.md` describes each key. A tree is its nodes' items in preorder, with null for a leaf. */
export interface Certificate {
  readonly format: typeof FORMAT;
  readonly instance: InstanceData;
  readonly ties: "first" | "last";
  readonly values: ValuesJson;
  readonly atLeast: { readonly R1: string; readonly RE: string } | null;
  readonly claims: readonly { readonly claim: string; readonly status: "holds" | "fails" }[];
  readonly greedy: readonly (string | null)[];
  readonly Y: readonly { readonly node: number; readonly y: string }[];
  readonly optimal: readonly (string | null)[] | null;
  readonly lpI: readonly { readonly w: string; readonly z: string }[] | null;
  readonly lpII: readonly { readonly a: string; readonly S: readonly string[]; readonly y: string }[] | null;
}

/** The first entry of a certificate that is not true. */
export class Rejection extends Error {
  constructor(
    readonly entry: string,
    reason: string,
  ) {
    super(reason);
  }
}

export function reject(entry: string, reason: string): never {
  throw new Rejection(entry, reason);
}

/** An object with exactly these keys: a certificate says nothing that goes unchecked. */
export function record<K extends string>(entry: string, value: unknown, keys: readonly K[]): Record<K, unknown> {
  if (!isRecord(value)) reject(entry, `expected an object with the keys ${keys.join(", ")}`);
  for (const key of keys) if (!Object.hasOwn(value, key)) reject(entry, `${quote(key)} is missing`);
  for (const key of Object.keys(value)) if (!keys.includes(key as K)) reject(entry, `${quote(key)} is not a known key`);
  return value as Record<K, unknown>;
}

export const list = (entry: string, value: unknown): unknown[] =>
  Array.isArray(value) ? value : reject(entry, "expected a list");

/** A stated number must be the true one in lowest terms; null where there is no true one to compare with. */
export function expectValue(entry: string, stated: unknown, actual: Rational | number | null | undefined): void {
  const written = typeof stated === "number" ? `${stated}` : stated;
  if (written === (actual?.toString() ?? null)) return;
  const said = typeof written === "string" ? written.slice(0, 2000) : written === null ? "null" : "no number";
  reject(
    entry,
    `the certificate says ${said}, but ${actual || actual === 0 ? `it is ${actual}` : "its witnesses give none"}`,
  );
}

export function positive(entry: string, value: unknown): Rational {
  const number = typeof value === "string" && parseNumber(value, LIMITS.certificateDigits);
  if (!(number instanceof Rational) || `${number}` !== value) reject(entry, "expected a fraction in lowest terms");
  return number.sign > 0 ? number : reject(entry, `${number} is not above 0, and only positive entries are listed`);
}
