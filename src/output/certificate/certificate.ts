import { type Certificate, ENUMERABLE, VALUES_3, VALUES_4 } from "../../check/format.js";
import { writeBounds } from "../../check/infer.js";
import { canCheckByParts } from "../../check/split.js";
import { writeValues } from "../../claim/values.js";
import { OutOfReach } from "../../exact/budget.js";
import { writeInstance } from "../../model/instance.js";
import { LIMITS } from "../../model/limits.js";
import type { Analysis } from "../../proof/analyse.js";
import type { GreedyTree } from "../../strategy/tree.js";
import { treeOfParts } from "../../strategy/tree.js";
import { formatJson } from "../text/json.js";
import { hasConstants, statementsFor } from "./statements.js";
import { writeDuals, writeParts, writePoints, writePrices, writeRatios, writeRule, writeTree } from "./witnesses.js";

export { leftOut } from "./statements.js";

/** Greedy's tree, unless the certificate is to have its parts. */
function greedyAsTree({ instance, greedy, parts, ties, walkDetails }: Analysis): GreedyTree | undefined {
  if (!parts || canCheckByParts(instance)) return greedy;
  if (Number(walkDetails?.leaves) <= LIMITS.treeNodes) return treeOfParts(parts, ties) as GreedyTree;
  throw new OutOfReach(
    "greedy's tree is too large to write out, and the checker reads no parts for this kind of utility",
  );
}

/** A certificate for an analysis that kept its trees. Throws `OutOfReach` if there is nothing that `check` could read. */
export function toCertificate(analysis: Analysis): Certificate {
  const { version, known, values, claims } = statementsFor(analysis);
  const { instance, dualGreedy, optimal, knownOfOptimum, fixedOrder } = analysis;
  const { items } = instance;
  const strategy = knownOfOptimum?.strategy;
  const named = (list: readonly number[]): string[] => list.map((j) => items[j].name);
  const greedy = values.greedyCost ? greedyAsTree(analysis) : undefined;
  const parts = values.greedyCost && greedy === undefined ? analysis.parts : undefined;
  return {
    format: `dualfit-certificate/${version}`,
    instance: writeInstance(instance.spec),
    ties: analysis.ties,
    values: writeValues(values, version === 4 ? VALUES_4 : VALUES_3),
    bounds: writeBounds(known),
    atLeast: hasConstants(analysis) ? null : { R1: `${known.atLeast.R1}`, RE: `${known.atLeast.RE}` },
    ratios: writeRatios(analysis),
    claims,
    greedy: greedy === undefined ? null : writeTree(items, greedy),
    Y: greedy === undefined ? null : writeDuals(greedy),
    parts: parts ? writeParts(instance, parts, false) : null,
    prices: writePrices(analysis),
    solved: named(knownOfOptimum?.solved.map(({ item }) => item) ?? []),
    strategy: strategy?.parts ? writeParts(instance, strategy.parts, true) : null,
    cover: strategy?.cover ? named(strategy.cover) : null,
    dualGreedy: dualGreedy === undefined ? null : { tree: writeTree(items, dualGreedy), y: writeDuals(dualGreedy) },
    rule: writeRule(analysis),
    enumerated: ENUMERABLE.filter((name) => values[name]),
    optimal: optimal === undefined ? null : writeTree(items, optimal),
    order: fixedOrder ? named(fixedOrder) : null,
    ...writePoints(analysis),
  };
}

/** The text of a certificate file. */
export function certificateText(analysis: Analysis): string {
  const text = formatJson(toCertificate(analysis));
  if (new TextEncoder().encode(text).length <= LIMITS.certificateBytes) return text;
  throw new OutOfReach(
    `the certificate would be larger than ${LIMITS.certificateBytes / 2 ** 20} MB, which is the limit`,
  );
}
