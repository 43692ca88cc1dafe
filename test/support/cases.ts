import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");

export const casePath = (name, folder = "small") => join(ROOT, "test/cases", folder, `${name}.json`);

export const example = (name) => join(ROOT, "examples", name);

/** The cases of a folder, with values that a separate program computed in exact fractions. */
export const casesIn = (folder) =>
  Object.entries(JSON.parse(read("test/cases", `${folder}.expected.json`))).map(([name, expected]) => {
    const path = casePath(name, folder);
    return { name, path, text: readFileSync(path, "utf8"), expected };
  });

export const VALID = casesIn("small").filter(({ expected }) => !expected.broken);
export const BROKEN = casesIn("small").filter(({ expected }) => expected.broken);
