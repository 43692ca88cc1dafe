import type { Block } from "../blocks.js";
import { math, plain } from "../prose.js";
import { centred } from "./boxes.js";
import { CODE_POINT, TYPEWRITER } from "./glyphs.js";
import { BREAK, texMath } from "./math.js";
import { texTable } from "./table.js";
import { texCode, texProse } from "./text.js";
import { texTrees } from "./tree.js";

const PREAMBLE = String.raw`% Compile this file with pdflatex. To put it in a paper, copy any part of the body: it defines no
% commands, and needs only the first two lines after \documentclass. Only the trees need tikz.
\documentclass{article}
\usepackage{amssymb,amsthm,array,graphicx,longtable,tikz}
\newtheorem{proposition}{Proposition}
\usepackage[textwidth=16cm,textheight=23cm,centering]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\setlength{\emergencystretch}{4em}
\clubpenalty=10000
\widowpenalty=10000`;

const CODE_POINT_NOTE = `{\\footnotesize ${CODE_POINT}\\dots]} is a character that pdflatex has no font for, by its number in Unicode.\\par}`;

/** A long table may start a new page whatever stands before it, and would leave its heading behind. */
const ROOM_FOR_ROWS = "\\ifdim\\dimexpr\\pagegoal-\\pagetotal<12\\baselineskip\\newpage\\fi\n";

/** The lines of code that are set, which is about four pages. */
const MOST_CODE_LINES = 240;

function codeLines(text: string): string {
  const lines = text.split("\n");
  const rest = lines.length - MOST_CODE_LINES;
  const shown = [...lines.slice(0, MOST_CODE_LINES), ...(rest > 0 ? [`… (${rest} more lines)`] : [])];
  const paragraphs = shown.map((line) => `\\hangindent=2em\\mbox{}${texCode(line)}\\par`);
  return `\\begin{flushleft}\\small${TYPEWRITER}\\setlength{\\parskip}{0pt}\n${paragraphs.join("\n")}\n\\end{flushleft}`;
}

/** The characters up to which a formula fits on one line. A longer one is centred text, which unlike \[ \] can be broken. */
const LONGEST_DISPLAY = 50;

const display = (formula: string): string =>
  formula.length <= LONGEST_DISPLAY
    ? `\\[ ${texMath(formula, "display").replace("\\displaystyle ", "")} \\]`
    : centred("\\lineskip=1ex \\medmuskip=4mu", texProse(math(formula), { style: "display" }));

/** Blocks as paragraphs. A formula belongs to the sentence around it. */
const inParagraphs = (parts: readonly string[]): string =>
  parts.join("\n\n").replace(/\n\n(\\\[ .* \\\])\n\n/g, "\n$1\n");

function write(block: Block): string {
  switch (block.kind) {
    case "title":
      return `\\section*{\\raggedright\\boldmath ${texProse(block.text)}}`;
    case "heading":
      return `\\subsection*{\\raggedright\\boldmath ${texProse(block.text)}}`;
    case "newPage":
      return `\\newpage\n${write({ ...block, kind: "heading" })}`;
    case "proposition":
    case "proof":
      return `\\begin{${block.kind}}\n${inParagraphs(block.blocks.map(write))}\n\\end{${block.kind}}`;
    case "text":
      return texProse(block.text);
    case "code":
      return codeLines(plain(block.text));
    case "formula":
      return display(plain(block.text));
    case "table":
      return texTable(block);
    case "trees":
      return texTrees(block.items, block.trees);
  }
}

/** TeX reads a line into a buffer of fixed size, so a long word or sentence is continued on the next. */
const folded = (tex: string): string =>
  tex
    .split(BREAK)
    .map((piece, i) => (i % 8 === 7 && !piece.startsWith(" ") ? `%\n${piece}` : piece))
    .join(BREAK)
    .replace(/(.{99}\S) (?=\S)/g, "$1\n");

/** A document in plain ASCII that pdflatex compiles by itself. */
export function toLatex(blocks: readonly Block[]): string {
  const written = blocks.map(write);
  const leadsLongTable = (i: number): boolean => written[i + 1]?.includes("\\begin{longtable}");
  const parts = written.map((part, i) =>
    blocks[i].kind === "heading" && leadsLongTable(i) ? ROOM_FOR_ROWS + part : part,
  );
  const first = parts.findIndex((part) => part.includes(CODE_POINT));
  const noted = first < 0 ? parts : parts.toSpliced(first + 1, 0, CODE_POINT_NOTE);
  return `${PREAMBLE}\n\\begin{document}\n\n${noted.map(folded).join("\n\n")}\n\n\\end{document}\n`;
}
