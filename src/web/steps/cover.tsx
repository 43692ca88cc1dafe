import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { dot, type SparseVector } from "../../exact/lu.js";
import { max, ONE, type Rational, sum } from "../../exact/rational.js";
import { type Bar, LoadBars } from "../../output/figures/loads.js";
import { specIn } from "../instance.js";
import { barOfSides, FEASIBLE } from "../parts/bars.js";
import { Button, Field, Head, Tick } from "../parts/controls.js";
import { DivisorControls, readDivisor } from "../parts/divisor.js";
import { Figure, useWidths } from "../parts/figure.js";
import { Sum } from "../parts/notation.js";
import { brief, full, listed, readCosts } from "../parts/numbers.js";
import { isShown } from "../secrets.js";
import {
  type CoverPick,
  type CoverProblem,
  dualOfCover,
  FOUR_SETS,
  greedyPicks,
  optimalCoverCost,
  pricesOf,
  setCoverOf,
} from "../set-cover.js";
import { indexIn, joinList, splitList, type ViewProps } from "../view.js";

interface IncidenceProps {
  readonly cover: CoverProblem;
  readonly texts: readonly string[];
  readonly onChange: (texts: readonly string[]) => void;
  readonly bought: readonly number[];
  readonly prices: SparseVector;
}

/** The sets as rows and the elements as columns, with each element's price wherever it occurs. */
function IncidenceTable({ cover: { sets, elements }, texts, onChange, bought, prices }: IncidenceProps): JSX.Element {
  const cell = (element: string, price?: Rational): JSX.Element => (
    <span class={price ? "element priced" : "element"}>{price ? brief(price) : element}</span>
  );
  return (
    <table id="sets">
      <caption>The sets, and their elements' prices</caption>
      <Head of={["set", ...elements, "cost"]} />
      <tbody>
        {sets.map(({ name, members }, j) => (
          <tr key={name}>
            <th scope="row">{bought.includes(j) ? <mark title="bought">{name}</mark> : name}</th>
            {elements.map((element, e) => (
              <td key={element}>{members.includes(element) && cell(element, prices.get(e))}</td>
            ))}
            <td>
              <Field label={`Cost of ${name}`} value={texts[j]} onInput={(text) => onChange(texts.with(j, text))} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The set-cover LP and its dual, written out. */
function CoverPrograms({ cover }: { readonly cover: CoverProblem }): JSX.Element {
  const { sets, elements } = cover;
  const dual = dualOfCover(cover);
  const z = { letter: "z", subscript: (j: number) => sets[j].name };
  const y = { letter: "y", subscript: (e: number) => elements[e] };
  const most = sets.length + elements.length;
  return (
    <div class="halves" id="cover-programs">
      <div>
        <h3 class="ink-primal">The LP, with a variable z ≥ 0 for each set</h3>
        <b>Minimize</b> <Sum naming={z} terms={new Map(sets.map(({ cost }, j) => [j, cost]))} most={most} />
        {elements.map((name, e) => (
          <p key={name}>
            <span class="name">{name}</span> <Sum naming={z} terms={dual.column(e)} most={most} /> ≥ 1
          </p>
        ))}
      </div>
      <div>
        <h3 class="ink-dual">Its dual, with a price y ≥ 0 for each element</h3>
        <b>Maximize</b> <Sum naming={y} terms={new Map(elements.map((_, e) => [e, ONE]))} most={most} />
        {sets.map(({ name, cost }, j) => (
          <p key={name}>
            <span class="name">{name}</span> <Sum naming={y} terms={dual.row(j)} most={most} /> ≤ {brief(cost)}
          </p>
        ))}
      </div>
    </div>
  );
}

const describe = ({ sets }: CoverProblem, { set, added, price }: CoverPick): string =>
  `Greedy buys ${sets[set].name} for ${brief(sets[set].cost)}, and it adds {${added.join(", ")}}. That is a price of ${brief(price)}${added.length > 1 ? " each" : ""}.`;

const barsOf = (cover: CoverProblem, prices: SparseVector): Bar[] =>
  cover.sets.map(({ name, cost }, j) => barOfSides(j, name, dot(dualOfCover(cover).row(j), prices), cost));

interface FitProps {
  readonly cover: CoverProblem;
  readonly prices: SparseVector;
  readonly typed?: string;
  /** Whether the optimum may be told. */
  readonly knowsOptimum: boolean;
}

/** Whether greedy's prices, divided by the typed divisor, are feasible, and what they then prove. */
function Fit({ cover, prices, typed, knowsOptimum }: FitProps): JSX.Element {
  const optimum = useMemo(() => knowsOptimum && optimalCoverCost(cover), [cover, knowsOptimum]);
  const paid = sum(prices.values());
  const { divisor, remark } = readDivisor(typed);
  const over = barsOf(cover, prices).flatMap(({ label, load }) => (divisor.lt(load) ? label : []));
  const total = full(paid.div(divisor));
  if (over.length > 0) {
    return (
      <p class="panel wrong">
        {remark}✗ The prices add up to {total}, but they overload {listed(over)}, so they prove nothing. Divide them all
        by the same number d, until they fit.
      </p>
    );
  }
  return (
    <p class="panel right">
      {remark}✓ No set is overloaded, so every cover costs at least {brief(paid)} ÷ {brief(divisor)} = {total}. Greedy
      paid {brief(paid)}, so it is <b>within a factor {brief(divisor)} of the best</b>, and we know that without finding
      the best{optimum && ` (it is ${brief(optimum)})`}. This is <b>dual fitting</b>.
    </p>
  );
}

/** Greedy's picks on one set cover, whose costs can be edited, and the fitting of its prices. */
function GreedyPrices({ original, view, update }: ViewProps & { readonly original: CoverProblem }): JSX.Element {
  const { half } = useWidths();
  const { sets, elements } = original;
  const texts = splitList(
    view.sets,
    sets.map(({ cost }) => `${cost}`),
  );
  const read = readCosts(
    sets.map(({ name }) => name),
    texts,
  );
  const cover = useMemo(
    () => (typeof read === "string" ? original : { elements, sets: sets.map((set, j) => ({ ...set, cost: read[j] })) }),
    [original, view.sets],
  );
  const picks = greedyPicks(cover);
  const made = picks.slice(0, typeof read === "string" ? 0 : (indexIn(view.picks, sets.length + 1) ?? 0));
  const done = made.length === picks.length;
  const divisor = done ? readDivisor(view.by).divisor : ONE;
  const prices = pricesOf(cover, made);
  const divided = new Map(Array.from(prices, ([e, price]) => [e, price.div(divisor)]));
  const largest = barsOf(cover, prices).reduce((most, { load }) => max(most, load), ONE);
  const end = Math.max(11 / 6, 1.1 * largest.toNumber());
  return (
    <>
      <div class={elements.length > 8 ? undefined : "halves"}>
        <div class="scroll">
          <IncidenceTable
            cover={cover}
            texts={texts}
            onChange={(next) => update({ sets: joinList(next), picks: done ? `${sets.length}` : view.picks })}
            bought={made.map(({ set }) => set)}
            prices={divided}
          />
        </div>
        <Figure name="set-loads" caption="The load of each set">
          <LoadBars bars={barsOf(cover, divided)} marks={[FEASIBLE]} most={end} width={half} />
        </Figure>
      </div>
      <div class="controls">
        <Button off={made.length === 0} onClick={() => update({ picks: `${made.length - 1}`, by: undefined })}>
          Undo a pick
        </Button>
        <Button primary off={done} onClick={() => update({ picks: `${made.length + 1}` })}>
          Make greedy's pick
        </Button>
      </div>
      <div aria-live="polite" id="picks">
        {typeof read === "string" && <p class="notice">{read}</p>}
        <ol>
          {made.map((pick) => (
            <li key={pick.set}>{describe(cover, pick)}</li>
          ))}
        </ol>
      </div>
      {done && (
        <DivisorControls text={view.by} most={Math.ceil(end)} onInput={(by) => update({ by })}>
          <Button onClick={() => update({ by: `${largest}` })}>d = the largest load</Button>
        </DivisorControls>
      )}
      <div aria-live="polite" id="fit">
        {done && (
          <Fit
            cover={cover}
            prices={prices}
            typed={view.by}
            knowsOptimum={original === FOUR_SETS || isShown(view, "optimum")}
          />
        )}
      </div>
      {done && (
        <p>
          Whatever the costs, no load can be large. While a set has m elements uncovered, greedy could buy it, so the
          next of them gets a price of at most 1/m of that set's cost. A set of three therefore has a load of at most
          1/3 + 1/2 + 1, and a set of m at most <span class="term">ln m + 1</span>. The rest of the lesson is this same
          argument, with chance in it.
        </p>
      )}
      <CoverPrograms cover={cover} />
    </>
  );
}

/** If the instance of step 4 is a plain set cover, it can take the place of the four sets. */
export function CoverStep({ view, update }: ViewProps): JSX.Element {
  const own = useMemo(() => setCoverOf(specIn(view)), [view.data]);
  const original = view.cover && typeof own === "object" ? own : FOUR_SETS;
  return (
    <>
      <p>
        Buy some of these sets, as cheaply as you can, so that each element is in one that you bought. As an LP, each
        set has a variable, 1 if you buy it, and each element has a constraint: the variables of its sets add up to at
        least 1. So the dual has a multiplier for each element, its <b>price</b>. Both LPs are written out below. A
        set's <b>load</b> is the sum of its elements' prices, divided by its cost. If no load is above 1, each set costs
        at least its elements' prices, so every cover costs at least the sum of all the prices.
      </p>
      <p>
        <b>Greedy</b> always buys the set that costs least for each new element, and shares that cost among the new
        elements as their prices. So the prices add up to just what greedy pays. Do they prove that greedy is optimal?
      </p>
      {typeof own === "string" && (
        <p class="notice">The set cover of step 4 {own}. So these are the page's own four sets instead.</p>
      )}
      {typeof own === "object" && (
        <Tick checked={original === own} onChange={(on) => update({ cover: on ? "own" : "no" })}>
          Use the set cover of step 4
        </Tick>
      )}
      <GreedyPrices original={original} view={view} update={update} />
    </>
  );
}
