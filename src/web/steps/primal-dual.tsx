import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { parseNumber } from "../../exact/parse.js";
import { max, min, ONE, Rational, sum, ZERO } from "../../exact/rational.js";
import { objectiveAt } from "../../lp/program.js";
import type { Assignment } from "../../model/assignment.js";
import { Table } from "../../output/figures/blocks.js";
import { LoadBars } from "../../output/figures/loads.js";
import { boundFromY } from "../../proof/bounds.js";
import { buildY } from "../../proof/dual.js";
import { follow, type GreedyTree, preorder } from "../../strategy/tree.js";
import { type Lesson, realizationIn, type StepProps } from "../context.js";
import { useCurrentAnswer } from "../job-queue.js";
import type { Analysed } from "../lesson.js";
import { barAt, byLoad, FEASIBLE } from "../parts/bars.js";
import { Button, Slider, usePages, Waiting } from "../parts/controls.js";
import { Figure, useWidths } from "../parts/figure.js";
import { brief, equalTo } from "../parts/numbers.js";
import { RealizationPicker } from "../parts/realization.js";
import { gridStep } from "../plane/plot.js";

const WANTED = ["dualGreedyCost", "dualGreedyBound", "alpha"] as const;

/** A node's rate is the sum of the prices y on the path to it. This tree stops raising them once that sum is `level`. */
const stoppedAt = (tree: GreedyTree, level: Rational): GreedyTree =>
  tree && { ...tree, rate: min(tree.rate, level), children: tree.children.map((child) => stoppedAt(child, level)) };

const ratesOf = (tree: GreedyTree): Rational[] => [...preorder(tree)].flatMap(({ node }) => node?.rate ?? []);

interface RuleProps {
  readonly lesson: Lesson;
  readonly name: string;
  readonly caption: string;
  readonly tree: GreedyTree;
  readonly level: Rational;
  readonly rows: readonly number[];
  readonly x: Assignment;
}

function Rule({ lesson, name, caption, tree, level, rows, x }: RuleProps): JSX.Element {
  const { items, space, lpII, values } = lesson;
  const { half } = useWidths();
  const y = buildY(space, stoppedAt(tree, level));
  const bought = follow(items, tree, x).steps.filter(({ node }) => node.rate.le(level));
  return (
    <div>
      <Figure name={name} caption={caption}>
        <LoadBars
          bars={rows.map((id) => barAt(lesson, id, y))}
          marks={[FEASIBLE]}
          most={max(ONE, values.maxLoad).toNumber()}
          width={half}
        />
      </Figure>
      <p aria-live="polite" id={`${name}-so-far`}>
        <b>q(y) {equalTo(objectiveAt(lpII, y))}</b>. On this realization it has bought{" "}
        {bought.map(({ node }) => `${items[node.item].name} when y had risen to ${brief(node.rate)}`).join(", then ") ||
          "nothing yet"}
        .{bought.length > 0 && ` It has paid ${brief(sum(bought.map(({ node }) => items[node.item].cost)))}.`}
      </p>
    </div>
  );
}

function Comparison({ lesson: { values }, found }: { lesson: Lesson; found: Analysed }): JSX.Element {
  const [cost, bound, alpha] = WANTED.map((name) => found.values[name]);
  const show = (value?: Rational | null): string => (value ? brief(value) : "none");
  const rows = [
    ["expected cost", show(values.greedyCost), show(cost)],
    ["q(y)", show(values.qY), show(bound)],
    ["largest load", show(values.maxLoad), "at most 1"],
    ["bound proved", show(boundFromY(values)), show(bound)],
  ];
  return (
    <div class="halves" id="comparison">
      <Table head={["in the end", "greedy", "dual greedy"]} rows={rows} />
      <p>
        Each gives something up. Greedy's y is worth all that it spends, but may not be feasible. Dual greedy's y is
        feasible, but may be worth less than it spends, since several of its items can be charged for the same missing
        utility.
        {alpha && cost && bound && (
          <>
            {" "}
            If none is charged more than α times over, it spends at most α · q(y): here {show(cost)} ≤ {show(alpha)} ·{" "}
            {show(bound)}.
          </>
        )}
      </p>
    </div>
  );
}

function SideBySide(props: StepProps & { readonly found: Analysed }): JSX.Element {
  const { lesson, view, update, found } = props;
  const stops = useMemo(() => [...ratesOf(lesson.greedy), ...ratesOf(found.dualGreedy)], [lesson, found]);
  const end = stops.reduce(max, ZERO);
  const typed = parseNumber(view.level ?? "0");
  const level = typed instanceof Rational ? max(ZERO, min(typed, end)) : ZERO;
  const x = realizationIn(lesson, view);
  const purchases = [lesson.greedy, found.dualGreedy].flatMap((tree) => follow(lesson.items, tree, x).steps);
  const next = purchases.map(({ node }) => node.rate).filter((rate) => level.lt(rate));
  const [rows, pager] = usePages(byLoad(lesson), 8, "constraints");
  const setLevel = (to: Rational): void => update({ level: `${to}` });
  const shared = { lesson, level, rows, x };
  return (
    <>
      <RealizationPicker {...props} />
      <div class="controls">
        <Slider
          label="Raise y"
          value={level}
          range={{ from: ZERO, to: end, step: gridStep(end.sign ? end : ONE) }}
          onInput={setLevel}
        />
        <Button primary off={level.eq(end)} onClick={() => setLevel(next.reduce(min, end))}>
          Raise to the next purchase
        </Button>
      </div>
      <div class="halves">
        <Rule {...shared} name="fitting-bars" caption="Greedy: dual fitting" tree={lesson.greedy} />
        <Rule {...shared} name="primal-dual-bars" caption="Dual greedy: primal-dual" tree={found.dualGreedy} />
      </div>
      {pager}
      <Comparison lesson={lesson} found={found} />
    </>
  );
}

export function PrimalDualStep(props: StepProps): JSX.Element {
  const answer = useCurrentAnswer(props.text, WANTED);
  return (
    <>
      <p>
        Greedy lets its prices break constraints, and mends them at the end. The <b>primal-dual</b> method never breaks
        one. <b>Adaptive Dual Greedy</b> raises the price on what is still lacking until some item's constraint is{" "}
        <b>tight</b>. It buys that item, looks at its state, and goes on raising. Watch both on the same bars, which
        cover all realizations at once.
      </p>
      {answer?.found ? <SideBySide {...props} found={answer.found} /> : <Waiting answer={answer} />}
    </>
  );
}
