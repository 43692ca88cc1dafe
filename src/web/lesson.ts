import type { ValueName } from "../claim/values.js";
import { Budget, OutOfReach } from "../exact/budget.js";
import type { SparseVector } from "../exact/lu.js";
import type { Rational } from "../exact/rational.js";
import { buildLpII } from "../lp/figures.js";
import { LpIndex } from "../lp/lp-index.js";
import { InputError } from "../model/errors.js";
import { buildInstance, memoized, type Spec } from "../model/instance.js";
import { readSpec } from "../model/read.js";
import { certificateText } from "../output/certificate/certificate.js";
import { toResult } from "../output/result.js";
import { forcedOutcome } from "../output/text/forced.js";
import { PROBABLE_BUG } from "../output/text/sentences.js";
import { type Analysis, analyse } from "../proof/analyse.js";
import { buildY, type Load, loadOf } from "../proof/dual.js";
import type { GreedyTree, Tree } from "../strategy/tree.js";
import { withoutFlags } from "./messages.js";

/** An instance in JSON, and the values that are wanted beyond those of the proof. */
export interface Job {
  readonly text: string;
  readonly values: readonly ValueName[];
}

/** What the worker finds about any instance, even one that breaks a hypothesis. */
export interface Analysed extends Pick<Analysis, "values" | "missing" | "lp" | "worstCosts"> {
  readonly greedy: GreedyTree;
  readonly optimal: Tree;
  readonly dualGreedy: GreedyTree;
}

/** What the worker also finds when the instance meets every hypothesis. */
export interface Proof {
  readonly Y: SparseVector;
  /** The load of each constraint of LPII, in the order of the constraints. */
  readonly loads: readonly Load[];
  readonly statuses: Record<string, string>;
  readonly certificate: string;
}

/** An answer to one job. Without `proof`, `messages` say why there is none. */
export interface Answer {
  readonly spec?: Spec;
  readonly found?: Analysed;
  readonly proof?: Proof;
  readonly heading?: string;
  readonly messages: readonly string[];
}

const SECONDS = 30;

function proofOf(analysis: Analysis): Proof {
  const { instance, values, greedy = null } = analysis;
  const space = new LpIndex(instance.items);
  const lpII = buildLpII(memoized(instance), values.Q as Rational, space);
  const Y = buildY(space, greedy);
  const loads = Array.from({ length: space.wCount }, (_, row) => loadOf(lpII, space, Y, row));
  return { Y, loads, statuses: toResult(analysis).claims, certificate: certificateText(analysis) };
}

/** Runs the same code as `dualfit verify --solver glpk --force`. */
async function answer({ text, values: wanted }: Job): Promise<Answer> {
  const budget = new Budget(SECONDS);
  const spec = readSpec(JSON.parse(text), undefined, budget);
  const options = { solver: "glpk", path: "definition", force: true, keepIdle: true, keepTree: true } as const;
  const analysis = await analyse(buildInstance(spec, budget), { ...options, values: wanted, budget });
  const {
    broken,
    verdict,
    values,
    missing,
    lp,
    worstCosts,
    greedy = null,
    optimal = null,
    dualGreedy = null,
  } = analysis;
  const found = { values, missing, lp, worstCosts, greedy, optimal, dualGreedy };
  if (broken.length > 0) {
    const witnesses = broken.map(({ hypothesis, message }) => `Broken hypothesis: ${hypothesis}. ${message}`);
    return { spec, found, heading: "The proof does not apply", messages: [...witnesses, forcedOutcome(analysis)] };
  }
  if (verdict === "verified") return { spec, found, messages: [], proof: proofOf(analysis) };
  const reason = [...wanted, "lpI" as const].map((name) => missing[name]).find(Boolean);
  const why = verdict === "undecided" && reason ? reason : PROBABLE_BUG;
  return { spec, heading: `The check ended as ${verdict}`, messages: [why] };
}

function unworkable(error: unknown): Answer {
  if (!(error instanceof InputError || error instanceof OutOfReach)) throw error;
  return { heading: "This instance cannot be worked out", messages: error.message.split("\n") };
}

/** Rewords a message about a broken hypothesis, so that it names the form's tick box. */
const inPageTerms = (message: string): string =>
  message.replace('set "goal": "attainable" in the utility', 'tick "Attainable goal" in step 4');

export async function work(job: Job): Promise<Answer> {
  const result = await answer(job).catch(unworkable);
  return { ...result, messages: result.messages.map(withoutFlags).map(inPageTerms) };
}
