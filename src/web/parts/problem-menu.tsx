import type { JSX } from "preact";
import type { View } from "../view.js";
import { Menu } from "./controls.js";

/** The student's own problems, each as the change that brings it back: the one in view, and a JSON list of the others. */
interface OwnProblems {
  readonly current?: View;
  readonly kept?: string;
}

/** The list of the student's own problems, latest first, with the one in view added to it. */
export function putAside({ current, kept = "[]" }: OwnProblems): string {
  // JSON would drop a part that is undefined, which a change must remove.
  const latest = current ? [JSON.stringify(Object.entries(current))] : [];
  return JSON.stringify([...new Set([...latest, ...JSON.parse(kept)])]);
}

const changeIn = (entries: string): View =>
  Object.fromEntries(JSON.parse(entries).map(([key, text]: [string, string | null]) => [key, text ?? undefined]));

interface ProblemMenuProps {
  readonly examples: readonly string[];
  /** The example in view, unless the problem in view is the student's own. */
  readonly example?: string;
  readonly own: OwnProblems;
  readonly onExample: (name: string) => void;
  readonly onOwn: (change: View) => void;
}

/** The menu of examples, on which the student's own problems stay. */
export function ProblemMenu({ examples, example, own, onExample, onOwn }: ProblemMenuProps): JSX.Element {
  const problems: string[] = JSON.parse(putAside(own));
  const names = problems.map((_, i) => (i === 0 ? "your own" : `earlier work ${i}`));
  const choose = (name: string): void =>
    names.includes(name) ? onOwn(changeIn(problems[names.indexOf(name)])) : onExample(name);
  return (
    <span>
      Example <Menu label="Example" value={example ?? names[0]} choices={[...names, ...examples]} onChange={choose} />
    </span>
  );
}
