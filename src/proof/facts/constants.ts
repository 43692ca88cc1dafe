import { constantBounds } from "../../claim/bounds.js";
import type { Values } from "../../claim/values.js";
import * as plain from "../../model/constants.js";
import { widen } from "../../model/idle.js";
import type { Instance } from "../../model/instance.js";
import { packedConstants, packedMinGain } from "../../model/packed-constants.js";
import { byPath, type Fact, type Facts, fact } from "../fact.js";
import { asValue, type Value, valueIn } from "../value.js";
import { greedy } from "./greedy.js";
import { goal } from "./hypotheses.js";
import { enumerated, firstGains, packed, type Reduced, reduced } from "./reduced.js";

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
    needs: { Q: goal, instance: enumerated },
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
  definition: fact({ needs: { instance: enumerated }, compute: ({ instance }) => plain.minGainByDefinition(instance) }),
  structure: fact({ needs: { packed }, compute: ({ packed }, { budget }) => packedMinGain(packed, budget) }),
});

/** Bounds on the constants, from the gains that greedy's walk met. */
function boundsFromWalk(facts: Facts, { Q, g0, R }: Values): ReturnType<typeof constantBounds> | undefined {
  const atLeast = facts.known(greedy)?.walkDetails?.ratiosSeen;
  return Q && g0 && R && atLeast ? constantBounds(facts.input.instance, { Q, g0, R, atLeast }) : undefined;
}

const enumeratedOrEnclosed = (name: "R1" | "RE" | "eta"): Value => ({
  ...valueIn(constants, (found) => found[name]?.value ?? null),
  enclose: (facts, exact) => boundsFromWalk(facts, exact)?.[name],
});

/** How the paper's constants are read from the facts. */
export const CONSTANT_VALUES = {
  R: valueIn(largestGain, ({ value }) => value),
  R1: enumeratedOrEnclosed("R1"),
  RE: enumeratedOrEnclosed("RE"),
  eta: enumeratedOrEnclosed("eta"),
  minGain: {
    ...asValue(minGain),
    enclose: (facts, exact) => (facts.wasTried(minGain) ? boundsFromWalk(facts, exact)?.minGain : undefined),
  },
} satisfies Record<string, Value>;
