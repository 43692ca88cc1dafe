import type { JSX } from "preact";
import { max, ONE, type Rational, sum } from "../../exact/rational.js";
import { LoadBars } from "../../output/figures/loads.js";
import { indexIn, joinList, splitList, type ViewProps } from "../link.js";
import { FEASIBLE } from "../parts/bars.js";
import { Button, Field, Head } from "../parts/controls.js";
import { DivisorControls, readDivisor } from "../parts/divisor.js";
import { Figure, useWidths } from "../parts/figure.js";
import { brief, full, readCosts } from "../parts/numbers.js";
import { coverAt, ELEMENTS, loadsOf, type Pick, pricesOf, SETS } from "../set-cover.js";

const NAMES = SETS.map(({ name }) => name);
const FIRST_COSTS = SETS.map(({ cost }) => cost);

interface GridProps {
  readonly texts: readonly string[];
  readonly onChange: (texts: readonly string[]) => void;
  readonly bought: readonly number[];
  readonly prices: ReadonlyMap<string, Rational>;
}

/** The sets as rows and the elements as columns, with each element's price wherever it occurs. */
function Grid({ texts, onChange, bought, prices }: GridProps): JSX.Element {
  const cell = (element: string): JSX.Element => {
    const price = prices.get(element);
    return <span class={price ? "element priced" : "element"}>{price ? brief(price) : element}</span>;
  };
  return (
    <table id="sets">
      <caption>The sets, and their elements' prices</caption>
      <Head of={["set", ...ELEMENTS, "cost"]} />
      <tbody>
        {SETS.map(({ name, members }, j) => (
          <tr key={name}>
            <th scope="row">{bought.includes(j) ? <mark title="bought">{name}</mark> : name}</th>
            {ELEMENTS.map((element) => (
              <td key={element}>{members.includes(element) && cell(element)}</td>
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

const describe = ({ set, fresh, price }: Pick, costs: readonly Rational[]): string =>
  `Greedy buys ${NAMES[set]}, which adds ${fresh.join(", ")} for ${brief(costs[set])}: a price of ${brief(price)}${fresh.length > 1 ? " each" : ""}.`;

interface FitProps {
  readonly paid: Rational;
  readonly loads: readonly Rational[];
  readonly optimum: Rational;
  readonly typed?: string;
}

function Fit({ paid, loads, optimum, typed }: FitProps): JSX.Element {
  const { divisor, remark } = readDivisor(typed);
  const over = NAMES.filter((_, j) => divisor.lt(loads[j]));
  const total = full(paid.div(divisor));
  if (over.length > 0) {
    return (
      <p class="panel wrong">
        {remark}✗ The prices add up to {total}, but they overload {over.join(" and ")}, so they prove nothing. Divide
        them all by the same number d, until they fit.
      </p>
    );
  }
  return (
    <p class="panel right">
      {remark}✓ No set is overloaded, so every cover costs at least {brief(paid)} ÷ {brief(divisor)} = {total}. Greedy
      paid {brief(paid)}, so it is <b>within a factor {brief(divisor)} of the best</b>, and we know that without finding
      the best (it is {brief(optimum)}). This is <b>dual fitting</b>.
    </p>
  );
}

export function CoverStep({ view, update }: ViewProps): JSX.Element {
  const { half } = useWidths();
  const texts = splitList(view.sets, FIRST_COSTS);
  const read = readCosts(NAMES, texts);
  const costs = typeof read === "string" ? (readCosts(NAMES, FIRST_COSTS) as Rational[]) : read;
  const { picks, optimum } = coverAt(costs);
  const made = picks.slice(0, typeof read === "string" ? 0 : (indexIn(view.picks, SETS.length + 1) ?? 0));
  const done = made.length === picks.length;
  const divisor = done ? readDivisor(view.by).divisor : ONE;
  const prices = new Map(Array.from(pricesOf(made), ([element, price]) => [element, price.div(divisor)]));
  const finalLoads = loadsOf(pricesOf(picks), costs);
  const paid = sum(picks.map(({ set }) => costs[set]));
  return (
    <>
      <p>
        Buy some of these sets, as cheaply as you can, so that each of six elements is in one that you bought. As an LP,
        each set has a variable, 1 if you buy it, and each element has a constraint: the variables of its sets add up to
        at least 1. So the dual has a multiplier for each element, its <b>price</b>. A set's <b>load</b> is the sum of
        its elements' prices, divided by its cost. If no load is above 1, each set costs at least its elements' prices,
        so every cover costs at least the sum of all the prices.
      </p>
      <p>
        <b>Greedy</b> always buys the set that costs least for each new element, and shares that cost among the new
        elements as their prices. So the prices add up to just what greedy pays. Do they prove that greedy is optimal?
      </p>
      <div class="halves">
        <div class="scroll">
          <Grid
            texts={texts}
            onChange={(next) => update({ sets: joinList(next), picks: done ? `${SETS.length}` : view.picks })}
            bought={made.map(({ set }) => set)}
            prices={prices}
          />
        </div>
        <Figure name="set-loads" caption="The load of each set">
          <LoadBars
            bars={loadsOf(prices, costs).map((load, id) => ({ id, label: `set ${NAMES[id]}`, load }))}
            marks={[FEASIBLE]}
            most={11 / 6}
            width={half}
          />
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
            <li key={pick.set}>{describe(pick, costs)}</li>
          ))}
        </ol>
      </div>
      {done && (
        <DivisorControls text={view.by} most={2} onInput={(by) => update({ by })}>
          <Button onClick={() => update({ by: `${finalLoads.reduce(max)}` })}>d = the largest load</Button>
        </DivisorControls>
      )}
      <div aria-live="polite" id="fit">
        {done && <Fit paid={paid} loads={finalLoads} optimum={optimum} typed={view.by} />}
      </div>
      {done && (
        <p>
          Whatever the costs, no load can be large. While a set has m elements uncovered, greedy could buy it, so the
          next of them gets a price of at most 1/m of that set's cost. A set of three therefore has a load of at most
          1/3 + 1/2 + 1, and a set of m at most <span class="term">ln m + 1</span>. The rest of the lesson is this same
          argument, with chance in it.
        </p>
      )}
    </>
  );
}
