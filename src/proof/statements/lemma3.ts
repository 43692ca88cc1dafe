import { loadSteps } from "../facts/audit.js";
import { loadsWithin } from "./loads.js";
import { auditStep, type Statement } from "./statement.js";

/** Lemma 3, h′_w(Y) ≤ c_j (ln R_E + 1) for every w, and the steps that lead to it. */
export const LEMMA_3 = {
  gainsNeverRise: auditStep(loadSteps, "gainsNeverRise"),
  greedyChoice: auditStep(loadSteps, "greedyChoice"),
  wolsey: auditStep(loadSteps, "wolsey"),
  lemma3: { values: ["maxLoad", "RE"], judge: (known) => loadsWithin(known, [], "RE") },
} satisfies Record<string, Statement>;
