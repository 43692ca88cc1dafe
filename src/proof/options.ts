import type { Claim } from "../claim/parse.js";
import { parseClaim } from "../claim/parse.js";
import { type Place, type Quantifier, valueNamesAt } from "../claim/places.js";
import type { ValueName } from "../claim/values.js";
import type { Budget } from "../exact/budget.js";
import { refuse } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import type { TieRule } from "../strategy/tree.js";
import type { UserRule } from "../strategy/user-rule.js";

/**
 * By `definition`, all of W and all pairs (S, a) are written out as the paper has them. By `structure`, the same
 * values come from one walk of greedy's tree, which reaches much further.
 */
export type ComputationPath = "definition" | "structure";
/** The solver that proposes the solutions of the two LPs. */
export type SolverChoice = "auto" | "glpk" | "highs" | "js";

/** What a command or the library wants of an analysis. */
export interface Options {
  readonly claims?: readonly Claim[];
  /** Values that are asked for, beyond those that the claims name. */
  readonly values?: readonly ValueName[];
  /** Tables of places that are asked for, beyond those that the claims are about. */
  readonly tables?: readonly Quantifier[];
  /** Asks for dual greedy's values and `offlineCost`, and tries `ipI`. */
  readonly compare?: boolean;
  /** A user's own rule, whose values are then asked for. */
  readonly rule?: UserRule;
  /** These three are tried by default, within limits. "needed" leaves one to what is asked for. `lp: false` rules the LPs out. */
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
  /** Keeps the items that can never gain in the LPs, so that `reduced` is the instance itself. */
  readonly keepIdle?: boolean;
  readonly maxNodes?: number;
  readonly budget?: Budget;
}

/**
 * The instance and the options, with the defaults filled in. A fact may depend on these and on other facts, and on
 * nothing else.
 */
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

/** The flags of `verify`, which are also the options of the library's function. */
export interface VerifyFlags
  extends Pick<Options, "solver" | "path" | "ties" | "force" | "maxNodes" | "compare" | "rule"> {
  readonly claim?: readonly string[];
  readonly lp?: boolean;
  readonly audit?: boolean;
  readonly allCosts?: boolean;
  readonly optimum?: boolean;
  readonly list?: readonly Place[];
}

/** What those flags ask of an analysis. Throws `InputError` on a bad claim, or on flags that contradict each other. */
export function verifyOptions(flags: VerifyFlags, keepTree: boolean): Options {
  const { lp, solver = "auto", path, ties, force, maxNodes, compare, rule } = flags;
  if (lp === false && solver !== "auto")
    refuse("--no-lp", `it leaves nothing for --solver ${solver} to solve; drop one of them`);
  const claims = [...new Set(flags.claim)].map(parseClaim);
  const values: ValueName[] = [];
  if (flags.optimum) values.push("optimalCost");
  if (flags.allCosts) values.push("worstRatio");
  const audit = flags.audit ? "asked" : true;
  const tables = [...new Set(flags.list)].map((place) => ({ place, needs: valueNamesAt(place) }));
  return {
    claims,
    values,
    tables,
    lp,
    audit,
    solver,
    path,
    ties,
    force,
    maxNodes,
    compare,
    rule,
    keepTree,
    firstPicks: true,
  };
}
