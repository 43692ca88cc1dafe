import { parseObjective } from "../../claim/parse.js";
import { MEANINGS, VALUE_NAMES, type ValueName } from "../../claim/values.js";
import type { Rational } from "../../exact/rational.js";
import type { Counterexample } from "../../explore/shrink/counterexample.js";
import type { Attained } from "../../model/constants.js";
import { writeInstance } from "../../model/instance.js";
import { type Analysis, firstFailure } from "../../proof/analyse.js";
import type { Finding, Side } from "../../proof/finding.js";
import { formatJson } from "../text/json.js";
import { describeAttained, PROBABLE_BUG } from "../text/sentences.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { instanceBlocks } from "./instance-blocks.js";
import { claimName, openingBlocks } from "./opening.js";
import { amount, between, sides } from "./phrases.js";
import { joined, math, type Prose, prose } from "./prose.js";
import { strategyBlocks } from "./strategies.js";
import { workingBlocks } from "./working.js";

export interface Report {
  readonly analysis: Analysis;
  /** The claim that fails, and the instance on which that was first seen. */
  readonly refuted?: Omit<Counterexample, "analysis">;
  /** The expression that is greatest on this instance among those tried, as typed, and its value. */
  readonly objective?: { readonly text: string; readonly value: Rational | Side };
  /** Present if `analysis` is at the witness costs. `finding` is the refuted claim's, in the analysis at the `given` costs. */
  readonly atWorstCosts?: { readonly worstRatio: Rational; readonly finding?: Finding; readonly given: Analysis };
  readonly version: string;
  readonly seed?: number;
  /** The command that found the instance, then those that verify and check the files beside the report. */
  readonly replay: string;
  readonly confirm: readonly string[];
  /** Sentences on what the certificate leaves out, or on why there is none. */
  readonly uncertified?: readonly string[];
}

/** What a command has to say. The rest is added as the files are written. */
export type ReportSubject = Omit<Report, "version" | "confirm" | "uncertified">;

/** The values that a report is about: those of its counterexample's claim, of its objective, or else of all its claims. */
export function subjectOf({ analysis, refuted, objective }: ReportSubject): readonly ValueName[] {
  if (refuted) return refuted.claim.needs;
  return objective ? parseObjective(objective.text).needs : analysis.claims.flatMap(({ needs }) => needs);
}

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
    return known ? [[math(name), known, MEANINGS[name], attained(name)]] : [];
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
