import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

/** One exercise, with what the answers in the link make of it. */
export interface Exercise {
  readonly id: string;
  readonly title: string;
  /** The student's answer as the link holds it, if there is one. */
  readonly answer?: string;
  /** This is undefined if the instance leaves nothing to solve. Such an exercise does not count in the score. */
  readonly solved?: boolean;
  readonly body: JSX.Element;
  readonly solution?: ComponentChildren;
}

export interface Grade {
  /** This is undefined for an answer that has no mistake, but earns nothing. */
  readonly right?: boolean;
  readonly text: string;
}

export const wrong = (text: string): Grade => ({ right: false, text });

export const Feedback = ({ grade }: { readonly grade?: Grade }): JSX.Element => (
  <div aria-live="polite" class="feedback">
    {grade?.right === true && <p class="panel right">✓ {grade.text}</p>}
    {grade?.right === false && <p class="panel wrong">✗ {grade.text}</p>}
    {grade && grade.right === undefined && <p class="panel">{grade.text}</p>}
  </div>
);

interface QuestionProps {
  readonly answer?: string;
  readonly grade: Grade;
  /** The words on the button that checks the answer. */
  readonly check: string;
  readonly onCheck?: () => void;
  /** Further buttons, which may depend on whether the student has checked any answer yet. */
  readonly buttons?: (hasChecked: boolean) => ComponentChildren;
  readonly children: ComponentChildren;
}

/** A form that shows its grade once its answer is checked. An answer that came with the link counts as checked. */
export function Question({ answer = "", grade, check, onCheck, buttons, children }: QuestionProps): JSX.Element {
  const [checked, setChecked] = useState(answer || undefined);
  const submit = (event: Event): void => {
    event.preventDefault();
    setChecked(answer);
    onCheck?.();
  };
  return (
    <form onSubmit={submit}>
      {children}
      <div class="controls">
        <button type="submit">{check}</button>
        {buttons?.(checked !== undefined)}
      </div>
      <Feedback grade={checked === answer ? grade : undefined} />
    </form>
  );
}
