// All that was done in one visit. Work is kept under the problem that it was done on, so no edit erases any.
import { type View, type ViewKey, variantIn, WORDING_KEYS, WORK_ON } from "./view.js";

/** The parts of views. Work is stored under its key and its problem, as in "points 5,6,…", and the rest under its key. */
type Slots = Readonly<Record<string, string | undefined>>;

/** One thing that Undo takes back, with the step at which it was done. Null stands for an empty slot. */
interface Edit {
  readonly at: string;
  readonly slots: Readonly<Record<string, readonly [before: string | null, after: string | null]>>;
}

export interface Workbook {
  readonly slots: Slots;
  readonly done: readonly Edit[];
  readonly undone: readonly Edit[];
}

export const EMPTY_WORKBOOK: Workbook = { slots: {}, done: [], undone: [] };

/** Step 3 follows a plain set cover in step 4, unless the student has said no. */
const followsCover = (slots: Slots): boolean => Boolean(slots.isCover) && slots[`cover ${slots.instanceId}`] !== "no";

/** Each kind of work, with the problem of that kind that is in view. A problem is known by its content, and not by its text. */
const OWNERS: readonly (readonly [keys: readonly ViewKey[], problem: (slots: Slots) => unknown])[] = [
  [[...WORK_ON.instance, ...WORDING_KEYS], (slots) => slots.instanceId],
  [WORK_ON.setCover, (slots) => followsCover(slots) && slots.instanceId],
  [WORK_ON.firstLp, (slots) => slots.firstLpId],
  [WORK_ON.secondLp, (slots) => slots.secondLpId],
  [WORK_ON.variant, (slots) => variantIn(slots) ?? 0],
];

const ownerOf = (key: string): number => OWNERS.findIndex(([keys]) => keys.includes(key as ViewKey));

const slotOf = (slots: Slots, key: string): string =>
  ownerOf(key) < 0 ? key : `${key} ${OWNERS[ownerOf(key)][1](slots)}`;

/** The problems in view, and the work on them. */
export function viewOf({ slots }: Workbook): View {
  const keys = new Set(Object.keys(slots).map((slot) => slot.split(" ", 1)[0]));
  const parts = Array.from(keys, (key) => [key, slots[slotOf(slots, key)]]);
  return { ...Object.fromEntries(parts), cover: followsCover(slots) ? "own" : undefined };
}

/** Lists of what the student has seen, joined by full stops. A change adds to such a list, and never shortens it. */
const SEEN: readonly string[] = ["earned", "helped", "freshHelped"];

/** Undo leaves these alone. It cannot make anything unseen, a first guess stays the first, and settings are no work. */
const NOT_UNDONE = [...SEEN, "keySeen", "guesses", "freshGuesses", "shown", "notation", "stage"];

const union = (...lists: (string | undefined)[]): string | undefined =>
  [...new Set(lists.flatMap((list) => list?.split(".") ?? []))].join(".") || undefined;

/** The problems change first, so that the work in a change goes to the problems in that change. */
export function changed(before: Slots, change: View): Slots {
  const slots = { ...before };
  for (const [key, text] of Object.entries(change).sort(([a], [b]) => ownerOf(a) - ownerOf(b))) {
    const slot = slotOf(slots, key);
    slots[slot] = SEEN.includes(key) ? union(slots[slot], text) : text;
  }
  return slots;
}

/** Makes a change at a step. If it `continues` the last edit, as in a drag, then one Undo takes back both. */
export function edited(book: Workbook, change: View, at: string, continues: boolean = false): Workbook {
  const slots = changed(book.slots, change);
  const touched = Object.keys(slots).filter(
    (slot) => slots[slot] !== book.slots[slot] && !NOT_UNDONE.includes(slot.split(" ", 1)[0]),
  );
  if (touched.length === 0) return { ...book, slots };
  const last = continues && book.done.at(-1)?.at === at ? book.done.at(-1)?.slots : undefined;
  const pairs = touched.map((slot) => [
    slot,
    [last?.[slot] ? last[slot][0] : (book.slots[slot] ?? null), slots[slot] ?? null],
  ]);
  const edit = { at, slots: { ...last, ...Object.fromEntries(pairs) } };
  return { slots, done: [...(last ? book.done.slice(0, -1) : book.done), edit], undone: [] };
}

/** The slots as they were before (side 0) or after (side 1) the last of some edits. */
function restored(slots: Slots, edits: readonly Edit[], side: 0 | 1): Slots {
  const texts = Object.entries(edits.at(-1)?.slots ?? {}).map(([slot, sides]) => [slot, sides[side] ?? undefined]);
  return { ...slots, ...Object.fromEntries(texts) };
}

export const undo = ({ slots, done, undone }: Workbook): Workbook => ({
  slots: restored(slots, done, 0),
  done: done.slice(0, -1),
  undone: [...undone, ...done.slice(-1)],
});

export const redo = ({ slots, done, undone }: Workbook): Workbook => ({
  slots: restored(slots, undone, 1),
  done: [...done, ...undone.slice(-1)],
  undone: undone.slice(0, -1),
});
