import { Rational, ZERO } from "../../exact/rational.js";
import { type GeneralLp, whyTooLong } from "../../io/cplex/two-variables.js";
import { exactly, readTyped } from "../parts/numbers.js";

/** One box or menu of the form in which an LP is edited. */
export interface LpCell {
  readonly label: string;
  readonly text: string;
  /** What a menu offers. A box for a number has no choices. */
  readonly choices?: readonly string[];
  /** The constraint that the cell belongs to, if any. */
  readonly row?: number;
}

/** The cells of an LP, in the order in which a link lists them. `placesIn` finds each of them. */
export const cellsOf = ({ sense, c, variables, constraints }: GeneralLp): LpCell[] => [
  ...variables.map(({ name }, j) => ({ label: `Coefficient of ${name} in the objective`, text: exactly(c[j]) })),
  ...constraints.flatMap(({ name, a, b }, row) => [
    ...variables.map((variable, j) => ({
      label: `Coefficient of ${variable.name} in ${name}`,
      text: exactly(a[j]),
      row,
    })),
    { label: `Right side of ${name}`, text: exactly(b), row },
  ]),
  { label: "Direction of the objective", text: sense, choices: ["minimize", "maximize"] },
  ...constraints.map(({ name, relation }, row) => ({
    label: `Relation of ${name}`,
    text: relation,
    choices: [..."≤≥="],
    row,
  })),
  ...variables.map(({ name, sign }) => ({ label: `Sign of ${name}`, text: sign, choices: ["≥ 0", "≤ 0", "free"] })),
];

/** Where the cells of each part of an LP begin. The objective's coefficients come first. */
export function placesIn({ variables, constraints }: GeneralLp) {
  const row = (i: number): number => variables.length + i * (variables.length + 1);
  const sense = row(constraints.length);
  return { row, sense, relations: sense + 1, signs: sense + 1 + constraints.length };
}

/** What is wrong with the text in a cell, if anything. */
export function problemWith({ label, choices }: LpCell, text: string): string | undefined {
  if (choices) return choices.includes(text) ? undefined : `${label} is not chosen.`;
  const value = readTyped(label, text);
  if (typeof value === "string") return value;
  const tooLong = whyTooLong(value);
  return tooLong && `${label} ${tooLong}.`;
}

/** The LP with these texts in its cells. A text that is no number counts as 0, so ask `problemWith` first. */
export function withCells(lp: GeneralLp, texts: readonly string[]): GeneralLp {
  const { row, sense, relations, signs } = placesIn(lp);
  const numbers = texts.map((text) => readTyped("", text)).map((value) => (value instanceof Rational ? value : ZERO));
  const count = lp.variables.length;
  return {
    ...lp,
    sense: texts[sense] as GeneralLp["sense"],
    c: numbers.slice(0, count),
    variables: lp.variables.map((old, j) => ({ ...old, sign: texts[signs + j] as typeof old.sign })),
    constraints: lp.constraints.map((old, i) => ({
      ...old,
      a: numbers.slice(row(i), row(i) + count),
      relation: texts[relations + i] as typeof old.relation,
      b: numbers[row(i) + count],
    })),
  };
}
