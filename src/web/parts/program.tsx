import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { dot, type SparseVector } from "../../exact/lu.js";
import { type Rational, ZERO } from "../../exact/rational.js";
import { type LinearProgram, nonZero } from "../../lp/program.js";
import { Menu, upTo, usePages } from "./controls.js";
import { type Naming, Sum, Variable } from "./notation.js";
import { brief, full } from "./numbers.js";

/** One of the two LPs. Its rows are the other's variables. */
export interface ProgramSide {
  readonly key: "I" | "II";
  readonly program: LinearProgram;
  readonly variables: Naming;
  readonly rows: Naming;
  /** An optimal solution, if there is one to show. */
  readonly best?: { readonly point: SparseVector; readonly value: Rational };
}

export const isTight = (program: LinearProgram, point: SparseVector, row: number): boolean =>
  dot(program.row(row), point).eq(program.rhs(row));

/** The entries of the menu that filters the constraints, each with the test that a constraint must pass. */
function filtersOf(
  { key, program, best }: ProgramSide,
  highlighted?: number,
): Record<string, (row: number) => boolean> {
  const column = highlighted === undefined ? undefined : program.column(highlighted);
  return {
    ...(key === "I" && { "all but 0 ≥ 0": (row) => program.rhs(row).sign > 0 || program.row(row).size > 0 }),
    all: () => true,
    ...(best && {
      tight: (row) => isTight(program, best.point, row),
      slack: (row) => !isTight(program, best.point, row),
    }),
    "with the highlighted variable": (row) => column?.has(row) ?? true,
  };
}

function Solution({
  side,
  point,
  highlighted,
}: {
  side: ProgramSide;
  point: SparseVector;
  highlighted?: number;
}): JSX.Element {
  const { program, variables } = side;
  const columns = useMemo(
    () => upTo(program.columnCount).filter((c) => c === highlighted || point.has(c) || program.column(c).size > 0),
    [program, point, highlighted],
  );
  const [page, pager] = usePages(columns, 12, `variables of ${program.name}`, highlighted);
  return (
    <>
      <p>
        <b>An optimal solution</b> (every variable is at least 0)
      </p>
      <div class="chips">
        {page.map((column) => {
          const Tag = column === highlighted ? "mark" : "span";
          return (
            <Tag key={column} class={point.has(column) ? "chip" : "chip zero"}>
              <Variable naming={variables} index={column} /> = {brief(point.get(column) ?? ZERO)}
            </Tag>
          );
        })}
      </div>
      {pager}
    </>
  );
}

interface ProgramProps {
  readonly side: ProgramSide;
  readonly selected?: number;
  /** The variable that belongs to the constraint selected on the other side. */
  readonly highlighted?: number;
  readonly select: (row: number) => void;
}

/** An LP written out, with constraints that can be selected. */
export function ProgramPanel({ side, selected, highlighted, select }: ProgramProps): JSX.Element {
  const { program, variables, best, key } = side;
  const filters = useMemo(() => filtersOf(side, highlighted), [side, highlighted]);
  const [chosen, choose] = useState("");
  const filter = chosen in filters ? chosen : Object.keys(filters)[0];
  const objective = useMemo(() => nonZero(upTo(program.columnCount).map((c) => [c, program.objective(c)])), [program]);
  const rows = useMemo(() => upTo(program.rowCount).filter(filters[filter]), [filters, filter]);
  const [page, pager] = usePages(rows, 8, `constraints of ${program.name}`, selected);
  return (
    <section class="lp" id={program.name} aria-label={program.name}>
      <h3 class={key === "I" ? "ink-primal" : "ink-dual"}>
        {program.name}, the {key === "I" ? "primal" : "dual"}
        {best && `: best value ${full(best.value)}`}
      </h3>
      <p>
        <b>{key === "I" ? "Minimize" : "Maximize"}</b>{" "}
        <Sum naming={variables} terms={objective} highlighted={highlighted} />
      </p>
      <div>
        <b>subject to</b> (showing{" "}
        <Menu
          label={`Constraints of ${program.name} to show`}
          value={filter}
          choices={Object.keys(filters)}
          onChange={choose}
        />
        )
      </div>
      {page.map((row) => (
        <button key={row} type="button" class="row" aria-pressed={row === selected} onClick={() => select(row)}>
          <span class="name">{side.rows.subscript(row)}</span>
          <span>
            <Sum naming={variables} terms={program.row(row)} highlighted={highlighted} /> {key === "I" ? "≥" : "≤"}{" "}
            {brief(program.rhs(row))}
          </span>
          <span class="name">{best && (isTight(program, best.point, row) ? "tight" : "slack")}</span>
        </button>
      ))}
      {page.length === 0 && <p>None.</p>}
      {pager}
      {best && <Solution side={side} point={best.point} highlighted={highlighted} />}
    </section>
  );
}
