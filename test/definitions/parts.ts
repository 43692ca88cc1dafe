// Strategies by parts and prices, as docs/certificates.md and docs/architecture.md define them.
import { fraction, greatest, ONE, product, total, ZERO } from "./fraction.js";
import { elementsOf } from "./instance.js";
import { RANKINGS } from "./rules.js";

/** The elements of positive weight, if the utility is coverage with no cap that binds. */
export function weightedElements({ utility }, I) {
  if (utility.kind !== "coverage") return undefined;
  const elements = elementsOf(utility, I.items).filter(({ weight }) => weight.positive);
  return utility.cap !== undefined && fraction(utility.cap).below(total(elements.map(({ weight }) => weight)))
    ? undefined
    : elements;
}

/** The connected groups of the items in `among`, each with its open elements. */
function groupsOf(elements, b, among) {
  let groups = [];
  for (const element of elements.filter(({ isCovered }) => !isCovered(b))) {
    const items = element.candidates.filter((j) => b[j] === null && among.includes(j));
    if (items.length === 0) continue;
    const joined = groups.filter((group) => group.items.some((j) => items.includes(j)));
    const merged = {
      items: [...new Set([...items, ...joined.flatMap((group) => group.items)])].sort((i, j) => i - j),
      open: [element, ...joined.flatMap((group) => group.open)],
    };
    groups = [...groups.filter((group) => !joined.includes(group)), merged];
  }
  return groups.map((group) => ({ ...group, key: `${group.items} ${group.open.map(({ name }) => name).sort()}` }));
}

/** The parts into which `among` falls at b. Two with one `key` are the same. Only coverage ever has more than one. */
export function partsAt(data, I, b, among = I.all) {
  if (data.utility.kind === "coverage") {
    I.elements ??= weightedElements(data, I);
    return groupsOf(I.elements, b, among);
  }
  const { weights, values } = data.utility;
  const term = (state, { name }) =>
    weights ? fraction(weights[name]).times(fraction(state)) : fraction(values[name][state]);
  const sum = total(b.flatMap((state, j) => (state === null ? [] : term(state, I.items[j]))));
  const items = among.filter((j) => I.gains(b, j));
  return items.length > 0 ? [{ items, key: `${items} ${sum}` }] : [];
}

/** The strategy by parts that buys `choose(b, part)` first in each part, and its expected cost. */
export function strategyByParts(data, I, choose) {
  const [list, costs, positions] = [[], [], new Map()];
  const costOf = (parts) => total(parts.map((position) => costs[position]));
  const positionsAt = (b, among) =>
    partsAt(data, I, b, among).map((part) => {
      if (positions.has(part.key)) return positions.get(part.key);
      const { item, ...more } = choose(b, part);
      const { name, cost, states } = I.items[item];
      const position = list.push({ item: name, ...more }) - 1;
      positions.set(part.key, position);
      const after = states.map((state) => positionsAt(b.with(item, state), part.items));
      list[position].after = after;
      costs[position] = cost.plus(I.expected(item, (state) => costOf(after[states.indexOf(state)])));
      return position;
    });
  const start = positionsAt(I.start, I.all);
  return { parts: { start, list }, cost: costOf(start) };
}

/** Greedy's run by parts. In the part at the position `astray`, if one is given, it buys its second choice if it has one. */
export function greedyByParts(data, I, ties, astray) {
  let position = 0;
  const choose = (b, { items }) => {
    const node = { gaining: items, gains: I.all.map((j) => items.includes(j) && I.expectedGain(b, j)), path: [] };
    const [first, second = first] = RANKINGS.greedy(I, ties, node);
    return { item: (position++ === astray ? second : first).item };
  };
  return strategyByParts(data, I, choose).parts;
}

/** Buys any item of a part, and names an element that forces it if there is one. */
export const strategyAtRandom = (data, I, random) =>
  strategyByParts(data, I, (b, { items, open }) => {
    const item = random.pick(items);
    const forcing = open.filter(({ candidates }) => candidates.every((j) => j === item || b[j] !== null));
    return { item, forced: forcing.at(-1)?.name ?? null };
  });

/** The expected cost of following a strategy by parts on every full assignment. Null if it ever breaks down. */
export function costOfFollowing(I, { start, list }) {
  const costs = I.fullAssignments().map((x) => {
    let b = I.start;
    const pending = [...start];
    for (const position of pending) {
      const j = I.items.findIndex(({ name }) => name === list[position].item);
      if (b[j] !== null) return null;
      b = b.with(j, x[j]);
      pending.push(...list[position].after[I.items[j].states.indexOf(x[j])]);
    }
    return I.reachesGoal(b)
      ? I.probability(x).times(total(I.all.map((j) => (b[j] === null ? ZERO : I.items[j].cost))))
      : null;
  });
  return costs.includes(null) ? null : total(costs);
}

/** Σ_e r_e u_e − Σ_j max(0, Σ_e p_je u_e − c_j), for a list of elements with their prices u_e. */
export function priceBound(I, priced) {
  const chance = (j, { candidates, isCovered }) =>
    candidates.includes(j) ? I.expected(j, (state) => (isCovered(I.start.with(j, state)) ? ONE : ZERO)) : ZERO;
  const reachable = (element) => ONE.minus(product(element.candidates.map((j) => ONE.minus(chance(j, element)))));
  const charged = (j) => total(priced.map(([element, price]) => chance(j, element).times(price)));
  const overcharged = I.all.map((j) => greatest([ZERO, charged(j).minus(I.items[j].cost)]));
  return total(priced.map(([element, price]) => reachable(element).times(price))).minus(total(overcharged));
}

export const writePrices = (priced, bound) => ({
  elements: priced.map(([{ name }, price]) => ({ element: name, price: `${price}` })),
  total: `${total(priced.map(([, price]) => price))}`,
  bound: `${bound}`,
});
