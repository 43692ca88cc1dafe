import { combination, type SparseVector } from "../../exact/lu.js";
import { ZERO } from "../../exact/rational.js";
import { unknownItemOf } from "../../lp/lp-index.js";
import { type LpSolution, objectiveAt } from "../../lp/program.js";
import { describeConstraint } from "../dual.js";
import { type BothLps, bothLps } from "../facts/both-lps.js";
import { lp } from "../facts/lp.js";
import { allOf, compare, type Finding } from "../finding.js";
import { aboutValues, withFact } from "./statement.js";

/** y against Figure 3 itself, however it was found: it is not negative, and it satisfies every row that it is in. */
function feasibleInLpII({ instance, lpIndex, lpII }: BothLps, y: SparseVector): Finding[] {
  const leftSides = combination(y, lpII.column);
  const where = (row: number) => (): string =>
    `y in LPII's constraint for ${describeConstraint(instance, { item: unknownItemOf(lpIndex.w(row)), at: lpIndex.w(row) })}`;
  return [
    ...Array.from(y.values(), (amount) => compare(ZERO, "≤", amount, () => "an entry of y")),
    ...Array.from(leftSides, ([row, left]) => compare(left, "≤", lpII.rhs(row), where(row))),
  ];
}

/** A feasible y of LPII has the value of LPI's optimal z. */
export function judgeDuality(bothLps: BothLps, { z, y, lpI, lpII }: LpSolution): Finding {
  const sound = allOf([
    ...feasibleInLpII(bothLps, y),
    compare(objectiveAt(bothLps.lpII, y), "=", lpII, () => "LPII's objective at y"),
    compare(objectiveAt(bothLps.lpI, z), "=", lpI, () => "LPI's objective at z"),
  ]);
  return sound.status === "holds" ? compare(lpII, "=", lpI) : sound;
}

/** LPI and LPII have one optimal value. */
export const strongDuality = aboutValues(["lpI", "lpII"], (_, known) =>
  withFact(known, bothLps, (both) => withFact(known, lp, (solution) => judgeDuality(both, solution))),
);
