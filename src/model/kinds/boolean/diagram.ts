import type { Operator } from "./forms.js";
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

/** Reduced ordered binary decision diagrams over the variables 0 to `variables` − 1, which are tested in that order. */
export class Diagram {
  /** By node: the variable that it tests, and the node that each value leads to. */
  private readonly tests: number[];
  private readonly children: [DiagramNode[], DiagramNode[]] = [
    [NEVER, ALWAYS],
    [NEVER, ALWAYS],
  ];
  private readonly nodesTesting: Map<number, DiagramNode>[];
  private readonly results = {
    and: new Map<number, DiagramNode>(),
    or: new Map<number, DiagramNode>(),
    xor: new Map<number, DiagramNode>(),
  };

  constructor(
    variables: number,
    private readonly counter: StepCounter,
  ) {
    this.tests = [variables, variables];
    this.nodesTesting = Array.from({ length: variables }, () => new Map());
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
