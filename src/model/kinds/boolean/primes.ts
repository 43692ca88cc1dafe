import type { Budget } from "../../../exact/budget.js";
import type { Item } from "../../item.js";
import { formatCount, LIMITS, tooMany } from "../../limits.js";
import { ALWAYS, Diagram, type DiagramNode, NEVER, pairKey } from "./diagram.js";
import { type BooleanExpression, codeOf, type Formula, type Literal, negate, not } from "./forms.js";
import { StepCounter } from "./step-counter.js";

/** The most variables of a function whose primes are derived, the most primes, and the most steps on the way. */
export const DERIVING = { variables: 1000, primes: 100_000, steps: 3_000_000 } as const;

/** A term as its first literal and the term that follows. Equal terms are one object. */
interface LinkedTerm {
  readonly id: number;
  readonly first?: Literal;
  readonly rest?: LinkedTerm;
}

/** The items of an expression as they first appear, which tends to keep related variables close. */
function itemsOf(expression: BooleanExpression, found: Set<number> = new Set()): Set<number> {
  if ("item" in expression) return found.add(expression.item);
  for (const operand of expression.operands) itemsOf(operand, found);
  return found;
}

/** Finds prime implicants on a decision diagram. */
class PrimeFinder {
  private readonly terms = new Map<number, LinkedTerm>();
  private readonly known = new Map<DiagramNode, readonly LinkedTerm[]>([
    [NEVER, []],
    [ALWAYS, [{ id: 0 }]],
  ]);

  constructor(
    private readonly diagram: Diagram,
    private readonly counter: StepCounter,
  ) {}

  /** With f₀ and f₁ for f at x = 0 and 1: the primes of f₀ ∧ f₁, then !x times each other prime of f₀, and x likewise. */
  primesOf(f: DiagramNode): readonly LinkedTerm[] {
    const known = this.known.get(f);
    if (known) return known;
    const variable = this.diagram.top(f);
    const halves = [0, 1].map((state) => this.diagram.cofactor(f, variable, state));
    const common = new Set(this.primesOf(this.diagram.apply("and", halves[0], halves[1])));
    const primes = [...common];
    for (const state of [0, 1]) {
      const literal = { item: this.diagram.order[variable], state };
      for (const term of this.primesOf(halves[state])) if (!common.has(term)) primes.push(this.times(literal, term));
    }
    this.counter.spend(primes.length);
    // No function on the way has more primes than the whole.
    if (primes.length > DERIVING.primes) {
      this.counter.giveUp(`it has more than ${formatCount(DERIVING.primes)} primes, which is the limit`);
    }
    this.known.set(f, primes);
    return primes;
  }

  private times(first: Literal, rest: LinkedTerm): LinkedTerm {
    const key = pairKey(codeOf(first), rest.id);
    const term = this.terms.get(key) ?? { id: this.terms.size + 1, first, rest };
    this.terms.set(key, term);
    return term;
  }
}

function literalsOf(term: LinkedTerm): Literal[] {
  const literals: Literal[] = [];
  for (let at: LinkedTerm | undefined = term; at?.first; at = at.rest) literals.push(at.first);
  return literals.sort((a, b) => a.item - b.item);
}

function shorterFirst(a: readonly Literal[], b: readonly Literal[]): number {
  if (a.length !== b.length) return a.length - b.length;
  const at = a.findIndex((literal, i) => codeOf(literal) !== codeOf(b[i]));
  return at < 0 ? 0 : codeOf(a[at]) - codeOf(b[at]);
}

/** All the prime implicates (`cnf`) or implicants (`dnf`) of a function, in an order that depends on it alone. */
export function allPrimes(form: "cnf" | "dnf", f: BooleanExpression, items: readonly Item[], budget: Budget): Formula {
  const counter = new StepCounter(`derive the function's ${form.toUpperCase()}`, DERIVING.steps, items, budget);
  const order = [...itemsOf(f)];
  if (order.length > DERIVING.variables) counter.giveUp(tooMany(order.length, "variables", DERIVING.variables));
  const diagram = new Diagram(order, counter);
  const finder = new PrimeFinder(diagram, counter);
  const primes: Literal[][] = [];
  let entries = 0;
  // The implicates of f are the negated implicants of !f.
  for (const term of finder.primesOf(diagram.nodeOf(form === "dnf" ? f : not(f)))) {
    const literals = literalsOf(term);
    entries += literals.length;
    if (entries > LIMITS.entries) counter.giveUp(tooMany(entries, "literals so far", LIMITS.entries));
    primes.push(form === "dnf" ? literals : negate(literals));
  }
  return primes.sort(shorterFirst);
}
