import { type AnswerAt, decideEverywhere } from "../../claim/every.js";
import type { Claim, Comparison } from "../../claim/parse.js";
import type { Quantifier } from "../../claim/places.js";
import { type Budget, reasonOutOfReach } from "../../exact/budget.js";
import type { Computed } from "../computed.js";
import { type Evidence, type Finding, type RankedPlace, skipped } from "../finding.js";
import { margin } from "../margin.js";
import { describePlace } from "../places/describe.js";
import type { PlaceRow } from "../places/rows.js";
import { tableOf } from "../places/table.js";
import { evidenceOf, reasonFor } from "./formula.js";
import type { Statement } from "./statement.js";

const SEVERITY = { fails: 0, undecided: 1, holds: 2, skipped: 3 };

/** The places that were not passed over, by their answers and then by their margins. The first of equals stays first. */
function worstFirst(comparison: Comparison, answers: readonly AnswerAt<PlaceRow>[]): RankedPlace[] {
  const tested = answers.filter(({ status }) => status !== "skipped");
  const ranked = tested.map((answer) => Object.assign(answer, { margin: margin(comparison, answer.values) }));
  return ranked.sort((a, b) => SEVERITY[a.status] - SEVERITY[b.status] || a.margin - b.margin || 0);
}

/** The rows, for as long as there is time. */
function* withinBudget(rows: readonly PlaceRow[], budget: Budget): Generator<PlaceRow> {
  for (let i = 0; i < rows.length; i++) {
    if (i % 256 === 255) budget.tick("deciding a claim at every place");
    yield rows[i];
  }
}

function evidenceAt(
  worst: RankedPlace,
  comparison: Comparison,
  every: Quantifier,
  known: Computed,
): Finding["evidence"] {
  const { place, values, sides } = worst;
  const evidence = (decided: NonNullable<typeof sides>): Evidence => ({
    ...evidenceOf(comparison, decided, { values, bounds: known.bounds }),
    where: describePlace(known.instance, every.place, place),
    valuesThere: Object.entries(values).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
  });
  return sides && (() => evidence(sides));
}

function judgeEverywhere(claim: Claim, comparison: Comparison, every: Quantifier, known: Computed): Finding {
  const { rows, reason: lacking } = tableOf(known.tables, every);
  if (!rows) return skipped(`${lacking}`);
  const decision = decideEverywhere(claim, withinBudget(rows, known.facts.input.budget), known.values, known.bounds);
  const { status, premisesMet, answers } = decision;
  const places = worstFirst(comparison, answers);
  return {
    status,
    reason: status === "undecided" && lacking ? `${decision.reason}: ${lacking}` : reasonFor(claim, decision, known),
    inapplicable: status === "skipped",
    premisesMet: claim.premises.length > 0 ? premisesMet : undefined,
    places,
    evidence: places.length > 0 ? evidenceAt(places[0], comparison, every, known) : undefined,
  };
}

/** A comparison at every place of some kind. Its finding shows the worst place. */
export const formulaEverywhere = (claim: Claim, comparison: Comparison, every: Quantifier): Statement => ({
  values: claim.needs,
  judge(known) {
    try {
      return judgeEverywhere(claim, comparison, every, known);
    } catch (error) {
      return skipped(reasonOutOfReach(error));
    }
  },
});
