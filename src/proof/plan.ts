import type { ValueName } from "../claim/values.js";
import { type Budget, OutOfReach } from "../exact/budget.js";
import type { SolverName } from "../lp/solvers/solver.js";
import { LIMITS } from "../model/limits.js";
import type { Facts } from "./facts.js";

/** What a path is to compute. */
export interface Plan {
  /** The constants and the optimum, where they can be enumerated. */
  readonly enumerate: boolean;
  /** Whether to solve the LPs and audit the steps: not at all, within the default limits, or as far as possible. */
  readonly lp: "no" | "default" | "asked";
  readonly audit: "no" | "default" | "asked";
  readonly solver: SolverName | "auto";
  readonly force: boolean;
  /** Keep greedy's tree however large it is. */
  readonly keepTree: boolean;
  readonly maxNodes: number;
  readonly budget: Budget;
}

export const CONSTANT_VALUES = ["R1", "RE", "eta"] as const;
export const LP_VALUES = ["lpI", "lpII"] as const;

/** Records why the values named are absent, unless that is known already. */
export function leaveOut(facts: Facts, names: readonly ValueName[], reason: string): void {
  for (const name of names) if (facts.values[name] === undefined) facts.missing[name] ??= reason;
}

/** The message of a limit that was met. Any other error goes on. */
export function limitMet(error: unknown): string {
  if (error instanceof OutOfReach) return error.message;
  throw error;
}

export const AUDIT_NOT_ASKED = "the audit was not asked for";

export const lpBudget = ({ lp, budget }: Plan): Budget =>
  lp === "asked"
    ? budget
    : budget.atMost(LIMITS.lpSeconds, `not solved within ${LIMITS.lpSeconds} s; --solver highs lifts that limit`);
