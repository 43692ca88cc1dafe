// Set cover: coverage in which every item has one state, so that a strategy is just a set of items.

import type { Budget } from "../exact/budget.js";
import type { Instance } from "../model/instance.js";
import type { Universe } from "../model/kinds/coverage-universe.js";
import { floatCosts } from "./propose-rows.js";
import { ignoreSolverFailure, SolverFailure } from "./solvers/failure.js";
import { loadModels } from "./solvers/solver.js";

/** The most pairs of an element and a candidate for which HiGHS is asked, and its nodes: by default, and on request. */
const BY_DEFAULT = { pairs: 20_000, nodes: 1 };
const ON_REQUEST = { pairs: 100_000, nodes: 200 };

/** The cover without the items that it can spare, the most costly dropped first; nothing if it is no cover. */
export function minimalCover({ items, utility }: Instance, chosen: readonly number[]): number[] | undefined {
  const { weight, candidateFor } = utility.elements as Universe;
  const timesCovered = weight.map((w) => (w.sign > 0 ? 0 : Number.POSITIVE_INFINITY));
  for (const j of chosen) for (const e of candidateFor[j]) timesCovered[e]++;
  if (timesCovered.includes(0)) return undefined;
  const needed: number[] = [];
  for (const j of chosen.toSorted((a, b) => items[b].cost.compare(items[a].cost))) {
    if (candidateFor[j].some((e) => timesCovered[e] === 1)) needed.push(j);
    else for (const e of candidateFor[j]) timesCovered[e]--;
  }
  return needed.sort((a, b) => a - b);
}

/** The items of a cover that HiGHS suggests. It stops by its count of nodes, so it suggests the same on every run. */
export async function suggestCover({ items, utility }: Instance, asked: boolean, budget: Budget): Promise<number[]> {
  const { weight, candidates } = utility.elements as Universe;
  const { pairs, nodes } = asked ? ON_REQUEST : BY_DEFAULT;
  const needed = candidates.filter((_, e) => weight[e].sign > 0);
  if (needed.reduce((count, list) => count + list.length, 0) > pairs) return [];
  const withModel = await loadModels();
  if (withModel instanceof SolverFailure) return [];
  budget.tick("a cover", "HiGHS");
  try {
    const point = withModel({ costs: floatCosts(items.map(({ cost }) => cost)), upper: 1 }, (model) => {
      model.addRows(needed.map((columns) => ({ columns, values: columns.map(() => 1), lower: 1 })));
      return model.solveInteger(budget.secondsLeft, nodes);
    });
    return [...items.keys()].filter((j) => point && point.z[j] > 0.5);
  } catch (error) {
    return ignoreSolverFailure(error) ?? [];
  }
}
