import * as offline from "../../strategy/offline.js";
import { byPath, fact } from "../fact.js";
import { asValue } from "../value.js";
import { validGoal } from "./hypotheses.js";
import { enumerated, packed } from "./reduced.js";

/** The expected optimum of Wolsey's IP: what one pays who sees the states first. */
export const offlineCost = asValue(
  byPath({
    definition: fact({
      needs: { Q: validGoal, instance: enumerated },
      compute: ({ Q, instance }, { budget }) => offline.offlineCostByDefinition(instance, Q, budget),
    }),
    structure: fact({
      needs: { packed },
      compute: ({ packed }, { budget }) => offline.packedOfflineCost(packed, budget),
    }),
  }),
);
