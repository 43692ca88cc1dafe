import type { ComponentChildren, JSX } from "preact";
import { plain } from "../parts/numbers.js";
import { combined, FOODS, NUTRIENTS } from "./diet.js";
import { AXES, inner, slackAt } from "./geometry.js";
import type { PointPair } from "./position.js";

type VerdictProps = { readonly position: PointPair };

export const haveMet = ({ primal, dual }: PointPair): boolean =>
  primal.feasible && dual.feasible && primal.value.eq(dual.value);

/** Why a point that is outside its region says nothing about the optimum. */
function Outside({ position: { diet, x, y } }: VerdictProps): JSX.Element {
  const unmet = diet.needs.findIndex((need) => slackAt(need, x).sign < 0);
  const { a } = combined(diet, y);
  const over = AXES.find((food) => diet.cost[food].lt(a[food]));
  return (
    <>
      {unmet >= 0 && (
        <p>
          ✗ This mix has {plain(inner(diet.needs[unmet].a, x))} {NUTRIENTS[unmet]} and needs{" "}
          {plain(diet.needs[unmet].b)}. It is not feasible, so its cost says nothing about the optimum.
        </p>
      )}
      {over !== undefined && (
        <p>
          ✗ The sum's coefficient for {FOODS[over]} is {plain(a[over])}, above their cost of {plain(diet.cost[over])}. A
          mix could cost less than the sum's right side, so this y proves nothing.
        </p>
      )}
    </>
  );
}

/** What two feasible points show, or else why they show nothing. */
export function Verdict({ position, children }: VerdictProps & { readonly children: ComponentChildren }): JSX.Element {
  const feasible = position.primal.feasible && position.dual.feasible;
  const panel = haveMet(position) ? "panel right" : "panel";
  return (
    <div class={feasible ? panel : "panel wrong"} aria-live="polite" id="meaning">
      {feasible ? children : <Outside position={position} />}
    </div>
  );
}
