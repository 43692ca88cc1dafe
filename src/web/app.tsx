import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Address, useAddress } from "./address.js";
import { Chain } from "./chain.js";
import { isLesson, type Lesson, type Programs, useLesson } from "./context.js";
import { type FinishedJob, useAnswer } from "./job-queue.js";
import type { Answer } from "./lesson.js";
import { Button } from "./parts/controls.js";
import { NotationSwitch } from "./parts/notation.js";
import { isShown, Spoiler } from "./secrets.js";
import type { LessonStart } from "./start.js";
import { ExercisesStep } from "./steps/exercises.js";
import { indexOfStep, PARTS, STEPS, type Step } from "./steps/index.js";
import { InstanceStep } from "./steps/instance.js";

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

const Notice = ({ answer, children }: { answer?: Answer; children?: JSX.Element | false }): JSX.Element => (
  <div role="alert">
    {answer && answer.messages.length > 0 && (
      <div class="notice" id="notice">
        <b>{answer.heading ?? "Note"}</b>
        {answer.messages.map((message) => (
          <p key={message}>{message}</p>
        ))}
        {children}
      </div>
    )}
  </div>
);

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
  if (step.needs === "nothing") return <step.Body view={view} update={update} answer={done?.answer} />;
  if (step.needs === "editor") {
    return <InstanceStep address={address} done={done} lesson={lesson} notice={<Notice answer={done?.answer} />} />;
  }
  const props = { view, update, text: done?.text ?? address.text };
  const trouble = !isLesson(lesson) && (
    <Notice answer={done?.answer}>
      <div class="controls">
        {lesson && step.needs === "programs" && (
          <span>The LPs can still be read, but they need not bound the optimum.</span>
        )}
        <Button onClick={() => go("instance")}>Change the instance</Button>
        {lesson && step.needs !== "programs" && <Button onClick={() => go("programs")}>See the LPs</Button>}
      </div>
    </Notice>
  );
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

export function App({ start }: { readonly start: LessonStart }): JSX.Element {
  const address = useAddress(start);
  const { text, view, update, go, problem, whole } = address;
  const done = useAnswer(text);
  const lesson = useLesson(done?.answer, view);
  const busy = done?.text !== text;
  const index = indexOfStep(view.at);
  const [before, step, after] = [STEPS[index - 1], STEPS[index], STEPS[index + 1]];
  const aboutInstance = step.needs !== "nothing" && (step.needs !== "choice" || view.on === "own");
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
        <h2 ref={heading} tabIndex={-1}>
          {index + 1}. {step.title}
        </h2>
        {problem && (
          <p class="notice" role="alert">
            {problem} This is the page's own example instead.
          </p>
        )}
        <div key={`${step.at} ${address.visit}`}>
          <Content step={step} address={address} done={done} lesson={lesson} />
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
