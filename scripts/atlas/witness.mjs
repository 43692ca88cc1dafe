// Finding and confirming the instance that has a row's value.
import { certify, check, Rational, search, sweep, verify } from "../../dist/index.js";
import dice from "../../examples/dice.mjs";
import { AT_R1, commandOf, describe, isSearch, needsLp, ratioOf, WORST_RATIO } from "./entries.mjs";

export const fraction = (text) => Rational.of(...text.split("/").map(BigInt));

/** The dice at the costs that bring greedy nearest to its worst ratio. */
async function worstDice(size) {
  const { items, utility } = dice(undefined, size);
  const { values, attained } = await verify({ items, utility }, { lp: false, allCosts: true });
  const priced = items.map((item, j) => ({ ...item, cost: Number(attained.worstRatio.costs[j]) }));
  return { instance: { items: priced, utility }, value: values.worstRatio };
}

/** The instance that an entry's command gives, with its value. A search's is its simplest instance. */
async function best(entry) {
  if (entry.dice) return worstDice(entry.dice);
  if (isSearch(entry)) {
    const found = await search(entry.options);
    return found.simplest ?? found.best;
  }
  const swept = await sweep({ ...entry.options, lp: needsLp(entry) });
  if (swept.proved.length !== 1) throw new Error(`${commandOf(entry)} proved nothing`);
  return swept.best;
}

const json = (data) => JSON.stringify(data, (_, value) => (typeof value === "bigint" ? `${value}` : value));

/** Runs an entry's command, and gives its witness as the text of a file. */
export async function findWitness(entry) {
  const { instance, value } = await best(entry);
  const lines = instance.items.map((item) => `    ${json(item)}`).join(",\n");
  const [description, utility] = [describe(entry, value), instance.utility].map(json);
  return `{\n  "description": ${description},\n  "items": [\n${lines}\n  ],\n  "utility": ${utility}\n}\n`;
}

/** The instance's values, the ratio that its row is about, and a claim that it has that ratio at its own costs. */
async function measure(entry, instance) {
  const name = ratioOf(entry);
  if (name === WORST_RATIO) {
    const { values } = await verify(instance, { lp: false, allCosts: true });
    const claim = `greedyCost >= (${values.worstRatio} - 1e-6) * optimalCost`;
    return { values, ratio: fraction(values.worstRatio), claim };
  }
  const { values } = await verify(instance, { lp: needsLp(entry), claims: [`${name} >= 1`] });
  const [above, below] = name.split(" / ").map((value) => fraction(values[value]));
  const ratio = above.div(below);
  return { values, ratio, claim: `${name} == ${ratio}` };
}

/** An entry's row, once the checker has confirmed the witness's size and the ratio at its costs. */
export async function confirmWitness(entry, text) {
  const instance = JSON.parse(text);
  const { values, ratio, claim } = await measure(entry, instance);
  const { n = values.n, k = 2, objective } = entry.options;
  const claims = [claim, `n == ${n}`, `k == ${k}`, ...(objective === AT_R1 ? ["R1 == 1"] : [])];
  const checked = check(await certify(instance, { claims, lp: needsLp(entry) }));
  const sound = checked.verdict === "verified" && claims.every((claim) => checked.claims[claim] === "holds");
  if (sound && instance.description === describe(entry, ratio)) return { entry, text, values, ratio };
  throw new Error(`${entry.file}.json is not a witness for its entry; delete it, and run node scripts/atlas.mjs`);
}
