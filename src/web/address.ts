import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { formatJson } from "../output/text/json.js";
import { ABOUT_INSTANCE, cleared, readLink, type View, type ViewProps, writeLink } from "./link.js";
import { FIRST_INSTANCE, NUMBERED_INSTANCE } from "./presets.js";
import type { LessonStart } from "./start.js";

/** What is kept with each entry of the browser's history. A visit lasts until another link is opened. */
interface State {
  readonly visit: number;
  readonly text: string;
  readonly view: View;
  readonly problem?: string;
}

/** The state that the address asks for. What the page was written with fills in for a link that holds no instance. */
function opened(start: LessonStart): State {
  const { text, view, numbered, problem } = readLink(location.hash);
  const kept: State | null = history.state;
  const given = start.instance && formatJson(start.instance);
  // A variant is a set of exercises on the practice problems.
  const forVariant = view.variant ? { at: "exercises", on: undefined } : {};
  return {
    visit: kept?.visit ?? Math.random(),
    text: text ?? kept?.text ?? given ?? (numbered ? NUMBERED_INSTANCE : FIRST_INSTANCE),
    view: { at: "pictures", ...(text === undefined ? start.view : { on: start.view.on }), ...forVariant, ...view },
    problem,
  };
}

/** The least time between two changes of the address. Browsers refuse changes as frequent as those of a drag. */
const PAUSE_MILLISECONDS = 150;

export interface Address extends State, ViewProps {
  /** Whether the address holds the instance. */
  readonly whole: boolean;
  readonly setText: (text: string) => void;
  readonly go: (step: string) => void;
}

/** The page's state, kept in its address. Back and Forward change the step, and undo none of the student's work. */
export function useAddress(start: LessonStart): Address {
  const [state, setState] = useState(() => opened(start));
  const { visit, text, view, problem } = state;
  const { fragment, whole } = useMemo(() => writeLink(text, view), [text, view]);
  const written = useRef(Number.NEGATIVE_INFINITY);
  const write = (): void => {
    written.current = performance.now();
    try {
      history.replaceState(state, "", fragment);
    } catch {
      // Some browsers refuse even this in a long drag. A later change catches up.
    }
  };
  useLayoutEffect(() => {
    const timer = setTimeout(write, written.current + PAUSE_MILLISECONDS - performance.now());
    return () => clearTimeout(timer);
  }, [state]);
  useLayoutEffect(() => {
    const follow = (): void => {
      const next = opened(start);
      setState((old) => (old.visit === next.visit ? { ...old, view: { ...old.view, at: next.view.at } } : next));
    };
    addEventListener("popstate", follow);
    return () => removeEventListener("popstate", follow);
  }, []);

  const change = (part: View, next?: string): void =>
    setState((old) => ({ visit: old.visit, text: next ?? old.text, view: { ...old.view, ...part } }));
  const go = (at: string): void => {
    if (at === view.at) return;
    write();
    history.pushState(state, "", writeLink(text, { ...view, at }).fragment);
    change({ at });
  };
  const setText = (next: string): void => change({ ...cleared(ABOUT_INSTANCE), cover: "own" }, next);
  return { visit, text, view, problem, whole, update: (part) => change(part), setText, go };
}
