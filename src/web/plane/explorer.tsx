import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Button, Field, Slider, Tick } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { exactly, listed, plain } from "../parts/numbers.js";
import { joinList, type ViewProps } from "../view.js";
import { LpEditor } from "./editor.js";
import { type EditedLp, withCellsReset, withTypedCells } from "./edits.js";
import { type Vector, valueAt } from "./lp.js";
import { NoOptimum, whyInfeasible } from "./outcome.js";
import { extent, gridStep } from "./plot.js";
import {
  bestInSlice,
  drawnPair,
  haveMet,
  madeFeasible,
  type PlacedLp,
  type PointPair,
  placed,
  readPoints,
  writePoints,
} from "./points.js";
import { LpTable } from "./programs.js";
import { Region } from "./regions.js";
import { ValueLine } from "./value-line.js";

/** Solves the LP and its dual once for each edit, and reads the two points that the link holds for them. */
export function usePoints({ lp, isDiet }: EditedLp, points?: string): PointPair {
  const sides = useMemo(() => drawnPair(lp, isDiet), [lp]);
  return readPoints(sides, points);
}

/** Says that the dual's picture is a slice, if it is one. */
export function SliceNote({ dual: { lp, axes } }: PointPair): JSX.Element | null {
  const held = lp.variables.flatMap(({ name }, i) => (axes.includes(i) ? [] : name));
  if (held.length === 0) return null;
  return (
    <>
      The dual has {lp.variables.length} variables, so its picture shows a <b>slice</b>: the points with the{" "}
      {listed(held)} that you set below it. A dotted outline marks the slice at 0.
    </>
  );
}

/** Says when no drag can reach the optimum, because it is in another slice of the dual. */
function OtherSlice({ dual }: PointPair): JSX.Element | null {
  const [best, optimum] = [bestInSlice(dual), valueAt(dual.lp, dual.optimum ?? dual.point)];
  if (best.eq(optimum)) return null;
  const held = dual.lp.variables.flatMap(({ name }, i) => (dual.axes.includes(i) ? [] : name));
  return (
    <p id="other-slice">
      The best bound in this slice is {plain(best)}, though the optimum is {plain(optimum)}. So no drag can make the
      values meet until you move the slider{held.length > 1 && "s"} for {listed(held)}.
    </p>
  );
}

interface ExplorerProps extends ViewProps {
  readonly edited: EditedLp;
  readonly pair: PointPair;
  /** Without points, both go back to where they start. */
  readonly onMove: (points?: string) => void;
  /** The arithmetic behind the two points. */
  readonly table: JSX.Element;
  /** What the two points show, if both are feasible. */
  readonly children: ComponentChildren;
}

/** A slider for each multiplier that is not on an axis of the dual's picture. It also stops at the vertices. */
function SliceSliders({ pair: { primal, dual }, onMove, view }: ExplorerProps): JSX.Element {
  const move = (y: Vector): void => onMove(writePoints(primal.point, view.free ? y : madeFeasible(placed(dual, y))));
  const sliders = dual.lp.variables.map(({ name }, i) => {
    const [from, to] = extent(dual, dual.basic, i);
    return (
      <Slider
        key={name}
        label={`${name}, for ${primal.lp.constraints[i].name}`}
        value={dual.point[i]}
        range={{ from, to, step: gridStep(to.sub(from)), stops: dual.basic.map((y) => y[i]) }}
        onInput={(value) => move(dual.point.with(i, value))}
      />
    );
  });
  return <div class="sliders">{sliders.filter((_, i) => !dual.axes.includes(i))}</div>;
}

/** Both feasible regions, each under the boxes in which its point can be typed. */
function Regions(props: ExplorerProps): JSX.Element {
  const { pair, onMove, view } = props;
  const { primal, dual, texts } = pair;
  const shared = { keepFeasible: !view.free, width: useWidths().half };
  // The boxes are as wide as the vertices need, whatever they hold, so that no picture moves during a drag.
  const widthIn = ({ basic }: PlacedLp): number => Math.max(4, ...basic.flat().map((value) => exactly(value).length));
  const boxes = [...primal.lp.variables, ...dual.lp.variables].map(({ name }, i) => (
    <span key={name} class="coordinate" style={{ "--room": widthIn(i < 2 ? primal : dual) }}>
      {name} = <Field label={name} value={texts[i]} onInput={(text) => onMove(joinList(texts.with(i, text)))} />
    </span>
  ));
  return (
    <>
      <Figure name="primal" caption="The primal's feasible region" head={dual.ray ? undefined : boxes.slice(0, 2)}>
        <Region
          {...shared}
          name="primal"
          side={primal}
          other={dual}
          onMove={(x) => onMove(writePoints(x, dual.point))}
        />
      </Figure>
      {dual.axes.length === 0 ? (
        <p id="dual">The primal has no constraint to multiply, so the dual has no variable, and no picture.</p>
      ) : (
        <Figure name="dual" caption="The dual's feasible region" head={primal.ray ? undefined : boxes.slice(2)}>
          <Region
            {...shared}
            name="dual"
            side={dual}
            other={primal}
            onMove={(y) => onMove(writePoints(primal.point, y))}
          />
          <SliceSliders {...props} />
        </Figure>
      )}
    </>
  );
}

/** What two feasible points show, or else why they show nothing. */
function Meaning({ pair, table, children }: ExplorerProps): JSX.Element {
  const { primal, dual } = pair;
  const [notX, notY] = [primal, dual].map(({ lp, point }) => whyInfeasible(lp, point));
  const panel = haveMet(pair) ? "panel right" : "panel";
  return (
    <div class="halves">
      {table}
      <div class={notX || notY ? "panel wrong" : panel} aria-live="polite" id="meaning">
        {notX && <p>✗ Your point is not feasible, so it says nothing about the optimum. {notX}</p>}
        {notY && <p>✗ Your multipliers are not feasible in the dual, so they prove nothing. {notY}</p>}
        {!notX && !notY && children}
        {!notY && <OtherSlice {...pair} />}
      </div>
    </div>
  );
}

function Controls({ edited, pair: { primal, dual }, onMove, view, update }: ExplorerProps): JSX.Element {
  const [x, y] = [primal.optimum, dual.optimum];
  const toggle = (): void => {
    update({ free: view.free ? undefined : "1" });
    if (view.free) onMove(writePoints(madeFeasible(primal), madeFeasible(dual)));
  };
  const startAgain = (): void => {
    update({ ...withCellsReset(view, edited), free: undefined });
    onMove(undefined);
  };
  return (
    <div class="controls">
      <Tick checked={Boolean(view.free)} onChange={toggle}>
        Let the points leave their regions
      </Tick>
      {x && y && (
        <Button quiet onClick={() => onMove(writePoints(x, y))}>
          Show me where they meet
        </Button>
      )}
      <Button quiet onClick={startAgain}>
        Start again
      </Button>
    </div>
  );
}

/** An LP that can be edited, its dual, a point to move in each, and what the two points show. */
export function Explorer(props: ExplorerProps): JSX.Element {
  const { edited, pair, view, update } = props;
  const { lp, original, texts, problem } = edited;
  const { whole } = useWidths();
  const hasOptimum = pair.primal.outcome === "optimal";
  const onChange = (next: readonly string[]): void => update(withTypedCells(view, next));
  return (
    <>
      <LpEditor edited={edited} view={view} update={update} />
      <div role="alert" id="problem">
        {problem && (
          <p class="notice">{problem} Until that is mended, the pictures show the last LP that could be read.</p>
        )}
        {!problem &&
          edited.warnings.map((warning) => (
            <p key={warning} class="notice">
              Warning, on {warning}.
            </p>
          ))}
      </div>
      <div class="primal-and-dual">
        <div id="primal-text">
          <LpTable
            lp={lp}
            form={{ original, texts, onChange, problemId: "problem" }}
            caption={
              <>
                <b class="ink-primal">Primal</b>. Edit any part of it.
              </>
            }
          />
        </div>
        <div id="dual-text">
          <LpTable lp={pair.dual.lp} caption={<b class="ink-dual">Dual</b>} />
        </div>
        <Regions {...props} />
        <div id="values">{hasOptimum && !problem && <ValueLine {...pair} width={whole} />}</div>
      </div>
      <p class="unseen" aria-live="polite">
        {hasOptimum ? "This LP has an optimum." : `This LP is ${pair.primal.outcome}.`}
      </p>
      <div role="alert">{pair.problem && <p class="notice">{pair.problem}</p>}</div>
      {!problem && (hasOptimum ? <Meaning {...props} /> : <NoOptimum {...pair} />)}
      <Controls {...props} />
    </>
  );
}
