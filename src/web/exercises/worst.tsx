import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { UNLIMITED } from "../../exact/budget.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { greedyTree } from "../../strategy/greedy.js";
import { optimalTree } from "../../strategy/optimal.js";
import { expectedCost } from "../../strategy/tree.js";
import type { Lesson, StepProps } from "../context.js";
import { useCurrentAnswer } from "../job-queue.js";
import { joinList, splitList } from "../link.js";
import { Button, Feedback, Field, type Grade, Question } from "../parts/controls.js";
import { brief, full, readCosts } from "../parts/numbers.js";
import { Strategy } from "../parts/strategy.js";

/** With more items, the worst case takes too long to find. */
const MOST_ITEMS = 4;

/** The score, out of 100, that counts as solved. The worst ratio itself is often only approached. */
const PASS = 95n;

/** Both strategies for the same items at other costs. */
function repriced({ instance, values }: Lesson, costs: readonly Rational[]) {
  const items = instance.items.map((item, j) => ({ ...item, cost: costs[j] }));
  const { tree } = greedyTree({ ...instance, items }, values.Q, "first");
  const best = optimalTree({ ...instance, items }, values.Q, UNLIMITED);
  const [paid, optimum] = [expectedCost(items, tree), best?.cost ?? ZERO];
  return { items, greedy: tree, optimal: best?.tree ?? null, paid, optimum, ratio: paid.div(optimum) };
}

/** The score is the share of the way from 1 to the worst ratio, rounded down. */
function gradeRatio(ratio: Rational, worst: Rational): Grade {
  if (worst.eq(ONE)) return { right: true, text: "No costs can do it: on these items greedy is always optimal." };
  const { n, d } = ratio.sub(ONE).div(worst.sub(ONE));
  const score = (100n * n) / d;
  const text = `Score ${score} of 100, where ${PASS} passes. You reach ${full(ratio)}, and the limit over all costs is ${full(worst)}.`;
  if (score >= PASS) return { right: true, text };
  return { right: false, text: `${text} Hint: let greedy's first pick only just win, and be of little use later.` };
}

function Attempt({ lesson, text, view, update }: StepProps): JSX.Element {
  const names = lesson.items.map(({ name }) => name);
  const texts = splitList(view.costs, Array(names.length).fill("1"));
  const typed = joinList(texts);
  const run = useMemo(() => {
    const costs = readCosts(names, texts);
    return typeof costs === "string" ? costs : repriced(lesson, costs);
  }, [lesson, typed]);
  const [checked, setChecked] = useState<string>();
  const answer = useCurrentAnswer(text, ["worstRatio"]);
  const { values, worstCosts } = answer?.found ?? {};
  const grade = (): Grade | undefined => {
    if (typeof run === "string") return { right: false, text: run };
    return values?.worstRatio ? gradeRatio(run.ratio, values.worstRatio) : undefined;
  };
  return (
    <Question onSubmit={() => setChecked(typed)}>
      <p>Keep the items, but choose their costs. How large can you make greedy's expected cost ÷ the optimum?</p>
      <div class="controls">
        {names.map((name, j) => (
          <span key={name}>
            {name}{" "}
            <Field
              label={`Your cost for ${name}`}
              value={texts[j]}
              onInput={(cost) => update({ costs: joinList(texts.with(j, cost)) })}
            />
          </span>
        ))}
      </div>
      <p aria-live="polite" id="ratio">
        {typeof run === "string" ? run : `greedy ÷ optimum = ${brief(run.paid)} ÷ ${brief(run.optimum)} = `}
        {typeof run !== "string" && <b>{full(run.ratio)}</b>}
      </p>
      <div class="controls">
        <button type="submit">Score my costs</button>
        {checked !== undefined && worstCosts && (
          <Button quiet onClick={() => update({ costs: joinList(worstCosts.map(String)) })}>
            Show costs that come close
          </Button>
        )}
      </div>
      <Feedback grade={checked === typed ? grade() : undefined} />
      {checked === typed && !values?.worstRatio && (
        <p role="status">
          {answer ? `The worst case was not found: ${answer.messages.join(" ")}` : "Finding the worst case…"}
        </p>
      )}
      {typeof run !== "string" && (
        <div class="pair">
          <Strategy name="your-greedy" caption="Greedy at your costs" items={run.items} tree={run.greedy} />
          <Strategy name="your-optimal" caption="Optimal at your costs" items={run.items} tree={run.optimal} />
        </div>
      )}
    </Question>
  );
}

export function MakeGreedyBad(props: StepProps): JSX.Element {
  const { items, greedy } = props.lesson;
  if (!greedy) return <p>The goal is met at the start, so no costs make any difference.</p>;
  if (items.length <= MOST_ITEMS) return <Attempt {...props} />;
  return (
    <p>
      This one is for up to {MOST_ITEMS} items, and your instance has {items.length}. Try it on the fresh instance.
    </p>
  );
}
