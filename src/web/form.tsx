import type { JSX } from "preact";
import { parseNumber } from "../exact/parse.js";
import { max, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import { elementName } from "../explore/generate/families.js";
import type { CoverageData, InstanceData, ItemData, Numeric } from "../model/data.js";
import type { FormContent } from "./instance.js";
import { Button, Field, Tick } from "./parts/controls.js";

interface FormProps {
  readonly content: FormContent;
  readonly onChange: (content: FormContent) => void;
}

const chancesOf = (item: ItemData): readonly Numeric[] => item.p as readonly Numeric[];

/** State 0 has whatever probability the others leave. */
function withChance(item: ItemData, state: number, text: string): ItemData {
  const p = chancesOf(item).with(state, text);
  const others = p.slice(1).map((x) => parseNumber(`${x}`));
  if (!others.every((x): x is Rational => x instanceof Rational && x.sign >= 0)) return { ...item, p };
  return { ...item, p: p.with(0, `${max(ZERO, ONE.sub(sum(others)))}`) };
}

const withEntry = <T,>(record: Record<string, T>, key: string, value: T): Record<string, T> => ({
  ...record,
  [key]: value,
});

function freshName(taken: readonly string[], make: (i: number) => string): string {
  return make([...taken.keys(), taken.length].find((i) => !taken.includes(make(i))) as number);
}

/** The most tick boxes in a row. Beyond that the elements are edited as text. */
const MOST_ELEMENTS = 26;

/** The form that edits an instance: each item's cost, its probabilities, and what it adds in each state. */
export function InstanceForm({ content, onChange: setContent }: FormProps): JSX.Element {
  const { data, problems = [] } = content;
  const { items, utility } = data;
  const coverage = utility.kind === "coverage" ? utility : undefined;
  const covered = Object.values(coverage?.covers ?? {}).flat(2);
  const offered = [...new Set([...(content.elements ?? []), ...covered.map(String)])];
  const elements = offered.length <= MOST_ELEMENTS ? offered : [];
  const onChange = (next: InstanceData): void => setContent({ data: next, elements: offered });
  /** A box with, under it, what is wrong at its path in the data. An item's probabilities may also be wrong together. */
  const box = (label: string, path: string, value: Numeric, onInput: (text: string) => void): JSX.Element => {
    const problem = problems.find(({ where }) => where === path || `${where}.1` === path);
    const id = problem && `problem-${problems.indexOf(problem)}`;
    return (
      <>
        <Field label={label} value={value} onInput={onInput} problemId={id} />
        <span role="alert" id={id} class="field-problem">
          {problem && `${label}: ${problem.message}.`}
        </span>
      </>
    );
  };
  const setItem = (j: number, item: ItemData): void => onChange({ ...data, items: items.with(j, item) });
  const setUtility = (change: object): void => onChange({ ...data, utility: { ...utility, ...change } });

  const effect = (name: string, state: number, label: string): JSX.Element | JSX.Element[] | null => {
    if (utility.kind === "additive") {
      const set = (text: string): void =>
        setUtility({ values: withEntry(utility.values, name, utility.values[name].with(state, text)) });
      return (
        <span>
          value {box(`Value of ${label}`, `utility.values.${name}.${state}`, utility.values[name][state], set)}
        </span>
      );
    }
    if (!coverage) return null;
    const list = coverage.covers[name][state];
    const toggle = (element: string, on: boolean): void => {
      const next = on ? [...list, element] : list.filter((e) => e !== element);
      setUtility({ covers: withEntry(coverage.covers, name, coverage.covers[name].with(state, next)) });
    };
    return elements.map((element) => (
      <Tick
        key={element}
        label={`${label} covers ${element}`}
        checked={list.includes(element)}
        onChange={(on) => toggle(element, on)}
      >
        {element}
      </Tick>
    ));
  };
  const setItems = (next: readonly ItemData[], covers: CoverageData["covers"]): void =>
    onChange({ ...data, items: next, utility: { ...(coverage as CoverageData), covers } });

  return (
    <div class="cards">
      {items.map((item, j) => {
        const name = `${item.name}`;
        const remove = (): void =>
          setItems(
            items.toSpliced(j, 1),
            Object.fromEntries(Object.entries(coverage?.covers ?? {}).filter(([key]) => key !== name)),
          );
        return (
          <fieldset key={name} class="card">
            <legend>{name}</legend>
            <div class="controls">
              <span>
                cost {box(`Cost of ${name}`, `items.${j}.cost`, item.cost, (cost) => setItem(j, { ...item, cost }))}
              </span>
              {utility.kind === "threshold" && (
                <span>
                  weight{" "}
                  {box(`Weight of ${name}`, `utility.weights.${name}`, utility.weights[name], (text) =>
                    setUtility({ weights: withEntry(utility.weights, name, text) }),
                  )}
                </span>
              )}
              {coverage && items.length > 1 && (
                <Button quiet label={`Remove ${name}`} onClick={remove}>
                  Remove
                </Button>
              )}
            </div>
            {chancesOf(item).map((p, state) => {
              const called = `${item.states?.[state] ?? `state ${state}`}`;
              const certain = chancesOf(item).length === 1;
              return (
                <div key={state} class="controls state">
                  <span>
                    <b>{certain ? "always" : called}</b>
                    {!certain && ", probability "}
                    {state > 0
                      ? box(`Probability of ${name} ${called}`, `items.${j}.p.${state}`, p, (text) =>
                          setItem(j, withChance(item, state, text)),
                        )
                      : !certain && `${p} (the rest)`}
                  </span>
                  <span class="ticks">
                    {coverage && "covers "}
                    {effect(name, state, `${name} ${called}`)}
                  </span>
                </div>
              );
            })}
          </fieldset>
        );
      })}
      <div class="controls wide">
        {utility.kind === "additive" && (
          <span>cap {box("Cap", "utility.cap", utility.cap, (cap) => setUtility({ cap }))}</span>
        )}
        {utility.kind === "threshold" && (
          <span>
            threshold{" "}
            {box("Threshold", "utility.threshold", utility.threshold, (threshold) => setUtility({ threshold }))}
          </span>
        )}
        {coverage && (
          <>
            <Button
              onClick={() => {
                const name = freshName(
                  items.map((item) => `${item.name}`),
                  (i) => `item${i + 1}`,
                );
                setItems([...items, { name, cost: 1, p: ["1/2", "1/2"] }], withEntry(coverage.covers, name, [[], []]));
              }}
            >
              Add an item
            </Button>
            <Button
              off={offered.length >= MOST_ELEMENTS}
              onClick={() => setContent({ data, elements: [...offered, freshName(offered, elementName)] })}
            >
              Add an element
            </Button>
            <Tick
              checked={coverage.goal !== undefined}
              onChange={(on) => setUtility({ goal: on ? "attainable" : undefined })}
            >
              Attainable goal: cover each element, or learn that nothing can
            </Tick>
          </>
        )}
      </div>
    </div>
  );
}
