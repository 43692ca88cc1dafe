import { PLACES, valueNamesAt } from "../../claim/places.js";
import { isBuiltIn, PRESETS } from "../../claim/presets.js";
import { VALUE_NAMES } from "../../claim/values.js";
import { TextScreen } from "../../output/screen/layout.js";

/** Hears a command's exit status. */
export type ExitListener = (status: number) => void;

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  dualfit ${line}`).join("\n")}`;

const list = (words: readonly string[]): string[] => new TextScreen(80, false).wrap(words.join(" "), "  ");

export const CLAIMS = [
  "\nA claim is a comparison of values, which may start with if … then. The values:",
  ...list(VALUE_NAMES),
  'After "for every PLACE:" it may also name the values of that kind of place:',
  ...PLACES.flatMap((place) => list([`${place}:`, ...valueNamesAt(place)])),
  "It can also be one of the paper's statements, such as lemma3, or a preset:",
  ...list(PRESETS.filter(({ name }) => !isBuiltIn(name)).map(({ name }) => name)),
  "docs/claims.md explains each.",
].join("\n");

export const EXACT_FLAG = ["--exact", "print every fraction whole"] as const;

export const NO_SHRINK_FLAG = ["--no-shrink", "report on the instance as it is, not on a simpler one"] as const;

export const JSON_FLAG = ["--json", "print one JSON document"] as const;

export const RULE_FLAG = ["--rule <file>", "also run the rule that this module exports"] as const;
