import { boundFromY } from "../../claim/bounds.js";
import type { ValueName } from "../../claim/values.js";
import { VALUE_NAMES, VALUES } from "../../claim/values.js";
import { Rational } from "../../exact/rational.js";
import { stateName } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import { formatCount } from "../../model/limits.js";
import type { Analysis } from "../../proof/analyse.js";
import { chainOf, paperFactors, provedOptimum } from "../text/chain.js";
import { approximate, shortened, withDecimal } from "../text/number.js";
import { listRows, row } from "./rows.js";

const shown = (x: Rational): string => shortened(withDecimal(x));

/** The cover where there is one path, and otherwise the first picks along the likeliest states. */
export function greedyLines({ instance: { items }, firstPicks }: Analysis): string[] {
  if (!firstPicks || firstPicks.picks.length === 0) return [];
  const { picks, isCover } = firstPicks;
  const names = picks.map(({ item }) => printable(items[item].name));
  if (isCover) {
    return listRows("Greedy", `buys ${formatCount(picks.length)} item${picks.length === 1 ? "" : "s"}:`, names, 8);
  }
  const steps = names.slice(0, 5).map((name, t) => {
    if (t === 0) return name;
    const before = items[picks[t - 1].item];
    if (before.states.length === 1) return `then ${name}`;
    const state = stateName(before, picks[t - 1].state);
    return `if ${before.stateNames ? state : `in state ${state}`}, ${name}`;
  });
  return [row("Greedy", `first buys ${steps.join("; ")}`)];
}

function chainLines({ values }: Analysis): string[] {
  const links = chainOf(values);
  const line = (cells: readonly string[], between: (relation: string) => string): string =>
    links.map((link, i) => (i > 0 ? ` ${between(link.relation)} ` : "") + cells[i]).join("");
  const numbers = links.map(({ value, exact }) => approximate(value, exact));
  const labels = links.map(({ label }, i) => label.padEnd(numbers[i].length));
  const aligned = numbers.map((text, i) => text.padEnd(labels[i].length));
  return [
    row(
      "Chain",
      line(labels, (relation) => relation),
    ),
    row(
      "",
      line(aligned, () => " "),
    ),
  ];
}

function guaranteeLines({ values }: Analysis): string[] {
  const { maxLoad, Q, g0 } = values;
  if (!maxLoad) return [];
  if (Q && g0 && Q.eq(g0)) return [row("Guarantee", "the goal is met at the start, so nothing is paid")];
  if (maxLoad.sign === 0) return [row("Guarantee", "free items reach the goal, so nothing is paid")];
  const factors = paperFactors(values)?.map((side) => `= ${approximate(side.value, side.exact)}`.replace("= ≈", "≈ "));
  return [
    row("Guarantee", `greedy ≤ maxLoad · optimum, with maxLoad = ${shown(maxLoad)}`),
    ...(factors ? [row("", `the paper's factors: ln R_E+1 ${factors[0]}, k(ln R₁+1) ${factors[1]}`)] : []),
  ];
}

/** By how much `cost` exceeds `base`, in percent. A bound is rounded up, so that it stays one. */
function excess(cost: Rational, base: Rational, isBound: boolean): string {
  const { n, d } = cost.sub(base).div(base).mul(Rational.of(10_000));
  const hundredths = isBound ? (n + d - 1n) / d : (2n * n + d) / (2n * d);
  if (hundredths === 0n) return "less than 0.01%";
  return `${isBound ? "at most " : ""}${!isBound && d !== 1n ? "≈" : ""}${Number(hundredths) / 100}%`;
}

/** The best proved enclosure of the optimum, and how far greedy can be from it. */
function optimumText(analysis: Analysis): string | undefined {
  const { below, above } = provedOptimum(analysis);
  const { greedyCost, optimalCost } = analysis.values;
  if (!below) return undefined;
  const enclosure = optimalCost ? shown(optimalCost) : `${shown(below)} ≤ optimum${above ? ` ≤ ${shown(above)}` : ""}`;
  if (greedyCost?.eq(below)) return `${enclosure}; greedy is optimal`;
  if (!greedyCost || below.sign === 0) return enclosure;
  return `${enclosure}; greedy pays ${excess(greedyCost, below, !optimalCost)} more`;
}

function optimumLines(analysis: Analysis): string[] {
  const { values, bounds, byParts } = analysis;
  const text = optimumText(analysis);
  const below = bounds.optimalCost?.lo ?? values.optimalCost;
  const sources = [
    ["q(Y)/maxLoad", boundFromY(values)],
    ["prices on the elements", byParts?.lowerBound],
    ["dual greedy's q(y)", values.dualGreedyBound],
  ] as const;
  const source = analysis.optimal === undefined && sources.find(([, bound]) => below && bound?.eq(below))?.[0];
  return text ? [row("Optimum", text), ...(source ? [row("", `the lower bound is from ${source}`)] : [])] : [];
}

/** What the proof gives on this very instance. */
export const costLines = (analysis: Analysis): string[] => [
  ...(analysis.values.maxLoad ? chainLines(analysis) : []),
  ...guaranteeLines(analysis),
  ...optimumLines(analysis),
];

export function worstLines({ values: { worstRatio }, worstCosts, instance }: Analysis): string[] {
  if (worstRatio === null) return [row("All costs", "there is no worst ratio: the goal is met at the start")];
  if (!worstRatio || !worstCosts) return [];
  const costs = instance.items.map(({ name }, j) => `${printable(name)} = ${worstCosts[j]}`);
  return [
    row("All costs", `greedy ≤ worstRatio · optimum whatever the costs, with worstRatio = ${shown(worstRatio)}`),
    ...listRows("", "within a millionth of that at", costs, 4),
  ];
}

const COMPARED = VALUE_NAMES.filter((name) => VALUES[name].comparedAt).sort(
  (a, b) => Number(VALUES[a].comparedAt) - Number(VALUES[b].comparedAt),
);

/** The lower bounds, the optimum and both rules, in one table. */
export function compareLines({ values, bounds, missing, unanswered }: Analysis): string[] {
  const cell = (name: ValueName): string => {
    const [value, between] = [values[name], bounds[name]];
    if (value) return shown(value);
    return between && values.greedyCost ? `${approximate(between.lo)} to ${approximate(between.hi)}` : "not computed";
  };
  const width = Math.max(...COMPARED.map((name) => cell(name).length));
  const lines = COMPARED.map((name, i) => {
    const { label, meaning: about } = VALUES[name];
    const why = name === "ipI" && !unanswered.includes(name) ? missing[name] : undefined;
    return row(i === 0 ? "Compare" : "", `${label.padEnd(13)}${cell(name).padEnd(width)}  ${why ?? about}`);
  });
  const { dualGreedyBound, alpha } = values;
  const own =
    dualGreedyBound && alpha && `dual greedy ≤ α · q(y), with α = ${shown(alpha)} and q(y) = ${shown(dualGreedyBound)}`;
  return [
    ...lines,
    ...(own ? [row("", own)] : []),
    row("", "either of the first two can be the greater, and either of the last two"),
  ];
}
