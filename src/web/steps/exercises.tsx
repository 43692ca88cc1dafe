import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { GeneralLp } from "../../io/cplex/two-variables.js";
import { isLesson, type Programs, type StepProps, useLesson } from "../context.js";
import { divisorExercise } from "../exercises/divisor.js";
import { dualExercise, multipliersExercise } from "../exercises/duality.js";
import type { Exercise } from "../exercises/exercise.js";
import { pickExercise } from "../exercises/pick.js";
import { priceProblemOf, pricesExercise } from "../exercises/prices.js";
import { MOST_WORST_ITEMS, worstExercise } from "../exercises/worst.js";
import { useCurrentAnswer } from "../job-queue.js";
import type { Answer } from "../lesson.js";
import { indexIn, PRACTICE_KEYS, type View, type ViewProps } from "../link.js";
import { Field, Waiting } from "../parts/controls.js";
import { NotationSwitch } from "../parts/notation.js";
import { editedLp } from "../plane/editor.js";
import { solveLp } from "../plane/solve.js";
import { Description } from "../secrets.js";
import { variantInstance, variantLp } from "../variants.js";

/** The practice problems keep their answers under keys of their own. This gives them the usual keys. */
function onPractice({ view, update }: ViewProps): ViewProps {
  const pairs = Object.entries(PRACTICE_KEYS) as [keyof View, keyof View][];
  const renamed = (change: View): View =>
    Object.fromEntries(pairs.flatMap(([usual, own]) => (usual in change ? [[own, change[usual]]] : [])));
  return {
    view: { variant: view.variant, ...Object.fromEntries(pairs.map(([usual, own]) => [usual, view[own]])) },
    update: (change) => update(renamed(change)),
  };
}

/** The LP of step 1, if it is not the diet, has a constraint and has an optimum. */
function ownLp(view: View): GeneralLp | undefined {
  const edited = view.lp ? editedLp(view, 0) : "";
  if (typeof edited === "string" || edited.problem || edited.lp.constraints.length === 0) return undefined;
  return solveLp(edited.lp).outcome === "optimal" ? edited.lp : undefined;
}

/** An exercise is folded until it is wanted, since a later one's numbers hint at an earlier one's answer. */
function Folded({ exercise, view }: { readonly exercise: Exercise; readonly view: View }): JSX.Element {
  const { id, title, answer, solved, body, solution } = exercise;
  const [open] = useState(id === "predict" || view.shown === "all" || Boolean(answer));
  return (
    <details id={id} class="exercise" open={open}>
      <summary>
        <h3>{title}</h3> {solved && <span class="note">✓ solved</span>}
      </summary>
      {body}
      {view.variant && view.shown === "all" && solved !== undefined && (
        <div class="panel key">
          <b>Key.</b> {solution}
        </div>
      )}
    </details>
  );
}

function Score({ exercises, view }: { readonly exercises: readonly Exercise[]; readonly view: View }): JSX.Element {
  const counted = exercises.filter(({ solved }) => solved !== undefined);
  return (
    <p class="panel" id="score" aria-live="polite">
      <b>
        Score: {counted.filter(({ solved }) => solved).length} of {counted.length}
      </b>
      {view.variant && view.shown === "all" && ", with the key shown"}. To hand in your work, copy this page's address.
      It holds all your answers.
    </p>
  );
}

interface SheetProps extends StepProps<Programs | undefined> {
  readonly variant: number;
  /** The worker's answer about the instance, with its worst ratio. */
  readonly worst?: Answer;
}

function Sheet({ lesson, text, variant, worst, ...props }: SheetProps): JSX.Element {
  const { view } = props;
  const own = view.on === "own";
  const lp = useMemo(() => (own ? ownLp(view) : undefined), [own, view.lp, view.cells]);
  const practiceLp = useMemo(() => variantLp(variant), [variant]);
  const inStep3 = own && view.cover === "own";
  const prices = useMemo(() => isLesson(lesson) && priceProblemOf(lesson, inStep3), [lesson, inStep3]);
  const about = isLesson(lesson) && { lesson, text, ...(own ? props : onPractice(props)) };
  const exercises = [
    ...(about && prices
      ? [pickExercise(about), pricesExercise(about, prices), divisorExercise(about), worstExercise(about, worst)]
      : []),
    ...[dualExercise, multipliersExercise].map((make) => (lp ? make(lp, props) : make(practiceLp, onPractice(props)))),
  ];
  return (
    <div aria-busy={!worst}>
      <Score exercises={exercises} view={view} />
      {about && <NotationSwitch {...props} lesson={about.lesson} />}
      {about && <Description text={about.lesson.instance.spec.description} view={view} />}
      {exercises.map((exercise) => (
        <Folded key={exercise.id} exercise={exercise} view={view} />
      ))}
    </div>
  );
}

export function ExercisesStep(props: StepProps<Programs | undefined>): JSX.Element {
  const { view, update } = props;
  const own = view.on === "own";
  const variant = indexIn(view.variant?.trim(), 1e15) ?? 0;
  const text = useMemo(() => (own ? props.text : variantInstance(variant)), [own, props.text, variant]);
  const isSmall = !own || (props.lesson && props.lesson.items.length <= MOST_WORST_ITEMS);
  const answer = useCurrentAnswer(text, isSmall ? ["worstRatio"] : []);
  const practice = useLesson(own ? undefined : answer, view);
  // The answers belong to one variant, so it cannot be changed once there are any.
  const started = Object.values(PRACTICE_KEYS).some((key) => view[key]);
  return (
    <>
      <div class="controls">
        <label>
          Every answer is graded exactly. Work on{" "}
          <select value={own ? "own" : "fresh"} onChange={(event) => update({ on: event.currentTarget.value })}>
            <option value="fresh">practice problems</option>
            <option value="own">the problems of steps 1 and 4</option>
          </select>
        </label>
        <span>
          variant{" "}
          {started ? (
            variant
          ) : (
            <Field label="Variant" value={view.variant ?? ""} onInput={(next) => update({ variant: next })} />
          )}
        </span>
      </div>
      {view.variant && indexIn(view.variant.trim(), 1e15) === undefined && (
        <p class="notice" role="alert">
          A variant is a whole number of up to 15 digits. This is variant 0 instead.
        </p>
      )}
      {own || practice ? (
        <Sheet
          {...props}
          key={text}
          lesson={own ? props.lesson : practice}
          text={text}
          variant={variant}
          worst={answer}
        />
      ) : (
        <Waiting answer={answer} />
      )}
    </>
  );
}
