import { lemma3And4Steps } from "../facts/audit.js";
import { atMost, lnPlusOne } from "../finding.js";
import { auditStep, boundOnLoads } from "./statement.js";

/** Lemma 3: h′_w(Y) ≤ c_j (ln R_E + 1) for every w. The load of a constraint is h′_w(Y)/c_j. */
const lemma3 = boundOnLoads(["RE"], (load, { RE }) => atMost(load, lnPlusOne(RE)));

/** Lemma 3 and the steps of its proof, which `audit/loads.ts` checks. */
export const LEMMA_3 = {
  gainsNeverRise: auditStep(lemma3And4Steps, "gainsNeverRise"),
  greedyChoice: auditStep(lemma3And4Steps, "greedyChoice"),
  // Wolsey's bound on a sum of rates times falls in gain, which the paper quotes.
  wolsey: auditStep(lemma3And4Steps, "wolsey"),
  lemma3,
};
