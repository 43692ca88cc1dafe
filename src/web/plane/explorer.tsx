import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ABOUT_LP, cleared, joinList, type ViewProps } from "../link.js";
import { Button, Field, Slider, Tick } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { listed } from "../parts/numbers.js";
import { type EditedLp, LpEditor } from "./editor.js";
import type { Vector } from "./lp.js";
import { NoOptimum, whyInfeasible } from "./outcome.js";
import { extent, gridStep } from "./plot.js";
import { drawnPair, haveMet, madeFeasible, type PointPair, placed, readPoints, writePoints } from "./points.js";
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

interface ExplorerProps extends ViewProps {
  readonly edited: EditedLp;
  readonly pair: PointPair;
  readonly onMove: (points: string) => void;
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
  const boxes = [...primal.lp.variables, ...dual.lp.variables].map(({ name }, i) => (
    <span key={name} class="term">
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
      </div>
    </div>
  );
}

function Controls({ pair: { primal, dual }, onMove, view, update }: ExplorerProps): JSX.Element {
  const [x, y] = [primal.optimum, dual.optimum];
  const toggle = (): void => {
    update({ free: view.free ? undefined : "1" });
    if (view.free) onMove(writePoints(madeFeasible(primal), madeFeasible(dual)));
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
      <Button quiet onClick={() => update(cleared(["points", "slice", "cells", "free"]))}>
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
  const onChange = (next: readonly string[]): void => update({ ...cleared(ABOUT_LP), cells: joinList(next) });
  return (
    <>
      <LpEditor lp={lp} view={view} update={update} />
      <div role="alert" id="problem">
        {problem && (
          <p class="notice">{problem} Until that is mended, the pictures show the last LP that could be read.</p>
        )}
      </div>
      <div class="primal-and-dual">
        <fieldset class="bare" id="primal-text" disabled={edited.unreadable}>
          <LpTable
            lp={lp}
            form={{ original, texts, onChange }}
            caption={
              <>
                <b class="ink-primal">Primal</b>. Edit any part of it.
              </>
            }
          />
        </fieldset>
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
