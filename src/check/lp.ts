import { OutOfReach } from "../exact/budget.js";
import { commonDenominator, Rational, ZERO } from "../exact/rational.js";
import {
  assignmentKey,
  countAssignments,
  fullAssignments,
  parseAssignment,
  probability,
  UNKNOWN,
} from "../model/assignment.js";
import { gain, type Instance } from "../model/instance.js";
import { LIMITS, tooMany } from "../model/limits.js";
import type { Table } from "./enumerate.js";
import { list, positive, record, reject } from "./format.js";

function assignment({ items }: Instance, entry: string, key: unknown, stars: number): number[] {
  const b = typeof key === "string" ? parseAssignment(items, key) : undefined;
  if (b && probability(items, b).sign > 0 && b.filter((state) => state === UNKNOWN).length === stars) return b;
  return reject(entry, `expected a possible assignment with ${stars === 0 ? "no" : "one"} *`);
}

/** Checks z against every row of Figure 2, and returns its objective value. */
export function checkLpI(entries: unknown, instance: Instance, { g, packing }: Table, Q: bigint): Rational {
  const { items, utility } = instance;
  const { pairs } = countAssignments(items);
  if (pairs > LIMITS.lpRows) throw new OutOfReach(`LPI has ${tooMany(pairs, "rows", LIMITS.lpRows)}`);
  const z = new Map<number, Rational>();
  let objective = ZERO;
  for (const [i, entry] of list("lpI", entries).entries()) {
    const stated = record(`lpI[${i}]`, entry, ["w", "z"]);
    const w = assignment(instance, `lpI[${i}].w`, stated.w, 1);
    const value = positive(`lpI[${i}].z`, stated.z);
    if (z.has(packing.pack(w))) reject(`lpI[${i}]`, `w = ${stated.w} is repeated`);
    z.set(packing.pack(w), value);
    objective = objective.add(items[w.indexOf(UNKNOWN)].cost.mul(probability(items, w)).mul(value));
  }
  for (const a of fullAssignments(items)) {
    const steps = a.map((state, j) => packing.step(j, state));
    const values = steps.map((step) => z.get(packing.pack(a) - step) ?? ZERO);
    const unit = commonDenominator(values);
    const scaled = values.map((value) => value.scaled(unit));
    const rows = (from: number, S: number, b: number): void => {
      let left = 0n;
      for (let j = 0; j < a.length; j++) if (!((S >> j) & 1) && scaled[j]) left += (g[b + steps[j]] - g[b]) * scaled[j];
      if (left < (Q - g[b]) * unit) {
        const row = `a = ${assignmentKey(items, a)}, S = ${assignmentKey(items, packing.unpack(b))}`;
        const sides = `${Rational.of(left, unit * utility.scale)} < ${Rational.of(Q - g[b], utility.scale)}`;
        reject("lpI", `z breaks the row for ${row}: ${sides}`);
      }
      // Once g is Q, this row and those of all larger sets read 0 ≥ 0.
      for (let j = from; j < a.length && g[b] < Q; j++) rows(j + 1, S | (1 << j), b + steps[j]);
    };
    rows(0, 0, 0);
  }
  return objective;
}

/** Checks y against every row of Figure 3, and returns its objective value. Rows that no entry touches read 0 ≤ c_j. */
export function checkLpII(entries: unknown, instance: Instance, Q: Rational): Rational {
  const { items, utility } = instance;
  const seen = new Set<string>();
  const h = new Map<string, Rational>();
  let objective = ZERO;
  for (const [i, entry] of list("lpII", entries).entries()) {
    const stated = record(`lpII[${i}]`, entry, ["a", "S", "y"]);
    const a = assignment(instance, `lpII[${i}].a`, stated.a, 0);
    const S = list(`lpII[${i}].S`, stated.S);
    const b = a.map((state, j) => (S.includes(items[j].name) ? state : UNKNOWN));
    if (b.filter((state) => state !== UNKNOWN).length !== S.length) reject(`lpII[${i}].S`, "expected distinct items");
    const y = positive(`lpII[${i}].y`, stated.y);
    if (seen.has(`${a} ${b}`)) reject(`lpII[${i}]`, "this pair (S, a) is repeated");
    seen.add(`${a} ${b}`);
    objective = objective.add(
      probability(items, a)
        .mul(Q.sub(utility.value(b)))
        .mul(y),
    );
    items.forEach(({ p, cost }, j) => {
      if (b[j] !== UNKNOWN) return;
      const w = assignmentKey(items, a.with(j, UNKNOWN));
      const sum = (h.get(w) ?? ZERO).add(p[a[j]].mul(gain(instance, b, j, a[j])).mul(y));
      if (cost.lt(sum)) reject(`lpII[${i}]`, `with this entry y breaks the row for w = ${w}: ${sum} > ${cost}`);
      h.set(w, sum);
    });
  }
  return objective;
}
