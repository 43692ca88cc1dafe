import { Rational } from "./rational.js";

/** The most digits in a written number, and the largest exponent. */
const MAX_DIGITS = 1000;

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Why a text is not a number, worded to follow the text itself. */
export interface NotANumber {
  readonly problem: string;
}

function parseDecimal(text: string, maxDigits: number): Rational | NotANumber {
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === "") {
    const mend = /^[+-]?\d+,\d+$/.test(text)
      ? "use a point for decimals and no thousands separator"
      : "write an integer, a decimal, 1e-9 or a fraction such as 1/3";
    return { problem: `is not a number; ${mend}` };
  }
  if (digits.length > maxDigits) return { problem: `has more than ${maxDigits} digits, which is the limit` };
  if (Math.abs(Number(exponent)) > MAX_DIGITS) {
    return { problem: `has an exponent beyond ±${MAX_DIGITS}, which is the limit` };
  }
  const shift = Number(exponent) - fraction.length;
  const mantissa = BigInt(sign === "-" ? `-${digits}` : digits);
  const power = 10n ** BigInt(Math.abs(shift));
  return shift < 0 ? Rational.of(mantissa, power) : Rational.of(mantissa * power);
}

/** Reads an integer, a decimal, `1e-9`, `p/q` or a percentage as exactly what is written. */
export function parseNumber(source: string, maxDigits: number = MAX_DIGITS): Rational | NotANumber {
  const text = source.trim().replaceAll("−", "-");
  const percent = text.endsWith("%");
  const parts = (percent ? text.slice(0, -1) : text).split("/", 3);
  if (parts.length > 2) return { problem: "is not a number; a fraction has one slash" };
  const [top, bottom = Rational.ONE] = parts.map((part) => parseDecimal(part.trim(), maxDigits));
  if (!(top instanceof Rational)) return top;
  if (!(bottom instanceof Rational)) return bottom;
  if (bottom.sign === 0) return { problem: "divides by zero" };
  const value = top.div(percent ? bottom.mul(Rational.of(100)) : bottom);
  // Certificates and reports write a number out in full, and must be able to read it back.
  const long =
    (text.length > 200 || /e/i.test(text)) && [value.abs().n, value.d].some((x) => `${x}`.length > maxDigits);
  return long ? { problem: `has more than ${maxDigits} digits when written out in full, which is the limit` } : value;
}
