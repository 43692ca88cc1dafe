import type { Item } from "../../model/item.js";
import type { Tree } from "../../strategy/tree.js";
import type { Prose } from "./prose.js";

export interface TitledTree {
  readonly title: Prose;
  readonly tree: Tree;
  /** What the rate at a node is called, if not θ. */
  readonly rate?: string;
  /** The most levels to draw, if not all that fit. */
  readonly levels?: number;
}

export interface TableContent {
  readonly head: readonly Prose[];
  readonly rows: readonly (readonly Prose[])[];
}

/** `newPage` is a heading that starts a page, `code` is lines to be typed, and `formula` is mathematics on its own line. */
type TextKind = "title" | "heading" | "newPage" | "text" | "code" | "formula";

/** A report before it has a format. Nothing in it is markup: each writer escapes the text in its own way. */
export type Block =
  | { readonly kind: TextKind; readonly text: Prose }
  | { readonly kind: "proposition" | "proof"; readonly blocks: readonly Block[] }
  | ({ readonly kind: "table" } & TableContent)
  | { readonly kind: "trees"; readonly items: readonly Item[]; readonly trees: readonly TitledTree[] };

export const block = (kind: TextKind, text: Prose): Block => ({ kind, text });

export const tableBlock = (head: TableContent["head"], rows: TableContent["rows"]): Block => ({
  kind: "table",
  head,
  rows,
});

/** A proposition's or a proof's blocks, for a format that has only a word to put before them. */
export function introduced(word: string, [first, ...rest]: readonly Block[]): Block[] {
  return [block("text", [`${word}. `, "text" in first ? first.text : ""]), ...rest];
}
