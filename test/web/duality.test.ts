// The page's LPs in two variables, on random LPs of every form. Small numbers make the degenerate cases common.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { h } from "preact";
import { render } from "preact-render-to-string";
import { expect, it, vi } from "vitest";
import { Rational, sum } from "../../src/exact/rational.js";
import { readTwoVariableLp } from "../../src/io/cplex/two-variables.js";
import { project } from "../../src/web/plane/geometry.js";
import { allConstraints, allHoldAt, dualOf, inner, slackAt, valueAt, weightedSum } from "../../src/web/plane/lp.js";
import { afterArrowKey, pointAt } from "../../src/web/plane/plot.js";
import { drawnPair, readPoints } from "../../src/web/plane/points.js";
import { solveLp } from "../../src/web/plane/solve.js";
import { writeLpText } from "../../src/web/plane/text.js";
import { PicturesStep } from "../../src/web/steps/pictures.js";
import { SlackStep } from "../../src/web/steps/slack.js";
import { onPath } from "../support/browser.mjs";
import { scratch } from "../support/cli.js";

const SMALL = fc.constantFrom(0, 1, -1, 2, 3, -2, 0, 7);
const WIDE = fc.constantFrom(0, 1, -1, 3, 12, 0.001, 999999, -1e15);
const BOUNDS = fc.constantFrom("# >= 0", "# >= 0", "# free", "-inf <= # <= 0");

/** The text of an LP, which the page and glpsol each read for themselves. */
function lpTexts(number) {
  const terms = fc
    .tuple(number, number)
    .map((a) => a.map((v, j) => `${v < 0 ? "-" : "+"} ${Math.abs(v)} ${"xy"[j]}`).join(" "));
  const row = fc.tuple(terms, fc.constantFrom("<=", ">=", "<=", ">=", "="), number).map((parts) => parts.join(" "));
  const parts = fc.tuple(fc.constantFrom("min", "max"), terms, fc.array(row, { maxLength: 6 }), BOUNDS, BOUNDS);
  return parts.map(([sense, objective, rows, x, y]) =>
    [
      sense,
      ` z: ${objective}`,
      "subject to",
      ...rows.map((text, i) => ` r${i}: ${text}`),
      "bounds",
      ` ${x.replace("#", "x")}`,
      ` ${y.replace("#", "y")}`,
      "end\n",
    ].join("\n"),
  );
}

/** What `glpsol --exact` finds. It needs a row and a column, so it is given one of each that changes nothing. */
function glpsol(folder, text) {
  const [problem, solution] = ["problem.lp", "solution.txt"].map((name) => join(folder, name));
  const padded = text
    .replace(/: +(?=[<>=])/g, ": 0 spare ")
    .replace(/\nsubject to/, " + 0 spare$&\n spare: spare <= 1");
  writeFileSync(problem, `${padded}\n`);
  execFileSync("glpsol", ["--exact", "--lp", problem, "--write", solution]);
  const lines = readFileSync(solution, "utf8")
    .split("\n")
    .map((line) => line.split(" "));
  const [primal, dual, value] = lines.find(([kind]) => kind === "s").slice(4);
  const outcome = primal === "n" ? "infeasible" : { f: "optimal", n: "unbounded" }[dual];
  return {
    outcome,
    value: Number(value),
    y: lines
      .filter(([kind]) => kind === "i")
      .slice(1)
      .map((line) => Number(line[4])),
  };
}

const withPlainNames = (lp) => ({
  ...lp,
  variables: lp.variables.map((variable, j) => ({ ...variable, name: `v${j}` })),
  constraints: lp.constraints.map((constraint, i) => ({ ...constraint, name: `r${i}` })),
});

it.runIf(onPath("glpsol"))("has the outcome, the optimum and the dual that glpsol --exact finds", () => {
  const folder = scratch();
  const seen = new Set();
  const agrees = (text) => {
    const lp = readTwoVariableLp(text);
    const dual = dualOf(lp);
    const theirs = [text, writeLpText(withPlainNames(dual))].map((each) => glpsol(folder, each));
    const ours = [lp, dual].map(solveLp);
    expect(ours.map(({ outcome }) => outcome)).toEqual(theirs.map(({ outcome }) => outcome));
    seen.add(`${ours[0].outcome} and ${ours[1].outcome}`).add(lp.constraints.length);
    if (ours[0].outcome !== "optimal") return;
    for (const { value } of theirs) expect(valueAt(lp, ours[0].optimum).toNumber()).toBeCloseTo(value, 9);
    // glpsol's own multipliers are feasible in the page's dual, so the two give every multiplier the same sign.
    const y = theirs[0].y.map((value) => Rational.of(Math.round(value * 1e12), 1e12));
    expect(valueAt(dual, y).toNumber()).toBeCloseTo(theirs[0].value, 9);
    for (const row of allConstraints(dual)) expect(slackAt(row, y).toNumber()).toBeGreaterThan(-1e-9);
  };
  fc.assert(fc.property(lpTexts(SMALL), agrees), { seed: 1, numRuns: 200 });
  const pairs = [
    "optimal and optimal",
    "infeasible and unbounded",
    "unbounded and infeasible",
    "infeasible and infeasible",
  ];
  expect(seen).toEqual(new Set([...pairs, 0, 1, 2, 3, 4, 5, 6]));
});

const lps = fc.oneof(lpTexts(SMALL), lpTexts(WIDE)).map(readTwoVariableLp);
const isFeasible = (lp, p) => allHoldAt(allConstraints(lp), p);

it("proves each outcome exactly: by two points of one value, by a ray, or by a contradiction", () => {
  const proves = (lp) => {
    const [primal, dual] = [lp, dualOf(lp)].map(solveLp);
    for (const [own, other] of [
      [primal, dual],
      [dual, primal],
    ]) {
      if (own.outcome === "optimal") {
        expect(isFeasible(own.lp, own.optimum)).toBe(true);
        expect(valueAt(own.lp, own.optimum)).toEqual(valueAt(other.lp, other.optimum));
      } else if (own.outcome === "unbounded") {
        const far = own.basic[0].map((entry, j) => entry.add(own.ray[j].mul(Rational.of(10n ** 99n))));
        expect(isFeasible(own.lp, far)).toBe(true);
        expect(inner(own.lp.c, own.ray).sign).toBe(own.lp.sense === "maximize" ? 1 : -1);
      } else {
        const { a, relation, b } = weightedSum(own.lp, other.ray);
        const direction = relation === "≥" ? 1 : -1;
        const allowed = (sign) => [0, { "≥ 0": -direction, "≤ 0": direction }[sign]];
        expect(b.sign).toBe(direction);
        for (const [j, { sign }] of own.lp.variables.entries()) expect(allowed(sign)).toContain(a[j].sign);
        for (const [i, row] of own.lp.constraints.entries()) {
          if (row.relation !== "=") expect(other.ray[i].sign).not.toBe(row.relation === relation ? -1 : 1);
        }
      }
    }
  };
  fc.assert(fc.property(lps, proves), { seed: 2, numRuns: 300 });
});

it("starts each point in its region, and keeps it there when it is dragged or moved by a key", () => {
  const share = fc.integer({ min: -20, max: 120 }).map((hundredths) => hundredths / 100);
  const stays = (lp, shares, axis, direction) => {
    const { primal, dual } = readPoints(drawnPair(lp, false));
    for (const { plot, feasible, outcome } of [primal, dual]) {
      expect(feasible).toBe(outcome !== "infeasible");
      if (!feasible) continue;
      const point = pointAt(plot, shares, true);
      const next = afterArrowKey(plot, point, axis, direction, true);
      expect([point, next].map((p) => allHoldAt(plot.constraints, p))).toEqual([true, true]);
      expect(next[axis].compare(point[axis])).not.toBe(-direction);
    }
    if (primal.outcome !== "optimal") return;
    const products = (own, other) =>
      own.lp.constraints.map((row, i) => slackAt(row, own.point).mul(other.point[i].abs()));
    expect(sum([...products(primal, dual), ...products(dual, primal)])).toEqual(primal.value.sub(dual.value).abs());
    for (const { optimum, axes, grid } of [primal, dual]) {
      expect(project(optimum, axes).every((entry, i) => grid.from[i].le(entry) && entry.le(grid.to[i]))).toBe(true);
    }
  };
  const moves = [fc.tuple(share, share), fc.constantFrom(0, 1), fc.constantFrom(1, -1)];
  fc.assert(fc.property(lps, ...moves, stays), { seed: 3, numRuns: 150 });
});

it("draws steps 1 and 2 for any LP, and writes it as a text that reads back the same", () => {
  vi.stubGlobal("document", { querySelector: () => null });
  const draws = (lp, Step) => {
    const text = writeLpText(lp);
    expect(readTwoVariableLp(text)).toEqual(lp);
    const html = render(h(Step, { view: { lp: text } }));
    expect(html).not.toMatch(/NaN|undefined|Infinity|class="notice"/);
    expect(html).toMatch(solveLp(lp).outcome === "optimal" ? 'id="meaning"' : `The primal is ${solveLp(lp).outcome}`);
  };
  fc.assert(fc.property(lps, fc.constantFrom(PicturesStep, SlackStep), draws), { seed: 4, numRuns: 100 });
});
