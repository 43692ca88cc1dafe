import { reasonOutOfReach } from "../exact/budget.js";
import type { Enclosure } from "../exact/log.js";
import type { AnalysisInput } from "./options.js";

/**
 * What is known of a value: the number itself, bounds on it, that it does not exist here, or why it was not computed.
 */
export type ValueResult<T> =
  | { readonly kind: "known"; readonly value: T }
  | { readonly kind: "enclosed"; readonly bounds: Enclosure; readonly reason: string }
  | { readonly kind: "undefined" }
  | { readonly kind: "outOfReach"; readonly reason: string };

/** What is known of a fact: the fact itself, or why it was not computed. */
export type FactResult<T> = Extract<ValueResult<T>, { kind: "known" | "outOfReach" }>;

type Needs = Record<string, Fact<unknown>>;
type Given<N> = { readonly [K in keyof N]: N[K] extends Fact<infer T> ? T : never };

/** What a fact needs, and how it is computed from that. */
export interface FactDefinition<T, N, M> {
  /** Computed first, in this order. If one is out of reach, so is this fact. */
  readonly needs: N;
  /** Computed next, and passed on if they are known. */
  readonly optional?: M;
  /** Why the fact should not even be tried, if there is a reason. */
  limit?(given: Given<N>, input: AnalysisInput): string | undefined;
  /** A pure function. It throws `OutOfReach` at a limit that it meets on the way. */
  compute(given: Given<N> & Partial<Given<M>>, input: AnalysisInput): T | Promise<T>;
}

/**
 * Something that can be computed about an instance, such as greedy's tree or an LP's solution. It is either a
 * definition, or a function that picks another fact according to the options.
 */
export type Fact<T> = FactDefinition<T, Needs, Needs> | ((input: AnalysisInput) => Fact<T>);

/** Defines a fact. This function only lets TypeScript work out the types of what `compute` is given. */
export function fact<T, N extends Needs, M extends Needs = Record<never, never>>(
  recipe: FactDefinition<T, N, M>,
): Fact<T> {
  return recipe as FactDefinition<T, Needs, Needs>;
}

/** A fact that is computed in one way by definition, and in another by structure. */
export const byPath =
  <T>(ways: Record<AnalysisInput["path"], Fact<T>>): Fact<T> =>
  ({ path }) =>
    ways[path];

const NOT_ASKED: FactResult<never> = { kind: "outOfReach", reason: "it was not asked for" };

/** The facts about one instance. Each is computed at most once, and only when it is wanted. */
export class Facts {
  private readonly results = new Map<Fact<unknown>, FactResult<unknown>>();

  constructor(readonly input: AnalysisInput) {}

  /** Computes these facts in order, each after those that it needs. */
  async compute(wanted: readonly Fact<unknown>[]): Promise<void> {
    for (const one of wanted) {
      for (let waiting = this.advance(one); waiting; waiting = this.advance(one)) await waiting;
    }
  }

  wasTried(wanted: Fact<unknown>): boolean {
    return this.results.has(this.definitionOf(wanted));
  }

  /** A fact that was never computed counts as out of reach. */
  result<T>(wanted: Fact<T>): FactResult<T> {
    return (this.results.get(this.definitionOf(wanted)) ?? NOT_ASKED) as FactResult<T>;
  }

  known<T>(wanted: Fact<T>): T | undefined {
    const outcome = this.result(wanted);
    return outcome.kind === "known" ? outcome.value : undefined;
  }

  private definitionOf<T>(wanted: Fact<T>): FactDefinition<T, Needs, Needs> {
    return typeof wanted === "function" ? this.definitionOf(wanted(this.input)) : wanted;
  }

  /**
   * Computes a fact as far as is possible without waiting. Few facts have to wait, for a solver to load. If one does, this
   * returns its promise, and is to be called again once that has settled.
   */
  private advance(wanted: Fact<unknown>): Promise<void> | undefined {
    const definition = this.definitionOf(wanted);
    if (this.results.has(definition)) return undefined;
    const { needs, optional, limit, compute } = definition;
    const given: Record<string, unknown> = {};
    for (const name in needs) {
      const waiting = this.advance(needs[name]);
      if (waiting) return waiting;
      const result = this.result(needs[name]);
      if (result.kind !== "known") return this.record(definition, result);
      given[name] = result.value;
    }
    const reason = limit?.(given, this.input);
    if (reason !== undefined) return this.record(definition, { kind: "outOfReach", reason });
    for (const name in optional) {
      const waiting = this.advance(optional[name]);
      if (waiting) return waiting;
      given[name] = this.known(optional[name]);
    }
    const succeed = (value: unknown): undefined => this.record(definition, { kind: "known", value });
    const fail = (error: unknown): undefined =>
      this.record(definition, { kind: "outOfReach", reason: reasonOutOfReach(error) });
    try {
      const value = compute(given, this.input);
      return value instanceof Promise ? value.then(succeed, fail) : succeed(value);
    } catch (error) {
      return fail(error);
    }
  }

  private record(definition: Fact<unknown>, result: FactResult<unknown>): undefined {
    this.results.set(definition, result);
  }
}
