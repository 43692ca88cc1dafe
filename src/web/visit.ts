// A visit lasts until another link is opened. It has one copy of its work, which all its history entries share.
import { formatJson } from "../output/text/json.js";
import { withInstanceText } from "./instance.js";
import { readLink } from "./link.js";
import { withLinkedLp } from "./plane/edits.js";
import { FIRST_INSTANCE, NUMBERED_INSTANCE } from "./presets.js";
import type { LessonStart } from "./start.js";
import type { View } from "./view.js";
import { changed, EMPTY_WORKBOOK, edited, type Workbook } from "./workbook.js";

/** What is kept with each entry of the browser's history. `time` is when the entry's address was written. */
export interface HistoryEntry {
  readonly id: string;
  readonly at: string;
  readonly time: number;
}

/** Its `time` is that of the latest address whose work it is known to hold. */
export interface Visit extends HistoryEntry {
  readonly book: Workbook;
  /** What is wrong with the link that it was opened by, until the student dismisses that. */
  readonly problems: readonly string[];
  /** A link with a problem stays in the address until the student does something. */
  readonly keepsAddress: boolean;
}

/** The view that a link asks for. What the page was written with fills in for a link that holds no instance. */
async function linkedView(fragment: string, start: LessonStart): Promise<{ view: View; problems: readonly string[] }> {
  const { text, view: linked, checked, numbered, problems } = readLink(fragment);
  const ofPage = start.instance ? formatJson(start.instance) : numbered && NUMBERED_INSTANCE;
  // Each instance replaces the one before it or, if it cannot be read, becomes a draft beside that one.
  const texts = [FIRST_INSTANCE, ofPage, text].filter((each) => typeof each === "string");
  const instance: View = Object.assign({}, ...(await Promise.all(texts.map(withInstanceText))));
  const filledIn = text === undefined ? start.view : { on: checked ? undefined : start.view.on };
  // A variant is a set of exercises on the practice problems.
  const forVariant = linked.variant ? { at: "exercises", on: undefined } : {};
  const view: View = { at: "pictures", cover: "no", ...filledIn, ...forVariant, ...linked };
  const shown = view.variant ? view.shown : view.shown && "steps";
  const lp = withLinkedLp(view);
  const unreadable = "The link's instance cannot be used, as step 4 explains. The link may be damaged or cut short.";
  return {
    view: { ...view, shown, ...lp, ...instance },
    problems: instance.draft !== undefined && text !== undefined && problems.length === 0 ? [unreadable] : problems,
  };
}

/** The visits of this page. They are in the tab's storage too, where the browser allows that. */
const visits = new Map<string, Visit>();

const storageKey = (id: string): string => `dualfit-visit/1 ${id}`;

/** How many edits can still be undone after the page is loaded again. */
const STORED_EDITS = 200;

export const remember = (visit: Visit): unknown => visits.set(visit.id, visit);

export function store(visit: Visit): void {
  const book = { ...visit.book, done: visit.book.done.slice(-STORED_EDITS) };
  try {
    sessionStorage.setItem(storageKey(visit.id), JSON.stringify({ ...visit, book, time: Date.now() }));
  } catch {
    // Storage is full or forbidden. The address still holds the work in view.
  }
}

function stored(id: string): Visit | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(storageKey(id)) ?? "");
  } catch {
    return undefined;
  }
}

/** The visit for a history entry with this address. An entry that the page did not write starts a new one. */
export async function visitFor(entry: HistoryEntry | null, fragment: string, start: LessonStart): Promise<Visit> {
  const known = entry?.id ? (visits.get(entry.id) ?? stored(entry.id)) : undefined;
  // With no storage, a page that is loaded at an old entry has yet to meet the work in the later ones.
  const isBehind = known && entry && known.time < entry.time && entry.time < performance.timeOrigin;
  if (known && entry && !isBehind) return { ...known, at: entry.at };
  const { view, problems } = await linkedView(fragment, start);
  const { at = "pictures", ...parts } = view;
  if (known && entry) return { ...known, ...entry, book: edited(known.book, parts, at) };
  const { id = `${Math.random()}`, time = Date.now() } = entry ?? {};
  const book = { ...EMPTY_WORKBOOK, slots: changed({}, parts) };
  return { id, at, time, book, problems, keepsAddress: problems.length > 0 };
}
