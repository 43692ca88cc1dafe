import { findWorstRatio } from "../../strategy/worst/worst-ratio.js";
import { fact } from "../fact.js";
import { valueIn } from "../value.js";
import { validGoal } from "./hypotheses.js";

export const worstCase = fact({
  needs: { validGoal },
  compute: (_, { instance, budget }) => findWorstRatio(instance, budget),
});

export const worstRatio = valueIn(worstCase, (worst) => worst?.ratio ?? null);
