import type { ValueName } from "../../claim/values.js";
import type { ValueSource } from "../value.js";
import { ipI, nonAdaptiveCost, offlineCost, worstRatio } from "./comparisons.js";
import { CONSTANT_VALUES } from "./constants.js";
import { DUAL_GREEDY_VALUES } from "./dual-greedy.js";
import { GREEDY_VALUES } from "./greedy.js";
import { INSTANCE_VALUES } from "./hypotheses.js";
import { LP_OPTIMA } from "./lp.js";
import { optimalCost } from "./optimum.js";
import { RULE_VALUES } from "./user-rule.js";

/** How each value is computed. */
export const VALUE_SOURCES: Record<ValueName, ValueSource> = {
  ...INSTANCE_VALUES,
  ...CONSTANT_VALUES,
  ...GREEDY_VALUES,
  optimalCost,
  ...LP_OPTIMA,
  worstRatio,
  ...DUAL_GREEDY_VALUES,
  offlineCost,
  ipI,
  ...RULE_VALUES,
  nonAdaptiveCost,
};
