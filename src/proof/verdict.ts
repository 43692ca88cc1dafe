import type { Status } from "../claim/values.js";

/** The overall answer. `invalid` means that the instance breaks one of the paper's hypotheses. */
export type Verdict = "verified" | "refuted" | "invalid" | "undecided";

/** How often a statement got each answer: once in `verify`, and once for each instance of a sweep or a search. */
export interface StatusCounts extends Readonly<Record<Status, number>> {
  /** If this is set, the verdict is `undecided` unless the statement was decided at least once. */
  readonly mustBeTested?: boolean;
}

const unsettled = ({ holds, undecided, mustBeTested = false }: StatusCounts): boolean =>
  undecided > 0 || (mustBeTested && holds === 0);

/** The verdict of every command and of the library. `broken` says that the user's instance breaks a hypothesis. */
export function verdictOf(statements: readonly StatusCounts[], broken: boolean = false): Verdict {
  if (broken) return "invalid";
  if (statements.some(({ fails }) => fails > 0)) return "refuted";
  return statements.some(unsettled) ? "undecided" : "verified";
}

const NONE = { holds: 0, fails: 0, skipped: 0, undecided: 0 };
const ONCE = {
  holds: { ...NONE, holds: 1 },
  fails: { ...NONE, fails: 1 },
  skipped: { ...NONE, skipped: 1 },
  undecided: { ...NONE, undecided: 1 },
};

/** The counts for a statement that got this answer on one instance. */
export const countedOnce = (status: Status): StatusCounts => ONCE[status];
