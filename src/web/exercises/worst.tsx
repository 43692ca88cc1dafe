import type { JSX } from "preact";
import { UNLIMITED } from "../../exact/budget.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { greedyTree } from "../../strategy/greedy.js";
import { optimalTree } from "../../strategy/optimal.js";
import { expectedCost } from "../../strategy/tree.js";
import type { Lesson, StepProps } from "../context.js";
import type { Answer } from "../lesson.js";
import { Button, Field } from "../parts/controls.js";
import { brief, full, listed, readCosts } from "../parts/numbers.js";
import { Strategy } from "../parts/strategy.js";
import { joinList, splitList } from "../view.js";
import { type Exercise, type Grade, Question, wrong } from "./exercise.js";

/** With more items, the worst case takes too long to find. */
export const MOST_WORST_ITEMS = 4;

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
  const text = `That is ${score} of 100, where ${PASS} passes. You reach ${full(ratio)}, and the limit over all costs is ${full(worst)}.`;
  if (score >= PASS) return { right: true, text };
  return wrong(`${text} Hint: let greedy's first pick only just win, and be of little use later.`);
}

/** What the typed costs lead to, or what is wrong with them. */
function tryCosts(lesson: Lesson, texts: readonly string[]): ReturnType<typeof repriced> | string {
  const costs = readCosts(
    lesson.items.map(({ name }) => name),
    texts,
  );
  if (typeof costs === "string") return costs;
  const free = lesson.items.find((_, j) => costs[j].sign === 0);
  return free ? `The cost of ${free.name} must be above 0.` : repriced(lesson, costs);
}

/** `worst` is the worker's answer with the worst ratio, once it has come. */
export function worstExercise({ lesson, view, update }: StepProps, worst?: Answer): Exercise {
  const { items, greedy } = lesson;
  const exercise = { id: "worst", title: "D. Make greedy as bad as you can", answer: view.costs };
  if (!greedy) return { ...exercise, body: <p>The goal is met at the start, so no costs make any difference.</p> };
  if (items.length > MOST_WORST_ITEMS) {
    const why = `This one is for up to ${MOST_WORST_ITEMS} items, and your instance has ${items.length}.`;
    return { ...exercise, body: <p>{why} Try it on the practice problems.</p> };
  }
  const texts = splitList(view.costs, Array(items.length).fill("1"));
  const run = tryCosts(lesson, texts);
  const { values, worstCosts } = worst?.found ?? {};
  const unknown = worst
    ? `The worst case was not found: ${worst.messages.join(" ")}`
    : "The worst case is not found yet.";
  const graded = (ratio: Rational): Grade =>
    values?.worstRatio ? gradeRatio(ratio, values.worstRatio) : wrong(unknown);
  const grade = typeof run === "string" ? wrong(run) : graded(run.ratio);
  const showCosts = (hasChecked: boolean): JSX.Element | false =>
    hasChecked &&
    !view.variant &&
    worstCosts !== undefined && (
      <Button quiet onClick={() => update({ costs: joinList(worstCosts.map(String)), helped: "worst" })}>
        Show costs that come close
      </Button>
    );
  const body = (
    <Question answer={view.costs} grade={grade} check="Score my costs" buttons={showCosts}>
      <p>Keep the items, but choose their costs. How large can you make greedy's expected cost ÷ the optimum?</p>
      <div class="controls">
        {items.map(({ name }, j) => (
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
      {typeof run !== "string" && (
        <div class="pair">
          <Strategy name="your-greedy" caption="Greedy at your costs" items={run.items} tree={run.greedy} />
          <Strategy name="your-optimal" caption="Optimal at your costs" items={run.items} tree={run.optimal} />
        </div>
      )}
    </Question>
  );
  const close = listed(worstCosts?.map((cost, j) => `${cost} for ${items[j].name}`) ?? []);
  const solution = values?.worstRatio
    ? `The limit is ${full(values.worstRatio)}. The costs ${close} come close.`
    : unknown;
  return { ...exercise, solved: values?.worstRatio?.eq(ONE) ? undefined : grade.right === true, body, solution };
}
