/** In a file of its own, so that `--help` can list them without loading the generators. */
export const FAMILIES = ["coverage", "attainable", "additive", "threshold", "cdnf", "table", "mixed", "trap"] as const;

export type Family = (typeof FAMILIES)[number];
