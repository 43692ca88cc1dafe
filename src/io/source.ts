import { refuse } from "../model/errors.js";
import { typeName } from "../model/plain.js";
import { decode, type Warn } from "./decode.js";

/** A file's text or bytes. */
export type Source = string | ArrayBuffer | ArrayBufferView;

export function checkSize(size: number, limit: number): void {
  if (size > limit) refuse("", `the file is larger than ${limit / 2 ** 20} MB, which is the limit`);
}

function contentOf(source: Source): string | Uint8Array {
  if (typeof source === "string") return source;
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  const type = typeName(source);
  if (type.endsWith("ArrayBuffer")) return new Uint8Array(source);
  const advice: Record<string, string> = { Promise: "; await it first", Object: "; data goes straight to verify" };
  return refuse("", `expected a file's text or bytes, found a value of type ${type}${advice[type] ?? ""}`);
}

export function textOf(source: Source, limit: number, warn: Warn): string {
  const content = contentOf(source);
  checkSize(content.length, limit);
  return decode(content, warn);
}
