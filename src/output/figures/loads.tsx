import type { JSX } from "preact";
import { ONE, type Rational } from "../../exact/rational.js";
import { clip, fraction, roughly, Svg, scale } from "./svg.js";

export interface Bar {
  readonly id: number;
  readonly label: string;
  readonly load: Rational;
  /** A free item that is charged anything has a load beyond every number. */
  readonly unbounded?: boolean;
}

export interface LoadMark {
  readonly label: string;
  readonly at: number;
}

interface LoadsProps {
  readonly bars: readonly Bar[];
  readonly marks: readonly LoadMark[];
  /** The load at the right edge. */
  readonly most: number;
  readonly width: number;
  /** Leaves the numbers out, for a student to find. */
  readonly unnumbered?: boolean;
  readonly selected?: number;
  readonly onSelect?: (id: number) => void;
}

const ROW = 28;

function numberOf({ load, unbounded }: Bar): string {
  if (unbounded) return "∞";
  return `${load}`.length < 6 ? fraction(load) : roughly(load, 3);
}

/** In pixels: the width of a letter, and the height of a line of a label. */
const [LETTER, LINE] = [7, 15];

/** A label broken into lines of at most `most` letters, between words. */
function linesOf(label: string, most: number): string[] {
  const lines: string[] = [];
  for (const word of label.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= most) lines[lines.length - 1] = longer;
    else lines.push(clip(word, most));
  }
  return lines;
}

const isOver = ({ load, unbounded }: Bar): boolean => unbounded || ONE.lt(load);

/** Loads as bars against some marks. A bar above 1 is crossed, as well as coloured. */
export function LoadBars({ bars, marks: given, most, width, unnumbered, selected, onSelect }: LoadsProps): JSX.Element {
  const reading = (bar: Bar): string => `${unnumbered ? "?" : numberOf(bar)} ${isOver(bar) ? "✗" : "✓"}`;
  const summary = `The load of each constraint: ${bars.map((bar) => `${bar.label}, ${reading(bar)}`).join("; ")}`;
  // With the rightmost mark on top, no line crosses a label.
  const marks = given.toSorted((a, b) => b.at - a.at);
  const letters = Math.min(Math.max(14, ...bars.map(({ label }) => label.length)), Math.floor((0.42 * width) / LETTER));
  const labels = bars.map(({ label }) => linesOf(label, letters));
  const row = ROW + LINE * (Math.max(1, ...labels.map((lines) => lines.length)) - 1);
  const left = LETTER * letters + 14;
  const top = 16 * marks.length + 8;
  const height = top + row * bars.length + 4;
  const x = scale({ label: "", to: most }, left, width - 72);
  return (
    <Svg width={width} height={height} label={summary} interactive={onSelect !== undefined}>
      {bars.map((bar, i) => {
        const { id, load, unbounded } = bar;
        const y = top + row * i;
        const choose = onSelect && {
          role: "button" as const,
          tabindex: 0,
          "aria-pressed": id === selected,
          onClick: () => onSelect(id),
          onKeyDown(event: KeyboardEvent) {
            if (event.key !== "Enter" && event.key !== " ") return;
            event.preventDefault();
            onSelect(id);
          },
        };
        return (
          <g key={id} {...choose}>
            <rect
              class={id === selected ? "plain on" : "blank"}
              x={2}
              y={y}
              width={width - 4}
              height={row - 2}
              rx={4}
            />
            {labels[i].map((line, k) => (
              <text key={k} x={8} y={y + row / 2 + 4 + LINE * (k - (labels[i].length - 1) / 2)}>
                {line}
              </text>
            ))}
            <rect
              class={isOver(bar) ? "bad" : "a"}
              x={left}
              y={y + row / 2 - 9}
              width={x(unbounded ? most : Math.min(most, load.toNumber())) - left}
              height={16}
            />
            <text x={width - 8} y={y + row / 2 + 4} text-anchor="end">
              {reading(bar)}
            </text>
          </g>
        );
      })}
      {marks.map(({ at }, i) => (
        <path key={i} class={at === 1 ? "curve" : "curve dashed"} d={`M${x(at)} ${16 * i + 3}V${height}`} />
      ))}
      {marks.map(({ label, at }, i) => (
        <text key={label} class="halo" x={x(at) - 5} y={16 * i + 14} text-anchor="end">
          {label}
        </text>
      ))}
    </Svg>
  );
}

interface ValueBarsProps {
  readonly bars: readonly { readonly label: string; readonly value: Rational }[];
  readonly width: number;
}

/** Values as bars, with what each has beyond the first in another colour. */
export function ValueBars({ bars, width }: ValueBarsProps): JSX.Element {
  const left = 92;
  const x = scale({ label: "", to: Math.max(...bars.map(({ value }) => value.toNumber())) }, left, width - 64);
  const first = x(bars[0].value.toNumber());
  const summary = bars.map(({ label, value }) => `${label}: ${fraction(value)}`).join("; ");
  return (
    <Svg width={width} height={ROW * bars.length + 8} label={summary}>
      {bars.map(({ label, value }, i) => (
        <g key={label} transform={`translate(0 ${ROW * i + 6})`}>
          <text x={0} y={16}>
            {label}
          </text>
          <rect class="a" x={left} y={2} width={first - left} height={18} />
          <rect class="b" x={first} y={2} width={Math.max(0, x(value.toNumber()) - first)} height={18} />
          <text class="bold" x={x(value.toNumber()) + 6} y={16}>
            {fraction(value)}
          </text>
        </g>
      ))}
    </Svg>
  );
}

interface NumberLineProps {
  readonly marks: readonly LoadMark[];
  readonly pointer: LoadMark;
  /** Whether the pointer is a proved bound. If not, it is drawn hollow. */
  readonly proved: boolean;
  readonly from: number;
  readonly to: number;
  readonly width: number;
}

export function NumberLine({ marks, pointer, proved, from, to, width }: NumberLineProps): JSX.Element {
  const x = scale({ label: "", from, to }, 14, width - 14);
  const place = (at: number, label: string): number =>
    Math.min(Math.max(x(at), 4 + 3.7 * label.length), width - 4 - 3.7 * label.length);
  const tip = x(Math.min(Math.max(pointer.at, from), to));
  return (
    <Svg width={width} height={58 + 20 * marks.length} label={`${pointer.label} on a number line`}>
      <path class="axis" d={`M4 46H${width - 4}`} />
      {marks.map(({ at }, i) => (
        <path key={i} class="curve" d={`M${x(at)} 40V${74 + 20 * i}`} />
      ))}
      {marks.map(({ label, at }, i) => (
        <text key={label} class="halo" x={Math.max(x(at) - 5, 7.4 * label.length)} y={70 + 20 * i} text-anchor="end">
          {label}
        </text>
      ))}
      <path class={proved ? "solid" : "bad"} d={`M${tip} 45l-9 -18h18z`} />
      <text class="bold" x={place(pointer.at, `${pointer.label}..`)} y={18} text-anchor="middle">
        {pointer.label}
      </text>
    </Svg>
  );
}
