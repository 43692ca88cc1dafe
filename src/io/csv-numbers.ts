import { quote } from "../model/errors.js";

/** One mark and three digits, as in 1,234: a decimal in one country and thousands in the next. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}([,' \u00a0\u202f]\d{3})+(\.\d+)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([.' \u00a0\u202f]\d{3})+(,\d+)?$/,
};

type Mark = "." | ",";

/** The decimal mark that a cell shows beyond doubt. */
function markOf(cell: string): Mark | undefined {
  if (AMBIGUOUS.test(cell)) return undefined;
  const marks = cell.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as Mark | undefined;
  return marks.length > 1 && marks[0] === last ? undefined : last;
}

/**
 * Makes a reader that rewrites a table's numbers with a decimal point and no grouping. A cell such as 1,234 is taken
 * as a decimal only where the table's other numbers, or failing those its delimiter, say that this is its decimal mark.
 */
export function numberReader(cells: readonly string[], delimiter: string) {
  const shown = new Set(cells.filter((cell) => cell.length < 100).flatMap((cell) => markOf(cell) ?? []));
  const usual = shown.size === 0 ? (delimiter === ";" ? "," : ".") : shown.size === 1 ? [...shown][0] : undefined;
  return (cell: string, complain: (message: string) => void): string => {
    const doubtful = AMBIGUOUS.exec(cell)?.[1];
    if (doubtful && doubtful !== usual) {
      const [decimal, whole] = [
        cell.replace(",", ".").replace(/\.?0*$/, (zeros) => (zeros ? "" : "0")),
        cell.replace(doubtful, ""),
      ];
      complain(`${quote(cell)} could be a decimal or have a thousands separator; write ${decimal} or ${whole}`);
    }
    const mark = doubtful ?? markOf(cell.slice(0, 3000)) ?? (cell.includes(".") ? "," : ".");
    const plain =
      cell.length < 100 && GROUPED[mark as Mark].test(cell)
        ? cell.replace(mark === "." ? /[^\d.+-]/g : /[^\d,+-]/g, "")
        : cell;
    return mark === "," && /^[+-]?\d*,\d+(e[+-]?\d+)?\s?%?$/i.test(plain) ? plain.replace(",", ".") : plain;
  };
}
