export const INPUT_FORMATS = [
  "json",
  "yaml",
  "csv",
  "tsv",
  "orlib",
  "rail",
  "steiner",
  "coursera",
  "hgr",
  "fimi",
  "matrix",
  "dimacs",
  "pla",
  "ds",
] as const;

export type InputFormat = (typeof INPUT_FORMATS)[number];
