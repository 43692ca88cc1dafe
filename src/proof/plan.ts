import { type Claim, parseClaim } from "../claim/parse.js";
import type { Quantifier } from "../claim/places.js";
import { BUILT_IN, ON_REQUEST } from "../claim/presets.js";
import type { ValueDescription } from "../claim/values.js";
import { solvesLp, VALUE_NAMES, VALUES, type ValueName } from "../claim/values.js";
import { UNLIMITED } from "../exact/budget.js";
import { countAssignments } from "../model/assignment.js";
import type { Instance } from "../model/instance.js";
import { LIMITS } from "../model/limits.js";
import type { Fact } from "./fact.js";
import { firstPicks } from "./facts/greedy.js";
import { VALUE_SOURCES } from "./facts/index.js";
import { quickPrices } from "./facts/optimum.js";
import type { AnalysisInput, ComputationPath, Options } from "./options.js";
import { factsOfTable } from "./places/table.js";
import { statementOf } from "./statements/index.js";
import type { Statement } from "./statements/statement.js";

/**
 * What an analysis is to compute and decide. A value or a statement is either asked for or only tried. If a limit
 * stops it, the first kind is `undecided` and the second is `skipped`.
 */
export interface Plan {
  /** What gets an answer: the built-in statements in the order of the proof, then the user's claims. */
  readonly statements: ReadonlyMap<string, Statement>;
  readonly askedStatements: ReadonlySet<string>;
  readonly askedValues: readonly ValueName[];
  /** The tables of places that are asked for, by themselves or by a claim. */
  readonly tables: readonly Quantifier[];
  /** The facts to compute, in this order, so that a time limit cuts off the least important. */
  readonly facts: readonly Fact<unknown>[];
  readonly lp: AnalysisInput["lp"];
  readonly audit: AnalysisInput["audit"];
}

type Named = readonly [name: string, statement: Statement];

const named = (claim: Claim): Named => [claim.text, statementOf(claim)];

const [PROOF, EXTRAS] = [BUILT_IN, ON_REQUEST].map((presets) => presets.map(({ name }) => named(parseClaim(name))));
const STEPS = [...PROOF, ...EXTRAS].filter(([, { audit }]) => audit);

const valuesComputed = (how: ValueDescription["computed"]): ValueName[] =>
  VALUE_NAMES.filter((name) => VALUES[name].computed === how);

const ALWAYS = valuesComputed("always");
const ENUMERATED = valuesComputed("enumerated");
const BOTH_LPS = valuesComputed("lp");
const OF_THE_RULE = valuesComputed("rule");
// `--compare` asks for its values, except that one that solves an LP is only tried.
const COMPARED = valuesComputed("compare").filter((name) => !solvesLp(name));
const COMPARED_BY_LP = valuesComputed("compare").filter(solvesLp);
const STANDARD = new Set([...ALWAYS, ...ENUMERATED, ...BOTH_LPS]);

const when = <T>(condition: unknown, list: readonly T[]): readonly T[] => (condition ? list : []);

/**
 * Whether to decide a statement that is not part of the paper's proof. That is done when all its values are computed
 * anyway, and at least one of them was computed on request.
 */
function goesWith(wanted: ReadonlySet<ValueName>, { values }: Statement): boolean {
  return values.some((name) => !STANDARD.has(name)) && values.every((name) => wanted.has(name));
}

/** The plan for these options. It does not depend on the instance. */
export function planOf(options: Options): Plan {
  const { claims = [], lp = true, enumerate = true, audit = true, solver = "auto", compare, rule } = options;
  const own = claims.map(named);
  const askedValues = [...(options.values ?? []), ...when(compare, COMPARED), ...when(rule, OF_THE_RULE)];
  const neededValues = [
    ...askedValues,
    ...own.flatMap(([, { values }]) => values),
    ...when(solver !== "auto", BOTH_LPS),
  ];
  const lpAsked = neededValues.some(solvesLp);
  const auditAsked = audit === "asked" || own.some(([, statement]) => statement.audit);
  const audited = when(audit === true || auditAsked, STEPS);
  const enumerates =
    enumerate === true || lpAsked || auditAsked || neededValues.some((name) => ENUMERATED.includes(name));
  const first = [...ALWAYS, ...when(enumerates, ENUMERATED), ...neededValues];
  const last = [...when(lp === true, BOTH_LPS), ...when(compare && lp !== false, COMPARED_BY_LP)];
  const wanted = new Set([...first, ...last]);
  const extras = EXTRAS.filter((extra) => audited.includes(extra) || goesWith(wanted, extra[1]));
  const factsOfValues = (names: readonly ValueName[]): Fact<unknown>[] =>
    names.flatMap((name) => VALUE_SOURCES[name].needs);
  const factsOf = (list: readonly Named[]): Fact<unknown>[] => list.flatMap(([, { facts = [] }]) => facts);
  const tables = [...claims.flatMap(({ every }) => every ?? []), ...(options.tables ?? [])];
  return {
    statements: new Map([...PROOF, ...extras, ...own]),
    askedStatements: new Set([
      ...["lemma2", "lemma3", "lemma4"],
      ...when(solver !== "auto", ["lemma1", "strongDuality"]),
      ...when(audit === "asked", STEPS).map(([name]) => name),
      ...claims.map(({ text }) => text),
    ]),
    askedValues,
    tables,
    facts: [
      ...new Set([
        ...when(enumerates, [quickPrices]),
        ...factsOfValues(ALWAYS),
        ...when(options.firstPicks, [firstPicks]),
        ...factsOfValues(first.slice(ALWAYS.length)),
        ...tables.flatMap(factsOfTable),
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

/** The instance with every option filled in. */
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
