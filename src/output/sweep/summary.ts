import type { Objective, Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import type { Status } from "../../claim/values.js";
import { hasPremises, isProved } from "../../explore/question.js";
import type { Shard } from "../../explore/readers.js";
import { span } from "../../explore/readers.js";
import type { Settings } from "../../explore/settings.js";
import { indexOf, type SweepRow } from "../../explore/sweep/columns.js";
import type { InstanceRecipe } from "../../explore/sweep/source.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { Greatest, QuestionTally, Tally, Tightest } from "../../explore/sweep/tally.js";
import type { InstanceData } from "../../model/data.js";
import { writeInstance } from "../../model/instance.js";
import { type Verdict, verdictOf } from "../../proof/verdict.js";
import { provedLines } from "./proved.js";
import { claimThatItReaches, instanceReplay } from "./replay.js";
import type { BySize } from "./shown.js";
import { type Best, showBest } from "./shown.js";

/** One of a sweep's instances. Where no command can replay it, the instance itself is given. */
export interface Located extends InstanceRecipe {
  readonly index: number;
  readonly replay: string | null;
  readonly instance?: InstanceData;
}

export interface QuestionCounts extends Record<Status, number> {
  /** Present if there are premises. */
  readonly premisesMet?: number;
}

export interface ClaimSummary extends QuestionCounts {
  readonly tightest?: Located & { readonly margin: number | null };
  /** If the tightest has equal sides, the tightest of those that do not. */
  readonly nontrivial?: ClaimSummary["tightest"];
}

/** What `sweep --json` and `merge --json` print, and the library's `sweep` returns. */
export interface Summary {
  readonly verdict: Verdict;
  readonly count: number;
  readonly invalid: number;
  readonly firstInvalid?: Located;
  readonly settings: Settings;
  /** Present if this is only a part of the sweep. */
  readonly shard?: Shard;
  /** Under `exhaustive`: the instances in the class, copies included, and each statement that is proved for it. */
  readonly classSize?: number;
  readonly proved?: readonly string[];
  readonly claims: Record<string, ClaimSummary>;
  readonly objective?: QuestionCounts;
  readonly best?: Best & Located;
  readonly bySize?: BySize;
}

/** Gives the place of a row's instance, with a command that decides a claim on it. */
type Locator = (row: SweepRow, claim: string, flags?: string[]) => Promise<Located>;

/** With `confirms`, each instance is computed again first, so that the summary names none that differs from its row. */
const locatorOf =
  (sweep: Sweep, confirms: boolean): Locator =>
  async (row, claim, flags) => {
    const index = indexOf(row);
    const replay = instanceReplay(sweep, index, claim, flags);
    const spec = confirms ? await sweep.instanceOf(row) : undefined;
    const instance = replay === null && spec && { instance: writeInstance(spec) };
    return { index, ...sweep.source.entry(index).recipe, replay, ...instance };
  };

function countsOf(
  question: Question,
  { holds, fails, skipped, undecided, premisesMet }: QuestionTally,
): QuestionCounts {
  return { holds, fails, skipped, undecided, ...(hasPremises(question) && { premisesMet }) };
}

async function claimSummary(
  sweep: Sweep,
  claim: Question,
  counted: QuestionTally,
  locate: Locator,
): Promise<ClaimSummary> {
  const { tightest, nontrivial, fails } = counted;
  const flags = fails > 0 && isProved(claim) ? ["--path", sweep.settings.path] : [];
  const entry = async ({ row, margin }: Tightest): Promise<ClaimSummary["tightest"]> => ({
    ...(await locate(row, claim.text, flags)),
    margin: Number.isFinite(margin) ? margin : null,
  });
  return {
    ...countsOf(claim, counted),
    ...(tightest && { tightest: await entry(tightest) }),
    ...(nontrivial && tightest?.margin === 0 && !tightest.fails && { nontrivial: await entry(nontrivial) }),
  };
}

async function bestAt(sweep: Sweep, objective: Objective, row: SweepRow): Promise<Summary["best"]> {
  const best = await showBest(await sweep.analysis(row), objective);
  const claim = claimThatItReaches(objective, best.value, best.exact);
  return { ...best, ...(await locatorOf(sweep, false)(row, claim)) };
}

/** The best instance as an earlier summary has it, for one who cannot make the instance again. */
type StoredBest = (greatest: Greatest) => Summary["best"];

async function objectiveSummary(
  sweep: Sweep,
  tally: Tally,
  stored?: StoredBest,
): Promise<Pick<Summary, "objective" | "best" | "bySize">> {
  const question = sweep.questions.find(isObjective);
  if (!question) return {};
  const counted = tally.questions[sweep.questions.indexOf(question)];
  const { greatest } = counted;
  return {
    objective: countsOf(question, counted),
    ...(greatest && { best: stored ? stored(greatest) : await bestAt(sweep, question, greatest.row) }),
    bySize: span(sweep.settings.n).map((n) => ({ n, value: counted.bySize.get(n)?.lo ?? null })),
  };
}

/** A shard need not test every claim, since another may. A broken hypothesis is bad input only in a user's family. */
function verdictOn(sweep: Sweep, { questions, invalid }: Tally, whole: boolean): Verdict {
  const answers = questions.map((counts, i) => ({
    ...counts,
    mustBeTested: whole && sweep.isAsked(sweep.questions[i]),
  }));
  const unusable = { holds: 0, fails: 0, skipped: 0, undecided: invalid };
  return verdictOf([...answers, unusable], invalid > 0 && sweep.settings.families.length === 0);
}

export async function summarize(
  sweep: Sweep,
  tally: Tally,
  shard: Shard = [1, 1],
  stored?: StoredBest,
): Promise<Summary> {
  const { settings, questions, representatives } = sweep;
  const { count, invalid } = tally;
  const whole = shard[1] === 1;
  const locate = locatorOf(sweep, !stored && Boolean(tally.isReadBack || sweep.own || sweep.options.rule));
  const claims: Record<string, ClaimSummary> = {};
  for (const [i, question] of questions.entries()) {
    if (!isObjective(question)) claims[question.text] = await claimSummary(sweep, question, tally.questions[i], locate);
  }
  return {
    verdict: verdictOn(sweep, tally, whole),
    count,
    invalid,
    ...(tally.firstInvalid && { firstInvalid: await locate(tally.firstInvalid, "lemma2") }),
    settings,
    ...(!whole && { shard }),
    ...(representatives && {
      classSize: representatives.size,
      proved: whole ? provedLines(sweep, tally).map(({ sentence }) => sentence) : [],
    }),
    claims,
    ...(await objectiveSummary(sweep, tally, stored)),
  };
}
