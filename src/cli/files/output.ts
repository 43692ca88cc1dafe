import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { printable, refuse } from "../../model/errors.js";
import { print, writeAll } from "../process/terminal.js";
import { onFile } from "./system-error.js";

const statOf = (path: string): fs.Stats | undefined => fs.statSync(path, { throwIfNoEntry: false });

/** Refuses, before any work is done, outputs that cannot be written or would replace the input or each other. */
export function guardOutputs(input: string | undefined, outputs: readonly (string | undefined)[]): void {
  const source = input && onFile(input, "read", () => (input === "-" ? fs.fstatSync(0) : statOf(input)));
  const taken = new Set<string>();
  for (const path of outputs) {
    if (path === undefined || path === "-") continue;
    if (path === "") refuse("", "an output file's name is empty");
    onFile(path, "write", () => {
      const existing = statOf(path);
      const where = printable(path);
      if (existing?.isDirectory()) refuse(where, "cannot write: it is a folder");
      if (source && existing?.isFile() && existing.ino === source.ino && existing.dev === source.dev) {
        refuse(where, "this is the input file; choose another name for the output");
      }
      if (taken.has(resolve(path))) refuse(where, "two outputs have this name; give each its own");
      taken.add(resolve(path));
      fs.accessSync(existing ? path : dirname(path), fs.constants.W_OK);
    });
  }
}

function* chunks(content: string | Iterable<string>): Generator<string> {
  if (typeof content === "string") return yield content;
  let chunk = "";
  for (const line of content) {
    chunk += `${line}\n`;
    if (chunk.length < 1 << 16) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

function writeChunks(path: string, content: string | Iterable<string>, mode?: number): void {
  const fd = fs.openSync(path, "w", mode);
  try {
    for (const chunk of chunks(content)) if (!writeAll(fd, chunk)) break;
    if (fs.fstatSync(fd).isFile()) fs.fsyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** Writes text, or a stream of lines, to a file that appears whole or not at all; or to standard output for `-`. */
export function writeOutput(path: string, content: string | Iterable<string>): void {
  if (path === "-") {
    for (const chunk of chunks(content)) if (!print(chunk)) break;
    return;
  }
  onFile(path, "write", () => {
    const existing = statOf(path);
    // A device or a pipe cannot be replaced, only written to.
    if (existing && !existing.isFile()) return writeChunks(path, content);
    const target = existing ? fs.realpathSync(path) : path;
    const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.part`);
    try {
      writeChunks(draft, content, existing?.mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

export function makeFolder(path: string): void {
  onFile(path, "write", () => {
    fs.mkdirSync(path, { recursive: true });
    fs.accessSync(path, fs.constants.W_OK);
  });
}
