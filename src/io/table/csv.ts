import { parseNumber } from "../../exact/parse.js";
import { Rational } from "../../exact/rational.js";
import type { ItemData } from "../../model/data.js";
import { type KeyPath, Problems, quote, refuse } from "../../model/errors.js";
import { type Context, type Reading, specOf } from "../reading.js";
import { MISSING, type Row } from "./cells.js";
import { readCovers } from "./covers.js";
import { readRows } from "./rows.js";

function sameNumber(a: string, b: string): boolean {
  if (a === b) return true;
  const [x, y] = [parseNumber(a), parseNumber(b)];
  return x instanceof Rational && y instanceof Rational && x.eq(y);
}

const rowWithCost = (rows: readonly Row[]): Row => rows.find((row) => row.cost !== "") ?? rows[0];

/** An item's rows in the order of its states. States numbered from 0 keep their numbers, and NA on every row names none. */
function inStateOrder(rows: Row[]): Row[] {
  const areUnnamed = rows.length > 1 && rows.every(({ state }) => state === rows[0].state && MISSING.test(state));
  if (areUnnamed) return rows.map((row) => ({ ...row, state: "" }));
  const numbered = rows.toSorted((a, b) => Number(a.state) - Number(b.state));
  return numbered.every((row, i) => row.state === `${i}`) ? numbered : rows;
}

/** The rows of each item. A state whose item is left empty belongs to the item above it, as under a merged cell. */
function groupByItem(rows: readonly Row[], hasP: boolean, problems: Problems): Row[][] {
  const groups = new Map<string, Row[]>();
  let item = "";
  for (const row of rows) {
    if (row.item !== "" || !hasP) item = row.item;
    if (item === "") problems.add(`${row.where}, item`, "the cell is empty; name the item");
    else (groups.get(item) ?? groups.set(item, []).get(item))?.push(row.item ? row : { ...row, item });
  }
  return Array.from(groups.values(), inStateOrder);
}

function itemOf(rows: readonly Row[], p: ItemData["p"], problems: Problems): ItemData {
  const { item, cost, line } = rowWithCost(rows);
  const states = rows.map(({ state }) => state);
  const areNamed = states.some(Boolean);
  for (const row of rows) {
    if (row.cost !== "" && !sameNumber(row.cost, cost)) {
      const clash = `${quote(row.cost)} here but ${quote(cost)} on line ${line}`;
      problems.add(`${row.where}, cost`, `item ${quote(item)} costs ${clash}; an item has one cost`);
    }
    if (row.state === "" && areNamed) problems.add(`${row.where}, state`, "the cell is empty; name the state");
  }
  return { name: item, cost, p, ...(states.some((state, i) => state !== "" && state !== `${i}`) && { states }) };
}

function locate(groups: readonly Row[][], [section, j, key, state]: KeyPath): string {
  const rows = section === "items" && typeof j === "number" ? groups[j] : undefined;
  if (!rows) return "";
  if (key === "cost") return `${rowWithCost(rows).where}, cost`;
  const lines = (typeof state === "number" ? [rows[state]] : rows.slice(0, 10)).map((row) => row.line);
  return `line${lines.length > 1 ? "s" : ""} ${lines.join(", ")}, ${key === "states" ? "state" : key}`;
}

/** What a row stands for decides how an item's rows give its probabilities and the elements of each state. */
const ROW_KINDS = {
  state: {
    title: "a table of items and states",
    p: (rows: Row[]) => rows.map(({ p }) => p),
    covers: (lists: string[][]) => lists,
  },
  sensor: {
    title: "a table of items that can fail",
    p: ([row]: Row[]) => row.p,
    covers: ([list]: string[][]) => [[], list],
  },
  set: { title: "a table of sets", p: () => [1], covers: (lists: string[][]) => [lists.flat()] },
};

function rowKindOf(groups: readonly Row[][], pHeading: string | undefined): keyof typeof ROW_KINDS {
  if (pHeading === undefined) return "set";
  const areSingle = groups.every((rows) => rows.length === 1 && rows[0].state === "");
  if (!areSingle || groups.every(([{ p }]) => sameNumber(p, "1"))) return "state";
  const isOfFailing = /fail|fault|br[eo]|down|miss/i.test(pHeading);
  const advice = "with one row for each item, p is the probability that it works; give that";
  return isOfFailing ? refuse(`column ${quote(pHeading)}`, advice) : "sensor";
}

/** A coverage instance from a table with a header. */
export function readCsv(text: string, context: Context): Reading {
  const problems: Problems = new Problems((path) => locate(groups, path));
  const { rows, pHeading, delimiter } = readRows(text, problems, context.warn);
  const takesP = pHeading === undefined;
  const groups = groupByItem(rows, !takesP, problems);
  const lists = readCovers(groups, context);
  // A set may take several rows only in a table that has one element on each. Elsewhere that is a name used twice.
  const repeated = takesP && [...lists.values()].some((list) => list.length > 1) && groups.find((rows) => rows[1]);
  if (repeated) {
    const advice = "give each set one row, or each of its elements one, or add the columns state and p";
    const [{ item, line }, second] = repeated;
    problems.add(`${second.where}, item`, `${quote(item)} is on line ${line} too; ${advice}`);
  }
  const kind = ROW_KINDS[rowKindOf(groups, pHeading)];
  const items = groups.map((rows) => itemOf(rows, kind.p(rows), problems));
  const covers = groups.map((rows) => [rows[0].item, kind.covers(rows.map((row) => lists.get(row) ?? []))]);
  const spec = specOf({ items, utility: { kind: "coverage", covers: Object.fromEntries(covers) } }, problems, context);
  return { spec, format: delimiter === "\t" ? "tsv" : "csv", formatTitle: kind.title, takesP };
}
