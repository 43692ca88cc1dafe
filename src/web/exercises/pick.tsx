import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { describeAssignment, fullAssignments, unknownItems } from "../../model/assignment.js";
import { gain } from "../../model/instance.js";
import { Table } from "../../output/figures/blocks.js";
import { follow, type GreedyNode, type PathStep } from "../../strategy/tree.js";
import type { Lesson, StepProps } from "../context.js";
import { Button } from "../parts/controls.js";
import { brief } from "../parts/numbers.js";
import { indexIn, joinList, splitList } from "../view.js";
import { type Exercise, Feedback, type Grade } from "./exercise.js";

/** Whether item j has the same rate as the one that greedy picks at a node. */
export const tiesWith = ({ items }: Lesson, node: GreedyNode, j: number): boolean =>
  node.expectedGains[j].sign > 0 && node.rate.mul(node.expectedGains[j]).eq(items[j].cost);

interface AtNode {
  readonly lesson: Lesson;
  readonly step: PathStep<GreedyNode>;
}

/** Each remaining item's expected gain and rate at a node. */
export function RatesTable({ lesson, step: { node, b }, hidden }: AtNode & { hidden: boolean }): JSX.Element {
  const rows = unknownItems(b).map((j) => {
    const { name, cost, p, states } = lesson.items[j];
    const expected = node.expectedGains[j];
    const terms = states.map((state) => `${p[state]} · ${gain(lesson.instance, b, j, state)}`);
    const working = states.length > 1 ? `${terms.join(" + ")} = ` : "";
    const rate = expected.sign > 0 ? brief(cost.div(expected)) : "∞";
    const marked = j === node.item ? `${rate} ← least` : rate;
    return [name, `${cost}`, `${working}${expected}`, hidden ? "?" : marked];
  });
  return <Table head={["item", "cost", "expected gain Δ", "rate"]} rows={rows} />;
}

function gradePick(lesson: Lesson, node: GreedyNode, j: number): Grade {
  if (j === node.item) return { right: true, text: `Yes: its rate, ${brief(node.rate)}, is the least.` };
  const text = tiesWith(lesson, node, j)
    ? `Close: it ties with ${lesson.items[node.item].name}, and a tie goes to the item listed first.`
    : "No: divide each cost by the expected gain, and compare those rates.";
  return { right: false, text };
}

interface GuessProps extends AtNode {
  readonly guess?: number;
  readonly onGuess: (item: number) => void;
  /** Why the right guess earns nothing, if it does not. */
  readonly tooLate?: string;
}

/** A button for each item that greedy could buy, and the grade of the one pressed. */
export function Guess({ lesson, step, guess, onGuess, tooLate }: GuessProps): JSX.Element {
  const grade = guess === undefined ? undefined : gradePick(lesson, step.node, guess);
  return (
    <>
      <p>If rates tie, greedy takes the item that is listed first.</p>
      <div class="controls">
        <b>Which does greedy buy?</b>
        {unknownItems(step.b).map((j) => (
          <Button key={j} pressed={j === guess} onClick={() => onGuess(j)}>
            {lesson.items[j].name}
          </Button>
        ))}
      </div>
      <Feedback grade={grade?.right && tooLate ? { text: `${grade.text} ${tooLate}` } : grade} />
    </>
  );
}

/** The nodes of greedy's tree at which it has a choice, and the root in any case. */
function situationsOf({ items, greedy }: Lesson): PathStep<GreedyNode>[] {
  const all = [...fullAssignments(items)].flatMap((x) => follow(items, greedy, x).steps);
  const steps = [...new Map(all.map((step) => [step.node, step])).values()];
  return steps.filter(({ b }, i) => i === 0 || unknownItems(b).length > 1);
}

/** How many of the situations count in the score. */
const SCORED = 3;

interface PredictProps extends StepProps {
  readonly steps: readonly PathStep<GreedyNode>[];
  /** The first guess in each situation, as the number of an item. A guess shows the rates, so later ones do not count. */
  readonly guesses: readonly string[];
}

function PredictPick({ lesson, update, steps, guesses }: PredictProps): JSX.Element {
  const [{ turn, latest }, setAttempt] = useState<{ turn: number; latest?: number }>({ turn: 0 });
  const step = steps[turn];
  const guess = latest ?? indexIn(guesses[turn], lesson.items.length);
  const onGuess = (item: number): void => {
    setAttempt({ turn, latest: item });
    if (!guesses[turn]) update({ guesses: joinList(guesses.with(turn, `${item}`)).replace(/_+$/, "") });
  };
  const missed = steps.slice(0, SCORED).findIndex(({ node }, i) => guesses[i] && guesses[i] !== `${node.item}`);
  const tooLate =
    missed < 0 ? undefined : `But your first guess in situation ${missed + 1} was wrong, so this earns no point.`;
  return (
    <>
      <p aria-live="polite">
        Situation {turn + 1} of {steps.length}.{" "}
        {turn === 0 ? "Nothing is seen yet" : `Greedy has seen ${describeAssignment(lesson.items, step.b)}`}.
        {turn < SCORED
          ? ` Your first guess counts${steps.length > 1 ? `, in each of the first ${Math.min(SCORED, steps.length)} situations` : ""}.`
          : " This one is only for practice."}
      </p>
      <RatesTable lesson={lesson} step={step} hidden={guess === undefined} />
      <Guess lesson={lesson} step={step} guess={guess} onGuess={onGuess} tooLate={tooLate} />
      {steps.length > 1 && (
        <Button quiet off={guess === undefined} onClick={() => setAttempt({ turn: (turn + 1) % steps.length })}>
          Another situation
        </Button>
      )}
    </>
  );
}

export function pickExercise(props: StepProps): Exercise {
  const { lesson, view } = props;
  const exercise = { id: "predict", title: "A. Predict greedy's next pick", answer: view.guesses };
  const steps = situationsOf(lesson);
  if (steps.length === 0) return { ...exercise, body: <p>The goal is met at the start, so greedy picks nothing.</p> };
  const guesses = splitList(view.guesses, Array(steps.length).fill(""));
  const picks = steps.slice(0, SCORED).map(({ node }) => node.item);
  return {
    ...exercise,
    solved: picks.every((item, turn) => guesses[turn] === `${item}`),
    body: <PredictPick {...props} steps={steps} guesses={guesses} />,
    solution: picks.map((item, turn) => `In situation ${turn + 1}, greedy buys ${lesson.items[item].name}.`).join(" "),
  };
}
