import { ticks } from "d3-array";
import type { JSX } from "preact";
import { clip, Svg, scale, short } from "../../output/figures/svg.js";
import { plain } from "../parts/numbers.js";
import { boundRelation, valueAt } from "./lp.js";
import type { PlacedLp, PointPair } from "./points.js";

/** The ends of the line. It holds 0, the optimum and the values at which the two points start. */
function ends({ primal, dual }: PointPair): { from: number; to: number } {
  const optimum = valueAt(primal.lp, primal.optimum ?? primal.start).toNumber();
  const starts = [primal, dual].map(({ lp, start }) => valueAt(lp, start).toNumber());
  const values = [0, 2.2 * optimum, ...starts.map((value) => value + 0.15 * (value - optimum))];
  const [from, to] = [Math.min(...values), Math.max(...values)];
  return from < to ? { from, to } : { from: -1, to: 1 };
}

/** Both objective values on one line. The value of a feasible point rules out all that lies behind it. */
export function ValueLine({ width, ...pair }: PointPair & { readonly width: number }): JSX.Element {
  const { primal, dual } = pair;
  const [left, right, level] = [12, width - 12, 34];
  const { from, to } = ends(pair);
  const x = scale({ label: "", from, to }, left, right);
  const place = ({ value }: PlacedLp): number => Math.max(left, Math.min(right, x(value.toNumber())));
  const written = ({ value }: PlacedLp): string =>
    plain(value) + (value.toNumber() < from || value.toNumber() > to ? ", off the line" : "");
  const [atPrimal, atDual] = [place(primal), place(dual)];
  const primalText = `${primal.feasible ? "" : "✗ "}${clip(primal.lp.objectiveName, 16)} ${written(primal)}`;
  const dualText = `${dual.feasible ? "proved:" : "✗ not proved:"} ${boundRelation(primal.lp)} ${written(dual)}`;
  const marks = ticks(from, to, width < 500 ? 5 : 10).filter((tick) => Math.abs(x(tick) - atDual) > 20);
  const centre = (at: number, text: string): number =>
    Math.min(Math.max(at, 4.2 * text.length), width - 4.2 * text.length);
  const ruledOut = (side: PlacedLp, style: string): JSX.Element | false => {
    const [start, end] = side.lp.sense === "minimize" ? [place(side), right] : [left, place(side)];
    return side.feasible && <rect class={style} x={start} y={level - 5} width={end - start} height={10} />;
  };
  return (
    <Svg width={width} height={84} label={`Both values on one number line: ${primalText}, and ${dualText}`}>
      <rect class="plain" x={left} y={level - 5} width={right - left} height={10} />
      {ruledOut(dual, "b")}
      {ruledOut(primal, "a")}
      {marks.map((tick) => (
        <text key={tick} class="soft" x={x(tick)} y={level + 20} text-anchor="middle">
          {short(tick)}
        </text>
      ))}
      {primal.feasible && dual.feasible && Math.abs(atPrimal - atDual) > 190 && (
        <text class="soft" x={(atPrimal + atDual) / 2} y={level - 11} text-anchor="middle">
          the optimum is in here
        </text>
      )}
      <path class={primal.feasible ? "point primal" : "bad"} d={`M${atPrimal} ${level}l-8 -16h16z`} />
      <text class="bold ink-primal" x={centre(atPrimal, primalText)} y={12} text-anchor="middle">
        {primalText}
      </text>
      <path class={dual.feasible ? "point dual" : "bad"} d={`M${atDual} ${level}l-11 24h22z`} />
      <text class="bold ink-dual" x={centre(atDual, dualText)} y={level + 42} text-anchor="middle">
        {dualText}
      </text>
    </Svg>
  );
}
