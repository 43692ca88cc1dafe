import { sum } from "../../exact/rational.js";
import type { Instance } from "../../model/instance.js";
import { describeConstraint, type Load, loadFrom } from "../../proof/dual.js";
import { constraintTerms } from "../../proof/terms.js";
import type { GreedyTree } from "../../strategy/tree.js";
import { type Block, block } from "./blocks.js";
import { amount, seenAt, termTable } from "./phrases.js";
import { math, prose } from "./prose.js";

/** One constraint of LPII, term by term, at the dual values of greedy's tree or a rule's. `subject` says why it is that one. */
export function constraintBlocks(
  instance: Instance,
  tree: GreedyTree,
  place: Pick<Load, "item" | "at">,
  { subject, ofGreedy = true }: { readonly subject?: string; readonly ofGreedy?: boolean } = {},
): Block[] {
  const { items } = instance;
  const { cost } = items[place.item];
  const terms = constraintTerms(instance, tree, place.item, place.at);
  const total = sum(terms.map(({ y, gain }) => y.mul(gain)));
  const adding = terms.filter(({ y, gain }) => terms.length <= 12 || y.mul(gain).sign !== 0);
  const rows = adding.map(({ b, y, gain }) => [seenAt(items, b), ...[y, gain, y.mul(gain)].map(math)]);
  const which = subject
    ? `A computation finds that ${subject} is that of ${describeConstraint(instance, place)}. `
    : "";
  const zeros = adding.length < terms.length ? prose` Terms that are $0$ are left out.` : "";
  const free = total.sign > 0 ? "so no multiple of these dual values is feasible" : prose`and its load counts as $0$`;
  const load =
    cost.sign === 0
      ? prose`The item is free, ${free}.`
      : prose`Over the item's cost of ${cost}, that is a load of ${amount(loadFrom(total, cost).load)}.`;
  return [
    block("heading", "The constraint, term by term"),
    block(
      "text",
      prose`${which}The constraint has a term for each node on the way there: its dual value $y$ times this item's expected gain $Δ$.${ofGreedy ? prose` Greedy's $y$ is the rise in its rate.` : ""}${zeros}`,
    ),
    ...termTable(["seen", ...["y", "Δ", "y · Δ"].map(math)], rows),
    block("text", prose`The terms sum to ${total}. ${load}`),
  ];
}
