// The classes of an exhaustive sweep, as docs/certificates.md defines them.
import { fraction, ONE } from "./fraction.js";
import { choices, defined, permutations, upTo } from "./instance.js";
import { greedyValues, runOfNamed } from "./rules.js";
import { constantsOf, firstValues, nonAdaptiveCost, offlineCost, optimalCost } from "./values.js";

const words = (length) => choices(upTo(length).map(() => ["0", "1"])).map((symbols) => symbols.join(""));

const bitsOf = (input, n) => upTo(n).map((j) => Math.floor(input / 2 ** j) % 2);

const inputOf = (bits) => bits.reduce((input, bit, j) => input + bit * 2 ** j, 0);

/** The members with n items of k states. `elements` is null for Boolean functions. */
export function membersOf({ n, k, elements }) {
  if (elements === null) return words(2 ** n).filter((f) => f.includes("0") && f.includes("1"));
  const sure = words(n * k).filter((word) => upTo(n).some((j) => upTo(k).every((s) => word[j * k + s] === "1")));
  return [...new Set(choices(upTo(elements).map(() => sure)).map((list) => list.sort().join(" ")))];
}

/** The members that a member turns into, by every choice of the renamings that are named. */
export function copiesOf(member, { n, k, elements }, renamings) {
  const orders = renamings.includes("items") ? permutations(upTo(n)) : [upTo(n)];
  const stateOrders = choices(upTo(n).map(() => (renamings.includes("states") ? permutations(upTo(k)) : [upTo(k)])));
  const flips = renamings.includes("negation") ? [0, 1] : [0];
  const renamed = ([order, states, flip]) => {
    if (elements === null) {
      const valueAt = (x) => member[inputOf(upTo(n).map((j) => states[j][x[order[j]]]))] ^ flip;
      return upTo(2 ** n)
        .map((input) => valueAt(bitsOf(input, n)))
        .join("");
    }
    const moved = (word) => order.flatMap((j) => states[j].map((s) => word[j * k + s])).join("");
    return member.split(" ").map(moved).sort().join(" ");
  };
  return new Set(choices([orders, stateOrders, flips]).map(renamed));
}

/** One member of each set of copies, with the size of the set. */
export function triedOf(size, renamings) {
  const [left, tried] = [new Set(membersOf(size)), {}];
  for (const member of left) {
    const copies = copiesOf(member, size, renamings);
    tried[member] = copies.size;
    for (const copy of copies) left.delete(copy);
  }
  return tried;
}

/** The least partial assignments that force f to `value`: for 1 as terms, and for 0 negated into clauses. */
function primesOf(f, n, value) {
  const forces = (b) =>
    choices(b.map((bit) => (bit === null ? [0, 1] : [bit]))).every((x) => f[inputOf(x)] === `${value}`);
  return choices(upTo(n).map(() => [null, 0, 1]))
    .filter((b) => forces(b) && b.every((bit, j) => bit === null || !forces(b.with(j, null))))
    .map((b) => b.flatMap((bit, j) => (bit === null ? [] : `${bit === value ? "" : "!"}x${j + 1}`)));
}

export function instanceOf(member, { n, k, elements }, p) {
  const chances = p === "uniform" ? upTo(k).map(() => `1/${k}`) : [`${ONE.minus(fraction(p))}`, p];
  const items = upTo(n).map((j) => ({ name: `x${j + 1}`, cost: 1, p: chances }));
  if (elements === null)
    return { items, utility: { kind: "cdnf", cnf: primesOf(member, n, 0), dnf: primesOf(member, n, 1) } };
  const covered = (place) => upTo(elements).filter((e) => member.split(" ")[e][place] === "1");
  const covers = Object.fromEntries(items.map(({ name }, j) => [name, upTo(k).map((s) => covered(j * k + s))]));
  return { items, utility: { kind: "coverage", covers } };
}

/** All the values that the certificate of a class can name, but `worstRatio`. */
export function valuesOf(data) {
  const I = defined(data);
  return {
    ...firstValues(I),
    ...constantsOf(I),
    ...greedyValues(I, runOfNamed(I, "greedy")),
    ...{ optimalCost: optimalCost(I), offlineCost: offlineCost(I), nonAdaptiveCost: nonAdaptiveCost(I) },
  };
}

const between = ([low, high]) => upTo(high - low + 1).map((i) => low + i);

export const sizesOf = ({ n, k, elements }) => choices([between(n), between(k)]).map(([n, k]) => ({ n, k, elements }));

/** A certificate with one line for each question. Its sentences are empty. */
export const certificateOf = (within, questions, renamings = []) => ({
  format: "dualfit-proved/1",
  class: within,
  lines: questions.map((question) => ({
    sentence: "",
    claim: null,
    objective: null,
    lemmas: null,
    noCertificate: null,
    ...question,
  })),
  renamings,
  tried: sizesOf(within).map((size) => triedOf(size, renamings)),
});

export const bits = (n, p = "uniform") => ({ n: [n].flat().length > 1 ? n : [n, n], k: [2, 2], elements: null, p });

export const sets = (n, k, elements, p = "uniform") => ({ ...bits(n, p), k: bits(k).n, elements });
