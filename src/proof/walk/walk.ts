import { type Int, plus, toBigInt } from "../../exact/integers.js";
import { max, Rational } from "../../exact/rational.js";
import { type Recursion, recurse } from "../../exact/recursion.js";
import { completion, nothingKnown, UNKNOWN } from "../../model/assignment.js";
import { noGoal, type Violation } from "../../model/hypotheses.js";
import type { Instance } from "../../model/instance.js";
import { roomOf } from "../../model/room.js";
import { type Purchase, TreePosition } from "../../strategy/position.js";
import type { Choice, Chooser, Rule } from "../../strategy/rule.js";
import type { GreedyNode, Part } from "../../strategy/tree.js";
import { yAtNode } from "../equation1.js";
import { WalkCounter, type WalkLimits } from "./counter.js";
import type { GreatestLeftSides } from "./left-sides.js";
import { greatestLoads, LeftSides, mostLoadedConstraint, type PathFromRoot } from "./left-sides.js";
import type { Run } from "./run.js";
import { addIndependent, LEAF, type RunTotals, type StateBranch, totalsOfNode } from "./totals.js";

/** How to walk, and what to keep. */
export interface WalkOptions extends WalkLimits {
  /**
   * Whether to split what is left after each pick into parts, and remember them. It is only for a rule whose picks do not
   * depend on its earlier dual values.
   */
  readonly byParts: boolean;
  /**
   * What to keep of a tree: nothing, its picks, or also each item's expected gain at each node. Parts are always kept.
   */
  readonly keep: "nothing" | "picks" | "gains";
}

/**
 * A subtree that is still to be walked. When the walk splits into parts, it is one part; otherwise it has all the
 * items that gain.
 */
interface Task {
  readonly items: readonly number[];
  /** What these items must still add to `scale` · g. */
  readonly remaining: Int;
  /** The key under which its result is remembered, if it is. */
  readonly key?: string;
  /** The chooser of the node above, if it can be reused. */
  readonly choose?: Chooser;
}

/**
 * The result of a task. Only the first term of its q depends on the rate above it, so `totals` leaves that term out,
 * and the result can be reused wherever the task is met again.
 */
interface FinishedTask {
  readonly rate: Rational;
  readonly remaining: Rational;
  readonly totals: RunTotals;
  /** For a part: its left sides, and the path at whose end it was first met. */
  readonly leftSides?: GreatestLeftSides;
  readonly path: PathFromRoot;
  /** The subtree or the part, if it is kept. */
  readonly node?: GreedyNode;
  readonly part?: Part;
}

class GoalBroken extends Error {
  constructor(readonly violation: Violation) {
    super(violation.message);
  }
}

const NO_GAINS: readonly Rational[] = [];

/** The totals of all the tasks that follow a node whose rate is `above`. */
function totalsFrom(done: readonly FinishedTask[], above: Rational | undefined): RunTotals {
  let total = LEAF;
  for (const { totals, rate, remaining } of done)
    total = addIndependent(total, totals, yAtNode(rate, above).mul(remaining));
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
  private readonly leftSides: LeftSides;
  /** Whether the goal hypothesis is known already. If not, the walk checks it at each leaf. */
  private readonly hasOneGoal: boolean;
  /** The number of items with several states on the current path. */
  private forks = 0;
  /** The number of nodes on the current path with a later state that leads to more purchases. */
  private branchesAhead = 0;
  private readonly remembered = new Map<string, FinishedTask>();

  constructor(
    private readonly instance: Instance,
    private readonly rule: Rule,
    private readonly options: WalkOptions,
  ) {
    this.position = new TreePosition(instance, rule);
    this.leftSides = new LeftSides(this.position);
    this.hasOneGoal = instance.utility.hasOneGoalByFormula ?? false;
    this.counter = new WalkCounter(instance, rule, options, roomOf(this.position.largest));
  }

  walk(): Run {
    const { position, counter } = this;
    const { byParts, keep } = this.options;
    const root = { serial: counter.countNode(0) };
    const done = this.tasksAmong([...this.instance.items.keys()]).map((task) => recurse(this.run(task, root)));
    const { cost, q, leastGap, greatestGap, leaves } = totalsFrom(done, undefined);
    this.addParts(done, root);
    const loads = greatestLoads(this.leftSides.greatest, position);
    return {
      cost,
      q,
      mostLoaded: mostLoadedConstraint(loads, this.instance.items),
      pathGap: max(leastGap.neg(), greatestGap),
      tree: keep !== "nothing" && !byParts ? (done[0]?.node ?? null) : undefined,
      parts: byParts ? done.map(({ part }) => part as Part) : undefined,
      walkDetails: { nodes: counter.nodes, parts: counter.parts, leaves, loads, ratiosSeen: position.ratiosSeen() },
    };
  }

  /** Buys the rule's pick, and runs what each of its states leaves. */
  private *run(task: Task, path: PathFromRoot): Recursion<FinishedTask> {
    const { position, counter, leftSides, instance } = this;
    if (task.key !== undefined) counter.countPart(task.items.length);
    // A part can be met again only in a branch that is still to come.
    const key = this.branchesAhead > 0 ? task.key : undefined;
    const endPart = key === undefined ? undefined : leftSides.beginPart(task.items);
    const choose = task.choose ?? this.rule.chooser(position, task.items);
    const { item, rate } = choose();
    const { cost, p, states } = instance.items[item];
    // An item with one state has one child, so nothing is undone and the child can reuse this chooser and its heap.
    const reusable = states.length === 1 ? choose : undefined;
    if (!reusable) this.forks++;
    const branches: StateBranch[] = [];
    const after: FinishedTask[][] = [];
    for (let i = 0; i < states.length; i++) {
      const state = states[i];
      const next = { serial: counter.countNode(task.items.length), last: { item, state, before: path } };
      const gain = position.cursor.gain(item, state);
      const done: FinishedTask[] = [];
      if (gain === task.remaining && this.hasOneGoal) {
        // This is a leaf, where every gain drops to 0 at this node's rate. In any other state it drops at no lower rates,
        // so a leaf after the first state cannot raise a left side.
        if (i === 0) leftSides.addLeaf(task.items, { item, rate }, path, next);
      } else {
        const ahead = task.key !== undefined && this.goesOnAfter(task, item, i) ? 1 : 0;
        const purchase = position.buy(item, rate, state, task.items);
        leftSides.add(purchase, path, next);
        const held = (reusable ? 0 : task.items.length) + purchase.drops.length * counter.roomOfGain;
        counter.hold(held);
        this.branchesAhead += ahead;
        const tasks = this.tasksAfter(task, purchase, reusable);
        for (let t = 0; t < tasks.length; t++) done.push(this.recall(tasks[t]) ?? (yield this.run(tasks[t], next)));
        this.branchesAhead -= ahead;
        counter.hold(-held);
        this.addParts(done, next);
        leftSides.undo(purchase);
        position.undo(purchase);
      }
      branches.push({ p: p[state], gain: this.utility(gain), below: totalsFrom(done, rate) });
      after.push(done);
    }
    const totals = totalsOfNode(cost, rate, branches);
    const { node, part } = this.kept({ item, rate }, totals.cost, after);
    const result = { rate, remaining: this.utility(task.remaining), totals, leftSides: endPart?.(), path, node, part };
    if (!reusable) this.forks--;
    if (node || part) counter.countKept(part ? [rate, totals.cost] : [rate, ...(node?.expectedGains ?? [])]);
    if (key !== undefined) {
      counter.countKept([totals.q, totals.leastGap, totals.greatestGap]);
      this.remembered.set(key, result);
    }
    if (task.key !== undefined) counter.finishPart(this.forks);
    return result;
  }

  /** Whether some state of the item after its i-th leaves more to buy. */
  private goesOnAfter({ remaining }: Task, item: number, i: number): boolean {
    const { cursor } = this.position;
    return this.instance.items[item].states.some((state, s) => s > i && cursor.gain(item, state) !== remaining);
  }

  private utility(scaled: Int): Rational {
    return Rational.of(toBigInt(scaled), this.instance.utility.scale);
  }

  private recall({ key }: Task): FinishedTask | undefined {
    return key === undefined ? undefined : this.remembered.get(key);
  }

  /** Takes in the left sides of the parts that start at the end of `path`. */
  private addParts(done: readonly FinishedTask[], path: PathFromRoot): void {
    for (const task of done) if (task.leftSides) this.leftSides.addPart(task.leftSides, task.path, path);
  }

  private kept({ item, rate }: Choice, cost: Rational, after: FinishedTask[][]): Pick<FinishedTask, "node" | "part"> {
    const { keep, byParts } = this.options;
    if (byParts)
      return { part: { item, rate, cost, after: after.map((done) => done.map(({ part }) => part as Part)) } };
    if (keep === "nothing") return {};
    const expectedGains = keep === "gains" ? this.position.b.map((_, j) => this.position.expectedGain(j)) : NO_GAINS;
    return { node: { item, rate, expectedGains, children: after.map((done) => done[0]?.node ?? null) } };
  }

  /**
   * The tasks that a purchase leaves. If every full assignment has one utility, what was gained and what remains add
   * up to what remained before.
   */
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

/** Runs a rule on every outcome. If two full assignments turn out to differ in utility, it returns them instead. */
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
