import { createColors } from "picocolors";
import wrapAnsi from "wrap-ansi";
import type { ShowNumber } from "../text/number.js";
import { briefly } from "../text/number.js";

/** How text is put on a terminal. */
export class TextScreen {
  private readonly colours: ReturnType<typeof createColors>;

  /** `show` writes its numbers. */
  constructor(
    readonly width: number,
    colour: boolean,
    readonly show: ShowNumber = briefly,
  ) {
    this.colours = createColors(colour);
  }

  /** A verdict or a status in its colour. The word itself always says the same. */
  paint(word: string): string {
    const { green, red, yellow, bold } = this.colours;
    if (/^(holds|verified|accepted|proved)/i.test(word)) return bold(green(word));
    return bold(/^(fails|refuted|invalid|rejected|broken)/i.test(word) ? red(word) : yellow(word));
  }

  /**
   * Text that is broken at spaces to fit, so that no number is ever cut. It starts after `lead`, which takes `indent`
   * columns, and its later lines are indented as far.
   */
  wrap(text: string, lead: string = "", indent: number = lead.length): string[] {
    const lines = wrapAnsi(text, Math.max(20, this.width - indent)).split("\n");
    return lines.map((line, i) => ((i === 0 ? lead : " ".repeat(indent)) + line).trimEnd());
  }

  /** A line that opens with a verdict. */
  headline(word: string, text: string): string[] {
    return this.wrap(text, `${this.paint(word)}  `, word.length + 2);
  }

  /** A title, a status, and what it is about. A newline in the text starts a line of its own. */
  row(title: string, status: string, text: string): string[] {
    return this.wrap(text, `  ${title.padEnd(11)}${this.paint(status)}  `, status.length + 15);
  }

  /** Rows whose columns line up. The last column is text, and wraps. The others are flush right if they are `numbers`. */
  table(rows: readonly (readonly string[])[], numbers: boolean = false): string[] {
    const widths = rows[0]?.map((_, i) => Math.max(...rows.map((row) => row[i].length))) ?? [];
    const pad = (cell: string, i: number): string => (numbers ? cell.padStart(widths[i]) : cell.padEnd(widths[i]));
    return rows.flatMap((row) => this.wrap(row.at(-1) ?? "", `  ${row.slice(0, -1).map(pad).join("  ")}  `));
  }
}

/** Groups of lines, with a blank line between those that are not empty. */
export const paragraphs = (groups: readonly (readonly string[])[]): string =>
  `${groups
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
