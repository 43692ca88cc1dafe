import { OutOfReach } from "../../exact/budget.js";
import type { InstanceData, UtilityData, UtilityFunction } from "../../model/data.js";
import { InputError, refuse } from "../../model/errors.js";
import type { Spec } from "../../model/instance.js";
import { Random } from "../../model/random.js";
import { readSpec } from "../../model/read.js";
import { describeCode, moduleOf, seedMathRandom, thrownText, whyNotAsync } from "../../model/user-module.js";
import type { Analysis } from "../../proof/analyse.js";
import type { IntegerRange } from "../readers.js";
import type { SearchSpace } from "../search/space.js";
import type { Simplification } from "../shrink/shrink.js";

/** Seeded choices. Called by itself it gives a number from 0 up to 1, as `Math.random` does. */
export interface RandomSource {
  (): number;
  /** From `low` to `high`, both included. */
  int(low: number, high: number): number;
  /** True `chance` times in 100. */
  percent(chance: number): boolean;
  pick<T>(choices: readonly T[]): T;
  shuffled<T>(values: readonly T[]): T[];
}

/** A user's family. All its choices must come from `random`. It may ignore the size, which is drawn from `n` and `k`. */
export type OwnFamily = (
  random: RandomSource,
  size: { n: number; k: number },
) => InstanceData<UtilityData | UtilityFunction>;

/** Makes its choices from the draws given, and after them from `more`. It keeps those that were used. */
class RecordedRandom extends Random {
  readonly used: number[] = [];

  constructor(
    private readonly given: readonly number[],
    private readonly more: () => number,
  ) {
    super(0);
  }

  next(): number {
    const x = this.given[this.used.length] ?? this.more();
    this.used.push(x);
    return x;
  }

  override int(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }
}

function make(family: OwnFamily, replay: RecordedRandom, n: number, k: number): Spec {
  const random = Object.assign(() => replay.next(), {
    int: replay.int.bind(replay),
    percent: replay.percent.bind(replay),
    pick: replay.pick.bind(replay),
    shuffled: replay.shuffled.bind(replay),
  });
  const where = `${describeCode("family", family)}, with n = ${n} and k = ${k}`;
  const unseed = moduleOf(family) && seedMathRandom(random);
  let complaint: string | undefined;
  try {
    const data = family(random, { n, k });
    complaint = whyNotAsync(data, "family");
    if (!complaint) return readSpec(data, undefined, undefined, { allowRounding: true });
  } catch (error) {
    // The library's caller gets what its own function threw. The command has only a message to give.
    if (!moduleOf(family) || error instanceof OutOfReach) throw error;
    complaint =
      error instanceof InputError
        ? `it gives a bad instance: ${error.message}`
        : `it throws: ${thrownText(error, moduleOf(family)?.file)}`;
  } finally {
    unseed?.();
  }
  return refuse(where, complaint);
}

export function generateOwn(family: OwnFamily, n: number, k: number, seed: number): Spec {
  const random = new Random(seed);
  return make(family, new RecordedRandom([], () => random.fraction()), n, k);
}

/** A search cannot know which edits stay in a user's family, so it edits the draws and calls the family again. */
export class OwnSpace implements SearchSpace {
  private readonly draws = new WeakMap<Spec, readonly number[]>();
  readonly simplifications: readonly Simplification[] = [(spec) => this.lowered(spec)];

  constructor(
    private readonly family: OwnFamily,
    private readonly n: IntegerRange,
    private readonly k: IntegerRange,
  ) {}

  private from(draws: readonly number[], more: () => number): Spec {
    const replay = new RecordedRandom(draws, more);
    const spec = make(this.family, replay, replay.int(...this.n), replay.int(...this.k));
    this.draws.set(spec, replay.used);
    return spec;
  }

  /** The n that the family was given. */
  sizeOf(spec: Spec): number {
    return new RecordedRandom(this.draws.get(spec) ?? [], () => 0).int(...this.n);
  }

  admit(spec: Spec): Spec | undefined {
    return this.draws.has(spec) ? spec : undefined;
  }

  *samples(random: Random): Generator<Spec, never> {
    for (;;) yield this.from([], () => random.fraction());
  }

  /** Takes one draw afresh, or moves it a little. */
  neighbour({ instance }: Analysis, random: Random): Spec {
    const draws = this.draws.get(instance.spec) ?? [];
    const at = random.int(0, draws.length - 1);
    const reach = random.pick([1, 1, 0.2, 0.02]);
    return this.from(draws.with(at, (1 + draws[at] + reach * (random.fraction() - 0.5)) % 1), () => random.fraction());
  }

  /** Lower draws give lower numbers and earlier choices. */
  private *lowered(spec: Spec): Generator<Spec> {
    const draws = this.draws.get(spec) ?? [];
    for (const [at, x] of draws.entries()) {
      for (const share of x > 0 ? [0, 0.5, 0.75, 0.9] : []) yield this.from(draws.with(at, share * x), () => 0);
    }
  }
}
