import { quote, suggestion } from "../../errors.js";
import { type BooleanExpression, FALSE, not, type Operator, TRUE } from "./forms.js";

const DEEPEST = 200;

/** Loosest first. */
const OPERATORS: readonly Operator[] = ["or", "xor", "and"];

/** How each symbol may be written. A word is an operator or a constant only where no item has that name. */
const SPELLINGS = {
  or: /^(\|\|?|∨|or)$/i,
  xor: /^(\^|⊕|xor)$/i,
  and: /^(&&?|∧|and)$/i,
  not: /^([!~¬]|not)$/i,
  open: /^\($/,
  close: /^\)$/,
  true: /^true$/i,
  false: /^false$/i,
};

const TOKEN = /"[^"]*"|'[^']*'|\|\||&&|[^\s|∨^⊕&∧!~¬()"]+|\S/g;

/** Text that is not a formula over the items. */
export class BadFormula extends Error {}

class BooleanParser {
  private at = 0;

  constructor(
    private readonly tokens: readonly RegExpExecArray[],
    private readonly positions: ReadonlyMap<string, number>,
  ) {}

  whole(): BooleanExpression {
    const expression = this.joined(0, 0);
    return this.at < this.tokens.length ? this.expected("&, | or ^") : expression;
  }

  /** Operands joined by the operator of this rank, each made of operators that bind more tightly. */
  private joined(rank: number, depth: number): BooleanExpression {
    if (rank === OPERATORS.length) return this.operand(depth);
    const operator = OPERATORS[rank];
    const operands = [this.joined(rank + 1, depth)];
    while (this.take(operator)) operands.push(this.joined(rank + 1, depth));
    return operands.length === 1 ? operands[0] : { operator, operands };
  }

  private operand(depth: number): BooleanExpression {
    if (depth > DEEPEST) throw new BadFormula(`nested more than ${DEEPEST} deep, which is the limit`);
    if (this.take("not")) return not(this.operand(depth + 1));
    if (this.take("true")) return TRUE;
    if (this.take("false")) return FALSE;
    if (!this.take("open")) return this.variable();
    const inside = this.joined(0, depth + 1);
    return this.take("close") ? inside : this.expected("&, |, ^ or a closing )");
  }

  private variable(): BooleanExpression {
    const word = this.tokens[this.at]?.[0];
    if (word === undefined || /^[|∨^⊕&∧)]/.test(word)) return this.expected("an item's name");
    const name = word.replace(/^(["'])(.*)\1$/s, "$2");
    const item = this.positions.get(name);
    if (item === undefined) {
      const near = /^[-−]/.test(name) ? "; write ! for not" : suggestion(name, this.positions.keys());
      throw new BadFormula(`no item is named ${quote(name)}${near}`);
    }
    this.at++;
    return { item, state: 1 };
  }

  private take(symbol: keyof typeof SPELLINGS): boolean {
    const word = this.tokens[this.at]?.[0] ?? "";
    const found = SPELLINGS[symbol].test(word) && !(/^\w/.test(word) && this.positions.has(word));
    if (found) this.at++;
    return found;
  }

  private expected(what: string): never {
    const token = this.tokens[this.at];
    const found = token ? `${quote(token[0])} at character ${token.index + 1}` : "the end of the formula";
    throw new BadFormula(`expected ${what}, found ${found}`);
  }
}

/** Reads a formula such as `(a & b) | !c`, given each item's position by name. Throws `BadFormula`. */
export const parseFormula = (text: string, positions: ReadonlyMap<string, number>): BooleanExpression =>
  new BooleanParser([...text.matchAll(TOKEN)], positions).whole();
