import { type Problems, quote } from "../../model/errors.js";
import type { Warn } from "../decode.js";

/** One mark and three digits, as in 1,234: a decimal in one country and thousands in the next. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}([,'’ \u00a0\u202f]\d{3})+(\.\d+)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([.'’ \u00a0\u202f]\d{3})+(,\d+)?$/,
};
const CURRENCY = `[A-Z]{0,2}(?!¢)\\p{Sc}|kr\\.?|zł|Kč|Fr\\.|RMB|${Intl.supportedValuesOf("currency").join("|")}`;
const PRICE = new RegExp(`^(?:(${CURRENCY})\\s*([\\d.,].*|-)|(.*\\d|-)\\s*(${CURRENCY}))$`, "u");

type Mark = "." | ",";

/** A cell that holds a number, or should. */
export interface NumberCell {
  readonly text: string;
  readonly where: string;
}

interface Amount extends NumberCell {
  readonly currency?: string;
  /** Whether the currency follows the number, as it does where the decimal mark is a comma. */
  readonly isBehind: boolean;
}

function withoutCurrency({ text, where }: NumberCell): Amount {
  const [, before, amount, other, after] = (text.length < 100 && PRICE.exec(text)) || [];
  const number = amount ?? other;
  // A spreadsheet's accounting format shows 0 as a currency and a dash.
  return {
    text: number === "-" ? "0" : (number ?? text),
    where,
    currency: before ?? after,
    isBehind: after !== undefined,
  };
}

const DATE = /^\d+[-/]\d+[-/]\d+$/;

export const isNumberLike = (text: string): boolean =>
  !DATE.test(text) && /^[+−-]?[.,]?\d[\d.,'’\s/e+-]*%?$/i.test(withoutCurrency({ text, where: "" }).text.slice(0, 100));

/** The decimal mark of a number that has no more than one, if that is not a thousands separator. */
function markOf(text: string): Mark | undefined {
  const marks = text.slice(0, 3000).match(/[.,]/g) ?? [];
  const last = marks.at(-1) as Mark | undefined;
  return marks.length > 1 && marks[0] === last ? undefined : last;
}

/** A number with a decimal point and no grouping. */
function plain(text: string, mark: Mark = markOf(text) ?? (text.includes(".") ? "," : ".")): string {
  const isGrouped = text.length < 100 && GROUPED[mark].test(text);
  const ungrouped = isGrouped ? text.replace(mark === "." ? /[^\d.+-]/g : /[^\d,+-]/g, "") : text;
  return mark === "," && /^[+-]?\d*,\d+(e[+-]?\d+)?\s?%?$/i.test(ungrouped) ? ungrouped.replace(",", ".") : ungrouped;
}

/** What a table shows of its decimal mark. */
interface DecimalMarksSeen {
  /** The marks of the numbers that leave no doubt. */
  readonly shown: ReadonlySet<Mark>;
  readonly delimiter: string;
  /** The digits of the longest cost that is a whole number. */
  readonly wholeDigits: number;
}

/** The decimal mark of a cost such as 1,250, if the table settles it. */
function settle(
  { text, currency, isBehind }: Amount,
  own: Mark,
  { shown, delimiter, wholeDigits }: DecimalMarksSeen,
): Mark | undefined {
  const other = own === "." ? "," : ".";
  if (shown.size === 1 && shown.has(own)) return own;
  if (currency) {
    // $1,250 and 1.250 € are thousands, but $3.459 and 1,759 € may be the price of fuel.
    const usual = isBehind || delimiter === ";" ? "," : ".";
    return !shown.has(own) && (shown.has(other) || usual === other) ? other : undefined;
  }
  if (shown.size > 0) return undefined;
  if (own === ",") return delimiter === ";" ? own : undefined;
  // Commas between cells speak for a decimal point, unless 1.250 stands beside 900, or is padded where 2 is not.
  const likeThousands = wholeDigits >= 3 || (wholeDigits > 0 && text.endsWith("0"));
  return delimiter === "," && !likeThousands ? own : undefined;
}

function readCost(cost: Amount, evidence: DecimalMarksSeen, problems: Problems): string {
  const { text, where } = cost;
  const own = AMBIGUOUS.exec(text)?.[1] as Mark | undefined;
  if (!own) return plain(text);
  const mark = settle(cost, own, evidence);
  if (!mark) {
    const [decimal, whole] = [text.replace(",", ".").replace(/\.?0*$/, ""), text.replace(own, "")];
    problems.add(
      where,
      `${quote(text)} could be a decimal or have a thousands separator; write ${decimal} or ${whole}`,
    );
  }
  return plain(text, mark);
}

/** Rewrites a table's numbers as `parseNumber` reads them: with a decimal point, no grouping and no currency. */
export function plainNumbers(
  cells: { readonly costs: readonly NumberCell[]; readonly probabilities: readonly string[] },
  delimiter: string,
  problems: Problems,
  warn: Warn,
): { costs: string[]; probabilities: string[] } {
  const costs = cells.costs.map(withoutCurrency);
  const priced = costs.filter(({ currency }) => currency);
  const foreign = priced.find(({ currency }) => currency !== priced[0].currency);
  if (foreign) {
    problems.add(
      foreign.where,
      `this cost is in ${foreign.currency} and an earlier one in ${priced[0].currency}; use one unit`,
    );
  }
  // No probability is in the thousands, so 1.000 is in no doubt there.
  const clear = [...costs.map(({ text }) => text).filter((text) => !AMBIGUOUS.test(text)), ...cells.probabilities];
  const evidence = {
    shown: new Set(clear.flatMap((text) => markOf(text) ?? [])),
    delimiter,
    wholeDigits: costs.reduce((most, { text }) => (/^\d+$/.test(text) ? Math.max(most, text.length) : most), 0),
  };
  const before = problems.count;
  const read = costs.map((cost) => readCost(cost, evidence, problems));
  const doubtful = costs.findIndex(({ text }) => AMBIGUOUS.test(text));
  if (doubtful >= 0 && evidence.shown.size === 0 && problems.count === before) {
    const as = read[doubtful].includes(".") ? "a decimal" : read[doubtful];
    warn(
      `${costs[doubtful].where}: ${quote(costs[doubtful].text)} is read as ${as}; no other number shows the decimal mark`,
    );
  }
  return { costs: read, probabilities: cells.probabilities.map((text) => plain(text)) };
}
