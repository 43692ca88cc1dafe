// What else a 0/1 matrix may be. Nothing here changes how it is read.

/** A heading that says that the rows are the things to cover. */
export const ELEMENT_HEADING =
  /^(elem(ent)?|req(uirement)?|target|constraint|customer|demand|fault|mutant|room|point)s?(\b|_|id)/i;

const NUMBERED_ELEMENT = /^(e|elem(ent)?|r|req(uirement)?)[ _-]?\d+$/i;
const NUMBERED_SET = /^(s|set|t|test|item|sensor)[ _-]?\d+$/i;

/** Whether the last column is headed as a function's value, or the first n columns list all 2ⁿ inputs. */
function isTruthTable(elements: readonly string[], sets: readonly string[][]): boolean {
  if (/^(out(put)?|result|f\(.*\))$/i.test(elements[elements.length - 1])) return true;
  const n = Math.log2(sets.length);
  if (!Number.isInteger(n) || n < 2 || elements.length <= n) return false;
  const inputs = sets.map((set) => Array.from(elements.slice(0, n), (name) => Number(set.includes(name))).join(""));
  // Four rows may well differ in two columns by chance, so those must also be in counting order.
  return n > 2 ? new Set(inputs).size === sets.length : /^(00,01,10,11|00,10,01,11|11,10,01,00)$/.test(inputs.join());
}

/** `labels` are the headings that name no element, and `sets` has the elements of each of the `items`. */
export function doubtAboutMatrix(
  labels: readonly string[],
  items: readonly string[],
  elements: readonly string[],
  sets: readonly string[][],
): string | undefined {
  const areSwapped =
    items.every((name) => NUMBERED_ELEMENT.test(name)) && elements.every((name) => NUMBERED_SET.test(name));
  if (areSwapped || labels.some((label) => ELEMENT_HEADING.test(label))) {
    return "the headings suggest a row for each element; if so, give --transpose";
  }
  return isTruthTable(elements, sets) ? "this looks like a truth table; if so, write it as a PLA" : undefined;
}
