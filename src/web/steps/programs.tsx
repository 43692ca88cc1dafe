import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { dot } from "../../exact/lu.js";
import { ZERO } from "../../exact/rational.js";
import type { LpSolution } from "../../lp/program.js";
import { probability } from "../../model/assignment.js";
import { Table } from "../../output/figures/blocks.js";
import { isLesson, type Programs, type StepProps } from "../context.js";
import { EnterPrices, pricesInLpII } from "../exercises/prices.js";
import { Button, usePages } from "../parts/controls.js";
import { Formula } from "../parts/formula.js";
import { pairLabel, Variable, yOf, zOf } from "../parts/notation.js";
import { brief, full } from "../parts/numbers.js";
import { isTight, ProgramPanel, type ProgramSide } from "../parts/program.js";
import { isShown, reveal } from "../secrets.js";
import { indexIn } from "../view.js";
import { LPI_FORMULA } from "./constraints.js";
import { LPII_FORMULA } from "./transpose.js";

function sidesOf(lesson: Programs, lp?: LpSolution): [ProgramSide, ProgramSide] {
  const [z, y] = [zOf(lesson), yOf(lesson)];
  return [
    { key: "I", program: lesson.lpI, variables: z, rows: y, best: lp && { point: lp.z, value: lp.lpI } },
    { key: "II", program: lesson.lpII, variables: y, rows: z, best: lp && { point: lp.y, value: lp.lpII } },
  ];
}

function slacknessRule(tight: boolean, positive: boolean): string {
  if (!tight) return "A slack constraint's variable must be 0.";
  return positive ? "A positive variable's constraint must be tight." : "A tight constraint's variable may still be 0.";
}

function Slackness({ own, other, row }: { own: ProgramSide; other: ProgramSide; row?: number }): JSX.Element {
  if (row === undefined || !own.best || !other.best) {
    return (
      <p>
        Select a constraint, and its variable lights up on the other side. In optimal solutions the constraint is tight
        or its variable is 0, as in step 2: <b>complementary slackness</b>.
      </p>
    );
  }
  const price = other.best.point.get(row) ?? ZERO;
  const sides = `${brief(dot(own.program.row(row), own.best.point))} against ${brief(own.program.rhs(row))}`;
  const tight = isTight(own.program, own.best.point, row);
  return (
    <p>
      {own.program.name}'s constraint “{own.rows.subscript(row)}” is <b>{tight ? "tight" : "slack"}</b>: {sides}. Its
      variable in {other.program.name} is <Variable naming={own.rows} index={row} /> = {brief(price)}.{" "}
      {slacknessRule(tight, price.sign > 0)}
    </p>
  );
}

/** Why a feasible y is a lower bound, and that sum on the student's instance. */
function WeakDuality({ lesson, lp }: { readonly lesson: Programs; readonly lp: LpSolution }): JSX.Element {
  const { items, space, lpI } = lesson;
  const positive = [...lp.y].sort(([a], [b]) => a - b);
  const [page, pager] = usePages(positive, 8, "terms");
  const rows = page.map(([row, y]) => {
    const multiplier = probability(items, space.pair(row).a).mul(y);
    return [pairLabel(lesson, row), ...[multiplier, lpI.rhs(row), multiplier.mul(lpI.rhs(row))].map(brief)];
  });
  return (
    <section id="weak-duality">
      <h3>Why any feasible y is a lower bound</h3>
      <p>
        Multiply each constraint of LPI by P(x) · y, and add them all up. The right sides add up to q(y). If y is
        feasible, no coefficient of the sum is above the objective's, so every feasible z costs at least q(y):{" "}
        <b>weak duality</b>.
      </p>
      {rows.length > 0 && <Table head={["constraint", "P(x) · y", "its right side", "product"]} rows={rows} />}
      {pager}
      <p>
        With the best y, the products add up to {full(lp.lpII)}. The best z costs just that: <b>strong duality</b>.
        {isLesson(lesson) && " No z, and so no strategy, can cost less."}
      </p>
    </section>
  );
}

export function ProgramsStep(props: StepProps<Programs>): JSX.Element {
  const { lesson, view, update } = props;
  const known = isShown(view, "best") || !isLesson(lesson);
  const lp = known ? lesson.lp : undefined;
  const sides = useMemo(() => sidesOf(lesson, lp), [lesson, lp]);
  const [asked, setAsked] = useState(false);
  const trying = asked || view.prices !== undefined;
  const prices = useMemo(() => isLesson(lesson) && pricesInLpII(lesson), [lesson]);
  const [key, number] = (view.row ?? "").split("-");
  const own = key === "II" ? 1 : 0;
  const row = key === sides[own].key ? indexIn(number, sides[own].program.rowCount) : undefined;
  return (
    <>
      <p>
        Here are both LPs, written out for your instance. <b class="ink-primal">LPI</b> looks for cheap strategies, in
        fractions. <b class="ink-dual">LPII</b> looks for prices that prove that none is cheaper. The bound that prices
        y prove is its objective, <b>q(y)</b>.{" "}
      </p>
      {!known && (
        <div class="controls">
          <b>How high a bound can you prove?</b>
          <Button pressed={trying} onClick={() => setAsked(!asked)}>
            Try my own prices
          </Button>
          <Button onClick={() => reveal(props, "best")}>Show the optimal solutions</Button>
        </div>
      )}
      {trying && prices && (
        <section id="prices" class="framed">
          <EnterPrices problem={prices} knowsLoad={false} view={view} update={update} />
        </section>
      )}
      {known && !lp && <p class="panel">These LPs were not solved: {lesson.missing.lpI}.</p>}
      <div>
        <div class="panel" aria-live="polite" id="slackness">
          <Slackness own={sides[own]} other={sides[1 - own]} row={row} />
        </div>
        <div class="halves">
          {sides.map((side, i) => (
            <ProgramPanel
              key={side.key}
              side={side}
              selected={i === own ? row : undefined}
              highlighted={i === own ? undefined : row}
              select={(index) => update({ row: `${side.key}-${index}` })}
            />
          ))}
        </div>
      </div>

      <details>
        <summary>Both LPs in symbols</summary>
        <Formula of={LPI_FORMULA} />
        <Formula of={LPII_FORMULA} />
      </details>
      {lp && <WeakDuality lesson={lesson} lp={lp} />}
    </>
  );
}
