import { type Block, introduced } from "./blocks.js";
import { readably } from "./long-numbers.js";
import { type Prose, plain, spansOf } from "./prose.js";
import { treeLines } from "./tree-text.js";

const ENTITIES: Record<string, string> = { "<": "&lt;", ">": "&gt;", "&": "&amp;" };

/** Text that Markdown shows as it is: no markup, no HTML, and no address turned into a link. */
const escaped = (text: string): string =>
  text.replace(/[<>&\\`*_[\]|~$@#]|:(?=\/\/)|(?<=www)\./gi, (symbol) => ENTITIES[symbol] ?? `\\${symbol}`);

/** A fence longer than any run of backticks inside. */
function fenced(text: string): string {
  const fence = "`".repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}text\n${text}\n${fence}`;
}

const inline = (text: Prose): string =>
  spansOf(text)
    .map((span) => (typeof span !== "string" && span.kind === "code" ? `\`${span.text}\`` : escaped(plain(span))))
    .join("");

function write(block: Block): string {
  const row = (cells: readonly Prose[]): string => `| ${cells.map(inline).join(" | ")} |`;
  switch (block.kind) {
    case "title":
      return `# ${inline(block.text)}`;
    case "heading":
    case "newPage":
      return `## ${inline(block.text)}`;
    case "text":
      return inline(block.text);
    case "proposition":
      return introduced("Proposition", block.blocks).map(write).join("\n\n");
    case "proof":
      return `${introduced("Proof", block.blocks).map(write).join("\n\n")} ∎`;
    case "code":
    case "formula":
      return fenced(plain(block.text));
    case "table":
      return [row(block.head), `|${"---|".repeat(block.head.length)}`, ...block.rows.map(row)].join("\n");
    case "trees":
      return block.trees
        .map(({ title, tree, rate }) =>
          fenced([plain(title), "", ...treeLines(block.items, tree, { rate, show: readably })].join("\n")),
        )
        .join("\n\n");
  }
}

export const toMarkdown = (blocks: readonly Block[]): string => `${blocks.map(write).join("\n\n")}\n`;
