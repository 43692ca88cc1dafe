import { quote, refuse } from "../../model/errors.js";

/** The words that start a section. In a textbook they may stand anywhere, so that a whole LP can be typed on one line. */
const SECTIONS = {
  constraints: /(?:subject to(?: the constraints)?|such that|s\. ?t\.?) ?:?|st\.?/,
  bounds: /bounds?/,
  end: /end/,
};

/** The sections that only ever start a line. Further on in a line, these words are names. */
const AT_LINE_START = {
  integers: /gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?/,
  special: /semi-continuous|semis?|sos/,
};

/** The words that only start the file. */
const FIRST = { maximize: /max(?:imi[sz]e|imum)? ?:?/, minimize: /min(?:imi[sz]e|imum)? ?:?/ };

const TEXTBOOK_WORDS = {
  unrestricted: /(?:(?:is|are) )?(?:free|unrestricted|unconstrained|urs)(?: in sign)?\.?/,
  nonnegative: /(?:(?:is|are) )?non-?negative\.?/,
  and: /and|with|where/,
};

const LETTER = "\\p{L}_~!\"#$%&?@'`{}|";
const DECIMAL = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:e[+-]?\\d+)?";

/** A name may have indices in brackets, as in x(1,2) or x[1]. */
const INDICES = "\\([^\\s()]{0,255}\\)|\\[[^\\s[\\]^*]{0,255}\\]";

/** `more` are the further characters that a name may have. */
function symbols(more: string) {
  const inName = `[${LETTER}${more}\\p{N}\\p{M}.]`;
  // Where brackets are characters of a name, they are not matched a second time as indices.
  const part = more ? `${inName}|(?<=[(,])-|\\[[^\\s[\\]^*]{0,255}\\]` : `${inName}|${INDICES}`;
  return {
    label: `(?!-)(?:${part}|(?<![(,])-){1,255} ?::?`,
    commaNumber: `${DECIMAL},\\d[\\d,.]*`,
    number: `${DECIMAL}(?:/${DECIMAL})?|\\(${DECIMAL} ?/ ?${DECIMAL}\\)|inf(?:inity)?(?!${inName})|∞`,
    free: `free(?!${inName})`,
    name: `[${LETTER}${more}](?:${part}){0,255}`,
    relation: "[<>]=?|=[<>=]?|[≤≥⩽⩾≦≧]",
    sign: "[-+−\\u2010-\\u2014]",
    times: "[*·×⋅]",
    over: "/",
    comma: "[,;]",
    unknown: "\\S",
  };
}

export type LpTokenKind = keyof (typeof SECTIONS &
  typeof AT_LINE_START &
  typeof FIRST &
  typeof TEXTBOOK_WORDS &
  ReturnType<typeof symbols>);

/** A place in the text. `near` is the text around it, where the line holds too much for its number to be of help. */
export interface LpPlace {
  readonly line: number;
  readonly near?: string;
}

export interface LpToken extends LpPlace {
  readonly kind: LpTokenKind;
  readonly text: string;
  /** Whether it follows the token before it with no space between. */
  readonly isJoined?: boolean;
}

function patternFor(more: string, ...keywords: Record<string, RegExp>[]): RegExp {
  // A word is no keyword if it is part of a longer name, or is used as a label or a variable.
  const alone = `(?:(?<=[: ])|(?![${LETTER}${more}\\p{N}\\p{M}.([]))(?! ?(?:[:<>=≤≥]|free\\b))`;
  const words = keywords.flatMap(Object.entries).map(([kind, { source }]) => [kind, `(?:${source})${alone}`]);
  const choices = [...words, ...Object.entries(symbols(more))];
  return new RegExp(` ?(?:${choices.map(([kind, source]) => `(?<${kind}>${source})`).join("|")})`, "iuy");
}

/** The characters that the CPLEX LP format allows in a name, and that mean something else in a textbook. */
const PUNCTUATION = ",;/()";

const PATTERNS = {
  cplex: [[FIRST], [SECTIONS, AT_LINE_START], []].map((keywords) => patternFor(PUNCTUATION, ...keywords)),
  textbook: [[FIRST], [SECTIONS, AT_LINE_START], [SECTIONS]].map((words) => patternFor("", ...words, TEXTBOOK_WORDS)),
};

/** How an LP is spelled: strictly in CPLEX LP format, or freely as in a textbook. */
export type Spelling = keyof typeof PATTERNS;

/** How many letters on each side of a place a message quotes. */
const AROUND = 14;

function textAround(line: string, from: number, to: number): string {
  const [start, end] = [Math.max(0, from - AROUND), Math.min(to, from + AROUND) + AROUND];
  return `${start > 0 ? "…" : ""}${line.slice(start, end).trim()}${end < line.length ? "…" : ""}`;
}

/** The tokens of a text with no comments. */
export function tokenize(text: string, spelling: Spelling): LpToken[] {
  const [first, atLineStart, anywhere] = PATTERNS[spelling];
  const tokens: LpToken[] = [];
  for (const [i, spaced] of text.split("\n").entries()) {
    const content = spaced.trim().replace(/\s+/g, " ");
    const isCrowded = content.length > 50 || (content.match(/^(max|min)|[<>=≤≥]+/gi) ?? []).length > 1;
    for (let at = 0; at < content.length; ) {
      const pattern = (tokens.length === 0 && first) || (at === 0 ? atLineStart : anywhere);
      pattern.lastIndex = at;
      const groups = Object.entries(pattern.exec(content)?.groups ?? {});
      const [kind, found] = groups.find(([, group]) => group !== undefined) as [LpTokenKind, string];
      const near = isCrowded ? textAround(content, at, pattern.lastIndex) : undefined;
      tokens.push({ kind, text: found.trim(), line: i + 1, near, isJoined: at > 0 && content[at] !== " " });
      at = pattern.lastIndex;
    }
  }
  return tokens;
}

const withNear = ({ near }: LpPlace, message: string): string => (near ? `${message} (at ${quote(near)})` : message);

export const refuseAt = (place: LpPlace, message: string): never =>
  refuse(`line ${place.line}`, withNear(place, message));

/** Hears of a place that may not be read as its author meant it. */
export type Doubt = (place: LpPlace, message: string) => void;

export const describeDoubt = (place: LpPlace, message: string): string =>
  `line ${place.line}: ${withNear(place, message)}`;

/** What is really wrong when one of these tokens is not expected. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^[[^*·×⋅]$/, "this is a product or a power of variables, and an LP has only linear terms"],
  [/^(NAME|ROWS)$/, "this is in MPS format; glpsol --check --freemps FILE --wlp FILE.lp converts it"],
];

/** Reads tokens one after another. After the last comes one of the kind `end`. */
export class LpTokens {
  private readonly tokens: readonly LpToken[];
  private position = 0;

  constructor(
    tokens: readonly LpToken[],
    readonly spelling: Spelling,
    readonly doubt: Doubt,
  ) {
    this.tokens = [...tokens, { ...tokens.at(-1), kind: "end", text: "", line: tokens.at(-1)?.line ?? 1 }];
  }

  peek(ahead: number = 0): LpToken {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  /** Whether the next token is the first of its line. */
  get atLineStart(): boolean {
    return this.peek().line !== this.tokens[this.position - 1]?.line;
  }

  /** The first token of one of these kinds that is still to come. */
  find(...kinds: LpTokenKind[]): LpToken | undefined {
    return this.tokens.find(({ kind }, i) => i >= this.position && kinds.includes(kind));
  }

  /** Moves past the next token and returns it, if it is of one of these kinds. */
  take(...kinds: LpTokenKind[]): LpToken | undefined {
    return kinds.includes(this.peek().kind) ? this.tokens[this.position++] : undefined;
  }

  /** Refuses the text, because the next token is not the one that is `wanted`. */
  expected(wanted: string): never {
    const next = this.peek();
    const cause = CAUSES.find(([symbol]) => symbol.test(next.text))?.[1];
    return refuseAt(next, cause ?? `expected ${wanted}, but found ${next.text ? quote(next.text) : "nothing more"}`);
  }

  /** Refuses the text, because what has just been read must go on with what is `wanted`. */
  incomplete(wanted: string): never {
    if (!this.atLineStart) return this.expected(wanted);
    return refuseAt(this.tokens[this.position - 1], `expected ${wanted} at the end of this line`);
  }
}
