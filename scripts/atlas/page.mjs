// The text of proofs/atlas/README.md.
import { ADAPTIVITY_GAP, commandOf, hasCertificate, LP_GAP, ratioOf, WORST_RATIO } from "./entries.mjs";
import { fraction } from "./witness.mjs";

function tableRow({ entry, ratio: exact, values: { n, k, RE, R1 } }) {
  const ratio = `${exact}`;
  const decimal = (Number((10_000n * exact.n) / exact.d) / 10_000).toFixed(4);
  const shown = ratio.length > 9 ? decimal : `${ratio}${ratio.includes("/") ? ` (${decimal})` : ""}`;
  const bound = (factor, value) => (factor * (Math.log(fraction(value).toNumber()) + 1)).toFixed(2);
  const bounds = ratioOf(entry) === WORST_RATIO ? [bound(1, RE), bound(k, R1)] : [];
  const exhaustive = hasCertificate(entry) ? `[exhaustive](${entry.file}.proved.json)` : "exhaustive";
  const standing = entry.options.exhaustive ? exhaustive : "best found";
  const witness = `[${entry.file}](${entry.file}.json)`;
  return `| ${[entry.title, n, k, shown, standing, ...bounds, witness, `\`${commandOf(entry)}\``].join(" | ")} |`;
}

const table = (rows, ratio) =>
  rows
    .filter(({ entry }) => ratioOf(entry) === ratio)
    .map(tableRow)
    .join("\n");

/** Each row is an entry with its witness's ratio and values. */
export const page = (rows) => `# How bad can greedy get?

This page gives the greatest values of three ratios in small classes of instances. Nothing here is claimed to be new. Each
row has a _witness_, an instance with the row's value, and one of two standings. Ratios in decimals are rounded down.

- **Exhaustive**: [every instance of the class](../../docs/sweeps.md#a-whole-class) was tried, so this is the maximum.
  States are equally likely, and elements weigh 1. The word links to the row's [certificate](#checking-the-rows).
- **Best found**: a search found this value, so the class's supremum is at least this. Probabilities are free unless the
  command fixes them. Where the search offers a simpler instance within a thousandth of its best, the row shows that one.
  The command says how the witness was found. Searches differ between versions of dualfit, so it may now find another.

In the rows for Boolean functions, the goal is to find out the function's value by paying to see its bits, and p is the
probability that a bit is 1. The utility is [\`cdnf\`](../../docs/formats.md#utility-kinds), with the CNF of all the
function's prime implicates and the DNF of all its prime implicants. Greedy's cost and LPI depend on that choice, so their
rows say nothing about another utility for the same function.

## Greedy against the optimum

[\`worstRatio\`](../../docs/claims.md) is greedy's expected cost over the optimum, at the worst costs. The paper's two
bounds are given for the same witness.

The maximum of 4/3 at three bits is for p = 1/2 only. When each bit may have its own p, three bits come close to 2.

Where R₁ = 1, the supremum over all sizes is exactly k: Theorem 2 gives the upper bound, and
[a family of instances](../tight/README.md) approaches it. The rows for R₁ = 1 show how far a few items get.
The one for three items is the smallest of [the dice](../../examples/dice.mjs), at its worst costs.

Adding an item that never gains changes no ratio, and nor does splitting a state in two. So where the probabilities are
free, a value is also reached at every greater n and k. That does not carry an exhaustive row to the exhaustive class with
one more state, because the states are no longer equally likely after a split.

| Class | n | k | Worst ratio | Standing | ln R_E + 1 | k(ln R₁ + 1) | Witness | Command |
|---|---|---|---|---|---|---|---|---|
${table(rows, WORST_RATIO)}

Each of these witnesses has costs that come within a millionth of its ratio, which is why they have many digits.

## The adaptivity gap

The _adaptivity gap_ is \`${ADAPTIVITY_GAP}\`: the expected cost of the best order that is fixed in advance,
over that of the best strategy that reacts to the states it sees. It depends on the costs. The exhaustive rows are for unit
costs only, and the searches choose the costs. The last row's search also chose the number of items.

| Class | n | k | Gap | Standing | Witness | Command |
|---|---|---|---|---|---|---|
${table(rows, ADAPTIVITY_GAP)}

## The gap between the optimum and LPI

The paper's proof compares greedy with LPI, which is at most the optimum. \`${LP_GAP}\` is what that step
loses. It is never more than either of the paper's bounds, since the proof shows that greedy itself is within them of LPI.
This gap also depends on the costs, and the exhaustive rows are for unit costs only.

| Class | n | k | Gap | Standing | Witness | Command |
|---|---|---|---|---|---|---|
${table(rows, LP_GAP)}

## Checking the rows

A witness's \`description\` has its value as a fraction. \`dualfit verify WITNESS --all-costs\` computes a worst ratio again,
and \`dualfit verify WITNESS --compare\` gives both costs of either gap.

An exhaustive row's certificate is the \`proved.json\` that its command writes when it is given \`--out DIR\`.
\`dualfit check CERTIFICATE\` lists the class itself, and confirms that no member has a greater value. In the first table,
the exhaustive rows without a link have certificates of over 200 kB, which are not stored. For those, run the row's command
with \`--out DIR\`, and then \`dualfit check DIR/proved.json\`. The rows for LPI have no such certificate, because the checker
solves no LP. It confirms their witnesses, but that no member has a greater gap rests on the sweep's exact arithmetic alone.

\`node scripts/atlas.mjs\` writes this folder. It confirms every witness with \`verify\` and \`check\`, runs the quick
sweeps again, and runs \`dualfit check\` on the certificates that take a few seconds at most. It also fails if a search's row
is below a row for a part of its class. \`--all\` runs every command and checks every stored certificate, which takes several
minutes; it replaces a search's witness only by a better one. \`--check\` writes nothing, and fails if a file is wrong or stale.
`;
