import { quote, refuse } from "../../model/errors.js";

/** The sections that may start anywhere, so that a whole LP can be typed on one line. */
const ANYWHERE = {
  constraints: /subject\s+to\s*:?|such\s+that\s*:?|s\.t\.?\s*:?|st\.?/,
  bounds: /bounds?/,
  end: /end/,
};

/** The sections that only start a line. Further on in a line, these words are names. */
const AT_LINE_START = {
  integers: /gen(?:erals?)?|int(?:egers?)?|bin(?:ary|aries)?/,
  special: /semi-continuous|semis?|sos/,
};

/** The words that only start the file. */
const FIRST = { maximize: /max(?:imi[sz]e|imum)?\s*:?/, minimize: /min(?:imi[sz]e|imum)?\s*:?/ };

const LETTER = "\\p{L}_~!\"#$%&?@'`{}|";
const IN_NAME = `[${LETTER}\\p{N}\\p{M}.]`;
const DECIMAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?";

/** A name may have indices in brackets, as in x(1,2) or x[1]. */
const INDICES = "\\([^\\s()]{0,255}\\)|\\[[^\\s[\\]^*]{0,255}\\]";

const OTHERS = {
  label: `(?:${IN_NAME}|${INDICES}){1,255}\\s*::?`,
  number: `${DECIMAL}(?:/${DECIMAL})?|inf(?:inity)?(?!${IN_NAME})|∞`,
  free: `free(?!${IN_NAME})`,
  name: `[${LETTER}](?:${IN_NAME}|${INDICES}){0,255}`,
  relation: "[<>]=?|=[<>=]?|[≤≥]",
  sign: "[-+−]",
  times: "[*·]",
  comma: ",",
  unknown: "\\S",
};

export type LpTokenKind = keyof (typeof ANYWHERE & typeof AT_LINE_START & typeof FIRST & typeof OTHERS);

export interface LpToken {
  readonly kind: LpTokenKind;
  readonly text: string;
  readonly line: number;
}

/** A word is no keyword if it is part of a longer name, or is used as a label or a variable. */
const keywords = (words: Record<string, RegExp>): string[][] =>
  Object.entries(words).map(([kind, { source }]) => [
    kind,
    `(?:${source})(?:(?<=[:\\s])|(?!${IN_NAME}|[([]))(?!\\s*(?:[:<>=≤≥]|free\\b))`,
  ]);

function patternFor(...sections: Record<string, RegExp>[]): RegExp {
  const choices = [...sections.flatMap(keywords), ...Object.entries(OTHERS)];
  return new RegExp(`\\s*(?:${choices.map(([kind, source]) => `(?<${kind}>${source})`).join("|")})`, "iuy");
}

/** A comment runs from a backslash to the end of its line, or from \* to *\. Its line breaks are kept. */
const withoutComments = (text: string): string =>
  text.replace(/\\\*[^\\]*\*\\|\\.*/g, (comment) => comment.replace(/.+/g, " "));

/** The tokens of a text in CPLEX LP format. The last is always of the kind `end`. */
function tokenize(text: string): LpToken[] {
  const [first, atLineStart, anywhere] = [patternFor(FIRST), patternFor(ANYWHERE, AT_LINE_START), patternFor(ANYWHERE)];
  const tokens: LpToken[] = [];
  for (const [i, spaced] of withoutComments(text).split("\n").entries()) {
    const content = spaced.trim().replace(/\s+/g, " ");
    for (let at = 0; at < content.length; ) {
      const pattern = (tokens.length === 0 && first) || (at === 0 ? atLineStart : anywhere);
      pattern.lastIndex = at;
      const groups = Object.entries(pattern.exec(content)?.groups ?? {});
      const [kind, found] = groups.find(([, group]) => group !== undefined) as [LpTokenKind, string];
      tokens.push({ kind, text: found.trim(), line: i + 1 });
      at = pattern.lastIndex;
    }
  }
  return [...tokens, { kind: "end", text: "", line: tokens.at(-1)?.line ?? 1 }];
}

export const refuseAt = ({ line }: { readonly line: number }, message: string): never =>
  refuse(`line ${line}`, message);

/** What is really wrong when one of these tokens is not expected. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^[[^*·]$/, "this is a product or a power of variables, and an LP has only linear terms"],
  [/^(NAME|ROWS)$/, "this is in MPS format; glpsol --check --freemps FILE --wlp FILE.lp converts it"],
  [/^;$/, "a semicolon ends a line in lp_solve's format, but this must be in CPLEX LP format, which has none"],
];

/** Reads the tokens of a text one after another. */
export class LpTokens {
  private readonly tokens: readonly LpToken[];
  private position = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
  }

  peek(ahead: number = 0): LpToken {
    return this.tokens[Math.min(this.position + ahead, this.tokens.length - 1)];
  }

  /** Whether the next token is the first of its line. */
  get atLineStart(): boolean {
    return this.peek().line !== this.tokens[this.position - 1]?.line;
  }

  /** Moves past the next token and returns it, if it is of this kind. */
  take(kind: LpTokenKind): LpToken | undefined {
    return this.peek().kind === kind ? this.tokens[this.position++] : undefined;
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
