import type { Rational } from "../exact/rational.js";
import { type Recursion, recurse } from "../exact/recursion.js";
import { listAt, reject } from "./entries.js";
import type { UtilityEvaluator } from "./evaluator.js";
import { type ItemRecord, PathRecords } from "./path-records.js";
import { type CheckedRun, runFrom, type StateOutcome } from "./run.js";

/** An inner node on the current path. */
export interface NodeOnPath {
  /** Its name in the certificate, and its place in the tree's list. */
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
  readonly at: UtilityEvaluator;
  readonly scaledQ: bigint;
  readonly records: PathRecords;
  readonly rule: TreeCondition;
}

/** A leaf has utility Q and nothing gains there, so every full assignment below it has utility Q. */
function requireGoal(entry: string, { at, scaledQ, records }: TreeReading): void {
  if (at.scaledValue() !== scaledQ) {
    reject(
      entry,
      `the tree stops at ${at} with utility ${at.unscaled(at.scaledValue())}, but Q is ${at.unscaled(scaledQ)}`,
    );
  }
  if (records.gaining > 0) reject("instance", `the goal hypothesis fails: g rises above Q after ${at}`);
}

/** A strategy asks only short of Q, and never asks twice. */
function requireQuestion(entry: string, item: number, { at, scaledQ, records }: TreeReading): void {
  if (at.isSeen(item)) reject(entry, `${at.nameOf(item)} is asked twice, at ${at}`);
  if (at.scaledValue() >= scaledQ) reject(entry, `the tree goes on at ${at}, where Q is already reached`);
  if (records.gaining === 0) reject("instance", `the goal hypothesis fails: nothing gains at ${at}, short of Q`);
}

/** Reads the next subtree. A leaf gives no run. */
function* subtree(walk: TreeReading, above?: RatedNode): Recursion<CheckedRun[]> {
  const { name, labels, at, scaledQ, records, rule } = walk;
  const index = walk.unread.next().value ?? reject(name, `the list ends at ${at}, before the tree is complete`);
  const entry = `${name}[${index}]`;
  at.requireFormsAgree(entry);
  if (labels[index] === null) {
    requireGoal(entry, walk);
    if (above) rule.atLeaf?.(above);
    return [];
  }
  const item = at.itemNamed(entry, labels[index]);
  requireQuestion(entry, item, walk);
  const [record, touched, depth] = [records.current[item], records.touchedBy(item), above ? above.depth + 1 : 0];
  const node = { entry, index, depth, item, record, scaledRemaining: scaledQ - at.scaledValue(), touched, above };
  const rated = Object.assign(node, { rate: rule.rateAt(node, records) });
  const bought = at.instance.items[item];
  const outcomes: StateOutcome[] = [];
  for (const [i, state] of bought.states.entries()) {
    at.see(item, state);
    const changed = records.step(touched, rated.rate, depth + 1);
    const runs = yield subtree(walk, rated);
    outcomes.push({ probability: bought.p[state], gain: at.unscaled(record.scaledGains[i]), runs });
    records.stepBack(changed);
    at.forget(item);
  }
  return [runFrom(bought, rated.rate, outcomes)];
}

/** Reads a tree, which must be a whole strategy and follow its rule. That there is one proves the goal hypothesis. */
export function readTree(name: string, tree: unknown, at: UtilityEvaluator, scaledQ: bigint, rule: TreeCondition) {
  const labels = listAt(name, tree);
  const walk: TreeReading = { name, labels, unread: labels.keys(), at, scaledQ, records: new PathRecords(at), rule };
  const runs = recurse(subtree(walk));
  const { done, value } = walk.unread.next();
  if (!done) reject(`${name}[${value}]`, "the tree is already complete");
  return { runs, greatestLeftSide: walk.records.greatestLeftSide, gainsMet: walk.records.gainsMet };
}
