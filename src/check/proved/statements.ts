import { decideClaim } from "../../claim/decide.js";
import { endsOf, readEnd, writeEnclosure } from "../../claim/enclosure-text.js";
import { decideEverywhere, type Measurement, measure, measureEverywhere } from "../../claim/every.js";
import type { Question } from "../../claim/parse.js";
import { isObjective, parseClaim, parseObjective } from "../../claim/parse.js";
import type { ProvedClass } from "../../claim/proved.js";
import { lemmasSentence, provedSentence } from "../../claim/proved.js";
import type { Values } from "../../claim/values.js";
import { OutOfReach } from "../../exact/budget.js";
import type { Enclosure } from "../../exact/log.js";
import { quote } from "../../model/errors.js";
import { listAt, reject, rejectingBadInput, textAt } from "../entries.js";
import type { PlacesOf } from "../places.js";

/** One PROVED line of a sweep. Exactly one of `claim`, `objective` and `lemmas` is set. */
export interface ProvedLineData {
  readonly sentence: string;
  readonly claim: string | null;
  readonly objective: string | null;
  readonly lemmas: readonly string[] | null;
  /** Null if the line has a certificate, and otherwise why it has none. */
  readonly noCertificate: string | null;
}

function answerOn(question: Question, values: Values, places: PlacesOf): Measurement {
  if (!question.every) return isObjective(question) ? measure(question, values) : decideClaim(question, values);
  const all = places(question.every);
  return isObjective(question) ? measureEverywhere(question, all, values) : decideEverywhere(question, all, values);
}

/** Decides one PROVED line on member after member, and then says what has been shown. */
export class LineChecker {
  readonly questions: readonly Question[];
  private answered = false;
  private undefinedSomewhere = false;
  private greatest?: { lo: string; hi: string };

  constructor(
    private readonly entry: string,
    private readonly stated: Record<keyof ProvedLineData, unknown>,
  ) {
    const { claim, objective, lemmas } = stated;
    const texts = lemmas === null ? [claim ?? objective] : listAt(`${entry}.lemmas`, lemmas);
    if ([claim, objective, lemmas].filter((value) => value !== null).length !== 1)
      reject(entry, "expected one of claim, objective and lemmas");
    const parse = objective === null ? parseClaim : parseObjective;
    this.questions = texts.map((text) => rejectingBadInput(entry, () => parse(textAt(entry, text))));
  }

  /** Takes in the values and the places of a member. */
  add(member: string, values: Values, places: PlacesOf): void {
    for (const question of this.questions) {
      const { status, reason, premisesMet = true, value } = answerOn(question, values, places);
      if (value) this.takeValue(value);
      const where = `${quote(question.text)} on the member ${member}`;
      if (status === "undecided") throw new OutOfReach(`${where} is undecided: ${reason}`);
      if (status === "fails" || (status === "skipped" && this.stated.lemmas !== null))
        reject(this.entry, `${where} does not hold`);
      this.answered ||= status === "holds";
      this.undefinedSomewhere ||= status === "skipped" && premisesMet;
    }
  }

  private takeValue(value: Enclosure): void {
    const ends = endsOf(writeEnclosure(value));
    const greater = (end: "lo" | "hi"): string =>
      this.greatest && readEnd(ends[end]).le(readEnd(this.greatest[end])) ? this.greatest[end] : ends[end];
    this.greatest = { lo: greater("lo"), hi: greater("hi") };
  }

  /** The sentence, once all the members are in. It must be the one that is stated. */
  sentence(within: ProvedClass): string {
    const { entry, questions, undefinedSomewhere, greatest } = this;
    if (!this.answered) reject(entry, "no member of the class gives it an answer");
    const names = questions.map(({ text }) => text);
    const sentence =
      this.stated.lemmas === null
        ? provedSentence(within, questions[0], { undefinedSomewhere, greatest })
        : lemmasSentence(within, names);
    return sentence === this.stated.sentence
      ? sentence
      : reject(`${entry}.sentence`, `what is true is this: ${sentence}`);
  }
}
