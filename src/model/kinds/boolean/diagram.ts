import type { BooleanExpression, Literal, Operator } from "./forms.js";
import type { StepCounter } from "./step-counter.js";

/** A function, as the number of its node. Equal functions have equal numbers. */
export type DiagramNode = number;

export const NEVER: DiagramNode = 0;
export const ALWAYS: DiagramNode = 1;

/** One key for two numbers below 2²⁶, which the limit on steps ensures. */
export const pairKey = (a: number, b: number): number => a * 2 ** 26 + b;

/** The value of an operator that needs no look inside its operands, for f ≤ g. */
function shortCut(operator: Operator, f: DiagramNode, g: DiagramNode): DiagramNode | undefined {
  if (f === g) return operator === "xor" ? NEVER : f;
  if (f === NEVER) return operator === "and" ? NEVER : g;
  if (f === ALWAYS && operator !== "xor") return operator === "and" ? g : ALWAYS;
  return undefined;
}

/** Reduced ordered binary decision diagrams that test the items of `order` in turn. Variable i is `order[i]`. */
export class Diagram {
  /** By node: the variable that it tests, and the node that each value leads to. */
  private readonly tests: number[];
  private readonly children: [DiagramNode[], DiagramNode[]] = [
    [NEVER, ALWAYS],
    [NEVER, ALWAYS],
  ];
  private readonly nodesTesting: Map<number, DiagramNode>[];
  private readonly variableOf: Map<number, number>;
  private readonly results = {
    and: new Map<number, DiagramNode>(),
    or: new Map<number, DiagramNode>(),
    xor: new Map<number, DiagramNode>(),
  };

  constructor(
    readonly order: readonly number[],
    private readonly counter: StepCounter,
  ) {
    this.tests = [order.length, order.length];
    this.nodesTesting = order.map(() => new Map());
    this.variableOf = new Map(order.map((item, variable) => [item, variable]));
  }

  nodeOf(expression: BooleanExpression): DiagramNode {
    if ("item" in expression) {
      const [low, high] = expression.state === 1 ? [NEVER, ALWAYS] : [ALWAYS, NEVER];
      return this.choose(this.variableOf.get(expression.item) ?? 0, low, high);
    }
    const { operator, operands } = expression;
    // Joined from the last variable up, the partial results stay small.
    const nodes = operands.map((operand) => this.nodeOf(operand)).sort((f, g) => this.top(g) - this.top(f));
    return nodes.reduce((f, g) => this.apply(operator, f, g), operator === "and" ? ALWAYS : NEVER);
  }

  /** Literals that together make f true. f must not be `NEVER`. */
  implicant(f: DiagramNode): Literal[] {
    if (f === ALWAYS) return [];
    const state = this.children[0][f] === NEVER ? 1 : 0;
    return [{ item: this.order[this.top(f)], state }, ...this.implicant(this.children[state][f])];
  }

  /** The first variable that f depends on. */
  top(f: DiagramNode): number {
    return this.tests[f];
  }

  /** f with `variable` set to `value`, where f depends on no earlier variable. */
  cofactor(f: DiagramNode, variable: number, value: number): DiagramNode {
    return this.tests[f] === variable ? this.children[value][f] : f;
  }

  /** The function that is `high` if `variable` is 1, and `low` if not. */
  choose(variable: number, low: DiagramNode, high: DiagramNode): DiagramNode {
    if (low === high) return low;
    const known = this.nodesTesting[variable].get(pairKey(low, high));
    if (known !== undefined) return known;
    const node = this.tests.push(variable) - 1;
    this.children[0].push(low);
    this.children[1].push(high);
    this.nodesTesting[variable].set(pairKey(low, high), node);
    return node;
  }

  apply(operator: Operator, f: DiagramNode, g: DiagramNode): DiagramNode {
    if (f > g) return this.apply(operator, g, f);
    const known = shortCut(operator, f, g) ?? this.results[operator].get(pairKey(f, g));
    if (known !== undefined) return known;
    this.counter.spend(1);
    const variable = Math.min(this.top(f), this.top(g));
    const low = this.apply(operator, this.cofactor(f, variable, 0), this.cofactor(g, variable, 0));
    const high = this.apply(operator, this.cofactor(f, variable, 1), this.cofactor(g, variable, 1));
    const node = this.choose(variable, low, high);
    this.results[operator].set(pairKey(f, g), node);
    return node;
  }
}
