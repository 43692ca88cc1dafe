import { type Claim, parseClaim } from "../claim/parse.js";
import { BUILT_IN, ON_REQUEST } from "../claim/presets.js";
import { LP_VALUES, type ValueName } from "../claim/values.js";
import { UNLIMITED } from "../exact/budget.js";
import { countAssignments } from "../model/assignment.js";
import { refuse } from "../model/errors.js";
import type { Instance } from "../model/instance.js";
import { LIMITS } from "../model/limits.js";
import type { Fact } from "./fact.js";
import { firstPicks, shownTree } from "./facts/greedy.js";
import { VALUES } from "./facts/index.js";
import type { AnalysisInput, ComputationPath, Options } from "./options.js";
import { statementOf } from "./statements/index.js";
import type { Statement } from "./statements/statement.js";

/**
 * The one place that says what is asked for, and what is only tried. Out of reach, the first is `undecided` and the
 * second is `skipped`.
 */
export interface Plan {
  /** What gets an answer: the built-in statements in the order of the proof, then the user's claims. */
  readonly statements: ReadonlyMap<string, Statement>;
  readonly askedStatements: ReadonlySet<string>;
  readonly askedValues: readonly ValueName[];
  /** What is settled, in this order, so that a time limit cuts off the least important. */
  readonly facts: readonly Fact<unknown>[];
  readonly lp: AnalysisInput["lp"];
  readonly audit: AnalysisInput["audit"];
}

type Named = readonly [name: string, statement: Statement];

const named = (claim: Claim): Named => [claim.text, statementOf(claim)];

const [PROOF, EXTRAS] = [BUILT_IN, ON_REQUEST].map((presets) => presets.map(({ name }) => named(parseClaim(name))));
const STEPS = [...PROOF, ...EXTRAS].filter(([, { audit }]) => audit);

const ALWAYS: readonly ValueName[] = ["n", "k", "g0", "Q", "R", "greedyCost", "qY", "maxLoad", "pathGap"];
const ENUMERATED: readonly ValueName[] = ["R1", "RE", "eta", "optimalCost"];
const BOTH_LPS: readonly ValueName[] = ["lpI", "lpII"];
const COMPARED: readonly ValueName[] = ["dualGreedyCost", "dualGreedyBound", "alpha", "offlineCost"];
const OF_THE_RULE: readonly ValueName[] = ["ruleCost", "ruleBound"];
const STANDARD = new Set([...ALWAYS, ...ENUMERATED, ...BOTH_LPS]);

const when = <T>(condition: unknown, list: readonly T[]): readonly T[] => (condition ? list : []);

/** Refuses options that contradict each other. */
export function checkOptions({ lp, solver = "auto" }: Pick<Options, "lp" | "solver">): void {
  if (lp !== false || solver === "auto") return;
  refuse("--no-lp", `it leaves nothing for --solver ${solver} to solve; drop one of them`);
}

/** A statement beyond the proof is answered where all that it is about is computed, and not by default alone. */
function goesWith(wanted: ReadonlySet<ValueName>, { values }: Statement): boolean {
  return values.some((name) => !STANDARD.has(name)) && values.every((name) => wanted.has(name));
}

export function planOf(options: Options): Plan {
  checkOptions(options);
  const { claims = [], lp = true, enumerate = true, audit = true, solver = "auto", compare, rule } = options;
  const own = claims.map(named);
  const askedValues = [...(options.values ?? []), ...when(compare, COMPARED), ...when(rule, OF_THE_RULE)];
  const neededValues = [
    ...askedValues,
    ...own.flatMap(([, { values }]) => values),
    ...when(solver !== "auto", BOTH_LPS),
  ];
  const lpAsked = neededValues.some((name) => LP_VALUES.includes(name));
  const auditAsked = audit === "asked" || own.some(([, statement]) => statement.audit);
  const audited = when(audit === true || auditAsked, STEPS);
  const enumerates =
    enumerate === true || lpAsked || auditAsked || neededValues.some((name) => ENUMERATED.includes(name));
  const first = [...ALWAYS, ...when(enumerates, ENUMERATED), ...neededValues];
  const last = [...when(lp === true, BOTH_LPS), ...when<ValueName>(compare && lp !== false, ["ipI"])];
  const wanted = new Set([...first, ...last]);
  const extras = EXTRAS.filter((extra) => audited.includes(extra) || goesWith(wanted, extra[1]));
  const factsOfValues = (names: readonly ValueName[]): Fact<unknown>[] => names.flatMap((name) => VALUES[name].needs);
  const factsOf = (list: readonly Named[]): Fact<unknown>[] => list.flatMap(([, { facts = [] }]) => facts);
  return {
    statements: new Map([...PROOF, ...extras, ...own]),
    askedStatements: new Set([
      ...["lemma2", "lemma3", "lemma4"],
      ...when(solver !== "auto", ["lemma1", "strongDuality"]),
      ...when(audit === "asked", STEPS).map(([name]) => name),
      ...claims.map(({ text }) => text),
    ]),
    askedValues,
    facts: [
      ...new Set([
        ...factsOfValues(ALWAYS),
        ...when(options.firstPicks, [firstPicks]),
        ...when(options.keepTree, [shownTree]),
        ...factsOfValues(first.slice(ALWAYS.length)),
        ...factsOf([...own, ...audited, ...extras]),
        ...factsOfValues([...last, ...when(lp === false, BOTH_LPS)]),
      ]),
    ],
    lp: lp === false ? "ruled out" : effort(lpAsked),
    audit: effort(auditAsked),
  };
}

const effort = (asked: boolean): "asked" | "tried" => (asked ? "asked" : "tried");

function choosePath({ items }: Instance, { path = "auto", solver }: Options): ComputationPath {
  if (path !== "auto") return path;
  const limit = solver === "glpk" ? LIMITS.definition : LIMITS.definitionByDefault;
  return countAssignments(items).pairs <= limit ? "definition" : "structure";
}

export function inputOf(instance: Instance, options: Options, { lp, audit }: Plan): AnalysisInput {
  const { ties = "first", solver = "auto", force = false, keepTree = false, keepIdle = false, rule } = options;
  const { maxNodes = LIMITS.treeNodes, budget = UNLIMITED } = options;
  const path = choosePath(instance, options);
  return { instance, path, ties, solver, lp, audit, rule, force, keepTree, keepIdle, maxNodes, budget };
}

/** The built-in statements that an analysis with these options tries to decide, in the order of the proof. */
export function statementsOf(options: Options): string[] {
  const { statements, askedStatements } = planOf(options);
  const tried = ([name, { audit }]: Named): boolean =>
    !audit || options.audit !== "needed" || askedStatements.has(name);
  return [...PROOF, ...EXTRAS].filter((entry) => statements.has(entry[0]) && tried(entry)).map(([name]) => name);
}

/** Whether a claim is about any of the values named. */
export const isAboutAny = (claim: Claim, names: readonly ValueName[]): boolean =>
  statementOf(claim).values.some((name) => names.includes(name));
