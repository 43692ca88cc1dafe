import type { JSX } from "preact";
import { type Rational, sum } from "../../exact/rational.js";
import { describeAssignment } from "../../model/assignment.js";
import type { Item } from "../../model/item.js";
import { WolseyArea, WolseyStaircase } from "../../output/figures/areas.js";
import { Table } from "../../output/figures/blocks.js";
import { LoadBars } from "../../output/figures/loads.js";
import { roughly, short } from "../../output/figures/svg.js";
import { paperFactors } from "../../output/text/chain.js";
import type { Side } from "../../proof/finding.js";
import { constraintTerms } from "../../proof/terms.js";
import type { StepProps } from "../context.js";
import { Feedback, type Grade, Question, wrong } from "../exercises/exercise.js";
import { barOf, byLoad, FEASIBLE } from "../parts/bars.js";
import { Button, Field, usePages } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { Formula } from "../parts/formula.js";
import { wLabel } from "../parts/notation.js";
import { full, isRounded, readTyped, tex } from "../parts/numbers.js";
import { isShown, reveal } from "../secrets.js";
import { indexIn, type ViewProps, withEntryAt } from "../view.js";

function gradeLoad(text: string, load: Rational): Grade {
  const typed = readTyped("The load", text);
  if (typeof typed === "string") return wrong(typed);
  if (typed.eq(load)) return { right: true, text: `Yes, that load is ${full(load)}.` };
  if (isRounded(text, load)) return { text: "Close: that is the load, rounded. Now give it exactly, as a fraction." };
  return wrong("No: add up the last column, and divide by the item's cost. A fraction is exact.");
}

/** Asks the student for one load while the loads are hidden. A right answer shows them, and its grade stays. */
function LoadQuestion(
  props: ViewProps & { readonly load: Rational; readonly item: Item; readonly row: number },
): JSX.Element {
  const { view, update, load, item, row } = props;
  const text = view.triedLoads?.split("_")[row] ?? "";
  const setText = (next: string): void => update({ triedLoads: withEntryAt(view.triedLoads, row, next) });
  const grade = gradeLoad(text, load);
  const show = (): void => reveal(props, "load");
  if (isShown(view, "load")) return <Feedback grade={grade.right ? grade : undefined} />;
  const giveUp = (): JSX.Element => (
    <Button quiet onClick={show}>
      Show the loads
    </Button>
  );
  return (
    <Question answer={text} grade={grade} check="Check my load" onCheck={() => grade.right && show()} buttons={giveUp}>
      <b>
        {item.name} costs {`${item.cost}`}. What is this load?
      </b>{" "}
      <Field label="The load" value={text} onInput={setText} />
    </Question>
  );
}

const equalsInTex = ({ value, exact }: Side): string =>
  exact ? `= ${tex(value)}` : `\\approx ${short(value.toNumber())}`;

export function LoadsStep({ lesson, view, update }: StepProps): JSX.Element {
  const { items, instance, greedy, loads, values, statuses } = lesson;
  const width = useWidths().half;
  const known = isShown(view, "load");
  const order = byLoad(lesson);
  const selected = indexIn(view.w, loads.length) ?? order[0];
  const [page, pager] = usePages(order, 10, "constraints", selected);
  const { item, at, load } = loads[selected];
  const { name, cost } = items[item];
  const label = wLabel(lesson, selected);
  const terms = constraintTerms(instance, greedy, item, at);
  const total = sum(terms.map(({ y, gain }) => y.mul(gain)));
  const factors = paperFactors(values) as Side[];
  const [three, four] = factors.map(({ value }) => value.toNumber());
  const marks = [
    FEASIBLE,
    { label: `Lemma 3: ${roughly(factors[0].value, 3)}`, at: three },
    { label: `Lemma 4: ${roughly(factors[1].value, 3)}`, at: four },
  ];
  const rows = terms.map(({ b, rate, y, gain }) => [
    describeAssignment(items, b),
    ...[rate, y, gain, y.mul(gain)].map(String),
  ]);
  return (
    <>
      <p>
        If Y were feasible, weak duality would make greedy optimal. But Y is usually not feasible. A constraint's{" "}
        <b>load</b> is its left side at Y divided by its right side, the item's cost, so a load above 1 (marked ✗) is a
        broken constraint. The largest is called <b>maxLoad{known && ` = ${full(values.maxLoad)}`}</b>. The dashed lines
        are two limits on it, explained below. Select a bar to see its terms.{" "}
      </p>
      <div class="halves">
        <div>
          <Figure name="loads" caption="Loads, largest first">
            <LoadBars
              bars={page.map((id) => barOf(lesson, id, loads[id]))}
              unnumbered={!known}
              marks={marks}
              most={Math.max(three, four)}
              width={width}
              selected={selected}
              onSelect={(id) => update({ w: `${id}` })}
            />
          </Figure>
          {pager}
        </div>
        <Figure
          name="wolsey"
          caption={lesson.paperNotation ? `Constraint ${label}, for ${name}` : `Constraint for ${label}`}
        >
          <WolseyStaircase terms={terms} cost={cost} width={width} />
        </Figure>
      </div>
      <div class="panel" aria-live="polite" id="terms">
        {rows.length > 0 && (
          <Table head={["greedy has seen", "rate θ", "rise y", `Δ of ${name}`, "y · Δ"]} rows={rows} />
        )}
        <LoadQuestion key={selected} view={view} update={update} load={load} item={items[item]} row={selected} />
        {known && cost.sign > 0 && <Formula of={`\\text{load} = ${tex(total)} \\div ${tex(cost)} = ${tex(load)}`} />}
        {cost.sign === 0 && <p>Greedy takes a free item before any price rises, so its load counts as 0.</p>}
      </div>
      <h3>Why no load can be large</h3>
      <div class="halves">
        <div>
          <p>
            Each term is a rectangle, as wide as the rise in the rate and as high as the item's expected gain Δ.
            Greedy's rate is never above this item's, so θ · Δ ≤ cost: <b>the staircase stays under the hyperbola</b>.
          </p>
          <p>
            So it fits in two shaded parts. The <b class="ink-primal">rectangle</b> is as high as the first Δ, and its
            corner is on the hyperbola, so its area is exactly the cost. The{" "}
            <b class="ink-dual">part under the hyperbola</b> goes on until the height has fallen to the last positive Δ.
            Its area is the cost times the logarithm of the ratio of those two heights.
          </p>
          <p>
            Divide by the cost, and <b>the rectangle is the “+ 1”</b>. This is Wolsey's bound.
          </p>
          <Formula of={["\\text{load} \\le \\ln \\frac{\\text{first } \\Delta}{\\text{last positive } \\Delta} + 1"]} />
        </div>
        <Figure name="wolsey-area" caption="The area that holds the dashed staircase">
          <WolseyArea terms={terms} cost={cost} width={width} />
        </Figure>
      </div>
      <p>
        R<sub>E</sub> is the largest such ratio that any item can have. R<sub>1</sub> is the same for the gain in a
        single state, and k is the most states of an item. They give a limit on every load: the first is <b>Lemma 3</b>,
        and the second <b>Lemma 4</b>. Checked on this instance, Lemma 3 {statuses.lemma3} and Lemma 4 {statuses.lemma4}
        .
      </p>
      <Formula of={["\\text{load} \\le \\ln R_E + 1", `{}= \\ln ${tex(values.RE)} + 1 ${equalsInTex(factors[0])}`]} />
      <Formula
        of={[
          "\\text{load} \\le k(\\ln R_1 + 1)",
          `{}= ${values.k}(\\ln ${tex(values.R1)} + 1) ${equalsInTex(factors[1])}`,
        ]}
      />
    </>
  );
}
