import { printable } from "../../model/errors.js";
import { type Spec, writeInstance } from "../../model/instance.js";
import { firstFailure } from "../../proof/analysis.js";
import { formatJson } from "../text/json.js";
import { HANGS_ON_TIE, PROBABLE_BUG, SHRINKING_STOPPED, sizeInWords } from "../text/sentences.js";
import { type Block, block } from "./blocks.js";
import { instanceBlocks } from "./instance-blocks.js";
import { withShortNumbers } from "./long-numbers.js";
import { AT_WORST_COSTS, counterexampleTitle, openingBlocks } from "./opening.js";
import { sides } from "./phrases.js";
import { proofBlocks } from "./proof.js";
import { propositionBlock } from "./proposition.js";
import { joined, type Prose, prose } from "./prose.js";
import { findingBlocks, valueBlocks } from "./results.js";
import { strategyBlocks } from "./strategies.js";
import { isShrunk, type Report, subjectOf } from "./subject.js";
import { workingBlocks } from "./working.js";

/** The lines and the characters of the instance before shrinking that fit on the page. The replay makes a longer one again. */
const MOST_ORIGINAL = { lines: 20, characters: 2_000 };

function originalBlocks(original: Spec): Block[] {
  const data = writeInstance(original);
  const spaced = formatJson(data).trimEnd();
  const text = spaced.split("\n").length <= MOST_ORIGINAL.lines ? spaced : spaced.replace(/\n */g, " ");
  return text.length <= MOST_ORIGINAL.characters ? [block("text", "The original instance:"), block("code", text)] : [];
}

/** Where a counterexample comes from. */
function origin(report: Report): Prose {
  const { refuted, name, givenCosts, uncertified } = report;
  const source = name ? `“${printable(name)}”` : "the first one found on which the claim fails";
  return joined(
    [
      isShrunk(report)
        ? `The instance was shrunk from ${source}, by steps that each keep the claim failing.`
        : name && `The instance is ${source}.`,
      refuted?.shrinkingStopped && SHRINKING_STOPPED,
      givenCosts && AT_WORST_COSTS,
      !uncertified?.length &&
        "The certificate has the other values exactly, and the answers on the paper's own statements.",
    ],
    " ",
  );
}

function replayBlocks(report: Report): Block[] {
  const { confirm, inLean, uncertified = [], replay, seed, version } = report;
  const shrunk = isShrunk(report) ? report.refuted : undefined;
  const made = `Made by dualfit ${version}${seed === undefined ? "" : ` from seed ${seed}`}.`;
  return [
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
    ...(shrunk ? originalBlocks(shrunk.original) : []),
  ];
}

/** An instance of more states than this, in all, goes to the end of the report. */
const LONGEST_AT_THE_TOP = 30;

const isLong = ({ items }: Spec): boolean =>
  items.reduce((count, { states }) => count + states.length, 0) > LONGEST_AT_THE_TOP;

const instanceSection = (spec: Spec): Block[] => [block("heading", "The instance"), ...instanceBlocks(spec)];

/** A proposition and its proof, and then a page on how to confirm it. A failure of the paper's own proof has all the results too. */
function counterexampleBlocks(report: Report, { claim, hangsOnTie }: NonNullable<Report["refuted"]>): Block[] {
  const { analysis } = report;
  const { spec } = analysis.instance;
  const taken = isLong(spec)
    ? [block("text", "Take the instance that is given at the end of this report.")]
    : [block("text", "Take the following items, whose states are independent."), ...instanceBlocks(spec)];
  return [
    counterexampleTitle(claim),
    propositionBlock(claim, analysis.instance),
    ...proofBlocks(claim, analysis, taken),
    ...(hangsOnTie ? [block("text", HANGS_ON_TIE)] : []),
    ...(firstFailure(analysis) ? [block("text", PROBABLE_BUG), ...findingBlocks(report), ...valueBlocks(report)] : []),
    block("newPage", "To reproduce"),
    block("text", origin(report)),
    ...replayBlocks(report),
    ...(isLong(spec) ? instanceSection(spec) : []),
  ];
}

function analysisBlocks(report: Report): Block[] {
  const { analysis } = report;
  const { spec, items } = analysis.instance;
  const working = workingBlocks(analysis, [...subjectOf(report), "maxLoad", "optimalCost"]);
  const results = [
    ...findingBlocks(report),
    ...valueBlocks(report),
    block("heading", "To reproduce"),
    ...replayBlocks(report),
  ];
  if (!isLong(spec))
    return [...openingBlocks(report), ...instanceSection(spec), ...strategyBlocks(analysis), ...working, ...results];
  const pointer = block("text", `The instance has ${sizeInWords(items)}. It is given at the end, after the working.`);
  return [
    ...openingBlocks(report),
    pointer,
    ...strategyBlocks(analysis),
    ...results,
    ...working,
    ...instanceSection(spec),
  ];
}

/** A report that a referee can check on paper. */
export const reportBlocks = (report: Report): Block[] =>
  (report.refuted ? counterexampleBlocks(report, report.refuted) : analysisBlocks(report)).map(withShortNumbers);
