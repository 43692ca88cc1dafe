/** The student's answers on the practice problems, under the names that the same answers have on their own problems. */
export const PRACTICE_KEYS = {
  guesses: "freshGuesses",
  prices: "freshPrices",
  least: "freshLeast",
  costs: "freshCosts",
  dual: "freshDual",
  multipliers: "freshMultipliers",
  helped: "freshHelped",
} as const;

/** The parts of a view that are work on a problem, listed under that problem. */
export const WORK_ON = {
  instance: [
    // The realization, how far greedy has gone along it, and how far y has been raised.
    ...(["x", "t", "level"] as const),
    // The item being decided on, the set S, the selected constraint in the LPs and among the loads, and the divisor.
    ...(["j", "S", "row", "w", "d"] as const),
    // Whether step 3 is on this instance, the answers that are no longer hidden, and what was tried in steps 5 and 11.
    ...(["cover", "earned", "triedPicks", "triedLoads"] as const),
    // The answers to the exercises, and those of them that the page has filled in.
    ...(["guesses", "prices", "elementPrices", "least", "costs", "helped"] as const),
  ],
  // Step 3: the sets' costs, the picks made and the divisor.
  setCover: ["sets", "picks", "by"],
  // Step 1: its points, the answers about its LP, and whether the exercises keep the variant's LP all the same.
  firstLp: ["points", "dual", "multipliers", "practiceLp"],
  secondLp: ["slice"],
  // The answers on the practice problems, and whether any was given while the key was shown.
  variant: [...Object.values(PRACTICE_KEYS), "keySeen"],
} as const;

/**
 * The parts of a link that people type: the step, whether answers are shown, whether labels are in the paper's notation,
 * whether the exercises are on the student's own problems, and which variant the practice problems are.
 */
export const TYPED_KEYS = ["at", "shown", "notation", "on", "variant"] as const;

/** The other parts of a link, apart from its instance. */
export const WRITTEN_KEYS = [
  // The LP of steps 1 and 2 as text, the edits to the cells of its form, and whether points may leave their regions.
  ...(["lp", "cells", "free"] as const),
  // How far the transpose has been rescaled.
  "stage",
  ...Object.values(WORK_ON).flat(),
] as const;

/** The instance as it was written, which comes back with it after an edit in the form is taken back. */
export const WORDING_KEYS = ["text", "description", "warnings"] as const;

/** What step 4 holds. `instance.ts` explains each part. */
export const INSTANCE_KEYS = [
  "instanceId",
  "isCover",
  "data",
  "form",
  "draft",
  "draftProblem",
  ...WORDING_KEYS,
] as const;

/** What steps 1 and 2 hold. `plane/edits.ts` explains each part. */
export const LP_KEYS = ["lp", "cells", "firstLpId", "secondLpId", "lpDraft", "cellsDraft", "dietCells"] as const;

export type ViewKey =
  | (typeof TYPED_KEYS | typeof WRITTEN_KEYS | typeof INSTANCE_KEYS | typeof LP_KEYS)[number]
  // The student's own problems that were put aside for another.
  | "keptInstances"
  | "keptLps";

/** What the student is looking at. Each part is text, as in the address, and is checked where it is used. */
export type View = { readonly [Key in ViewKey]?: string };

export interface ViewProps {
  readonly view: View;
  readonly update: (change: View) => void;
}

/** These parts of a view. As a change, it also removes those of them that the view does not have. */
export const partsOf = (view: View, keys: readonly ViewKey[]): View =>
  Object.fromEntries(keys.map((key) => [key, view[key]]));

/** A part of the view as a whole number below `count`. */
export const indexIn = (text: string | undefined, count: number): number | undefined =>
  text !== undefined && /^\d+$/.test(text) && Number(text) < count ? Number(text) : undefined;

/** The variant's number, if the view has one. */
export const variantIn = ({ variant }: View): number | undefined => indexIn(variant?.trim(), 1e15);

/** Several typed texts as one part of the view. */
export const joinList = (texts: readonly string[]): string => texts.map((text) => text.replaceAll("_", " ")).join("_");

/** The inverse of `joinList`, with as many entries as there are defaults. */
export function splitList(text: string | undefined, defaults: readonly string[]): string[] {
  const texts = text?.split("_") ?? [];
  return defaults.map((fallback, i) => texts[i] ?? fallback);
}

/** A list whose entries are mostly empty, with this text at position i. */
export const withEntryAt = (list: string | undefined, i: number, text: string): string =>
  joinList(splitList(list, Array(Math.max(i + 1, list?.split("_").length ?? 0)).fill("")).with(i, text));
