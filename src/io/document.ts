import { formatPath, type KeyPath, type Problems, quote, refuse } from "../model/errors.js";
import { formatCount, LIMITS } from "../model/limits.js";

/** A file read into plain data, with every number still the text that was written. */
export interface Document {
  readonly data: unknown;
  /** Where a path of the data is in the file. */
  locate(path: KeyPath): string;
}

export function checkNesting(depth: number, line: number): void {
  if (depth > LIMITS.nesting) refuse(`line ${line}`, `nested more than ${LIMITS.nesting} deep, which is the limit`);
}

type Container = unknown[] | Record<string, unknown>;

/** Builds data from a parser's events, within the limits on nesting and entries, and notes repeated keys. */
export class DocumentBuilder {
  private readonly root: unknown[] = [];
  private readonly open: Container[] = [this.root];
  private readonly lines = new Map<unknown, Map<string | number, number>>();
  private key = "";
  private entries = 0;

  /** With `trackLines` it also remembers the line of every entry, which takes memory. */
  constructor(
    private readonly problems: Problems,
    private readonly trackLines: boolean,
    private readonly mostEntries: number = LIMITS.entries,
  ) {}

  get data(): unknown {
    return this.root[0];
  }

  property(key: string, line: number): void {
    const top = this.open[this.open.length - 1];
    if (Object.hasOwn(top, key)) this.problems.add(`line ${line}`, `the key ${quote(key)} is repeated; keep one`);
    this.key = key;
    this.note(top, key, line);
  }

  value(value: unknown, line: number): void {
    if (++this.entries > this.mostEntries) {
      refuse(`line ${line}`, `more than ${formatCount(this.mostEntries)} entries, which is the limit`);
    }
    const top = this.open[this.open.length - 1];
    if (Array.isArray(top)) this.note(top, top.push(value) - 1, line);
    else if (this.key !== "__proto__") top[this.key] = value;
    else Object.defineProperty(top, this.key, { value, enumerable: true, writable: true, configurable: true });
  }

  begin(container: Container, line: number): void {
    checkNesting(this.open.length, line);
    this.value(container, line);
    this.open.push(container);
  }

  end(): void {
    this.open.pop();
  }

  locate(path: KeyPath): string {
    let at = this.data;
    let line: number | undefined;
    for (const key of path) {
      line = this.lines.get(at)?.get(key) ?? line;
      at = (at as Record<string, unknown> | undefined)?.[key];
    }
    return [line && `line ${line}`, formatPath(path)].filter(Boolean).join(", ");
  }

  private note(container: Container, key: string | number, line: number): void {
    if (this.trackLines) this.lines.set(container, (this.lines.get(container) ?? new Map()).set(key, line));
  }
}
