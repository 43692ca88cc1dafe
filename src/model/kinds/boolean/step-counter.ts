import type { Budget } from "../../../exact/budget.js";
import { UtilityOutOfReach } from "../../errors.js";
import type { Item } from "../../item.js";
import { formatCount } from "../../limits.js";

const STEPS_BETWEEN_CLOCKS = 20_000;

/** Counts the steps of a task on a Boolean function, and ends it at its limit or when the time is up. */
export class StepCounter {
  private steps = 0;
  private nextClock = STEPS_BETWEEN_CLOCKS;

  constructor(
    private readonly task: string,
    private readonly limit: number,
    private readonly items: readonly Item[],
    private readonly budget: Budget,
  ) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.limit) this.giveUp(`it takes more than ${formatCount(this.limit)} steps, which is the limit`);
    if (this.steps < this.nextClock) return;
    this.nextClock = this.steps + STEPS_BETWEEN_CLOCKS;
    if (this.budget.secondsLeft <= 0) this.giveUp("the time limit ran out");
  }

  giveUp(reason: string): never {
    throw new UtilityOutOfReach(this.items, `cannot ${this.task}: ${reason}`);
  }
}
