import type { JSX } from "preact";
import { assignmentKey, stateName } from "../../model/assignment.js";
import { type Programs, realizationIn, type StepProps } from "../context.js";
import { brief } from "./numbers.js";

interface RealizationProps extends StepProps<Programs> {
  readonly legend?: string;
  /** An item whose state is not chosen. */
  readonly except?: number;
}

/** Chooses how each item turns out. */
export function RealizationPicker({ lesson, view, update, legend, except }: RealizationProps): JSX.Element | null {
  const { items } = lesson;
  const x = realizationIn(lesson, view);
  const random = [...items.keys()].filter((j) => j !== except && items[j].states.length > 1);
  if (random.length === 0) return null;
  const choose = (j: number, state: string): void =>
    update({ x: assignmentKey(items, x.with(j, Number(state))), t: undefined, level: undefined });
  return (
    <fieldset class="controls">
      <legend>{legend ?? "How items turn out: the realization x"}</legend>
      {random.map((j) => (
        <label key={items[j].name}>
          {items[j].name}{" "}
          <select value={`${x[j]}`} onChange={(event) => choose(j, event.currentTarget.value)}>
            {items[j].states.map((state) => (
              <option key={state} value={`${state}`}>
                {stateName(items[j], state)} ({brief(items[j].p[state])})
              </option>
            ))}
          </select>
        </label>
      ))}
    </fieldset>
  );
}
