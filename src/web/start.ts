import { countAssignments } from "../model/assignment.js";
import type { InstanceData } from "../model/data.js";
import type { Item } from "../model/item.js";
import { LIMITS, tooMany } from "../model/limits.js";

import type { View } from "./view.js";

/** What `dualfit teach FILE` writes into the page: the teacher's instance, if it is one, and the view to open with. */
export interface LessonStart {
  readonly instance?: InstanceData;
  readonly view: View;
}

/** The largest file that is read as an LP or in the page. Anything that the page can show is far smaller. */
export const MOST_FILE_BYTES = 2 ** 20;

export const isLpFile = (name: string): boolean => /\.lp$/i.test(name);

/** Why the page cannot show an instance, if it cannot. */
export function tooLargeToTeach(items: readonly Item[]): string | undefined {
  const { pairs } = countAssignments(items);
  if (pairs <= LIMITS.lesson) return undefined;
  const size = tooMany(pairs, "constraints", LIMITS.lesson);
  return `This instance is too large to show: LPI would have ${size} (six items with two states each).`;
}
