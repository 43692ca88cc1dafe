import { isDecided } from "../../check/claims.js";
import { type Certificate, REQUIRED_CLAIMS, VALUES_4 } from "../../check/format.js";
import { decideEstablished, type Established, infer, statedValues, type Witnessed } from "../../check/infer.js";
import { type PlacesOf, placesLimit } from "../../check/places.js";
import { worstRatioLimit } from "../../check/worst-ratio.js";
import { asStored, needsVersion1, parseStoredClaim } from "../../claim/parse.js";
import { VALUE_NAMES, type ValueName, type Values } from "../../claim/values.js";
import { OutOfReach } from "../../exact/budget.js";
import type { Enclosure } from "../../exact/log.js";
import { ONE } from "../../exact/rational.js";
import { quote } from "../../model/errors.js";
import { LIMITS } from "../../model/limits.js";
import type { BoundedRatio } from "../../model/neighbours.js";
import type { Analysis } from "../../proof/analyse.js";
import { tableOf } from "../../proof/places/table.js";
import { gainingItems } from "../../strategy/worst/graph.js";

const hasGreedyRun = ({ greedy, parts, values }: Analysis): boolean =>
  Boolean(values.greedyCost) && (greedy !== undefined || parts !== undefined);

export const hasConstants = ({ constants }: Analysis): boolean => constants?.integerValued !== undefined;

/** Why the checker cannot reach `worstRatio` on this instance, if it cannot. */
const beyondChecker = ({ instance }: Analysis): string | undefined =>
  worstRatioLimit(gainingItems(instance).map((j) => instance.items[j]));

/** Why there can be no certificate, if there can be none. */
function obstacle(analysis: Analysis): string | undefined {
  const { instance, values, missing, knownOfOptimum, broken } = analysis;
  if (broken.length > 0) return "a hypothesis is broken, so there is nothing to certify";
  if (
    !values.Q ||
    !values.g0 ||
    !values.R ||
    !(hasGreedyRun(analysis) || knownOfOptimum?.prices || knownOfOptimum?.solved.length)
  ) {
    return missing.greedyCost ?? "greedy's tree is too large to keep";
  }
  if (hasGreedyRun(analysis) && !analysis.atLeast && !hasConstants(analysis)) return missing.RE ?? "RE is not known";
  if (instance.spec.utility.kind === "table" && instance.items.some((item) => item.p.length > LIMITS.tableStates)) {
    return `a certificate holds a function as a table, with at most ${LIMITS.tableStates} states an item`;
  }
  return undefined;
}

/** The part of an analysis that its witnesses will show to the checker. */
function witnessedBy(analysis: Analysis): Witnessed {
  const { values, atLeast, knownOfOptimum, neighbourRatios, integerPoint } = analysis;
  const enclosure = ({ attained, atMost }: BoundedRatio): Enclosure => ({ lo: attained.value, hi: atMost });
  const shownBy: [boolean, readonly ValueName[]][] = [
    [true, ["n", "k", "Q", "g0", "R", "alpha", "offlineCost", "minGain", "gainUnit", "nonAdaptiveCost"]],
    [Boolean(values.worstRatio) && !beyondChecker(analysis), ["worstRatio"]],
    [hasConstants(analysis), ["R1", "RE", "eta"]],
    [hasGreedyRun(analysis), ["greedyCost", "qY", "maxLoad", "pathGap"]],
    [analysis.optimal !== undefined, ["optimalCost"]],
    [analysis.lp !== undefined, ["lpI", "lpII"]],
    [analysis.dualGreedy !== undefined, ["dualGreedyCost", "dualGreedyBound"]],
    [analysis.rule !== undefined, values.ruleBound ? ["ruleCost", "ruleBound", "ruleLoad"] : ["ruleCost"]],
  ];
  const names = shownBy.flatMap(([present, shown]) => (present ? shown : []));
  const known = names.filter((name) => values[name] !== undefined);
  return {
    values: Object.fromEntries(known.map((name) => [name, values[name]])) as Witnessed["values"],
    atLeast: hasGreedyRun(analysis) && atLeast ? atLeast : { R1: ONE, RE: ONE },
    ratios: neighbourRatios && { R1: enclosure(neighbourRatios.R1), RE: enclosure(neighbourRatios.RE) },
    optimum: { below: knownOfOptimum?.lowerBound, above: knownOfOptimum?.strategy?.cost },
    integerValue: integerPoint && (values.ipI ?? undefined),
  };
}

const answeredFormulas = ({ findings }: Analysis): string[] =>
  [...findings].flatMap(([text, { status }]) => (isDecided(status) && parseStoredClaim(text).comparison ? [text] : []));

export interface Statements {
  /** The oldest version of the format, from 3 on, that can hold the claims. */
  readonly version: 3 | 4;
  readonly known: Established;
  readonly values: Values;
  readonly claims: Certificate["claims"];
}

/** What a certificate for this analysis states: all that the checker will be able to establish, and nothing else. */
export function statementsFor(analysis: Analysis): Statements {
  const reason = obstacle(analysis);
  if (reason) throw new OutOfReach(reason);
  const witnessed = witnessedBy(analysis);
  const known = infer(analysis.instance, witnessed);
  const places: PlacesOf = (wanted) => tableOf(analysis.tables, wanted).rows ?? [];
  const claims = [...new Set([...REQUIRED_CLAIMS, ...answeredFormulas(analysis)])].flatMap((text) => {
    const claim = parseStoredClaim(text);
    if (claim.every && placesLimit(analysis.instance.items)) return [];
    const { status } = decideEstablished(claim, known, places);
    return isDecided(status) ? [{ claim: asStored(text), status }] : [];
  });
  const version = claims.some(({ claim }) => needsVersion1(parseStoredClaim(claim))) ? 4 : 3;
  return { version, known, values: statedValues(known, witnessed), claims };
}

function whyNoValue(name: ValueName, analysis: Analysis, { bounds }: Established): string {
  if (name === "worstRatio") return `it is too large for the checker: ${beyondChecker(analysis)}`;
  if (name === "ipI" && bounds.ipI) return "a 0/1 point shows only that it is at most that point's value";
  return VALUES_4.includes(name) ? "its witness was too large to keep" : "the format has no place for it";
}

function whyNoClaim(text: string, analysis: Analysis, known: Established): string {
  const claim = parseStoredClaim(text);
  if (!claim.comparison) return "it is about more than the values, so only verify decides it";
  const { status, reason } = analysis.findings.get(text) ?? {};
  if (!isDecided(status)) return reason ? `it is ${status}: ${reason}` : `it is ${status}`;
  const tooLarge = claim.every && placesLimit(analysis.instance.items);
  if (tooLarge) return `its places are too many for the checker: ${tooLarge}`;
  const unshown = claim.needs.filter((name) => !known.values[name]);
  return `the witnesses do not settle it without the value of ${unshown.join(" and ")}`;
}

/** One sentence for each value and each claim that the certificate leaves out. None if there is no certificate. */
export function leftOut(analysis: Analysis): string[] {
  if (obstacle(analysis)) return [];
  const { known, values, claims } = statementsFor(analysis);
  const lostValues = VALUE_NAMES.filter((name) => analysis.values[name] && !values[name]);
  const unknown = analysis.unanswered.map((name) => `the certificate leaves out ${name}: ${analysis.missing[name]}`);
  const asked = new Set([...answeredFormulas(analysis), ...analysis.claims.map(({ text }) => text)]);
  const lostClaims = [...asked].filter((text) => !claims.some(({ claim }) => claim === asStored(text)));
  return [
    ...unknown,
    ...lostValues.map((name) => `the certificate leaves out ${name}: ${whyNoValue(name, analysis, known)}`),
    ...lostClaims.map(
      (text) => `the certificate leaves out the claim ${quote(text)}: ${whyNoClaim(text, analysis, known)}`,
    ),
  ];
}
