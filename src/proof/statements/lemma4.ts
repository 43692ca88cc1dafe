import { lemma3And4Steps } from "../facts/audit.js";
import { atMost, timesLnPlusOne } from "../finding.js";
import { auditStep, boundOnLoads } from "./statement.js";

/** Lemma 4: h′_w(Y) ≤ k c_j (ln R₁ + 1) for every w. The load of a constraint is h′_w(Y)/c_j. */
const lemma4 = boundOnLoads(["k", "R1"], (load, { k, R1 }) => atMost(load, timesLnPlusOne(k, R1)));

/** Lemma 4 and the steps of its proof, which `audit/loads.ts` checks. */
export const LEMMA_4 = {
  equation6: auditStep(lemma3And4Steps, "equation6"),
  equations7and8: auditStep(lemma3And4Steps, "equations7and8"),
  lemma4,
};
