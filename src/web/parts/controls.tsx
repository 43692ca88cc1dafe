import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Rational } from "../../exact/rational.js";
import { decode } from "../../io/decode.js";
import type { Answer } from "../lesson.js";
import { MOST_FILE_BYTES } from "../start.js";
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
  /** The id of the message that says what is wrong with the text, if anything is. */
  readonly problemId?: string;
}

/** A box for a number, which the style sheet widens to fit its text. */
export const Field = ({ label, value, onInput, problemId }: FieldProps): JSX.Element => (
  <input
    type="text"
    class="number"
    style={{ "--letters": `${value}`.length }}
    aria-label={label}
    aria-invalid={problemId ? true : undefined}
    aria-describedby={problemId}
    value={`${value}`}
    spellcheck={false}
    autocomplete="off"
    onInput={(event) => onInput(event.currentTarget.value)}
  />
);

interface TickProps {
  readonly checked?: boolean;
  readonly onChange: (checked: boolean) => void;
  /** The name for a screen reader, where the words beside the box are not enough. */
  readonly label?: string;
  readonly children: ComponentChildren;
}

export const Tick = ({ checked = false, onChange, label, children }: TickProps): JSX.Element => (
  <label class="tick">
    <input type="checkbox" aria-label={label} checked={checked} onChange={() => onChange(!checked)} />
    {children}
  </label>
);

interface MenuProps {
  readonly label: string;
  readonly value?: string;
  readonly choices: readonly string[];
  readonly onChange: (choice: string) => void;
}

export const Menu = ({ label, value = "", choices, onChange }: MenuProps): JSX.Element => (
  <select
    aria-label={label}
    value={choices.includes(value) ? value : ""}
    onChange={(event) => onChange(event.currentTarget.value)}
  >
    {!choices.includes(value) && <option value="">?</option>}
    {choices.map((choice) => (
      <option key={choice} value={choice}>
        {choice}
      </option>
    ))}
  </select>
);

interface FoldProps {
  readonly id?: string;
  readonly class?: string;
  readonly summary: ComponentChildren;
  readonly wanted: boolean;
  readonly children: ComponentChildren;
}

/** A part that unfolds by itself once it is `wanted`. Only the student folds it again. */
export function Fold({ summary, wanted, children, ...names }: FoldProps): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (wanted && details.current) details.current.open = true;
  }, [wanted]);
  return (
    <details ref={details} {...names}>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}

/** Gives the text of a chosen file to `onLoad`. If the file cannot be read, or `onLoad` throws, it says why. */
export function FileLoader({ onLoad }: { readonly onLoad: (text: string, name: string) => unknown }): JSX.Element {
  const [problem, setProblem] = useState("");
  const load = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    try {
      if (file && file.size > MOST_FILE_BYTES) throw new Error("it is larger than 1 MB, which is too large to show");
      const warnings: string[] = [];
      const bytes = new Uint8Array((await file?.arrayBuffer()) ?? []);
      const text = decode(bytes, (warning) => warnings.push(`${file?.name}: ${warning}.`));
      if (file) await onLoad(text, file.name);
      setProblem(warnings.join(" "));
    } catch (error) {
      setProblem(`${file?.name}: ${(error as Error).message}`);
    }
    input.value = "";
  };
  return (
    <>
      <label>
        Load a file <input type="file" onChange={(event) => load(event.currentTarget)} />
      </label>
      {problem && (
        <p class="notice" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}

interface SliderProps {
  readonly label: string;
  readonly value: Rational;
  /** The slider stops at both ends, at the multiples of `step` between them, and at any further `stops`. */
  readonly range: { from: Rational; to: Rational; step: Rational; stops?: readonly Rational[] };
  readonly onInput: (value: Rational) => void;
}

/** A slider whose stops are exact. */
export function Slider({ label, value, range: { from, to, step, stops = [] }, onInput }: SliderProps): JSX.Element {
  const [first, last] = [Math.ceil(from.div(step).toNumber()), Math.floor(to.div(step).toNumber())];
  const all = [from, to, ...stops, ...upTo(last - first + 1).map((i) => step.mul(Rational.of(first + i)))];
  const places = [...new Map(all.map((stop) => [`${stop}`, stop])).values()].sort((a, b) => a.compare(b));
  return (
    <label class="slider">
      <span>{label}</span>
      <input
        type="range"
        min={0}
        max={places.length - 1}
        value={places.filter((stop) => stop.lt(value)).length}
        aria-label={label}
        aria-valuetext={plain(value)}
        onInput={(event) => onInput(places[event.currentTarget.valueAsNumber])}
      />
      <b aria-hidden="true">{plain(value)}</b>
    </label>
  );
}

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
