import type { Values } from "../../claim/values.js";
import { commonDivisor, ONE, Rational } from "../../exact/rational.js";
import * as plain from "../../model/constants.js";
import { widen } from "../../model/idle.js";
import type { Instance } from "../../model/instance.js";
import { ratiosFromNeighbours } from "../../model/neighbours.js";
import { packedConstants, packedGainUnit, packedMinGain } from "../../model/packed-constants.js";
import { constantBounds, intersect } from "../bounds.js";
import { byPath, type Fact, type Facts, fact } from "../fact.js";
import { asValue, type ValueSource, valueIn } from "../value.js";
import { greedy } from "./greedy.js";
import { goal } from "./hypotheses.js";
import { largeCoverage } from "./optimum.js";
import { firstGains, packed, type Reduced, reduced, tabulated } from "./reduced.js";

/** R, the largest gain of any item in any state. */
export const largestGain = fact({
  needs: { firstGains },
  compute: ({ firstGains }, { instance }) => plain.largestFirstGain(instance, firstGains),
});

/** Where a constant of the reduced instance is attained, in the whole instance's numbers. */
function placed(found: plain.Attained, { kept, idle }: Reduced, whole: Instance): plain.Attained {
  if (idle.length === 0) return found;
  const { item, at } = found;
  return { ...found, item: item === undefined ? item : kept[item], at: at && widen(whole, kept, at) };
}

/** R₁, R_E and η, from all partial assignments. */
export const constants: Fact<plain.Constants> = byPath({
  definition: fact({
    needs: { Q: goal, instance: tabulated },
    compute: ({ Q, instance }, { budget }) => plain.constantsByDefinition(instance, Q, budget),
  }),
  structure: fact({
    needs: { reduced, packed },
    compute({ reduced, packed }, { instance, budget }) {
      const { R1, RE, eta, integerValued } = packedConstants(packed, budget);
      const place = (found: plain.Attained): plain.Attained => placed(found, reduced, instance);
      return { R1: place(R1), RE: place(RE), eta: eta && place(eta), integerValued };
    },
  }),
});

const minGain = byPath({
  definition: fact({ needs: { instance: tabulated }, compute: ({ instance }) => plain.minGainByDefinition(instance) }),
  structure: fact({ needs: { packed }, compute: ({ packed }, { budget }) => packedMinGain(packed, budget) }),
});

/** R₁ and R_E where they are not enumerated, from each item's neighbours: the items that share an element with it. */
export const neighbourRatios = fact({
  needs: { instance: largeCoverage },
  compute: ({ instance }, { budget }) => ratiosFromNeighbours(instance, budget),
});

/** Bounds on the constants, from the gains at ⋆ and those that greedy's walk met. */
function cheapBounds(facts: Facts, { Q, g0, R }: Values): ReturnType<typeof constantBounds> | undefined {
  const atLeast =
    facts.known(greedy)?.walkDetails?.ratiosSeen ?? (facts.known(neighbourRatios) && { R1: ONE, RE: ONE });
  return Q && g0 && R && atLeast ? constantBounds(facts.input.instance, { Q, g0, R, atLeast }) : undefined;
}

const ratioValue = (name: "R1" | "RE"): ValueSource => ({
  ...valueIn(constants, (found) => found[name].value),
  needs: [constants, neighbourRatios],
  enclose(facts, exact) {
    const [cheap, found] = [cheapBounds(facts, exact), facts.known(neighbourRatios)?.[name]];
    return cheap && intersect(cheap[name], found && { lo: found.attained.value, hi: found.atMost });
  },
});

const enumeratedGainUnit = fact({ needs: { packed }, compute: ({ packed }) => packedGainUnit(packed) });

/** The greatest common divisor of the gains at ⋆, and so a multiple of `gainUnit`. */
const firstGainUnit = fact({ needs: { firstGains }, compute: ({ firstGains }) => commonDivisor(firstGains.flat()) });

/** How the paper's constants are read from the facts. */
export const CONSTANT_VALUES = {
  R: valueIn(largestGain, ({ value }) => value),
  R1: ratioValue("R1"),
  RE: ratioValue("RE"),
  eta: {
    ...valueIn(constants, ({ eta }) => eta?.value ?? null),
    enclose: (facts, exact) => cheapBounds(facts, exact)?.eta,
  },
  minGain: {
    ...asValue(minGain),
    enclose: (facts, exact) => (facts.wasTried(minGain) ? cheapBounds(facts, exact)?.minGain : undefined),
  },
  gainUnit: {
    ...asValue(enumeratedGainUnit),
    needs: [enumeratedGainUnit, firstGainUnit],
    // Every gain is a multiple of 1/scale.
    enclose(facts) {
      const hi = facts.known(firstGainUnit);
      return hi && (hi.sign === 0 ? null : { lo: Rational.of(1, facts.input.instance.utility.scale), hi });
    },
  },
} satisfies Record<string, ValueSource>;
