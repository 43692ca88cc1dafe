import { parseNumber } from "../../exact/parse.js";
import { ONE, Rational } from "../../exact/rational.js";
import { quote } from "../../model/errors.js";
import type { Context } from "../reading.js";

/** A comment that gives weights, in the Model Counting Competition's way or in an older one. */
const WEIGHT_LINE = /^[ \t]*c[ \t]+(p[ \t]+weight|weights(?=[ \t]+[\d.])|w(?=[ \t]+-?\d))\b.*/gm;
const LITERAL_WEIGHT = /^\s*c\s+p\s+weight\s+(-?[1-9]\d*)\s+(\S+)(\s+0)?\s*$/;

/** Weights whose sum is this near to 1 differ from probabilities only by rounding. */
const NEAR = Rational.of(1n, 10n ** 12n);

/** The weight of each literal that has one, or the first line that cannot give a probability. */
function literalWeights(lines: readonly string[], variables: number): Map<number, Rational> | string {
  const weights = new Map<number, Rational>();
  for (const line of lines) {
    const [, word, written = ""] = LITERAL_WEIGHT.exec(line) ?? [];
    const [literal, weight] = [Number(word), parseNumber(written)];
    if (!(weight instanceof Rational) || weight.sign < 0 || Math.abs(literal) > variables) return line;
    if (weights.get(literal)?.eq(weight) === false || weights.get(-literal)?.add(weight).sign === 0) return line;
    weights.set(literal, weight);
  }
  return weights;
}

/** The probabilities of 0 and 1, in proportion to the weights. A missing weight is what the other leaves of 1, or else 1. */
function probabilitiesOf(ofFalse: Rational | undefined, ofTrue: Rational | undefined): Rational[] {
  const rest = (other: Rational | undefined): Rational => (other?.le(ONE) ? ONE.sub(other) : ONE);
  const weights = [ofFalse ?? rest(ofTrue), ofTrue ?? rest(ofFalse)];
  const total = weights[0].add(weights[1]);
  return total.sub(ONE).abs().lt(NEAR) ? weights : weights.map((weight) => weight.div(total));
}

/** Each variable's probabilities, from the lines `c p weight LITERAL WEIGHT 0`. Without them it is a fair bit. */
export function readWeights(text: string, variables: number, { p, warn }: Context): Rational[][] {
  const lines = text.match(WEIGHT_LINE) ?? [];
  const read = literalWeights(lines, variables);
  const weights = typeof read === "string" ? new Map<number, Rational>() : read;
  if (lines.length > 0 && p !== undefined && p !== null) warn("the file's weights are not used, since --p is given");
  else if (typeof read === "string") warn(`the weights are not used, since ${quote(read)} gives no probability`);
  else if (lines.length > 0)
    warn('each bit has probabilities in proportion to its "c p weight" lines; --p overrides them');
  return Array.from({ length: variables }, (_, j) => probabilitiesOf(weights.get(-j - 1), weights.get(j + 1)));
}
