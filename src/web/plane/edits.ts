// The changes that steps 1 and 2 make to a view. What cannot be read is a draft, which leaves the LP as it is.
import { type GeneralLp, MOST_CONSTRAINTS, readTwoVariableLp } from "../../io/cplex/two-variables.js";
import { joinList, splitList, type View } from "../view.js";
import { cellsOf, type LpCell, problemWith, withCells } from "./cells.js";
import { readLpText, writeLpText } from "./text.js";

/** The LP of steps 1 and 2 when the view holds no other. Step 1 leaves iron out. */
const DIET = `minimize cost: 5 oats + 6 beans subject to
  protein: 3 oats + 2 beans >= 12
  fibre: oats + 2 beans >= 8
  iron: 4 oats + beans >= 8`;

/** Links name these, so they must never change. */
export const EXAMPLE_LPS: Record<string, string | undefined> = {
  diet: undefined,
  "a maximum": "maximize 3x + 5y\nsubject to\n x <= 4\n 2y <= 12\n 3x + 2y <= 18",
  "every sign rule": "minimize 4x + y\nsubject to\n x + y >= 2\n -x + y <= 4\n 2x - y = -1\n y free",
  infeasible: "maximize x + y\nsubject to\n x + 2y <= 4\n 2x + 3y >= 12",
  unbounded: "maximize x + y\nsubject to\n x - y <= 1\n -2x + y <= 2",
  "both infeasible": "maximize 2x - y\nsubject to\n x - y <= 1\n -x + y <= -2",
};

/** The LP of step 1 or 2. While what is typed has a `problem`, `lp` is the last one that could be read. */
export interface EditedLp {
  readonly lp: GeneralLp;
  /** The LP as its text gives it, and what is now in each cell of its form. */
  readonly original: GeneralLp;
  readonly texts: readonly string[];
  readonly problem?: string;
  readonly warnings: readonly string[];
  /** Whether it is the page's own diet, with at most its numbers changed. */
  readonly isDiet: boolean;
  readonly dietRows: number;
}

const textsOf = (lp: GeneralLp): string[] => cellsOf(lp).map(({ text }) => text);

const isShownIn = (lp: GeneralLp, { row }: LpCell): boolean => row === undefined || row < lp.constraints.length;

/** The diet has three constraints, of which only the first `dietRows` are used. Any other LP is used whole. */
export function editedLp({ lp: text, cells, lpDraft, cellsDraft }: View, dietRows: number): EditedLp {
  const warnings: string[] = [];
  const original = readTwoVariableLp(text ?? DIET, (warning) => warnings.push(warning));
  const [readable, texts] = [cells, cellsDraft ?? cells].map((list) => splitList(list, textsOf(original)));
  const whole = withCells(original, readable);
  const lp = { ...whole, constraints: whole.constraints.slice(0, text === undefined ? dietRows : MOST_CONSTRAINTS) };
  const all = cellsOf(original);
  const inText = lpDraft === undefined || lpDraft === text ? undefined : readLpText(lpDraft);
  const inCells = all.map((cell, i) => isShownIn(lp, cell) && problemWith(cell, texts[i]));
  const problem = [inText, ...inCells].find((each) => typeof each === "string");
  const isDiet = text === undefined && all.every((cell, i) => !cell.choices || cell.text === readable[i]);
  return { lp, original, texts, problem, warnings, isDiet, dietRows };
}

/** An LP is known by its numbers, relations and signs, whatever its names are. */
const identityOf = (lp: GeneralLp): string => `${textsOf(lp)},${lp.constant}`;

/** The view's LP becomes this text, with these edits to its cells. Both must be readable. */
export function withLp(lp?: string, cells?: string): View {
  const [firstLpId, secondLpId] = [2, 3].map((rows) => identityOf(editedLp({ lp, cells }, rows).lp));
  const diet = lp === undefined && { dietCells: cells ?? "" };
  return { lp, cells, firstLpId, secondLpId, lpDraft: undefined, cellsDraft: undefined, ...diet };
}

/** The change for what is typed in the cells. One that cannot be read keeps its last value. */
export function withTypedCells(view: View, texts: readonly string[]): View {
  const { original } = editedLp(view, 0);
  const last = splitList(view.cells, textsOf(original));
  const readable = cellsOf(original).map((cell, i) => (problemWith(cell, texts[i]) ? last[i] : texts[i]));
  const [cells, typed] = [readable, texts].map(joinList);
  const isUnchanged = cells === joinList(textsOf(original));
  return { ...withLp(view.lp, isUnchanged ? undefined : cells), cellsDraft: typed === cells ? undefined : typed };
}

/** The cells that this step shows go back to what the LP's text says. */
export function withCellsReset(view: View, { lp, original, texts }: EditedLp): View {
  const reset = cellsOf(original).map((cell, i) => (isShownIn(lp, cell) ? cell.text : texts[i]));
  return withTypedCells(view, reset);
}

const namesOf = (lp: GeneralLp): string =>
  `${lp.objectiveName} ${lp.constant} ${cellsOf(lp).map(({ label }) => label)}`;

/** The change for a typed text. If that has the diet's names it is the diet, whose iron step 1 leaves as it was. */
export function withLpText({ dietCells }: View, text: string, dietRows: number): View {
  const typed = readLpText(text);
  if (typeof typed === "string") return { lpDraft: text };
  const diet = editedLp({ cells: dietCells || undefined }, dietRows);
  if (dietCells === undefined || namesOf(typed) !== namesOf(diet.lp)) return withLp(text);
  const byLabel = new Map(cellsOf(typed).map((cell) => [cell.label, cell.text]));
  const texts = cellsOf(diet.original).map(({ label }, i) => byLabel.get(label) ?? diet.texts[i]);
  return { ...withTypedCells({}, texts), lpDraft: text === writeLpText(typed) ? undefined : text };
}

/** The change for the LP of a link, in which anything may be unreadable. */
export function withLinkedLp({ lp, cells }: View): View {
  if (lp !== undefined && typeof readLpText(lp) === "string") return { ...withLp(), lpDraft: lp };
  return withTypedCells({ lp }, splitList(cells, editedLp({ lp }, 0).texts));
}

/** Whether step 1 still has the page's own diet. */
export const isFirstDiet = ({ lp, firstLpId }: View): boolean => lp === undefined && firstLpId === withLp().firstLpId;
