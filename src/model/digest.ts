import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { type Spec, writeInstance } from "./instance.js";

/** SHA-256 of the items and the utility as `writeInstance` writes them: the same whatever file they came from. */
export const digest = ({ items, utility }: Spec): string => sha256Of(writeInstance({ items, utility }));

/** SHA-256 of any data, as JSON. */
export const sha256Of = (data: unknown): string => `sha256:${bytesToHex(sha256(utf8ToBytes(JSON.stringify(data))))}`;
