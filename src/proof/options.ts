import type { Claim } from "../claim/parse.js";
import type { ValueName } from "../claim/values.js";
import type { Budget } from "../exact/budget.js";
import type { Instance } from "../model/instance.js";
import type { TieRule } from "../strategy/tree.js";
import type { UserRule } from "../strategy/user-rule.js";

export type ComputationPath = "definition" | "structure";
export type SolverChoice = "auto" | "glpk" | "highs" | "js";

/** What a command or the library wants of an analysis. */
export interface Options {
  readonly claims?: readonly Claim[];
  /** Values that are asked for, beyond those that the claims name. */
  readonly values?: readonly ValueName[];
  /** Asks for dual greedy's values and `offlineCost`, and tries `ipI`. */
  readonly compare?: boolean;
  /** A user's own rule, whose values are then asked for. */
  readonly rule?: UserRule;
  /** Each is tried by default, within its limits. "needed" leaves it to what is asked for, and false rules it out. */
  readonly lp?: boolean | "needed";
  readonly enumerate?: true | "needed";
  readonly audit?: true | "needed" | "asked";
  /** Also finds greedy's first picks. */
  readonly firstPicks?: boolean;
  readonly solver?: SolverChoice;
  readonly path?: ComputationPath | "auto";
  readonly ties?: TieRule;
  readonly force?: boolean;
  /** Keeps the trees, or greedy's parts, however large they are. */
  readonly keepTree?: boolean;
  /** Solves the LPs over the items that never gain too, so that `core` is the instance itself. */
  readonly keepIdle?: boolean;
  readonly maxNodes?: number;
  readonly budget?: Budget;
}

/** All that a fact may depend on, besides other facts. */
export interface AnalysisInput {
  readonly instance: Instance;
  readonly path: ComputationPath;
  readonly ties: TieRule;
  readonly solver: SolverChoice;
  /** What is asked for goes as far as it can. What is only tried has lower limits. */
  readonly lp: "asked" | "tried" | "ruled out";
  readonly audit: "asked" | "tried";
  readonly rule?: UserRule;
  readonly force: boolean;
  readonly keepTree: boolean;
  readonly keepIdle: boolean;
  readonly maxNodes: number;
  readonly budget: Budget;
}
