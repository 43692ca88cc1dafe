import { isExact } from "../claim/decide.js";
import type { Enclosure } from "../exact/log.js";
import { bitLength, max, Rational } from "../exact/rational.js";

// An objective's value as text: a fraction, or two decimals that enclose it, as in 0.693..0.694.

const DIGITS = 15;

/** x to `places` decimals, rounded down. */
function floorText(x: Rational, places: number): string {
  const scaled = x.n * 10n ** BigInt(places);
  const floor = scaled / x.d - (scaled % x.d < 0n ? 1n : 0n);
  const digits = `${floor < 0n ? -floor : floor}`.padStart(places + 1, "0");
  return `${floor < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export function writeEnclosure(x: Enclosure): string {
  if (isExact(x)) return `${x.lo}`;
  const size = max(x.lo.abs(), x.hi.abs());
  const places = Math.max(1, DIGITS - Math.round((bitLength(size.n) - bitLength(size.d)) * Math.log10(2)));
  const lastPlace = Rational.of(1, 10n ** BigInt(places));
  return `${floorText(x.lo, places)}..${floorText(x.hi.add(lastPlace), places)}`;
}

export const isEnclosure = (text: string): boolean => /^-?\d+(\/[1-9]\d*|\.\d+\.\.-?\d+\.\d+)?$/.test(text);

/** The two ends, as text. */
export function endsOf(text: string): { readonly lo: string; readonly hi: string } {
  const [lo, hi = lo] = text.split("..");
  return { lo, hi };
}

export function readEnd(text: string): Rational {
  const [top, bottom = "1"] = text.split("/");
  const [whole, decimals = ""] = top.split(".");
  return Rational.of(BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length));
}
