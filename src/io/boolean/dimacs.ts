import { Problems, quote, refuse } from "../../model/errors.js";
import { formatCount, LIMITS } from "../../model/limits.js";
import { announced, announcedItems, cutShort, DIMACS_COMMENT, linesOf, oneTooMany, readHeaderLine } from "../lines.js";
import { type Context, type Reading, specOf } from "../reading.js";
import { readWeights } from "./weights.js";

/** SATLIB's files end with a line `%` and a stray 0. */
const SATLIB_END = /\n[ \t]*%[ \t]*\n\s*0?\s*$/;

function readLiteral(word: string, where: string, variables: number): string {
  if (!/^[+-]?0*[1-9]\d*$/.test(word)) refuse(where, `a literal must be a whole number, not ${quote(word)}`);
  const variable = Math.abs(Number(word));
  if (variable > variables)
    refuse(where, `${quote(word)} is no literal; variables run from 1 to ${formatCount(variables)}`);
  return `${word[0] === "-" ? "!" : ""}x${variable}`;
}

/** DIMACS CNF: `p cnf`, the numbers of variables and clauses, then each clause's literals and a 0. Variable j is `xj`. */
export function readDimacs(text: string, context: Context): Reading {
  const tail = text.slice(-100);
  const lines = linesOf(text.slice(0, -100) + tail.replace(SATLIB_END, ""), DIMACS_COMMENT);
  const header = readHeaderLine(lines, "p cnf");
  const variables = announcedItems(header.words[0], header.where, "variables");
  const clauses = announced(header.words[1], header.where, "clauses", LIMITS.entries);
  const cnf: string[][] = [];
  let open: string[] = [];
  let last = header;
  for (last of lines) {
    for (const word of last.words) {
      if (cnf.length === clauses) oneTooMany(last.where, word, clauses, "clauses");
      if (word === "0") {
        cnf.push(open);
        open = [];
      } else open.push(readLiteral(word, last.where, variables));
    }
  }
  if (cnf.length + Number(open.length > 0) < clauses)
    cutShort(last.where, `the 0 that ends clause ${cnf.length + 1} of ${clauses}`);
  if (open.length > 0) {
    context.warn(`${last.where}: the last clause does not end in 0; check that the file is not cut short`);
    cnf.push(open);
  }
  const items = readWeights(text, variables, context).map((p, j) => ({ name: `x${j + 1}`, cost: 1, p }));
  const spec = specOf({ items, utility: { kind: "cdnf", cnf } }, new Problems(() => header.where), context);
  return { spec, format: "dimacs", formatTitle: "DIMACS CNF", takesP: true };
}
