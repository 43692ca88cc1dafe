import { OutOfReach } from "../exact/budget.js";
import { commonDenominator, ONE, Rational, sum, ZERO } from "../exact/rational.js";
import { assignmentKey, countAssignments, fullAssignments, probability, UNKNOWN } from "../model/assignment.js";
import { gain, type Instance } from "../model/instance.js";
import { LIMITS, tooMany } from "../model/limits.js";
import { listAt, objectWithKeys, positiveFraction, possibleAssignment, reject } from "./entries.js";
import type { EnumeratedUtility } from "./enumerate.js";

/** The positive entries of a point of LPI, by the number of w. */
type PrimalPoint = Map<number, Rational>;

function assignment(instance: Instance, entry: string, key: unknown, stars: 0 | 1): number[] {
  const b = possibleAssignment(instance, entry, key);
  if (b.filter((state) => state === UNKNOWN).length === stars) return b;
  return reject(entry, `expected a possible assignment with ${stars === 0 ? "no" : "one"} *`);
}

/** z satisfies every row of Figure 2. */
function requireFeasible(
  name: string,
  z: PrimalPoint,
  { instance, packing, scaledG: g }: EnumeratedUtility,
  scaledQ: bigint,
): void {
  const { items, utility } = instance;
  const { pairs } = countAssignments(items);
  if (pairs > LIMITS.lpRows) throw new OutOfReach(`LPI has ${tooMany(pairs, "rows", LIMITS.lpRows)}`);
  for (const a of fullAssignments(items)) {
    const steps = a.map((state, j) => packing.step(j, state));
    const values = steps.map((step) => z.get(packing.pack(a) - step) ?? ZERO);
    const unit = commonDenominator(values);
    const whole = values.map((value) => value.scaled(unit));
    const rows = (from: number, S: number, b: number): void => {
      let left = 0n;
      for (let j = 0; j < a.length; j++) if (!((S >> j) & 1) && whole[j]) left += (g[b + steps[j]] - g[b]) * whole[j];
      if (left < (scaledQ - g[b]) * unit) {
        const row = `a = ${assignmentKey(items, a)}, S = ${assignmentKey(items, packing.unpack(b))}`;
        const sides = `${Rational.of(left, unit * utility.scale)} < ${Rational.of(scaledQ - g[b], utility.scale)}`;
        reject(name, `z breaks the row for ${row}: ${sides}`);
      }
      // Once g is Q, this row and those of all larger sets read 0 ≥ 0.
      for (let j = from; j < a.length && g[b] < scaledQ; j++) rows(j + 1, S | (1 << j), b + steps[j]);
    };
    rows(0, 0, 0);
  }
}

/** Σ c_J(w) · P(w) · z_w. */
function objective(z: PrimalPoint, { instance: { items }, packing }: EnumeratedUtility): Rational {
  const terms = Array.from(z, ([number, value]) => {
    const w = packing.unpack(number);
    return items[w.indexOf(UNKNOWN)].cost.mul(probability(items, w)).mul(value);
  });
  return sum(terms);
}

/** Checks z against Figure 2, and returns its objective value. */
export function checkLpI(entries: unknown, table: EnumeratedUtility, scaledQ: bigint): Rational {
  const z: PrimalPoint = new Map();
  for (const [i, entry] of listAt("lpI", entries).entries()) {
    const stated = objectWithKeys(`lpI[${i}]`, entry, ["w", "z"]);
    const w = table.packing.pack(assignment(table.instance, `lpI[${i}].w`, stated.w, 1));
    const value = positiveFraction(`lpI[${i}].z`, stated.z);
    if (z.has(w)) reject(`lpI[${i}]`, `w = ${stated.w} is repeated`);
    z.set(w, value);
  }
  requireFeasible("lpI", z, table, scaledQ);
  return objective(z, table);
}

/** The same for the point that is 1 at each w listed. Its value is at least ipI. */
export function checkIntegerPoint(entries: unknown, table: EnumeratedUtility, scaledQ: bigint): Rational {
  const z: PrimalPoint = new Map();
  for (const [i, key] of listAt("integerPoint", entries).entries()) {
    const w = table.packing.pack(assignment(table.instance, `integerPoint[${i}]`, key, 1));
    if (z.has(w)) reject(`integerPoint[${i}]`, `w = ${key} is repeated`);
    z.set(w, ONE);
  }
  requireFeasible("integerPoint", z, table, scaledQ);
  return objective(z, table);
}

/** Checks y against every row of Figure 3, and returns its objective value. Rows that no entry touches read 0 ≤ c_j. */
export function checkLpII(entries: unknown, instance: Instance, Q: Rational): Rational {
  const { items, utility } = instance;
  const seen = new Set<string>();
  const h = new Map<string, Rational>();
  let q = ZERO;
  for (const [i, entry] of listAt("lpII", entries).entries()) {
    const stated = objectWithKeys(`lpII[${i}]`, entry, ["a", "S", "y"]);
    const a = assignment(instance, `lpII[${i}].a`, stated.a, 0);
    const S = listAt(`lpII[${i}].S`, stated.S);
    const b = a.map((state, j) => (S.includes(items[j].name) ? state : UNKNOWN));
    if (b.filter((state) => state !== UNKNOWN).length !== S.length) reject(`lpII[${i}].S`, "expected distinct items");
    const y = positiveFraction(`lpII[${i}].y`, stated.y);
    if (seen.has(`${a} ${b}`)) reject(`lpII[${i}]`, "this pair (S, a) is repeated");
    seen.add(`${a} ${b}`);
    const remaining = Q.sub(utility.value(b));
    q = q.add(probability(items, a).mul(remaining).mul(y));
    for (const [j, { p, cost }] of items.entries()) {
      if (b[j] !== UNKNOWN) continue;
      const w = assignmentKey(items, a.with(j, UNKNOWN));
      const left = (h.get(w) ?? ZERO).add(p[a[j]].mul(gain(instance, b, j, a[j])).mul(y));
      if (cost.lt(left)) reject(`lpII[${i}]`, `with this entry y breaks the row for w = ${w}: ${left} > ${cost}`);
      h.set(w, left);
    }
  }
  return q;
}
