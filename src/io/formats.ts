export const INPUT_FORMATS = ["json", "yaml", "csv", "tsv", "orlib"] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];
