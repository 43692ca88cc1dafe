import type { JSX } from "preact";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { ValueBars } from "../../output/figures/loads.js";
import { isLesson, type Lesson, type StepProps, useLesson } from "../context.js";
import { useCurrentAnswer } from "../job-queue.js";
import type { Answer } from "../lesson.js";
import { Waiting } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { Variable, zOf } from "../parts/notation.js";
import { brief, full } from "../parts/numbers.js";
import { GAP_INSTANCE } from "../presets.js";
import type { View } from "../view.js";

const WANTED = ["ipI", "offlineCost"] as const;

/** The first few variables that LPI's optimal solution sets to neither 0 nor 1. */
function Fractions({ lesson }: { readonly lesson: Lesson }): JSX.Element {
  const fractions = [...lesson.lp.z].filter(([, value]) => value.sign > 0 && !value.eq(ONE)).sort(([v], [w]) => v - w);
  return (
    <div class="chips">
      {fractions.slice(0, 6).map(([column, value]) => (
        <span key={column} class="chip">
          <Variable naming={zOf(lesson)} index={column} /> = {brief(value)}
        </span>
      ))}
      {fractions.length > 6 && `and ${fractions.length - 6} more`}
    </div>
  );
}

/** Where the gap between LPI and the optimum comes from. */
function Cause({ lesson, ipI }: { readonly lesson: Lesson; readonly ipI: Rational }): JSX.Element {
  const { lpI, optimalCost } = lesson.values;
  return (
    <>
      {lpI.lt(ipI) ? (
        <>
          <p>
            The <b>integrality gap</b> is {brief(ipI)} ÷ {brief(lpI)} = <b>{full(ipI.div(lpI))}</b>. LPI saves by buying
            parts of items:
          </p>
          <Fractions lesson={lesson} />
        </>
      ) : (
        <p>There is no integrality gap here: LPI has a best solution in 0s and 1s.</p>
      )}
      {ipI.lt(optimalCost) && <p>The best 0/1 solution is no decision tree, so the optimum is higher still.</p>}
    </>
  );
}

function Finding({ lesson, answer }: { readonly lesson: Lesson; readonly answer?: Answer }): JSX.Element {
  const { lpI, optimalCost } = lesson.values;
  const ipI = answer?.found?.values.ipI;
  if (lpI.eq(optimalCost)) return <p>There is no gap here: the best prices prove the optimum itself.</p>;
  return (
    <>
      {!answer && <p>Finding the best 0/1 solution…</p>}
      {answer && !ipI && <p>The best 0/1 solution was not found: {answer.messages.join(" ")}.</p>}
      {ipI && <Cause lesson={lesson} ipI={ipI} />}
      <p>
        No prices can prove more than {brief(lpI)}, though every strategy costs at least {brief(optimalCost)}.
      </p>
    </>
  );
}

interface GapProps {
  readonly name: string;
  readonly caption: string;
  readonly lesson: Lesson;
  /** The answer with the values that take longer, once it has come. */
  readonly answer?: Answer;
}

function Gap({ name, caption, lesson, answer }: GapProps): JSX.Element {
  const { half } = useWidths();
  const { ipI, offlineCost } = answer?.found?.values ?? {};
  const bars = [
    { label: "LPII = LPI", value: lesson.values.lpI },
    { label: "LPI in 0/1", value: ipI },
    { label: "optimum", value: lesson.values.optimalCost },
    { label: "greedy", value: lesson.values.greedyCost },
  ].flatMap(({ label, value }) => (value ? { label, value } : []));
  return (
    <div class="halves" id={name} aria-busy={!answer}>
      <Figure name={`${name}-values`} caption={caption}>
        <ValueBars bars={bars} width={half} />
      </Figure>
      <div class="panel" aria-live="polite">
        <Finding lesson={lesson} answer={answer} />
        {offlineCost?.lt(lesson.values.optimalCost) && (
          <p class="aside">Someone who saw every state before buying would pay only {brief(offlineCost)} on average.</p>
        )}
      </div>
    </div>
  );
}

function Triangle({ view }: { readonly view: View }): JSX.Element {
  const answer = useCurrentAnswer(GAP_INSTANCE, WANTED);
  const lesson = useLesson(answer, view);
  if (!isLesson(lesson)) return <Waiting answer={answer} />;
  return (
    <>
      <p>Here is an example with a gap. {lesson.instance.spec.description}</p>
      <Gap name="triangle" caption="The triangle" lesson={lesson} answer={answer} />
    </>
  );
}

export function GapStep({ lesson, text, view }: StepProps): JSX.Element {
  const answer = useCurrentAnswer(text, WANTED);
  return (
    <>
      <p>
        Both methods prove their bound with a feasible y, so neither can prove more than LPI's value. And LPI may be
        below the optimum, for two reasons. It can buy a fraction of an item, which no strategy can. And even a solution
        in 0s and 1s need only have the Neighbor Property; it need not come from a tree.
      </p>
      <Gap name="own-gap" caption="Your instance" lesson={lesson} answer={answer} />
      {answer && !lesson.values.lpI.lt(answer.found?.values.ipI ?? ZERO) && <Triangle view={view} />}
    </>
  );
}
