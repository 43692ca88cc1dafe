import type { ComponentChildren, JSX, TargetedMouseEvent, TargetedPointerEvent } from "preact";
import { Chart, plotArea, round, type Scale, scale } from "../../output/figures/svg.js";
import { plain } from "../parts/numbers.js";
import { type Board, isFeasible, nudge, pointAt } from "./board.js";
import { AXES, edge, type HalfPlane, type Point, region } from "./geometry.js";
import { type Frame, type Pixel, placeLabels } from "./labels.js";

/** A line to draw, with the share of the way along it at which its name goes if there is room. */
export interface DrawnLine {
  readonly half: HalfPlane;
  readonly name: string;
  readonly style: "wall primal" | "wall dual" | "level primal" | "level dual" | "sum dual";
  readonly nameAt: number;
  readonly nameBelow?: boolean;
}

interface PictureProps {
  readonly side: "primal" | "dual";
  readonly board: Board;
  readonly lines: readonly DrawnLine[];
  /** A half-plane to tint, and the outline of an earlier region. */
  readonly tinted?: HalfPlane;
  readonly ghost?: readonly Point[];
  readonly axes: readonly [string, string];
  readonly point: Point;
  readonly fenced: boolean;
  readonly onMove: (point: Point) => void;
  readonly width: number;
}

const ARROWS = { ArrowRight: [0, 1], ArrowLeft: [0, -1], ArrowUp: [1, 1], ArrowDown: [1, -1] } as const;

const isArrow = (key: string): key is keyof typeof ARROWS => key in ARROWS;

const outline = (points: readonly Point[], x: Scale, y: Scale): string =>
  points.map((p) => `${x(p[0].toNumber())},${y(p[1].toNumber())}`).join(" ");

/** The lines' names, each written along its line. */
function names({ lines, board }: PictureProps, frame: Frame, x: Scale, y: Scale): ComponentChildren {
  const segments = lines.flatMap((line) => {
    const [from, to] = edge(line.half, board.size).map((p): Pixel => [x(p[0].toNumber()), y(p[1].toNumber())]);
    return to ? { ...line, from, to } : [];
  });
  return placeLabels(segments, frame).map((label, i) => {
    if (!label) return null;
    const { name, style, from, to } = segments[i];
    const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
    return (
      <text
        key={style + name}
        class={`named ${style}`}
        transform={`translate(${from}) rotate(${round(degrees)})`}
        x={round(label.along)}
        y={label.below ? 13 : -5}
      >
        {name}
      </text>
    );
  });
}

function drawing({ side, board, lines, tinted, ghost }: PictureProps, x: Scale, y: Scale): ComponentChildren {
  const { size, corners } = board;
  return (
    <>
      {tinted && <polygon class="tint" points={outline(region([tinted], size), x, y)} />}
      {ghost && <polygon class="ghost" points={outline(ghost, x, y)} />}
      <polygon class={`region ${side}`} points={outline(corners, x, y)} />
      {lines.map(({ half, name, style }) => (
        <polyline key={style + name} class={style} points={outline(edge(half, size), x, y)} />
      ))}
    </>
  );
}

/** A feasible region with a point that moves by mouse, touch or arrow keys, and only ever to exact places. */
export function Picture(props: PictureProps): JSX.Element {
  const { side, board, axes, point, fenced, onMove, width } = props;
  const height = width < 400 ? 250 : 290;
  const { left, right, top, bottom } = plotArea(width, height);
  const [across, up] = axes.map((label, i) => ({ label, to: board.size[i].toNumber() }));
  const cx = Math.min(right, scale(across, left, right)(point[0].toNumber()));
  const cy = Math.max(top, scale(up, bottom, top)(point[1].toNumber()));
  const feasible = isFeasible(board, point);
  const beyond = AXES.some((axis) => board.size[axis].lt(point[axis]));
  const place = `(${plain(point[0])}, ${plain(point[1])})`;

  const moveTo = (event: TargetedMouseEvent<HTMLElement>): void => {
    const box = event.currentTarget.getBoundingClientRect();
    const shares = [
      (event.clientX - box.left - left) / (right - left),
      (bottom - (event.clientY - box.top)) / (bottom - top),
    ] as const;
    onMove(pointAt(board, shares, fenced));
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
    if (!isArrow(event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const [axis, direction] = ARROWS[event.key];
    onMove(nudge(board, point, axis, direction, fenced));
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
      <Chart width={width} height={height} label={`The ${side}'s feasible region`} x={across} y={up}>
        {(x, y) => (
          <>
            {drawing(props, x, y)}
            {names(props, { left, right, top, bottom, point: [cx, cy] }, x, y)}
            {beyond && (
              <text x={right} y={14} text-anchor="end">
                point off the picture
              </text>
            )}
            <circle class={feasible ? `point ${side}` : "point bad"} cx={cx} cy={cy} r={8} />
          </>
        )}
      </Chart>
      <div
        class={`handle ${side}`}
        style={{ left: `${cx}px`, top: `${cy}px` }}
        role="slider"
        tabIndex={0}
        aria-roledescription="point that the four arrow keys move"
        aria-label={`The ${side} point`}
        aria-valuemin={0}
        aria-valuemax={across.to}
        aria-valuenow={point[0].toNumber()}
        aria-valuetext={`${place}, ${feasible ? "feasible" : "not feasible"}`}
        onKeyDown={press}
      />
    </div>
  );
}
