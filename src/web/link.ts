import { LIMITS } from "../model/limits.js";

/** The parts of a view that mean something only for one instance. */
export const ABOUT_INSTANCE = [
  // The realization, how far greedy has gone along it, and how far y has been raised.
  "x",
  "t",
  "level",
  // The item being decided on, and the set S of items seen.
  "j",
  "S",
  // The selected constraint in the two LPs and among the loads, and the divisor.
  "row",
  "w",
  "d",
  // Set cover: the sets' costs, the picks made and the divisor.
  "sets",
  "picks",
  "by",
  // The student's answers.
  "guesses",
  "prices",
  "elementPrices",
  "least",
  "costs",
] as const;

/** The parts that mean something only for one LP: the points of steps 1 and 2, and the student's answers. */
export const ABOUT_LP = ["points", "slice", "dual", "multipliers"] as const;

/** The student's answers on the practice problems, which belong to one variant. */
export const PRACTICE_KEYS = {
  guesses: "freshGuesses",
  prices: "freshPrices",
  least: "freshLeast",
  costs: "freshCosts",
  dual: "freshDual",
  multipliers: "freshMultipliers",
} as const;

const KEYS = [
  // The step's name, the answers that are no longer hidden, and whether labels are in the paper's notation.
  "at",
  "shown",
  "notation",
  // Whether the exercises are on the student's own problems, and which variant the practice problems are.
  "on",
  "variant",
  // The LP of steps 1 and 2 as text, the edits to the cells of its form, and whether points may leave their regions.
  "lp",
  "cells",
  "free",
  // Whether step 3 is on the instance of step 4.
  "cover",
  // How far the transpose has been rescaled.
  "stage",
  ...ABOUT_LP,
  ...Object.values(PRACTICE_KEYS),
  ...ABOUT_INSTANCE,
] as const;

/** What the student is looking at. Each part is text, as in the address, and is checked where it is used. */
export type View = { readonly [Key in (typeof KEYS)[number]]?: string };

/** The change that removes these parts from the view. */
export const cleared = (keys: readonly (keyof View)[]): View => Object.fromEntries(keys.map((key) => [key, undefined]));

export interface ViewProps {
  readonly view: View;
  readonly update: (change: View) => void;
}

export interface Link {
  readonly text?: string;
  readonly view: View;
  /** Whether it names its step by number, as the lesson of seven steps did. */
  readonly numbered?: boolean;
  /** Why the link's instance cannot be used. */
  readonly problem?: string;
}

/** The fragment of an address for this state. It leaves the instance out if that is too long for a link. */
export function writeLink(text: string, view: View): { fragment: string; whole: boolean } {
  const parts = new URLSearchParams(KEYS.flatMap((key) => (view[key] ? [[key, view[key]]] : [])));
  const bytes = new TextEncoder().encode(text);
  const whole = (bytes.length * 4) / 3 + `${parts}`.length < LIMITS.linkBytes - 10_000;
  if (whole) {
    const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
    parts.set("i", base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", ""));
  }
  return { fragment: `#${parts}`, whole };
}

/** What `#step=1` to `#step=7` open. With an instance and no step, such a link means the first. */
const NUMBERED = ["instance", "greedy", "programs", "areas", "loads", "fitting", "exercises"];

function readView(parts: URLSearchParams): Link {
  const entries = KEYS.flatMap((key) => (parts.get(key) ? [[key, parts.get(key)]] : []));
  // Earlier releases could edit only the diet's numbers, and called them `diet`. They are the first of its cells.
  const view: View = { cells: parts.get("diet") ?? undefined, ...Object.fromEntries(entries) };
  if (parts.has("at") || parts.has("variant") || !(parts.has("step") || parts.has("i"))) return { view };
  const at = NUMBERED[Number(parts.get("step")) - 1] ?? NUMBERED[0];
  return { view: { ...view, at, shown: "all", on: "own", notation: "paper" }, numbered: true };
}

export function readLink(fragment: string): Link {
  const refused = (problem: string): Link => ({ view: { at: "instance" }, problem });
  if (fragment.length > LIMITS.linkBytes) {
    return refused(`The link is longer than ${LIMITS.linkBytes / 1024} kB, which is the limit.`);
  }
  const parts = new URLSearchParams(fragment.slice(1));
  const encoded = parts.get("i");
  if (encoded === null) return readView(parts);
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    return { ...readView(parts), text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    return refused("The link is damaged or cut short.");
  }
}

/** A part of the view as a whole number below `count`. */
export const indexIn = (text: string | undefined, count: number): number | undefined =>
  text !== undefined && /^\d+$/.test(text) && Number(text) < count ? Number(text) : undefined;

/** Several typed texts as one part of the view. */
export const joinList = (texts: readonly string[]): string => texts.map((text) => text.replaceAll("_", " ")).join("_");

/** The inverse of `joinList`, with as many entries as there are defaults. */
export function splitList(text: string | undefined, defaults: readonly string[]): string[] {
  const texts = text?.split("_") ?? [];
  return defaults.map((fallback, i) => texts[i] ?? fallback);
}
