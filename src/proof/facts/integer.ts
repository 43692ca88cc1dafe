import { integerLimit, solveInteger } from "../../lp/integer.js";
import { fact } from "../fact.js";
import { valueIn } from "../value.js";
import { validGoal } from "./hypotheses.js";
import { lpAllowed } from "./lp.js";
import { reduced } from "./reduced.js";

/** An optimal point of LPI in 0/1 variables. */
export const integerPoint = fact({
  needs: { Q: validGoal, lpAllowed, reduced },
  limit: ({ reduced }) => integerLimit(reduced.instance),
  compute: ({ Q, reduced }, { budget }) => solveInteger(reduced.instance, Q, budget),
});

export const ipI = valueIn(integerPoint, ({ value }) => value);
