export const COLUMNS = ["item", "cost", "state", "p", "covers"] as const;
export type ColumnName = (typeof COLUMNS)[number];

export const DELIMITERS = [",", ";", "\t"];

/** For each column, its usual headings; then the synonyms that count only if no usual heading is there. */
const HEADINGS: Record<ColumnName, readonly [RegExp, RegExp]> = {
  item: [/^items?$/, /^(item)?name$|^(set|sensor|test)(name)?$/],
  cost: [/^costs?$/, /^(cost|price)(in)?(\p{Sc}|usd|eur|gbp)?$/u],
  state: [/^states?$/, /^(state(name)?|outcome)$/],
  p: [/^(p|prob|probability)$/, /^(p|prob\.?|probability|probabilities|chance)((in)?(%|percent|pct))?$/],
  covers: [/^covers?$/, /^(covers|covered|elements?|elementscovered|coveredelements)$/],
};

/** A heading in lower case, without spaces, punctuation or a unit in round brackets. A percent sign is kept. */
const simplified = (cell: string): string =>
  cell
    .slice(0, 100)
    .toLowerCase()
    .replace(/\([^%]*\)|[\s"'#*:_\ufeff\u200b]/g, "");

const withoutBrackets = (heading: string): string =>
  heading.replace(/[([].*[)\]]/, (unit) => (unit.includes("%") ? "%" : ""));

/** For each of `COLUMNS`, the positions of the cells that name it. A valid header has at most one. */
export function findColumns(cells: readonly string[]): number[][] {
  const headings = cells.map(simplified);
  const unbracketed = headings.map(withoutBrackets);
  const matching = (pattern: RegExp, texts: string[]): number[] =>
    [...texts.keys()].filter((i) => pattern.test(texts[i]));
  return COLUMNS.map((column) => {
    const usual = matching(HEADINGS[column][0], headings);
    return usual.length > 0 ? usual : matching(HEADINGS[column][1], unbracketed);
  });
}

/** The cells of a header that name none of `COLUMNS`. */
export function unusedCells(cells: readonly string[]): string[] {
  const used = findColumns(cells).flat();
  return cells.filter((cell, i) => cell && !used.includes(i));
}

/** The columns that a header repeats, or needs and does not have. */
export function headerFaults(cells: readonly string[]): { column: ColumnName; isRepeated: boolean }[] {
  const found = findColumns(cells);
  const [, , hasState, hasP] = found.map((positions) => positions.length > 0);
  // An unused column may well hold the costs under a heading that is not known here.
  const isNeeded = { item: true, cost: unusedCells(cells).length > 0 || hasP, state: false, p: hasState, covers: true };
  return COLUMNS.flatMap((column, i) =>
    found[i].length > 1 || (found[i].length === 0 && isNeeded[column])
      ? { column, isRepeated: found[i].length > 1 }
      : [],
  );
}

/** The first cells of a line, split without the CSV parser. That is enough to recognise a file. */
export const roughCells = (line: string, delimiter: string): string[] =>
  line
    .slice(0, 20_000)
    .replace(/"[^"]*"/g, (quoted) => quoted.slice(1, -1).replaceAll(delimiter, " "))
    .split(delimiter, 200)
    .map((cell) => cell.trim());

/** How many columns these cells name, or 0 if they are too few for a header. */
function columnsNamed(cells: readonly string[]): number {
  const found = findColumns(cells);
  const named = COLUMNS.filter((_, i) => found[i].length > 0);
  return named.length >= 3 || named.join() === "item,covers" ? named.length : 0;
}

const isDataRow = (cells: readonly string[]): boolean =>
  cells.filter(Boolean).length > 2 && cells.some((cell) => /^\p{Sc}?[\d.,/ ]+[%\p{Sc}]?$/u.test(cell));

export interface Header {
  readonly line: number;
  readonly offset: number;
  readonly delimiter: string;
  readonly text: string;
}

/** The header is the line that names most columns, of those above the first row of data. Lines above it are a title. */
export function findHeader(text: string): Header | undefined {
  let best: Header | undefined;
  let [offset, most] = [0, 0];
  for (const [i, line] of text.split("\n", 100).entries()) {
    for (const delimiter of [...DELIMITERS, "|"].filter((mark) => line.includes(mark))) {
      const named = columnsNamed(roughCells(line, delimiter));
      if (named > most) [best, most] = [{ line: i + 1, offset, delimiter, text: line }, named];
    }
    if (best && best.line <= i && isDataRow(roughCells(line, best.delimiter))) break;
    offset += line.length + 1;
  }
  return best;
}
