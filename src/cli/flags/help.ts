import { PRESETS } from "../../claim/presets.js";
import { VALUE_NAMES } from "../../claim/values.js";

/** Hears a command's exit status. */
export type ExitListener = (status: number) => void;

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  dualfit ${line}`).join("\n")}`;

const STANDINGS = {
  proved: "that are proved",
  reported: "reported as proved elsewhere",
  false: "known to be false",
};

export const CLAIMS = [
  "\nA claim is a preset, a comparison (<= < >= > ==), or: if COMPARISON and COMPARISON then COMPARISON.",
  "Its sides are made of numbers, e, + - * / ^, ln, exp, sqrt, H, min, max and the values",
  `  ${VALUE_NAMES.slice(0, 15).join(" ")}`,
  `  ${VALUE_NAMES.slice(15).join(" ")}`,
  ...Object.entries(STANDINGS).flatMap(([standing, heading]) => [
    `\nPresets ${heading}:`,
    ...PRESETS.filter((p) => p.standing === standing).map((p) => `  ${p.name.padEnd(24)}${p.formula ?? p.about}`),
  ]),
].join("\n");

export const JSON_FLAG = ["--json", "print one JSON document"] as const;

export const RULE_FLAG = ["--rule <file>", "also run the rule that this JavaScript module exports"] as const;
