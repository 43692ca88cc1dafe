import type { ComponentChildren, JSX } from "preact";
import type { Rational } from "../../exact/rational.js";
import type { ConstraintTerm, RunOnRealization } from "../../proof/terms.js";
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
  readonly run: RunOnRealization;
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

/** The terms that have any height, as rectangles. */
const stairsOf = (terms: readonly ConstraintTerm[]): Slab[] =>
  terms
    .filter(({ gain }) => gain.sign > 0)
    .map(({ rate, y, gain }) => ({
      x: [rate.sub(y).toNumber(), rate.toNumber()],
      y: [0, gain.toNumber()],
      area: y.mul(gain),
    }));

/** The hyperbola θ · Δ = c between two rates, as the points of a line. */
function hyperbola(c: number, from: number, to: number, x: Scale, y: Scale): string {
  const rates = Array.from({ length: 61 }, (_, i) => from * (to / from) ** (i / 60));
  return rates.map((rate) => `${x(rate)},${y(c / rate)}`).join(" ");
}

interface HyperbolaChartProps extends WolseyProps {
  readonly label: string;
  readonly children: (x: Scale, y: Scale) => ComponentChildren;
}

/** Axes that hold a constraint's staircase, with the hyperbola drawn over the `children`. */
function HyperbolaChart({ terms, cost, width, label, children }: HyperbolaChartProps): JSX.Element {
  const stairs = stairsOf(terms);
  const c = cost.toNumber();
  const top = 1.3 * (stairs[0]?.y[1] ?? 1);
  const end = (1.25 * c) / (stairs.at(-1)?.y[1] ?? 1) || 1;
  return (
    <Chart
      width={width}
      height={270}
      label={label}
      x={{ label: "greedy's rate θ", to: end }}
      y={{ label: "the item's expected gain Δ", to: top }}
    >
      {(x, y) => (
        <>
          {children(x, y)}
          {c > 0 && <polyline class="curve" points={hyperbola(c, c / top, end, x, y)} />}
          <text class="halo" x={x(end)} y={Math.max(y(top) + 12, y(c / (0.8 * end)) - 8)} text-anchor="end">
            θ · Δ = {fraction(cost)}
          </text>
        </>
      )}
    </Chart>
  );
}

/** One constraint's terms y · Δ as a staircase, under the hyperbola θ · Δ = c_j. */
export const WolseyStaircase = (props: WolseyProps): JSX.Element => (
  <HyperbolaChart {...props} label="Wolsey's staircase">
    {(x, y) => slabs(stairsOf(props.terms), x, y)}
  </HyperbolaChart>
);

/** The two areas of Wolsey's bound: a rectangle of area c_j, and c_j · ln(first Δ / last Δ) under the hyperbola. */
export function WolseyArea(props: WolseyProps): JSX.Element {
  const { terms, cost } = props;
  const gains = cost.sign > 0 ? terms.map(({ gain }) => gain).filter(({ sign }) => sign > 0) : [];
  if (gains.length === 0)
    return (
      <HyperbolaChart {...props} label="This constraint has no area">
        {() => null}
      </HyperbolaChart>
    );
  const [first, last] = [gains[0], gains[gains.length - 1]];
  const [c, height, from, to] = [cost, first, cost.div(first), cost.div(last)].map((value) => value.toNumber());
  const logarithm = `${fraction(cost)} · ln(${fraction(first.div(last))})`;
  const outline = stairsOf(terms).flatMap((stair) => stair.x.map((rate) => [rate, stair.y[1]]));
  return (
    <HyperbolaChart
      {...props}
      label={`A rectangle of area ${fraction(cost)}, and an area of ${logarithm} under the hyperbola`}
    >
      {(x, y) => (
        <>
          {slabs([{ x: [0, from], y: [0, height], area: cost }], x, y)}
          <polygon class="b" points={`${x(from)},${y(0)} ${hyperbola(c, from, to, x, y)} ${x(to)},${y(0)}`} />
          <polyline
            class="curve dashed"
            points={[...outline, [outline[outline.length - 1][0], 0]]
              .map(([rate, gain]) => `${x(rate)},${y(gain)}`)
              .join(" ")}
          />
          <text class="halo" x={Math.min(x(from) + 6, props.width - 7 * logarithm.length)} y={y(0) - 8}>
            {logarithm}
          </text>
        </>
      )}
    </HyperbolaChart>
  );
}
