import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Family } from "../../explore/generate/family-names.js";
import { ALL_FAMILIES } from "../../explore/generate/family-names.js";
import type { OwnFamily } from "../../explore/generate/own-family.js";
import { printable, refuse } from "../../model/errors.js";
import { Random } from "../../model/random.js";
import { fromModule, seedMathRandom, thrownText } from "../../model/user-module.js";
import type { UserRule } from "../../strategy/user-rule.js";
import { guardAgainst } from "../process/module-guards.js";
import { onFile } from "./system-error.js";

// A user's code runs only from here, and only when a flag names its file.

type Code = (...args: never[]) => unknown;

async function importFile(where: string, file: string): Promise<{ default?: unknown }> {
  const random = new Random(0);
  const unseed = seedMathRandom(() => random.fraction());
  try {
    return await import(pathToFileURL(resolve(file)).href);
  } catch (error) {
    if (!(error instanceof SyntaxError)) return refuse(where, `it cannot be loaded: ${thrownText(error, file)}`);
    return refuse(where, `it cannot be loaded: syntax error: ${thrownText(error, file)}; node --check shows the place`);
  } finally {
    unseed();
  }
}

/** The default export of a module, which must be a function. */
async function loadModule<C extends Code>(what: "rule" | "family", file: string): Promise<C> {
  const bytes = onFile(`--${what} ${file}`, "read", () => readFileSync(file));
  const where = `--${what} ${printable(file)}`;
  guardAgainst(file);
  const code = (await importFile(where, file)).default;
  if (typeof code !== "function") {
    refuse(
      where,
      `${code === undefined ? "it has no default export" : "its default export is not a function"}; write: export default function (…) { … }`,
    );
  }
  return fromModule(code as C, { file, digest: `sha256:${createHash("sha256").update(bytes).digest("hex")}` }) as C;
}

/** The flags that may name modules. */
export interface ModuleFlags {
  readonly rule?: string;
  /** Names of built-in families, and files. */
  readonly family?: readonly string[];
}

const isBuiltIn = (name: string): name is Family => ALL_FAMILIES.some((known) => known === name);

export const namesModule = ({ rule, family = [] }: ModuleFlags): boolean =>
  rule !== undefined || !family.every(isBuiltIn);

/** Those flags with each file loaded. */
export async function loadModules(
  flags: ModuleFlags,
): Promise<{ rule: UserRule | undefined; family: (Family | OwnFamily)[] | undefined }> {
  const rule = flags.rule === undefined ? undefined : await loadModule<UserRule>("rule", flags.rule);
  const family: (Family | OwnFamily)[] = [];
  for (const name of flags.family ?? [])
    family.push(isBuiltIn(name) ? name : await loadModule<OwnFamily>("family", name));
  return { rule, family: flags.family && family };
}

/** A command's flags as they are typed, before the modules are loaded. */
export type AsTyped<Flags> = Omit<Flags, keyof ModuleFlags> & ModuleFlags;
