import type { JSX } from "preact";
import { ONE, type Rational } from "../../exact/rational.js";
import { Table } from "../../output/figures/blocks.js";
import type { ViewProps } from "../link.js";
import { Slider } from "../parts/controls.js";
import { plain } from "../parts/numbers.js";
import { gridStep, pullInside } from "../plane/board.js";
import { bestInSlice, bestMix, bestOfThree, combined, dualBoard, FOODS, mostThird, NUTRIENTS } from "../plane/diet.js";
import { AXES, inner, slackAt } from "../plane/geometry.js";
import { type PointPair, readPosition, useDiet, writePointPair } from "../plane/position.js";
import { X, Y } from "../plane/programs.js";
import { haveMet } from "../plane/verdict.js";
import { Workbench } from "../plane/workbench.js";

type SlackProps = { readonly position: PointPair };

/** Each constraint's slack times its variable on the other side. These add up to the gap between the two values. */
function Products({ position: { diet, x, y } }: SlackProps): JSX.Element {
  const { a } = combined(diet, y);
  const row = (name: string, slack: Rational, letter: string, value: Rational): string[] => [
    name,
    slack.sign === 0 ? "0, tight" : plain(slack),
    `${letter} = ${plain(value)}`,
    plain(slack.mul(value)),
  ];
  const rows = [
    ...diet.needs.map((need, i) => row(NUTRIENTS[i], slackAt(need, x), Y[i], y[i])),
    ...AXES.map((food) => row(FOODS[food], diet.cost[food].sub(a[food]), X[food], x[food])),
  ];
  return (
    <div id="products">
      <Table head={["constraint", "slack", "its variable", "product"]} rows={rows} />
    </div>
  );
}

/** The moral waits until the student has moved something. */
function Meaning({ position, tried }: SlackProps & { readonly tried: boolean }): JSX.Element {
  const { diet, y, primal, dual } = position;

  const best = combined(diet, [...bestInSlice(diet, y[2]), y[2]]).b;
  const optimum = inner(diet.cost, bestMix(diet));
  return (
    <>
      <p>
        {haveMet(position) && "✓ "}The gap is {plain(primal.value)} − {plain(dual.value)} ={" "}
        <b>{plain(primal.value.sub(dual.value))}</b>, and it is always the sum of the products in the table.
        {best.lt(optimum) &&
          ` No point of this slice proves more than ${plain(best)}, though the optimum is ${plain(optimum)}.`}
      </p>
      {tried ? (
        <p>
          So the values meet just when every product is 0: <b>each constraint is tight, or its variable is 0</b>. That
          is <b>complementary slackness</b>.
        </p>
      ) : (
        <p>A constraint's slack is the difference between its two sides. Watch the products as you move y₃.</p>
      )}
    </>
  );
}

export function SlackStep({ view, update }: ViewProps): JSX.Element {
  const typed = useDiet(view.diet, 3);
  const { diet } = typed;
  const bestY = bestOfThree(diet);
  const position = readPosition(diet, view.slice ?? writePointPair(bestMix(diet), bestY));
  const { x, y } = position;
  const most = mostThird(diet);
  const step = gridStep(most.sign > 0 ? most : ONE);
  const spare = slackAt(diet.needs[2], bestMix(diet));
  const setThird = (third: Rational): void => {
    const others = view.free ? ([y[0], y[1]] as const) : pullInside(dualBoard(diet, third), [y[0], y[1]]);
    update({ slice: writePointPair(x, [...others, third]) });
  };
  return (
    <>
      <p>
        Now you need iron too.{" "}
        {spare.sign > 0
          ? `The best mix has ${plain(spare)} more iron than it needs, so that constraint is slack.`
          : "With your numbers the best mix has none to spare, so that constraint is tight."}{" "}
        A third constraint brings a third multiplier, y₃. The dual's region now has three dimensions, and you see its
        slice at one value of y₃.
      </p>
      <p>
        <b>Move y₃</b> with the slider. Can you still make the two values meet?
      </p>
      <Workbench
        typed={typed}
        position={position}
        onMove={(slice) => update({ slice })}
        slider={<Slider label="y₃, for iron" value={y[2]} most={most} step={step} onInput={setThird} />}
        table={<Products position={position} />}
        bestY={bestY}
        view={view}
        update={update}
      >
        <Meaning position={position} tried={view.slice !== undefined} />
      </Workbench>
    </>
  );
}
