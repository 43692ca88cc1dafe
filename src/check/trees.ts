import { commonDenominator, lcm, max, ONE, Rational, ZERO } from "../exact/rational.js";
import { UNKNOWN } from "../model/assignment.js";
import { quote } from "../model/errors.js";
import { odds } from "../model/item.js";
import { expectValue, list, record, reject } from "./format.js";
import type { Position } from "./position.js";

/** Called at each node (item −1 at a leaf) with what its parent handed down. Its `term` is summed in expectation. */
type Visit<S> = (item: number, index: number, above: S) => { below: S; term: Rational };

/** Reads a tree, which must be a strategy: whole, never asking twice, and at Q exactly where it stops. */
export function readStrategy<S>(name: string, tree: unknown, at: Position, Q: bigint, start: S, visit: Visit<S>) {
  const { items } = at.instance;
  const nodes = list(name, tree);
  const positions = new Map<unknown, number>(items.map((item, j) => [item.name, j]));
  const path: { item: number; child: number; below: S; cost: Rational; total: Rational }[] = [];
  for (const [index, label] of nodes.entries()) {
    const entry = `${name}[${index}]`;
    const item = label === null ? -1 : (positions.get(label) ?? reject(entry, "expected an item's name or null"));
    if (item < 0 && at.value() !== Q) {
      reject(entry, `the tree stops at ${at} with utility ${at.unscaled(at.value())}, but Q is ${at.unscaled(Q)}`);
    }
    if (item >= 0 && at.b[item] !== UNKNOWN) reject(entry, `${quote(items[item].name)} is asked twice, at ${at}`);
    if (item >= 0 && at.value() >= Q) reject(entry, `the tree goes on at ${at}, where Q is already reached`);
    const parent = path.at(-1);
    const { below, term } = visit(item, index, parent ? parent.below : start);
    // The parent's sums are not needed once its last child has them.
    if (parent && parent.child === items[parent.item].states.length - 1) parent.below = start;
    if (item >= 0) {
      path.push({ item, child: 0, below, cost: items[item].cost, total: term });
      at.set(item, items[item].states[0]);
      continue;
    }
    // A leaf completes every subtree of which it is the last node.
    let done = { cost: ZERO, total: ZERO };
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { p, states } = items[top.item];
      top.cost = top.cost.add(p[states[top.child]].mul(done.cost));
      top.total = top.total.add(p[states[top.child]].mul(done.total));
      at.set(top.item, states[++top.child] ?? UNKNOWN);
      if (top.child < states.length) break;
      done = top;
      path.pop();
    }
    if (path.length > 0) continue;
    return index === nodes.length - 1 ? done : reject(`${name}[${index + 1}]`, "the tree is already complete");
  }
  return reject(name, `the list ends at ${at}, before the tree is complete`);
}

/** Checks that the tree is greedy's and that Y is equation (1)'s, and evaluates q(Y) and every constraint at Y. */
export function checkGreedy(tree: unknown, Y: unknown[], lastWins: boolean, at: Position, Q: bigint) {
  const { items, utility } = at.instance;
  const chances = items.map(odds);
  // Item j's expected gain is Δ[j]/(d_j · scale), so its rate is price[j]/Δ[j] · unit.
  const costScale = commonDenominator(items.map((item) => item.cost));
  const price = items.map((item, j) => item.cost.scaled(costScale) * chances[j].denominator);
  const unit = Rational.of(utility.scale, costScale);
  const found = { maxLoad: ZERO, pathGap: ZERO, R: ZERO, R1: ONE, RE: ONE };
  /** By item, for each state and then in expectation: the gain at ⋆. */
  const first = items.map((): bigint[] => []);
  const see = (name: "R1" | "RE", j: number, slot: number, gain: bigint): void => {
    first[j][slot] ??= gain;
    const { n, d } = found[name];
    if (gain > 0n && first[j][slot] * d > gain * n) found[name] = Rational.of(first[j][slot], gain);
  };
  let used = 0;
  // h[j]/over is Σ y · Δ(j) along the path, in the same units as price[j]; qx/over is Σ y · (Q − g).
  const start = { rate: ZERO, h: items.map(() => 0n), qx: 0n, over: 1n, paid: ZERO };
  const { cost, total } = readStrategy("greedy", tree, at, Q, start, (item, index, above) => {
    const entry = `greedy[${index}]`;
    const expected = items.map(({ states }, j) => {
      let sum = 0n;
      for (let i = 0; at.b[j] === UNKNOWN && i < states.length; i++) {
        const gain = at.gain(j, states[i]);
        see("R1", j, i, gain);
        if (index === 0) found.R = max(found.R, at.unscaled(gain));
        if (gain !== 0n) sum += chances[j].numerators[i] * gain;
      }
      see("RE", j, states.length, sum);
      return sum;
    });
    if (at.value() !== at.value([...at.b])) reject(entry, `the two forms of the utility differ at ${at}`);
    if (item < 0) {
      // With no gain left at any leaf, every full assignment has its leaf's utility: this is the goal hypothesis.
      if (expected.some((gain) => gain > 0n))
        reject("instance", `the goal hypothesis fails: g rises above Q after ${at}`);
      found.pathGap = max(
        found.pathGap,
        Rational.of(above.qx, above.over * costScale)
          .sub(above.paid)
          .abs(),
      );
      return { below: above, term: ZERO };
    }
    const rateOf = (j: number): string =>
      `${quote(items[j].name)} has rate ${expected[j] > 0n ? Rational.of(price[j], expected[j]).mul(unit) : "∞"}`;
    expected.forEach((gain, j) => {
      const lead = gain > 0n && j !== item ? gain * price[item] - expected[item] * price[j] : -1n;
      if (lead < 0n || (lead === 0n && j < item === lastWins)) return;
      reject(entry, `not greedy's choice at ${at}: ${rateOf(item)}, and ${rateOf(j)}`);
    });
    if (expected[item] <= 0n) reject("instance", `the goal hypothesis fails: nothing gains at ${at}, short of Q`);
    const rate = Rational.of(price[item], expected[item]);
    const y = rate.sub(above.rate);
    if (y.sign < 0) reject(entry, `the rate falls at ${at}, so Y is negative there`);
    if (y.sign > 0) {
      const stated = record(`Y[${used}]`, Y[used], ["node", "y"]);
      expectValue(`Y[${used}].node`, stated.node, index);
      expectValue(`Y[${used++}].y`, stated.y, y.mul(unit));
    }
    const over = lcm(above.over, y.d);
    const [stretch, step, left] = [over / above.over, y.scaled(over), Q - at.value()];
    // Sums only grow along a path, so the largest anywhere is the largest of the finished ones, the constraints'.
    const h = expected.map((gain, j) => {
      if (gain === 0n) return 0n;
      const sum = above.h[j] * stretch + step * gain;
      if (sum * found.maxLoad.d > over * price[j] * found.maxLoad.n) found.maxLoad = Rational.of(sum, over * price[j]);
      return sum;
    });
    const below = { rate, h, qx: above.qx * stretch + step * left, over, paid: above.paid.add(items[item].cost) };
    return { below, term: y.mul(Rational.of(left, costScale)) };
  });
  if (used < Y.length) reject(`Y[${used}]`, `equation (1) gives Y only ${used} entries`);
  return { ...found, greedyCost: cost, qY: total };
}
