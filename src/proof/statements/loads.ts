import type { ValueName } from "../../claim/values.js";
import type { Computed } from "../computed.js";
import { describeConstraint } from "../dual.js";
import { greedy } from "../facts/greedy.js";
import type { Finding } from "../finding.js";
import { withFact, withinLogBoundOf } from "./statement.js";

/** Every load is at most the product of the `factors` · (ln `ratio` + 1), since the largest is. */
export const loadsWithin = (known: Computed, factors: readonly ValueName[], ratio: ValueName): Finding =>
  withFact(known, greedy, ({ mostLoaded }) => {
    const where = (): string => describeConstraint(known.instance, mostLoaded);
    if (mostLoaded.unbounded) return { status: "fails", reason: `Y charges the free ${where()}` };
    return withinLogBoundOf(known, known.values.maxLoad ?? mostLoaded.load, { factors, ratio, where });
  });
