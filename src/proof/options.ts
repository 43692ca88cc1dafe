import * as z from "zod/mini";
import { Problems } from "../model/errors.js";
import { checkShape } from "../model/schema.js";

/** The library's options. Each is the flag of `dualfit verify` with the same name. */
export interface VerifyOptions {
  readonly claims?: readonly string[];
  /** False leaves LPI and LPII out. */
  readonly lp?: boolean;
  readonly solver?: "auto" | "glpk" | "highs" | "js";
  readonly path?: "auto" | "definition" | "structure";
  readonly ties?: "first" | "last";
  readonly force?: boolean;
  /** In seconds. */
  readonly timeLimit?: number;
  readonly maxNodes?: number;
}

const positive = z.number().check(z.positive("expected a number above 0"));

const shape = z.partial(
  z.strictObject({
    claims: z.array(z.string()),
    lp: z.boolean(),
    solver: z.enum(["auto", "glpk", "highs", "js"]),
    path: z.enum(["auto", "definition", "structure"]),
    ties: z.enum(["first", "last"]),
    force: z.boolean(),
    timeLimit: positive,
    maxNodes: positive,
  }),
);

/** A mistyped option is refused, since ignoring it would answer another question than the one asked. */
export function readOptions(options: VerifyOptions): VerifyOptions {
  const problems = new Problems();
  checkShape(shape, options, ["options"], problems);
  problems.throwIfAny();
  return options;
}
