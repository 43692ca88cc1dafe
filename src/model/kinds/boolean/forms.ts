/** True when `item` is in `state`: `x` has state 1 and `!x` has state 0. */
export interface Literal {
  readonly item: number;
  readonly state: number;
}

/** A CNF as its clauses, or a DNF as its terms. */
export type Formula = readonly (readonly Literal[])[];

/** Any Boolean expression. An `and` of nothing is true, and an `or` of nothing is false. */
export type BooleanExpression =
  Literal | { readonly operator: Operator; readonly operands: readonly BooleanExpression[] };

export type Operator = "and" | "or" | "xor";

export const TRUE: BooleanExpression = { operator: "and", operands: [] };
export const FALSE: BooleanExpression = { operator: "or", operands: [] };

export const not = (expression: BooleanExpression): BooleanExpression => ({
  operator: "xor",
  operands: [expression, TRUE],
});

/** A term as the clause that is its negation, and the other way round. */
export const negate = (literals: readonly Literal[]): Literal[] =>
  literals.map(({ item, state }) => ({ item, state: 1 - state }));

/** A literal as one number. Its negation differs in the last bit. */
export const codeOf = ({ item, state }: Literal): number => 2 * item + state;

export const literalOf = (code: number): Literal => ({ item: code >> 1, state: code & 1 });

/** Whether a list has both x and !x. Such a clause is always true, and such a term never. */
export function isVacuous(literals: readonly Literal[]): boolean {
  const codes = new Set(literals.map(codeOf));
  return literals.some((literal) => codes.has(codeOf(literal) ^ 1));
}

export const ofCnf = (cnf: Formula): BooleanExpression => ({
  operator: "and",
  operands: cnf.map((operands) => ({ operator: "or", operands })),
});

export const ofDnf = (dnf: Formula): BooleanExpression => ({
  operator: "or",
  operands: dnf.map((operands) => ({ operator: "and", operands })),
});
