import { ONE, type Rational, sum, ZERO } from "../../exact/rational.js";
import { REVERSED, type RowRelation } from "../../io/cplex/statements.js";
import type { GeneralLp, LinearConstraint } from "../../io/cplex/two-variables.js";

export type Vector = readonly Rational[];

export const inner = (p: Vector, q: Vector): Rational => sum(p.map((entry, i) => entry.mul(q[i])));

export const isZero = (p: Vector): boolean => p.every((entry) => entry.sign === 0);

export const valueAt = ({ c, constant }: GeneralLp, p: Vector): Rational => inner(c, p).add(constant);

/** The difference between a constraint's sides at p. It is negative where an inequality is broken. */
export const slackAt = ({ a, relation, b }: LinearConstraint, p: Vector): Rational =>
  relation === "≤" ? b.sub(inner(a, p)) : inner(a, p).sub(b);

export const holdsAt = (constraint: LinearConstraint, p: Vector): boolean =>
  constraint.relation === "=" ? slackAt(constraint, p).sign === 0 : slackAt(constraint, p).sign >= 0;

/** The signs of the variables, written as constraints. */
export const signConstraints = ({ variables }: GeneralLp): LinearConstraint[] =>
  variables.flatMap(({ name, sign }, j) => {
    const a = variables.map((_, k) => (k === j ? ONE : ZERO));
    return sign === "free" ? [] : { name, a, relation: sign === "≥ 0" ? "≥" : "≤", b: ZERO };
  });

export const allConstraints = (lp: GeneralLp): LinearConstraint[] => [...signConstraints(lp), ...lp.constraints];

export const allHoldAt = (constraints: readonly LinearConstraint[], p: Vector): boolean =>
  constraints.every((constraint) => holdsAt(constraint, p));

/** The dual proves that a minimum is ≥ some bound, and that a maximum is ≤ one. */
export const boundRelation = ({ sense }: GeneralLp): RowRelation => (sense === "minimize" ? "≥" : "≤");

/** The multipliers are y₁, y₂ and so on. They take another letter if a variable of the LP is called y. */
function multiplierLetter({ variables }: GeneralLp): string {
  const taken = variables.map(({ name }) => name.replace(/_?\p{N}*$/u, ""));
  return [..."yuv"].find((letter) => !taken.includes(letter)) as string;
}

/** The dual has a variable for each constraint of the LP, and a constraint for each of its variables. */
export function dualOf(lp: GeneralLp): GeneralLp {
  const { sense, c, constant, variables, constraints } = lp;
  const bound = boundRelation(lp);
  const signs = { [bound]: "≥ 0", [REVERSED[bound]]: "≤ 0", "=": "free" } as const;
  const relations = { "≥ 0": REVERSED[bound], "≤ 0": bound, free: "=" } as const;
  return {
    sense: sense === "minimize" ? "maximize" : "minimize",
    objectiveName: "bound",
    c: constraints.map(({ b }) => b),
    constant,
    variables: constraints.map(({ relation }, i) => ({
      name: multiplierLetter(lp) + "₁₂₃₄₅₆"[i],
      sign: signs[relation],
    })),
    constraints: variables.map(({ name, sign }, j) => ({
      name: `row ${name}`,
      a: constraints.map(({ a }) => a[j]),
      relation: relations[sign],
      b: c[j],
    })),
  };
}

/** The constraints, each times its multiplier, added up. The relation is right only if the multipliers' signs are. */
export const weightedSum = (lp: GeneralLp, y: Vector): LinearConstraint => ({
  name: "the sum",
  a: lp.c.map((_, j) => sum(lp.constraints.map(({ a }, i) => a[j].mul(y[i])))),
  relation: boundRelation(lp),
  b: sum(lp.constraints.map(({ b }, i) => b.mul(y[i]))),
});

export const hasRightSigns = (lp: GeneralLp, y: Vector): boolean => allHoldAt(signConstraints(dualOf(lp)), y);

/** The first of some things with the least measure, if there are any. */
export const least = <T>(things: readonly T[], measure: (thing: T) => Rational): T | undefined =>
  things.reduce((best, thing) => (measure(thing).lt(measure(best)) ? thing : best), things[0]);
