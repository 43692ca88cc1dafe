import { Rational } from "../exact/rational.js";
import type { Answer } from "./lesson.js";

/** A message between threads loses its classes, so fractions get theirs back here. */
function revive<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if ("d" in value && typeof value.d === "bigint") return Object.setPrototypeOf(value, Rational.prototype);
  for (const part of value instanceof Map ? value.values() : Object.values(value)) revive(part);
  return value;
}

/** Work on an outdated text is abandoned once it has taken this long. */
const PATIENCE_MILLISECONDS = 1500;

/** Works on one text at a time, off the main thread, and reports only on the latest. */
export function startEngine(report: (text: string, answer: Answer) => void): (text: string) => void {
  const url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  let worker: Worker | undefined;
  let running: string | undefined;
  let latest = "";
  let timer: number | undefined;
  const send = (): void => {
    clearTimeout(timer);
    timer = undefined;
    running = latest;
    worker ??= Object.assign(new Worker(url), {
      onmessage: ({ data }: MessageEvent<Answer>) => finish(revive(data)),
      onerror: ({ message }: ErrorEvent) => finish({ heading: "The page's worker failed", messages: [message] }),
    });
    worker.postMessage(latest);
  };
  const finish = (answer: Answer): void => {
    const current = running === latest;
    clearTimeout(timer);
    [running, timer] = [undefined, undefined];
    if (current) report(latest, answer);
    else send();
  };
  const restart = (): void => {
    worker?.terminate();
    worker = undefined;
    send();
  };
  return (text) => {
    latest = text;
    if (running === undefined) send();
    else timer ??= window.setTimeout(restart, PATIENCE_MILLISECONDS);
  };
}
