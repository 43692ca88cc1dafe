// A report computes its instance again. If that gives another answer, the report would contradict itself, so it stops.
import { OutOfReach } from "../exact/budget.js";
import { refuse } from "../model/errors.js";
import { describeCode } from "../model/user-module.js";

/** What must be wrong with a user's family or rule if an answer changes; nothing if there is neither. */
export function whyUnrepeatable(family: object | undefined, rule: object | undefined): string | undefined {
  const codes = [family && describeCode("family", family), rule && describeCode("rule", rule)].filter(Boolean);
  if (codes.length === 0) return undefined;
  return `${codes.join(" or ")} does not give the same answer when it is called in the same way; it must keep no counter or other state, and use no clock`;
}

export function refuseChanged(what: string, difference: string, cause: string): never {
  return refuse(what, `it was computed again, and ${difference}. So ${cause}`);
}

/** For an instance that is at hand, whose answer only a user's rule or a time limit can have changed. */
export function refuseChangedAnswer(difference: string, rule: object | undefined): never {
  const cause = whyUnrepeatable(undefined, rule);
  if (!cause) throw new OutOfReach(`the instance that was found was computed again, and ${difference}`);
  return refuseChanged("the instance that was found", difference, cause);
}
