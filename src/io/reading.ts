import type { Budget } from "../exact/budget.js";
import type { Problems } from "../model/errors.js";
import type { Spec } from "../model/instance.js";
import { readSpec } from "../model/read.js";
import type { Warn } from "./decode.js";
import type { InputFormat } from "./formats.js";
import type { LoadOptions } from "./options.js";

/** What a reader is given besides the text. */
export interface Context extends LoadOptions {
  readonly warn: Warn;
  readonly budget: Budget;
}

/** What a file was read as. */
export interface Reading {
  readonly spec: Spec;
  /** The format's name, as `--input-format` spells it. */
  readonly format: InputFormat;
  /** The format as a short phrase, for people. */
  readonly formatTitle: string;
  /** Whether the format leaves the probabilities open, so that `--p` may supply them. */
  readonly takesP: boolean;
}

/** Reads data in the form of a JSON instance. */
export const specOf = (data: unknown, problems: Problems, { budget, warn }: Context): Spec =>
  readSpec(data, problems, budget, { allowRounding: true, onWarning: warn });
