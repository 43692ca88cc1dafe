import * as z from "zod/mini";
import type { Int } from "../../exact/integers.js";
import { Rational } from "../../exact/rational.js";
import { describeAssignment } from "../assignment.js";
import type { BooleanData, CdnfData, Text } from "../data.js";
import { type KeyPath, quote, refuse, suggestion } from "../errors.js";
import { described, text } from "../fields.js";
import type { Item } from "../item.js";
import { disagreement } from "./boolean/agreement.js";
import { type BooleanExpression, type Formula, isVacuous, type Literal, ofCnf, ofDnf } from "./boolean/forms.js";
import { BadFormula, parseFormula } from "./boolean/formula.js";
import { allPrimes } from "./boolean/primes.js";
import type { Kind, ReadContext } from "./kind.js";

export interface CdnfSpec {
  readonly kind: "cdnf";
  readonly cnf: Formula;
  readonly dnf: Formula;
}

/**
 * Each CNF with its DNF, where one was derived from the other or both from a formula. Such a pair agrees, so `build` does
 * not compare it. It is not a flag on the spec, because that would outlive an edit of either form.
 */
const derivedPairs = new WeakMap<Formula, Formula>();

const positionsOf = ({ outlines }: ReadContext): Map<string, number> =>
  new Map(outlines.map(({ name }, j) => [name, j]));

function readForm(lists: readonly (readonly Text[])[], path: KeyPath, context: ReadContext): Formula {
  const { problems } = context;
  const positions = positionsOf(context);
  const literal = (word: string, place: KeyPath): Literal => {
    const name = word.replace(/^!/, "");
    const plain = positions.get(word);
    const negated = name === word ? undefined : positions.get(name);
    if (plain !== undefined && negated !== undefined) {
      problems.add(place, `${quote(word)} is both an item and the negation of one; rename it`);
    } else if (plain === undefined && negated === undefined) {
      // A suggestion must keep the negation, however it was written.
      const bare = word.replace(/^([!~¬−-]|not\b)\s*/i, "");
      const hint = suggestion(bare, positions.keys()).replace('"', bare === word ? '"' : '"!');
      problems.add(place, `no item is named ${quote(name)}${hint}`);
    }
    return plain === undefined ? { item: negated ?? 0, state: 0 } : { item: plain, state: 1 };
  };
  return lists.map((list, i) => list.map((word, at) => literal(String(word), [...path, i, at])));
}

function readExpression(formula: Text, context: ReadContext): BooleanExpression | undefined {
  try {
    return parseFormula(String(formula), positionsOf(context));
  } catch (error) {
    if (!(error instanceof BadFormula)) throw error;
    context.problems.add(["utility", "formula"], error.message);
    return undefined;
  }
}

/** The function that the data gives, with those of its two forms that are written out. */
function readGiven(data: BooleanData, context: ReadContext): { f?: BooleanExpression; cnf?: Formula; dnf?: Formula } {
  if ((data.formula === undefined) === (!data.cnf && !data.dnf)) {
    context.problems.add(["utility"], 'give "cnf", "dnf" or both; or else "formula" alone');
    return {};
  }
  if (data.formula !== undefined) return { f: readExpression(data.formula, context) };
  const cnf = data.cnf && readForm(data.cnf, ["utility", "cnf"], context);
  const dnf = data.dnf && readForm(data.dnf, ["utility", "dnf"], context);
  if (cnf && dnf) return { f: ofCnf(cnf), cnf, dnf };
  // A list with both x and !x would have x bought although the function's value is known.
  const alone = (cnf ?? dnf ?? []).filter((list) => !isVacuous(list));
  return cnf ? { f: ofCnf(alone), cnf: alone } : { f: ofDnf(alone), dnf: alone };
}

/** Counts the lists of a formula that no seen state has closed. `closes` gives the state that closes a literal's list. */
function openLists(formula: Formula, items: readonly Item[], closes: (literal: Literal) => number) {
  const closedBy = items.map((): number[][] => [[], []]);
  formula.forEach((list, i) => {
    for (const literal of list) {
      const lists = closedBy[literal.item][closes(literal)];
      if (lists.at(-1) !== i) lists.push(i);
    }
  });
  const hits = formula.map(() => 0);
  let open = formula.length;
  const after = (j: number, state: number): number => {
    let count = open;
    for (const i of closedBy[j][state]) if (hits[i] === 0) count--;
    return count;
  };
  const mark = (j: number, state: number, change: 1 | -1): void => {
    for (const i of closedBy[j][state]) {
      if (hits[i] === 0) open--;
      hits[i] += change;
      if (hits[i] === 0) open++;
    }
  };
  return { now: (): number => open, after, mark };
}

/** Evaluates a function given as both a CNF and a DNF: g = clauses × terms − unsatisfied clauses × unfalsified terms. */
export const cdnf: Kind<BooleanData, CdnfSpec, CdnfData> = {
  shape: z.strictObject({
    kind: z.literal("cdnf"),
    cnf: z.optional(described(z.array(z.array(text)), 'Clauses, each a list of literals such as "x1" and "!x1".')),
    dnf: z.optional(described(z.array(z.array(text)), "Terms of the same function, each a list of literals.")),
    formula: z.optional(described(text, 'The function as in "(a & b) | !c". A form not given is all its primes.')),
  }),

  read(data, context) {
    context.outlines.forEach(({ name, stateCount = 0 }, j) => {
      if (stateCount <= 2) return;
      context.problems.add(["items", j, "p"], `item ${quote(name)} has ${stateCount} states; cdnf allows at most two`);
    });
    const { items, problems, budget } = context;
    const { f, cnf, dnf } = readGiven(data, context);
    if (!f || !items || problems.count > 0) return { kind: "cdnf", cnf: [], dnf: [] };
    const forms = { cnf: cnf ?? allPrimes("cnf", f, items, budget), dnf: dnf ?? allPrimes("dnf", f, items, budget) };
    if (!cnf || !dnf) derivedPairs.set(forms.cnf, forms.dnf);
    return { kind: "cdnf", ...forms };
  },

  write({ cnf, dnf }, items) {
    const words = (formula: Formula): string[][] =>
      formula.map((list) => list.map(({ item, state }) => `${state ? "" : "!"}${items[item].name}`));
    return { kind: "cdnf", cnf: words(cnf), dnf: words(dnf) };
  },

  build({ cnf, dnf }, items, budget) {
    const clash = derivedPairs.get(cnf) === dnf ? undefined : disagreement(cnf, dnf, items, budget);
    if (clash) {
      const values = `the CNF is ${clash.cnfValue} and the DNF is ${!clash.cnfValue}`;
      const x = describeAssignment(items, clash.x, items.length);
      refuse("utility", `"cnf" and "dnf" must be one function, but they disagree: at ${x} ${values}`);
    }
    // The limit on entries keeps this product far below 2⁵³.
    const all = cnf.length * dnf.length;
    return {
      value(b) {
        const unsatisfied = cnf.filter((clause) => !clause.some(({ item, state }) => b[item] === state));
        const unfalsified = dnf.filter((term) => !term.some(({ item, state }) => b[item] === 1 - state));
        return Rational.of(all - unsatisfied.length * unfalsified.length);
      },
      scale: 1n,
      largest: BigInt(all),
      byConstruction: true,
      hasOneGoalByFormula: true,
      cursor({ of, zero }) {
        const clauses = openLists(cnf, items, ({ state }) => state);
        const terms = openLists(dnf, items, ({ state }) => 1 - state);
        const int = (x: number): Int => (zero === 0 ? x : of(BigInt(x)));
        const mark = (change: 1 | -1) => (j: number, state: number) => {
          clauses.mark(j, state, change);
          terms.mark(j, state, change);
        };
        return {
          value: () => int(all - clauses.now() * terms.now()),
          gain: (j, state) => int(clauses.now() * terms.now() - clauses.after(j, state) * terms.after(j, state)),
          push: mark(1),
          pop: mark(-1),
        };
      },
    };
  },
};
