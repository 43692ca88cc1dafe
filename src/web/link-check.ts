// A link that carries work starts with a check on the rest, so that a cut anywhere is noticed. It is no signature.
import { sha256Of } from "../model/digest.js";
import { PRACTICE_KEYS, TYPED_KEYS, WRITTEN_KEYS } from "./view.js";

/** The parts that the check always covers. */
const COVERED: readonly string[] = [...WRITTEN_KEYS, "lpExample", "example", "i"];

/** Every part that a link may have. `step` and `diet` are from earlier releases. */
export const LINK_KEYS: readonly string[] = [...TYPED_KEYS, ...COVERED, "check", "step", "diet"];

/** The parts that people type may be changed by hand, except the number of a variant to which the link holds answers. */
export function checkOf(parts: URLSearchParams): string {
  const covered = Object.values(PRACTICE_KEYS).some((key) => parts.has(key)) ? [...COVERED, "variant"] : COVERED;
  return sha256Of([...parts].filter(([key]) => covered.includes(key))).slice(-8);
}

/** The parts of a link, with what mail does to one undone: &amp; for &, punctuation after it, and breaks inside it. */
export function mendedParts(query: string): URLSearchParams {
  const tidy = query
    .replace(/&(amp(;|%3B))+/gi, "&")
    .replace(/([.,;:!?)\]>'"]|%3E|%22|%20|%0[AD]){1,9}(?=$|&shown=all$)/i, "");
  // The page writes a space as +, so %20 is not its own. A line break may be, in the text of an LP.
  const unbroken = [/%20|%0D%0A|%09|\s/gi, /%20|%0[9AD]|\s/gi].map((breaks) => tidy.replace(breaks, ""));
  const readings = [...unbroken, tidy].map((text) => new URLSearchParams(text));
  // With no check to go by, a space is kept where it may be meant: in an LP, and in a sign such as ≥ 0.
  const unchecked = /(^|&)lp=/.test(tidy) ? tidy : tidy.replace(/(?<!%A[45])%20/g, "");
  return readings.find((parts) => parts.get("check") === checkOf(parts)) ?? new URLSearchParams(unchecked);
}
