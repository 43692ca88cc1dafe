import type { JSX } from "preact";
import type { Rational } from "../../exact/rational.js";
import { joinList, type ViewProps } from "../link.js";
import { Field } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { plain } from "../parts/numbers.js";

import { bestMix, combined, dualBoard, FOODS, NUTRIENTS } from "./diet.js";
import { inner, pointOf } from "./geometry.js";
import { type DrawnLine, Picture } from "./picture.js";
import { type PointPair, type Typed, writePointPair } from "./position.js";
import { DualProgram, PrimalProgram, X, Y } from "./programs.js";
import { ValueLine } from "./value-line.js";

/** The primal's walls, the sum, and the lines of equal cost through x and at the bound that y proves. */
function primalLines({ diet, y, primal, dual }: PointPair): DrawnLine[] {
  const costing = (value: Rational) => ({ half: { a: diet.cost, b: value }, name: `cost ${plain(value)}` });
  const proved = dual.feasible && dual.value.lt(primal.value) && y.length === 2;
  return [
    ...diet.needs.map(
      (half, i): DrawnLine => ({
        half,
        name: NUTRIENTS[i],
        style: "wall primal",
        nameAt: [0, 0.85, 1][i],
        nameBelow: i === 2,
      }),
    ),
    { ...costing(primal.value), style: "level primal", nameAt: 1 },
    ...(proved ? [{ ...costing(dual.value), style: "level dual", nameAt: 0.1, nameBelow: true } as const] : []),
    { half: combined(diet, y), name: "the sum", style: "sum dual", nameAt: 1, nameBelow: !proved },
  ];
}

/** The dual's walls, and the line of multipliers that claim as much as y. */
function dualLines({ diet, y, dual }: PointPair): DrawnLine[] {
  const a = pointOf((i) => diet.needs[i].b);
  const half = { a, b: inner(a, [y[0], y[1]]) };
  const awayFromY = a[0].mul(y[0]).lt(a[1].mul(y[1])) ? 0.9 : 0;
  return [
    ...dual.board.walls.map(
      (wall, i): DrawnLine => ({ half: wall, name: FOODS[i], style: "wall dual", nameAt: [0.05, 0.9][i] }),
    ),
    { half, name: `bound ${plain(dual.value)}`, style: "level dual", nameAt: awayFromY, nameBelow: awayFromY < 0.5 },
  ];
}

export interface PairProps extends ViewProps {
  readonly typed: Typed;
  readonly position: PointPair;
  readonly onMove: (points: string) => void;
  /** Goes under the dual LP. */
  readonly slider?: JSX.Element;
}

/** Both LPs, both feasible regions with a point in each, and one line for the two values. */
export function Pair({ typed, position, onMove, view, update, slider }: PairProps): JSX.Element {
  const { diet, x, y, primal, dual, texts } = position;
  const { half, whole } = useWidths();
  const fenced = view.free === undefined;
  const sum = combined(diet, y);
  const problem = typed.problem ?? position.problem;
  const boxes = (letters: readonly string[], start: number): JSX.Element[] =>
    letters.map((letter, i) => (
      <span key={letter} class="term">
        {letter} ={" "}
        <Field
          label={letter}
          value={texts[start + i]}
          onInput={(text) => onMove(joinList(texts.with(start + i, text)))}
        />
      </span>
    ));
  return (
    <div class="duo">
      <div class="scroll primal-text">
        <PrimalProgram
          texts={typed.texts}
          count={y.length}
          onChange={(next) => update({ diet: joinList(next), points: undefined, slice: undefined })}
        />
      </div>
      <div class="scroll dual-text">
        <DualProgram diet={diet} />
        {slider}
      </div>
      <div class="problem" role="alert">
        {problem && <p class="notice">{problem}</p>}
      </div>
      <Figure name="primal" caption="The primal's feasible region" head={boxes(X, 0)}>
        <Picture
          side="primal"
          board={primal.board}
          lines={primalLines(position)}
          tinted={sum.b.sign > 0 ? sum : undefined}
          axes={["x₁, bags of oats", "x₂, bags of beans"]}
          point={x}
          fenced={fenced}
          onMove={(to) => onMove(writePointPair(to, y))}
          width={half}
        />
      </Figure>
      <Figure name="dual" caption="The dual's feasible region" head={boxes(Y.slice(0, 2), 2)}>
        <Picture
          side="dual"
          board={dual.board}
          lines={dualLines(position)}
          ghost={y[2]?.sign ? dualBoard(diet).corners : undefined}
          axes={["y₁, multiplier of protein", "y₂, multiplier of fibre"]}
          point={[y[0], y[1]]}
          fenced={fenced}
          onMove={(to) => onMove(writePointPair(x, [...to, ...y.slice(2)]))}
          width={half}
        />
      </Figure>
      <div id="values">
        <ValueLine
          primal={primal}
          dual={dual}
          to={2.2 * inner(diet.cost, bestMix(diet)).toNumber() || 1}
          width={whole}
        />
      </div>
    </div>
  );
}
