import { isExact } from "../../claim/decide.js";
import { endsOf, readEnd, writeEnclosure } from "../../claim/enclosure-text.js";
import type { Objective, Question } from "../../claim/parse.js";
import { type ValuesJson, writeValues } from "../../claim/values.js";
import type { Rational } from "../../exact/rational.js";
import { answerTo, isOnWorstRatio } from "../../explore/question.js";
import { refuseChangedAnswer } from "../../explore/repeat.js";
import type { InstanceData } from "../../model/data.js";
import { writeInstance } from "../../model/instance.js";
import type { Analysis } from "../../proof/analyse.js";
import type { Side } from "../../proof/finding.js";
import { atWitnessCosts } from "../documents/worst-costs.js";
import type { TextScreen } from "../screen/layout.js";
import { formatJson } from "../text/json.js";
import { approximate, briefly } from "../text/number.js";
import { countOf } from "../text/sentences.js";

/** One instance in a result. */
export interface Shown {
  readonly instance: InstanceData;
  readonly values: ValuesJson;
}

/** The instance of an analysis; for a question on `worstRatio`, at the costs that come near that ratio. */
export async function show(analysis: Analysis, question: Question): Promise<Shown> {
  const moved = isOnWorstRatio(question) ? (await atWitnessCosts({ analysis, replay: "" })).analysis : analysis;
  const asked = Object.fromEntries(question.needs.map((name) => [name, analysis.values[name]]));
  return { instance: writeInstance(moved.instance.spec), values: writeValues({ ...moved.values, ...asked }) };
}

/** The instance with the greatest objective. */
export interface Best extends Shown {
  /** A fraction; or, unless `exact`, a decimal that is rounded down. */
  readonly value: string;
  readonly exact: boolean;
}

export async function showBest(analysis: Analysis, objective: Objective): Promise<Best> {
  const { value } = answerTo(objective, analysis);
  if (!value) return refuseChangedAnswer("the objective now has no value", analysis.ruleRun?.code);
  return { value: endsOf(writeEnclosure(value)).lo, exact: isExact(value), ...(await show(analysis, objective)) };
}

export const bestText = (
  { value, exact }: Pick<Best, "value" | "exact">,
  beside?: readonly (Rational | null)[],
): string => (exact ? briefly(readEnd(value), beside) : approximate(readEnd(value), false));

/** The most lines of an instance that are put on the screen. */
const MOST_LINES = 40;

/** An instance as JSON that can be copied from the screen, unless it is long. A key takes some of each line's width. */
export function instanceText(instance: InstanceData, screen: TextScreen): string {
  const text = formatJson(instance, screen.width - 13).trimEnd();
  return text.split("\n").length > MOST_LINES
    ? `(It has ${countOf(instance.items.length, "item")}; --json and --out give it whole.)`
    : text;
}

export const bestSide = ({ value, exact }: Best): Side => ({ text: value, value: readEnd(value), exact });

export const AT_WITNESS_COSTS =
  "Its costs are ones at which greedy over the optimum is within a millionth of worstRatio.";

/** An objective's greatest value for each n, written as `Best` writes it; null where no instance had a value. */
export type BySize = readonly { readonly n: number; readonly value: string | null }[];
