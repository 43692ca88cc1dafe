import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { type GeneralLp, MOST_CONSTRAINTS, readTwoVariableLp } from "../../io/cplex/two-variables.js";
import { ABOUT_LP, cleared, splitList, type View, type ViewProps } from "../link.js";
import { FileLoader, Menu } from "../parts/controls.js";
import { cellsOf, problemWith, withCells } from "./cells.js";
import { readLpText, writeLpText } from "./text.js";

/** The LP of steps 1 and 2 when the link holds no other. Step 1 leaves iron out. */
const DIET = `minimize cost: 5 oats + 6 beans subject to
  protein: 3 oats + 2 beans >= 12
  fibre: oats + 2 beans >= 8
  iron: 4 oats + beans >= 8`;

const EXAMPLE_LPS: Record<string, string | undefined> = {
  diet: undefined,
  "a maximum": "maximize 3x + 5y\nsubject to\n x <= 4\n 2y <= 12\n 3x + 2y <= 18",
  "every sign rule": "minimize 4x + y\nsubject to\n x + y >= 2\n -x + y <= 4\n 2x - y = -1\n y free",
  infeasible: "maximize x + y\nsubject to\n x + 2y <= 4\n 2x + 3y >= 12",
  unbounded: "maximize x + y\nsubject to\n x - y <= 1\n -2x + y <= 2",
  "both infeasible": "maximize 2x - y\nsubject to\n x - y <= 1\n -x + y <= -2",
};

/** The LP of steps 1 and 2. While what is typed has a `problem`, `lp` is the last one that could be read. */
export interface EditedLp {
  readonly lp: GeneralLp;
  /** The LP as its text gives it, and what is now in each cell of its form. */
  readonly original: GeneralLp;
  readonly texts: readonly string[];
  readonly problem?: string;
  /** Whether the problem is in the text, so that there is no form to edit. */
  readonly unreadable?: boolean;
  /** Whether it is the page's own diet, with at most its numbers changed. */
  readonly isDiet: boolean;
}

/** The diet has three constraints, of which only the first `dietRows` are used. Any other LP is used whole. */
export function editedLp({ lp: text, cells }: View, dietRows: number): EditedLp | string {
  const original = readLpText(text ?? DIET);
  if (typeof original === "string") return original;
  const rows = text === undefined ? dietRows : MOST_CONSTRAINTS;
  const all = cellsOf(original);
  const texts = splitList(
    cells,
    all.map((cell) => cell.text),
  );
  const problem = all
    .map((cell, i) => ((cell.row ?? 0) < rows ? problemWith(cell, texts[i]) : undefined))
    .find(Boolean);
  const isDiet = text === undefined && all.every((cell, i) => !cell.choices || cell.text === texts[i]);
  const whole = problem ? original : withCells(original, texts);
  return { lp: { ...whole, constraints: whole.constraints.slice(0, rows) }, original, texts, problem, isDiet };
}

export function useEditedLp(view: View, dietRows: number): EditedLp {
  const read = useMemo(() => editedLp(view, dietRows), [view.lp, view.cells]);
  const last = useRef<EditedLp>(undefined);
  last.current ??= typeof read === "string" ? (editedLp({}, dietRows) as EditedLp) : read;
  if (typeof read === "string") return { ...last.current, problem: read, unreadable: true };
  last.current = read.problem ? { ...read, lp: last.current.lp } : read;
  return last.current;
}

/** Chooses an example, or takes the teacher's own LP as text or as a file. */
export function LpEditor({ lp, view, update }: ViewProps & { readonly lp: GeneralLp }): JSX.Element {
  const replace = (text?: string): void => update({ ...cleared(ABOUT_LP), cells: undefined, lp: text });
  const example = Object.keys(EXAMPLE_LPS).find((name) => EXAMPLE_LPS[name] === view.lp);
  return (
    <details id="own-lp">
      <summary>Use another LP, or your own</summary>
      <div class="controls">
        <span>
          Example{" "}
          <Menu
            label="Example"
            value={example}
            unchosen="your own"
            choices={Object.keys(EXAMPLE_LPS)}
            onChange={(name) => replace(EXAMPLE_LPS[name])}
          />
        </span>
        <FileLoader onLoad={(text) => replace(writeLpText(readTwoVariableLp(text)))} />
      </div>
      <label>
        Type an LP with two variables and up to six constraints, with any names. A variable is at least 0, unless a line
        such as <code>x free</code> says otherwise. The format is that of CPLEX LP files.
        <textarea
          aria-label="The LP as text"
          rows={9}
          spellcheck={false}
          value={(view.cells ? undefined : view.lp) ?? writeLpText(lp)}
          onInput={(event) => replace(event.currentTarget.value)}
        />
      </label>
    </details>
  );
}
