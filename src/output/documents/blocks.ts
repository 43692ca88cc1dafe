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

/** `code` is lines to be typed, and `formula` is mathematics on a line of its own. */
type TextKind = "title" | "heading" | "text" | "code" | "formula";

/** A report before it has a format. Nothing in it is markup: each writer escapes the text in its own way. */
export type Block =
  | { readonly kind: TextKind; readonly text: Prose }
  | ({ readonly kind: "table" } & TableContent)
  | { readonly kind: "trees"; readonly items: readonly Item[]; readonly trees: readonly TitledTree[] };

export const block = (kind: TextKind, text: Prose): Block => ({ kind, text });

export const tableBlock = (head: TableContent["head"], rows: TableContent["rows"]): Block => ({
  kind: "table",
  head,
  rows,
});
