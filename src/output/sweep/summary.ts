import type { Objective, Question } from "../../claim/parse.js";
import { isObjective } from "../../claim/parse.js";
import type { Status } from "../../claim/values.js";
import { answerTo, hasPremises, isProved } from "../../explore/question.js";
import type { Shard } from "../../explore/readers.js";
import { span } from "../../explore/readers.js";
import type { Settings } from "../../explore/settings.js";
import type { InstanceRecipe } from "../../explore/sweep/source.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { QuestionTally, Tally, Tightest } from "../../explore/sweep/tally.js";
import type { InstanceData } from "../../model/data.js";
import { refuse } from "../../model/errors.js";
import { writeInstance } from "../../model/instance.js";
import { type Verdict, verdictOf } from "../../proof/verdict.js";
import { provedLines } from "./proved.js";
import { instanceReplay } from "./replay.js";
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

function locate(sweep: Sweep, index: number, claim: string, flags?: string[]): Located {
  const { recipe, make } = sweep.source.entry(index);
  const replay = instanceReplay(sweep, index, claim, flags);
  return { index, ...recipe, replay, ...(replay === null && { instance: writeInstance(make()) }) };
}

function countsOf(
  question: Question,
  { holds, fails, skipped, undecided, premisesMet }: QuestionTally,
): QuestionCounts {
  return { holds, fails, skipped, undecided, ...(hasPremises(question) && { premisesMet }) };
}

function claimSummary(sweep: Sweep, claim: Question, counted: QuestionTally): ClaimSummary {
  const { tightest, nontrivial, fails } = counted;
  const flags = fails > 0 && isProved(claim) ? ["--path", sweep.settings.path] : [];
  const entry = ({ index, margin }: Tightest) => ({
    ...locate(sweep, index, claim.text, flags),
    margin: Number.isFinite(margin) ? margin : null,
  });
  return {
    ...countsOf(claim, counted),
    ...(tightest && { tightest: entry(tightest) }),
    ...(nontrivial && tightest?.margin === 0 && !tightest.fails && { nontrivial: entry(nontrivial) }),
  };
}

async function bestAt(sweep: Sweep, objective: Objective, index: number): Promise<Summary["best"]> {
  const analysis = await sweep.analysis(index);
  if (!answerTo(objective, analysis).value)
    refuse("family", "it must take all its choices from the source that it is given");
  const best = await showBest(analysis, objective);
  const { instance: _, ...where } = locate(sweep, index, `${objective.text} ${best.exact ? "==" : ">="} ${best.value}`);
  return { ...best, ...where };
}

/** The best instance as an earlier summary has it, for one who cannot make the instance again. */
type StoredBest = (index: number) => Summary["best"];

async function objectiveSummary(
  sweep: Sweep,
  tally: Tally,
  stored?: StoredBest,
): Promise<Pick<Summary, "objective" | "best" | "bySize">> {
  const question = sweep.questions.find(isObjective);
  if (!question) return {};
  const counted = tally.questions[sweep.questions.indexOf(question)];
  const index = counted.greatest?.index;
  return {
    objective: countsOf(question, counted),
    ...(index !== undefined && { best: stored ? stored(index) : await bestAt(sweep, question, index) }),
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
  const claims = questions.flatMap((question, i) =>
    isObjective(question) ? [] : [[question.text, claimSummary(sweep, question, tally.questions[i])]],
  );
  return {
    verdict: verdictOn(sweep, tally, whole),
    count,
    invalid,
    ...(invalid > 0 && { firstInvalid: locate(sweep, tally.firstInvalid, "lemma2") }),
    settings,
    ...(!whole && { shard }),
    ...(representatives && {
      classSize: representatives.size,
      proved: whole ? provedLines(sweep, tally).map(({ sentence }) => sentence) : [],
    }),
    claims: Object.fromEntries(claims),
    ...(await objectiveSummary(sweep, tally, stored)),
  };
}
