import { VALUE_NAMES, VALUES, type ValueName } from "../../claim/values.js";
import type { Attained } from "../../model/constants.js";
import { writeInstance } from "../../model/instance.js";
import { firstFailure } from "../../proof/analyse.js";
import type { Finding } from "../../proof/finding.js";
import { formatJson } from "../text/json.js";
import { describeAttained, PROBABLE_BUG } from "../text/sentences.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { instanceBlocks } from "./instance-blocks.js";
import { claimName, openingBlocks } from "./opening.js";
import { amount, between, sides } from "./phrases.js";
import { joined, math, type Prose, prose } from "./prose.js";
import { strategyBlocks } from "./strategies.js";
import type { Report } from "./subject.js";
import { subjectOf } from "./subject.js";
import { workingBlocks } from "./working.js";

function valueBlocks({ analysis, atWorstCosts }: Report): Block[] {
  const { instance, bounds, constants, worstCosts } = analysis;
  const values = { ...analysis.values, ...(atWorstCosts && { worstRatio: atWorstCosts.worstRatio }) };
  const places: Partial<Record<ValueName, Attained | null>> = { ...constants };
  const attained = (name: ValueName): Prose => {
    if (name === "worstRatio" && worstCosts) return prose`nearly, at the costs ${joined(worstCosts.map(math), ", ")}`;
    return places[name] ? describeAttained(instance.items, places[name]) : "";
  };
  const rows = VALUE_NAMES.flatMap((name) => {
    const [value, enclosure] = [values[name], bounds[name]];
    const known = value ? amount(value) : enclosure && between(enclosure);
    return known ? [[math(name), known, VALUES[name].meaning, attained(name)]] : [];
  });
  const columns = rows.some((row) => row[3] !== "") ? 4 : 3;
  const [head, ...body] = [["name", "value", "meaning", "attained"], ...rows].map((row) => row.slice(0, columns));
  return [block("heading", "Values"), tableBlock(head, body)];
}

const findingTable = (findings: Iterable<[string, Finding]>): Block =>
  tableBlock(
    ["statement", "answer", "sides"],
    Array.from(findings, ([id, finding]) => [claimName(id), finding.status, sides(finding)]),
  );

function findingBlocks({ analysis, atWorstCosts }: Report): Block[] {
  const blocks = [block("heading", "What holds here"), findingTable(analysis.findings)];
  if (!atWorstCosts?.given.claims.length) return blocks;
  const { claims, findings, instance } = atWorstCosts.given;
  const costs = joined(
    instance.items.map(({ cost }) => math(cost)),
    ", ",
  );
  return [
    ...blocks,
    block(
      "text",
      prose`These claims were decided at the costs that were given (${costs}), and are not in the certificate:`,
    ),
    findingTable([...findings].filter(([id]) => claims.some(({ text }) => text === id))),
  ];
}

const MOST_ORIGINAL = 200_000;

function replayBlocks({ refuted, confirm, uncertified = [], replay, seed, version }: Report): Block[] {
  const original = refuted && formatJson(writeInstance(refuted.original)).trimEnd();
  const made = `Made by dualfit ${version}${seed === undefined ? "" : ` from seed ${seed}`}.`;
  return [
    block("heading", "To reproduce"),
    block("text", "To confirm the instance above, in this report's folder:"),
    block("code", confirm.join("\n")),
    ...uncertified.map((sentence) => block("text", sentence)),
    block("text", `${made} To replay it${refuted ? " from before the shrinking" : ""}:`),
    block("code", replay),
    ...(refuted?.originally
      ? [block("text", prose`Before shrinking, the two sides were ${sides(refuted.originally)}.`)]
      : []),
    ...(original && original.length <= MOST_ORIGINAL
      ? [block("text", "The original instance:"), block("code", original)]
      : []),
  ];
}

/** A report that a referee can check on paper. */
export function reportBlocks(report: Report): Block[] {
  const { analysis } = report;
  return [
    ...openingBlocks(report),
    ...(analysis.broken.length === 0 && firstFailure(analysis) ? [block("text", PROBABLE_BUG)] : []),
    block("heading", "The instance"),
    ...instanceBlocks(analysis.instance.spec),
    ...strategyBlocks(analysis),
    ...workingBlocks(analysis, subjectOf(report)),
    ...valueBlocks(report),
    ...findingBlocks(report),
    ...replayBlocks(report),
  ];
}
