import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { FileLoader, Fold } from "../parts/controls.js";
import { ProblemMenu, putAside } from "../parts/problem-menu.js";
import { LP_KEYS, partsOf, type View, type ViewProps } from "../view.js";
import { type EditedLp, EXAMPLE_LPS, editedLp, withLp, withLpText } from "./edits.js";
import { lpFileText, writeLpText } from "./text.js";

/** The LP stays the same object while only its drafts change, so that it is not solved again. */
export function useEditedLp(view: View, dietRows: number): EditedLp {
  const edited = useMemo(() => editedLp(view, dietRows), [view.lp, view.cells, view.lpDraft, view.cellsDraft]);
  return { ...edited, lp: useMemo(() => edited.lp, [view.lp, view.cells]) };
}

/** Chooses an example, or takes the teacher's own LP as text or as a file. */
export function LpEditor({
  edited: { lp, dietRows },
  view,
  update,
}: ViewProps & { readonly edited: EditedLp }): JSX.Element {
  const isEdited = (view.cells ?? view.lpDraft ?? view.cellsDraft) !== undefined;
  const example = isEdited ? undefined : Object.keys(EXAMPLE_LPS).find((name) => EXAMPLE_LPS[name] === view.lp);
  const own = { current: example ? undefined : partsOf(view, LP_KEYS), kept: view.keptLps };
  const replace = (change: View): void => update({ ...change, keptLps: putAside(own) });
  return (
    <Fold id="own-lp" summary="Use another LP, or your own" wanted={view.lpDraft !== undefined}>
      <div class="controls">
        <ProblemMenu
          examples={Object.keys(EXAMPLE_LPS)}
          example={example}
          own={own}
          onExample={(name) => replace(withLp(EXAMPLE_LPS[name]))}
          onOwn={replace}
        />
        <FileLoader onLoad={(text) => replace(withLp(lpFileText(text)))} />
      </div>
      <label>
        Type an LP with two variables and up to six constraints, as a textbook prints it or in CPLEX LP format. A
        variable is at least 0, unless a line such as <code>x free</code> says otherwise.
        <textarea
          aria-label="The LP as text"
          rows={9}
          spellcheck={false}
          value={view.lpDraft ?? (view.cells ? undefined : view.lp) ?? writeLpText(lp)}
          onInput={(event) => update(withLpText(view, event.currentTarget.value, dietRows))}
        />
      </label>
    </Fold>
  );
}
