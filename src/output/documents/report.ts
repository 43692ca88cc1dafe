import { isDecided } from "../../check/claims.js";
import { isBuiltIn, PRESETS } from "../../claim/presets.js";
import { VALUE_NAMES, VALUES, type ValueName } from "../../claim/values.js";
import type { Attained } from "../../model/constants.js";
import { printable } from "../../model/errors.js";
import { writeInstance } from "../../model/instance.js";
import type { Finding } from "../../proof/finding.js";
import { formatJson } from "../text/json.js";
import { briefly } from "../text/number.js";
import {
  countOf,
  describeAttained,
  listInWords,
  numberedName,
  sizeInWords,
  statementInWords,
} from "../text/sentences.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { instanceBlocks } from "./instance-blocks.js";
import { openingBlocks } from "./opening.js";
import { amount, between, sides } from "./phrases.js";
import { onOneLine } from "./proposition.js";
import { joined, math, type Prose, prose } from "./prose.js";
import { strategyBlocks } from "./strategies.js";
import type { Report } from "./subject.js";
import { isShrunk, subjectOf } from "./subject.js";
import { workingBlocks } from "./working.js";

function valueBlocks({ analysis }: Report): Block[] {
  const { instance, values, bounds, constants, worstCosts, fixedOrder } = analysis;
  const places: Partial<Record<ValueName, Attained | null>> = { ...constants };
  const attained = (name: ValueName): Prose => {
    if (name === "worstRatio" && worstCosts) return prose`nearly, at the costs ${joined(worstCosts.map(math), ", ")}`;
    if (name === "nonAdaptiveCost" && fixedOrder)
      return `in the order ${fixedOrder.map((j) => printable(instance.items[j].name)).join(", ")}`;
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

function statementCell(id: string): Prose {
  if (!PRESETS.some(({ name }) => name === id)) return math(onOneLine(id));
  return joined(statementInWords(id).split("R_E"), math("R_E"));
}

type NamedFinding = readonly [id: string, finding: Finding];

/** One sentence on the built-in statements that have no answer for one reason. */
function unsettledSentence(group: readonly NamedFinding[]): string {
  const [first, { status, reason }] = group[0];
  if (group.length === 1) return `The statement “${statementInWords(first)}” is ${status}: ${reason}.`;
  const numbered = group.flatMap(([id]) => numberedName(id) ?? []);
  const steps = group.length > numbered.length ? [countOf(group.length - numbered.length, "smaller step")] : [];
  return `${listInWords([...numbered, ...steps])} are ${status}: ${reason}.`;
}

/** A table of the user's claims, the lemmas and theorems, and whatever fails. The other statements follow in sentences. */
function findingTable(findings: readonly NamedFinding[]): Block[] {
  const isListed = ([id, { status }]: NamedFinding): boolean =>
    !isBuiltIn(id) || status === "fails" || (status === "holds" && numberedName(id) !== undefined);
  const listed = findings.filter(isListed).sort(([a], [b]) => Number(isBuiltIn(a)) - Number(isBuiltIn(b)));
  const rows = listed.map(([id, finding]) => [statementCell(id), finding.status, sides(finding, briefly)]);
  const held = findings.filter((entry) => !isListed(entry) && entry[1].status === "holds");
  const open = findings.filter(([id, { status }]) => isBuiltIn(id) && !isDecided(status));
  const why = ([, { status, reason }]: NamedFinding): string => `${status} ${reason}`;
  const sentences = [...new Set(open.map(why))].map((cause) =>
    unsettledSentence(open.filter((entry) => why(entry) === cause)),
  );
  return [
    ...(rows.length > 0 ? [tableBlock(["statement", "answer", "sides"], rows)] : []),
    ...(held.length > 0
      ? [
          block(
            "text",
            prose`These smaller steps hold too: ${joined(
              held.map(([id]) => statementCell(id)),
              "; ",
            )}.`,
          ),
        ]
      : []),
    ...(open.length > 0 ? [block("text", sentences.join(" "))] : []),
  ];
}

function findingBlocks({ analysis, givenCosts, refuted }: Report): Block[] {
  const blocks = [block("heading", "What holds here"), ...findingTable([...analysis.findings])];
  if (refuted || !givenCosts?.claims.length) return blocks;
  const { claims, findings, instance } = givenCosts;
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
    ...findingTable([...findings].filter(([id]) => claims.some(({ text }) => text === id))),
  ];
}

/** The characters up to which the instance before shrinking is given. The replay command makes a longer one again. */
const MOST_ORIGINAL = 10_000;

function replayBlocks(report: Report): Block[] {
  const { confirm, inLean, uncertified = [], replay, seed, version } = report;
  const shrunk = isShrunk(report) ? report.refuted : undefined;
  const original = shrunk && formatJson(writeInstance(shrunk.original)).trimEnd();
  const made = `Made by dualfit ${version}${seed === undefined ? "" : ` from seed ${seed}`}.`;
  return [
    block("heading", "To reproduce"),
    block("text", "To confirm this report, run these commands in its folder:"),
    block("code", confirm.join("\n")),
    ...uncertified.map((sentence) => block("text", sentence)),
    ...(inLean
      ? [
          block("text", "To have Lean 4 check greedy's cost, the optimum and the constants, with no trust in dualfit:"),
          block("code", inLean.join("\n")),
        ]
      : []),
    block("text", `${made} To replay it${shrunk ? " from before the shrinking" : ""}:`),
    block("code", replay),
    ...(shrunk?.originally
      ? [block("text", prose`Before shrinking, the two sides were ${sides(shrunk.originally)}.`)]
      : []),
    ...(original && original.length <= MOST_ORIGINAL
      ? [block("text", "The original instance:"), block("code", original)]
      : []),
  ];
}

/** An instance of more states than this, in all, goes to the end of the report, along with the working. */
const LONGEST_AT_THE_TOP = 30;

/** A report that a referee can check on paper. */
export function reportBlocks(report: Report): Block[] {
  const { analysis } = report;
  const { spec, items } = analysis.instance;
  const instance = [block("heading", "The instance"), ...instanceBlocks(spec)];
  const working = workingBlocks(analysis, subjectOf(report));
  const results = [...findingBlocks(report), ...valueBlocks(report), ...replayBlocks(report)];
  if (items.reduce((count, { states }) => count + states.length, 0) <= LONGEST_AT_THE_TOP) {
    return [...openingBlocks(report), ...instance, ...strategyBlocks(analysis), ...working, ...results];
  }
  const pointer = block("text", `The instance has ${sizeInWords(items)}. It is given at the end, after the working.`);
  return [...openingBlocks(report), pointer, ...strategyBlocks(analysis), ...results, ...working, ...instance];
}
