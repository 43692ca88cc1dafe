import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { isLesson, type Programs, type StepProps, toPrograms } from "../context.js";
import { LeastDivisor } from "../exercises/divisor.js";
import { PredictPick } from "../exercises/pick.js";
import { EnterPrices } from "../exercises/prices.js";
import { MakeGreedyBad } from "../exercises/worst.js";
import { useCurrentAnswer } from "../job-queue.js";
import type { ViewProps } from "../link.js";
import { Waiting } from "../parts/controls.js";
import { Legend } from "../parts/notation.js";
import { PRACTICE_INSTANCE } from "../presets.js";
import { Description, isShown, reveal } from "../secrets.js";

interface ExerciseProps {
  readonly id: string;
  readonly title: string;
  readonly startsOpen: boolean;
  readonly children: ComponentChildren;
}

/** Folded until it is wanted, since a later exercise's numbers hint at an earlier one's answer. */
function Exercise({ id, title, startsOpen, children }: ExerciseProps): JSX.Element {
  const [open] = useState(startsOpen);
  return (
    <details id={id} class="exercise" open={open}>
      <summary>
        <h3>{title}</h3>
      </summary>
      {children}
    </details>
  );
}

function Exercises({ allOpen, ...props }: StepProps & { readonly allOpen: boolean }): JSX.Element {
  const { lesson, view } = props;
  return (
    <>
      <Description text={lesson.instance.spec.description} view={view} />
      <Exercise id="predict" title="A. Predict greedy's next pick" startsOpen>
        <PredictPick lesson={lesson} />
      </Exercise>
      <Exercise id="prices" title="B. Prove a lower bound" startsOpen={allOpen || Boolean(view.prices)}>
        <Legend lesson={lesson} sets />
        <EnterPrices
          {...props}
          knowsBest={isShown(view, "best")}
          knowsLoad={isShown(view, "load")}
          onBest={() => reveal(props, "best")}
        />
      </Exercise>
      <Exercise id="divisor" title="C. Find the least divisor" startsOpen={allOpen}>
        <LeastDivisor lesson={lesson} onRight={() => reveal(props, "load")} />
      </Exercise>
      <Exercise id="worst" title="D. Make greedy as bad as you can" startsOpen={allOpen || Boolean(view.costs)}>
        <MakeGreedyBad {...props} />
      </Exercise>
    </>
  );
}

/** The practice instance has its own answers, typed and revealed, beside those of the student's instance. */
function Practice({ view, update }: ViewProps): JSX.Element {
  const answer = useCurrentAnswer(PRACTICE_INSTANCE);
  const lesson = useMemo(() => answer && toPrograms(answer), [answer]);
  const [shown, setShown] = useState<string>();
  if (!isLesson(lesson)) return <Waiting answer={answer} />;
  return (
    <Exercises
      lesson={lesson}
      text={PRACTICE_INSTANCE}
      allOpen={view.shown === "all"}
      view={{ shown, prices: view.freshPrices, costs: view.freshCosts }}
      update={(change) => {
        if (change.shown) setShown(change.shown);
        update({ freshPrices: change.prices ?? view.freshPrices, freshCosts: change.costs ?? view.freshCosts });
      }}
    />
  );
}

export function ExercisesStep({ lesson, text, view, update }: StepProps<Programs | undefined>): JSX.Element {
  const own = view.on === "own";
  return (
    <>
      <div class="controls">
        <label>
          Every answer is graded exactly. Work on{" "}
          <select value={own ? "own" : "fresh"} onChange={(event) => update({ on: event.currentTarget.value })}>
            <option value="fresh">a fresh instance</option>
            <option value="own">the instance of step 4</option>
          </select>
        </label>
      </div>
      {!own && <Practice view={view} update={update} />}
      {own && isLesson(lesson) && (
        <Exercises
          key={lesson.certificate}
          lesson={lesson}
          text={text}
          allOpen={view.shown === "all"}
          view={view}
          update={update}
        />
      )}
    </>
  );
}
