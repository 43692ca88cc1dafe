import { reasonOutOfReach } from "../exact/budget.js";
import type { Enclosure } from "../exact/log.js";
import type { AnalysisInput } from "./options.js";

/** What became of a fact or a value. */
export type ValueResult<T> =
  | { readonly kind: "known"; readonly value: T }
  | { readonly kind: "enclosed"; readonly bounds: Enclosure; readonly reason: string }
  | { readonly kind: "undefined" }
  | { readonly kind: "outOfReach"; readonly reason: string };

/** A fact is known or out of reach. Only a value can be enclosed or undefined. */
export type FactResult<T> = Extract<ValueResult<T>, { kind: "known" | "outOfReach" }>;

type Needs = Record<string, Fact<unknown>>;
type Given<N> = { readonly [K in keyof N]: N[K] extends Fact<infer T> ? T : never };

interface FactDefinition<T, N, M> {
  /** Settled first, in this order. The first that is out of reach puts this fact out of reach too. */
  readonly needs: N;
  /** Settled next, and passed on if known. */
  readonly optional?: M;
  /** Why it is not to be tried, if it is not. */
  limit?(given: Given<N>, input: AnalysisInput): string | undefined;
  /** A pure function. It throws `OutOfReach` at a limit that it meets on the way. */
  compute(given: Given<N> & Partial<Given<M>>, input: AnalysisInput): T | Promise<T>;
}

/** Something that can be computed about an instance: by a recipe, or as one of several facts, by the question. */
export type Fact<T> = FactDefinition<T, Needs, Needs> | ((input: AnalysisInput) => Fact<T>);

export function fact<T, N extends Needs, M extends Needs = Record<never, never>>(
  recipe: FactDefinition<T, N, M>,
): Fact<T> {
  return recipe as FactDefinition<T, Needs, Needs>;
}

/** One fact, computed in the way of the question's path. */
export const byPath =
  <T>(ways: Record<AnalysisInput["path"], Fact<T>>): Fact<T> =>
  ({ path }) =>
    ways[path];

const NOT_ASKED: FactResult<never> = { kind: "outOfReach", reason: "it was not asked for" };

/** The facts of one question. Each is computed at most once, and only on demand; its outcome never changes. */
export class Facts {
  private readonly results = new Map<Fact<unknown>, FactResult<unknown>>();

  constructor(readonly input: AnalysisInput) {}

  async compute<T>(wanted: Fact<T>): Promise<FactResult<T>> {
    const recipe = this.definitionOf(wanted);
    if (!this.results.has(recipe)) this.results.set(recipe, await this.attempt(recipe));
    return this.result(wanted);
  }

  wasTried(wanted: Fact<unknown>): boolean {
    return this.results.has(this.definitionOf(wanted));
  }

  /** A fact that was never settled is out of reach. */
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

  private async attempt<T>({
    needs,
    optional,
    limit,
    compute,
  }: FactDefinition<T, Needs, Needs>): Promise<FactResult<T>> {
    const given: Record<string, unknown> = {};
    for (const name in needs) {
      const outcome = this.wasTried(needs[name]) ? this.result(needs[name]) : await this.compute(needs[name]);
      if (outcome.kind !== "known") return outcome;
      given[name] = outcome.value;
    }
    const reason = limit?.(given, this.input);
    if (reason !== undefined) return { kind: "outOfReach", reason };
    for (const name in optional) {
      await this.compute(optional[name]);
      given[name] = this.known(optional[name]);
    }
    try {
      return { kind: "known", value: await compute(given, this.input) };
    } catch (error) {
      return { kind: "outOfReach", reason: reasonOutOfReach(error) };
    }
  }
}
