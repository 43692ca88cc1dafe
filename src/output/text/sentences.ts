import { isBuiltIn, PRESETS } from "../../claim/presets.js";
import { describeAssignment, stateName } from "../../model/assignment.js";
import type { Attained } from "../../model/constants.js";
import { printable } from "../../model/errors.js";
import type { Item } from "../../model/item.js";
import { mostStates } from "../../model/item.js";
import { formatCount } from "../../model/limits.js";
import type { Finding } from "../../proof/finding.js";
import type { ShowNumber } from "./number.js";
import { briefly, comparisonText } from "./number.js";

export const PROBABLE_BUG =
  "A proved statement fails on a valid instance. That is probably a bug in dualfit: please report it with this instance.";

export const HANGS_ON_TIE =
  "This depends on a tie in greedy's rule: with ties broken the other way, the claim holds here.";

export const SHRINKING_STOPPED =
  "A limit on time or trials ended the shrinking, so a simpler counterexample may be near.";

/** "Lemma 3" for `lemma3`, and so on; nothing for a statement that has no number in the paper. */
export function numberedName(id: string): string | undefined {
  const [, kind, number] = /^(lemma|theorem)(\d)$/.exec(id) ?? [];
  return kind && `${kind === "lemma" ? "Lemma" : "Theorem"} ${number}`;
}

/** What a claim says: a built-in statement in the paper's words, another preset with its formula, or the formula itself. */
export function statementInWords(text: string): string {
  const preset = PRESETS.find(({ name }) => name === text);
  if (!preset) return printable(text);
  if (!isBuiltIn(text)) return `${text}: ${preset.formula ?? preset.about}`;
  return numberedName(text) ? `${numberedName(text)}: ${preset.about}` : preset.about;
}

/** As in "1 item" or "2,000 items". */
export const countOf = (count: number, thing: string): string =>
  `${formatCount(count)} ${thing}${count === 1 ? "" : "s"}`;

/** As in "a, b and c". */
export const listInWords = (words: readonly string[]): string =>
  words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;

/** As in "4 items with 2 states each". */
export function sizeInWords(items: readonly Item[]): string {
  const k = mostStates(items);
  const alike = items.every(({ states }) => states.length === k);
  return `${countOf(items.length, "item")} with ${alike ? "" : "up to "}${countOf(k, "state")}${items.length > 1 ? " each" : ""}`;
}

/** A finding's numbers, or else its reason. */
export function explain({ status, reason, evidence }: Finding, show: ShowNumber = briefly): string {
  const shown = evidence?.();
  return [shown && comparisonText(shown, status, show), reason].filter(Boolean).join("; ");
}

/** Where a constant is attained, in the user's names. */
export function describeAttained(items: readonly Item[], { item, state, at, gains }: Attained): string {
  const who = item === undefined ? "" : printable(items[item].name);
  const several = item !== undefined && state !== undefined && items[item].p.length > 1;
  const what = several ? `${who} in state ${stateName(items[item], state)}` : who;
  const fall = gains ? `: ${state === undefined ? "expected " : ""}gain ${gains.join(" at most, ")}` : "";
  return `${what}${fall}${at ? ` at ${describeAssignment(items, at, 6)}` : ""}`.trim();
}
