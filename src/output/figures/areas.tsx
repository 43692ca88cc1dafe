import type { JSX } from "preact";
import type { Rational } from "../../exact/rational.js";
import type { ConstraintTerm, Realization } from "../../proof/terms.js";
import { Chart, fraction, type Scale } from "./svg.js";

/** A rectangle in a chart's units, labelled with its exact area. */
interface Slab {
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  readonly area: Rational;
}

function slabs(all: readonly Slab[], x: Scale, y: Scale): JSX.Element[] {
  return all
    .filter(({ area }) => area.sign > 0)
    .map((slab, i) => {
      const [left, right, bottom, top] = [x(slab.x[0]), x(slab.x[1]), y(slab.y[0]), y(slab.y[1])];
      const text = fraction(slab.area);
      return (
        <g key={i}>
          <rect class={i % 2 ? "b" : "a"} x={left} y={top} width={right - left} height={bottom - top} />
          {right - left > 8 * text.length && bottom - top > 14 && (
            <text x={(left + right) / 2} y={(top + bottom) / 2 + 4} text-anchor="middle">
              {text}
            </text>
          )}
        </g>
      );
    });
}

interface StaircaseProps {
  readonly run: Realization;
  readonly Q: Rational;
  readonly cut: "payments" | "duals";
  readonly width: number;
}

/** Greedy's rate against the utility reached, cut upright into θ · gain or flat into y · (Q − g). */
export function RateStaircase({ run: { steps }, Q, cut, width }: StaircaseProps): JSX.Element {
  const pieces = steps.map(({ node: { rate }, y, before, after }): Slab => {
    const [from, height] = [before.toNumber(), rate.toNumber()];
    if (cut === "payments") return { x: [from, after.toNumber()], y: [0, height], area: rate.mul(after.sub(before)) };
    return { x: [from, Q.toNumber()], y: [rate.sub(y).toNumber(), height], area: y.mul(Q.sub(before)) };
  });
  const x = { label: "utility g, up to Q", from: pieces[0]?.x[0], to: Q.toNumber() };
  const y = { label: "rate θ", to: 1.08 * (pieces.at(-1)?.y[1] || 1) };
  return (
    <Chart width={width} height={250} label={`The staircase of rates, cut into ${cut}`} x={x} y={y}>
      {(across, up) => slabs(pieces, across, up)}
    </Chart>
  );
}

interface WolseyProps {
  readonly terms: readonly ConstraintTerm[];
  readonly cost: Rational;
  readonly width: number;
}

/** One constraint's terms y · Δ as a staircase, under the hyperbola θ · Δ = c_j. */
export function WolseyStaircase({ terms, cost, width }: WolseyProps): JSX.Element {
  const pieces = terms
    .filter(({ gain }) => gain.sign > 0)
    .map(
      ({ rate, y, gain }): Slab => ({
        x: [rate.sub(y).toNumber(), rate.toNumber()],
        y: [0, gain.toNumber()],
        area: y.mul(gain),
      }),
    );
  const c = cost.toNumber();
  const top = 1.3 * (pieces[0]?.y[1] ?? 1);
  const end = 1.25 * Math.max(pieces.at(-1)?.x[1] ?? 0, (1.3 * c) / top) || 1;
  // A free item's hyperbola is the two axes.
  const curve = Array.from({ length: c > 0 ? 61 : 0 }, (_, i) => (c / top) * ((end * top) / c) ** (i / 60));
  return (
    <Chart
      width={width}
      height={270}
      label="Wolsey's staircase"
      x={{ label: "greedy's rate θ", to: end }}
      y={{ label: "the item's expected gain Δ", to: top }}
    >
      {(x, y) => (
        <>
          {slabs(pieces, x, y)}
          <polyline class="curve" points={curve.map((rate) => `${x(rate)},${y(c / rate)}`).join(" ")} />
          <text class="halo" x={x(end)} y={Math.max(y(top) + 12, y(c / (0.8 * end)) - 8)} text-anchor="end">
            θ · Δ = {fraction(cost)}
          </text>
        </>
      )}
    </Chart>
  );
}
