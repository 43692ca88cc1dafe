import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { dot, type SparseVector } from "../../exact/lu.js";
import { parseNumber } from "../../exact/parse.js";
import { Rational, ZERO } from "../../exact/rational.js";
import { unknownItemOf } from "../../lp/lp-index.js";
import { objectiveAt } from "../../lp/program.js";
import { LoadBars } from "../../output/figures/loads.js";
import type { Lesson, StepProps } from "../context.js";
import { joinList, splitList } from "../link.js";
import { barAt, FEASIBLE } from "../parts/bars.js";
import { Button, Feedback, Field, type Grade, Question, upTo, usePages } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { pairLabel, Sum, Variable, wLabel, yOf } from "../parts/notation.js";
import { brief, equalTo, full } from "../parts/numbers.js";

/** The prices that can be read, and what is wrong with the first that cannot. */
function readPrices(lesson: Lesson, columns: readonly number[], texts: readonly string[]) {
  const read = columns.flatMap((column, i) => {
    if (texts[i].trim() === "") return [];
    const price = parseNumber(texts[i]);
    const name = `The price for ${pairLabel(lesson, column)}`;
    if (!(price instanceof Rational)) return `${name} ${price.problem}.`;
    return price.sign < 0 ? `${name} is negative, and LPII needs y ≥ 0.` : { column, price };
  });
  const y: SparseVector = new Map(
    read.flatMap((entry) => (typeof entry === "string" ? [] : [[entry.column, entry.price]])),
  );
  return { y, problem: read.find((entry) => typeof entry === "string") };
}

/** The left side of each constraint of LPII at y. */
function leftSides({ lpII }: Lesson, y: SparseVector): Rational[] {
  const columns = Array.from(y, ([column, price]) => ({ entries: lpII.column(column), price }));
  return upTo(lpII.rowCount).map((row) =>
    columns.reduce((total, { entries, price }) => total.add(price.mul(entries.get(row) ?? ZERO)), ZERO),
  );
}

function gradePrices(lesson: Lesson, y: SparseVector, broken: number | undefined, knowsBest: boolean): Grade {
  const { lpII, space, items, values } = lesson;
  if (broken !== undefined) {
    const { name, cost } = items[unknownItemOf(space.w(broken))];
    const sides = `its left side is ${full(dot(lpII.row(broken), y))}, above the cost ${full(cost)}`;
    const text = `This breaks the constraint ${wLabel(lesson, broken)}, for ${name}: ${sides}. So it proves nothing.`;
    return { right: false, text };
  }
  const value = objectiveAt(lpII, y);
  const proved = `Feasible. You have proved that every strategy costs at least ${full(value)}.`;
  if (value.eq(values.lpII)) return { right: true, text: `${proved} No dual solution proves more.` };
  const room = knowsBest ? `The best possible is ${full(values.lpII)}.` : "Other prices prove more.";
  return { right: true, text: `${proved} ${room}` };
}

interface PricesExerciseProps extends StepProps {
  /** Whether the student may be told the best bound, and may load greedy's Y, whose loads answer another question. */
  readonly knowsBest: boolean;
  readonly knowsLoad: boolean;
  readonly onBest: () => void;
}

export function EnterPrices({ lesson, view, update, knowsBest, knowsLoad, onBest }: PricesExerciseProps): JSX.Element {
  const { lpII, Y, values } = lesson;
  const { half } = useWidths();
  const columns = useMemo(() => upTo(lpII.columnCount).filter((column) => lpII.objective(column).sign > 0), [lpII]);
  const texts = splitList(view.prices, Array(columns.length).fill(""));
  const { y, problem } = readPrices(lesson, columns, texts);
  const left = useMemo(() => leftSides(lesson, y), [lesson, view.prices]);
  const broken = upTo(lpII.rowCount).filter((row) => lpII.rhs(row).lt(left[row]));
  const [checked, setChecked] = useState<string>();
  const [page, pager] = usePages(upTo(columns.length), 12, "prices");
  const [rows, rowPager] = usePages(upTo(lpII.rowCount), 6, "constraints", broken[0]);
  const bound = objectiveAt(lpII, y);
  const write = (next: readonly string[]): void => update({ prices: joinList(next).replace(/_+$/, "") });
  const fill = (from: SparseVector): void => write(columns.map((column) => `${from.get(column) ?? ""}`));
  const check = (): void => {
    setChecked(view.prices ?? "");
    if (!problem && broken.length === 0 && bound.eq(values.lpII)) onBest();
  };
  const grade = problem ? { right: false, text: problem } : gradePrices(lesson, y, broken[0], knowsBest);
  return (
    <Question onSubmit={check}>
      <p>
        Choose prices y, and raise the bound q(y) as far as you can while no load is above 1. An empty box is 0, and
        fractions such as 2/3 are exact.
      </p>
      <div class="halves">
        <div>
          <div class="prices">
            {page.map((i) => (
              <span key={columns[i]} class="term">
                <Variable naming={yOf(lesson)} index={columns[i]} /> ={" "}
                <Field
                  label={`Price for ${pairLabel(lesson, columns[i])}`}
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
              naming={yOf(lesson)}
              terms={new Map(page.map((i) => [columns[i], lpII.objective(columns[i])]))}
              most={12}
            />
            {pager && " + the terms of the other pages"}
          </p>
        </div>
        <div>
          <Figure name="your-loads" caption="Your loads">
            <LoadBars bars={rows.map((row) => barAt(lesson, row, y))} marks={[FEASIBLE]} most={1.5} width={half} />
          </Figure>
          {rowPager}
          <p aria-live="polite" id="bound">
            {problem ?? (
              <>
                <b>q(y) {equalTo(bound)}</b>, and{" "}
                {broken.length > 0 ? `✗ ${broken.length} of ${lpII.rowCount} loads above 1` : "✓ no load above 1"}
              </>
            )}
          </p>
        </div>
      </div>
      <details>
        <summary>The constraints behind these bars</summary>
        {rows.map((row) => (
          <p key={row}>
            <span class="name">{wLabel(lesson, row)}</span> <Sum naming={yOf(lesson)} terms={lpII.row(row)} /> ≤{" "}
            {brief(lpII.rhs(row))}
          </p>
        ))}
      </details>
      <div class="controls">
        <button type="submit">Check my prices</button>
        <Button quiet onClick={() => write([])}>
          Clear
        </Button>
        {knowsLoad && (
          <Button quiet onClick={() => fill(Y)}>
            Start from greedy's Y
          </Button>
        )}
        {checked !== undefined && (
          <Button quiet onClick={() => fill(lesson.lp.y)}>
            Show the best prices
          </Button>
        )}
      </div>
      <Feedback grade={checked === (view.prices ?? "") ? grade : undefined} />
    </Question>
  );
}
