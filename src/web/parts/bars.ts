import type { SparseVector } from "../../exact/lu.js";

import type { Bar } from "../../output/figures/loads.js";
import { type Load, loadOf } from "../../proof/dual.js";
import type { Lesson } from "../context.js";
import { wLabel } from "./notation.js";

export const FEASIBLE = { label: "feasible: 1", at: 1 };

/** The numbers of LPII's constraints, the most loaded by greedy's Y first. */
export const byLoad = ({ loads }: Lesson): number[] =>
  [...loads.keys()].sort((a, b) => loads[b].load.compare(loads[a].load));

export const barOf = (lesson: Lesson, id: number, { item, load, unbounded }: Load): Bar => ({
  id,
  label: `${wLabel(lesson, id)} ${lesson.items[item].name}`,
  load,
  unbounded,
});

export const barAt = (lesson: Lesson, id: number, y: SparseVector): Bar =>
  barOf(lesson, id, loadOf(lesson.lpII, lesson.space, y, id));
