import { describeAssignment } from "../../model/assignment.js";
import type { Computed } from "../computed.js";
import { lemma2Steps, lemma3And4Steps } from "../facts/audit.js";
import { greedyByDefinition } from "../facts/greedy.js";
import { compare, exactSide, type Finding } from "../finding.js";
import { aboutValues, auditStep, unavailable } from "./statement.js";

/** A run that ends has reached Q on every path. Only a broken hypothesis lets greedy get stuck. */
function reachesGoal(known: Computed): Finding {
  const { instance, values, facts } = known;
  const stuckAt = facts.known(greedyByDefinition)?.stuckAt;
  if (!stuckAt || !values.Q) return unavailable(known, ["greedyCost"]) ?? { status: "holds" };
  const where = `greedy gets stuck at ${describeAssignment(instance.items, stuckAt)}, where no item is expected to gain`;
  const [left, right] = [instance.utility.value(stuckAt), values.Q].map(exactSide);
  return { status: "fails", evidence: () => ({ left, relation: "≥", right, where }) };
}

/** Lemma 2, q(Y) = greedy's expected cost, and the steps that lead to it. */
export const LEMMA_2 = {
  greedyReachesGoal: { values: ["greedyCost"], judge: reachesGoal },
  // This shows that Y ≥ 0. It is checked with the steps of Lemma 3, which uses it too.
  ratesNeverFall: auditStep(lemma3And4Steps, "ratesNeverFall"),
  telescoping: auditStep(lemma2Steps, "telescoping"),
  nodeIdentity: auditStep(lemma2Steps, "nodeIdentity"),
  lemma2: aboutValues(["qY", "greedyCost"], ({ qY, greedyCost }) => compare(qY, "=", greedyCost)),
} as const;
