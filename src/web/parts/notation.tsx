import type { JSX } from "preact";
import type { SparseVector } from "../../exact/lu.js";
import { ONE } from "../../exact/rational.js";
import { contains } from "../../lp/lp-index.js";
import { assignmentKey } from "../../model/assignment.js";
import type { Item } from "../../model/item.js";
import type { Programs } from "../context.js";
import { brief } from "./numbers.js";

export const wLabel = ({ items, space }: Programs, index: number): string => assignmentKey(items, space.w(index));

export function pairLabel({ items, space }: Programs, index: number): string {
  const { S, a } = space.pair(index);
  const members = [...a.keys()].filter((j) => contains(S, j)).map((j) => j + 1);
  return `${members.length > 0 ? `{${members.join(",")}}` : "∅"},${assignmentKey(items, a)}`;
}

/** How the variables of one LP are written. */
export interface Naming {
  readonly letter: string;
  subscript(index: number): string;
}

export const zOf = (lesson: Programs): Naming => ({ letter: "z", subscript: (i) => wLabel(lesson, i) });
export const yOf = (lesson: Programs): Naming => ({ letter: "y", subscript: (i) => pairLabel(lesson, i) });

export const Variable = ({ naming, index }: { naming: Naming; index: number }): JSX.Element => (
  <span class="variable">
    <i>{naming.letter}</i>
    <sub>{naming.subscript(index)}</sub>
  </span>
);

interface SumProps {
  readonly naming: Naming;
  readonly terms: SparseVector;
  readonly highlighted?: number;
  readonly most?: number;
}

/** A sum. A long one is cut, but never the term that is highlighted. */
export function Sum({ naming, terms, highlighted, most = 8 }: SumProps): JSX.Element {
  const shown = [...terms].filter(([column], i) => i < most || column === highlighted);
  return (
    <>
      {terms.size === 0 && "0"}
      {shown.map(([column, value], i) => {
        const Tag = column === highlighted ? "mark" : "span";
        return [
          value.sign < 0 ? " − " : i > 0 && " + ",
          <Tag key={column} class="term">
            {!value.abs().eq(ONE) && `${brief(value.abs())} `}
            <Variable naming={naming} index={column} />
          </Tag>,
        ];
      })}
      {terms.size > shown.length && ` + ${terms.size - shown.length} more terms`}
    </>
  );
}

/** How to read the subscripts of z and, once there are sets S, of y. It goes before their first use in a step. */
export function Legend({ lesson, sets }: { readonly lesson: Programs; readonly sets?: boolean }): JSX.Element {
  const states = ({ stateNames, states: numbers }: Item): string =>
    stateNames ? ` (${numbers.map((state) => `${state} = ${stateNames[state]}`).join(", ")})` : "";
  return (
    <p class="aside">
      A label such as {wLabel(lesson, 0)} lists a state for each item, with * for the one that is being decided on.{" "}
      {sets && "Before a comma comes the set S, by its items' numbers. "}Here{" "}
      {lesson.items.map((item, j) => `item ${j + 1} is ${item.name}${states(item)}`).join("; ")}.
    </p>
  );
}
