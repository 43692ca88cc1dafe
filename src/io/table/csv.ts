import { parseNumber } from "../../exact/parse.js";
import { Rational } from "../../exact/rational.js";
import { type KeyPath, Problems, quote } from "../../model/errors.js";
import { readSpec } from "../../model/read.js";
import type { Context, Reading } from "../reading.js";
import { readCovers } from "./covers.js";
import type { ItemRows, Row } from "./header.js";
import { readTable, type Table } from "./rows.js";
import { MISSING } from "./words.js";

function sameNumber(a: string, b: string): boolean {
  if (a === b) return true;
  const [x, y] = [parseNumber(a), parseNumber(b)];
  return x instanceof Rational && y instanceof Rational && x.eq(y);
}

const pricedRow = (group: ItemRows): Row => group.find((row) => row.cost !== "") ?? group[0];

/** A row of a state whose item is left empty belongs to the item above it, as under a merged cell. */
function groupRows({ rows, hasP }: Table, problems: Problems): ItemRows[] {
  const groups = new Map<string, Row[]>();
  let above = "";
  for (const row of rows) {
    const item = row.item === "" && hasP ? above : row.item;
    if (item === "") problems.add(`line ${row.line}, item`, "the cell is empty; name the item");
    else (groups.get(item) ?? groups.set(item, []).get(item))?.push({ ...row, item });
    above = item;
  }
  return [...groups.values()];
}

function checkGroup(group: ItemRows, hasP: boolean, problems: Problems): void {
  const priced = pricedRow(group);
  const isNamed = group.some((row) => row.state !== "");
  for (const row of group) {
    if (row.cost !== "" && !sameNumber(row.cost, priced.cost)) {
      const clash = `${quote(row.cost)} here but ${quote(priced.cost)} on line ${priced.line}`;
      problems.add(`line ${row.line}, cost`, `item ${quote(row.item)} costs ${clash}; an item has one cost`);
    }
    if (row.state === "" && isNamed) problems.add(`line ${row.line}, state`, "the cell is empty; name the state");
  }
  if (hasP || group.length === 1) return;
  const mend = "join its elements with | on one row, or add the columns state and p";
  problems.add(`line ${group[1].line}, item`, `${quote(priced.item)} is on line ${group[0].line} too; ${mend}`);
}

/** NA names a state, unless no state of the item has another name. */
const withoutMissingStates = (group: ItemRows): ItemRows =>
  group.length > 1 && group.every(({ state }) => state === group[0].state && MISSING.test(state))
    ? group.map((row) => ({ ...row, state: "" }))
    : group;

/** In the order of their states if those are numbered from 0, else as they come. */
function inOrder(group: ItemRows): ItemRows {
  const numbered = group.toSorted((a, b) => Number(a.state) - Number(b.state));
  return numbered.every((row, i) => row.state === `${i}`) ? numbered : group;
}

function locate(groups: readonly ItemRows[], [section, j, key, state]: KeyPath): string {
  const group = section === "items" && typeof j === "number" ? groups[j] : undefined;
  if (!group) return "";
  if (key === "cost") return `line ${pricedRow(group).line}, cost`;
  const lines = (typeof state === "number" ? [group[state]] : group.slice(0, 10)).map((row) => row.line);
  return `line${lines.length > 1 ? "s" : ""} ${lines.join(", ")}, ${key === "states" ? "state" : key}`;
}

/** A coverage instance with one row for each item and state; or, without probabilities, for each item. */
export function readCsv(text: string, { warn }: Context): Reading {
  const problems: Problems = new Problems((path) => locate(groups, path));
  const table = readTable(text, problems, warn);
  const groups = groupRows(table, problems).map(withoutMissingStates).map(inOrder);
  for (const group of groups) checkGroup(group, table.hasP, problems);
  const items = groups.map((group) => ({
    name: group[0].item,
    cost: pricedRow(group).cost,
    p: table.hasP ? group.map((row) => row.p) : [1],
    ...(group.some((row, i) => row.state !== `${i}` && row.state !== "") && { states: group.map((row) => row.state) }),
  }));
  const lists = readCovers(groups, problems, warn);
  // Without probabilities, a second row of an item would be reported again as a state too many.
  if (!table.hasP) problems.throwIfAny();
  const covers = Object.fromEntries(items.map(({ name }, j) => [name, lists[j]]));
  const spec = readSpec({ items, utility: { kind: "coverage", covers } }, problems);
  return { spec, format: table.hasP ? "table of items and states" : "table of sets", takesP: !table.hasP };
}
