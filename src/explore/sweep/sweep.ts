import type { Question } from "../../claim/parse.js";
import { ignoresOrder, isObjective, parseClaim, parseObjective, parseStoredClaim } from "../../claim/parse.js";
import { refuse } from "../../model/errors.js";
import { buildInstance, type Spec } from "../../model/instance.js";
import { type Analysis, analyse, isAuditStep, type Options, statementsOf } from "../../proof/analyse.js";
import type { UserRule } from "../../strategy/user-rule.js";
import { isUniform } from "../generate/class.js";
import { sizesOf, whyNoInstance } from "../generate/generate.js";
import type { FiniteClass } from "../generate/members.js";
import type { OwnFamily } from "../generate/own-family.js";
import { askingFor, solvesLps } from "../question.js";
import type { Shard } from "../readers.js";
import { refuseChanged, whyUnrepeatable } from "../repeat.js";
import type { Settings } from "../settings.js";
import { indexOf, SweepColumns, type SweepRow } from "./columns.js";
import { findRepresentatives, type Representatives, type Symmetry } from "./representatives.js";
import { type InstanceSource, ownSampleOf, sampleOf, wholeClassOf } from "./source.js";

/** The version of a folder's format. Version 1 has its own list of statements, and version 3 has a user's module. */
export type FolderVersion = 1 | 2 | 3;

/** What a sweep needs besides its settings. */
export interface Extras {
  readonly version?: FolderVersion;
  /** The representatives, if they have been found already. */
  readonly representatives?: Representatives;
  readonly own?: OwnFamily;
  readonly rule?: UserRule;
}

// The built-in statements that have columns in each version of a folder. They stay as they are when dualfit gains one.
const VERSION_1_STATEMENTS = `greedyReachesGoal neighborProperty greedyFeasible lemma1 strongDuality ratesNeverFall
  telescoping nodeIdentity lemma2 gainsNeverRise greedyChoice wolsey lemma3 theorem1 equation6 equations7and8 lemma4
  theorem2 integerBound guarantee chain`.split(/\s+/);

const ADDED_IN_VERSION_2 = `wolseyIp dualGreedyFeasible dualGreedyTight dualGreedyRatio dualGreedyBelowOptimum
  offlineBelowOptimum offlineBelowIp lpBelowIp ipBelowOptimum ruleBelowOptimum optimumBelowRule`.split(/\s+/);

function builtInColumns(version: number, options: Options): string[] {
  if (version === 1) return VERSION_1_STATEMENTS.filter((name) => options.audit === "asked" || !isAuditStep(name));
  return statementsOf(options).filter(
    (name) => VERSION_1_STATEMENTS.includes(name) || ADDED_IN_VERSION_2.includes(name),
  );
}

export const shardSize = (count: number, [I, M]: Shard): number => Math.max(0, Math.ceil((count - I + 1) / M));

/**
 * The order of the items breaks ties, so it can be ignored only if nothing asked depends on it; with nothing asked, the
 * lemmas are the question, and they do. States can be renamed if they are equally likely. A user's rule sees both.
 */
function symmetryOf(settings: Settings, asked: readonly Question[], rule?: UserRule): Symmetry {
  const orderFree = asked.length > 0 && asked.every(ignoresOrder) && !settings.audit;
  return { items: orderFree && !rule, states: isUniform(settings) && !rule };
}

function representativesOf({ n, k, elements }: Settings, symmetry: Symmetry): Representatives {
  const family = elements ? "coverage" : "boolean";
  const beyond = whyNoInstance(family, n[1], k[1]) ?? whyNoInstance(family, n[0], k[0]);
  if (beyond) refuse(`--family ${family}`, beyond);
  const [{ fits }] = sizesOf([family], n, k);
  const shapes = fits.map(
    ([items, states]): FiniteClass => ({ family, n: items, k: states, ...(elements && { elements }) }),
  );
  return findRepresentatives(shapes, symmetry);
}

/** A sweep's instances and the questions put to each. */
export class Sweep {
  readonly settings: Settings;
  readonly version: FolderVersion;
  readonly own?: OwnFamily;
  /** The user's claims, then the objective. */
  readonly asked: readonly Question[];
  /** The built-in statements, then the rest of `asked`. */
  readonly questions: readonly Question[];
  readonly columns: SweepColumns;
  readonly source: InstanceSource;
  /** Present if the sweep is exhaustive. */
  readonly representatives?: Representatives;
  readonly options: Options;
  private readonly shown = new Map<number, Promise<Spec>>();

  constructor(settings: Settings, extras: Extras = {}) {
    const { version = settings.familyModule || settings.ruleModule ? 3 : 2, representatives, own, rule } = extras;
    this.own = own;
    const { lp, audit, path, objective } = settings;
    const claims = settings.claims.map(version === 1 ? parseStoredClaim : parseClaim);
    this.version = version;
    this.asked = objective === undefined ? claims : [...claims, parseObjective(objective)];
    const needy = lp ? undefined : this.asked.find(solvesLps);
    if (needy) refuse("--no-lp", `the ${isObjective(needy) ? "objective" : "claim"} ${needy.text} needs the LPs`);
    this.options = { ...askingFor(this.asked), lp, audit: audit ? "asked" : "needed", path, rule };
    const builtIn = builtInColumns(version, this.options);
    this.questions = [...builtIn.map(parseClaim), ...this.asked.filter(({ text }) => !builtIn.includes(text))];
    this.columns = new SweepColumns(this.questions, settings.exhaustive ? "member" : "seed");
    if (settings.exhaustive)
      this.representatives = representatives ?? representativesOf(settings, symmetryOf(settings, this.asked, rule));
    if (this.representatives) this.source = wholeClassOf(settings, this.representatives);
    else this.source = own ? ownSampleOf(settings, own) : sampleOf(settings);
    this.settings = { ...settings, count: this.source.count };
  }

  isAsked({ text }: Question): boolean {
    return this.asked.some((question) => question.text === text);
  }

  async row(index: number): Promise<SweepRow> {
    const { recipe, make } = this.source.entry(index);
    return this.columns.write(index, recipe, await analyse(buildInstance(make()), this.options));
  }

  /** Makes the instance of a recorded row again, and analyses it. Throws `InputError` if that contradicts the row. */
  async confirm(recorded: SweepRow): Promise<Spec> {
    const spec = this.source.entry(indexOf(recorded)).make();
    await this.analyseAgain(recorded, spec, this.options);
    return spec;
  }

  /** The same, but each instance is made only once, so that everything that shows it shows the same. */
  instanceOf(recorded: SweepRow): Promise<Spec> {
    const spec = this.shown.get(indexOf(recorded)) ?? this.confirm(recorded);
    this.shown.set(indexOf(recorded), spec);
    return spec;
  }

  /** The instance of a recorded row, analysed for a report on the objective. */
  async analysis(recorded: SweepRow): Promise<Analysis> {
    const { lp, path, rule } = this.options;
    const options = { ...askingFor(this.asked.filter(isObjective)), lp, path, rule, keepTree: true };
    const spec = await (this.own ? this.instanceOf(recorded) : this.source.entry(indexOf(recorded)).make());
    return this.analyseAgain(recorded, spec, options);
  }

  private async analyseAgain(recorded: SweepRow, spec: Spec, options: Options): Promise<Analysis> {
    const index = indexOf(recorded);
    const analysis = await analyse(buildInstance(spec), options);
    const now = this.columns.write(index, this.source.entry(index).recipe, analysis);
    const contradiction = this.columns.contradiction(recorded, now);
    if (contradiction) refuseChanged(`instance ${index} of the sweep`, contradiction, this.causeOfChange());
    return analysis;
  }

  private causeOfChange(): string {
    const edited = `results.csv was edited; delete it from that instance's line on, and run the sweep again`;
    const unrepeatable = whyUnrepeatable(this.own, this.options.rule);
    return unrepeatable ? `${unrepeatable}. Or else ${edited}` : edited;
  }
}
