import { loadSteps } from "../facts/audit.js";
import { loadsWithin } from "./loads.js";
import { auditStep, type Statement } from "./statement.js";

/** Lemma 4, h′_w(Y) ≤ k c_j (ln R₁ + 1) for every w, and the steps that lead to it. */
export const LEMMA_4 = {
  equation6: auditStep(loadSteps, "equation6"),
  equations7and8: auditStep(loadSteps, "equations7and8"),
  lemma4: { values: ["maxLoad", "k", "R1"], judge: (known) => loadsWithin(known, ["k"], "R1") },
} satisfies Record<string, Statement>;
