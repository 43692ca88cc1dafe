// The table of the places of one kind, with the values that are wanted. Some values are in the rows from the start. Each of
// the others is a column, which is computed only if it is wanted.
import type { Place, PlaceValueName, Quantifier } from "../../claim/places.js";
import { OutOfReach, reasonOutOfReach } from "../../exact/budget.js";
import { ONE, type Rational, ZERO } from "../../exact/rational.js";
import { type Assignment, countAssignments, probability, product, UNKNOWN } from "../../model/assignment.js";
import type { Instance } from "../../model/instance.js";
import { formatCount, LIMITS, tooMany } from "../../model/limits.js";
import { ratiosOfItem } from "../../model/packed-constants.js";
import { cheapestCoverCosts } from "../../strategy/offline.js";
import { greedyRule } from "../../strategy/rule.js";
import { type Fact, type Facts, fact } from "../fact.js";
import { greedyWalk, validGoal } from "../facts/hypotheses.js";
import { packedOptimum } from "../facts/optimum.js";
import { packed, type Reduced, reduced } from "../facts/reduced.js";
import { TooLarge } from "../walk/counter.js";
import { validRun, walk } from "../walk/walk.js";
import { constraintRows, itemRows, nodeRows, type PlaceRow, realizationRows } from "./rows.js";

/** Greedy's tree, with every item's expected gain at every node. */
const tree = fact({
  needs: { validGoal },
  compute(_, { instance, ties, budget, maxNodes }) {
    const most = Math.floor(LIMITS.placeGains / instance.items.length);
    const options = { byParts: false, keep: "gains", budget, maxNodes: Math.min(most, maxNodes) } as const;
    try {
      return validRun(walk(instance, greedyRule(ties), options)).tree ?? null;
    } catch (error) {
      if (!(error instanceof TooLarge) || maxNodes < most) throw error;
      throw new OutOfReach(
        `its places need more than ${formatCount(LIMITS.placeGains)} tree nodes × items, which is the limit`,
      );
    }
  },
});

const ROWS: Record<Place, Fact<PlaceRow[]>> = {
  item: fact({ needs: { validGoal }, compute: (_, { instance }) => itemRows(instance) }),
  constraint: fact({ needs: { tree }, compute: ({ tree }, { instance }) => constraintRows(instance, tree) }),
  node: fact({ needs: { tree }, compute: ({ tree }, { instance }) => nodeRows(instance, tree) }),
  realization: fact({
    needs: { tree, Q: validGoal },
    compute: ({ tree, Q }, { instance }) => realizationRows(instance, tree, Q),
  }),
};

/** Gives one more value of a place, from its item or its assignment. */
type ColumnOfValues = (item: number, at: Assignment) => Rational;

/** The part of b that is about the items that can gain. */
const narrowed = ({ kept }: Reduced, b: Assignment): Assignment => kept.map((j) => b[j]);

const ratios = fact({
  needs: { reduced, packed },
  compute: ({ reduced, packed }) => new Map(reduced.kept.map((j, i) => [j, ratiosOfItem(packed, i)])),
});

const ratioColumn = (name: "R1" | "RE"): Fact<ColumnOfValues> =>
  fact({
    needs: { ratios },
    compute:
      ({ ratios }): ColumnOfValues =>
      (item) =>
        ratios.get(item)?.[name] ?? ONE,
  });

const OF_THE_ITEM = { itemR1: ratioColumn("R1"), itemRE: ratioColumn("RE") };

const greatestLoad = fact({
  needs: { validGoal, walked: greedyWalk },
  compute({ walked }): ColumnOfValues {
    const loads = new Map(validRun(walked).walkDetails?.loads.map((load) => [load.item, load]));
    return (item) => loads.get(item)?.value().load ?? ZERO;
  },
});

const probabilityColumn = fact({
  needs: {},
  compute:
    (_, { instance }): ColumnOfValues =>
    (_, at) =>
      probability(instance.items, at),
});

const optimalRest = fact({
  needs: { reduced, optimum: packedOptimum },
  compute:
    ({ reduced, optimum }): ColumnOfValues =>
    (_, b) =>
      optimum.costFrom(narrowed(reduced, b)),
});

const offline = fact({
  needs: { reduced, packed },
  compute({ reduced, packed }, { budget }): ColumnOfValues {
    const costOf = cheapestCoverCosts(packed, budget);
    return (_, x) => costOf(narrowed(reduced, x));
  },
});

const COLUMNS: Record<Place, Partial<Record<PlaceValueName, Fact<ColumnOfValues>>>> = {
  item: { ...OF_THE_ITEM, load: greatestLoad },
  constraint: { ...OF_THE_ITEM, probability: probabilityColumn },
  node: { optimalRest },
  realization: { probability: probabilityColumn, offline },
};

/** What must be computed before a table is read. */
export const factsOfTable = ({ place, needs }: Quantifier): Fact<unknown>[] => [
  ROWS[place],
  ...needs.flatMap((name) => COLUMNS[place][name] ?? []),
];

/** The states that each item has at the constraints or realizations that a row stands for. */
export const statesAt = ({ items }: Instance, { item, at = [] }: PlaceRow): (readonly number[])[] =>
  at.map((state, j) => (state === UNKNOWN && j !== item ? items[j].states : [state]));

/** The rows, with one for each constraint or realization if a value is wanted that depends on more than greedy sees. */
function separated(instance: Instance, rows: PlaceRow[], { place, needs }: Quantifier): PlaceRow[] {
  if (place === "item" || place === "node" || !needs.some((name) => name === "probability" || name === "offline"))
    return rows;
  const count = countAssignments(instance.items)[place === "constraint" ? "W" : "full"];
  if (count > LIMITS.places) throw new OutOfReach(`there are ${tooMany(count, `${place}s`, LIMITS.places)}`);
  return rows.flatMap((row) => Array.from(product(statesAt(instance, row)), (at) => ({ ...row, at })));
}

/** The places of one kind. `reason` says why `rows` is absent, or why they lack a value that is wanted. */
export interface PlaceTable {
  readonly rows?: readonly PlaceRow[];
  readonly reason?: string;
}

function withColumns(facts: Facts, rows: PlaceRow[], { place, needs }: Quantifier): PlaceTable {
  const columns: [PlaceValueName, ColumnOfValues][] = [];
  let reason: string | undefined;
  for (const name of needs) {
    const source = COLUMNS[place][name];
    const result = source && facts.result(source);
    if (result?.kind === "known") columns.push([name, result.value]);
    else reason ??= result?.reason;
  }
  const filled = (row: PlaceRow, i: number): PlaceRow => {
    if (i % 256 === 0) facts.input.budget.tick(`every ${place}`);
    const values = { ...row.values };
    for (const [name, column] of columns) values[name] = column(row.item ?? 0, row.at ?? []);
    return { ...row, values };
  };
  return { rows: columns.length > 0 ? rows.map(filled) : rows, reason };
}

export function readTable(facts: Facts, wanted: Quantifier): PlaceTable {
  const rows = facts.result(ROWS[wanted.place]);
  if (rows.kind !== "known") return { reason: rows.reason };
  try {
    return withColumns(facts, separated(facts.input.instance, rows.value, wanted), wanted);
  } catch (error) {
    return { reason: reasonOutOfReach(error) };
  }
}

/** The tables that were asked for, by `keyOf`. */
export type PlaceTables = ReadonlyMap<string, PlaceTable>;

export const keyOf = ({ place, needs }: Quantifier): string => `${place} ${needs}`;

export const tableOf = (tables: PlaceTables, wanted: Quantifier): PlaceTable =>
  tables.get(keyOf(wanted)) ?? { reason: "it was not asked for" };
