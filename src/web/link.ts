// The part of the page's address from # onwards, as it is written now and as every release wrote it.
import { quote, suggestion } from "../model/errors.js";
import { LIMITS } from "../model/limits.js";
import { textIn } from "./instance.js";
import { checkOf, LINK_KEYS, mendedParts } from "./link-check.js";
import { EXAMPLE_LPS } from "./plane/edits.js";
import { readLpText } from "./plane/text.js";
import { EXAMPLE_INSTANCES, FIRST_INSTANCE } from "./presets.js";
import { STEPS } from "./steps/index.js";
import { PRACTICE_KEYS, TYPED_KEYS, type View, WRITTEN_KEYS } from "./view.js";

export interface Link {
  /** Its instance, if it holds or names one. */
  readonly text?: string;
  readonly view: View;
  /** Whether it passed its check. Then it says everything, and the page that opens it fills nothing in. */
  readonly checked?: boolean;
  /** Whether it names its step by number, as the lesson of seven steps did. */
  readonly numbered?: boolean;
  /** What is wrong with it, in sentences. */
  readonly problems: readonly string[];
}

const nameIn = (examples: Record<string, string | undefined>, text?: string): string | undefined =>
  text && Object.keys(examples).find((name) => examples[name] === text);

const toBase64 = (text: string): string =>
  btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

function fromBase64(encoded: string): string | undefined {
  try {
    const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** What a link calls an instance that is too long for it. */
const LEFT_OUT = "none";

/**
 * The fragment for a view. It is short and has no check if it holds no work, unless the page `hasOwnProblem`, which
 * a short link would stand for.
 */
export function writeLink(view: View, hasOwnProblem: boolean = false): { fragment: string; whole: boolean } {
  const [text, lpExample] = [textIn(view), nameIn(EXAMPLE_LPS, view.lp)];
  // Only beside a variant does shown=all show a key.
  const written = { ...view, shown: view.shown && (view.variant ? view.shown : "all"), lp: lpExample ? "" : view.lp };
  const keys = [...TYPED_KEYS, ...WRITTEN_KEYS].filter((key) => written[key]);
  const parts = new URLSearchParams(keys.map((key) => [key, written[key] as string]));
  if (lpExample) parts.set("lpExample", lpExample);
  const isShort = TYPED_KEYS.filter((key) => written[key]).length === [...parts].length;
  if (isShort && text === FIRST_INSTANCE && !hasOwnProblem) return { fragment: `#${parts}`, whole: true };
  // The instance comes last, so that no link ends in an answer, whose last mark mail might take for punctuation.
  const [example, encoded] = [nameIn(EXAMPLE_INSTANCES, text), toBase64(text)];
  const whole = encoded.length + `${parts}`.length < LIMITS.linkBytes - 10_000;
  parts.set(example || !whole ? "example" : "i", example ?? (whole ? encoded : LEFT_OUT));
  return { fragment: `#check=${checkOf(parts)}&${parts}`, whole };
}

/** What `#step=1` to `#step=7` open. With an instance and no step, such a link means the first. */
const NUMBERED = ["instance", "greedy", "programs", "areas", "loads", "fitting", "exercises"];

/** The values that some parts may have. */
const CHOICES: Record<string, readonly string[]> = {
  at: STEPS.map(({ at }) => at),
  step: NUMBERED.map((_, i) => `${i + 1}`),
  shown: ["all", "steps"],
  notation: ["paper", "names"],
  on: ["own", "fresh"],
  example: Object.keys(EXAMPLE_INSTANCES),
  lpExample: Object.keys(EXAMPLE_LPS),
};

/** Releases listed the answers that a student had earned under `shown`. */
const EARNED = /^((picks|optimum|best|load)(\.|$))+$/;

function misspelling([key, value]: [string, string]): string[] {
  const say = (what: string, hint: string): string[] => [`The link is damaged or misspelt: ${what}${hint || "."}`];
  if (!LINK_KEYS.includes(key)) return say(`${quote(key)} means nothing here`, suggestion(key, LINK_KEYS));
  if (key === "example" && value === LEFT_OUT) return ["The link's instance was too long for it, and is left out."];
  if (key === "variant" && value === "") return say("its variant has no number", "");
  if (!CHOICES[key] || CHOICES[key].includes(value) || (key === "shown" && EARNED.test(value))) return [];
  return say(`${quote(key)} cannot be ${quote(value)}`, suggestion(value, CHOICES[key]));
}

/** A view in today's terms, from the parts of a link that was typed, or written by a release that had no check. */
function upgraded(view: View, parts: URLSearchParams): View {
  // The first releases could edit only the diet's numbers, and called them `diet`. They are the first of its cells.
  const cells = view.cells ?? (parts.get("diet") || undefined);
  // An edited diet did not reach the exercises, so the answers in such a link are about the variant's LP.
  const isHandIn = view.on === "own" && (parts.has("i") || view.freshDual || view.freshMultipliers);
  // A comma between digits could separate two constraints, as in x <= 4,2y <= 12.
  const spaced = view.lp?.replace(/(?<=\d),(?=(?!0\d)\d[^,\n]*[<>=≤≥])/g, ", ");
  return {
    ...view,
    ...(cells && { cells }),
    ...(view.lp && parts.has("i") && typeof readLpText(view.lp) === "string" && { lp: spaced }),
    ...(isHandIn && cells && !view.lp && { practiceLp: "1" }),
    earned: parts.getAll("shown").find((shown) => EARNED.test(shown)) ?? view.earned,
  };
}

const ANSWER_KEYS = [...Object.entries(PRACTICE_KEYS).flat(), "elementPrices"];

const DAMAGED =
  "The link is damaged: it was cut short or changed on its way. The page shows what could be recovered, so answers may be missing and a score may be too low. Ask for the link again.";

/** A fragment of "" is no link at all, and opens the page as it was written. */
export function readLink(fragment: string): Link {
  if (fragment.length > LIMITS.linkBytes) {
    return { view: {}, problems: [`The link is longer than ${LIMITS.linkBytes / 1024} kB, which is the limit.`] };
  }
  const parts = mendedParts(fragment.slice(1));
  // What was added to the end of a link by hand overrides what came before.
  const given: Record<string, string> = Object.fromEntries([...parts].filter(([, value]) => value));
  const isKnown = (key: string): boolean => key in given && (CHOICES[key]?.includes(given[key]) ?? true);
  const listed = [...TYPED_KEYS, ...WRITTEN_KEYS].filter(isKnown).map((key) => [key, given[key]]);
  const read: View = Object.fromEntries([
    ...listed,
    ...(isKnown("lpExample") ? [["lp", EXAMPLE_LPS[given.lpExample]]] : []),
  ]);
  const text = isKnown("example") ? EXAMPLE_INSTANCES[given.example] : given.i && fromBase64(given.i);
  const checked = given.check === checkOf(parts);
  // Releases put the instance after the answers, and never wrote %20.
  const isCutRelease = ANSWER_KEYS.some((key) => parts.has(key)) && (!given.i || /lp=[^&]*%20/.test(fragment));
  const isCut = (fragment !== "" && [...parts].length === 0) || (parts.has("i") && !text) || isCutRelease;
  const isDamaged = !checked && (parts.has("check") || isCut);
  const problems = isDamaged ? [DAMAGED] : [...parts].flatMap(misspelling).slice(0, 5);
  const view = parts.has("check") ? read : upgraded(read, parts);
  const isNumbered = !["check", "at", "variant"].some((key) => parts.has(key)) && (parts.has("step") || parts.has("i"));
  if (!isNumbered) return { text, view, checked, problems };
  const at = NUMBERED[Number(given.step) - 1] ?? NUMBERED[0];
  return { text, view: { ...view, at, shown: "all", on: "own", notation: "paper" }, numbered: true, problems };
}
