import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { writeLink } from "./link.js";
import type { LessonStart } from "./start.js";
import type { View, ViewProps } from "./view.js";
import { type HistoryEntry, remember, store, type Visit, visitFor } from "./visit.js";
import { edited, redo, undo, viewOf, type Workbook } from "./workbook.js";

/** The visit that the browser is at. A link typed with ? in place of # is taken as it was meant. */
export function currentVisit(start: LessonStart): Promise<Visit> {
  const query = /[?&](variant|at|step)=/.test(location.search) ? location.search : "";
  return visitFor(history.state, /#.*/s.exec(location.href)?.[0] ?? query, start);
}

/** The least time between two changes of the address. Browsers refuse changes as frequent as those of a drag. */
const PAUSE_MILLISECONDS = 150;

export interface Address extends ViewProps {
  readonly visit: Visit;
  /** Whether the address holds the instance. */
  readonly whole: boolean;
  readonly go: (step: string) => void;
  readonly undo: () => void;
  readonly redo: () => void;
  /** Takes away the message about the link. */
  readonly dismiss: () => void;
}

/** Whether a change continues the last one. A drag is one edit, and so is a run of typing or of deleting. */
function useGesture(): { current: boolean } {
  const continues = useRef(false);
  useLayoutEffect(() => {
    let kind = "";
    const end = (): void => {
      continues.current = false;
    };
    for (const type of ["pointerdown", "click", "change", "focusin"]) addEventListener(type, end, true);
    addEventListener("beforeinput", ({ inputType, target }) => {
      const { selectionStart, selectionEnd } = target as HTMLInputElement;
      if (inputType !== kind || selectionStart !== selectionEnd) end();
      kind = inputType;
    });
  }, []);
  return continues;
}

/** The page's state, which its address follows. Back and Forward change the step, and undo none of the student's work. */
export function useAddress(start: LessonStart, first: Visit): Address {
  const [visit, show] = useState(first);
  const latest = useRef(first);
  const continues = useGesture();
  const written = useRef(Number.NEGATIVE_INFINITY);
  const linkTo = ({ book, at }: Visit) => writeLink({ ...viewOf(book), at }, Boolean(start.instance ?? start.view.lp));

  const write = (how: "replaceState" | "pushState" = "replaceState"): void => {
    const { id, at, keepsAddress } = latest.current;
    const entry: HistoryEntry = { id, at, time: Date.now() };
    written.current = performance.now();
    try {
      history[how](entry, "", keepsAddress ? location.href : linkTo(latest.current).fragment);
    } catch {
      // Some browsers refuse even this in a long drag. A later change catches up.
    }
    store(latest.current);
  };
  const set = (change: Partial<Visit>): void => {
    latest.current = { ...latest.current, keepsAddress: false, ...change };
    remember(latest.current);
    show(latest.current);
  };
  useLayoutEffect(() => {
    const timer = setTimeout(write, written.current + PAUSE_MILLISECONDS - performance.now());
    return () => clearTimeout(timer);
  }, [visit]);
  useLayoutEffect(() => {
    remember(first);
    addEventListener("pagehide", () => store(latest.current));
    addEventListener("popstate", async () => {
      store(latest.current);
      set(await currentVisit(start));
      write();
    });
  }, []);

  const go = (at: string): void => {
    if (at === latest.current.at) return;
    write();
    set({ at });
    write("pushState");
  };
  const update = (change: View): void => {
    set({ book: edited(latest.current.book, change, latest.current.at, continues.current) });
    continues.current = true;
  };
  /** Undoes or redoes an edit at the step where it was made, so that the student sees what changes. */
  const travel = (move: (book: Workbook) => Workbook, edits: "done" | "undone"): void => {
    const edit = latest.current.book[edits].at(-1);
    if (!edit) return;
    go(edit.at);
    set({ book: move(latest.current.book) });
    continues.current = false;
  };
  const view = useMemo(() => ({ ...viewOf(visit.book), at: visit.at }), [visit]);
  return {
    visit,
    view,
    whole: useMemo(() => linkTo(visit).whole, [view.data, view.text, view.lp]),
    update,
    go,
    undo: () => travel(undo, "done"),
    redo: () => travel(redo, "undone"),
    dismiss: () => set({ problems: [] }),
  };
}
