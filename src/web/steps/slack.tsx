import type { JSX } from "preact";
import { max, min } from "../../exact/rational.js";
import { Table } from "../../output/figures/blocks.js";
import { plain } from "../parts/numbers.js";
import { useEditedLp } from "../plane/editor.js";
import { Explorer, SliceNote, usePoints } from "../plane/explorer.js";
import { slackAt } from "../plane/lp.js";
import { haveMet, type PlacedLp, type PointPair } from "../plane/points.js";
import type { ViewProps } from "../view.js";

/** For each constraint of one LP: its slack, its variable in the other LP, and their product. */
const productRows = ({ lp, point }: PlacedLp, other: PlacedLp): string[][] =>
  lp.constraints.map((constraint, i) => {
    const [slack, value] = [slackAt(constraint, point), other.point[i]];
    const variable = `${other.lp.variables[i].name} = ${plain(value)}`;
    return [constraint.name, slack.sign === 0 ? "0, tight" : plain(slack), variable, plain(slack.mul(value.abs()))];
  });

/** The rule is stated only after the student has moved something. */
function GapAndProducts({ pair, tried }: { readonly pair: PointPair; readonly tried: boolean }): JSX.Element {
  const { primal, dual } = pair;
  const [high, low] = [max(primal.value, dual.value), min(primal.value, dual.value)];
  const anyNegative = [...primal.point, ...dual.point].some(({ sign }) => sign < 0);
  return (
    <>
      <p>
        {haveMet(pair) && "✓ "}The gap is {plain(high)} − {low.sign < 0 ? `(${plain(low)})` : plain(low)} ={" "}
        <b>{plain(high.sub(low))}</b>, and it is always the sum of the products in the table
        {anyNegative && ", where a variable counts without its sign"}.
      </p>
      {tried ? (
        <p>
          So the values meet just when every product is 0: <b>each constraint is tight, or its variable is 0</b>. That
          is <b>complementary slackness</b>.
        </p>
      ) : (
        <p>Watch the products as you move the points. Which of them can you bring down to 0?</p>
      )}
    </>
  );
}

export function SlackStep({ view, update }: ViewProps): JSX.Element {
  const edited = useEditedLp(view, 3);
  const pair = usePoints(edited, view.slice);
  const rows = [...productRows(pair.primal, pair.dual), ...productRows(pair.dual, pair.primal)];
  return (
    <>
      <p>
        {edited.isDiet && "Now you need iron too, and a third constraint brings a third multiplier. "}
        <SliceNote {...pair} /> A constraint's <b>slack</b> is the difference between its two sides, and a constraint
        with no slack is <b>tight</b>. Each constraint of one LP has a variable in the other.
      </p>
      <p>
        <b>Try to make the two values meet.</b> What must become of the variable of a constraint that has slack?
      </p>
      <Explorer
        edited={edited}
        pair={pair}
        onMove={(slice) => update({ slice })}
        table={
          <div id="products">
            <Table head={["constraint", "slack", "its variable", "product"]} rows={rows} />
          </div>
        }
        view={view}
        update={update}
      >
        <GapAndProducts pair={pair} tried={view.slice !== undefined} />
      </Explorer>
    </>
  );
}
