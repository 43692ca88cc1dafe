import loadGlpk from "#glpk";
import { causeOf, SolverFailure } from "./failure.js";
import type { Solver } from "./float-lp.js";

type Glpk = Awaited<ReturnType<typeof loadGlpk>>;

/**
 * GLPK prints when it aborts, through copies of `console.log` and `console.error` that it binds while loading. For that
 * moment they bind to nothing, and still work when called, so standard output stays ours.
 */
async function loadSilently(): Promise<Glpk> {
  const { log, error } = console;
  const unbindable = (write: typeof log): typeof log =>
    Object.assign((...parts: unknown[]) => write(...parts), { bind: () => () => {} });
  Object.assign(console, { log: unbindable(log), error: unbindable(error) });
  try {
    return await loadGlpk();
  } finally {
    Object.assign(console, { log, error });
  }
}

let loaded: Promise<Glpk> | undefined;

function load(): Promise<Glpk> {
  loaded ??= loadSilently();
  return loaded;
}

async function run(...problem: Parameters<Glpk["solve"]>) {
  try {
    return (await (await load()).solve(...problem)).result;
  } catch (error) {
    // After an abort its memory cannot be used again.
    loaded = undefined;
    throw new SolverFailure(causeOf(error));
  }
}

/** Scaled badly enough, GLPK can stall. Its limit grows with the LP, far above what a sound run takes. */
const secondsAllowed = (columns: number): number => 2 + columns / 200;

/** Loads GLPK, and gives it as a `Solver`. */
export async function glpkSolver(): Promise<Solver> {
  const { GLP_UP, GLP_MAX, GLP_OPT, GLP_MSG_OFF } = await load();
  return async ({ rowCount, columns }, seconds) => {
    const subjectTo = Array.from({ length: rowCount }, (_, i) => ({
      name: `r${i}`,
      vars: [] as { name: string; coef: number }[],
      bnds: { type: GLP_UP, lb: 0, ub: 1 },
    }));
    const vars = columns.map(({ profit, rows, values }, j) => {
      const name = `x${j}`;
      for (const [at, i] of rows.entries()) subjectTo[i].vars.push({ name, coef: values[at] });
      return { name, coef: profit };
    });
    const lp = { name: "lp", objective: { direction: GLP_MAX, name: "profit", vars }, subjectTo };
    const tmlim = Math.min(seconds, secondsAllowed(columns.length));
    const result = await run(lp, { msglev: GLP_MSG_OFF, presol: false, tmlim });
    if (result.status !== GLP_OPT) return undefined;
    return {
      x: vars.map(({ name }) => result.vars[name]),
      duals: subjectTo.map(({ name }) => result.dual?.[name] ?? 0),
    };
  };
}
