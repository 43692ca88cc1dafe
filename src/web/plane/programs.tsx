import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Rational } from "../../exact/rational.js";
import { REVERSED } from "../../io/cplex/statements.js";
import type { GeneralLp } from "../../io/cplex/two-variables.js";
import { Field, Menu } from "../parts/controls.js";
import { useWidths } from "../parts/figure.js";
import { exact, listed } from "../parts/numbers.js";
import { cellsOf, placesIn, problemWith } from "./cells.js";
import { boundRelation, dualOf, hasRightSigns, type Vector, weightedSum } from "./lp.js";

interface RowProps {
  readonly lp: GeneralLp;
  readonly name: ComponentChildren;
  /** Each coefficient is a number, or the box in which it is edited. */
  readonly a: readonly (Rational | JSX.Element)[];
  readonly relation?: ComponentChildren;
  readonly b?: Rational | JSX.Element;
}

const isNumber = (entry: Rational | JSX.Element): entry is Rational => "sign" in entry;

/** A sign or a relation shares a cell with what follows it, so that the two stay together when a row wraps. */
const Cell = ({ operator, children }: { operator: ComponentChildren; children: ComponentChildren }): JSX.Element => (
  <td>
    <div class="entry">
      {operator && <span>{operator} </span>}
      <span>{children}</span>
    </div>
  </td>
);

/** One line of an LP, in cells so that the lines align. */
const Row = ({ lp, name, a, relation, b }: RowProps): JSX.Element => (
  <tr>
    <th scope="row">{name}</th>
    {a.length === 0 && <td>0</td>}
    {a.map((entry, j) => (
      <Cell key={lp.variables[j].name} operator={j > 0 && (isNumber(entry) && entry.sign < 0 ? "−" : "+")}>
        {isNumber(entry) ? exact(j > 0 ? entry.abs() : entry) : entry} {lp.variables[j].name}
      </Cell>
    ))}
    <Cell operator={relation}>{b && (isNumber(b) ? exact(b) : b)}</Cell>
  </tr>
);

/** A table whose columns are aligned if they fit. Otherwise its rows wrap, so that no number is cut off. */
function FittedTable({
  class: style,
  label,
  children,
}: {
  class: string;
  label?: string;
  children: ComponentChildren;
}): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  useWidths();
  useLayoutEffect(() => {
    const element = holder.current as HTMLDivElement;
    element.classList.remove("wraps");
    element.classList.toggle("wraps", element.scrollWidth > element.clientWidth);
  });
  return (
    <div class="scroll" ref={holder}>
      <table class={style} aria-label={label}>
        {children}
      </table>
    </div>
  );
}

interface LpTableProps {
  readonly lp: GeneralLp;
  readonly caption: ComponentChildren;
  /** With this the table is a form. Its cells are those of `original`, which may have more constraints than `lp`. */
  readonly form?: {
    readonly original: GeneralLp;
    readonly texts: readonly string[];
    readonly onChange: (texts: readonly string[]) => void;
    /** The id of the message about a cell that cannot be read. Without it, no cell is marked. */
    readonly problemId?: string;
  };
}

/** An LP written out, or as a form with a box for every number and a menu for every relation and sign. */
export function LpTable({ lp, caption, form }: LpTableProps): JSX.Element {
  const cells = cellsOf(form?.original ?? lp);
  const { row, sense, relations, signs } = placesIn(form?.original ?? lp);
  const cell = <Fixed,>(i: number, fixed: Fixed): Fixed | JSX.Element => {
    if (!form) return fixed;
    const { label, choices } = cells[i];
    const set = (text: string): void => form.onChange(form.texts.with(i, text));
    if (choices) return <Menu label={label} value={form.texts[i]} choices={choices} onChange={set} />;
    const problemId = problemWith(cells[i], form.texts[i]) && form.problemId;
    return <Field label={label} value={form.texts[i]} onInput={set} problemId={problemId} />;
  };
  const constant = lp.constant.sign !== 0 && `${lp.constant.sign < 0 ? "−" : "+"} ${exact(lp.constant.abs())}`;
  return (
    <div>
      <FittedTable class="program">
        <caption>{caption}</caption>
        <tbody>
          <Row lp={lp} name={cell(sense, lp.sense)} a={lp.c.map((entry, j) => cell(j, entry))} relation={constant} />
          {lp.constraints.map(({ name, a, relation, b }, i) => (
            <Row
              key={name}
              lp={lp}
              name={name}
              a={a.map((entry, j) => cell(row(i) + j, entry))}
              relation={cell(relations + i, relation)}
              b={cell(row(i) + a.length, b)}
            />
          ))}
        </tbody>
      </FittedTable>
      <div class="chips signs">
        {lp.variables.map(({ name, sign }, j) => (
          <span key={name} class="term">
            {name} {cell(signs + j, sign)}
          </span>
        ))}
      </div>
    </div>
  );
}

/** An LP's constraints, each times its multiplier in y, and their sum. With `objective`, that is compared with the sum. */
export function SumTable({ lp, y, objective }: { lp: GeneralLp; y: Vector; objective?: string }): JSX.Element {
  const total = weightedSum(lp, y);
  const products = lp.constraints.map(({ name, a, relation, b }, i) => (
    <Row
      key={name}
      lp={lp}
      name={`${exact(y[i])} × ${name}`}
      a={a.map((entry) => entry.mul(y[i]))}
      relation={[REVERSED[relation], "=", relation][y[i].sign + 1]}
      b={b.mul(y[i])}
    />
  ));
  return (
    <FittedTable class="program sum" label="The constraints, multiplied and added">
      <tbody>{products}</tbody>
      <tbody class="total">
        <Row lp={lp} {...total} relation={hasRightSigns(lp, y) ? total.relation : "?"} />
      </tbody>
      {objective && (
        <tbody>
          <Row lp={lp} name="and so" a={lp.c} relation={objective} b={total.b} />
        </tbody>
      )}
    </FittedTable>
  );
}

/** Explains each rule for the dual's signs and relations that this LP uses. */
export function SignRules({ lp }: { readonly lp: GeneralLp }): JSX.Element {
  const [dual, bound] = [dualOf(lp), boundRelation(lp)];
  const side = bound === "≥" ? "below" : "above";
  const multiplierReasons = {
    "≥ 0": `The sum must say ${bound}. A constraint with ${bound} already does, and a negative multiplier would reverse it.`,
    "≤ 0": `The sum must say ${bound}. A constraint with ${REVERSED[bound]} is reversed by a negative multiplier, and then does.`,
    free: "An equation stays true whatever it is multiplied by.",
  };
  const rules = Object.entries(multiplierReasons).map(([sign, reason]) => {
    const these = [...dual.variables.keys()].filter((i) => dual.variables[i].sign === sign);
    const rule = `${these.map((i) => dual.variables[i].name).join(", ")} ${sign}`;
    return { rule, names: these.map((i) => lp.constraints[i].name), reason };
  });
  for (const sign of Object.keys(multiplierReasons)) {
    const these = dual.constraints.filter((_, j) => lp.variables[j].sign === sign);
    const size = these[0]?.relation === "≤" ? "smaller" : "larger";
    const reason =
      sign === "free"
        ? "A free variable can have either sign, so the sum must give it the very coefficient that the objective does."
        : `If a variable is ${sign}, the sum may give it a ${size} coefficient than the objective does. That can only move the sum's left side ${side} the objective.`;
    rules.push({
      rule: `A dual constraint with ${these[0]?.relation}`,
      names: lp.variables.flatMap((x) => (x.sign === sign ? x.name : [])),
      reason,
    });
  }
  return (
    <ul id="sign-rules">
      {rules
        .filter(({ names }) => names.length > 0)
        .map(({ rule, names, reason }) => (
          <li key={rule}>
            <b>{rule}</b>, for {listed(names)}. {reason}
          </li>
        ))}
    </ul>
  );
}
