import type { JSX } from "preact";
import { type Rational, ZERO } from "../../exact/rational.js";
import { contains } from "../../lp/lp-index.js";
import { buys, isLesson, type Programs, realizationIn, type StepProps, suppliedIn } from "../context.js";
import { Tick } from "../parts/controls.js";
import { Formula } from "../parts/formula.js";
import { pairLabel, Sum, zOf } from "../parts/notation.js";
import { brief, listed } from "../parts/numbers.js";
import { RealizationPicker } from "../parts/realization.js";
import { indexIn } from "../view.js";

export const LPI_FORMULA = [
  "\\min \\sum_w c_{j} P(w)\\, z_w",
  "\\text{ with } \\sum_j \\text{gain}_j(S,x)\\, z_{w(j,x)} \\ge Q - g(S,x)",
];

function standing(supplied: Rational, lacking: Rational): string {
  if (supplied.lt(lacking))
    return "✗ That is too little. Greedy breaks this constraint, which only a broken hypothesis allows.";
  return supplied.eq(lacking) ? "That is just enough." : "That is more than enough.";
}

export function ConstraintsStep(props: StepProps<Programs>): JSX.Element {
  const { lesson, view, update } = props;
  const { items, space, lpI } = lesson;
  const x = realizationIn(lesson, view);
  const S = indexIn(view.S, space.subsetCount) ?? 0;
  const row = space.pairIndex({ S, a: x });
  const [terms, lacking] = [lpI.row(row), lpI.rhs(row)];
  const gainOf = (j: number): Rational => terms.get(space.wIndex(x, j)) ?? ZERO;
  const others = [...items.keys()].filter((j) => !contains(S, j));
  const bought = others.filter((j) => buys(lesson, x, j));
  const supplied = suppliedIn(lesson, row);
  return (
    <>
      <p>
        Set cover had a constraint for each element, but a utility need not be made of elements. So instead, fix how the
        items turn out, and imagine that some of them are already bought. Some utility may still be lacking, and{" "}
        <b>the items that the strategy buys must make it up</b>. By submodularity they add no more together than they
        would one by one, so we may count each one's gain alone.
      </p>
      <RealizationPicker {...props} />
      <fieldset class="controls">
        <legend>The items already bought</legend>
        {items.map(({ name }, j) => (
          <Tick key={name} checked={contains(S, j)} onChange={() => update({ S: `${S ^ (1 << j)}` })}>
            {name}
          </Tick>
        ))}
      </fieldset>
      <div class="panel" aria-live="polite" id="constraint">
        <p>
          The utility lacking is <b>{brief(lacking)}</b>.{" "}
          {others.length > 0 &&
            `Alone, ${listed(others.map((j) => `${items[j].name} would add ${brief(gainOf(j))}`))}.`}{" "}
          So:
        </p>
        <p class="large">
          <Sum naming={zOf(lesson)} terms={terms} /> ≥ {brief(lacking)}
        </p>
        <p>
          Of these items greedy buys {listed(bought.map((j) => items[j].name)) || "none"}, so its left side is{" "}
          {brief(supplied)}. {standing(supplied, lacking)}
        </p>
      </div>
      <p>
        Call the set that is already bought <b>S</b>, and the realization <b>x</b>. This is the constraint “
        <b>{pairLabel(lesson, row)}</b>”, and its right side is Q − g(S, x). Take one for every S and x, let each z be
        any number from 0 up, and you have the paper's <b>LPI</b>:
      </p>
      <Formula of={LPI_FORMULA} />
      <p>Here w(j, x) is the question whether to buy item j, if the other items turn out as in x.</p>
      {isLesson(lesson) ? (
        <p>
          Every strategy is a feasible point of LPI, the best one included. So <b>LPI ≤ optimum</b>. That is Lemma 1.
        </p>
      ) : (
        <p>
          Lemma 1, that LPI is at most the optimum, rests on the hypotheses. So it is not claimed for this instance.
        </p>
      )}
    </>
  );
}
