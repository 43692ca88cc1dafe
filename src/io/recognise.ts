import { InputError, quote, refuse } from "../model/errors.js";
import type { InputFormat } from "./formats.js";
import { findHeader, headerFaults, roughCells } from "./table/header.js";
import { bitOf, isSpacedMatrix, matrixShape } from "./table/matrix-shape.js";

/** The first line that is not blank, and is no comment in any of the formats that are read by lines. */
const FIRST_LINE = /^[^\S\n]*(?![#%@]|\/\/|[cC](?![a-zA-Z\d,;]))(\S.{0,200})/m;

/** The first such line in the formats of DIMACS and PACE, where every line that starts with c is a comment. */
const FIRST_DIMACS_LINE = /^[^\S\n]*(?![#%cC]|\/\/)(\S.{0,200})/m;

const TWO_NUMBERS = /^\d+\s+\d+(\s|$)/;
const JSON_START = /^(\{\s*(["“}/]|$)|\[|\/[/*])/;
const YAML_KEY = /^(\{|["']?(items|utility)["']? *:)/m;

const EXPECTED = [
  "JSON or YAML with the keys items and utility",
  "a table with the header item, cost, state, p, covers; or a matrix of 0s and 1s",
  "set cover, starting with two counts, p hs or p ds; a Boolean function, starting with p cnf or .i",
];

/** The formats that say in their first line what they are. */
function declared(text: string): InputFormat | undefined {
  const first = FIRST_DIMACS_LINE.exec(text)?.[1] ?? "";
  if (/^\.(i|o|mv|type|model|name)\s+\w/i.test(first)) return "pla";
  const problem = /^p\s+([a-z]+)\s+-?\d/i.exec(first)?.[1].toLowerCase();
  if (problem === "cnf") return "dimacs";
  if (problem === "hs") return "hgr";
  if (problem === "ds") return "ds";
  if (problem && !findHeader(text))
    refuse("", `the header ${quote(`p ${problem}`)} is not read; "p cnf", "p hs" and "p ds" are`);
  return undefined;
}

/** A table's title may look like JSON or YAML. But in those, a line that looks like a header is indented or a comment. */
function isTable(text: string, head: string): boolean {
  const header = findHeader(text);
  if (!header) return false;
  // A column of a 0/1 matrix may be called "element". That makes no table of a file whose header is no table's.
  const cells = roughCells(header.text, header.delimiter);
  const isElement = (cell: string): boolean => /^\W*element\W*$/i.test(cell);
  const isHeaderWithout = findHeader(`${cells.filter((cell) => !isElement(cell))}`) !== undefined;
  if (!isHeaderWithout && cells.some(isElement) && headerFaults(cells).length > 0 && isMatrix(text, head)) return false;
  const uncommented = head.replace(/^(\s|\/\/.*|\/\*[\s\S]*?\*\/)*/, "");
  if (/^\{\s*["“/]/.test(uncommented)) return false;
  return !YAML_KEY.test(head) || !/^[\s#-]/.test(header.text);
}

function isMatrix(text: string, head: string): boolean {
  const isDocument = /^[{/]/.test(head) || (YAML_KEY.test(head) && /utility["']?\s*:/.test(text));
  return !isDocument && matrixShape(text).isLikely;
}

/**
 * Whether the file starts with two counts, and not with the first cells of a matrix that has tabs. They are counts if
 * they are alone on their line, or if the file has no 0 and some number other than 1.
 */
function startsWithCounts(first: string, head: string): boolean {
  if (/^\d+(\s+\d+)?\s*($|#|\/\/)/.test(first)) return true;
  const bits = TWO_NUMBERS.test(first) ? head.trim().split(/\s+/).map(bitOf) : [];
  return !bits.includes(0) && bits.includes(undefined);
}

function refuseUnknown(head: string): never {
  const isFileName = /^\S+\.(json|ya?ml|[ct]sv|txt|cnf|pla|hgr|gr|dat)$/.test(head);
  if (isFileName) refuse("", "this is a file's name; give its contents");
  const isOneColumn = findHeader(head.replaceAll('"', ""));
  if (isOneColumn) refuse("line 1", "the whole header is one quoted cell; split the rows into columns");
  throw new InputError([
    { where: "line 1", message: "the format is not recognised (--input-format names it); these were tried:" },
    ...EXPECTED.map((message) => ({ where: "", message })),
  ]);
}

/** The format of a text, or `numbers` for one of the set-cover layouts that start with two counts. */
export function recognise(text: string): InputFormat | "numbers" {
  const format = declared(text);
  if (format) return format;
  const head = text.slice(0, 20_000).trimStart();
  if (isTable(text, head)) return "csv";
  const first = FIRST_LINE.exec(text)?.[1] ?? "";
  if (startsWithCounts(first, head)) return "numbers";
  if (isMatrix(text, head)) return "matrix";
  if (TWO_NUMBERS.test(first)) return "numbers";
  if (JSON_START.test(head)) return "json";
  if (isSpacedMatrix(text)) return "matrix";
  if (YAML_KEY.test(head) || /^(---|[^\n,;]*:(\s|$))/m.test(head) || head[0] === "#") return "yaml";
  return refuseUnknown(head);
}
