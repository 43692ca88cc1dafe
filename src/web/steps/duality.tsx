import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { dot, type Sparse } from "../../exact/factor.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { nonZero, type Program } from "../../lp/program.js";
import type { Lesson, StepProps } from "../context.js";
import { indexIn } from "../link.js";
import { brief, full, Legend, pairLabel, usePages, wLabel } from "../parts.js";
import { TwoPrograms, WeakDuality } from "./duality-text.js";

/** One of the two LPs with its optimal solution. Its rows are the other's variables. */
interface Side {
  readonly key: "I" | "II";
  readonly program: Program;
  readonly letter: string;
  readonly point: Sparse;
  readonly value: Rational;
  variable(index: number): string;
  row(index: number): string;
}

function sidesOf(lesson: Lesson): [Side, Side] {
  const [w, pair] = [(i: number): string => wLabel(lesson, i), (i: number): string => pairLabel(lesson, i)];
  return [
    { key: "I", program: lesson.lpI, letter: "z", point: lesson.lp.z, value: lesson.lp.lpI, variable: w, row: pair },
    { key: "II", program: lesson.lpII, letter: "y", point: lesson.lp.y, value: lesson.lp.lpII, variable: pair, row: w },
  ];
}

const Variable = ({ side, index }: { side: Side; index: number }): JSX.Element => (
  <span class="variable">
    <i>{side.letter}</i>
    <sub>{side.variable(index)}</sub>
  </span>
);

const MOST_TERMS = 8;

/** A sum. A long one is cut, but never the term that is lit. */
function Sum({ side, terms, lit }: { side: Side; terms: Sparse; lit?: number }): JSX.Element {
  const shown = [...terms].filter(([column], i) => i < MOST_TERMS || column === lit);
  return (
    <>
      {terms.size === 0 && "0"}
      {shown.map(([column, value], i) => {
        const Tag = column === lit ? "mark" : "span";
        return [
          i > 0 && " + ",
          <Tag key={column} class="term">
            {!value.eq(ONE) && `${brief(value)} `}
            <Variable side={side} index={column} />
          </Tag>,
        ];
      })}
      {terms.size > shown.length && ` + ${terms.size - shown.length} more terms`}
    </>
  );
}

const isTight = ({ program, point }: Side, row: number): boolean => dot(program.row(row), point).eq(program.rhs(row));

const FILTERS = ["all but 0 ≥ 0", "all", "tight", "slack", "with the lit variable"] as const;

interface PanelProps {
  readonly side: Side;
  readonly selected?: number;
  readonly lit?: number;
  readonly select: (row: number) => void;
}

function Panel({ side, selected, lit, select }: PanelProps): JSX.Element {
  const { program, point, key } = side;
  const [filter, setFilter] = useState<string>(key === "I" ? FILTERS[0] : "all");
  const columns = useMemo(() => [...Array(program.columnCount).keys()], [program]);
  const objective = useMemo(() => nonZero(columns.map((column) => [column, program.objective(column)])), [program]);
  const rows = useMemo(() => {
    if (filter === "with the lit variable" && lit !== undefined) return [...program.column(lit).keys()];
    const wanted = (row: number): boolean =>
      filter === "tight" || filter === "slack"
        ? isTight(side, row) === (filter === "tight")
        : filter !== FILTERS[0] || program.rhs(row).sign > 0;
    return [...Array(program.rowCount).keys()].filter(wanted);
  }, [program, filter, lit]);
  const [page, pager] = usePages(rows, 8, `constraints of ${program.name}`, selected);
  const [variables, variablePager] = usePages(columns, 16, `variables of ${program.name}`, lit);
  return (
    <section class="lp" id={program.name} aria-label={program.name}>
      <h3>
        {program.name}, the {key === "I" ? "primal" : "dual"}: best value {full(side.value)}
      </h3>
      <p>
        <b>{key === "I" ? "Minimize" : "Maximize"}</b> <Sum side={side} terms={objective} lit={lit} />
      </p>
      <label>
        <b>subject to</b> (showing{" "}
        <select
          aria-label={`Constraints of ${program.name} to show`}
          value={filter}
          onChange={(event) => setFilter(event.currentTarget.value)}
        >
          {FILTERS.slice(key === "I" ? 0 : 1).map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </select>
        )
      </label>
      {page.map((row) => (
        <button key={row} type="button" class="row" aria-pressed={row === selected} onClick={() => select(row)}>
          <span class="name">{side.row(row)}</span>
          <span>
            <Sum side={side} terms={program.row(row)} lit={lit} /> {key === "I" ? "≥" : "≤"} {brief(program.rhs(row))}
          </span>
          <span class="name">{isTight(side, row) ? "tight" : "slack"}</span>
        </button>
      ))}
      {page.length === 0 && <p>None.</p>}
      {pager}
      <p>
        <b>An optimal solution</b> (every variable is at least 0)
      </p>
      <div class="chips">
        {variables.map((column) => {
          const Tag = column === lit ? "mark" : "span";
          return (
            <Tag key={column} class={point.has(column) ? "chip" : "chip zero"}>
              <Variable side={side} index={column} /> = {brief(point.get(column) ?? ZERO)}
            </Tag>
          );
        })}
      </div>
      {variablePager}
    </section>
  );
}

function Slackness({ own, other, row }: { own: Side; other: Side; row: number }): JSX.Element {
  const price = other.point.get(row) ?? ZERO;
  const sides = `${brief(dot(own.program.row(row), own.point))} against ${brief(own.program.rhs(row))}`;
  const tight = isTight(own, row);
  return (
    <p>
      {own.program.name}'s constraint {own.row(row)} is <b>{tight ? "tight" : "slack"}</b>: {sides}. Its variable in{" "}
      {other.program.name} is <Variable side={other} index={row} /> = {brief(price)}.{" "}
      {!tight
        ? "A slack constraint's variable must be 0."
        : price.sign > 0
          ? "A positive variable's constraint must be tight."
          : "A tight constraint's variable may still be 0."}
    </p>
  );
}

export function DualityStep({ lesson, view, look }: StepProps): JSX.Element {
  const sides = useMemo(() => sidesOf(lesson), [lesson]);
  const [key, number] = (view.row ?? "").split("-");
  const own = sides.findIndex((side) => side.key === key);
  const row = own < 0 ? undefined : indexIn(number, sides[own].program.rowCount);
  return (
    <>
      <TwoPrograms />
      <Legend lesson={lesson} />
      <div>
        <div class="panel" aria-live="polite" id="slackness">
          {row === undefined ? (
            <p>
              Select a constraint, and its variable lights up on the other side. In optimal solutions, either the
              constraint is tight or its variable is 0: that is <b>complementary slackness</b>. Once this is clear, try
              a larger example from step 1.
            </p>
          ) : (
            <Slackness own={sides[own]} other={sides[1 - own]} row={row} />
          )}
        </div>
        <div class="halves">
          {sides.map((side, i) => (
            <Panel
              key={side.key}
              side={side}
              selected={i === own ? row : undefined}
              lit={i === own ? undefined : row}
              select={(index) => look({ row: `${side.key}-${index}` })}
            />
          ))}
        </div>
      </div>
      <WeakDuality lesson={lesson} />
    </>
  );
}
