import type { Status } from "../../claim/values.js";
import type { Enclosure } from "../../exact/log.js";
import type { Spec } from "../../model/instance.js";
import { firstFailure } from "../../proof/analyse.js";
import { beats, failing, type Trial } from "../trial.js";

/** How many instances got each answer. An `invalid` one breaks a hypothesis, as a random change may make it. */
export type SearchCounts = Record<Status | "invalid", number>;

/** An instance that solves the LPs is this many steps' work. */
const LP_WORK = 12;

/** What a search has seen. */
export class SearchTally {
  steps = 0;
  readonly counts: SearchCounts = { holds: 0, fails: 0, skipped: 0, undecided: 0, invalid: 0 };
  premisesMet = 0;
  /** The most items of an instance that was tested. */
  mostItems = 0;
  /** In steps on small instances without an LP: all of it, and the part spent on large ones. */
  work = 0;
  largeWork = 0;
  /** The worst violation, the closest instance, or the greatest objective. */
  incumbent?: Trial;
  /** For a claim: the instance with the least relative margin, which no trivial one has. */
  closest?: { readonly trial: Trial; readonly margin: number };
  /** A counterexample with many items. It is kept apart while there is still hope of a small one. */
  largeCounterexample?: Trial;
  /** For an objective: its greatest value at each n. */
  readonly bySize = new Map<number, Enclosure>();
  /** An instance on which a proved statement failed. */
  bug?: { readonly spec: Spec; readonly id: string };

  /** An instance with more than `small` items is large. */
  constructor(
    readonly small: number,
    readonly maximize: boolean,
  ) {}

  add(spec: Spec, n: number, trial: Trial | undefined): void {
    const large = spec.items.length > this.small;
    const spent = (trial?.analysis.lp ? LP_WORK : 1) * (large ? 2 : 1);
    this.steps++;
    this.counts[trial?.status ?? "invalid"]++;
    this.work += spent;
    if (large) this.largeWork += spent;
    if (!trial) return;
    if (trial.premisesMet) this.premisesMet++;
    const record = this.bySize.get(n);
    if (trial.value && (!record || record.lo.lt(trial.value.lo))) this.bySize.set(n, trial.value);
    const id = firstFailure(trial.analysis);
    if (id) this.bug = { spec, id };
    if (trial.status === "skipped" || trial.status === "undecided") return;
    this.mostItems = Math.max(this.mostItems, spec.items.length);
    if (failing(trial) && large && !this.maximize) this.largeCounterexample ??= trial;
    else if (beats(trial, this.incumbent)) this.incumbent = trial;
  }

  /** The instance to show. Absent if none was tested. */
  get best(): Trial | undefined {
    return failing(this.incumbent)
      ? this.incumbent
      : (this.largeCounterexample ?? this.closest?.trial ?? this.incumbent);
  }
}
