import type { JSX } from "preact";
import { ln } from "../../exact/log.js";
import { ONE, type Rational } from "../../exact/rational.js";
import { LoadBars, NumberLine } from "../../output/figures/loads.js";
import { fraction } from "../../output/figures/svg.js";
import { boundFromY } from "../../proof/bounds.js";
import type { StepProps } from "../context.js";
import { barOf, byLoad, FEASIBLE } from "../parts/bars.js";
import { Button, usePages } from "../parts/controls.js";
import { DivisorControls, readDivisor } from "../parts/divisor.js";
import { Figure, useWidths } from "../parts/figure.js";
import { Formula } from "../parts/formula.js";
import { brief, full, tex } from "../parts/numbers.js";
import { isShown } from "../secrets.js";

export function FittingStep({ lesson, view, update }: StepProps): JSX.Element {
  const { values, loads } = lesson;
  const width = useWidths().half;
  const { divisor, remark } = readDivisor(view.d);
  // ln R_E + 1 is irrational, so the button takes the next hundredth.
  const { n, d } = ln(values.RE, 32).hi.add(ONE);
  const paper = Number((100n * n + d - 1n) / d) / 100;
  const end = Math.ceil(11.5 * paper) / 10;
  const broken = loads.filter(({ load }) => divisor.lt(load)).length;
  const bound = values.qY.div(divisor);
  const [page, pager] = usePages(byLoad(lesson), 10, "constraints");
  const marks = (
    [
      ["LPII = LPI", values.lpI, "best"],
      ["optimum", values.optimalCost, "optimum"],
      ["greedy", values.greedyCost, "picks"],
    ] as const
  )
    .filter(([, , secret]) => isShown(view, secret))
    .map(([label, value]) => ({ label: `${label}: ${fraction(value)}`, at: value.toNumber() }));
  const overloaded = ONE.lt(values.maxLoad);
  const top = values.greedyCost.toNumber();
  return (
    <>
      <p>
        {overloaded
          ? "Y breaks constraints, but only by a limited factor."
          : "On this instance Y is feasible already, but on most it breaks constraints (try the example coin in step 4)."}{" "}
        So, as with set cover, <b>divide every price by the same number d</b>. LPII is linear: every load is divided by
        d, and so is the value q(Y).{overloaded && " Drag until no constraint is broken."}
      </p>
      <DivisorControls text={view.d} most={end} onInput={(text) => update({ d: text })}>
        <Button off={values.maxLoad.sign === 0} onClick={() => update({ d: `${values.maxLoad}` })}>
          d = maxLoad
        </Button>
        <Button onClick={() => update({ d: `${paper}` })}>
          d ≈ ln R<sub>E</sub> + 1
        </Button>
      </DivisorControls>
      <div class={broken > 0 ? "panel wrong" : "panel right"} aria-live="polite" id="fit">
        <p>
          {remark}
          {broken > 0
            ? `✗ ${broken} of ${loads.length} constraints ${broken === 1 ? "is" : "are"} still broken, so q(Y)/d = ${full(bound)} proves nothing.`
            : `✓ Y/d is feasible. It proves that no strategy can cost less than q(Y)/d = ${full(bound)}.`}
        </p>
      </div>
      <div class="halves">
        <Figure name="number-line" caption="The value of Y/d">
          <NumberLine
            marks={marks}
            pointer={{ label: `q(Y)/d = ${fraction(bound)}`, at: bound.toNumber() }}
            proved={broken === 0}
            from={top / end}
            to={top}
            width={width}
          />
        </Figure>
        <div>
          <Figure name="fitted-loads" caption="The loads of Y/d">
            <LoadBars
              bars={page.map((id) => barOf(lesson, id, { ...loads[id], load: loads[id].load.div(divisor) }))}
              marks={[FEASIBLE]}
              most={Math.max(1, values.maxLoad.toNumber())}
              width={width}
            />
          </Figure>
          {pager}
        </div>
      </div>
      <h3>Why this bounds the optimum</h3>
      <ol>
        <li>Divide Y by its largest load. Now no load is above 1, so Y/maxLoad is a feasible solution of LPII.</li>
        <li>A feasible solution of LPII is worth no more than any feasible solution of LPI (weak duality, step 9).</li>
        <li>The optimal strategy is a feasible solution of LPI (Lemma 1). So q(Y)/maxLoad ≤ optimum.</li>
        <li>And q(Y) is greedy's expected cost (Lemma 2). So greedy ≤ maxLoad · optimum.</li>
      </ol>
      {values.maxLoad.sign > 0 && (
        <Formula
          of={[
            `\\frac{q(Y)}{\\text{maxLoad}} = ${tex(values.qY)} \\div ${tex(values.maxLoad)}`,
            `{}= ${tex(boundFromY(values) as Rational)} \\le \\text{optimum}`,
          ]}
        />
      )}
      <p>
        We never needed the optimal tree, or even a solver: greedy's own run shows that it is within a factor of{" "}
        {brief(values.maxLoad.sign ? values.maxLoad : ONE)} of the best. By Lemma 3, maxLoad ≤ ln R<sub>E</sub> + 1 on
        every instance. So greedy ≤ (ln R<sub>E</sub> + 1) · optimum, which is the paper's <b>Theorem 1</b>.
      </p>
    </>
  );
}
