import { type Problems, quote } from "../../model/errors.js";
import type { Warn } from "../decode.js";
import { isQuoted } from "./cells.js";
import type { ItemRows, Row } from "./header.js";
import { AS_A_NAME, MISSING } from "./words.js";

/** What people and programs write for "nothing", and hardly for anything else. */
const NOTHING =
  /^([-–—∅]+|n\/a|[nk]\. ?a\.|\((none|empty|blank)\)|(Any|Int64|String)?\[\]|\{\}|(character|integer|numeric)\(0\))$/i;

/** What may be a name too, as NA is North America's. A spreadsheet's formula gives 0 for an empty cell. */
const NOTHING_OR_NAME = /^(NA|none|nothing|null|keine|nichts|aucune?|rien|ningun[oa]|nada|[0?.])$/i;

const REGION = /\b(EU|EMEA|APAC|LATAM)\b/;

/** R puts quotes around all text, and none around a missing value. */
const isMissingInR = (row: Row): boolean =>
  row.covers === "NA" && isQuoted(row, row.item) && !/"NA"/.test(row.raw.replace(`"${row.item}"`, ""));

const isMarked = ({ covers }: Row): boolean => [MISSING, NOTHING, NOTHING_OR_NAME].some((word) => word.test(covers));

/** The words that the table shows to be names: those of items and in lists, and 0 unless the others are all words. */
function namesIn(rows: readonly Row[]): Set<string> {
  const listed = rows.flatMap(({ covers }) => (covers.includes("|") ? covers.split("|") : []));
  const names = new Set([...rows.map(({ item }) => item), ...listed.map((name) => name.trim())]);
  const others = rows.filter(({ covers }) => covers !== "" && covers !== "0");
  return others.length === 0 || others.some(({ covers }) => /(^|[^\p{L}\d])\d/u.test(covers)) ? names.add("0") : names;
}

/**
 * The rows whose `covers` says "nothing" in words. A word that is all that some item covers is in doubt. It is a name if
 * that item leaves a cell empty too, or if it is NA beside other regions; otherwise it is refused.
 */
export function rowsOfNothing(groups: readonly ItemRows[], problems: Problems, warn: Warn): Set<Row> {
  const rows = groups.flat();
  const marked = rows.filter(isMarked);
  if (marked.length === 0) return new Set();
  const names = namesIn(rows);
  const isName = (row: Row): boolean =>
    !isMissingInR(row) && (names.has(row.covers) || (row.covers === "NA" && isQuoted(row, "NA")));
  const mayBeName = (row: Row): boolean => NOTHING_OR_NAME.test(row.covers) && !isMissingInR(row) && !isName(row);
  const idle = groups.filter((group) => group.every((row) => row.covers === "" || mayBeName(row)));
  const besideEmpty = idle.filter((group) => group.some(({ covers }) => covers === "")).flat();
  for (const { covers } of besideEmpty) names.add(covers);
  if (idle.flat().some(({ covers }) => covers === "NA") && rows.some(({ covers }) => REGION.test(covers)))
    names.add("NA");
  const doubtful = idle.flat().find(mayBeName);
  if (doubtful) {
    const message = `${quote(doubtful.covers)} may stand for no element or be a name; leave the cell empty, or ${AS_A_NAME}`;
    problems.add(`line ${doubtful.line}, covers`, message);
    return new Set(marked);
  }
  const named = marked.find((row) => isName(row) && row.covers !== "0");
  if (named) warn(`line ${named.line}: ${quote(named.covers)} is read as an element; leave the cell empty for none`);
  const empty = marked.filter((row) => !isName(row));
  const [first] = empty;
  if (first)
    warn(`line ${first.line}: ${quote(first.covers)} is read as no element, here and in like cells; ${AS_A_NAME}`);
  return new Set(empty);
}
