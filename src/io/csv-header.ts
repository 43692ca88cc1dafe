export const COLUMNS = ["item", "cost", "state", "p", "covers"] as const;
export type Column = (typeof COLUMNS)[number];

const SYNONYMS: Record<string, Column> = { items: "item", costs: "cost", states: "state", cover: "covers" };

/** The column that a header cell names, whatever its letter case and spacing, and with any unit in brackets. */
export function columnOf(cell: string): Column | undefined {
  const word = cell
    .slice(0, 100)
    .toLowerCase()
    .replace(/\([^%]*\)|[\s"'#*:_\ufeff\u200b]/g, "");
  if (word === "prob" || word === "probability") return "p";
  return COLUMNS.find((column) => column === word) ?? (Object.hasOwn(SYNONYMS, word) ? SYNONYMS[word] : undefined);
}

/** The first line that names at least three of the columns, and what separates them. Lines above it are a title. */
export function findHeader(text: string): { line: number; offset: number; delimiter: string } | undefined {
  let offset = 0;
  for (const [i, line] of text.split("\n", 100).entries()) {
    for (const delimiter of [",", ";", "\t", "|"]) {
      const named = new Set(line.split(delimiter, 200).map(columnOf));
      named.delete(undefined);
      if (named.size >= 3) return { line: i + 1, offset, delimiter };
    }
    offset += line.length + 1;
  }
  return undefined;
}
