import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Address, useAddress } from "./address.js";
import { Chain } from "./chain.js";
import { isLesson, type Lesson, type Programs, useLesson } from "./context.js";
import { hasDraft } from "./instance.js";
import { type FinishedJob, useAnswer } from "./job-queue.js";
import { Button } from "./parts/controls.js";
import { NotationSwitch } from "./parts/notation.js";
import { isShown, Spoiler } from "./secrets.js";
import type { LessonStart } from "./start.js";
import { ExercisesStep } from "./steps/exercises.js";
import { indexOfStep, PARTS, STEPS, type Step } from "./steps/index.js";
import { InstanceStep } from "./steps/instance.js";
import { DraftNote, NoProof, Notice } from "./trouble.js";
import { UndoButtons } from "./undo.js";
import type { Visit } from "./visit.js";

const Steps = ({ current, go }: { current: Step; go: Address["go"] }): JSX.Element => (
  <nav aria-label="Steps">
    {PARTS.map(({ name, steps }) => (
      <div key={name} class="part">
        <small>{name}</small>
        {steps.map((step) => (
          <button
            key={step.at}
            type="button"
            aria-current={step === current ? "step" : undefined}
            onClick={() => go(step.at)}
          >
            <b>{STEPS.indexOf(step) + 1}</b> <span>{step.tab}</span>
          </button>
        ))}
      </div>
    ))}
  </nav>
);

/** Takes the keyboard past the list of steps: to the first point that can be moved, or else to the step's heading. */
function SkipButton({ step }: { readonly step: Step }): JSX.Element {
  const skip = (): void => (document.querySelector<HTMLElement>(".handle") ?? document.querySelector("h2"))?.focus();
  return (
    <button type="button" class="skip" onClick={skip}>
      Skip to {STEPS.indexOf(step) < indexOfStep("cover") ? "the first point" : "this step"}
    </button>
  );
}

/** Where greedy pays nothing, the proof has only zeros to show. */
function NothingToPay({ lesson: { greedy, values } }: { readonly lesson: Lesson }): JSX.Element | null {
  if (values.greedyCost.sign > 0) return null;
  return (
    <p class="panel" id="nothing-to-pay">
      {greedy ? "Free items reach the goal here" : "The goal is met here before anything is bought"}, so greedy is
      optimal, its prices are 0, and there is nothing to divide. Another instance, in step 4, will show more.
    </p>
  );
}

interface ContentProps {
  readonly step: Step;
  readonly address: Address;
  readonly done?: FinishedJob;
  readonly lesson?: Programs;
}

/** A step, or why it cannot be shown. */
function Content({ step, address, done, lesson }: ContentProps): JSX.Element {
  const { view, update, go } = address;
  if (step.needs === "nothing") return <step.Body view={view} update={update} />;
  const trouble = !isLesson(lesson) && (
    <NoProof address={address} answer={done?.answer} lesson={lesson} showsLps={step.needs === "programs"} />
  );
  if (step.needs === "editor")
    return (
      <InstanceStep view={view} update={update} lesson={lesson} busy={done?.text !== view.data} trouble={trouble} />
    );
  const props = { view, update, text: view.data as string };
  const hidden = isLesson(lesson) ? (step.spoils ?? []).filter((secret) => !isShown(view, secret)) : [];
  if (hidden.length > 0) return <Spoiler hidden={hidden} go={go} view={view} update={update} />;
  const hasLabels = step.needs !== "choice" && STEPS.indexOf(step) >= indexOfStep("variables") && step.at !== "areas";
  return (
    <>
      {(step.needs !== "choice" || view.on === "own") && trouble}
      {step.needs !== "choice" && isLesson(lesson) && <NothingToPay lesson={lesson} />}
      {hasLabels && lesson && <NotationSwitch lesson={lesson} view={view} update={update} />}
      {step.needs === "choice" && <ExercisesStep {...props} lesson={lesson} />}
      {step.needs === "programs" && lesson && <step.Body {...props} lesson={lesson} />}
      {step.needs === "proof" && isLesson(lesson) && <step.Body {...props} lesson={lesson} />}
    </>
  );
}

export function App({ start, first }: { readonly start: LessonStart; readonly first: Visit }): JSX.Element {
  const address = useAddress(start, first);
  const { visit, view, update, go, whole } = address;
  const done = useAnswer(view.data as string);
  const busy = done?.text !== view.data;
  const latest = useLesson(done?.answer, view);
  const index = indexOfStep(view.at);
  const [before, step, after] = [STEPS[index - 1], STEPS[index], STEPS[index + 1]];
  const aboutInstance = step.needs !== "nothing" && (step.needs !== "choice" || view.on === "own");
  // Work must not be done on an earlier instance. Only step 4 goes on showing its values, so that it stands still.
  const lesson = busy && step.needs !== "editor" ? undefined : latest;
  const heading = useRef<HTMLHeadingElement>(null);
  const opened = useRef(false);
  useLayoutEffect(() => {
    document.title = `${index + 1}. ${step.title} · Dual fitting`;
    if (opened.current) heading.current?.focus({ preventScroll: true });
    opened.current = true;
    scrollTo(0, 0);
  }, [step]);
  return (
    <div aria-busy={busy && aboutInstance} id="lesson">
      <header>
        <SkipButton step={step} />
        <h1>
          Dual fitting<span>: </span>
          <small>why greedy is never far off</small>
        </h1>
        <Steps current={step} go={go} />
      </header>
      <main>
        {aboutInstance && (
          <section class="bar" aria-label="The chain of values">
            {lesson ? (
              <Chain lesson={lesson} view={view} update={update} />
            ) : (
              <p>{busy ? "Computing…" : "No values: see the message below."}</p>
            )}
          </section>
        )}
        <div class="heading-row">
          <h2 ref={heading} tabIndex={-1}>
            {index + 1}. {step.title}
          </h2>
          <UndoButtons address={address} />
        </div>
        <Notice id="link-problem" messages={visit.problems}>
          <Button onClick={address.dismiss}>Dismiss</Button>
        </Notice>
        {step.needs !== "editor" && (aboutInstance || step.at === "cover") && hasDraft(view) && <DraftNote go={go} />}
        <div key={`${step.at} ${visit.id}`}>
          <Content step={step} address={address} done={lesson || !busy ? done : undefined} lesson={lesson} />
        </div>
        <div class="controls turn">
          {before && <Button onClick={() => go(before.at)}>← {before.tab}</Button>}
          {after && (
            <Button primary onClick={() => go(after.at)}>
              Next: {after.tab} →
            </Button>
          )}
        </div>
        <p class="aside">
          {whole
            ? "To share what you see, copy this page's address."
            : "This instance is too long for a link. Download it to share it."}
        </p>
      </main>
    </div>
  );
}
