import type { JSX } from "preact";
import {
  type Assignment,
  assignmentKey,
  completion,
  describeAssignment,
  fullAssignments,
  probability,
} from "../../model/assignment.js";
import { RateStaircase } from "../../output/figures/areas.js";
import { runOnRealization } from "../../proof/terms.js";
import { realizationIn, type StepProps } from "../context.js";
import { Head, usePages } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { Formula } from "../parts/formula.js";
import { brief, full, tex } from "../parts/numbers.js";
import { RealizationPicker } from "../parts/realization.js";

export function AreasStep(props: StepProps): JSX.Element {
  const { lesson, view, update } = props;
  const { items, instance, greedy, values } = lesson;
  const width = useWidths().half;
  const runOn = (x: Assignment) => runOnRealization(instance, values.Q, greedy, x);
  const run = runOn(realizationIn(lesson, view));
  // Realizations that differ only in items that greedy never sees are one row.
  const runs = new Map(Array.from(fullAssignments(items), runOn).map((each) => [assignmentKey(items, each.end), each]));
  const current = assignmentKey(items, run.end);
  const [keys, pager] = usePages([...runs.keys()], 12, "outcomes", current);
  const sumOf = (terms: string[]): string[] =>
    (terms.length > 0 ? terms : ["0"]).map((term, i) => (i ? `{}+ ${term}` : term));
  return (
    <>
      <p>
        We need not solve LPII: greedy's own run suggests prices, called <b>Y</b>. Follow greedy on a realization x. At
        each pick, put a price on the set S bought so far, equal to the <b>rise in greedy's rate</b> θ. Every other
        price is 0. Gains only shrink as more is seen, so the rate never falls and no price is negative.
      </p>
      <Formula
        of={["y_{\\emptyset,x} = \\theta_1,", "y_{\\text{first } t \\text{ picks},\\,x} = \\theta_{t+1} - \\theta_t"]}
      />
      <p>
        Draw the rate against the utility reached, and you get a staircase. Cut it upright, and each piece is a payment:
        the rate times the utility that the pick really added. Cut it flat, and each piece is a term y · (Q − g) of
        LPII's objective. It is the same area, called qˣ(Y), and its average over x is q(Y).
      </p>
      <RealizationPicker {...props} />
      <div class="halves">
        <div>
          <Figure name="payments" caption="Cut into payments">
            <RateStaircase run={run} Q={values.Q} cut="payments" width={width} />
          </Figure>
          <Formula
            of={[
              ...sumOf(run.steps.map((s) => `${tex(s.node.rate)} \\cdot ${tex(s.after.sub(s.before))}`)),
              `{}= ${tex(run.paidByRate)}`,
            ]}
          />
        </div>
        <div>
          <Figure name="dual-terms" caption="Cut into y · (Q − g)">
            <RateStaircase run={run} Q={values.Q} cut="duals" width={width} />
          </Figure>
          <Formula
            of={[
              ...sumOf(run.steps.map((s) => `${tex(s.y)} \\cdot ${tex(values.Q.sub(s.before))}`)),
              `{}= ${tex(run.qx)} = q^x(Y)`,
            ]}
          />
        </div>
      </div>
      <div class="panel" aria-live="polite" id="gap">
        <p>
          On this realization the area is {full(run.qx)}, and the items cost {full(run.cost)}.{" "}
          {run.qx.eq(run.cost) ? "Here they agree, but they need not." : "They differ!"} An item costs its rate times
          its <i>expected</i> gain, while the staircase uses the gain that it <i>really</i> had. Good and bad luck
          cancel on average:
        </p>
      </div>
      <div class="scroll">
        <table id="outcomes" class="stacked">
          <Head of={["greedy sees", "probability", "cost", "area qˣ(Y)"]} />
          <tbody>
            {keys.map((key) => {
              const { end, cost, qx } = runs.get(key) as typeof run;
              const show = (): void => update({ x: assignmentKey(items, completion(items, end)), t: undefined });
              return (
                <tr key={key}>
                  <td>
                    <button type="button" class="row" aria-pressed={key === current} onClick={show}>
                      {describeAssignment(items, end)}
                    </button>
                  </td>
                  <td>{brief(probability(items, end))}</td>
                  <td>{brief(cost)}</td>
                  <td>{brief(qx)}</td>
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <td>on average</td>
              <td>1</td>
              <td>{brief(values.greedyCost)}</td>
              <td>{brief(values.qY)}</td>
            </tr>
          </tfoot>
        </table>
      </div>
      {pager}
      <p>
        That is <b>Lemma 2</b>: Y's value in LPII is exactly greedy's expected cost.
      </p>
      <Formula of={[`q(Y) = ${tex(values.qY)} =`, "\\text{greedy's expected cost}"]} />
    </>
  );
}
