import type { Spec } from "../../model/instance.js";
import type { Random } from "../../model/random.js";
import { beats, type Trial } from "../trial.js";
import type { SearchSpace } from "./space.js";

/**
 * A stretch of a search. It yields instances to try, and is sent each one's trial, or nothing if a hypothesis is
 * broken.
 */
export type SearchSteps<Result = void> = Generator<Spec, Result, Trial | undefined>;

/** What one climb needs to know. */
export interface ClimbContext {
  readonly space: SearchSpace;
  readonly random: Random;
  readonly mostItems: number;
  /** Whether to leave off early. */
  readonly abandoned: () => boolean;
}

/** Steps without progress after which a climb is given up. */
export const PATIENCE = 250;

/**
 * A number from 0 up that grows with the largest load and with R_E. Greedy is optimal where both are 1, so a climb
 * prefers instances where this is large.
 */
export function loadExcess({ analysis: { values, atLeast } }: Trial): number {
  const RE = (values.RE ?? atLeast?.RE)?.toNumber() ?? 1;
  return 1 - 1 / Math.max(1, values.maxLoad?.toNumber() ?? 1) + 0.3 * (1 - 1 / Math.min(RE, 2));
}

/** The weights that a climb may give to `loadExcess`. It guides the climb where the claim's margin is flat. */
export const LOAD_WEIGHTS = [0, 0.03, 0.1, 0.3];

/** Margins crowd together near ±1, so what counts as a small step shrinks with them. */
const unitAt = ({ margin }: Trial): number => 1 - Math.abs(margin);

/**
 * Hill climbing on the margin, which never leaves the premises. Sideways steps are always taken, since most instances
 * lie on a plateau where greedy is optimal, and each climb has its own tolerance for small steps back. It gives the
 * best instance that it met.
 */
export function* climb(
  start: Trial | undefined,
  context: ClimbContext,
  patience: number = PATIENCE,
): SearchSteps<Trial | undefined> {
  const { space, random, mostItems, abandoned } = context;
  const tolerance = random.pick([0, 0, 0.002, 0.01]);
  const loadWeight = random.pick(LOAD_WEIGHTS);
  if (!start) return undefined;
  const score = (trial: Trial): number => trial.margin - loadWeight * loadExcess(trial) * unitAt(trial);
  // A start that says nothing has no finite score, so the comparisons are written to let any step beat it.
  let current = start;
  let best = start;
  let record = score(start);
  for (let idle = 0; idle < patience && !abandoned(); idle++) {
    const spec = space.neighbour(current.analysis, random, mostItems);
    if (!spec) break;
    const next = yield spec;
    if (!next || !Number.isFinite(next.margin)) continue;
    if (beats(next, best)) best = next;
    const slack = tolerance * unitAt(next) * (1 - idle / patience);
    if (!(score(next) > Math.max(score(current), record + slack) + 1e-12)) current = next;
    if (score(next) < record - 5e-4 * unitAt(next)) idle = 0;
    if (!(record <= score(next))) record = score(next);
  }
  return best;
}
