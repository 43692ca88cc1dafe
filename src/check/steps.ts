import { OutOfReach } from "../exact/budget.js";
import { formatCount } from "../model/limits.js";

/** Counts the steps of a search whose size the file does not show, and ends the check once there are more than `limit`. */
export function stepCounter(search: string, limit: number): (steps: number) => void {
  let spent = 0;
  return (steps) => {
    spent += steps;
    if (spent > limit)
      throw new OutOfReach(`${search} takes more than ${formatCount(limit)} steps, which is the limit`);
  };
}
