import { ticks } from "d3-array";
import type { ComponentChildren, JSX } from "preact";
import { parseNumber } from "../../exact/parse.js";
import { Rational } from "../../exact/rational.js";
import { decimal } from "../text/number.js";

/** The colours of pages and figures. */
export const LIGHT =
  "--ink:#1b1f24;--soft:#565e69;--line:#c4cad3;--paper:#fff;--panel:#f2f4f7;--a:#0a5cad;--a-fill:#cfe3f8;--b:#a34a00;--b-fill:#fbdfc0;--bad:#b3202c;--bad-fill:#f9d4d6;--good:#15703a";
const DARK =
  "--ink:#e8ebef;--soft:#a6afba;--line:#48505a;--paper:#14171b;--panel:#20252c;--a:#7db8f5;--a-fill:#1d3b5c;--b:#f2ae63;--b-fill:#533414;--bad:#ff8f96;--bad-fill:#5a2127;--good:#6fd195";

export const THEME = `:root{${LIGHT};color-scheme:light dark}@media (prefers-color-scheme:dark){:root{${DARK}}}`;

export const FIGURE_STYLE = `
.fig{font:13px system-ui,sans-serif;fill:var(--ink);background:var(--paper)}
.fig .soft{fill:var(--soft);font-size:12px}.fig .bold{font-weight:700}
.fig .halo{paint-order:stroke;stroke:var(--paper);stroke-width:4px;stroke-linejoin:round}
.fig .axis{stroke:var(--soft);fill:none}.fig .grid{stroke:var(--line);stroke-width:.5;fill:none}
.fig .a{fill:var(--a-fill);stroke:var(--a)}.fig .b{fill:var(--b-fill);stroke:var(--b)}
.fig .bad{fill:var(--bad-fill);stroke:var(--bad)}.fig .plain{fill:var(--panel);stroke:var(--soft)}
.fig .dot{fill:none;stroke:var(--a);stroke-width:4;stroke-linecap:round;opacity:.6}
.fig .curve{fill:none;stroke:var(--ink);stroke-width:1.5}.fig .dashed{stroke-dasharray:6 4}
.fig .blank{fill:transparent}.fig .solid{fill:var(--a)}.fig .on{stroke:var(--a);stroke-width:3}`;

/** What the lesson's pictures of a primal and its dual add. */
export const PICTURE_STYLE = `
.fig .primal{--side:var(--a);--tint:var(--a-fill)}.fig .dual{--side:var(--b);--tint:var(--b-fill)}
.fig .point{fill:var(--side);stroke:var(--paper);stroke-width:2}.fig .point.bad{fill:var(--paper);stroke:var(--bad);stroke-width:3}
.fig .region{fill:var(--tint)}.fig .tint{fill:var(--b-fill);opacity:.6}.fig .ghost{fill:none;stroke:var(--soft);stroke-dasharray:2 3}
.fig polyline:is(.wall,.level,.sum){fill:none;stroke:var(--side);stroke-width:1.5}
.fig polyline.sum{stroke-width:3}.fig polyline.level{stroke-dasharray:6 4}
.fig .named{font-size:12px}.fig .named:is(.level,.sum){fill:var(--side);font-weight:700}
.fig .ink-primal{fill:var(--a)}.fig .ink-dual{fill:var(--b)}`;

interface SvgProps {
  readonly width: number;
  readonly height: number;
  readonly label: string;
  /** Whether it has parts that can be selected. */
  readonly interactive?: boolean;
  readonly children: ComponentChildren;
}

export const Svg = ({ width, height, label, interactive, children }: SvgProps): JSX.Element => (
  <svg
    class="fig"
    viewBox={`0 0 ${width} ${height}`}
    width={width}
    height={height}
    role={interactive ? "group" : "img"}
    aria-label={label}
  >
    {children}
  </svg>
);

/** Cuts a name that would not fit in a figure. */
export const clip = (text: string, most: number): string =>
  [...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text;

/** Coordinates to one decimal, so that files are short and the same everywhere. */
export const round = (x: number): number => Math.round(x * 10) / 10;

export const short = (x: number, digits: number = 4): string => {
  const rounded = Number(x.toPrecision(digits));
  return rounded !== 0 && (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-3)
    ? rounded.toExponential(1)
    : `${rounded}`;
};

/** Rounded, and marked so if that changes it. A double would make a huge number infinite and a tiny one 0. */
export function roughly(x: Rational, digits?: number): string {
  const near = x.toNumber();
  const text = Number.isFinite(near) && near !== 0 ? short(near, digits) : decimal(x);
  const read = parseNumber(text);
  return read instanceof Rational && read.eq(x) ? text : `≈${text}`;
}

/** Exactly if that is short. */
export const fraction = (x: Rational): string => (`${x}`.length <= 7 ? `${x}` : roughly(x));

export interface ChartAxis {
  readonly label: string;
  readonly from?: number;
  readonly to: number;
  /** Whether it counts something, and so has ticks only at whole numbers. */
  readonly whole?: boolean;
}

const ticksOn = ({ from = 0, to, whole }: ChartAxis): number[] =>
  ticks(from, to, 5).filter((tick) => !whole || Number.isInteger(tick));

export type Scale = (value: number) => number;

interface ChartProps {
  readonly width: number;
  readonly height: number;
  readonly label: string;
  readonly interactive?: boolean;
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  readonly children: (x: Scale, y: Scale) => ComponentChildren;
}

export const scale =
  ({ from = 0, to }: ChartAxis, start: number, end: number): Scale =>
  (value) =>
    round(start + ((value - from) / (to - from || 1) || 0) * (end - start));

/** Where in a chart the data go. */
export const plotArea = (width: number, height: number) => ({
  left: 52,
  right: width - 16,
  top: 28,
  bottom: height - 42,
});

/** A figure with two labelled axes. */
export function Chart({ width, height, label, interactive, x, y, children }: ChartProps): JSX.Element {
  const { left, right, top, bottom } = plotArea(width, height);
  const [across, up] = [scale(x, left, right), scale(y, bottom, top)];
  return (
    <Svg width={width} height={height} label={label} interactive={interactive}>
      {ticksOn(y).map((tick) => (
        <g key={tick}>
          <path class="grid" d={`M${left} ${up(tick)}H${right}`} />
          <text class="soft" x={left - 6} y={up(tick) + 4} text-anchor="end">
            {short(tick)}
          </text>
        </g>
      ))}
      {ticksOn(x).map((tick) => (
        <text key={tick} class="soft" x={across(tick)} y={bottom + 16} text-anchor="middle">
          {short(tick)}
        </text>
      ))}
      {children(across, up)}
      <path class="axis" d={`M${left} ${top}V${bottom}H${right}`} />
      <text x={(left + right) / 2} y={height - 6} text-anchor="middle">
        {x.label}
      </text>
      <text x={4} y={14}>
        {y.label}
      </text>
    </Svg>
  );
}
