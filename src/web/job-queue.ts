import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { ValueName } from "../claim/values.js";
import { Rational } from "../exact/rational.js";
import type { Answer, Job } from "./lesson.js";

/** Objects that are sent between threads lose their classes. This makes every fraction in `value` a `Rational` again. */
function restoreFractions<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if ("d" in value && typeof value.d === "bigint") return Object.setPrototypeOf(value, Rational.prototype);
  for (const part of value instanceof Map ? value.values() : Object.values(value)) restoreFractions(part);
  return value;
}

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** The workers of steps that were left while they had no job. Starting a new one takes longer than most jobs do. */
const idleWorkers: Worker[] = [];

/** Work on an outdated text is abandoned once it has taken this long. */
const RESTART_MILLISECONDS = 1500;

/** A job with the worker's answer to it. */
export interface FinishedJob extends Job {
  readonly answer: Answer;
}

/** Works on one job at a time, off the main thread, and reports only on the latest. */
class JobQueue {
  private worker?: Worker;
  private running?: Job;
  private waiting?: Job;
  private timer?: number;

  constructor(private readonly report: (done: FinishedJob) => void) {}

  ask(job: Job): void {
    this.waiting = job;
    if (this.running) this.timer ??= window.setTimeout(() => this.restart(), RESTART_MILLISECONDS);
    else this.next();
  }

  stop(): void {
    clearTimeout(this.timer);
    if (this.running) this.worker?.terminate();
    else if (this.worker) idleWorkers.push(this.worker);
    this.worker = undefined;
  }

  private restart(): void {
    this.stop();
    this.next();
  }

  private next(): void {
    clearTimeout(this.timer);
    [this.running, this.waiting, this.timer] = [this.waiting, undefined, undefined];
    if (!this.running) return;
    this.worker ??= Object.assign(idleWorkers.pop() ?? new Worker(WORKER_URL), {
      onmessage: ({ data }: MessageEvent<Answer>) => this.finish(restoreFractions(data)),
      onerror: ({ message }: ErrorEvent) => this.finish({ heading: "The page's worker failed", messages: [message] }),
    });
    this.worker.postMessage(this.running);
  }

  private finish(answer: Answer): void {
    if (this.running && !this.waiting) this.report({ ...this.running, answer });
    this.next();
  }
}

/** The latest answer. Until the worker has finished with `text`, that is about an earlier text. Each caller has a worker. */
export function useAnswer(text: string, values: readonly ValueName[] = []): FinishedJob | undefined {
  const [done, setDone] = useState<FinishedJob>();
  const queue = useMemo(() => new JobQueue(setDone), []);
  useLayoutEffect(() => queue.ask({ text, values }), [text, values.join()]);
  useLayoutEffect(() => () => queue.stop(), []);
  return done;
}

/** The answer about this very text and these values, once it has come. */
export function useCurrentAnswer(text: string, values: readonly ValueName[]): Answer | undefined {
  const done = useAnswer(text, values);
  return done?.text === text && done.values.join() === values.join() ? done.answer : undefined;
}
