import type { JSX } from "preact";
import type { ViewProps } from "../link.js";

import { plain } from "../parts/numbers.js";
import { pointAt } from "../plane/board.js";
import { bestInSlice, combined, type Diet, dualBoard, NUTRIENTS, primalBoard } from "../plane/diet.js";
import { AXES } from "../plane/geometry.js";
import { type PointPair, readPosition, useDiet, writePointPair } from "../plane/position.js";
import { Row, X } from "../plane/programs.js";
import { haveMet } from "../plane/verdict.js";
import { Workbench } from "../plane/workbench.js";

type PicturesProps = { readonly position: PointPair };

const firstPoints = (diet: Diet): string =>
  writePointPair(pointAt(primalBoard(diet), [0.54, 0.57], true), pointAt(dualBoard(diet), [0.28, 0.17], true));

/** The constraints times their multipliers, added up and held against the costs. */
function TheSum({ position: { diet, y } }: PicturesProps): JSX.Element {
  const sum = combined(diet, y);
  return (
    <table class="program" id="sum" aria-label="The constraints, multiplied and added">
      <tbody>
        {diet.needs.map(({ a, b }, i) => (
          <Row
            key={NUTRIENTS[i]}
            name={`${plain(y[i])} × ${NUTRIENTS[i]}`}
            letters={X}
            coefficients={a.map((amount) => plain(amount.mul(y[i])))}
            relation="≥"
            right={plain(b.mul(y[i]))}
          />
        ))}
      </tbody>
      <tbody class="total">
        <Row name="the sum" letters={X} coefficients={sum.a.map(plain)} relation="≥" right={plain(sum.b)} />
      </tbody>
      <tbody>
        <Row
          name="so the cost"
          letters={X}
          coefficients={AXES.map((food) => `${sum.a[food].le(diet.cost[food]) ? "" : "✗ "}${plain(diet.cost[food])}`)}
          relation={AXES.every((food) => sum.a[food].le(diet.cost[food])) ? "≥" : "?"}
          right={plain(sum.b)}
        />
      </tbody>
    </table>
  );
}

function Meaning({ position }: PicturesProps): JSX.Element {
  const { primal, dual } = position;

  if (haveMet(position)) {
    return (
      <>
        <p>
          ✓ <b>They meet at {plain(primal.value)}.</b> Your x costs that much, and your y proves that no feasible mix
          costs less. So both are optimal, and anyone can check it by adding up.
        </p>
        <p>
          Every LP that has an optimum has such a y. That is <b>strong duality</b>. The simplex method finds it too: it
          is in the last tableau, as the reduced costs of the slack variables.
        </p>
      </>
    );
  }
  return (
    <>
      <p>
        Every feasible mix obeys <b class="ink-dual">the sum</b>, the orange half-plane, and as x ≥ 0 it costs at least
        the sum's left side. So <b>your y proves that no feasible mix costs less than {plain(dual.value)}</b>. Your x
        shows that {plain(primal.value)} is enough.
      </p>
      <p>
        The two values can never cross. That is <b>weak duality</b>. Can you make them meet?
      </p>
    </>
  );
}

export function PicturesStep({ view, update }: ViewProps): JSX.Element {
  const typed = useDiet(view.diet, 2);
  const { diet } = typed;
  const position = readPosition(diet, view.points ?? firstPoints(diet));
  return (
    <>
      <p>
        Buy x₁ bags of oats and x₂ of beans, to get enough protein and fibre at the least cost. Any feasible mix shows
        that the least cost is <i>at most</i> so much. How could you prove that it is <i>at least</i> so much?
      </p>
      <p>
        Multiply the constraints by any y₁, y₂ ≥ 0, and add them. If each food's coefficient in that sum is at most its
        cost, then every feasible mix costs at least the sum's right side. Choosing the best y is another LP, the{" "}
        <b>dual</b>. The one that you began with is the <b>primal</b>.
      </p>
      <p>
        <b>Drag both points</b> (or use the arrow keys), and bring the two values together.
      </p>
      <Workbench
        typed={typed}
        position={position}
        onMove={(points) => update({ points })}
        table={<TheSum position={position} />}
        bestY={bestInSlice(diet)}
        view={view}
        update={update}
      >
        <Meaning position={position} />
      </Workbench>
    </>
  );
}
