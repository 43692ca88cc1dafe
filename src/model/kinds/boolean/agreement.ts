import type { Budget } from "../../../exact/budget.js";
import { type Assignment, completion, nothingKnown } from "../../assignment.js";
import { UtilityOutOfReach } from "../../errors.js";
import type { Item } from "../../item.js";
import { LIMITS, tooMany } from "../../limits.js";
import { ALWAYS, Diagram, NEVER } from "./diagram.js";
import { codeOf, type Formula, isVacuous, type Literal, literalOf, negate, ofCnf } from "./forms.js";
import { DERIVING } from "./primes.js";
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

/** A possible full assignment that makes these literals true. */
function satisfying(items: readonly Item[], literals: readonly Literal[]): Assignment {
  const b = nothingKnown(items);
  for (const { item, state } of literals) b[item] = state;
  return completion(items, b);
}

/** A full assignment that follows the trail and falsifies these clauses. */
function witness(items: readonly Item[], trail: TrueLiterals | undefined, falsified: readonly Clause[]): Assignment {
  const codes = falsified.flat().map((code) => code ^ 1);
  for (let step = trail; step; step = step.earlier) codes.push(step.code);
  return satisfying(items, codes.map(literalOf));
}

/**
 * Splits on a variable of a shortest list until a clause is false or a term is true. The forms agree there exactly when
 * the other one has nothing left.
 */
function bySplitting(whole: Subproblem, items: readonly Item[], counter: StepCounter): Disagreement | undefined {
  const pending = [whole];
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

/**
 * An order of the items that tends to keep a diagram small. Each next item is the one that shares most lists with those
 * before it, in the form that has fewer lists. A short list counts for more than a long one.
 */
function variableOrder(forms: readonly Formula[], counter: StepCounter): number[] {
  const [lists, others] = forms.toSorted((a, b) => a.length - b.length);
  const closeness = new Map([...lists, ...others].flat().map(({ item }) => [item, 0]));
  if (closeness.size > DERIVING.variables) counter.giveUp(tooMany(closeness.size, "variables", DERIVING.variables));
  const listsWith = new Map([...closeness.keys()].map((item): [number, (readonly Literal[])[]] => [item, []]));
  for (const list of lists) for (const { item } of list) listsWith.get(item)?.push(list);
  const order: number[] = [];
  while (closeness.size > 0) {
    const [next] = [...closeness].reduce((best, other) => (other[1] > best[1] ? other : best));
    order.push(next);
    closeness.delete(next);
    for (const list of listsWith.get(next) ?? []) {
      counter.spend(1);
      for (const { item } of list) {
        const before = closeness.get(item);
        if (before !== undefined) closeness.set(item, before + 1 / list.length);
      }
    }
  }
  return order;
}

/** Builds both forms on one decision diagram, where equal functions are the same node. */
function byDiagram(
  { clauses, terms }: Subproblem,
  items: readonly Item[],
  counter: StepCounter,
): Disagreement | undefined {
  const [cnf, negatedDnf] = [clauses, terms].map((form) => form.map((clause) => clause.map(literalOf)));
  const diagram = new Diagram(variableOrder([cnf, negatedDnf], counter), counter);
  const [f, notG] = [cnf, negatedDnf].map((form) => diagram.nodeOf(ofCnf(form)));
  const onlyCnf = diagram.apply("and", f, notG);
  const onlyDnf = diagram.apply("xor", diagram.apply("or", f, notG), ALWAYS);
  if (onlyCnf === NEVER && onlyDnf === NEVER) return undefined;
  const cnfValue = onlyCnf !== NEVER;
  return { x: satisfying(items, diagram.implicant(cnfValue ? onlyCnf : onlyDnf)), cnfValue };
}

/**
 * A possible full assignment on which the two forms differ, if there is one. Splitting is quickest for small forms and
 * needs little memory. A diagram is far quicker for a function with structure, so it is tried before splitting at length.
 */
export function disagreement(
  cnf: Formula,
  dnf: Formula,
  items: readonly Item[],
  budget: Budget,
  quickSteps: number = LIMITS.agreementWork / 100,
): Disagreement | undefined {
  const whole = { clauses: openClauses(cnf, items), terms: openClauses(dnf.map(negate), items) };
  const within = (steps: number): StepCounter => new StepCounter("compare the CNF with the DNF", steps, items, budget);
  const attempts = [
    () => bySplitting(whole, items, within(quickSteps)),
    () => byDiagram(whole, items, within(DERIVING.steps)),
  ];
  for (const attempt of attempts) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof UtilityOutOfReach)) throw error;
    }
  }
  return bySplitting(whole, items, within(LIMITS.agreementWork));
}
