import type { Budget } from "../exact/budget.js";
import { type KeyPath, Problems } from "../model/errors.js";
import type { Spec } from "../model/instance.js";
import { readSpec } from "../model/read.js";
import type { Warn } from "./decode.js";

export interface Context {
  readonly warn: Warn;
  readonly budget: Budget;
}

/** What a file was read as. */
export interface Reading {
  readonly spec: Spec;
  /** The format, as a short phrase. */
  readonly format: string;
  /** Whether the file has no probabilities, so that `--p` may supply them. */
  readonly takesP: boolean;
}

export type Reader = (text: string, context: Context) => Reading | Promise<Reading>;

/** Reads data in the form of a JSON instance. `locate` says where a path of it is in the file. */
export const specOf = (data: unknown, locate: (path: KeyPath) => string, { budget }: Context): Spec =>
  readSpec(data, new Problems(locate), budget);
