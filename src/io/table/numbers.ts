import { type Problems, quote } from "../../model/errors.js";
import type { Warn } from "../decode.js";

/** One mark and three digits, as in 1,234. That is a decimal in one country and thousands in the next. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

/** A number with thousands separators, by its decimal mark. */
const GROUPED = {
  ".": /^[+-]?[1-9]\d{0,2}([,'’ \u00a0\u202f]\d{3})+(\.\d+)?$/,
  ",": /^[+-]?[1-9]\d{0,2}([.'’ \u00a0\u202f]\d{3})+(,\d+)?$/,
};
const CURRENCY = `[A-Z]{0,2}(?!¢)\\p{Sc}|kr\\.?|zł|Kč|Fr\\.|RMB|${Intl.supportedValuesOf("currency").join("|")}`;
const PRICE = new RegExp(`^(?:(${CURRENCY})\\s*([\\d.,].*|-)|(.*\\d|-)\\s*(${CURRENCY}))$`, "u");

type Mark = "." | ",";

function splitPrice(text: string): { amount: string; currency?: string; isSuffix: boolean } {
  const [, prefix, afterPrefix, beforeSuffix, suffix] = (text.length < 100 && PRICE.exec(text)) || [];
  const amount = afterPrefix ?? beforeSuffix;
  // A spreadsheet's accounting format shows 0 as a currency and a dash.
  return { amount: amount === "-" ? "0" : (amount ?? text), currency: prefix ?? suffix, isSuffix: Boolean(suffix) };
}

/** Whether a cell is meant as a number. A date is not. */
export const isNumberLike = (text: string): boolean =>
  !/^\d+[-/]\d+[-/]\d+$/.test(text) && /^[+−-]?[.,]?\d[\d.,'’\s/e+-]*%?$/i.test(splitPrice(text).amount.slice(0, 100));

/** A number's last point or comma. If its first is the same sign, both separate thousands and it has no decimal mark. */
function markOf(text: string): Mark | undefined {
  const marks = text.slice(0, 3000).match(/[.,]/g) ?? [];
  const last = marks.at(-1) as Mark | undefined;
  return marks.length > 1 && marks[0] === last ? undefined : last;
}

/** A number as `parseNumber` reads it, with a decimal point and no thousands separators. */
export function plainNumber(text: string, mark: Mark = markOf(text) ?? (text.includes(".") ? "," : ".")): string {
  const isGrouped = text.length < 100 && GROUPED[mark].test(text);
  const ungrouped = isGrouped ? text.replace(mark === "." ? /[^\d.+-]/g : /[^\d,+-]/g, "") : text;
  return mark === "," && /^[+-]?\d*,\d+(e[+-]?\d+)?\s?%?$/i.test(ungrouped) ? ungrouped.replace(",", ".") : ungrouped;
}

/** Both meanings of an ambiguous number, each written so that it is not ambiguous. */
function bothReadings(amount: string): string {
  const decimal = amount.endsWith("0") ? amount.replace(/[.,]?0+$/, "") : `${amount}0`;
  return `write ${decimal} for a decimal, or ${amount.replace(/[.,]/, "")} for thousands`;
}

/** Each row's cost as a plain number. The table's other numbers, or else its delimiter, settle a cost such as 1,250. */
export function plainCosts(
  rows: readonly { readonly cost: string; readonly p?: string; readonly where: string }[],
  delimiter: string,
  problems: Problems,
  warn: Warn,
): string[] {
  const prices = rows.map(({ cost }) => splitPrice(cost));
  const amounts = prices.map(({ amount }) => amount);
  // No probability is in the thousands, so even 1.000 shows the decimal mark there.
  const clear = [...amounts.filter((amount) => !AMBIGUOUS.test(amount)), ...rows.map(({ p = "" }) => p)];
  const shown = new Set(clear.flatMap((text) => markOf(text) ?? []));
  // Tabs say nothing about the decimal mark, and 1.250 beside 900 is then just as likely to be thousands.
  const isRound = (amount: string): boolean => !AMBIGUOUS.test(amount) || amount.endsWith("0");
  const mayBeThousands =
    delimiter === "\t" && amounts.every(isRound) && amounts.some((amount) => /^\d{3,}$/.test(amount));
  const markFor = ({ currency, isSuffix }: (typeof prices)[number], own: Mark): Mark | undefined => {
    const [usual, other]: Mark[] = [isSuffix || delimiter === ";" ? "," : ".", own === "." ? "," : "."];
    if (shown.has(own)) return shown.size === 1 ? own : undefined;
    // $1,250 and 1.250 € are thousands, but $3.459 and 1,759 € may be the price of fuel.
    if (currency) return shown.has(other) || usual === other ? other : undefined;
    return shown.size === 0 && own === usual && !mayBeThousands ? own : undefined;
  };
  const unit = prices.find(({ currency }) => currency)?.currency;
  const firstAmbiguous = amounts.findIndex((amount) => AMBIGUOUS.test(amount));
  return prices.map((price, i) => {
    const { amount, currency = unit } = price;
    const where = `${rows[i].where}, cost`;
    if (currency !== unit) problems.add(where, `this is in ${currency} and an earlier cost in ${unit}; use one unit`);
    const own = AMBIGUOUS.exec(amount)?.[1] as Mark | undefined;
    const mark = own && markFor(price, own);
    if (own && !mark) {
      problems.add(where, `${quote(amount)} could be a decimal or have a thousands separator; ${bothReadings(amount)}`);
    } else if (i === firstAmbiguous && shown.size === 0) {
      const reading = mark === own ? "a decimal" : "thousands";
      warn(`${where}: ${quote(amount)} is read as ${reading}; ${bothReadings(amount)}`);
    }
    return plainNumber(amount, mark);
  });
}
