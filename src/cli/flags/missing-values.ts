import type { Command } from "commander";
import { printable, refuse } from "../../model/errors.js";

/** `--`, or what can only be meant as a long flag, mistyped or not. A claim such as `-1 < k` is neither. */
const LONG_FLAG = /^--([a-z][\w-]*(=[^=].*)?)?$/is;

/** Refuses a flag whose value was forgotten. Left alone, it would take the next flag as a file's name or a claim. */
export function requireFlagValues(program: Command, words: readonly string[]): void {
  const [name, ...rest] = words;
  const command = program.commands.find((known) => known.name() === name);
  if (!command) return;
  const shortFlags = ["-h", ...[...program.options, ...command.options].map(({ short }) => short)];
  for (let i = 0; i < rest.length - 1 && rest[i] !== "--"; i++) {
    const [flag, value] = [rest[i], rest[i + 1]];
    const option = command.options.find(({ long, short }) => flag === long || flag === short);
    if (!option?.required) continue;
    if (LONG_FLAG.test(value) || shortFlags.includes(value)) {
      const shown = printable(value);
      refuse(flag, `its value is missing before ${shown}; if that is the value, write ${option.long}=${shown}`);
    }
    i++;
  }
}
