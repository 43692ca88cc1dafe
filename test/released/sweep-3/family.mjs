// The dice of proofs/k-is-needed: a family on which greedy pays nearly k times the optimum, although R1 = 1.
// n is the number of elements, and k the number of faces of a die. It makes no random choice.

/** Each element weighs B times the next. The larger B is, the nearer a sure item's cost is to k. */
const B = 1000;

/** All the ways to choose k of a list. */
function choices(list, k) {
  if (k === 0) return [[]];
  return list.flatMap((first, i) => choices(list.slice(i + 1), k - 1).map((rest) => [first, ...rest]));
}

export default function dice(_random, { n, k }) {
  const elements = Array.from({ length: n }, (_, i) => `e${i + 1}`);
  const weights = Object.fromEntries(elements.map((e, i) => [e, BigInt(B) ** BigInt(n - 1 - i)]));
  const items = [];
  const covers = {};
  for (const e of elements) {
    items.push({ name: `sure ${e}`, cost: `${k * B}/${B + k}`, p: [1] });
    covers[`sure ${e}`] = [[e]];
  }
  for (const faces of choices(elements, k)) {
    const name = `die ${faces.join(" ")}`;
    items.push({ name, cost: 1, p: faces.map(() => `1/${k}`) });
    covers[name] = faces.map((e) => [e]);
  }
  return { name: `dice, n = ${n}, k = ${k}`, items, utility: { kind: "coverage", covers, weights } };
}
