import { Rational } from "../exact/rational.js";
import type { GeneralLp } from "../io/cplex/two-variables.js";
import { Random } from "../model/random.js";
import { formatJson } from "../output/text/json.js";
import leaks from "./examples/leaks.json";
import { dualOf, inner, type Vector, weightedSum } from "./plane/lp.js";
import { determinant } from "./plane/solve.js";

// Links that were set as homework hold only a variant's number, so what a number generates must never change.

/**
 * The exercises' own instance, which no other step shows. In every variant greedy hires the unreliable inspector, at
 * the rate r, and then the one who checks two pipes, though the one who checks all three would have been cheaper.
 * Every cost and every rate is a whole number.
 */
export function variantInstance(variant: number): string {
  if (variant === 0) return formatJson(leaks);
  const random = new Random(variant);
  const outOf = random.int(2, 5);
  const keen = random.pick([1, outOf - 1]);
  const r = outOf * random.int(2, 4);
  const unsureCost = r + (r * keen) / outOf;
  const mostCost = 2 * (r + random.int(1, 10));
  const allCost = random.int(Math.max(mostCost, 3 * r) + 1, unsureCost + mostCost - 1);
  const [all, most, unsure] = random.shuffled(["Ada", "Bo", "Cy"]);
  return formatJson({
    name: `leaks, variant ${variant}`,
    description: `Three pipes must be checked for leaks. ${all} checks them all, ${most} the first two, and ${unsure} the third or, when keen, the last two.`,
    items: random.shuffled([
      { name: all, cost: allCost, p: [1] },
      { name: most, cost: mostCost, p: [1] },
      { name: unsure, cost: unsureCost, p: `${keen}/${outOf}`, states: ["tired", "keen"] },
    ]),
    utility: {
      kind: "coverage",
      covers: { [all]: [["a", "b", "c"]], [most]: [["a", "b"]], [unsure]: [["c"], ["b", "c"]] },
    },
  });
}

/** An LP built around its solutions, which are whole numbers. One inequality is slack, and its multiplier is 0. */
function randomLp(random: Random): GeneralLp {
  const whole = (...choices: number[]): Rational => Rational.of(random.pick(choices));
  const x = [whole(1, 2, 3, 4, 5), whole(1, 2, 3, 4, 5)];
  const slack = random.pick(["≤", "≥"]);
  const constraints = random.shuffled(["≤", "≥", "="] as const).map((relation, i) => {
    const a = [whole(1, 2, 3, 4), whole(-3, -2, -1, 1, 2, 3, 4)];
    const room = relation === slack ? whole(1, 2, 3) : Rational.ZERO;
    return { name: `c${i + 1}`, a, relation, b: inner(a, x).add(relation === "≤" ? room : room.neg()) };
  });
  const variables = random.shuffled(["≥ 0", "free"] as const).map((sign, j) => ({ name: ["x₁", "x₂"][j], sign }));
  const sense = random.pick(["minimize", "maximize"] as const);
  const lp = { sense, objectiveName: "value", c: x, constant: Rational.ZERO, variables, constraints };
  const choices = { "≥ 0": [1, 2, 3], "≤ 0": [-1, -2, -3], free: [-2, -1, 1, 2] };
  const y: Vector = dualOf(lp).variables.map(({ sign }, i) =>
    constraints[i].relation === slack ? Rational.ZERO : whole(...choices[sign]),
  );
  return { ...lp, c: weightedSum(lp, y).a };
}

/** Every variant's LP has a ≤, a ≥, an equation and a free variable, so its dual needs each rule for signs. */
export function variantLp(variant: number): GeneralLp {
  const random = new Random(variant, 1);
  for (;;) {
    const lp = randomLp(random);
    const rows = [lp.c, ...lp.constraints.map(({ a }) => a)];
    const parallel = rows.some((row, i) => rows.slice(0, i).some((other) => determinant([row, other]).sign === 0));
    if (!parallel && lp.c.every(({ sign }) => sign !== 0)) return lp;
  }
}
