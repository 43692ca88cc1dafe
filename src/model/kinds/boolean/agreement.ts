import type { Budget } from "../../../exact/budget.js";
import { type Assignment, completion, nothingKnown } from "../../assignment.js";
import type { Item } from "../../item.js";
import { LIMITS } from "../../limits.js";
import { codeOf, type Formula, isVacuous, literalOf, negate } from "./forms.js";
import { StepCounter } from "./step-counter.js";

/** The codes of a clause's literals. */
type Clause = readonly number[];

/** The literals made true so far, latest first. */
interface TrueLiterals {
  readonly code: number;
  readonly earlier?: TrueLiterals;
}

/** What is left of the two forms once some literals are true. Each term is kept as the clause that negates it. */
interface Subproblem {
  readonly trail?: TrueLiterals;
  readonly clauses: readonly Clause[];
  readonly terms: readonly Clause[];
}

export interface Disagreement {
  readonly x: Assignment;
  readonly cnfValue: boolean;
}

/** The clauses that the items with one possible state leave open, less those items. */
function openClauses(formula: Formula, items: readonly Item[]): Clause[] {
  const isCertain = (item: number): boolean => items[item].states.length === 1;
  return formula
    .filter((clause) => !clause.some(({ item, state }) => isCertain(item) && items[item].states[0] === state))
    .filter((clause) => !isVacuous(clause))
    .map((clause) => clause.filter(({ item }) => !isCertain(item)).map(codeOf));
}

/** The clauses that are still open once the literal `code` is true. */
function given(clauses: readonly Clause[], code: number, counter: StepCounter): Clause[] {
  const open: Clause[] = [];
  for (const clause of clauses) {
    counter.spend(clause.length);
    if (clause.includes(code)) continue;
    open.push(clause.includes(code ^ 1) ? clause.filter((other) => other !== (code ^ 1)) : clause);
  }
  return open;
}

function shortest(clauses: readonly Clause[]): Clause | undefined {
  let best: Clause | undefined;
  for (const clause of clauses) if (!best || clause.length < best.length) best = clause;
  return best;
}

/** A full assignment that follows the trail and falsifies these clauses. */
function witness(items: readonly Item[], trail: TrueLiterals | undefined, falsified: readonly Clause[]): Assignment {
  const codes = falsified.flat().map((code) => code ^ 1);
  for (let step = trail; step; step = step.earlier) codes.push(step.code);
  const b = nothingKnown(items);
  for (const { item, state } of codes.map(literalOf)) b[item] = state;
  return completion(items, b);
}

/**
 * A possible full assignment on which the two forms differ, if there is one. It splits on a variable of a shortest list
 * until a clause is false or a term is true. The forms agree there exactly when the other one has nothing left.
 */
export function disagreement(
  cnf: Formula,
  dnf: Formula,
  items: readonly Item[],
  budget: Budget,
): Disagreement | undefined {
  const counter = new StepCounter("compare the CNF with the DNF", LIMITS.agreementWork, items, budget);
  const pending: Subproblem[] = [{ clauses: openClauses(cnf, items), terms: openClauses(dnf.map(negate), items) }];
  for (let branch = pending.pop(); branch; branch = pending.pop()) {
    const { trail, clauses, terms } = branch;
    const shortOnes = [shortest(clauses), shortest(terms)].filter((list) => list !== undefined);
    const next = shortest(shortOnes);
    if (!next) return { x: witness(items, trail, []), cnfValue: true };
    if (next.length === 0 && shortOnes.length === 2) return { x: witness(items, trail, shortOnes), cnfValue: false };
    if (next.length === 0) continue;
    for (const code of [next[0], next[0] ^ 1]) {
      pending.push({
        trail: { code, earlier: trail },
        clauses: given(clauses, code, counter),
        terms: given(terms, code, counter),
      });
    }
  }
  return undefined;
}
