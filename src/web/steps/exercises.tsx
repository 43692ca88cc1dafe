import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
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
import { Button, Field, Fold, Waiting } from "../parts/controls.js";
import { NotationSwitch } from "../parts/notation.js";
import { listed } from "../parts/numbers.js";
import { editedLp, isFirstDiet } from "../plane/edits.js";
import { solveLp } from "../plane/solve.js";
import { Description, showsKey } from "../secrets.js";
import { variantInstance, variantLp } from "../variants.js";
import { PRACTICE_KEYS, type View, type ViewProps, variantIn } from "../view.js";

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

/** The LP of step 1, or why the exercises cannot be about it. */
function ownLp(view: View): GeneralLp | string {
  const { lp } = editedLp(view, 2);
  if (view.practiceLp) return "this link was made when an edited diet did not reach the exercises";
  if (isFirstDiet(view)) return "step 1 still has the page's own diet, which it solves for you";
  if (lp.constraints.length === 0) return "the LP of step 1 has no constraint";
  return solveLp(lp).outcome === "optimal" ? lp : "the LP of step 1 has no optimum";
}

/** An exercise is folded until it is wanted, since a later one's numbers hint at an earlier one's answer. */
function Folded({ exercise, view }: { readonly exercise: Exercise; readonly view: View }): JSX.Element {
  const { id, title, answer, solved, body, solution } = exercise;
  const summary = (
    <>
      <h3>{title}</h3> {solved && <span class="note">✓ solved</span>}
    </>
  );
  return (
    <Fold id={id} class="exercise" summary={summary} wanted={id === "predict" || Boolean(view.shown ?? answer)}>
      {body}
      {showsKey(view) && solved !== undefined && (
        <div class="panel key">
          <b>Key.</b> {solution}
        </div>
      )}
    </Fold>
  );
}

function Score({ exercises, view }: { readonly exercises: readonly Exercise[]; readonly view: View }): JSX.Element {
  const counted = exercises.filter(({ solved }) => solved !== undefined);
  const helped = (view.on === "own" ? view.helped : view.freshHelped)?.split(".") ?? [];
  const letters = exercises.flatMap(({ id, title }) => (helped.includes(id) ? title[0] : []));
  const shown = [
    ...(showsKey(view) || view.keySeen ? ["the key"] : []),
    ...(letters.length > 0 ? [`the answer to ${listed(letters)}`] : []),
  ];
  return (
    <p class="panel" id="score" aria-live="polite">
      <b>
        Score: {counted.filter(({ solved }) => solved).length} of {counted.length}
      </b>
      {shown.length > 0 && `, with ${listed(shown)} shown`}. To hand in your work, copy this page's address. It holds
      all your answers.
    </p>
  );
}

interface SheetProps extends StepProps<Programs | undefined> {
  readonly variant: number;
  /** The worker's answer about the instance, with its worst ratio. */
  readonly worst?: Answer;
}

function Sheet({ lesson, text, variant, worst, view, update }: SheetProps): JSX.Element {
  // An answer that is given beside the key says so for good.
  const props = { view, update: (change: View) => update(showsKey(view) ? { ...change, keySeen: "1" } : change) };
  const own = view.on === "own";
  const lp = useMemo(() => (own ? ownLp(view) : undefined), [own, view.lp, view.cells, view.practiceLp]);
  const practiceLp = useMemo(() => variantLp(variant), [variant]);
  const inStep3 = own && view.cover === "own";
  const prices = useMemo(() => isLesson(lesson) && priceProblemOf(lesson, inStep3), [lesson, inStep3]);
  const about = isLesson(lesson) && { lesson, text, ...(own ? props : onPractice(props)) };
  const exercises = [
    ...(about && prices
      ? [pickExercise(about), pricesExercise(about, prices), divisorExercise(about), worstExercise(about, worst)]
      : []),
    ...[dualExercise, multipliersExercise].map((make) =>
      typeof lp === "object" ? make(lp, props) : make(practiceLp, onPractice(props)),
    ),
  ];
  return (
    <div aria-busy={!worst}>
      <Score exercises={exercises} view={view} />
      {typeof lp === "string" && (
        <p class="aside" id="practice-lp">
          E and F are about the LP of variant {variant}, because {lp}.{" "}
          {view.practiceLp && (
            <Button quiet onClick={() => update({ practiceLp: undefined })}>
              Use the LP of step 1
            </Button>
          )}
        </p>
      )}
      {own && editedLp(view, 2).problem && (
        <p class="notice">Step 1 holds an edit that cannot be read yet. This is its LP as it was before.</p>
      )}
      {about && <NotationSwitch view={view} update={update} lesson={about.lesson} />}
      {about && <Description text={own ? view.description : about.lesson.instance.spec.description} view={view} />}
      {exercises.map((exercise) => (
        <Folded key={exercise.id} exercise={exercise} view={view} />
      ))}
    </div>
  );
}

export function ExercisesStep(props: StepProps<Programs | undefined>): JSX.Element {
  const { view, update } = props;
  const own = view.on === "own";
  const variant = variantIn(view) ?? 0;
  const text = useMemo(() => (own ? props.text : variantInstance(variant)), [own, props.text, variant]);
  const isSmall = !own || (props.lesson && props.lesson.items.length <= MOST_WORST_ITEMS);
  const answer = useCurrentAnswer(text, isSmall ? ["worstRatio"] : []);
  const practice = useLesson(own ? undefined : answer, view);
  // Once there are answers, a stray key must not put another variant in the address that is handed in.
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
      {view.variant && variantIn(view) === undefined && (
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
