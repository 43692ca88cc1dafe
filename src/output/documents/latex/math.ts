import { glyph, SYMBOLS } from "./glyphs.js";

/** Fractions are built up in a `display` and `inline`, and keep their slash where the type is `small`. */
export type MathStyle = "display" | "inline" | "small";

/** A place where a line may end if it must. */
export const BREAK = "\\penalty200{}";

/** The most digits above or below the bar of a fraction. A longer one keeps its slash, and may run over several lines. */
const BUILT_UP = { display: 40, inline: 10, small: 0 };

/** Words and signs that are not set as they are typed. */
const NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ln: "\\ln ",
    log2: "\\log_2 ",
    exp: "\\exp ",
    min: "\\min ",
    max: "\\max ",
    to: "\\mbox{ to }",
    or: "\\mbox{ or }",
    more: "\\mbox{more}",
    "?": "\\mathrel{?}",
    "≈": "{\\approx}",
    "^": `${BREAK}\\mbox{${glyph("^")}}`,
    "%": "\\%",
    "…": "\\dots ",
    ",": ",\\allowbreak ",
    Σ: "\\textstyle\\sum ",
  }),
);

/** A token, or what stands between a pair of parentheses. */
type MathTerm = string | readonly MathTerm[];

const TOKENS = /\d+\/\d+(?![\d.e])|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|_?[a-z][a-z\d]*|\S/giu;

/** The terms of a formula. A parenthesis without a partner is an ordinary token. */
function termsOf(formula: string): MathTerm[] {
  const terms: MathTerm[] = [];
  for (const token of formula.match(TOKENS) ?? []) {
    const opening = token === ")" ? terms.lastIndexOf("(") : -1;
    terms.push(opening < 0 ? token : terms.splice(opening).slice(1));
  }
  return terms;
}

const isFraction = (term: MathTerm | undefined): term is string => typeof term === "string" && /^\d+\/\d+$/.test(term);

const isName = (term: MathTerm | undefined): boolean => typeof term === "string" && /^[_₁\p{L}]/u.test(term);

const digits = (run: string): string => (run.length > 9 ? run.replace(/\d{3}(?=\d)/g, `$&${BREAK}`) : run);

function number(token: string, style: MathStyle): string {
  const [above, below] = token.split("/");
  if (below && Math.max(above.length, below.length) <= BUILT_UP[style]) return `\\frac{${above}}{${below}}`;
  if (below) return `${digits(above)}/${token.length > 9 ? BREAK : ""}${digits(below)}`;
  const [mantissa, exponent] = token.split(/e/i);
  if (exponent === undefined) return digits(token);
  return `{${mantissa === "1" ? "" : `${mantissa}\\times `}10^{${Number(exponent)}}}`;
}

function symbol(token: string): string {
  const known = NAMES.get(token) ?? (SYMBOLS.has(token) ? `${SYMBOLS.get(token)} ` : undefined);
  if (known) return known.replace(/^\{\}/, "");
  if (/^_./.test(token)) return `_{${token.length > 2 ? `\\mathrm{${token.slice(1)}}` : token.slice(1)}}`;
  if (/^[a-z]\w+$/i.test(token)) return `\\mathrm{${token}}`;
  return /^[a-z+\-=/()[\].:;!]$/i.test(token) ? token : `\\mbox{${glyph(token)}}`;
}

/** How many terms, from `start` on, make up an exponent: signs, then one operand, and any exponent of its own. */
function exponentLength(terms: readonly MathTerm[], start: number): number {
  let end = start;
  while (terms[end] === "-" || terms[end] === "+" || terms[end] === "−") end++;
  const named = isName(terms[end++]);
  while (named && typeof terms[end] === "string" && /^[_₁ˣ]/.test(terms[end] as string)) end++;
  if (named && Array.isArray(terms[end])) end++;
  return end - start + (terms[end] === "^" ? 1 + exponentLength(terms, end + 1) : 0);
}

/** Tall parentheses, roots and exponents cannot be broken across lines, so only this many characters go in one. */
const LONGEST_UNBROKEN = 60;

const lengthOf = (term: MathTerm): number =>
  typeof term === "string" ? term.length : term.reduce((length, part) => length + lengthOf(part), 2);

const isShort = (term: MathTerm | undefined): boolean => term !== undefined && lengthOf(term) <= LONGEST_UNBROKEN;

function parenthesized(inner: readonly MathTerm[], style: MathStyle): string {
  const inside = write(inner, style);
  if (!isShort(inner)) return `(${BREAK}${inside}${BREAK})`;
  const tall = style === "display" && inside.includes("\\frac");
  return tall ? `{\\left(${inside}\\right)}` : `(${inside})`;
}

const isNumber = (term: MathTerm | undefined): term is string => typeof term === "string" && /^\.?\d/.test(term);

/** A number's decimal. It has a sign and a space, or it would read as a factor. */
const decimal = (sign: string, value: readonly MathTerm[]): string =>
  `\\penalty100\\;({${sign}}\\,${write(value, "small")})`;

function writeTerm(terms: readonly MathTerm[], i: number, style: MathStyle): string {
  const [before, term, after] = [terms[i - 1], terms[i], terms[i + 1]];
  // In a/2/3 and 2/3^2 the slash does not make a fraction of its neighbours.
  const bound = before === "/" || after === "^";
  if (term === "floor" || term === "ceil") return "";
  if (term === "sqrt") return isShort(after) ? "" : "\\surd ";
  if (typeof term === "string") return isNumber(term) ? number(term, bound ? "small" : style) : symbol(term);
  if (before === "sqrt" && isShort(term)) return `\\sqrt{${write(term, style)}}`;
  if (before === "floor" || before === "ceil") return `\\l${before} ${write(term, style)}\\r${before} `;
  if (term.includes("to")) return `\\;(${write(term, "small")})`;
  if (term[0] === "≈") return decimal("\\approx", term.slice(1));
  if (isNumber(before)) return decimal("=", term);
  const lone = term.length === 1 && isFraction(term[0]) ? number(term[0], style) : "";
  return lone.startsWith("\\frac") && !bound && !isName(before) ? lone : parenthesized(term, style);
}

function write(terms: readonly MathTerm[], style: MathStyle): string {
  let tex = "";
  for (let i = 0; i < terms.length; i++) {
    const exponent = terms[i] === "^" ? terms.slice(i + 1, i + 1 + exponentLength(terms, i + 1)) : undefined;
    if (exponent && isShort(exponent)) {
      const [first] = exponent;
      tex += `^{${write(exponent.length === 1 && typeof first !== "string" ? first : exponent, "small")}}`;
      i += exponent.length;
    } else tex += writeTerm(terms, i, style);
  }
  return tex;
}

/** A formula with the symbols and signs that we print, for math mode. */
export function texMath(formula: string, style: MathStyle): string {
  // An exponent takes only the numerator of what looks like a fraction: x^1/2 is half of x.
  // Nor is a sentence's full stop part of the last number.
  const tex = write(termsOf(formula.replace(/(\^[\s+−-]*\d+)\//g, "$1 /").replace(/\.$/, " .")), style);
  if (style !== "display") return tex;
  // A long sum is best broken between its terms.
  return `\\displaystyle ${formula.length > LONGEST_UNBROKEN ? tex.replaceAll("+", "+\\allowbreak ") : tex}`;
}
