import { OutOfReach } from "../../exact/budget.js";
import { requireLpInReach } from "../../lp/lp-index.js";
import { SeparationOracle } from "../../lp/separation.js";
import { countAssignments } from "../../model/assignment.js";
import { formatCount, LIMITS, tooMany } from "../../model/limits.js";
import { greedyCovers } from "../../strategy/greedy.js";
import { greedyRule } from "../../strategy/rule.js";
import { auditCovers, type RowCheck, rowsByDefinition } from "../audit/covers.js";
import { auditLemma2 } from "../audit/lemma2.js";
import { auditLoads, type TreeAudit } from "../audit/loads.js";
import { auditWolseyIp } from "../audit/wolsey-ip.js";
import { byPath, type Fact, fact } from "../fact.js";
import type { AnalysisInput } from "../options.js";
import { TooLarge } from "../walk/counter.js";
import type { WalkDetails } from "../walk/run.js";
import { validRun, walk } from "../walk/walk.js";
import { bothLps } from "./both-lps.js";
import { constants } from "./constants.js";
import { greedy } from "./greedy.js";
import { goal } from "./hypotheses.js";
import { packed, reduced, tabulated } from "./reduced.js";

const sizeLimit = ({ audit }: AnalysisInput): number => (audit === "asked" ? LIMITS.audit : LIMITS.auditByDefault);

/** Why a tree of `size` nodes × items, or of at least that if it was walked by parts, is not audited. */
function tooLargeToAudit(size: number, { parts }: WalkDetails, limit: number): string {
  const hint = limit < LIMITS.audit && size <= LIMITS.audit ? " (--claim wolsey raises it)" : "";
  if (parts === 0) return tooMany(size, "tree nodes × items", limit) + hint;
  return `more than ${formatCount(limit)} tree nodes × items, which is the limit${hint}`;
}

/** Greedy's tree on the reduced instance, with every expected gain. */
const audited: Fact<TreeAudit> = byPath({
  definition: fact({
    needs: { Q: goal, instance: tabulated, constants, greedy },
    compute: ({ Q, instance, constants, greedy }) => ({
      instance,
      Q,
      R1: constants.R1.value,
      tree: greedy.tree ?? null,
    }),
  }),
  structure: fact({
    needs: { Q: goal, greedy, reduced },
    optional: { tabulated, constants },
    compute({ Q, greedy, reduced, tabulated: instance = reduced.instance, constants }, input) {
      const walked = greedy.walkDetails as WalkDetails;
      const [n, limit] = [instance.items.length, sizeLimit(input)];
      const size = n * (walked.parts > 0 ? walked.leaves : walked.nodes);
      const beyond = (): OutOfReach => new OutOfReach(tooLargeToAudit(size, walked, limit));
      if (size > limit) throw beyond();
      try {
        const options = {
          byParts: false,
          keep: "gains",
          budget: input.budget,
          maxNodes: Math.floor(limit / n),
        } as const;
        const { tree = null } = validRun(walk(instance, greedyRule(input.ties), options));
        return { instance, Q, R1: constants?.R1.value ?? walked.ratiosSeen.R1, tree };
      } catch (error) {
        throw error instanceof TooLarge ? beyond() : error;
      }
    },
  }),
});

/** The findings on the steps in the proof of Lemma 2. */
export const lemma2Steps = fact({
  needs: { audited },
  compute: ({ audited }, { budget }) => auditLemma2(audited, budget),
});

/** The findings on the steps in the proofs of Lemmas 3 and 4. */
export const lemma3And4Steps = fact({
  needs: { audited },
  compute: ({ audited }, { budget }) => auditLoads(audited, budget),
});

const rowCheck: Fact<RowCheck> = byPath({
  definition: fact({ needs: { bothLps }, compute: ({ bothLps }) => rowsByDefinition(bothLps.lpI, bothLps.lpIndex) }),
  structure: fact({
    needs: { bothLps, packed },
    compute({ bothLps, packed }): RowCheck {
      const rows = new SeparationOracle(packed, bothLps.lpIndex);
      return (a, z) => rows.violated(a, z);
    },
  }),
});

/** The findings on the steps behind Lemma 1. */
export const coverSteps = fact({
  needs: { audited, greedy, bothLps, rows: rowCheck },
  compute({ audited: { tree }, greedy: { cost }, bothLps: { instance, Q, lpIndex, lpI }, rows }, { ties, budget }) {
    return auditCovers({ lpIndex, lpI, rows, tree, cost, covers: greedyCovers(instance, Q, ties) }, budget);
  },
});

const wolseyIpInReach = fact({
  needs: { reduced },
  compute({ reduced: { instance } }, { audit }) {
    requireLpInReach(instance);
    const { pairs } = countAssignments(instance.items);
    if (audit === "asked" || pairs <= LIMITS.wolseyIpByDefault) return true;
    throw new OutOfReach(`${tooMany(pairs, "rows", LIMITS.wolseyIpByDefault)} (--claim wolseyIp raises it)`);
  },
});

/** The finding that the feasible points of Wolsey's IP (Figure 1) are exactly the covers. */
export const wolseyIpStep = fact({
  needs: { Q: goal, wolseyIpInReach, packed },
  compute: ({ Q, packed }, { budget }) => ({ wolseyIp: auditWolseyIp(packed, Q, budget) }),
});
