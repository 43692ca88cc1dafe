import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { SparseVector } from "../../exact/lu.js";
import { Rational, sum, ZERO } from "../../exact/rational.js";
import type { LinearProgram } from "../../lp/program.js";
import { LoadBars } from "../../output/figures/loads.js";
import type { Lesson, StepProps } from "../context.js";
import { barOfSides, FEASIBLE } from "../parts/bars.js";
import { Button, Field, upTo, usePages } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { constraintLabel, type Naming, Sum, Variable, yOf } from "../parts/notation.js";
import { equalTo, full, readTyped } from "../parts/numbers.js";
import { isShown, reveal } from "../secrets.js";
import { bestPrices, type CoverProblem, dualOfCover, greedyPicks, pricesOf, setCoverOf } from "../set-cover.js";
import { joinList, splitList, type ViewProps } from "../view.js";
import { gradeDivisor } from "./divisor.js";
import { type Exercise, type Grade, Question, wrong } from "./exercise.js";

/** A dual LP in which the student chooses prices: LPII, or the dual of a plain set cover. */
interface PriceProblem {
  readonly program: Omit<LinearProgram, "name" | "sense">;
  /** The prices that are asked for. The others cannot raise the bound. */
  readonly columns: readonly number[];
  readonly prices: Naming;
  readonly rowLabel: (row: number) => string;
  readonly best: SparseVector;
  readonly greedy: SparseVector;
  /** The part of the link that holds the student's prices. */
  readonly part: "prices" | "elementPrices";
}

export const pricesInLpII = (lesson: Lesson): PriceProblem => ({
  program: lesson.lpII,
  columns: upTo(lesson.lpII.columnCount).filter((column) => lesson.lpII.objective(column).sign > 0),
  prices: yOf(lesson),
  rowLabel: (row) => constraintLabel(lesson, row),
  best: lesson.lp.y,
  greedy: lesson.Y,
  part: "prices",
});

const pricesOnElements = (cover: CoverProblem): PriceProblem => ({
  program: dualOfCover(cover),
  columns: upTo(cover.elements.length),
  prices: { letter: "y", subscript: (e) => cover.elements[e] },
  rowLabel: (j) => cover.sets[j].name,
  best: bestPrices(cover),
  greedy: pricesOf(cover, greedyPicks(cover)),
  part: "elementPrices",
});

const boundAt = ({ program }: PriceProblem, y: SparseVector): Rational =>
  sum(Array.from(y, ([column, price]) => program.objective(column).mul(price)));

/** The student's prices, and what they prove. */
function attemptAt(problem: PriceProblem, typed?: string) {
  const { program, columns, prices } = problem;
  const texts = splitList(typed, Array(columns.length).fill(""));
  const y: SparseVector = new Map();
  let unreadable: string | undefined;
  for (const [i, column] of columns.entries()) {
    if (texts[i].trim() === "") continue;
    const name = `The price for ${prices.subscript(column)}`;
    const price = readTyped(name, texts[i]);
    if (price instanceof Rational && price.sign >= 0) y.set(column, price);
    else unreadable ??= typeof price === "string" ? price : `${name} is negative, and the dual needs y ≥ 0.`;
  }
  const entries = Array.from(y, ([column, price]) => ({ column: program.column(column), price }));
  const left = upTo(program.rowCount).map((row) =>
    sum(entries.map(({ column, price }) => price.mul(column.get(row) ?? ZERO))),
  );
  const broken = upTo(program.rowCount).filter((row) => program.rhs(row).lt(left[row]));
  const bound = boundAt(problem, y);
  const isBest = !unreadable && broken.length === 0 && bound.eq(boundAt(problem, problem.best));
  return { texts, unreadable, left, broken, bound, isBest };
}

function gradePrices(problem: PriceProblem, attempt: ReturnType<typeof attemptAt>, knowsBest: boolean): Grade {
  const { unreadable, left, broken, bound, isBest } = attempt;
  if (unreadable) return wrong(unreadable);
  if (broken.length > 0) {
    const sides = `its left side is ${full(left[broken[0]])}, above the cost ${full(problem.program.rhs(broken[0]))}`;
    return wrong(`This breaks the constraint for ${problem.rowLabel(broken[0])}: ${sides}. So it proves nothing.`);
  }
  const proved = `Feasible. You have proved that every strategy costs at least ${full(bound)}.`;
  const room = knowsBest ? `The best possible is ${full(boundAt(problem, problem.best))}.` : "Other prices prove more.";
  return isBest ? { right: true, text: `${proved} No dual solution proves more.` } : { text: `${proved} ${room}` };
}

interface EnterPricesProps extends ViewProps {
  readonly problem: PriceProblem;
  /** Whether the student may start from greedy's prices, whose loads answer another question. */
  readonly knowsLoad: boolean;
}

export function EnterPrices({ problem, knowsLoad, view, update }: EnterPricesProps): JSX.Element {
  const { program, columns, prices, rowLabel, part } = problem;
  const { half } = useWidths();
  const attempt = useMemo(() => attemptAt(problem, view[part]), [problem, view[part]]);
  const { texts, unreadable, left, broken, bound, isBest } = attempt;
  const [page, pager] = usePages(upTo(columns.length), 12, "prices");
  const [rows, rowPager] = usePages(upTo(program.rowCount), 6, "constraints", broken[0]);
  const write = (next: readonly string[], helped?: string): void =>
    update({ [part]: joinList(next).replace(/_+$/, ""), helped });
  const filler = (label: string, from: SparseVector, helped?: string): JSX.Element => (
    <Button
      quiet
      onClick={() =>
        write(
          columns.map((column) => `${from.get(column) ?? ""}`),
          helped,
        )
      }
    >
      {label}
    </Button>
  );
  const buttons = (hasChecked: boolean): JSX.Element => (
    <>
      {filler("Clear", new Map())}
      {knowsLoad && filler("Start from greedy's Y", problem.greedy)}
      {hasChecked && !view.variant && !isBest && filler("Show the best prices", problem.best, "prices")}
    </>
  );
  // The dual of a set cover may have a lower optimum than LPII, which solving it then does not give away.
  const onCheck = (): unknown => isBest && part === "prices" && reveal({ view, update }, "best");
  const grade = gradePrices(problem, attempt, isShown(view, "best"));
  return (
    <Question answer={view[part]} grade={grade} check="Check my prices" onCheck={onCheck} buttons={buttons}>
      <p>
        Choose prices y{part === "elementPrices" && " for the elements, as in step 3"}, and raise the bound q(y) as far
        as you can while no load is above 1. An empty box is 0, and fractions such as 2/3 are exact.
      </p>
      <div class="halves">
        <div>
          <div class="prices">
            {page.map((i) => (
              <span key={columns[i]} class="term">
                <Variable naming={prices} index={columns[i]} /> ={" "}
                <Field
                  label={`Price for ${prices.subscript(columns[i])}`}
                  value={texts[i]}
                  onInput={(text) => write(texts.with(i, text))}
                />
              </span>
            ))}
          </div>
          {pager}
          <p>
            q(y) ={" "}
            <Sum
              naming={prices}
              terms={new Map(page.map((i) => [columns[i], program.objective(columns[i])]))}
              most={12}
              show={String}
            />
            {pager && " + the terms of the other pages"}
          </p>
        </div>
        <div>
          <Figure name="your-loads" caption="Your loads">
            <LoadBars
              bars={rows.map((row) => barOfSides(row, rowLabel(row), left[row], program.rhs(row)))}
              marks={[FEASIBLE]}
              most={1.5}
              width={half}
            />
          </Figure>
          {rowPager}
          <p aria-live="polite" id="bound">
            {unreadable ?? (
              <>
                <b>q(y) {equalTo(bound)}</b>, and{" "}
                {broken.length > 0 ? `✗ ${broken.length} of ${program.rowCount} loads above 1` : "✓ no load above 1"}
              </>
            )}
          </p>
        </div>
      </div>
      <details>
        <summary>The constraints behind these bars</summary>
        {rows.map((row) => (
          <p key={row}>
            <span class="name">{rowLabel(row)}</span>{" "}
            <Sum naming={prices} terms={program.row(row)} most={program.columnCount} show={String} /> ≤{" "}
            {`${program.rhs(row)}`}
          </p>
        ))}
      </details>
    </Question>
  );
}

/** If step 3 shows this instance as a plain set cover, the prices are on its elements. Otherwise they are LPII's. */
export function priceProblemOf(lesson: Lesson, inStep3: boolean): PriceProblem {
  const cover = inStep3 && setCoverOf(lesson.instance.spec);
  return typeof cover === "object" ? pricesOnElements(cover) : pricesInLpII(lesson);
}

export function pricesExercise({ lesson, view, update }: StepProps, problem: PriceProblem): Exercise {
  const knowsLoad = isShown(view, "load") || gradeDivisor(lesson, view.least).right === true;
  const best = Array.from(problem.best, ([column, price]) => `${price} for “${problem.prices.subscript(column)}”`);
  const bound = boundAt(problem, problem.best);
  return {
    id: "prices",
    title: "B. Prove the best lower bound",
    answer: view[problem.part],
    solved: bound.sign > 0 ? attemptAt(problem, view[problem.part]).isBest : undefined,
    body: <EnterPrices problem={problem} knowsLoad={knowsLoad} view={view} update={update} />,
    solution: `The best bound is ${full(bound)}. These prices prove it, with all others 0: ${best.join(", ")}.`,
  };
}
