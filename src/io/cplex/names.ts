// Some names look like something else: a keyword, a subtraction or an exponent. The rest of the text shows which they are.
import { quote } from "../../model/errors.js";
import type { Doubt, LpToken } from "./tokens.js";

const namesIn = (tokens: readonly LpToken[]): Set<string> =>
  new Set(tokens.flatMap(({ kind, text }) => (kind === "name" ? text : [])));

/** A word such as `end` or `st` is a variable if it is used as one anywhere, except on a line to itself. */
export function withKeywordNames(tokens: readonly LpToken[]): LpToken[] {
  const sharesLine = (i: number, other: number): boolean => tokens[other]?.line === tokens[i].line;
  const isAlone = (i: number): boolean => !sharesLine(i, i - 1) && !sharesLine(i, i + 1);
  const isTerm = (i: number): boolean => sharesLine(i, i - 1) && ["sign", "times"].includes(tokens[i - 1].kind);
  const headings = [...tokens.keys()].filter((i) => tokens[i].kind === "constraints");
  const heading =
    headings.find((i) => isAlone(i) || tokens[i].text.toLowerCase() !== "st") ??
    headings.find((i) => !isTerm(i) && tokens[i + 1]?.kind !== "constraints") ??
    0;
  const words = [...tokens.keys()].filter(
    (i) => i > 0 && i !== heading && !isAlone(i) && /^[a-z]+$/i.test(tokens[i].text),
  );
  const isUsedAsName = (i: number): boolean =>
    i < heading ||
    ["name", "constraints"].includes(tokens[i].kind) ||
    (tokens[i].kind !== "number" && isTerm(i)) ||
    (tokens[i].kind === "end" && sharesLine(i, i + 1));
  const names = new Set(words.filter(isUsedAsName).map((i) => tokens[i].text));
  // Whatever the variables are called, "x free" and "-inf" in a bound mean what they always do.
  const isKeyword = (i: number): boolean => {
    const [before, { kind, text, isJoined }] = [tokens[i - 1], tokens[i]];
    if (kind === "number") return i > heading && isTerm(i) && isJoined === true;
    return text === "free" && i > heading && sharesLine(i, i - 1) && (before.kind === "name" || names.has(before.text));
  };
  const renamed = new Set(words.filter((i) => names.has(tokens[i].text) && !isKeyword(i)));
  return tokens.map((token, i) => (renamed.has(i) ? { ...token, kind: "name" } : token));
}

/** How many tokens from position i on are a name with hyphens and no spaces, as north-1 and t-shirts are. */
function hyphenatedLength(tokens: readonly LpToken[], i: number): number {
  let end = i + 1;
  const continues = ([hyphen, tail, next]: readonly LpToken[]): boolean => {
    const isCoefficient = tail?.kind === "number" && next?.line === tail.line && ["name", "times"].includes(next.kind);
    const isJoined = hyphen?.text === "-" && hyphen.isJoined && tail?.isJoined;
    return Boolean(isJoined) && ["name", "number"].includes(tail.kind) && !isCoefficient;
  };
  while (tokens[i].kind === "name" && continues(tokens.slice(end, end + 3))) end += 2;
  return end - i;
}

/**
 * Words joined by hyphens are one name if none of them is ever used by itself, and some such name comes twice. Single
 * letters, as in x-y, never are.
 */
export function withHyphenatedNames(tokens: readonly LpToken[], doubt: Doubt): LpToken[] {
  const runs: LpToken[][] = [];
  for (let i = 0; i < tokens.length; i += runs[runs.length - 1].length) {
    runs.push(tokens.slice(i, i + hyphenatedLength(tokens, i)));
  }
  const alone = namesIn(runs.filter((run) => run.length === 1).flat());
  const textOf = (run: readonly LpToken[]): string => run.map(({ text }) => text).join("");
  const doubtful = new Set(runs.filter((run) => run.length > 1 && !run.some(({ text }) => alone.has(text))));
  const words = [...doubtful].map(textOf).filter((text) => /\p{L}{2}/u.test(text));
  const names = new Set(new Set(words).size < words.length ? words : []);
  return runs.flatMap((run) => {
    if (!doubtful.has(run)) return run;
    const text = textOf(run);
    if (names.has(text)) {
      doubt(run[0], `${quote(text)} is read as one name; put spaces around a minus sign`);
      return { ...run[0], text };
    }
    if (run[2].kind === "number") doubt(run[0], `${quote(text)} is read as a subtraction; write _ in a name`);
    return run;
  });
}

/** Where e is a variable, a textbook's 2e+3f is 2e + 3f. Where e1 is one, its 2e1 is 2 e1. In a file both are exponents. */
export function withVariableE(tokens: readonly LpToken[], isTextbook: boolean, doubt: Doubt): LpToken[] {
  const names = namesIn(tokens);
  return tokens.flatMap((token, i): LpToken[] => {
    const [, digits, e, sign, power] = (token.kind === "number" && /^([\d.]+)(e)([+-]?)(\d+)$/i.exec(token.text)) || [];
    const name = sign ? e : `${e}${power}`;
    if (!digits || !names.has(name)) return [token];
    const next = tokens[i + 1];
    const looksLikeTerms = !sign || (next?.kind === "name" && next.isJoined && next.text !== e);
    const splits = looksLikeTerms && isTextbook;
    const reading = splits ? `${digits} ${name}${sign && ` ${sign} ${power}`}, since` : "one number, although";
    if (looksLikeTerms || isTextbook) doubt(token, `${quote(token.text)} is read as ${reading} ${name} is a variable`);
    if (!splits) return [token];
    const parts = [
      ["number", digits],
      ["name", name],
      ["sign", sign],
      ["number", power],
    ] as const;
    return parts.slice(0, sign ? 4 : 2).map(([kind, text]) => ({ ...token, kind, text }));
  });
}
