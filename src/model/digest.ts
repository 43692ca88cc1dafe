import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { type Spec, writeInstance } from "./instance.js";

/** SHA-256 of the items and the utility as `writeInstance` writes them: the same whatever file they came from. */
export function digest({ items, utility }: Spec): string {
  return `sha256:${bytesToHex(sha256(utf8ToBytes(JSON.stringify(writeInstance({ items, utility })))))}`;
}
