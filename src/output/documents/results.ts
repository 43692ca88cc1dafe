// The tables of a report: the answer on each statement, and the values.

import { isDecided } from "../../check/claims.js";
import { parseClaim } from "../../claim/parse.js";
import { isBuiltIn, PRESETS } from "../../claim/presets.js";
import { VALUE_NAMES, VALUES, type ValueName } from "../../claim/values.js";
import type { Attained } from "../../model/constants.js";
import { printable } from "../../model/errors.js";
import type { Finding } from "../../proof/finding.js";
import { briefly } from "../text/number.js";
import { countOf, describeAttained, listInWords, numberedName, statementInWords } from "../text/sentences.js";
import { type Block, block, tableBlock } from "./blocks.js";
import { typeset } from "./notation.js";
import { amount, between, sides } from "./phrases.js";
import { claimInWords } from "./proposition.js";
import { joined, math, type Prose, prose } from "./prose.js";
import type { Report } from "./subject.js";

export function valueBlocks({ analysis }: Report): Block[] {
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
    return known ? [[name, known, math(VALUES[name].symbol), VALUES[name].meaning, attained(name)]] : [];
  });
  const columns = rows.some((row) => row[4] !== "") ? 5 : 4;
  const [head, ...body] = [["name", "value", "symbol", "meaning", "attained"], ...rows].map((row) =>
    row.slice(0, columns),
  );
  return [block("heading", "Values"), tableBlock(head, body)];
}

function statementCell(id: string): Prose {
  if (isBuiltIn(id)) return typeset(statementInWords(id));
  return [PRESETS.some(({ name }) => name === id) ? `${id}: ` : "", claimInWords(parseClaim(id))];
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
    ...(open.length > 0 ? [block("text", typeset(sentences.join(" ")))] : []),
  ];
}

export function findingBlocks({ analysis, givenCosts, refuted }: Report): Block[] {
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
