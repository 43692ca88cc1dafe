import type { ComponentChildren, JSX, TargetedMouseEvent, TargetedPointerEvent } from "preact";
import { ONE, ZERO } from "../../exact/rational.js";
import type { LinearConstraint } from "../../io/cplex/two-variables.js";
import { Chart, clip, plotArea, round, scale } from "../../output/figures/svg.js";
import { tuple } from "../parts/numbers.js";
import { AXES, edge, type Point, region } from "./geometry.js";
import { type Frame, type Pixel, placeLabels } from "./labels.js";
import { allHoldAt } from "./lp.js";
import { afterArrowKey, type Plot, pointAt } from "./plot.js";

/** A line to draw, with the share of the way along it at which its name goes if there is room. */
export interface DrawnLine {
  readonly constraint: LinearConstraint;
  readonly style: `${"wall" | "level" | "sum"} ${"primal" | "dual"}`;
  readonly nameAt: number;
  readonly nameBelow?: boolean;
}

/** What a picture shows besides its feasible region: lines, shaded parts, another region's outline, and a ray. */
export interface Overlay {
  readonly lines: readonly DrawnLine[];
  readonly blue?: readonly LinearConstraint[];
  readonly orange?: LinearConstraint;
  readonly dotted?: readonly Point[];
  readonly ray?: { readonly from: Point; readonly direction: Point; readonly name: string };
}

interface PictureProps extends Overlay {
  readonly side: "primal" | "dual";
  readonly plot: Plot;
  /** The titles of the axes. An LP with one variable has only one. */
  readonly axes: readonly string[];
  /** An infeasible LP has no point to move. */
  readonly point?: Point;
  readonly keepFeasible: boolean;
  readonly onMove: (point: Point) => void;
  readonly width: number;
}

type ToPixel = (p: Point) => Pixel;

const ARROWS = { ArrowRight: [0, 1], ArrowLeft: [0, -1], ArrowUp: [1, 1], ArrowDown: [1, -1] } as const;

const isArrow = (key: string): key is keyof typeof ARROWS => key in ARROWS;

const degreesOf = (across: number, down: number): number => round((Math.atan2(down, across) * 180) / Math.PI);

/** The lines' names, each written along its line. */
function names({ lines, plot }: PictureProps, frame: Frame, pixel: ToPixel): ComponentChildren {
  const segments = lines.flatMap((line) => {
    const [from, to] = edge(line.constraint, plot).map(pixel);
    return to ? { ...line, name: clip(line.constraint.name, 22), from, to } : [];
  });
  return placeLabels(segments, frame).map((label, i) => {
    if (!label) return null;
    const { name, style, from, to } = segments[i];
    return (
      <text
        key={i}
        class={`named ${style}`}
        transform={`translate(${from}) rotate(${degreesOf(to[0] - from[0], to[1] - from[1])})`}
        x={round(label.along)}
        y={label.below ? 13 : -5}
      >
        {name}
      </text>
    );
  });
}

/** An arrow from the ray's start to the edge of the picture. */
function arrow({ ray, plot: { from, to } }: PictureProps, frame: Frame, pixel: ToPixel): ComponentChildren {
  if (!ray) return null;
  const [x, y] = pixel(ray.from);
  const [across, up] = AXES.map((axis) => ray.direction[axis].div(to[axis].sub(from[axis])).toNumber());
  const [dx, dy] = [across * (frame.right - frame.left), up * (frame.top - frame.bottom)];
  const reach = [((dx > 0 ? frame.right : frame.left) - x) / dx, ((dy > 0 ? frame.bottom : frame.top) - y) / dy];
  const length = round(Math.max(16, Math.hypot(dx, dy) * Math.min(...reach.filter(Number.isFinite))));
  return (
    <path
      class="curve ray"
      style={{ strokeWidth: 3 }}
      transform={`translate(${x} ${y}) rotate(${degreesOf(dx, dy)})`}
      d={`M0 0H${length}m-12 -6l12 6l-12 6`}
    />
  );
}

function shapes({ side, plot, lines, blue, orange, dotted, axes }: PictureProps, pixel: ToPixel): ComponentChildren {
  const outline = (points: readonly Point[]): string => points.map(pixel).join(" ");
  const axisLines = AXES.map(
    (axis) => ({ name: "", a: axis ? [ZERO, ONE] : [ONE, ZERO], relation: "=", b: ZERO }) as const,
  );
  // A region that is only a segment or a point would not be seen without its outline.
  const thin = plot.corners.length < 3 || axes.length < 2 || plot.constraints.some(({ relation }) => relation === "=");
  const stroke = {
    stroke: "var(--side)",
    strokeWidth: 9,
    strokeLinejoin: "round",
    strokeLinecap: "round",
    opacity: 0.45,
  };
  return (
    <>
      {blue && <polygon class="region primal" points={outline(region(blue, plot))} />}
      {orange && <polygon class="tint" points={outline(region([orange], plot))} />}
      <polygon class={`region ${side}`} style={thin ? stroke : undefined} points={outline(plot.corners)} />
      {dotted && <polygon class="ghost" points={outline(dotted)} />}
      {axisLines.map((line, i) => (
        <polyline key={i} class="axis" points={outline(edge(line, plot))} />
      ))}
      {lines.map(({ constraint, style }, i) => (
        <polyline key={i} class={style} points={outline(edge(constraint, plot))} />
      ))}
    </>
  );
}

/** The words above a picture. They say what it cannot show, or else name its ray. */
function remarkOn({ plot, point, ray }: PictureProps): string | undefined {
  if (!point) return "no feasible point";
  if (plot.corners.length === 0) return "no feasible point in this picture";
  const outside = AXES.some((axis) => point[axis].lt(plot.from[axis]) || plot.to[axis].lt(point[axis]));
  return outside ? "point off the picture" : ray?.name;
}

/** A feasible region with a point that moves by mouse, touch or arrow keys, and only ever to exact places. */
export function Picture(props: PictureProps): JSX.Element {
  const { side, plot, axes, point, keepFeasible, onMove, width } = props;
  const height = width < 400 ? 250 : 290;
  const { left, right, top, bottom } = plotArea(width, height);
  const [across, up] = AXES.map((i) => ({
    label: axes[i] ?? "",
    from: plot.from[i].toNumber(),
    to: plot.to[i].toNumber(),
  }));
  const pixel: ToPixel = (p) => [
    Math.max(left, Math.min(right, scale(across, left, right)(p[0].toNumber()))),
    Math.max(top, Math.min(bottom, scale(up, bottom, top)(p[1].toNumber()))),
  ];
  const [cx, cy] = point ? pixel(point) : [0, 0];
  const frame = { left, right, top, bottom, point: [cx, cy] as const };
  const feasible = point && allHoldAt(plot.constraints, point);
  const remark = remarkOn(props);
  // An axis with no range gets no ticks.
  const vertical = axes.length < 2 ? { label: "", to: Number.NaN } : up;

  const moveTo = (event: TargetedMouseEvent<HTMLElement>): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const shares = [
      (event.clientX - box.left - left) / (right - left),
      (bottom - (event.clientY - box.top)) / (bottom - top),
    ];
    if (point) onMove(pointAt(plot, shares, keepFeasible));
  };
  const grab = (event: TargetedPointerEvent<HTMLElement>): void => {
    const handle = event.currentTarget.querySelector<HTMLElement>(".handle");
    // A finger anywhere else scrolls the page.
    if (event.button !== 0 || (event.pointerType === "touch" && event.target !== handle)) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    handle?.focus({ preventScroll: true });
    if (event.target !== handle) moveTo(event);
  };
  const press = (event: KeyboardEvent): void => {
    if (!point || !isArrow(event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [axis, direction] = ARROWS[event.key];
    onMove(afterArrowKey(plot, point, axis, direction, keepFeasible));
  };
  return (
    <div
      class="picture"
      style={{ width: `${width}px` }}
      onPointerDown={grab}
      onPointerMove={(event) => {
        if (event.currentTarget.hasPointerCapture(event.pointerId)) moveTo(event);
      }}
      onPointerUp={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId) && event.pointerType === "touch") moveTo(event);
      }}
    >
      <Chart
        width={width}
        height={height}
        label={[`The ${side}'s feasible region`, remark].filter(Boolean).join(", ")}
        x={across}
        y={vertical}
      >
        {() => (
          <>
            {shapes(props, pixel)}
            {arrow(props, frame, pixel)}
            {names(props, frame, pixel)}
            <text class="bold" x={right} y={top - 2} text-anchor="end">
              {remark}
            </text>
            {point && <circle class={feasible ? `point ${side}` : "point bad"} cx={cx} cy={cy} r={8} />}
          </>
        )}
      </Chart>
      {point && (
        <div
          class={`handle ${side}`}
          style={{ left: `${cx}px`, top: `${cy}px` }}
          role="slider"
          tabIndex={0}
          aria-roledescription="point that the four arrow keys move"
          aria-label={`The ${side} point`}
          aria-valuemin={across.from}
          aria-valuemax={across.to}
          aria-valuenow={point[0].toNumber()}
          aria-valuetext={`${tuple(point.slice(0, axes.length))}, ${feasible ? "feasible" : "not feasible"}`}
          onKeyDown={press}
        />
      )}
    </div>
  );
}
