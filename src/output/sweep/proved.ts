import { PRESETS } from "../../claim/presets.js";
import { hasPremises, ignoresCosts, isObjective, isProved, type Question } from "../../explore/question.js";
import { rangeText } from "../../explore/readers.js";
import type { Settings } from "../../explore/settings.js";
import type { Representatives } from "../../explore/sweep/representatives.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import type { QuestionTally, Tally } from "../../explore/sweep/tally.js";
import { formatCount } from "../../model/limits.js";
import { valueOfText } from "./shown.js";

// What an exhaustive sweep has proved, in words.

const counted = (count: string, thing: string): string => `${count} ${thing}${count === "1" ? "" : "s"}`;

function classText({ n, k, p, elements }: Settings): string {
  if (!elements) {
    const chance = p === "uniform" ? "1/2" : p;
    const functions = `every non-constant Boolean function of ${counted(rangeText(n), "bit")}`;
    return `${functions}, as a cdnf of all its primes, with each bit 1 with probability ${chance}`;
  }
  const items = counted(rangeText(n), "item");
  const even = k[1] === 1 ? "one state" : `${rangeText(k)} equally likely states`;
  const states = p === "uniform" ? even : `two states, the second of probability ${p}`;
  const sure = `${counted(`${elements}`, "element")} of weight 1, each covered by some item in all of its states`;
  return `every coverage instance of ${items} with ${states}, and ${sure}`;
}

const costsText = (question: Question): string =>
  ignoresCosts(question) ? "at all positive costs" : "at unit costs, in every order of the items";

function conclusion(question: Question, { holds, premisesMet, skipped, greatest }: QuestionTally): string {
  // Instances outside the premises are covered by the "if". Those on which a term is undefined are not.
  const undefinedSomewhere = hasPremises(question) ? premisesMet > holds : skipped > 0;
  if (!isObjective(question)) {
    const { text, formula } = question;
    const preset = PRESETS.find(({ name }) => name === text);
    const statement = preset ? `${text} (${formula ?? preset.about})` : text;
    return `${statement}${undefinedSomewhere ? `, wherever ${formula ? "its terms are defined" : "it applies"}` : ""}`;
  }
  const value = greatest?.lo === greatest?.hi ? greatest?.lo : `between ${greatest?.lo} and ${greatest?.hi}`;
  return `the greatest ${valueOfText(question)}${undefinedSomewhere ? ", wherever it is defined," : ""} is ${value}`;
}

const sentence = (settings: Settings, question: Question, statement: string): string =>
  `For ${classText(settings)}, ${costsText(question)}: ${statement}.`;

const isSettled = ({ holds, fails, undecided }: QuestionTally): boolean => holds > 0 && fails === 0 && undecided === 0;

/** For a whole class, a sentence on each question that every member settled. With nothing asked, they are the lemmas. */
export function provedBy(sweep: Sweep, tally: Tally): string[] {
  const { settings, questions, asked } = sweep;
  const answers = questions.map((question, i) => ({ question, counts: tally.questions[i] }));
  const trouble = answers.some(({ question, counts }) => counts.fails > 0 && isProved(question));
  if (trouble || tally.invalid > 0 || tally.count < settings.count) return [];
  const settled = answers.filter(({ counts }) => isSettled(counts));
  const own = settled
    .filter(({ question }) => sweep.isAsked(question))
    .map(({ question, counts }) => sentence(settings, question, conclusion(question, counts)));
  const lemmas = settled.filter(({ question, counts }) => !sweep.isAsked(question) && counts.skipped === 0);
  if (lemmas.length === 0 || (asked.length > 0 && !settings.audit)) return own;
  const names = lemmas.map(({ question }) => question.text).join(", ");
  return [...own, `For ${classText(settings)}, at unit costs, in every order of the items: ${names}.`];
}

/** The size of a class, and which copies are skipped. */
export function classSizeText({ elements, count, k }: Settings, { size, symmetry }: Representatives): string {
  const renamings = [
    ...(symmetry.items ? ["reordering the items"] : []),
    ...(symmetry.states && k[1] > 1 ? [elements ? "renaming states" : "negating bits"] : []),
    ...(elements ? [] : ["negating the function"]),
  ];
  const whole = `The class has ${counted(formatCount(size), "instance")}${elements ? ", up to the elements' names" : ""}`;
  if (count === size) return `${whole}.`;
  const copies = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(renamings);
  return `${whole}: ${formatCount(count)} to try, and copies of them by ${copies}, which cannot change the answer.`;
}
