// From a text to its tokens, for both ways of writing an LP: a CPLEX LP file, and a textbook's way.
import { quote } from "../../model/errors.js";
import { withHyphenatedNames, withKeywordNames, withVariableE } from "./names.js";
import { type Doubt, type LpToken, LpTokens, refuseAt, type Spelling, tokenize } from "./tokens.js";

export interface LpSource {
  /** The text without its comments. Its line breaks are kept. */
  readonly text: string;
  /** A CPLEX LP file has an End or a Bounds line. Anything else is read as a teacher would mean it. */
  readonly isFile: boolean;
  /** Whether it starts with the comment that Clp writes. */
  readonly isFromClp: boolean;
  /** The lines with a comment from \* to *\, and after it something that looks like a constraint. */
  readonly hidingLines: readonly number[];
}

/** A comment runs from a backslash to the end of its line. One from \* to *\ may take several lines. */
const COMMENT = /\\\*[^\\]*\*\\(.*)|\\.*/g;

/** glpsol writes the objective's constant as a comment. */
const CONSTANT = /^ *\\\* constant term = (\S+) \*\\/m;

const SENSE = /^[^\S\n]*(max|min)(imi[sz]e|imum)?\b/im;

export function sourceOf(written: string): LpSource {
  const lines = written.replace(/\r\n?/g, "\n").replace(CONSTANT, "+ $1");
  const blank = (comment: string): string => comment.replace(/.+/g, " ");
  // What follows *\ counts only if the LP starts there, and nowhere else.
  const startsLater = SENSE.test(lines.replace(COMMENT, blank));
  const text = lines.replace(
    COMMENT,
    (comment, rest = "") => blank(comment) + (!startsLater && SENSE.test(rest) ? rest : ""),
  );
  return {
    text,
    isFile: /^[^\S\n]*(end|bounds?)[^\S\n]*$/im.test(text),
    isFromClp: lines.startsWith("\\Problem name:"),
    hidingLines: lines.split("\n").flatMap((line, i) => (/\*\\[^\\<>=≤≥]*[<>=≤≥]/.test(line) ? i + 1 : [])),
  };
}

/** The spellings to try, in order. A file may be spelled as in a textbook, and is if its commas can be separators. */
export function spellingsOf({ text, isFile }: LpSource): Spelling[] {
  if (!isFile) return ["textbook"];
  const hasLooseComma = text.replace(/[([][^\s()[\]]*[)\]]/g, "").includes(",");
  return hasLooseComma ? ["textbook", "cplex"] : ["cplex", "textbook"];
}

/** lp_solve's format has comments as in C, or a colon after "max" and a semicolon after the objective. */
function refuseLpSolve(text: string): void {
  const found = /^[^\S\n]*(\/\*|\/\/)|^[^\S\n]*(max|min)[a-z]*:[^;<>=≤≥]{0,999};/im.exec(text);
  if (!found) return;
  const line = text.slice(0, found.index).split("\n").length;
  const cause = found[1] ? `${found[1]} starts a comment` : "a semicolon ends a line";
  refuseAt({ line }, `${cause} in lp_solve's format, but this must be in CPLEX LP format, or as a textbook prints it`);
}

/** Textbook typing that can be read, but may well mean something else. */
function doubtTyping(tokens: readonly LpToken[], doubt: Doubt): void {
  for (const [i, token] of tokens.entries()) {
    if (/^\d+\.$/.test(token.text) && tokens[i - 1]?.line !== token.line) {
      doubt(token, `${quote(token.text)} is read as a coefficient, and not as the number of the constraint`);
    }
    const kinds = token.kind === "number" && tokens.slice(i, i + 6).map(({ kind }) => kind);
    if (`${kinds}` === "number,relation,name,comma,name,relation") {
      doubt(token, "this is read as two constraints, one on each side of the comma; give each variable its own range");
    }
  }
}

export function tokensOf({ text, isFile, hidingLines }: LpSource, spelling: Spelling, doubt: Doubt): LpTokens {
  if (!isFile) refuseLpSolve(text);
  const tokens = withKeywordNames(tokenize(text, spelling));
  const withComma = tokens.find(({ kind }) => kind === "commaNumber");
  if (withComma) {
    const advice = "write 2.5 or 1000 with no comma, and put a space after a comma between constraints";
    refuseAt(withComma, `${quote(withComma.text)} has a comma between digits; ${advice}`);
  }
  if (!isFile) {
    for (const line of hidingLines)
      doubt({ line }, "a comment runs to the end of its line, so what follows *\\ is left out");
    doubtTyping(tokens, doubt);
  }
  return new LpTokens(withHyphenatedNames(withVariableE(tokens, !isFile, doubt), doubt), spelling, doubt);
}
