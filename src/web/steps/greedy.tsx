import type { JSX } from "preact";
import { assignmentKey, describeAssignment, stateName, unknownItems } from "../../model/assignment.js";
import { type RunOnRealization, runOnRealization } from "../../proof/terms.js";
import { preorder } from "../../strategy/tree.js";
import { type Lesson, realizationIn, type StepProps } from "../context.js";
import { Guess, RatesTable, tiesWith } from "../exercises/pick.js";
import { Button } from "../parts/controls.js";
import { Formula } from "../parts/formula.js";
import { brief, full, tex } from "../parts/numbers.js";
import { RealizationPicker } from "../parts/realization.js";
import { pathOf, Strategy } from "../parts/strategy.js";
import { isShown, reveal } from "../secrets.js";
import { indexIn, withEntryAt } from "../view.js";

function reasonFor(lesson: Lesson, { node, b }: RunOnRealization["steps"][number]): string {
  const others = unknownItems(b).filter((j) => j !== node.item);
  if (others.length === 0) return "it is the only item left";
  if (others.some((j) => tiesWith(lesson, node, j))) return "its rate ties for the least, and it is listed first";
  return "no other item is as cheap for what it is expected to add";
}

/** Which item greedy takes at pick t, why, and what comes of it. */
function Outcome({ lesson, run, t }: { lesson: Lesson; run: RunOnRealization; t: number }): JSX.Element {
  const { node, before, after } = run.steps[t];
  const picked = lesson.items[node.item];

  return (
    <>
      <p>
        Greedy takes <b>{picked.name}</b>: {reasonFor(lesson, run.steps[t])}.
        {picked.states.length > 1 && ` On this realization it turns out as ${stateName(picked, run.end[node.item])}.`}{" "}
        It adds {brief(after.sub(before))}.
      </p>
      <Formula
        of={`\\theta_{${t + 1}} = ${tex(picked.cost)} \\div ${tex(node.expectedGains[node.item])} = ${tex(node.rate)}`}
      />
    </>
  );
}

/** Greedy's whole tree, and an optimal one once the student has had the chance to find it. */
function Trees(props: StepProps & { readonly t: number; readonly over: boolean }): JSX.Element {
  const { lesson, view, t, over } = props;
  const { items, greedy, optimal, values } = lesson;
  const x = realizationIn(lesson, view);
  const known = isShown(view, "optimum");
  return (
    <div>
      <div class="pair">
        <Strategy
          name="greedy-tree"
          caption={`Greedy: expected cost ${full(values.greedyCost)}`}
          items={items}
          tree={greedy}
          path={pathOf(items, greedy, x).slice(0, t)}
        />
        {known ? (
          <Strategy
            name="optimal-tree"
            caption={`Optimal: expected cost ${full(values.optimalCost)}`}
            items={items}
            tree={optimal}
            path={pathOf(items, optimal, x).slice(0, over ? undefined : t)}
          />
        ) : (
          <div>
            <p>Is there a plan that costs less on average? Look for one first.</p>
            <Button onClick={() => reveal(props, "optimum")}>Show an optimal plan</Button>
          </div>
        )}
      </div>
      {known && (
        <p>
          {values.greedyCost.eq(values.optimalCost)
            ? "Here greedy happens to be optimal."
            : "Here greedy pays more than it must."}{" "}
          The optimal tree was found by trying everything, which is hopeless with many items. So how can we ever know
          that greedy is not far off? As with set cover, we need a <b>lower bound</b>: an LP, and then its dual.
        </p>
      )}
    </div>
  );
}

export function GreedyStep(props: StepProps): JSX.Element {
  const { lesson, view, update } = props;
  const { items, instance, greedy, values } = lesson;
  const x = realizationIn(lesson, view);
  const run = runOnRealization(instance, values.Q, greedy, x);
  const t = indexIn(view.t, run.steps.length + 1) ?? 0;
  const step = run.steps[t];
  const place = [...preorder(greedy)].findIndex(({ node }) => node === step?.node);
  const guess = indexIn(view.triedPicks?.split("_")[place], items.length);
  const known = isShown(view, "picks") || !greedy;
  const asked = !known && step !== undefined && unknownItems(step.b).length > 1;
  const waiting = asked && guess === undefined;
  const go = (to: number): void => {
    update({ t: `${to}`, x: assignmentKey(items, x) });
    if (to === run.steps.length) reveal(props, "picks");
  };
  return (
    <>
      <p>
        An item j has a cost c<sub>j</sub> and an <b>expected gain</b> Δ(j): the utility that it would add now, averaged
        over its states. Its <b>rate</b> is the cost divided by that gain. <b>Adaptive Greedy</b> buys the item with the
        least rate, θ. Then it looks at the state and chooses again, so its plan is a tree. One way for all the items to
        turn out is a <b>realization</b>. Choose one, and follow greedy along it.
      </p>
      <Formula
        of={[
          "\\Delta(j) = \\sum_{\\text{states}} \\text{probability} \\cdot \\text{gain},",
          "\\theta = \\min_j \\frac{c_j}{\\Delta(j)}",
        ]}
      />
      <RealizationPicker {...props} />
      <div class="controls">
        <Button off={t === 0} onClick={() => go(t - 1)}>
          Undo a pick
        </Button>
        <Button primary off={!step || waiting} onClick={() => go(t + 1)}>
          Make the pick
        </Button>
        {!known && (
          <Button quiet onClick={() => reveal(props, "picks")}>
            Show greedy's whole plan
          </Button>
        )}
      </div>
      <div class="panel" aria-live="polite" id="pick">
        {step ? (
          <>
            <p>
              Pick {t + 1}. {t === 0 ? "Nothing is seen yet" : `Seen so far: ${describeAssignment(items, step.b)}`}, so
              g = {brief(step.before)} of {brief(values.Q)}.
            </p>
            <RatesTable lesson={lesson} step={step} hidden={waiting} />
            {asked && (
              <Guess
                lesson={lesson}
                step={step}
                guess={guess}
                onGuess={(item) => update({ triedPicks: withEntryAt(view.triedPicks, place, `${item}`) })}
              />
            )}
            {!waiting && <Outcome lesson={lesson} run={run} t={t} />}
          </>
        ) : (
          <p>
            The goal Q = {brief(values.Q)} is reached. On this realization greedy paid {full(run.cost)}.
          </p>
        )}
      </div>
      {known && <Trees {...props} t={t} over={!step} />}
    </>
  );
}
