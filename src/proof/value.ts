import type { Values } from "../claim/values.js";
import type { Enclosure } from "../exact/log.js";
import type { Rational } from "../exact/rational.js";
import type { Fact, Facts, ValueResult } from "./fact.js";

/** How one of the named values is read from the facts. */
export interface ValueSource {
  /** What is computed when the value is wanted. */
  readonly needs: readonly Fact<unknown>[];
  /** A fact that takes much longer and may tighten the bounds. It is computed only if they leave a question open. */
  readonly tighter?: Fact<unknown>;
  read(facts: Facts): ValueResult<Rational>;
  /** Where it is out of reach: bounds on it from the exact values, or null if they show that it does not exist. */
  enclose?(facts: Facts, exact: Values): Enclosure | null | undefined;
}

/** A value that is part of one fact. `pick` gives null where the instance has no such value. */
export function valueIn<T>(source: Fact<T>, pick: (known: T) => Rational | null): ValueSource {
  return {
    needs: [source],
    read(facts) {
      const outcome = facts.result(source);
      if (outcome.kind !== "known") return outcome;
      const value = pick(outcome.value);
      return value ? { kind: "known", value } : { kind: "undefined" };
    },
  };
}

/** A fact that is a number. */
export const asValue = (source: Fact<Rational | null>): ValueSource => valueIn(source, (value) => value);
