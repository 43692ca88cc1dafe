// What the main thread and the worker threads of a sweep or a search have in common.
import { OutOfReach, reasonOutOfReach } from "../../exact/budget.js";
import { InputError, type Problem } from "../../model/errors.js";

export const WORKER_FILE = new URL("./sweep-worker.js", import.meta.url).href;

/** How long Ctrl-C waits for the work that is under way. */
export const GRACE_MILLISECONDS = 2000;

/** An error loses its class on the way out of a thread, so bad input and limits are returned as data. */
export type FromThread<T> =
  { readonly value: T } | { readonly problems: readonly Problem[] } | { readonly outOfReach: string };

/** In a worker: the result of a job, as data. */
export async function asData<T>(job: () => Promise<T>): Promise<FromThread<T>> {
  try {
    return { value: await job() };
  } catch (error) {
    return error instanceof InputError ? { problems: error.problems } : { outOfReach: reasonOutOfReach(error) };
  }
}

/** In the main thread: that result, or its error thrown again. */
export function fromData<T>(data: FromThread<T>): T {
  if ("value" in data) return data.value;
  throw "problems" in data ? new InputError(data.problems) : new OutOfReach(data.outOfReach);
}
