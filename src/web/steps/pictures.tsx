import type { JSX } from "preact";
import type { GeneralLp } from "../../io/cplex/two-variables.js";
import { exact, listed, plain } from "../parts/numbers.js";
import { useEditedLp } from "../plane/editor.js";
import { Explorer, SliceNote, usePoints } from "../plane/explorer.js";
import { boundRelation } from "../plane/lp.js";
import { haveMet, type PointPair } from "../plane/points.js";
import { SignRules, SumTable } from "../plane/programs.js";
import type { ViewProps } from "../view.js";

/** How the bound that a dual solution proves is put in words, and how the opposite bound is. */
const wordsFor = ({ sense }: GeneralLp): string[] =>
  sense === "minimize" ? ["at least", "at most", "least"] : ["at most", "at least", "greatest"];

function Duality({ pair }: { readonly pair: PointPair }): JSX.Element {
  const { lp, value } = pair.primal;
  const [proved] = wordsFor(lp);
  if (haveMet(pair)) {
    return (
      <>
        <p>
          ✓ <b>They meet at {exact(value)}.</b> Your point reaches that, and your multipliers prove that no feasible
          point does better. So both are optimal, and anyone can check it by adding up.
        </p>
        <p>
          Every LP that has an optimum has such multipliers. That is <b>strong duality</b>. The simplex method finds
          them too: they are in the last tableau, as the reduced costs of the slack variables.
        </p>
      </>
    );
  }
  return (
    <>
      <p>
        Every feasible point obeys <b class="ink-dual">the sum</b>, which is drawn in orange, and its {lp.objectiveName}{" "}
        is {proved} the sum's left side{lp.constant.sign !== 0 && ` plus ${plain(lp.constant)}`}. So{" "}
        <b>
          your multipliers prove that the {lp.objectiveName} is always {proved} {plain(pair.dual.value)}
        </b>
        . Your point reaches {plain(value)}.
      </p>
      <p>
        The two values can never cross. That is <b>weak duality</b>. Can you make them meet?
      </p>
    </>
  );
}

export function PicturesStep({ view, update }: ViewProps): JSX.Element {
  const edited = useEditedLp(view, 2);
  const pair = usePoints(edited, view.points);
  const { lp, isDiet } = edited;
  const [proved, reached, best] = wordsFor(lp);
  return (
    <>
      <p>
        {isDiet
          ? "Buy some bags of oats and of beans, to get enough protein and fibre at the least cost."
          : `Choose ${listed(lp.variables.map(({ name }) => name))} to ${lp.sense} the ${lp.objectiveName}.`}{" "}
        A point that meets every constraint is <b>feasible</b>, and shows that the {best} {lp.objectiveName} is{" "}
        <i>{reached}</i> so much. How could you prove that it is <i>{proved}</i> so much?
      </p>
      <p>
        Multiply each constraint by a number, its <b>multiplier</b>, and add them up. If the {lp.objectiveName} is
        always {proved} the left side of that sum, then it is {proved} the right side too. Choosing the best multipliers
        is another LP, the <b>dual</b>. The one that you began with is the <b>primal</b>. <SliceNote {...pair} />
      </p>
      <p>
        <b>Drag the points</b> (or use the arrow keys), and try to bring the two values together.
      </p>
      <Explorer
        edited={edited}
        pair={pair}
        onMove={(points) => update({ points })}
        table={<SumTable lp={lp} y={pair.dual.point} objective={pair.dual.feasible ? boundRelation(lp) : "?"} />}
        view={view}
        update={update}
      >
        <Duality pair={pair} />
      </Explorer>
      <h3>Why the dual has these signs</h3>
      <SignRules lp={lp} />
    </>
  );
}
