// The sentences in which an exhaustive sweep says what it has proved. `check` arrives at the same ones by itself.

import { readEnd } from "./enclosure-text.js";
import type { Objective, Question } from "./parse.js";
import { ignoresCosts, isObjective, usesOperation } from "./parse.js";
import { PRESETS } from "./presets.js";

/** The finite classes of one exhaustive sweep: coverage if `elements` is given, and otherwise Boolean functions. */
export interface ProvedClass {
  readonly n: readonly [low: number, high: number];
  readonly k: readonly [low: number, high: number];
  readonly elements: number | null;
  /** "uniform", or the probability of state 1 out of two. */
  readonly p: string;
}

/** What all the members of a class gave on one claim or objective. */
export interface ClassOutcome {
  /** Whether some member met the premises, if there are any, and yet a term was undefined on it. */
  readonly undefinedSomewhere: boolean;
  /** For an objective: its greatest value, as a fraction or between two decimals. */
  readonly greatest?: { readonly lo: string; readonly hi: string };
}

const counted = ([low, high]: readonly number[], thing: string): string =>
  high === undefined || low === high ? `${low} ${thing}${low === 1 ? "" : "s"}` : `${low} to ${high} ${thing}s`;

function statesText({ k, p }: ProvedClass): string {
  if (p !== "uniform") return `two states, the second of probability ${p}`;
  if (k[0] < k[1]) return `the same number, from ${k[0]} to ${k[1]}, of equally likely states`;
  return k[0] === 1 ? "one state" : `${k[0]} equally likely states`;
}

function classText(within: ProvedClass): string {
  const { n, k, p, elements } = within;
  if (elements === null) {
    const functions = `every non-constant Boolean function of ${counted(n, "bit")}`;
    return `${functions}, as a cdnf of all its primes, with each bit 1 with probability ${p === "uniform" ? "1/2" : p}`;
  }
  const items = `${counted(n, "item")} ${k[0] < k[1] ? "that all have" : "with"} ${statesText(within)}`;
  return `every coverage instance of ${items}, and ${counted([elements], "element")} of weight 1, each covered by some item in all of its states`;
}

const AT_UNIT_COSTS = "at unit costs, in every order of the items";

/** As in "value of worstRatio where R1 == 1", or "value of load over every item". */
export function valueOfText({ text, premises, every }: Objective): string {
  const expression = text.replace(/^.*(then\b|:)/s, "").trim();
  const where = premises.length > 0 ? ` where ${premises.map((premise) => premise.text).join(" and ")}` : "";
  return `value of ${expression}${every ? ` over every ${every.place}` : ""}${where}`;
}

/** Whether some place may be passed over because a term is undefined there, on an instance whose other places hold. */
const mayPassOverPlaces = (question: Question): boolean =>
  question.every !== undefined &&
  (question.every.needs.some((name) => name === "firstGain" || name === "lastGain") ||
    usesOperation(question, ["/", "^", "ln", "log2", "sqrt", "H"]));

/** Two members may give one end of an enclosure as 2 and as 2.000000000000000. The sentence must not depend on which came first. */
const endText = (end: string): string => (/\.\d*0{6}$/.test(end) ? `${readEnd(end)}` : end);

function conclusion(question: Question, outcome: ClassOutcome): string {
  const { greatest } = outcome;
  const undefinedSomewhere = outcome.undefinedSomewhere || mayPassOverPlaces(question);
  if (isObjective(question)) {
    const [lo, hi] = [greatest?.lo, greatest?.hi].map((end) => end && endText(end));
    const value = lo === hi ? lo : `between ${lo} and ${hi}`;
    return `the greatest ${valueOfText(question)}${undefinedSomewhere ? ", wherever it is defined," : ""} is ${value}`;
  }
  const { text, formula } = question;
  const preset = PRESETS.find(({ name }) => name === text);
  const statement = preset ? `${text} (${formula ?? preset.about})` : text;
  return `${statement}${undefinedSomewhere ? `, wherever ${formula ? "its terms are defined" : "it applies"}` : ""}`;
}

/** The sentence for a claim that no member fails, or for an objective's greatest value. */
export const provedSentence = (within: ProvedClass, question: Question, outcome: ClassOutcome): string =>
  `For ${classText(within)}, ${ignoresCosts(question) ? "at all positive costs" : AT_UNIT_COSTS}: ${conclusion(question, outcome)}.`;

/** The sentence for some of the paper's statements, which hold on every member. */
export const lemmasSentence = (within: ProvedClass, names: readonly string[]): string =>
  `For ${classText(within)}, ${AT_UNIT_COSTS}: ${names.join(", ")}.`;
