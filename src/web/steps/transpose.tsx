import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { probability } from "../../model/assignment.js";
import type { Programs, StepProps } from "../context.js";
import { Button, upTo } from "../parts/controls.js";
import { useWidths } from "../parts/figure.js";
import { Formula } from "../parts/formula.js";
import { type Naming, pairLabel, Variable, wLabel, yOf, zOf } from "../parts/notation.js";
import { brief } from "../parts/numbers.js";
import { indexIn } from "../view.js";

export const LPII_FORMULA = [
  "\\max\\; q(y) = \\sum_{S,x} P(x)\\,(Q - g(S,x))\\, y_{S,x}",
  "\\text{ with } \\sum_{S,\\,x \\text{ agrees with } w} P(x_j)\\,\\text{gain}_j(S,x)\\, y_{S,x} \\le c_j",
];

const STAGES = [
  {
    name: "LPI",
    says: "This is LPI as a table: a column for each variable, and a row for each constraint, leaving out those that only say 0 ≥ 0. The costs are blue, and the right sides are orange.",
  },
  {
    name: "Transpose",
    says: "Give each constraint a multiplier u, and turn rows into columns. The right sides become the objective, and the costs become the right sides. This is the dual, made just as in step 1.",
  },
  {
    name: "Scale the columns",
    says: "Let P(x) be the chance of the realization x. An unlikely x would get tiny multipliers, so write u = P(x) · y, which multiplies each column by P(x). Now y is a price for a unit of utility, given that x happens, and the objective is an average.",
  },
  {
    name: "Scale the rows",
    says: "Every number in the row for w now has the factor P(w). Divide it out. What is left of P(x) is the chance of the item's own state, and each right side is simply the item's cost. This is the paper's LPII.",
  },
];

/** A dual of LPI, by the numbers of its variables (S, x) and of its constraints w. */
interface Dual {
  objective(pair: number): Rational;
  entry(w: number, pair: number): Rational;
  rhs(w: number): Rational;
}

type Factor = (index: number) => Rational;

export const unscaled: Factor = () => ONE;

/** P(x) for each variable of the dual, and P(w) for each of its constraints. */
export const chancesOf = ({ items, space }: Programs): { ofPair: Factor; ofW: Factor } => ({
  ofPair: (pair) => probability(items, space.pair(pair).a),
  ofW: (w) => probability(items, space.w(w)),
});

/** LPI's transpose, with each column multiplied and each row divided by a factor. With P(x) and P(w) it is LPII. */
export const transposeOf = ({ lpI }: Programs, column: Factor, row: Factor): Dual => ({
  objective: (pair) => lpI.rhs(pair).mul(column(pair)),
  entry: (w, pair) => (lpI.row(pair).get(w) ?? ZERO).mul(column(pair)).div(row(w)),
  rhs: (w) => lpI.objective(w).div(row(w)),
});

/** The most rows and columns of a table that is shown whole. */
const MOST = 8;

interface MatrixProps {
  readonly primal: boolean;
  readonly naming: Naming;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly rowName: (row: number) => string;
  readonly objective: (column: number) => Rational;
  readonly entry: (row: number, column: number) => Rational;
  readonly rhs: (row: number) => Rational;
  /** What has just been done to each column, or to each row. */
  readonly columnNote?: (column: number) => string;
  readonly rowNote?: (row: number) => string;
}

function Matrix(props: MatrixProps): JSX.Element {
  const { primal, naming, rows, columns, rowName, objective, entry, rhs, columnNote, rowNote } = props;
  const [top, side] = primal ? ["cost", "need"] : ["need", "cost"];
  const note = (text?: string): ComponentChildren => text && <small class="note">{text}</small>;
  return (
    <table class="matrix" id="matrix">
      <thead>
        <tr>
          <td />
          {columns.map((column) => (
            <th key={column} scope="col">
              <span class="heading">
                <Variable naming={naming} index={column} />
              </span>
              {note(columnNote?.(column))}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">{primal ? "min" : "max"}</th>
          {columns.map((column) => (
            <td key={column} class={top}>
              {brief(objective(column))}
            </td>
          ))}
        </tr>
        {rows.map((row) => (
          <tr key={row}>
            <th scope="row">
              {rowName(row)} {note(rowNote?.(row))}
            </th>
            {columns.map((column) => (
              <td key={column}>{entry(row, column).sign === 0 ? "" : brief(entry(row, column))}</td>
            ))}
            <td class={side}>
              {primal ? "≥" : "≤"} {brief(rhs(row))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The table at one stage, cut down to some constraints of LPI and some of its variables. */
function matrixAt(lesson: Programs, stage: number, pairs: readonly number[], ws: readonly number[]): MatrixProps {
  const { ofPair, ofW } = chancesOf(lesson);
  const dual = transposeOf(lesson, stage >= 2 ? ofPair : unscaled, stage >= 3 ? ofW : unscaled);
  if (stage === 0) {
    const entry = (pair: number, w: number): Rational => dual.entry(w, pair);
    const rowName = (pair: number): string => pairLabel(lesson, pair);
    const numbers = { objective: dual.rhs, entry, rhs: dual.objective };
    return { primal: true, naming: zOf(lesson), rows: pairs, columns: ws, rowName, ...numbers };
  }
  return {
    primal: false,
    naming: { ...yOf(lesson), letter: stage === 1 ? "u" : "y" },
    rows: ws,
    columns: pairs,
    rowName: (w) => wLabel(lesson, w),
    ...dual,
    columnNote: stage === 2 ? (pair) => `× ${brief(ofPair(pair))}` : undefined,
    rowNote: stage === 3 ? (w) => `÷ ${brief(ofW(w))}` : undefined,
  };
}

export function TransposeStep({ lesson, view, update }: StepProps<Programs>): JSX.Element {
  const { lpI } = lesson;
  const stage = indexIn(view.stage, STAGES.length) ?? 0;
  const all = useMemo(() => upTo(lpI.rowCount).filter((row) => lpI.rhs(row).sign > 0 || lpI.row(row).size > 0), [lpI]);
  const corner = useWidths().whole < 700 ? 3 : 6;
  const small = all.length <= MOST && lpI.columnCount <= MOST;
  const pairs = small ? all : all.slice(0, corner);
  const touched = [...new Set(pairs.flatMap((pair) => [...lpI.row(pair).keys()]))].sort((v, w) => v - w);
  const ws = small ? upTo(lpI.columnCount) : touched.slice(0, MOST);
  return (
    <>
      <p>
        The paper's dual, LPII, does not look like the transpose of LPI. But two changes of scale turn one into the
        other, and neither changes the optimal value. Take them one at a time.
      </p>
      <div class="controls">
        {STAGES.map(({ name }, i) => (
          <Button key={name} pressed={i === stage} onClick={() => update({ stage: `${i}` })}>
            {i > 0 && <span aria-hidden="true">→ </span>}
            {name}
          </Button>
        ))}
      </div>
      <p class="panel" aria-live="polite" id="stage">
        {STAGES[stage].says}
      </p>
      <section class="scroll bleed" aria-label="The table">
        <Matrix {...matrixAt(lesson, stage, pairs, ws)} />
      </section>
      {!small && (
        <p class="aside">
          This is a corner of the table: {pairs.length} of LPI's {all.length} constraints, and {ws.length} of its{" "}
          {lpI.columnCount} variables.
        </p>
      )}
      {stage === STAGES.length - 1 && (
        <>
          <p>
            Each row says what it said of a set in step 3:{" "}
            <b>at these prices, the item is not worth more than it costs</b>, on average over its own states. The
            objective is called q(y).{" "}
          </p>
          <Formula of={LPII_FORMULA} />
        </>
      )}
    </>
  );
}
