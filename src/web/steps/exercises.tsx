import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Sparse } from "../../exact/factor.js";
import { parseNumber } from "../../exact/parse.js";
import { Rational } from "../../exact/rational.js";
import { objectiveAt } from "../../lp/program.js";
import { describeAssignment, fullAssignments, unknownItems } from "../../model/assignment.js";
import { heaviestOf, loadOf } from "../../proof/dual.js";
import { follow } from "../../strategy/tree.js";
import type { Lesson, StepProps } from "../context.js";
import { Field } from "../form.js";
import { brief, full, Legend, pairLabel, usePages, wLabel } from "../parts.js";
import { RatesTable, tiesWith } from "./greedy.js";
import { byLoad } from "./loads.js";

type Props = { readonly lesson: Lesson };
type Grade = { readonly right: boolean; readonly text: string };

const Feedback = ({ grade }: { grade?: Grade }): JSX.Element => (
  <div aria-live="polite">
    {grade && (
      <p class={grade.right ? "panel right" : "panel wrong"}>
        {grade.right ? "✓" : "✗"} {grade.text}
      </p>
    )}
  </div>
);

function PredictPick({ lesson }: Props): JSX.Element {
  const { items, greedy } = lesson;
  const all = [...fullAssignments(items)].flatMap((x) => follow(items, greedy, x).steps);
  const steps = [...new Map(all.map((step) => [step.node, step])).values()].filter(
    ({ b }, i) => i === 0 || unknownItems(b).length > 1,
  );
  const [{ turn, guess }, setAttempt] = useState<{ turn: number; guess?: number }>({ turn: 0 });
  const step = steps[turn % steps.length];
  if (!step) return <p>The goal is met at the start, so greedy picks nothing.</p>;
  const { node, b } = step;
  const grade = (j: number): Grade => {
    if (j === node.item) return { right: true, text: `Yes: its rate, ${brief(node.rate)}, is the least.` };
    const why = tiesWith(lesson, node, j)
      ? `Close: it ties with ${items[node.item].name}, and a tie goes to the item listed first.`
      : "No: compare the rates.";
    return { right: false, text: why };
  };
  return (
    <>
      <p>
        {node === greedy ? "Nothing is seen yet" : `Greedy has seen ${describeAssignment(items, b)}`}. Which item does
        greedy buy next?
      </p>
      <div class="controls">
        {unknownItems(b).map((j) => (
          <button key={j} type="button" aria-pressed={j === guess} onClick={() => setAttempt({ turn, guess: j })}>
            {items[j].name}
          </button>
        ))}
        {steps.length > 1 && (
          <button type="button" class="quiet" onClick={() => setAttempt({ turn: turn + 1 })}>
            Another situation
          </button>
        )}
      </div>
      <Feedback grade={guess === undefined ? undefined : grade(guess)} />
      <RatesTable lesson={lesson} step={step} withoutRates={guess === undefined} />
    </>
  );
}

function gradeDual(lesson: Lesson, typed: ReadonlyMap<number, string>): Grade {
  const { lpII, space, items, values } = lesson;
  const y: Sparse = new Map();
  for (const [column, text] of typed) {
    const value = parseNumber(text.trim() || "0");
    const name = `The price for ${pairLabel(lesson, column)}`;
    if (!(value instanceof Rational)) return { right: false, text: `${name} ${value.problem}.` };
    if (value.sign < 0) return { right: false, text: `${name} is negative, and LPII needs y ≥ 0.` };
    y.set(column, value);
  }
  const loads = Array.from({ length: lpII.rowCount }, (_, row) => loadOf(lpII, space, y, row));
  const worst = heaviestOf(loads);
  const { name, cost } = items[worst.item];
  if (Rational.ONE.lt(worst.load)) {
    const sides = `its left side is ${full(worst.load.mul(cost))}, above the cost ${full(cost)}`;
    return {
      right: false,
      text: `This breaks the constraint ${wLabel(lesson, loads.indexOf(worst))}, for ${name}: ${sides}. So it proves nothing.`,
    };
  }
  const value = objectiveAt(lpII, y);
  const room = value.eq(values.lpII) ? "No dual solution proves more." : `The best possible is ${full(values.lpII)}.`;
  return { right: true, text: `Feasible. You have proved that every strategy costs at least ${full(value)}. ${room}` };
}

/** The prices typed so far, kept while the student looks at another step. */
const drafts = new WeakMap<Lesson, Map<number, string>>();

function EnterDual({ lesson }: Props): JSX.Element {
  const { lpII, Y } = lesson;
  const [typed, setTyped] = useState(drafts.get(lesson) ?? new Map<number, string>());
  const [grade, setGrade] = useState<Grade>();
  const useful = useMemo(
    () => [...Array(lpII.columnCount).keys()].filter((column) => lpII.objective(column).sign > 0),
    [lpII],
  );
  const [page, pager] = usePages(useful, 12, "prices");
  const change = (next: Map<number, string>): void => {
    drafts.set(lesson, next);
    setTyped(next);
    setGrade(undefined);
  };
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setGrade(gradeDual(lesson, typed));
      }}
    >
      <p>
        Choose prices y for LPII (step 3 shows its constraints). An empty box is 0, and fractions such as 2/3 are exact.
        How high a lower bound can you prove?
      </p>
      <Legend lesson={lesson} />
      <div class="controls">
        {page.map((column) => (
          <span key={column} class="term">
            <i>y</i>
            <sub>{pairLabel(lesson, column)}</sub> ={" "}
            <Field
              label={`Price for ${pairLabel(lesson, column)}`}
              value={typed.get(column) ?? ""}
              onInput={(text) => change(new Map(typed).set(column, text))}
            />
          </span>
        ))}
      </div>
      {pager}
      <div class="controls">
        <button type="submit">Check my prices</button>
        <button
          type="button"
          class="quiet"
          onClick={() => change(new Map(Array.from(Y, ([column, y]) => [column, `${y}`])))}
        >
          Start from greedy's Y
        </button>
        <button type="button" class="quiet" onClick={() => change(new Map())}>
          Clear
        </button>
      </div>
      <Feedback grade={grade} />
    </form>
  );
}

function gradeDivisor(lesson: Lesson, text: string): Grade {
  const { maxLoad, qY } = lesson.values;
  const divisor = parseNumber(text);
  if (!(divisor instanceof Rational)) return { right: false, text: `That ${divisor.problem}.` };
  if (divisor.sign <= 0) return { right: false, text: "The divisor must be above 0." };
  if (divisor.lt(maxLoad)) {
    const load = full(maxLoad.div(divisor));
    return {
      right: false,
      text: `Too small: the constraint ${wLabel(lesson, byLoad(lesson)[0])} still has load ${load}.`,
    };
  }
  const proves = `proves that the optimum is at least ${full(qY.div(divisor))}`;
  if (divisor.eq(maxLoad)) return { right: true, text: `Exactly: that is the largest load, and it ${proves}.` };
  return { right: false, text: `That is feasible and ${proves}, but a smaller divisor proves more.` };
}

function LeastDivisor({ lesson }: Props): JSX.Element {
  const [text, setText] = useState("");
  const [grade, setGrade] = useState<Grade>();
  if (lesson.values.maxLoad.sign === 0) return <p>The goal is met at the start, so Y is 0 and any divisor will do.</p>;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setGrade(gradeDivisor(lesson, text));
      }}
    >
      <p>What is the least d that makes greedy's Y/d feasible? Give it exactly, as a fraction.</p>
      <div class="controls">
        <span>
          d = <Field label="The least divisor" value={text} onInput={setText} />
        </span>
        <button type="submit">Check my divisor</button>
      </div>
      <Feedback grade={grade} />
    </form>
  );
}

export const ExercisesStep = ({ lesson }: StepProps): JSX.Element => (
  <div key={lesson.certificate}>
    <p>These are graded exactly, for the instance that you have now. For new ones, change it in step 1.</p>
    <section id="predict">
      <h3>A. Predict greedy's next pick</h3>
      <PredictPick lesson={lesson} />
    </section>
    <section id="prices">
      <h3>B. Prove a lower bound</h3>
      <EnterDual lesson={lesson} />
    </section>
    <section id="divisor">
      <h3>C. Find the least divisor</h3>
      <LeastDivisor lesson={lesson} />
    </section>
  </div>
);
