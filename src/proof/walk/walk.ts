import { type Int, plus, toBigInt } from "../../exact/integers.js";
import { max, Rational } from "../../exact/rational.js";
import { type Recursion, recurse } from "../../exact/recursion.js";
import { completion, nothingKnown, UNKNOWN } from "../../model/assignment.js";
import { noGoal, type Violation } from "../../model/hypotheses.js";
import type { Instance } from "../../model/instance.js";
import { type Purchase, TreePosition } from "../../strategy/position.js";
import type { Choice, Chooser, Rule } from "../../strategy/rule.js";
import type { GreedyTree, Part } from "../../strategy/tree.js";
import { dualStep } from "../equation1.js";
import { WalkCounter, type WalkLimits } from "./counter.js";
import {
  addPurchase,
  addRemembered,
  greatestLoads,
  keepGreater,
  type LeftSides,
  mostLoadedConstraint,
  type PathFromRoot,
} from "./left-sides.js";
import type { Run } from "./run.js";
import { addIndependent, LEAF, type RunTotals, type StateBranch, totalsOfNode } from "./totals.js";

export interface WalkOptions extends WalkLimits {
  /** Whether to split what is left after each pick into parts, and remember them. Only for a rule that tracks nothing. */
  readonly byParts: boolean;
  /** What to keep: nothing; the tree, or the parts; or the tree with each item's expected gain at each node. */
  readonly keep: "nothing" | "picks" | "gains";
}

/** Some items that are still to be run. Without parts, they are all that gain. */
interface Task {
  readonly items: readonly number[];
  /** What they must still add to `scale` · g. */
  readonly remaining: Int;
  /** The name under which it is remembered, if it is. */
  readonly key?: string;
  /** The chooser of the node above, where that is still good. */
  readonly choose?: Chooser;
}

/** A task that has been run. Only the first term of its q depends on the rate above, so `account` leaves that out. */
interface FinishedTask {
  readonly rate: Rational;
  readonly remaining: Rational;
  readonly totals: RunTotals;
  readonly leftSides: LeftSides;
  /** Where it was first met. */
  readonly path: PathFromRoot;
  readonly node: GreedyTree;
  readonly part?: Part;
}

class GoalBroken extends Error {
  constructor(readonly violation: Violation) {
    super(violation.message);
  }
}

const NO_GAINS: readonly Rational[] = [];

/** The tasks that a place leaves, entered at the rate `above`, as one account. */
function totalsFrom(done: readonly FinishedTask[], above: Rational | undefined): RunTotals {
  let total = LEAF;
  for (const { totals, rate, remaining } of done)
    total = addIndependent(total, totals, dualStep(rate, above).mul(remaining));
  return total;
}

/**
 * Runs a rule on every outcome of a monotone submodular instance, and evaluates all of LPII at its y. Greedy treats items
 * that cannot affect each other as if each group were alone, and its rate never falls, so its run is the groups' runs
 * merged by rate. Each is then run once, however often it is met.
 */
class Walker {
  private readonly position: TreePosition;
  private readonly counter: WalkCounter;
  private readonly remembered = new Map<string, FinishedTask>();

  constructor(
    private readonly instance: Instance,
    private readonly rule: Rule,
    private readonly options: WalkOptions,
  ) {
    this.position = new TreePosition(instance, rule);
    this.counter = new WalkCounter(instance, rule, options);
  }

  walk(): Run {
    const { position, counter } = this;
    const { byParts, keep } = this.options;
    const root = { serial: counter.countNode(0) };
    const done = this.tasksAmong([...this.instance.items.keys()]).map((task) => recurse(this.run(task, root)));
    const { cost, q, leastGap, greatestGap, leaves } = totalsFrom(done, undefined);
    const loads = greatestLoads(this.leftSidesOf(done, root), position);
    return {
      cost,
      q,
      mostLoaded: mostLoadedConstraint(loads, this.instance.items),
      pathGap: max(leastGap.neg(), greatestGap),
      tree: keep !== "nothing" && !byParts ? (done[0]?.node ?? null) : undefined,
      parts: keep !== "nothing" && byParts ? done.flatMap(({ part }) => part ?? []) : undefined,
      walkDetails: { nodes: counter.nodes, parts: counter.parts, leaves, loads, ratiosSeen: position.ratiosSeen() },
    };
  }

  /** Buys the rule's pick, and runs what each of its states leaves. */
  private *run(task: Task, path: PathFromRoot): Recursion<FinishedTask> {
    const { position, counter, instance } = this;
    if (task.key !== undefined) counter.countPart(task.items.length);
    const { item, rate, onward } = this.pick(task);
    const { cost, p, states } = instance.items[item];
    const expectedGains = this.options.keep === "gains" ? position.b.map((_, j) => position.expectedGain(j)) : NO_GAINS;
    const branches: StateBranch[] = [];
    const after: FinishedTask[][] = [];
    let leftSides: LeftSides | undefined;
    for (const state of states) {
      const purchase = position.buy(item, rate, state, task.items);
      const next = { serial: counter.countNode(task.items.length), last: { item, state, before: path } };
      // A load takes about three times the memory of a gain.
      const held = onward ? 0 : task.items.length + 3 * (leftSides?.size ?? 0);
      const done: FinishedTask[] = [];
      counter.hold(held);
      for (const left of this.tasksAfter(task, purchase, onward)) {
        done.push(this.recall(left) ?? (yield this.run(left, next)));
      }
      counter.hold(-held);
      position.undo(purchase);
      // A leaf charges each gain at this rate. Any other state charges it at no lower rates, so a later leaf adds nothing.
      if (!leftSides || done.length > 0) {
        const own = this.leftSidesOf(done, next);
        addPurchase(own, purchase, rate, path, next);
        if (leftSides) keepGreater(leftSides, own);
        else leftSides = own;
      }
      branches.push({
        p: p[state],
        paidByRate: rate.mul(this.utility(purchase.gained)),
        below: totalsFrom(done, rate),
      });
      after.push(done);
    }
    const [totals, remaining] = [totalsOfNode(cost, branches), this.utility(task.remaining)];
    const { node, part } = this.kept(item, rate, expectedGains, after);
    const result = { rate, remaining, totals, leftSides: leftSides ?? new Map(), path, node, part };
    if (task.key !== undefined) this.remembered.set(task.key, result);
    return result;
  }

  /** Below an item with one state the walk never comes back up for another, so the chooser is good `onward`. */
  private pick(task: Task): Choice & { readonly onward?: Chooser } {
    const choose = task.choose ?? this.rule.chooser(this.position, task.items);
    const { item, rate } = choose();
    return { item, rate, onward: this.instance.items[item].states.length === 1 ? choose : undefined };
  }

  private utility(scaled: Int): Rational {
    return Rational.of(toBigInt(scaled), this.instance.utility.scale);
  }

  private recall({ key }: Task): FinishedTask | undefined {
    return key === undefined ? undefined : this.remembered.get(key);
  }

  /** Charges that the caller may change. Those of a remembered part are copied. */
  private leftSidesOf(done: readonly FinishedTask[], path: PathFromRoot): LeftSides {
    if (!this.options.byParts) return done[0]?.leftSides ?? new Map();
    const leftSides: LeftSides = new Map();
    for (const part of done) addRemembered(leftSides, part.leftSides, part.path, path);
    return leftSides;
  }

  private kept(
    item: number,
    rate: Rational,
    expectedGains: readonly Rational[],
    after: FinishedTask[][],
  ): Pick<FinishedTask, "node" | "part"> {
    if (this.options.keep === "nothing") return { node: null };
    if (!this.options.byParts)
      return { node: { item, rate, expectedGains, children: after.map((done) => done[0]?.node ?? null) } };
    return { node: null, part: { item, after: after.map((done) => done.flatMap(({ part }) => part ?? [])) } };
  }

  /** What a purchase leaves of a task. With one goal, what is gained and what is left add up to what was lacking. */
  private tasksAfter(task: Task, { item, gained }: Purchase, choose: Chooser | undefined): Task[] {
    const tasks = this.tasksAmong(task.items, choose);
    if (tasks.reduce((total, { remaining }) => plus(total, remaining), gained) === task.remaining) return tasks;
    const { b } = this.position;
    const [before, now] = [b.with(item, UNKNOWN), b].map((seen) => completion(this.instance.items, seen));
    throw new GoalBroken(noGoal(this.instance, before, now));
  }

  /** The tasks that are left among `items`; none at a leaf. */
  private tasksAmong(items: readonly number[], choose?: Chooser): Task[] {
    const { position } = this;
    const { cursor, remaining } = position;
    const { byParts } = this.options;
    const gaining = (): number[] => items.filter((j) => position.gains(j));
    if (byParts && cursor.split) return cursor.split(gaining());
    if (remaining <= 0 || position.gaining === 0) return this.leaf();
    if (!byParts) return [choose ? { items, remaining, choose } : { items: gaining(), remaining }];
    const left = gaining();
    return [{ items: left, remaining, key: `${left}|${cursor.summary?.() ?? position.b}` }];
  }

  /** At a leaf, g must be Q and nothing may gain. Otherwise some full assignment from here has another utility. */
  private leaf(): Task[] {
    const { b, cursor, remaining, gaining, integers } = this.position;
    const { items } = this.instance;
    if (remaining === integers.zero && gaining === 0) return [];
    let witness = b;
    if (remaining === integers.zero) {
      const j = items.findIndex((_, i) => this.position.gains(i));
      witness = b.with(j, items[j].states.find((state) => cursor.gain(j, state) > 0) ?? UNKNOWN);
    }
    throw new GoalBroken(noGoal(this.instance, completion(items, nothingKnown(items)), completion(items, witness)));
  }
}

/** A rule's run; or a witness that full assignments differ in utility. */
export function walk(instance: Instance, rule: Rule, options: WalkOptions): Run | Violation {
  try {
    return new Walker(instance, rule, options).walk();
  } catch (error) {
    if (error instanceof GoalBroken) return error.violation;
    throw error;
  }
}

/** The run on an instance whose hypotheses are known to hold. */
export function validRun(walked: Run | Violation): Run {
  if ("hypothesis" in walked) throw new Error(`a walk found a broken goal on a valid instance: ${walked.message}`);
  return walked;
}
