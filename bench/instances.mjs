// The benchmark's instances: dense ones like those in test/cases/lp, which are harder for the LPs than most that
// `dualfit generate` makes.
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { mersenne } from "pure-rand/generator/mersenne";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function seeded(seed) {
  const generator = mersenne(seed);
  return (low, high) => uniformInt(generator, low, high);
}

const itemsOf = (n, int) => times(n, (j) => ({ name: `x${j + 1}`, cost: int(1, 20), p: `${int(1, 19)}/20` }));

const byName = (items, make) => Object.fromEntries(items.map(({ name }) => [name, make()]));

/** 2n weighted elements. Each state covers about 30% of them, and each has one item that always covers it. */
export function coverage(n, seed, k = 2) {
  const int = seeded(seed);
  const items = itemsOf(n, int).map((item) => (k === 1 ? { ...item, p: [1] } : item));
  const elements = times(2 * n, (e) => `e${e + 1}`);
  const covers = byName(items, () => times(k, () => elements.filter(() => int(1, 10) <= 3)));
  for (const element of elements) for (const list of covers[items[int(0, n - 1)].name]) list.push(element);
  const weights = Object.fromEntries(elements.map((element) => [element, int(1, 9)]));
  return JSON.stringify({ items, utility: { kind: "coverage", covers, weights } });
}

/** Weights from −9 to 9, with the threshold in the middle. */
export function threshold(n, seed) {
  const int = seeded(seed);
  const items = itemsOf(n, int);
  const weights = byName(items, () => int(1, 9) * (int(0, 1) ? 1 : -1));
  const middle = Math.floor(Object.values(weights).reduce((a, b) => a + b) / 2);
  return JSON.stringify({ items, utility: { kind: "threshold", weights, threshold: middle } });
}

/** 40 items that cover one or two elements of their own. The cap leaves nothing to split, and sets the tree's size. */
export function bushy(cap) {
  const items = itemsOf(40, seeded(1));
  const covers = Object.fromEntries(items.map(({ name }) => [name, [[`${name}a`], [`${name}a`, `${name}b`]]]));
  return JSON.stringify({ items, utility: { kind: "coverage", covers, cap } });
}

/** The price LP of an OR-Library file whose sets work with probability p, in CPLEX LP format. */
export function priceLp(text, p) {
  const numbers = text.trim().split(/\s+/).map(Number).values();
  const next = () => numbers.next().value;
  const [rows, columns] = [next(), next()];
  const objective = times(columns, (j) => ` + ${next()} x${j + 1}`);
  const constraints = times(rows, (i) => {
    const terms = times(next(), () => ` + ${p} x${next()}`);
    return ` e${i}:${terms.join("\n")} >= ${1 - (1 - p) ** terms.length}`;
  });
  const bounds = times(columns, (j) => ` x${j + 1} <= 1`);
  return ["Minimize", " cost:", ...objective, "Subject To", ...constraints, "Bounds", ...bounds, "End", ""].join("\n");
}

/** An OR-Library file with 20 columns for each row and costs up to 100, like its set 4. */
export function setCover(rows, columns) {
  const int = seeded(1);
  const lines = times(rows, () => [20, ...times(20, () => int(1, columns))].join(" "));
  return `${rows} ${columns}\n${times(columns, () => int(1, 100)).join(" ")}\n${lines.join("\n")}\n`;
}

/** Sensors along a strip, each off, weak or strong, and twice as many targets, like test/cases/fields. */
export function field(sensors, seed) {
  const int = seeded(seed);
  const point = () => [int(0, 55 * sensors), int(0, 200)];
  const targets = times(2 * sensors, point);
  const items = times(sensors, (j) => {
    const off = int(1, 6);
    return { name: `s${j + 1}`, cost: int(5, 16), p: [`${off}/20`, "3/20", `${17 - off}/20`] };
  });
  const covers = byName(items, () => {
    const [x, y] = point();
    const within = (radius) => targets.flatMap(([u, v], t) => (Math.hypot(u - x, v - y) <= radius ? `t${t + 1}` : []));
    return [[], within(55), within(85)];
  });
  return JSON.stringify({ items, utility: { kind: "coverage", goal: "attainable", covers } });
}

/** Sensors of cost 1 that each cover the same element with probability 1/2. Greedy's tree is deep and thin. */
export function oneElement(sensors) {
  const items = Array.from({ length: sensors }, (_, j) => ({ name: `s${j}`, cost: 1, p: "1/2" }));
  const covers = Object.fromEntries(items.map(({ name }) => [name, [[], ["e"]]]));
  return JSON.stringify({ items, utility: { kind: "coverage", goal: "attainable", covers } });
}
