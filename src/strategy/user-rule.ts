import { parseNumber } from "../exact/parse.js";
import { Rational, ZERO } from "../exact/rational.js";
import { describeAssignment, UNKNOWN } from "../model/assignment.js";
import { quote, refuse } from "../model/errors.js";
import { isRecord } from "../model/fields.js";
import type { Item } from "../model/item.js";
import { type Random, randomFrom } from "../model/random.js";
import { describeCode, moduleOf, seedMathRandom, thrownText, whyNotAsync } from "../model/user-module.js";
import type { RuleNode } from "./tree-of-rule.js";

export type { RuleNode };

/** Gives the index of the item to buy, alone or with the node's dual value y ≥ 0. */
export type UserRule = (node: RuleNode) => number | { item: number; y: Rational | string | number };

type Fail = (message: string) => never;

const shown = (value: unknown): string => (typeof value === "object" && value ? "an object" : quote(String(value)));

function readY(y: unknown, fail: Fail): Rational {
  // A module may have its Rational from another copy of dualfit.
  const written = ["string", "number", "bigint"].includes(typeof y) || (isRecord(y) && typeof y.d === "bigint");
  if (!written) fail(`y must be a Rational, a string or a number, not ${shown(y)}`);
  const value = y instanceof Rational ? y : parseNumber(String(y));
  if (!(value instanceof Rational)) return fail(`y = ${shown(y)} ${value.problem}`);
  return value.sign >= 0 ? value : fail(`y = ${value} is negative`);
}

function readItem(item: unknown, items: readonly Item[], states: RuleNode["states"], fail: Fail): number {
  const named = items.findIndex(({ name }) => name === item);
  if (named >= 0) return fail(`it picks ${shown(item)} by name; give the item's index, ${named}`);
  if (typeof item !== "number" || !Object.hasOwn(items, item)) {
    return fail(`it picks ${shown(item)}, which is no item; give an index from 0 to ${items.length - 1}`);
  }
  return states[item] === null ? item : fail(`it picks ${quote(items[item].name)}, which is already bought`);
}

/** Random numbers that depend only on the items and the node, so that a rule has one tree however often it is run. */
function randomAt(items: readonly Item[], states: RuleNode["states"]): () => number {
  let random: Random | undefined;
  return () => {
    random ??= randomFrom(items.map(({ cost, p }, j) => `${cost} ${p} ${states[j]}`).join(";"));
    return random.fraction();
  };
}

/** A user's rule, with each answer checked. An answer with no y has y = 0. */
export class CheckedRule {
  /** Whether any answer so far had a dual value. */
  gaveY = false;

  constructor(
    readonly rule: UserRule,
    private readonly items: readonly Item[],
  ) {}

  readonly pick = (node: RuleNode): { item: number; y: Rational } => {
    const states = [...node.states];
    const fail: Fail = (message) => {
      const b = states.map((state) => state ?? UNKNOWN);
      return refuse(`${describeCode("rule", this.rule)}, at ${describeAssignment(this.items, b)}`, message);
    };
    const answer = this.ask(node, states, fail);
    const complaint = whyNotAsync(answer, "rule");
    if (complaint) fail(complaint);
    if (typeof answer !== "object" || answer === null)
      return { item: readItem(answer, this.items, states, fail), y: ZERO };
    this.gaveY = true;
    return { item: readItem(answer.item, this.items, states, fail), y: readY(answer.y, fail) };
  };

  private ask(node: RuleNode, states: RuleNode["states"], fail: Fail): ReturnType<UserRule> {
    const unseed = moduleOf(this.rule) && seedMathRandom(randomAt(this.items, states));
    try {
      return this.rule.call(undefined, node);
    } catch (error) {
      return fail(`it throws: ${thrownText(error, moduleOf(this.rule)?.file)}`);
    } finally {
      unseed?.();
    }
  }
}
