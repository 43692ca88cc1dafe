import type { TableContent } from "../blocks.js";
import { type Prose, plain } from "../prose.js";
import { centred, fitted } from "./boxes.js";
import { texProse, WIDEST_WORD, widthOf } from "./text.js";

/** In ems of a table's type: the width of the page, and the space between two columns. */
const PAGE = 49;
const GUTTER = 1.3;

const RULE = "\\noalign{\\vskip2pt}\\hline\\noalign{\\vskip2pt}";

/** Lines of a table that is kept on one page, and of a row, which cannot be split. */
const MOST_LINES = 30;
const TALLEST_ROW = 25;

/** The width to which the widest columns must be cut for all to fit in `room`. */
function widthCap(widths: readonly number[], room: number): number {
  const [narrowest, ...others] = widths.toSorted((a, b) => a - b);
  if (narrowest === undefined) return Number.POSITIVE_INFINITY;
  return narrowest * widths.length > room ? room / widths.length : widthCap(others, room - narrowest);
}

/** A table with a row too tall for a page, as a paragraph for each row. */
function asParagraphs({ head, rows }: TableContent): string {
  const entry = (cell: Prose, i: number): string[] =>
    plain(cell) === "" ? [] : [`\\emph{${texProse(head[i])}:} ${texProse(cell)}`];
  return `\\begin{itemize}\\raggedright\n${rows.map((row) => `\\item[$\\bullet$] ${row.flatMap(entry).join(";\n")}`).join("\n")}\n\\end{itemize}`;
}

/** A width as a part of the line, whatever the line's length. */
const share = (ems: number): string => `${Math.floor((1000 * ems) / PAGE) / 1000}\\linewidth`;

const wrapping = (width: string): string => `>{\\raggedright\\arraybackslash}p{${width}}`;

/** A table no wider than the page. Its wide columns wrap, and a long one runs over several pages. */
export function texTable(table: TableContent): string {
  const { head, rows } = table;
  const cells = [head, ...rows].map((row) => row.map(widthOf));
  const widths = head.map((_, i) => Math.max(...cells.map((row) => row[i])) + 0.5);
  const cap = widthCap(widths, PAGE - GUTTER * (head.length - 1));
  const heights = cells.map((row) => Math.max(1, Math.ceil(Math.max(...row) / cap)));
  if (Math.max(...heights) > TALLEST_ROW) return asParagraphs(table);
  const long = heights.reduce((a, b) => a + b) > MOST_LINES;
  // A long table has fixed columns throughout, or its head would line up only on a second run of pdflatex.
  const column = (width: number): string => {
    if (long) return wrapping(share(Math.min(width, cap)));
    return width > cap ? wrapping(`${cap.toFixed(1)}em`) : "l";
  };
  const cell = (text: Prose, i: number): string =>
    texProse(text, { style: "small", widest: widths[i] > cap ? Math.min(WIDEST_WORD, 0.85 * cap) : cap });
  const line = (row: readonly Prose[]): string => `${row.map(cell).join(" & ")} \\\\`;
  const top = `{@{}${widths.map(column).join("")}@{}}\n${RULE}\n${line(head)}\n${RULE}`;
  const body = `${rows.map(line).join("\n")}\n${RULE}`;
  const type = "\\small\\renewcommand{\\arraystretch}{1.1}";
  if (long)
    return `{${type}\\setlength{\\tabcolsep}{${share(GUTTER / 2)}}\n\\begin{longtable}${top}\n\\endhead\n${body}\n\\end{longtable}}`;
  return centred(type, fitted(`\\begin{tabular}${top}\n${body}\n\\end{tabular}`));
}
