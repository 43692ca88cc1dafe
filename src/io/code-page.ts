import { refuse } from "../model/errors.js";

/** How many bytes are examined to tell one encoding from another. */
const SAMPLE = 1 << 20;

const EAST_ASIAN_PAGES = ["shift_jis", "gbk", "big5"];
const EAST_ASIAN_LETTERS = /[\u3041-\u30ff\u4e00-\u9fff\uac00-\ud7a3]/g;

export const refuseEastAsian = (where: string): never =>
  refuse(
    where,
    "the text is not UTF-8, and seems to be in an East Asian code page such as Shift-JIS, GBK, Big5 or EUC-KR; save it as UTF-8",
  );

/** The start of the text in a code page. It is empty if the bytes are not valid there or the platform does not know it. */
function decodedAs(page: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(page, { fatal: true }).decode(bytes.subarray(0, SAMPLE), { stream: bytes.length > SAMPLE });
  } catch {
    return "";
  }
}

/** Whether most runs of non-ASCII text are East Asian words. A Western accent gives only one such letter in a word. */
function readsAsEastAsian(text: string): boolean {
  const runs = Array.from(text.matchAll(/[\u0080-\uffff]+/g));
  const words = runs.filter(({ 0: run, index }) => {
    const letters = run.match(EAST_ASIAN_LETTERS)?.length ?? 0;
    const neighbours = (text[index - 1] ?? "") + (text[index + run.length] ?? "");
    return letters > 1 || (letters === run.length && !/[a-z]/i.test(neighbours));
  });
  return 2 * words.length > runs.length;
}

/** Cyrillic or Greek bytes also decode as East Asian letters. They differ in forming words with at most a first capital. */
function readsAsAlphabet(bytes: Uint8Array): boolean {
  const runs = decodedAs("windows-1251", bytes).match(/[\u0080-\uffff]+/g) ?? [];
  return runs.length > 0 && runs.every((run) => /^[А-ЯЁ]?[а-яё]+$/.test(run));
}

/** Whether the text is East Asian, and has a character whose second byte would be misread as | or a backslash. */
function hidesSeparator(bytes: Uint8Array): boolean {
  const count = (text: string): number => text.match(/[|\\]/g)?.length ?? 0;
  const inWestern = count(decodedAs("windows-1252", bytes));
  const readings = EAST_ASIAN_PAGES.map((page) => decodedAs(page, bytes));
  return !readsAsAlphabet(bytes) && readings.some((text) => count(text) < inWestern && readsAsEastAsian(text));
}

/** Whether most runs of non-ASCII text are valid UTF-8. */
function isMostlyUtf8(lenient: string): boolean {
  const runs = lenient.slice(0, SAMPLE).match(/[\u0080-\uffff]+/g) ?? [];
  return 2 * runs.filter((run) => !run.includes("\ufffd")).length > runs.length;
}

/**
 * The text of bytes that are not UTF-8, as Windows-1252. That would turn one name into two in damaged UTF-8, and cut
 * names apart in an East Asian code page, where half a character can be the byte of | or \. So those are refused.
 */
export function fromCodePage(bytes: Uint8Array, hasUtf8Mark: boolean): string {
  const lenient = new TextDecoder().decode(bytes);
  const where = `line ${lenient.slice(0, lenient.indexOf("\ufffd")).split("\n").length}`;
  const isDamaged = hasUtf8Mark || isMostlyUtf8(lenient);
  if (!isDamaged && hidesSeparator(bytes)) refuseEastAsian(where);
  if (isDamaged || /(^|[^\u0080-\uffff])[\u00a0-\u017f]+([^\u0080-\uffff]|$)/.test(lenient)) {
    refuse(where, "the text mixes UTF-8 with another encoding; save it again as UTF-8");
  }
  // Without `stream`, some versions of Node take a shortcut that reads Latin-1 instead.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}
