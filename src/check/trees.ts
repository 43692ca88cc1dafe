import type { Rational } from "../exact/rational.js";
import { type Recursion, recurse } from "../exact/recursion.js";
import { listAt, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { type ItemRecord, PathRecords } from "./path-records.js";
import { type CheckedRun, runFrom, type StateOutcome } from "./run.js";

/** An inner node on the current path. */
export interface NodeOnPath {
  /** Its name in the certificate, and its position in the tree's list. */
  readonly entry: string;
  readonly index: number;
  readonly depth: number;
  readonly item: number;
  readonly record: ItemRecord;
  /** Q − g. */
  readonly scaledRemaining: bigint;
  /** The items whose gains may change when `item` is seen. */
  readonly touched: readonly number[];
  readonly above?: RatedNode;
}

/** A node with its rate θ, the sum of y down to and including it. */
export type RatedNode = NodeOnPath & { readonly rate: Rational };

/** What is checked of a tree, beyond its being a strategy. */
export interface TreeCondition {
  /** θ at a node. It rejects a node that is not the rule's. */
  rateAt(node: NodeOnPath, records: PathRecords): Rational;
  atLeaf?(last: RatedNode): void;
}

interface TreeReading {
  readonly name: string;
  readonly labels: readonly unknown[];
  readonly unread: Iterator<number, undefined>;
  readonly evaluator: UtilityEvaluator;
  readonly scaledQ: bigint;
  readonly records: PathRecords;
  readonly rule: TreeCondition;
}

/** A leaf has utility Q and nothing gains there, so every full assignment below it has utility Q. */
function requireGoal(entry: string, { evaluator, scaledQ, records }: TreeReading): void {
  if (evaluator.scaledValue() !== scaledQ) {
    reject(
      entry,
      `the tree stops at ${evaluator} with utility ${evaluator.unscaled(evaluator.scaledValue())}, but Q is ${evaluator.unscaled(scaledQ)}`,
    );
  }
  if (records.gaining > 0) reject("instance", `the goal hypothesis fails: g rises above Q after ${evaluator}`);
}

/** A strategy buys an item only while the utility is below Q, and never buys one twice. */
function requirePick(entry: string, item: number, { evaluator, scaledQ, records }: TreeReading): void {
  if (evaluator.isSeen(item)) reject(entry, `${evaluator.nameOf(item)} is bought twice, at ${evaluator}`);
  if (evaluator.scaledValue() >= scaledQ) reject(entry, `the tree goes on at ${evaluator}, where Q is already reached`);
  if (records.gaining === 0) reject("instance", `the goal hypothesis fails: nothing gains at ${evaluator}, short of Q`);
}

/** Reads the next subtree. A leaf gives no run. */
function* subtree(walk: TreeReading, above?: RatedNode): Recursion<CheckedRun[]> {
  const { name, labels, evaluator, scaledQ, records, rule } = walk;
  const index = walk.unread.next().value ?? reject(name, `the list ends at ${evaluator}, before the tree is complete`);
  const entry = `${name}[${index}]`;
  evaluator.requireFormsAgree(entry);
  if (labels[index] === null) {
    requireGoal(entry, walk);
    if (above) rule.atLeaf?.(above);
    return [];
  }
  const item = evaluator.itemNamed(entry, labels[index]);
  requirePick(entry, item, walk);
  const [record, touched, depth] = [records.current[item], records.touchedBy(item), above ? above.depth + 1 : 0];
  const node = {
    entry,
    index,
    depth,
    item,
    record,
    scaledRemaining: scaledQ - evaluator.scaledValue(),
    touched,
    above,
  };
  const rated = Object.assign(node, { rate: rule.rateAt(node, records) });
  const bought = evaluator.instance.items[item];
  const outcomes: StateOutcome[] = [];
  for (const [i, state] of bought.states.entries()) {
    evaluator.see(item, state);
    const changed = records.step(touched, rated.rate, depth + 1);
    const runs = yield subtree(walk, rated);
    outcomes.push({ probability: bought.p[state], gain: evaluator.unscaled(record.scaledGains[i]), runs });
    records.stepBack(changed);
    evaluator.forget(item);
  }
  return [runFrom(bought, rated.rate, outcomes)];
}

/** Reads a tree, which must be a whole strategy and follow its rule. That there is one proves the goal hypothesis. */
export function readTree(
  name: string,
  tree: unknown,
  evaluator: UtilityEvaluator,
  scaledQ: bigint,
  rule: TreeCondition,
) {
  const labels = listAt(name, tree);
  const walk: TreeReading = {
    name,
    labels,
    unread: labels.keys(),
    evaluator,
    scaledQ,
    records: new PathRecords(evaluator),
    rule,
  };
  const runs = recurse(subtree(walk));
  const { done, value } = walk.unread.next();
  if (!done) reject(`${name}[${value}]`, "the tree is already complete");
  return { runs, greatestLeftSide: walk.records.greatestLeftSide, gainRanges: walk.records.gainRanges };
}
