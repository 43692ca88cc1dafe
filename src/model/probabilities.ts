import { parseNumber } from "../exact/parse.js";
import { max, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import type { ItemData, Numeric } from "./data.js";
import { type KeyPath, type Problems, quote } from "./errors.js";
import { readNumber } from "./fields.js";
import { LIMITS, tooMany } from "./limits.js";

/** Hears how an item's probabilities were corrected. Without it, they must sum to exactly 1. */
export type OnRounding = (message: string) => void;

/** A sum that misses 1 by less than this has a rounding error. One that misses by more has a mistake. */
const LARGEST_MISS = Rational.of(1n, 10n ** 12n);

/** The error that a few operations on doubles, or printing 15 digits, can leave in a probability. */
const DOUBLE_ERROR = Rational.of(1n, 10n ** 15n);

/** A number with a smaller numerator, such as 0.95 or 1e-20, is too short to be the result of rounding. */
const LONG_NUMERATOR = 10n ** 10n;

/** The fraction with the least denominator from `low` to `high`, both positive, found by continued fractions. */
function simplestBetween(low: Rational, high: Rational): Rational {
  const whole = Rational.of(low.n / low.d);
  if (whole.eq(low)) return whole;
  if (whole.add(ONE).le(high)) return whole.add(ONE);
  return whole.add(ONE.div(simplestBetween(ONE.div(high.sub(whole)), ONE.div(low.sub(whole)))));
}

/** The simplest fraction within `error` of x. A state that is possible stays possible. */
const simplestNear = (x: Rational, error: Rational): Rational =>
  x.n < LONG_NUMERATOR || x.le(error) ? x : simplestBetween(x.sub(error), x.add(error));

/** The simplest fractions near p if those sum to 1. Otherwise the largest probability takes the remainder. */
function withoutRoundingError(p: readonly Rational[]): Rational[] {
  const remainder = ONE.sub(sum(p));
  const simplest = p.map((x) => simplestNear(x, max(remainder.abs(), DOUBLE_ERROR)));
  if (sum(simplest).eq(ONE)) return simplest;
  const largest = p.reduce(max);
  return p.with(p.indexOf(largest), largest.add(remainder));
}

/** The value of a number's last digit, such as 0.01 for 0.30 and for 33%. A fraction is exact, so it has none. */
function lastPlaceOf(written: Numeric): Rational {
  const [, decimals = "", suffix = ""] = /^[^./e%]*(?:\.(\d*))?([^/]*)$/i.exec(String(written)) ?? [];
  const unit = parseNumber(`1${suffix}`);
  const isDecimal = unit instanceof Rational && !String(written).includes("/");
  return isDecimal ? unit.div(Rational.of(10n ** BigInt(decimals.length))) : ZERO;
}

/** Fractions with a small common denominator that sum to 1, each of which rounds to what was written. */
function intendedFractions(p: readonly Rational[], written: readonly Numeric[]): Rational[] | undefined {
  const roundsTo = (x: Rational, i: number): boolean => {
    const twiceApart = x.sub(p[i]).abs().mul(Rational.of(2));
    // With one digit, as in 0.2, 0.3, 0.4, far too many fractions would round to what was written.
    const isClose = twiceApart.lt(lastPlaceOf(written[i])) && twiceApart.lt(Rational.of(1, 70));
    return x.eq(p[i]) || (x.sign === p[i].sign && isClose);
  };
  for (let d = 2n; d <= 24n; d++) {
    const near = p.map((x) => Rational.of((2n * x.n * d + x.d) / (2n * x.d), d));
    if (sum(near).eq(ONE) && near.every(roundsTo)) return near;
  }
  return undefined;
}

/** A sum of typed decimals as a decimal, and any other as a fraction. */
function typedForm(x: Rational): string {
  const places = [...Array(40).keys()].find((count) => 10n ** BigInt(count) % x.d === 0n);
  if (!places) return x.toString();
  const digits = `${x.scaled(10n ** BigInt(places))}`.padStart(places + 1, "0");
  return `${digits.slice(0, -places)}.${digits.slice(-places)} (${x})`;
}

/** The probability of each state of the item `name`. A single number is that of state 1 out of two. */
export function readProbabilities(
  data: ItemData["p"],
  name: string,
  path: KeyPath,
  problems: Problems,
  onRounding?: OnRounding,
): Rational[] {
  if (typeof data !== "object") {
    const p = readNumber(data, "probability", path, problems);
    return [ONE.sub(p), p];
  }
  if (data.length > LIMITS.states) {
    problems.add(path, tooMany(data.length, "states", LIMITS.states));
    return [];
  }
  const before = problems.count;
  const p = data.map((x, state) => readNumber(x, "probability", [...path, state], problems));
  const total = sum(p);
  if (problems.count > before || total.eq(ONE)) return p;
  const subject = `the probabilities of ${quote(name)}`;
  if (onRounding && total.sub(ONE).abs().lt(LARGEST_MISS)) {
    const exact = withoutRoundingError(p);
    const shown = exact.slice(0, 6).join(", ") + (exact.length > 6 ? ", …" : "");
    onRounding(`${subject} miss 1 by a rounding error, and are read as ${shown}`);
    return exact;
  }
  const meant = intendedFractions(p, data);
  const advice = meant ? `if you mean ${meant.join(", ")}, write those fractions` : "list every state, exactly";
  problems.add(path, `${subject} sum to ${typedForm(total)}, not 1; ${advice}`);
  return p;
}
