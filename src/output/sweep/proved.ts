import { RENAMINGS } from "../../check/proved/members.js";
import type { ProvedCertificate } from "../../check/proved/proved.js";
import { itemsOfClass, PROVED_FORMATS } from "../../check/proved/proved.js";
import type { ProvedLineData } from "../../check/proved/statements.js";
import { whyUncheckable } from "../../check/proved/values.js";
import type { Question } from "../../claim/parse.js";
import { isObjective, needsVersion1 } from "../../claim/parse.js";
import type { ProvedClass } from "../../claim/proved.js";
import { lemmasSentence, provedSentence } from "../../claim/proved.js";
import { membersOf } from "../../explore/generate/members.js";
import { isProved } from "../../explore/question.js";
import type { Settings } from "../../explore/settings.js";
import type { Representatives } from "../../explore/sweep/representatives.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { QuestionTally, Tally } from "../../explore/sweep/tally.js";
import { formatCount } from "../../model/limits.js";

// What an exhaustive sweep has proved, in words.

const classOf = ({ n, k, elements, p = "uniform" }: Settings): ProvedClass =>
  // A Boolean function has no instances with another k.
  elements ? { n, k, elements, p } : { n, k: [2, 2], elements: null, p };

const isSettled = ({ holds, fails, undecided }: QuestionTally): boolean => holds > 0 && fails === 0 && undecided === 0;

const NOTHING = { claim: null, objective: null, lemmas: null };

/** For a whole class, a line on each question that every member settled. With nothing asked, they are the paper's statements. */
export function provedLines(sweep: Sweep, tally: Tally): ProvedLineData[] {
  const { settings, questions, asked } = sweep;
  const answers = questions.map((question, i) => ({ question, counts: tally.questions[i] }));
  const trouble = answers.some(({ question, counts }) => counts.fails > 0 && isProved(question));
  if (trouble || tally.invalid > 0 || tally.count < settings.count) return [];
  const within = classOf(settings);
  const why = (question: Question): string | null =>
    whyUncheckable(question, itemsOfClass(within, within.n[1], within.k[1])) ?? null;
  const settled = answers.filter(({ counts }) => isSettled(counts));
  const own = settled
    .filter(({ question }) => sweep.isAsked(question))
    .map(({ question, counts: { holds, premisesMet, greatest } }): ProvedLineData => {
      // Instances outside the premises are covered by the "if". Those on which a term is undefined are not.
      const sentence = provedSentence(within, question, { undefinedSomewhere: premisesMet > holds, greatest });
      return {
        sentence,
        ...NOTHING,
        [isObjective(question) ? "objective" : "claim"]: question.text,
        noCertificate: why(question),
      };
    });
  if (asked.length > 0 && !settings.audit) return own;
  const lemmas = settled.flatMap(({ question, counts }) =>
    sweep.isAsked(question) || counts.skipped > 0 ? [] : question,
  );
  const line = (group: readonly Question[], noCertificate: string | null): ProvedLineData[] => {
    const names = group.map(({ text }) => text);
    return names.length > 0
      ? [{ sentence: lemmasSentence(within, names), ...NOTHING, lemmas: names, noCertificate }]
      : [];
  };
  return [
    ...own,
    ...line(
      lemmas.filter((lemma) => !why(lemma)),
      null,
    ),
    ...line(lemmas.filter(why), "these need an LP's solution, or are about more than the values"),
  ];
}

/** The certificate of those lines, for `check`. */
export function provedCertificate(
  { settings, representatives, asked }: Sweep,
  lines: readonly ProvedLineData[],
): ProvedCertificate {
  const { symmetry, parts } = representatives as Representatives;
  const allowed = { ...symmetry, negation: !settings.elements };
  const tried = parts.map(({ shape, chosen, orbitSizes }) => {
    const { written } = membersOf(shape);
    return Object.fromEntries(chosen.map((member, i) => [written(member), orbitSizes[i]]));
  });
  return {
    format: PROVED_FORMATS[asked.some(needsVersion1) ? 1 : 0],
    class: classOf(settings),
    lines,
    renamings: RENAMINGS.filter((name) => allowed[name]),
    tried,
  };
}

/** The size of a class, and which copies are skipped. */
export function classSizeText({ elements, count, k }: Settings, { size, symmetry }: Representatives): string {
  const renamings = [
    ...(symmetry.items ? ["reordering the items"] : []),
    ...(symmetry.states && k[1] > 1 ? [elements ? "renaming states" : "negating bits"] : []),
    ...(elements ? [] : ["negating the function"]),
  ];
  const whole = `The class has ${formatCount(size)} instance${size === 1 ? "" : "s"}${elements ? ", up to the elements' names" : ""}`;
  if (count === size) return `${whole}.`;
  const copies = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(renamings);
  return `${whole}: ${formatCount(count)} to try, and copies of them by ${copies}, which cannot change the answer.`;
}
