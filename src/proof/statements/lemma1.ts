import { coverSteps, wolseyIpStep } from "../facts/audit.js";
import { compare } from "../finding.js";
import { aboutValues, auditStep } from "./statement.js";

/** Lemma 1, LPI ≤ the optimal expected cost, and the steps that lead to it. */
export const LEMMA_1 = {
  wolseyIp: auditStep(wolseyIpStep, "wolseyIp"),
  neighborProperty: auditStep(coverSteps, "neighborProperty"),
  greedyFeasible: auditStep(coverSteps, "greedyFeasible"),
  lemma1: aboutValues(["lpI", "optimalCost"], ({ lpI, optimalCost }) => compare(lpI, "≤", optimalCost)),
};
