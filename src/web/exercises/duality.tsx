import type { GeneralLp } from "../../io/cplex/two-variables.js";
import { Field } from "../parts/controls.js";
import { allRead, exact, readTyped, tuple } from "../parts/numbers.js";
import { cellsOf, problemWith, withCells } from "../plane/cells.js";
import { boundRelation, dualOf, type Vector, valueAt } from "../plane/lp.js";
import { whyInfeasible } from "../plane/outcome.js";
import { LpTable } from "../plane/programs.js";
import { solveLp } from "../plane/solve.js";
import { joinList, splitList, type ViewProps } from "../view.js";
import { type Exercise, type Grade, Question, wrong } from "./exercise.js";

/** Names the first cell of the student's dual that is wrong, without saying what belongs there. */
export function gradeDual(dual: GeneralLp, texts: readonly string[]): Grade {
  const cells = cellsOf(dual);
  const problem = cells.map((cell, i) => problemWith(cell, texts[i])).find(Boolean);
  if (problem) return wrong(problem);
  const mistakes = cellsOf(withCells(dual, texts)).filter(({ text }, i) => text !== cells[i].text);
  if (mistakes.length === 0) return { right: true, text: "Yes, that is the dual." };
  return wrong(
    `${mistakes[0].label} is wrong${mistakes.length > 1 ? `, and so are ${mistakes.length - 1} more` : ""}.`,
  );
}

export function dualExercise(lp: GeneralLp, { view, update }: ViewProps): Exercise {
  const dual = dualOf(lp);
  const texts = splitList(view.dual, Array(cellsOf(dual).length).fill(""));
  const grade = gradeDual(dual, texts);
  const form = { original: dual, texts, onChange: (next: readonly string[]) => update({ dual: joinList(next) }) };
  const body = (
    <Question answer={view.dual} grade={grade} check="Check my dual">
      <p>
        Write the dual of this LP, as in step 1. Give each constraint one multiplier, in order, and take the constraints
        as they are written, without first reversing any.
      </p>
      <div class="halves">
        <LpTable lp={lp} caption={<b class="ink-primal">Primal</b>} />
        <LpTable lp={dual} form={form} caption={<b class="ink-dual">Your dual</b>} />
      </div>
    </Question>
  );
  const solution = <LpTable lp={dual} caption="The dual" />;
  return {
    id: "write-dual",
    title: "E. Write the dual",
    answer: view.dual,
    solved: grade.right === true,
    body,
    solution,
  };
}

/** Any multipliers that are feasible in the dual and reach the value of x are right, as there may be several. */
export function gradeMultipliers(lp: GeneralLp, x: Vector, texts: readonly string[]): Grade {
  const dual = dualOf(lp);
  const y = allRead(dual.variables.map(({ name }, i) => readTyped(name, texts[i])));
  if (typeof y === "string") return wrong(y);
  const broken = whyInfeasible(dual, y);
  if (broken) return wrong(`These multipliers are not feasible in the dual. ${broken}`);
  const proved = `They prove that the ${lp.objectiveName} is always ${boundRelation(lp)} ${exact(valueAt(dual, y))}`;
  if (valueAt(dual, y).eq(valueAt(lp, x))) return { right: true, text: `${proved}, and the point reaches that.` };
  return wrong(`${proved}, but the point has ${exact(valueAt(lp, x))}. Which constraints have slack there?`);
}

/** The LP must have an optimum. */
export function multipliersExercise(lp: GeneralLp, { view, update }: ViewProps): Exercise {
  const dual = dualOf(lp);
  const [x, y] = [lp, dual].map((each) => solveLp(each).optimum as Vector);
  const texts = splitList(view.multipliers, Array(y.length).fill(""));
  const grade = gradeMultipliers(lp, x, texts);
  const set = (i: number, text: string): void => update({ multipliers: joinList(texts.with(i, text)) });
  const body = (
    <Question answer={view.multipliers} grade={grade} check="Check my multipliers">
      <p>
        Find multipliers which prove that the point ({lp.variables.map(({ name }) => name).join(", ")}) = {tuple(x)} is
        optimal. Complementary slackness, from step 2, tells you where to start. Give them exactly, as whole numbers or
        as fractions such as 2/3.
      </p>
      <LpTable lp={lp} caption={<b class="ink-primal">Primal</b>} />
      <div class="controls">
        {dual.variables.map(({ name }, i) => (
          <span key={name} class="term">
            {name} = <Field label={`Multiplier ${name}`} value={texts[i]} onInput={(text) => set(i, text)} />
          </span>
        ))}
      </div>
    </Question>
  );
  const solution = `The multipliers ${tuple(y)} prove the bound ${exact(valueAt(dual, y))}.`;
  const title = "F. Prove a point optimal";
  return { id: "multipliers", title, answer: view.multipliers, solved: grade.right === true, body, solution };
}
