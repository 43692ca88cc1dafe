import type { JSX } from "preact";
import { Table } from "../../output/figures/blocks.js";
import { constraintTerms } from "../../proof/terms.js";
import type { Lesson, StepProps } from "../context.js";
import { byLoad } from "../parts/bars.js";
import { Field, upTo, usePages } from "../parts/controls.js";
import { constraintLabel } from "../parts/notation.js";
import { full, isRounded, readTyped } from "../parts/numbers.js";
import { reveal } from "../secrets.js";
import { type Exercise, type Grade, Question, wrong } from "./exercise.js";

const mostLoaded = (lesson: Lesson): string => constraintLabel(lesson, byLoad(lesson)[0]);

export function gradeDivisor(lesson: Lesson, text: string = ""): Grade {
  const { maxLoad, qY } = lesson.values;
  const divisor = readTyped("The divisor", text);
  if (typeof divisor === "string") return wrong(divisor);
  if (divisor.sign <= 0) return wrong("The divisor must be above 0.");
  if (!divisor.eq(maxLoad) && isRounded(text, maxLoad)) {
    return wrong("Close: that is the least divisor, rounded. Give it exactly, as a fraction.");
  }
  if (divisor.lt(maxLoad)) return wrong(`Too small: the constraint for ${mostLoaded(lesson)} is still broken.`);
  const proves = `proves that the optimum is at least ${full(qY.div(divisor))}`;
  if (divisor.eq(maxLoad)) return { right: true, text: `Exactly: that is the largest load, and it ${proves}.` };
  return wrong(`That is feasible and ${proves}, but a smaller divisor proves more.`);
}

/** A constraint at Y, with its left side not yet added up. */
function workingOf(lesson: Lesson, row: number): string[] {
  const { item, at } = lesson.loads[row];
  const { cost } = lesson.items[item];
  const terms = constraintTerms(lesson.instance, lesson.greedy, item, at).filter(({ y, gain }) => y.sign && gain.sign);
  return [constraintLabel(lesson, row), terms.map(({ y, gain }) => `${y} · ${gain}`).join(" + ") || "0", `${cost}`];
}

function LeastDivisor({ lesson, view, update, grade }: StepProps & { readonly grade: Grade }): JSX.Element {
  const [page, pager] = usePages(upTo(lesson.loads.length), 8, "constraints");
  const onCheck = (): unknown => grade.right && reveal({ view, update }, "load");
  return (
    <Question answer={view.least} grade={grade} check="Check my divisor" onCheck={onCheck}>
      <p>These are LPII's constraints at greedy's Y. What is the least d that makes Y/d feasible? Give it exactly.</p>
      <Table head={["constraint", "left side, Σ y · Δ", "cost"]} rows={page.map((row) => workingOf(lesson, row))} />
      {pager}
      <p>
        d = <Field label="The least divisor" value={view.least ?? ""} onInput={(least) => update({ least })} />
      </p>
    </Question>
  );
}

export function divisorExercise(props: StepProps): Exercise {
  const { lesson, view } = props;
  const { maxLoad } = lesson.values;
  const exercise = { id: "divisor", title: "C. Find the least divisor", answer: view.least };
  if (maxLoad.sign === 0)
    return { ...exercise, body: <p>Greedy pays nothing here, so Y is 0 and any divisor will do.</p> };
  const grade = gradeDivisor(lesson, view.least);
  const solution = `d = ${maxLoad}, which is the load of the constraint for ${mostLoaded(lesson)}.`;
  return { ...exercise, solved: grade.right === true, body: <LeastDivisor {...props} grade={grade} />, solution };
}
