/** A step that could not be finished: too large, out of time, or beyond a solver. Never a failed lemma. */
export class OutOfReach extends Error {}

export type ProgressListener = (step: string, detail: string) => void;

/** The time that a run may take, and where it reports its progress. Long loops call `tick` every so often. */
export class Budget {
  private readonly deadline: number;

  constructor(
    seconds: number = Number.POSITIVE_INFINITY,
    private readonly listener?: ProgressListener,
    private readonly reason: string = `the time limit of ${seconds} s ran out`,
  ) {
    this.deadline = Date.now() + 1000 * seconds;
  }

  get secondsLeft(): number {
    return (this.deadline - Date.now()) / 1000;
  }

  /** This budget, or one of `seconds` if that ends sooner. */
  atMost(seconds: number, reason: string): Budget {
    return seconds < this.secondsLeft ? new Budget(seconds, this.listener, reason) : this;
  }

  /** Reports progress, and throws `OutOfReach` once the time is up. */
  tick(step: string, detail: string = ""): void {
    if (this.deadline !== Number.POSITIVE_INFINITY && Date.now() >= this.deadline) throw new OutOfReach(this.reason);
    this.listener?.(step, detail);
  }
}

export const UNLIMITED: Budget = new Budget();

/** The message of a limit that was met. Any other error goes on. */
export function reasonOutOfReach(error: unknown): string {
  if (error instanceof OutOfReach) return error.message;
  throw error;
}
