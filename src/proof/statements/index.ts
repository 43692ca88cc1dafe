import type { Claim } from "../../claim/parse.js";
import { DUAL_GREEDY } from "./dual-greedy.js";
import { formulaEverywhere } from "./every.js";
import { formula } from "./formula.js";
import { LEMMA_1 } from "./lemma1.js";
import { LEMMA_2 } from "./lemma2.js";
import { LEMMA_3 } from "./lemma3.js";
import { LEMMA_4 } from "./lemma4.js";
import { REMARKS } from "./remarks.js";
import type { Statement } from "./statement.js";
import { strongDuality } from "./strong-duality.js";
import { THEOREMS } from "./theorems.js";

/** The presets that have a judge of their own, by name. */
const JUDGED = new Map<string, Statement>(
  Object.entries({
    ...LEMMA_1,
    strongDuality,
    ...LEMMA_2,
    ...LEMMA_3,
    ...LEMMA_4,
    ...THEOREMS,
    ...DUAL_GREEDY,
    ...REMARKS,
  }),
);

/** Whether a preset is a step inside one of the paper's proofs. */
export const isAuditStep = (name: string): boolean => JUDGED.get(name)?.audit ?? false;

/** How a preset or a user's claim is judged. */
export function statementOf(claim: Claim): Statement {
  const own = JUDGED.get(claim.text);
  if (own) return own;
  if (!claim.comparison) throw new Error(`the preset ${claim.text} has neither a formula nor a judge`);
  return claim.every ? formulaEverywhere(claim, claim.comparison, claim.every) : formula(claim, claim.comparison);
}
