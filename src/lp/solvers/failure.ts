/** An outside solver did not load, or broke down. No other error is caught around a solver. */
export class SolverFailure extends Error {}

/** The first sentence of whatever a solver threw. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.split(/\n|\. /)[0].replace(/^Aborted\((.*)\)$/, "$1");
}

/** What `load` gives, or the reason why the solver called `title` could not be loaded. */
export async function loadOrFailure<T>(title: string, load: () => Promise<T>): Promise<T | SolverFailure> {
  try {
    return await load();
  } catch (error) {
    return new SolverFailure(`${title} could not be loaded (${causeOf(error)})`);
  }
}

/** Nothing, for a solver's failure. Any other error goes on. */
export function ignoreSolverFailure(error: unknown): undefined {
  if (error instanceof SolverFailure) return undefined;
  throw error;
}
