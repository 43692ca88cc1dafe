import { type Decision, isExact } from "../claim/decide.js";
import { type Claim, parseClaim } from "../claim/parse.js";
import { OutOfReach } from "../exact/budget.js";
import type { Enclosure } from "../exact/log.js";
import { quote } from "../model/errors.js";
import { listAt, objectWithKeys, reject, rejectingBadInput } from "./entries.js";
import { REQUIRED_CLAIMS } from "./format.js";
import { decideEstablished, type Established } from "./infer.js";
import type { PlacesOf } from "./places.js";

type DecidedStatus = "holds" | "fails";

/** Whether a status is one that a certificate can state. */
export const isDecided = (status: unknown): status is DecidedStatus => status === "holds" || status === "fails";

function describeSide(side: Enclosure): string {
  if (isExact(side)) return `${side.lo}`;
  const [lo, hi] = [side.lo, side.hi].map((end) => end.toNumber().toPrecision(12));
  return lo === hi ? `about ${lo}` : `between ${lo} and ${hi}`;
}

const explain = ({ reason, sides }: Decision): string | undefined =>
  reason ?? sides?.map(describeSide).join(" against ");

/** The claim's premises hold, and its conclusion has the stated answer. */
function requireAnswer(
  entry: string,
  claim: Claim,
  stated: DecidedStatus,
  established: Established,
  places: PlacesOf,
): void {
  if (!claim.comparison) reject(entry, `${quote(claim.text)} is not a comparison of values`);
  const truth = decideEstablished(claim, established, places);
  if (truth.status === stated) return;
  if (truth.status === "undecided" && claim.needs.every((name) => established.values[name])) {
    throw new OutOfReach(`${entry}: ${quote(claim.text)} is undecided: ${truth.reason}`);
  }
  const said = `the certificate says that ${quote(claim.text)} ${stated}`;
  reject(entry, `${said}, but the answer is "${truth.status}": ${explain(truth)}`);
}

/** Decides each stated claim afresh. A lemma or theorem that the witnesses decide may not be passed over. */
export function checkClaims(
  stated: unknown,
  established: Established,
  parse: (text: string) => Claim,
  places: PlacesOf,
): Record<string, DecidedStatus> {
  const claims = new Map<string, DecidedStatus>();
  for (const [i, value] of listAt("claims", stated).entries()) {
    const entry = `claims[${i}]`;
    const { claim: text, status } = objectWithKeys(entry, value, ["claim", "status"]);
    if (typeof text !== "string" || claims.has(text)) reject(entry, "expected a claim not stated before");
    if (!isDecided(status)) reject(`${entry}.status`, 'expected "holds" or "fails"');
    const claim = rejectingBadInput(entry, () => parse(text));
    requireAnswer(entry, claim, status, established, places);
    claims.set(text, status);
  }
  const missing = REQUIRED_CLAIMS.find(
    (name) => !claims.has(name) && isDecided(decideEstablished(parseClaim(name), established, places).status),
  );
  if (missing) reject("claims", `${quote(missing)} is missing`);
  return Object.fromEntries(claims);
}
