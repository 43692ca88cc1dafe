// These tests use the built library, which loads and runs much faster than the sources do under Vitest.
import { expect } from "vitest";
import { InputError, parseInstance } from "../../dist/index.js";

export * from "../../dist/index.js";

/** The message with which a file is refused. */
export async function messageFor(source, options) {
  const error = await parseInstance(source, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** A table with these cells in the column covers, each for an item of its own. */
export const covering = (...cells) =>
  ["item,cost,state,p,covers", ...cells.map((cell, j) => `i${j},1,on,1,"${cell.replaceAll('"', '""')}"`)].join("\n");

/** The instance, its warnings, and its outline: each item as `name cost: elements`, with slashes between states. */
export async function opened(source, options = {}) {
  const warnings = [];
  const instance = await parseInstance(source, { ...options, onWarning: (warning) => warnings.push(warning) });
  const lists = (name) => instance.utility.covers?.[name].map((list) => list.join("+")).join("/");
  const outline = instance.items.map(({ name, cost }) => `${name} ${cost}: ${lists(name)}`).join("; ");
  return { ...instance, warnings, outline };
}
