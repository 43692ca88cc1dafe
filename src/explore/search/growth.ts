import type { Comparison } from "../../claim/parse.js";
import { UNKNOWN } from "../../model/assignment.js";
import type { Spec } from "../../model/instance.js";
import type { Random } from "../../model/random.js";
import * as edit from "../edits.js";
import { admit, type InstanceClass } from "../generate/class.js";
import { sparseCoverage } from "../generate/families.js";
import type { IntegerRange } from "../readers.js";
import { beats, type Trial } from "../trial.js";
import { type ClimbContext, climb, type SearchSteps } from "./climb.js";
import { copyElement, copyItem, makeSparse, spreadWeights } from "./coverage-moves.js";
import { type Mutation, mutator, numberMoves, replaceItem, type WeightedMoves } from "./mutate.js";
import { freshStart } from "./schedule.js";
import { type SearchSpace, spaceOf } from "./space.js";
import type { SearchTally } from "./tally.js";

// The growing climbs. Each starts on a small, sparse coverage instance. Whenever it stalls, it drops what is of no use
// and copies a part of what is left, so it finds instances that repeat a small pattern.

/** Steps without progress after which a climb has stalled. */
const PATIENCE = 60;
/** Larger instances of which the best is climbed from. */
const SAMPLES = 20;
/** The ways to grow. A climb ends when all of them in turn have brought nothing. */
const ENLARGEMENTS: readonly Mutation[] = [copyElement, copyItem, copyElement];
/** The fall in the margin for which an enlargement is kept, and the rise that pruning may cause. */
const LEAST_PROGRESS = 0.001;
const PRUNING_LOSS = 0.0001;

/** The coverage instances of a class that `fits` accepts. Fresh ones have about one element to a state. */
export function growthSpace(within: InstanceClass, fits: (spec: Spec) => boolean): SearchSpace {
  const plain = spaceOf({ ...within, families: ["coverage"], p: within.p ?? "uniform" });
  const admitted = (spec: Spec): Spec | undefined => (fits(spec) ? admit(spec, within) : undefined);
  const moves: WeightedMoves = [
    ...numberMoves(within),
    [copyItem, 6],
    [spreadWeights, 3],
    [replaceItem, 2],
    [makeSparse, 2],
  ];
  function* samples(random: Random, mostItems: number): Generator<Spec, never> {
    const shapes = plain.samples(random, mostItems);
    for (;;) {
      const { items } = shapes.next().value;
      yield spreadWeights({ items, utility: sparseCoverage(items, random) }, random) as Spec;
    }
  }
  return { ...plain, samples, admit: admitted, neighbour: mutator(moves, admitted) };
}

/** Drops each item, or else merges two of its states, where that costs next to nothing. */
function* prune(start: Trial, { space }: ClimbContext): SearchSteps<Trial> {
  let current = start;
  for (let j = start.analysis.instance.items.length - 1; j >= 0; j--) {
    const { spec } = current.analysis.instance;
    const [first, ...others] = spec.items[j].states;
    const merged = others.map((state) => edit.mergeStates(spec, j, state, first));
    for (const smaller of [edit.dropItem(spec, j, UNKNOWN), ...merged]) {
      const admitted = space.admit(smaller);
      const next = admitted && (yield admitted);
      if (!next || next.margin > start.margin + PRUNING_LOSS) continue;
      current = next;
      break;
    }
  }
  return current;
}

/** Climbs from the best of a few enlargements of an instance, with room for one more item. */
function* climbLarger({ analysis }: Trial, enlarge: Mutation, context: ClimbContext): SearchSteps<Trial | undefined> {
  let start: Trial | undefined;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const larger = enlarge(analysis.instance.spec, context.random, analysis, Number.POSITIVE_INFINITY);
    const admitted = larger && context.space.admit(larger);
    const next = admitted && (yield admitted);
    if (next?.premisesMet && beats(next, start)) start = next;
  }
  return start && (yield* climb(start, { ...context, mostItems: start.analysis.instance.items.length + 1 }, PATIENCE));
}

/** Enlarges an instance for as long as that helps. */
function* grow(start: Trial, context: ClimbContext): SearchSteps {
  const core = yield* prune(start, context);
  for (const enlarge of ENLARGEMENTS) {
    const larger = yield* climbLarger(core, enlarge, context);
    if (larger && larger.margin < start.margin - LEAST_PROGRESS) return yield* grow(larger, context);
  }
}

/** Growing climb after growing climb, without end. Every fourth starts from the best instance so far, if it is coverage. */
export function* growingClimbs(
  premises: readonly Comparison[],
  { space, n: [fewest, most] }: { readonly space: SearchSpace; readonly n: IntegerRange },
  tally: SearchTally,
  random: Random,
): SearchSteps<never> {
  for (let turn = 1; ; turn++) {
    const mostItems = Math.min(Math.max(random.int(3, 5), fewest), most);
    const context = { space, random, mostItems, abandoned: () => false };
    const resumed = turn % 4 === 0 && tally.incumbent?.analysis.instance.spec.utility.kind === "coverage";
    const start = resumed ? tally.incumbent : yield* freshStart(premises, context);
    const top = yield* climb(start, context, PATIENCE);
    if (top) yield* grow(top, context);
  }
}
