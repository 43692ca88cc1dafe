// In a file of its own, so that `--help` can list them without loading the generators.

/** The families of a sweep that names none. */
export const FAMILIES = ["coverage", "attainable", "additive", "threshold", "cdnf", "table", "mixed", "trap"] as const;

export const ALL_FAMILIES = [...FAMILIES, "boolean"] as const;

export type Family = (typeof ALL_FAMILIES)[number];
