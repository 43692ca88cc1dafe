import { ticks } from "d3-array";
import type { JSX } from "preact";
import type { Rational } from "../../exact/rational.js";
import { Svg, scale, short } from "../../output/figures/svg.js";
import { plain } from "../parts/numbers.js";

/** An objective value, which says something about the optimum only if its point is feasible. */
export interface Claimed {
  readonly value: Rational;
  readonly feasible: boolean;
}

interface ValueLineProps {
  readonly primal: Claimed;
  readonly dual: Claimed;
  readonly to: number;
  readonly width: number;
}

/** A value beyond the line's end is drawn at that end, and says so. */
const valueOn = ({ value }: Claimed, to: number): string =>
  value.toNumber() > to ? `${plain(value)}, off the line →` : plain(value);

/** Both objective values on one line. Each rules out all that lies behind it. */
export function ValueLine({ primal, dual, to, width }: ValueLineProps): JSX.Element {
  const [left, right, level] = [12, width - 12, 34];
  const x = scale({ label: "", to }, left, right);
  const [low, high] = [dual, primal].map(({ value }) => Math.min(right, x(value.toNumber())));
  const both = primal.feasible && dual.feasible;
  const lowText = `${dual.feasible ? "y proves ≥" : "✗ y claims"} ${valueOn(dual, to)}`;
  const highText = `${primal.feasible ? "x costs" : "✗ x costs"} ${valueOn(primal, to)}`;
  const marks = ticks(0, to, width < 500 ? 5 : 10).filter((tick) => Math.abs(x(tick) - low) > 20);
  const centre = (at: number, text: string): number =>
    Math.min(Math.max(at, 4.2 * text.length), width - 4.2 * text.length);
  return (
    <Svg width={width} height={84} label={`On one number line, ${lowText} and ${highText}`}>
      <rect class="plain" x={left} y={level - 5} width={right - left} height={10} />
      {dual.feasible && <rect class="b" x={left} y={level - 5} width={low - left} height={10} />}
      {primal.feasible && <rect class="a" x={high} y={level - 5} width={right - high} height={10} />}
      {marks.map((tick) => (
        <text key={tick} class="soft" x={x(tick)} y={level + 20} text-anchor="middle">
          {short(tick)}
        </text>
      ))}
      {both && high < right && high - low > 190 && (
        <text class="soft" x={(low + high) / 2} y={level - 11} text-anchor="middle">
          the optimum is in here
        </text>
      )}
      <path class={primal.feasible ? "point primal" : "bad"} d={`M${high} ${level}l-8 -16h16z`} />
      <text class="bold ink-primal" x={centre(high, highText)} y={12} text-anchor="middle">
        {highText}
      </text>
      <path class={dual.feasible ? "point dual" : "bad"} d={`M${low} ${level}l-11 24h22z`} />
      <text class="bold ink-dual" x={centre(low, lowText)} y={level + 42} text-anchor="middle">
        {lowText}
      </text>
    </Svg>
  );
}
