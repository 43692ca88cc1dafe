// The instances of proofs/tight, on which greedy pays nearly k(ln R1 + 1) times the optimum. They make no random choice.

/** 1, 2, …, count. */
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

/** All the ways to choose k of a list. */
function choices(list, k) {
  if (k === 0) return [[]];
  return list.flatMap((first, i) => choices(list.slice(i + 1), k - 1).map((rest) => [first, ...rest]));
}

/** The proof's numbers, as exact fractions in text. With ρ = a/b, δ is (a − b)/(bs) and c is kBb/(Bb + ka). */
function numbers(...given) {
  const [k, m, s, B, a, b] = given.map(BigInt);
  const scale = (block) => B ** (m - BigInt(block));
  return {
    coreWeight: (block) => `${scale(block)}`,
    smallWeight: (block) => `${scale(block) * (a - b)}/${b * s}`,
    wholeCost: `${k * B * b}/${B * b + k * a}`,
    smallCost: (i) => `${(B - 1n) * k * b * (a - b)}/${(B * b + k * a) * (b * s + BigInt(i) * (a - b))}`,
  };
}

/**
 * m ≥ k blocks with s small elements each, and dice with k faces. Each block weighs B > ρ + 1 times the next.
 * rho is a whole number or a fraction such as "3/2", and is the instance's R1.
 */
export function blocks({ k, rho, m, s, B = 1000 }) {
  const [, a, b = "1"] = /^(\d+)(?:\/([1-9]\d*))?$/.exec(rho) ?? [];
  if (!a || BigInt(a) < BigInt(b)) throw new Error(`rho must be at least 1, and written as 2 or "3/2", not ${rho}`);
  if ((s === 0) !== (a === b)) throw new Error("s must be 0 if rho is 1, and positive otherwise");
  if (m < k) throw new Error("m must be at least k, or there is no die");
  const { coreWeight, smallWeight, wholeCost, smallCost } = numbers(k, m, s, B, a, b);
  const elementsOf = (block) => [`core${block}`, ...upTo(s).map((i) => `e${block}.${i}`)];
  const [items, covers, weights] = [[], {}, {}];
  const addItem = (name, cost, states) => {
    items.push({ name, cost, p: states.map(() => `1/${states.length}`) });
    covers[name] = states;
  };
  for (const block of upTo(m)) {
    weights[`core${block}`] = coreWeight(block);
    addItem(`whole ${block}`, wholeCost, [elementsOf(block)]);
    for (const i of upTo(s)) {
      weights[`e${block}.${i}`] = smallWeight(block);
      addItem(`small ${block}.${i}`, smallCost(i), [[`e${block}.${i}`]]);
    }
  }
  for (const faces of k > 1 ? choices(upTo(m), k) : []) addItem(`die ${faces.join(" ")}`, 1, faces.map(elementsOf));
  const name = `blocks, k = ${k}, rho = ${rho}, m = ${m}, s = ${s}`;
  return { name, items, utility: { kind: "coverage", covers, weights } };
}

/** The family with R1 = 2 and n small elements in a block. It has n blocks, but at least k, and only one if k = 1. */
export default (_random, { n, k }) => blocks({ k, rho: 2, m: k === 1 ? 1 : Math.max(n, k), s: n });
