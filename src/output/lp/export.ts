import { type Budget, OutOfReach } from "../../exact/budget.js";
import type { CHOICES } from "../../explore/readers.js";
import { buildLpI, buildLpII } from "../../lp/figures.js";
import { LpIndex, requireLpInReach } from "../../lp/lp-index.js";
import { brokenError } from "../../model/hypotheses.js";
import { type Instance, memoized } from "../../model/instance.js";
import { analyse } from "../../proof/analyse.js";
import { writeCplex } from "./cplex.js";
import { writeMps } from "./mps.js";
import { namesFor } from "./names.js";
import { rowScales } from "./scales.js";
import { writeVipr } from "./vipr.js";

export type ExportFormat = (typeof CHOICES.format)[number];

export interface ExportRequest {
  readonly lp: "I" | "II";
  readonly format: Exclude<ExportFormat, "lean">;
  /** LPI in 0/1 variables, in `lp` or `mps` format. */
  readonly integer?: boolean;
}

const BINARY = "Every variable is 0 or 1, so the optimum is ipI.";

/** The lines of LPI or LPII in an outside format. They are made as they are read, so a large file is never in memory. */
export async function exportLp(given: Instance, request: ExportRequest, budget: Budget): Promise<Iterable<string>> {
  const { format, integer: binary = false } = request;
  requireLpInReach(given);
  const solver = format === "vipr" ? "highs" : "auto";
  const options = {
    lp: format === "vipr",
    solver,
    path: "structure",
    audit: "needed",
    enumerate: "needed",
    keepIdle: true,
    budget,
  } as const;
  const { broken, values, missing, lp } = await analyse(given, options);
  if (broken.length > 0) throw brokenError(broken);
  if (!values.Q || (format === "vipr" && !lp)) throw new OutOfReach(missing.Q ?? missing.lpI);
  const instance = memoized(given);
  const lpIndex = new LpIndex(instance.items);
  const program = (request.lp === "I" ? buildLpI : buildLpII)(instance, values.Q, lpIndex);
  const names = namesFor(program, lpIndex);
  if (format === "vipr" && lp) return writeVipr(program, names, lpIndex, lp);
  const legend = binary ? [...names.legend, BINARY] : names.legend;
  const model = { program, names: { ...names, legend }, scaleOf: rowScales(program, instance, lpIndex), binary };
  return format === "lp" ? writeCplex(model) : writeMps(model);
}
