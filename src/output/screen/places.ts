// The tables of `verify --list`.
import type { Place, Quantifier } from "../../claim/places.js";
import { ZERO } from "../../exact/rational.js";
import { assignmentKey, describeAssignment } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import { formatCount } from "../../model/limits.js";
import type { Analysis } from "../../proof/analyse.js";
import type { PlaceRow } from "../../proof/places/rows.js";
import { tableOf } from "../../proof/places/table.js";
import { paperFactors } from "../text/chain.js";
import { approximate, withoutDecimal } from "../text/number.js";
import { countOf } from "../text/sentences.js";
import type { TextScreen } from "./layout.js";

const MOST_ROWS = 32;
/** With more items than this, an assignment is given by what it has seen, and not as in `1*0`. */
const MOST_IN_A_KEY = 24;

const TITLES: Record<Place, string> = {
  item: "The items",
  constraint: "LPII's constraints at greedy's Y, the heaviest first",
  node: "The nodes at which greedy buys",
  realization: "The realizations",
};

/** The bounds that Lemmas 3 and 4 put on every load. */
function boundsSentence({ values }: Analysis, screen: TextScreen): string[] {
  const [lemma3, lemma4] = (paperFactors(values) ?? []).map(({ value, exact }) =>
    exact ? screen.show(value) : approximate(value, false),
  );
  return lemma3 ? [`Lemma 3 bounds each load by ln R_E + 1 (${lemma3}), and Lemma 4 by k(ln R₁ + 1) (${lemma4}).`] : [];
}

function keySentence(items: readonly Item[], place: Place): string[] {
  if (place === "item" || items.length > MOST_IN_A_KEY) return [];
  const names = items.map(({ name }) => printable(name)).join(", ");
  return [`“at” has the states of ${names}${place === "realization" ? "" : ", with * for unseen"}.`];
}

/** A column of a table: its head, and then its cells. */
type TextColumn = readonly string[];

const widthOf = (columns: readonly TextColumn[]): number =>
  columns.reduce((width, column) => width + 2 + Math.max(...column.map((cell) => cell.length)), 0);

function linesOf(columns: readonly TextColumn[]): string[] {
  const padded = columns.map((column) => column.map((cell) => `  ${cell}`.padEnd(widthOf([column]))));
  return padded[0].map((_, row) =>
    padded
      .map((column) => column[row])
      .join("")
      .trimEnd(),
  );
}

/** The columns as one table, or as several if they are too wide. Each starts with the columns that name the place. */
function fitted(naming: readonly TextColumn[], columns: readonly TextColumn[], width: number): string[][] {
  const count = Math.max(
    1,
    columns.findLastIndex((_, i) => widthOf([...naming, ...columns.slice(0, i + 1)]) <= width) + 1,
  );
  const rest = count < columns.length ? fitted(naming, columns.slice(count), width) : [];
  return [linesOf([...naming, ...columns.slice(0, count)]), ...rest];
}

function tableLines(
  items: readonly Item[],
  rows: readonly PlaceRow[],
  { place, needs }: Quantifier,
  screen: TextScreen,
): string[][] {
  const column = (head: string, cell: (row: PlaceRow) => string): TextColumn => [head, ...rows.map(cell)];
  const naming = [
    ...(place === "realization" ? [] : [column("item", ({ item = 0 }) => printable(items[item].name))]),
    ...(place === "item"
      ? []
      : [
          column("at", ({ at = [] }) =>
            items.length > MOST_IN_A_KEY ? describeAssignment(items, at, 4) : assignmentKey(items, at),
          ),
        ]),
  ];
  const computed = needs.filter((name) => rows[0].values[name] !== undefined);
  const loadFirst = computed.toSorted((a, b) => Number(b === "load") - Number(a === "load"));
  const show = withoutDecimal(screen.show);
  const columns = loadFirst.map((name) => column(name, ({ values }) => (values[name] ? show(values[name]) : "none")));
  return fitted(naming, columns, screen.width);
}

const heaviestFirst = (a: PlaceRow, b: PlaceRow): number => (b.values.load ?? ZERO).compare(a.values.load ?? ZERO);

/** One table, as paragraphs. */
export function listSections(analysis: Analysis, wanted: Quantifier, screen: TextScreen): string[][] {
  const { items } = analysis.instance;
  const { place } = wanted;
  const { rows, reason } = tableOf(analysis.tables, wanted);
  if (!rows) return [screen.wrap(`The table of every ${place} is out of reach: ${reason}.`)];
  if (rows.length === 0) return [screen.wrap(`There is no ${place}, since the goal is met at the start.`)];
  const shown = (place === "constraint" ? rows.toSorted(heaviestFirst) : rows).slice(0, MOST_ROWS);
  const opening = [
    `${TITLES[place]}.`,
    ...(place === "constraint" ? boundsSentence(analysis, screen) : []),
    ...keySentence(items, place),
    ...(reason ? [`Some values are out of reach, and are left out: ${reason}.`] : []),
  ];
  const cut = `These are the first ${formatCount(shown.length)} of ${countOf(rows.length, place)}; --json has them all.`;
  return [
    screen.wrap(opening.join(" ")),
    ...tableLines(items, shown, wanted, screen),
    shown.length < rows.length ? screen.wrap(cut) : [],
  ];
}
