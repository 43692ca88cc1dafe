import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { min, Rational } from "../../exact/rational.js";
import type { Answer } from "../lesson.js";
import { plain } from "./numbers.js";

interface ButtonProps {
  readonly onClick: () => void;
  /** A button that is off does nothing, but unlike a disabled one it keeps the focus. */
  readonly off?: boolean;
  readonly pressed?: boolean;
  readonly primary?: boolean;
  readonly quiet?: boolean;
  readonly label?: string;
  readonly children: ComponentChildren;
}

export const Button = ({ onClick, off, pressed, primary, quiet, label, children }: ButtonProps): JSX.Element => (
  <button
    type="button"
    class={(primary && "primary") || (quiet && "quiet") || undefined}
    aria-disabled={off || undefined}
    aria-pressed={pressed}
    aria-label={label}
    onClick={off ? undefined : onClick}
  >
    {children}
  </button>
);

interface FieldProps {
  readonly label: string;
  readonly value: string | number | bigint;
  readonly onInput: (text: string) => void;
}

export const Field = ({ label, value, onInput }: FieldProps): JSX.Element => (
  <input
    type="text"
    class="number"
    aria-label={label}
    value={`${value}`}
    spellcheck={false}
    autocomplete="off"
    onInput={(event) => onInput(event.currentTarget.value)}
  />
);

interface SliderProps {
  readonly label: string;
  readonly value: Rational;
  readonly most: Rational;
  readonly step: Rational;
  readonly onInput: (value: Rational) => void;
}

/** A slider from 0 whose stops are exact: the multiples of `step`, and `most`. */
export const Slider = ({ label, value, most, step, onInput }: SliderProps): JSX.Element => (
  <label class="slider">
    {label}
    <input
      type="range"
      min={0}
      max={Math.ceil(most.div(step).toNumber())}
      value={Math.ceil(value.div(step).toNumber())}
      aria-label={label}
      aria-valuetext={plain(value)}
      onInput={(event) => onInput(min(most, step.mul(Rational.of(event.currentTarget.valueAsNumber))))}
    />
    <b aria-hidden="true">{plain(value)}</b>
  </label>
);

/** One page of a list, and the controls that turn it. It turns by itself to `focus` when that changes. */
export function usePages<T>(all: readonly T[], size: number, what: string, focus?: T): [T[], JSX.Element | null] {
  const focusPage = Math.floor(all.indexOf(focus as T) / size);
  const [turned, turn] = useState<{ page: number; focus?: T }>({ page: Math.max(0, focusPage), focus });
  const pages = Math.ceil(all.length / size);
  const page = Math.max(0, Math.min(pages - 1, turned.focus !== focus && focusPage >= 0 ? focusPage : turned.page));
  const button = (to: number, label: string): JSX.Element => (
    <Button off={to < 0 || to >= pages} label={`${label} ${what}`} onClick={() => turn({ page: to, focus })}>
      {label}
    </Button>
  );
  const controls = (
    <div class="controls pager">
      {button(page - 1, "Previous")}
      <span>
        {what} {page * size + 1}–{Math.min(all.length, (page + 1) * size)} of {all.length}
      </span>
      {button(page + 1, "Next")}
    </div>
  );
  return [all.slice(page * size, (page + 1) * size), pages > 1 ? controls : null];
}

/** 0, 1, …, count − 1. */
export const upTo = (count: number): number[] => [...Array(count).keys()];

export interface Grade {
  readonly right: boolean;
  readonly text: string;
}

export const Feedback = ({ grade }: { readonly grade?: Grade }): JSX.Element => (
  <div aria-live="polite" class="feedback">
    {grade && (
      <p class={grade.right ? "panel right" : "panel wrong"}>
        {grade.right ? "✓" : "✗"} {grade.text}
      </p>
    )}
  </div>
);

interface QuestionProps {
  readonly onSubmit: () => void;
  readonly children: ComponentChildren;
}

/** A form that Enter submits without leaving the page. */
export const Question = ({ onSubmit, children }: QuestionProps): JSX.Element => (
  <form
    onSubmit={(event) => {
      event.preventDefault();
      onSubmit();
    }}
  >
    {children}
  </form>
);

/** The head of a table whose rows hold more than text. */
export const Head = ({ of }: { readonly of: readonly string[] }): JSX.Element => (
  <thead>
    <tr>
      {of.map((name) => (
        <th key={name} scope="col">
          {name}
        </th>
      ))}
    </tr>
  </thead>
);

/** Says that the worker is still computing or, once it has answered, why there is nothing to show. */
export const Waiting = ({ answer }: { readonly answer?: Answer }): JSX.Element => (
  <p aria-busy={!answer}>{answer?.messages.join(" ") ?? "Computing…"}</p>
);
