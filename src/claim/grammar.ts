import { parseNumber } from "../exact/parse.js";
import { ONE, Rational, ZERO } from "../exact/rational.js";
import { quote, refuse, suggestion } from "../model/errors.js";
import { type Comparison, type Expression, FUNCTIONS, namesIn, type Operation, RELATIONS } from "./expression.js";
import { PLACES, type Place, placesWith, valueNamesAt } from "./places.js";
import { VALUE_NAMES } from "./values.js";

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|[<>=!]=+|=[<>]|\*\*|&&|\|\||\S/gu;
const KEYWORDS = ["if", "and", "then"];
/** Words with which someone may start to speak of places. */
const QUANTIFIERS = /^(for|forall|every|each|all|∀)$/i;
const CONDITIONAL = "a conditional claim is written: if A and B then C";
const QUANTIFIED = `a claim about places starts with "for every PLACE:", where PLACE is one of ${PLACES.join(", ")}`;
const ONE_COMPARISON = "a claim is one comparison; give each its own --claim, or write: if A and B then C";

/** What to say of a token that has no place where it stands. */
const HINTS = new Map([
  ["=", "equality is written =="],
  ["===", "equality is written =="],
  ["=<", "at most is written <="],
  ["=>", `at least is written >=, and ${CONDITIONAL}`],
  ["**", "a power is written with ^, as in n^2"],
  ["&&", CONDITIONAL],
  ["and", ONE_COMPARISON],
  ["or", '"or" is not part of a claim; premises are joined by "and"'],
  ["for", QUANTIFIED],
  ["if", CONDITIONAL],
  ["then", CONDITIONAL],
  [",", "a comma only separates the arguments of min and max; use a point for decimals"],
  [")", 'a ")" has no "("'],
  ...RELATIONS.map((relation): [string, string] => [relation, ONE_COMPARISON]),
]);

const among = <T extends string>(word: string, words: readonly T[]): word is T => words.some((known) => known === word);
const isNumber = (token: string): boolean => /^\.?\d/.test(token);
const isName = (token: string): boolean => /^[\p{L}_]/u.test(token) && !KEYWORDS.includes(token);
const number = (value: Rational): Expression => ({ kind: "number", value });
const apply = (operation: Operation, ...operands: Expression[]): Expression => ({ kind: "apply", operation, operands });

/** Reads a formula from left to right. Each method is one rule of the grammar in `docs/claims.md`. */
export class FormulaParser {
  private readonly tokens: readonly { readonly text: string; readonly start: number }[];
  private position = 0;
  /** The kind of place that the formula is about, if it starts with "for every". */
  private place?: Place;

  constructor(
    private readonly formula: string,
    /** What the formula is, for messages. */
    private readonly where: string,
  ) {
    this.tokens = [...formula.matchAll(TOKEN)].map((match) => ({ text: match[0], start: match.index }));
  }

  /** quantifier = [ "for every" place ":" ] */
  quantifier(): Place | undefined {
    if (!this.accept("for")) return undefined;
    if (!this.accept("every")) this.fail(QUANTIFIED);
    this.place = this.accept(...PLACES);
    if (!this.place)
      this.fail(`${quote(this.next)} is no kind of place${suggestion(this.next, PLACES) || `; ${QUANTIFIED}`}`);
    if (!this.accept(":")) this.fail(`expected ":" after "for every ${this.place}"`);
    return this.place;
  }

  /** premises = [ "if" comparison { "and" comparison } "then" ] */
  premises(): Comparison[] {
    if (!this.accept("if")) return [];
    const premises = [this.comparison()];
    while (this.accept("and")) premises.push(this.comparison());
    if (this.next === "" || this.next === ",") this.fail(`expected "and" or "then"; ${CONDITIONAL}`);
    this.expect("then");
    return premises;
  }

  /** comparison = sum relation sum | "(" comparison ")" */
  comparison(): Comparison {
    if (this.opensComparison()) {
      this.expect("(");
      const inner = this.comparison();
      this.expect(")");
      return inner;
    }
    const expected = `expected one comparison, with one of ${RELATIONS.join(" ")}`;
    if (this.next === "") this.fail(expected);
    const { start } = this.tokens[this.position];
    const left = this.sum();
    if (this.next === "" || KEYWORDS.includes(this.next)) this.fail(expected);
    const relation = this.accept(...RELATIONS) ?? this.unexpected();
    const right = this.sum();
    const text = this.formula.slice(start, this.tokens[this.position]?.start).trim();
    return { text, left, relation, right, needs: [...new Set([left, right].flatMap(namesIn))] };
  }

  /** sum = product { ("+" | "-") product } */
  sum(): Expression {
    let total = this.product();
    for (let sign = this.accept("+", "-"); sign; sign = this.accept("+", "-")) {
      total = apply(sign, total, this.product());
    }
    return total;
  }

  /** The next token, or "" at the end. */
  get next(): string {
    return this.tokens[this.position]?.text ?? "";
  }

  end(): void {
    if (this.next !== "") this.unexpected();
  }

  fail(message: string): never {
    const token = this.tokens[this.position];
    refuse(token ? `${this.where}, character ${token.start + 1}` : this.where, message);
  }

  /** product = factor { ("*" | "/") factor } */
  private product(): Expression {
    let total = this.factor();
    for (let sign = this.accept("*", "/"); sign; sign = this.accept("*", "/")) {
      total = apply(sign, total, this.factor());
    }
    return total;
  }

  /** factor = ("+" | "-") factor | atom [ "^" factor ] */
  private factor(): Expression {
    if (this.accept("+")) return this.factor();
    if (this.accept("-")) return apply("-", number(ZERO), this.factor());
    const base = this.atom();
    return this.accept("^") ? apply("^", base, this.factor()) : base;
  }

  /** atom = number | value | "e" | call | "(" sum ")" */
  private atom(): Expression {
    const token = this.next;
    if (QUANTIFIERS.test(token)) this.fail(`${QUANTIFIED}; it has only one, before any "if"`);
    if (this.accept("(")) {
      const inner = this.sum();
      this.close();
      return inner;
    }
    if (isNumber(token)) {
      const value = parseNumber(token);
      if (!(value instanceof Rational)) this.fail(`${quote(token)} ${value.problem}`);
      this.position++;
      return number(value);
    }
    if (!isName(token))
      this.fail(`expected a value, a number or "(" ${token ? `before ${quote(token)}` : "at the end"}`);
    if (this.accept("e")) return apply("exp", number(ONE));
    const names = [...VALUE_NAMES, ...(this.place ? valueNamesAt(this.place) : [])];
    const name = this.accept(...names);
    if (name) return { kind: "value", name };
    if (placesWith(token).length > 0) this.fail(this.whereItBelongs(token));
    if (among(token, FUNCTIONS) || this.tokens[this.position + 1]?.text === "(") return this.call();
    const hint = suggestion(token, names) || `; the values are ${names.join(", ")}`;
    return this.fail(`unknown value ${quote(token)}${hint}`);
  }

  /** What to say of a place's value that is named outside that kind of place. */
  private whereItBelongs(name: string): string {
    const homes = placesWith(name);
    const starts = homes.map((place) => `"for every ${place}:"`).join(" or ");
    const here = this.place
      ? `each ${this.place}, whose values are ${valueNamesAt(this.place).join(", ")}`
      : "the whole instance";
    return `${name} is a value of each ${homes.join(" or ")}, and not of ${here}; to use it, start with ${starts}`;
  }

  /** call = function "(" sum { "," sum } ")" */
  private call(): Expression {
    const name = this.accept(...FUNCTIONS);
    if (!name) this.fail(`unknown function ${quote(this.next)}; the functions are ${FUNCTIONS.join(", ")}`);
    if (!this.accept("(")) this.fail(`${name} is a function; write ${name}(…)`);
    const operands = [this.sum()];
    while (this.accept(",")) operands.push(this.sum());
    const several = name === "min" || name === "max";
    if (this.next === ")" && several !== operands.length > 1) {
      this.fail(`${name} takes ${several ? "two or more arguments" : "one argument"}`);
    }
    this.close();
    return apply(name, ...operands);
  }

  /** Whether the next token is a "(" whose ")" comes after a relation. */
  private opensComparison(): boolean {
    let depth = 0;
    let related = false;
    for (const { text } of this.tokens.slice(this.position)) {
      if (text === "(") depth++;
      if (text === ")") depth--;
      if (depth <= 0) return related;
      related ||= among(text, RELATIONS);
    }
    return false;
  }

  private accept<T extends string>(...words: readonly T[]): T | undefined {
    const token = this.next;
    if (!among(token, words)) return undefined;
    this.position++;
    return token;
  }

  private close(): void {
    if (this.next === "" || among(this.next, [...RELATIONS, ...KEYWORDS])) this.fail('a ")" is missing');
    this.expect(")");
  }

  private expect(word: string): void {
    if (!this.accept(word)) this.unexpected();
  }

  /** Refuses the token that follows a complete term. */
  private unexpected(): never {
    const token = this.next;
    const hint = HINTS.get(token);
    if (hint) this.fail(hint);
    if (token === "(" || isNumber(token) || isName(token)) {
      this.fail("an operator is missing; write products with *, as in 2 * k");
    }
    this.fail(`${quote(token)} is not an operator here; use + - * / ^ and one of ${RELATIONS.join(" ")}`);
  }
}
