import type { Budget } from "../../exact/budget.js";
import { type Int, type IntArray, type Integers, integersUpTo, minus } from "../../exact/integers.js";
import { Rational } from "../../exact/rational.js";
import { restrict } from "../../lp/lp-index.js";
import { type Assignment, describeAssignment, fullAssignments } from "../../model/assignment.js";
import type { PackedUtility } from "../../model/packed.js";
import { compare, type Finding } from "../finding.js";

// Sets of items are bit masks, and `g` is indexed by set: it is the scaled utility on one state vector x.

const lowestItem = (S: number): number => 31 - Math.clz32(S & -S);

/** By how much z falls short in Figure 1's row for S: Q − g(S) − Σ_j [g(S ∪ {j}) − g(S)] z_j, or 0 or less if it does not. */
function shortfall(g: IntArray, Q: Int, z: number, S: number): Int {
  let short = minus(Q, g[S]);
  for (let rest = z & ~S; rest !== 0; rest &= rest - 1) short = minus(short, minus(g[S | (rest & -rest)], g[S]));
  return short;
}

/** A row that z violates. A point that is no cover should violate its own, so that comes first. */
function violatedRow(g: IntArray, Q: Int, z: number): number | undefined {
  if (shortfall(g, Q, z, z) > 0) return z;
  for (let S = 0; S < g.length; S++) if (shortfall(g, Q, z, S) > 0) return S;
  return undefined;
}

/** Whether `holds` is true of some set that has one item fewer than z. */
function withOneFewer(z: number, holds: (smaller: number) => boolean): boolean {
  for (let rest = z; rest !== 0; rest &= rest - 1) if (holds(z ^ (rest & -rest))) return true;
  return false;
}

/** A point that is feasible and no cover, or a cover and not feasible, with the row that shows it. */
function mismatch(g: IntArray, Q: Int): { z: number; S: number } | undefined {
  let monotone = true;
  for (let S = 0; S < g.length; S++) monotone &&= !withOneFewer(S, (smaller) => g[smaller] > g[S]);
  for (let z = 0; z < g.length; z++) {
    // With no negative coefficient, a point above a feasible one is feasible.
    if (monotone && withOneFewer(z, (smaller) => g[smaller] >= Q)) continue;
    const S = violatedRow(g, Q, z);
    if ((S === undefined) !== g[z] >= Q) return { z, S: S ?? z };
  }
  return undefined;
}

function onStates({ packing, g, integers: own }: PackedUtility, integers: Integers, x: Assignment): IntArray {
  const steps = x.map((state, j) => packing.step(j, state));
  const places = new Int32Array(2 ** x.length);
  const values = integers.array(places.length);
  for (let S = 0; S < places.length; S++) {
    if (S > 0) places[S] = places[S & (S - 1)] + steps[lowestItem(S)];
    values[S] = integers === own ? g[places[S]] : integers.of(BigInt(g[places[S]]));
  }
  return values;
}

/** Wolsey's IP (Figure 1), on each state vector: a 0/1 point is feasible exactly when it is a cover. */
export function auditWolseyIp(packed: PackedUtility, goal: Rational, budget: Budget): Finding {
  const { items, utility } = packed.instance;
  const integers = integersUpTo((utility.largest + 1n) * BigInt(items.length + 1));
  const Q = integers.of(goal.scaled(utility.scale));
  for (const x of fullAssignments(items)) {
    budget.tick("auditing Wolsey's IP");
    const g = onStates(packed, integers, x);
    const found = mismatch(g, Q);
    if (!found) continue;
    const show = (S: number): string => describeAssignment(items, restrict({ S, a: x }));
    const remaining = Rational.of(minus(Q, g[found.S]), utility.scale);
    const gains = remaining.sub(Rational.of(shortfall(g, Q, found.z, found.S), utility.scale));
    const where = (): string =>
      `the utility lacking at S = ${show(found.S)}, against the gains there of ${show(found.z)}`;
    return { ...compare(remaining, "≤", gains, where), status: "fails" };
  }
  return { status: "holds" };
}
