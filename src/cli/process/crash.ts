import { writeSync } from "node:fs";

/** Ends the process. `process.exit` itself is replaced once a user's module is loaded. */
export const exit: (status: number) => never = process.exit.bind(process);

/** Why a run ended without an answer: a line for standard error, and the cause alone for JSON. */
export interface Ending {
  readonly note: string;
  readonly message: string;
}

export const OUT_OF_MEMORY = "dualfit ran out of memory; allow it more, or ask for less, such as fewer --jobs";

/** Limits of the machine, by an error's code or message. One from a worker thread may have lost its code. */
const EXHAUSTED: readonly (readonly [RegExp, string])[] = [
  [/\bE[MN]FILE\b/, "dualfit may open no more files; raise the limit with ulimit -n, or ask for fewer --jobs"],
  [/ENOMEM|out.of.memory|allocation.failed|could not allocate/i, OUT_OF_MEMORY],
  [
    /ERR_WORKER_INIT_FAILED|\bEAGAIN\b/,
    "dualfit may start no more threads; raise ulimit -u or -v, or ask for fewer --jobs",
  ],
  [
    /Invalid string length|ERR_STRING_TOO_LONG|Maximum BigInt size|maximum size exceeded/,
    "a result is larger than Node can hold",
  ],
];

export const atLimit = (message: string): Ending => ({ note: `undecided: ${message}`, message });

/** An error's code and message, and those of the errors behind it. */
function traces(error: unknown, depth: number = 3): string {
  if (!(error instanceof Error) || depth === 0) return "";
  const behind = error instanceof AggregateError ? error.errors : [error.cause];
  return [
    (error as NodeJS.ErrnoException).code,
    error.message,
    ...behind.map((cause) => traces(cause, depth - 1)),
  ].join(" ");
}

/** What to say of an error that nothing expected: a limit of the machine, a damaged installation, or a bug. */
export function crashed(error: unknown): Ending {
  const message = error instanceof Error ? error.message : String(error);
  const stack = process.env.DUALFIT_DEBUG && error instanceof Error ? `\n${error.stack}` : "";
  const limit = EXHAUSTED.find(([pattern]) => pattern.test(traces(error)))?.[1];
  if (limit) return { note: atLimit(limit).note + stack, message: limit };
  const advice = /MODULE_NOT_FOUND/.test(traces(error))
    ? "Part of dualfit is missing. Please install it again."
    : "That is a bug in dualfit. Please report it; DUALFIT_DEBUG=1 shows where.";
  return { note: `internal error: ${message}\n${advice}${stack}`, message };
}

/** Whether --json is among the flags, even if they could not be read. After `--` it would be a file's name. */
export const wantsJson = (words: readonly string[]): boolean =>
  words.find((word) => word === "--json" || word === "--") === "--json";

function say(fd: number, text: string): void {
  try {
    writeSync(fd, `${text}\n`);
  } catch {
    // There is nowhere left to report it.
  }
}

/** Ends the process as undecided, with a message and, under --json, a document unless the command has `answered`. */
export function crash({ note, message }: Ending, answered: boolean): never {
  say(2, note);
  if (!answered && wantsJson(process.argv))
    say(1, JSON.stringify({ verdict: "undecided", errors: [{ where: "", message }] }));
  return exit(3);
}
