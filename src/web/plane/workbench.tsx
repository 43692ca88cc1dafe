import type { ComponentChildren, JSX } from "preact";
import type { Rational } from "../../exact/rational.js";
import { Button } from "../parts/controls.js";
import { pullInside } from "./board.js";
import { bestMix } from "./diet.js";
import { Pair, type PairProps } from "./pair.js";
import { writePointPair } from "./position.js";
import { Verdict } from "./verdict.js";

/** Lets the points out of their regions, or brings them back in. */
function FenceSwitch({ position, onMove, view, update }: PairProps): JSX.Element {
  const { x, y, primal, dual } = position;
  const fence = (): void => {
    update({ free: undefined });
    onMove(writePointPair(pullInside(primal.board, x), [...pullInside(dual.board, [y[0], y[1]]), ...y.slice(2)]));
  };
  return (
    <label class="tick">
      <input
        type="checkbox"
        checked={view.free !== undefined}
        onChange={view.free ? fence : () => update({ free: "1" })}
      />
      Let the points leave their regions
    </label>
  );
}

interface WorkbenchProps extends PairProps {
  /** The arithmetic behind the two points. */
  readonly table: JSX.Element;
  readonly bestY: readonly Rational[];
  /** What the two points show, if both are feasible. */
  readonly children: ComponentChildren;
}

/** The two pictures, what they show, and the ways to start over. */
export function Workbench({ table, bestY, children, ...pair }: WorkbenchProps): JSX.Element {
  const { position, onMove, update } = pair;
  return (
    <>
      <Pair {...pair} />
      <div class="halves">
        <div class="scroll">{table}</div>
        <Verdict position={position}>{children}</Verdict>
      </div>
      <div class="controls">
        <FenceSwitch {...pair} />
        <Button quiet onClick={() => onMove(writePointPair(bestMix(position.diet), bestY))}>
          Show me where they meet
        </Button>
        <Button quiet onClick={() => update({ points: undefined, slice: undefined, diet: undefined, free: undefined })}>
          Start again
        </Button>
      </div>
    </>
  );
}
