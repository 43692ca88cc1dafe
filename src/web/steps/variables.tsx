import type { JSX } from "preact";
import { ZERO } from "../../exact/rational.js";
import { unknownItemOf } from "../../lp/lp-index.js";
import { type Assignment, probability, stateName, UNKNOWN } from "../../model/assignment.js";
import { buys, type Lesson, realizationIn, type StepProps } from "../context.js";
import { Head, upTo, usePages } from "../parts/controls.js";
import { Variable, zOf } from "../parts/notation.js";
import { brief } from "../parts/numbers.js";
import { RealizationPicker } from "../parts/realization.js";
import { pathOf, Strategy } from "../parts/strategy.js";
import { indexIn } from "../view.js";

/** The question that z_w answers, in the instance's own names. */
function questionOf({ items }: Lesson, w: Assignment): string {
  const given = items.flatMap((item, i) =>
    w[i] !== UNKNOWN && item.states.length > 1 ? `${item.name} is ${stateName(item, w[i])}` : [],
  );
  return `Buy ${items[unknownItemOf(w)].name}${given.length > 0 ? ` if ${given.join(", ")}` : ""}?`;
}

/** Greedy's paths on two realizations that differ only in the state of item j. */
function Neighbors(props: StepProps & { readonly j: number }): JSX.Element {
  const { lesson, view, update, j } = props;
  const { items, greedy } = lesson;
  const { name, states } = items[j];
  const x = realizationIn(lesson, view);
  return (
    <>
      <div class="controls">
        <label>
          Change the state of{" "}
          <select value={`${j}`} onChange={(event) => update({ j: event.currentTarget.value })}>
            {items.flatMap((item, i) =>
              item.states.length > 1 ? (
                <option key={item.name} value={`${i}`}>
                  {item.name}
                </option>
              ) : (
                []
              ),
            )}
          </select>
        </label>
        <RealizationPicker {...props} except={j} legend="while the others stay" />
      </div>
      <div class="pair">
        {states.slice(0, 2).map((state) => (
          <Strategy
            key={state}
            name={`neighbor-${state}`}
            caption={`If ${name} is ${stateName(items[j], state)}`}
            items={items}
            tree={greedy}
            path={pathOf(items, greedy, x.with(j, state))}
          />
        ))}
        <p class="panel beside" aria-live="polite" id="neighbors">
          {buys(lesson, x, j)
            ? `Both paths buy ${name}. They are the same until they reach it, and part only there.`
            : `Neither path buys ${name}. Its state is never seen, so the two paths are the same.`}{" "}
          It is always both or neither, in any tree. That is the <b>Neighbor Property</b>.
        </p>
      </div>
    </>
  );
}

export function VariablesStep(props: StepProps): JSX.Element {
  const { lesson, view } = props;
  const { items, space, lpI, values } = lesson;
  const random = [...items.keys()].filter((i) => items[i].states.length > 1);
  const j = random.find((i) => i === indexIn(view.j, items.length)) ?? random.at(-1);
  const selected = j === undefined ? undefined : space.wIndex(realizationIn(lesson, view), j);
  const [page, pager] = usePages(upTo(space.wCount), 6, "questions", selected);
  const line = (column: number): JSX.Element => {
    const w = space.w(column);
    const yes = buys(lesson, w, unknownItemOf(w));
    return (
      <tr key={column} class={column === selected ? "selected" : undefined}>
        <td>{questionOf(lesson, w)}</td>
        <td>
          <Variable naming={zOf(lesson)} index={column} /> =&nbsp;{yes ? 1 : 0}
        </td>
        <td>{brief(probability(items, w))}</td>
        <td>{brief(items[unknownItemOf(w)].cost)}</td>
        <td>{brief(yes ? lpI.objective(column) : ZERO)}</td>
      </tr>
    );
  };
  return (
    <>
      <p>
        In set cover, one variable for each set said whether to buy it. Now the answer can depend on how things turn
        out. But it cannot depend on the item's <i>own</i> state, which you see only after you have paid.
      </p>
      {j === undefined ? (
        <p class="panel">
          No item here has two states, so this is plain set cover again. Choose another example in step 4.
        </p>
      ) : (
        <Neighbors {...props} j={j} />
      )}
      <p>
        So a strategy answers one question for each item and each way that the <i>other</i> items can turn out. Each
        question gets a variable z, 1 for yes and 0 for no. In formulas the question is called <b>w</b>, and its
        variable is{" "}
        <b>
          z<sub>w</sub>
        </b>
        .
      </p>
      <div class="scroll">
        <table id="questions" class="stacked">
          <Head of={["question", "greedy says", "chance P(w)", "cost", "product"]} />
          <tbody>{page.map(line)}</tbody>
        </table>
      </div>
      {pager}
      <p>
        The products add up to {brief(values.greedyCost)}, greedy's expected cost. Any strategy's expected cost is this
        same linear function of its z, so that is our objective.
      </p>
    </>
  );
}
