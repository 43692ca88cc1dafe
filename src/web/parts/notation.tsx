import type { JSX } from "preact";
import type { SparseVector } from "../../exact/lu.js";
import { ONE, type Rational } from "../../exact/rational.js";
import { contains, unknownItemOf } from "../../lp/lp-index.js";
import { type Assignment, assignmentKey, UNKNOWN } from "../../model/assignment.js";
import type { Item } from "../../model/item.js";
import type { Programs } from "../context.js";
import type { ViewProps } from "../view.js";
import { Tick } from "./controls.js";
import { brief } from "./numbers.js";

/** A state by its name. The item's name comes first if the state's alone would not say whose it is. */
function stateLabel(items: readonly Item[], j: number, state: number): string {
  const { name, stateNames } = items[j];
  if (!stateNames) return `${name}=${state}`;
  const shared = items.some((other, i) => i !== j && other.stateNames?.includes(stateNames[state]));
  return shared ? `${name} ${stateNames[state]}` : stateNames[state];
}

/** The states in b, such as "fog, low". An item that has only one state is left out. */
const statesLabel = (items: readonly Item[], b: Assignment): string =>
  b
    .flatMap((state, j) => (state !== UNKNOWN && items[j].states.length > 1 ? stateLabel(items, j, state) : []))
    .join(", ");

/** The label of a variable of LPI, which is also a constraint of LPII: "drone if fog", or 0* in the paper's notation. */
export function wLabel({ items, space, paperNotation }: Programs, index: number): string {
  const w = space.w(index);
  if (paperNotation) return assignmentKey(items, w);
  return [items[unknownItemOf(w)].name, statesLabel(items, w)].filter(Boolean).join(" if ");
}

/** As `wLabel`, but it names the item in the paper's notation too. */
export const constraintLabel = (lesson: Programs, index: number): string =>
  wLabel(lesson, index) + (lesson.paperNotation ? ` ${lesson.items[unknownItemOf(lesson.space.w(index))].name}` : "");

/** The label of a constraint of LPI, or a variable of LPII: "scout bought; fog, low", or {1},00 in the paper's notation. */
export function pairLabel({ items, space, paperNotation }: Programs, index: number): string {
  const { S, a } = space.pair(index);
  const members = [...a.keys()].filter((j) => contains(S, j));
  if (paperNotation) return `${S > 0 ? `{${members.map((j) => j + 1)}}` : "∅"},${assignmentKey(items, a)}`;
  const bought = `${members.map((j) => items[j].name).join(", ") || "nothing"} bought`;
  return [bought, statesLabel(items, a)].filter(Boolean).join("; ");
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
  /** How a coefficient is written. */
  readonly show?: (value: Rational) => string;
}

/** A sum. A long one is cut, but never the term that is highlighted. */
export function Sum({ naming, terms, highlighted, most = 8, show = brief }: SumProps): JSX.Element {
  const shown = [...terms].filter(([column], i) => i < most || column === highlighted);
  return (
    <>
      {terms.size === 0 && "0"}
      {shown.map(([column, value], i) => {
        const Tag = column === highlighted ? "mark" : "span";
        return [
          value.sign < 0 ? " − " : i > 0 && " + ",
          <Tag key={column} class="term">
            {!value.abs().eq(ONE) && `${show(value.abs())} `}
            <Variable naming={naming} index={column} />
          </Tag>,
        ];
      })}
      {terms.size > shown.length && ` + ${terms.size - shown.length} more terms`}
    </>
  );
}

/** Switches the labels to the paper's notation, and then says how to read that. */
export function NotationSwitch({ lesson, update }: ViewProps & { readonly lesson: Programs }): JSX.Element {
  const { items, paperNotation } = lesson;
  const states = ({ stateNames, states: numbers }: Item): string =>
    stateNames ? ` (${numbers.map((state) => `${state} = ${stateNames[state]}`).join(", ")})` : "";
  return (
    <div class="aside" id="notation">
      <Tick checked={paperNotation} onChange={() => update({ notation: paperNotation ? undefined : "paper" })}>
        Use the paper's notation for labels
      </Tick>
      {paperNotation && (
        <p>
          A label such as {wLabel(lesson, 0)} lists a state for each item, with * for the one that is being decided on.
          In a label with a comma, a set S comes first, by its items' numbers. Here{" "}
          {items.map((item, j) => `item ${j + 1} is ${item.name}${states(item)}`).join("; ")}.
        </p>
      )}
    </div>
  );
}
