import * as z from "zod/mini";
import { type KeyPath, type Problems, quote, unknownKey } from "./errors.js";
import { described, EXPECTED_TEXT, isRecord, KEY_MARK, numeric, text } from "./fields.js";
import { KINDS } from "./kinds/index.js";

export const itemShape = z.strictObject({
  name: described(text, "Any text, different for each item."),
  cost: described(numeric, "What it costs to see the item's state. Not negative."),
  p: described(
    z.union([z.string(), z.number(), z.array(numeric)], "expected a number or a list of numbers"),
    "The probabilities of states 0, 1, …, summing to exactly 1; or the probability of state 1 out of two.",
  ),
  states: z.optional(described(z.array(text), "A name for each state.")),
});

/** The instance around its items and utility, which are checked apart so that all problems are found at once. */
export const instanceShape = (item: z.ZodMiniType, utility: z.ZodMiniType): z.ZodMiniObject =>
  z.strictObject({
    $schema: z.optional(described(z.string(), "Where an editor finds this schema.")),
    name: z.optional(described(text, "A title for reports.")),
    description: z.optional(described(text, "What the instance shows.")),
    items: described(z.array(item), "The items that can be chosen."),
    utility: described(utility, "The utility g."),
  });

/** An optional key may be null, which the reader takes as absent. */
function allowNull({
  jsonSchema: { properties = {}, required = [] },
}: {
  jsonSchema: z.core.JSONSchema.BaseSchema;
}): void {
  for (const [key, field] of Object.entries(properties)) {
    if (required.includes(key) || typeof field === "boolean") continue;
    properties[key] = {
      description: field.description,
      anyOf: [{ ...field, description: undefined }, { type: "null" }],
    };
  }
}

/** The JSON Schema of an instance. */
export function jsonSchema(): object {
  const shape = instanceShape(itemShape, z.union(Object.values(KINDS).map((kind) => kind.shape)));
  return {
    title: "dualfit instance",
    ...z.toJSONSchema(shape, { target: "draft-7", io: "input", override: allowNull }),
  };
}

/** The keys that any of these shapes has, and those that one of them can do without. */
export function keysOf(shapes: readonly z.ZodMiniObject[]): { known: string[]; optional: string[] } {
  const fields = shapes.flatMap(({ shape }) => Object.entries(shape));
  const optional = fields.filter(([, field]) => field instanceof z.ZodMiniOptional);
  return { known: fields.map(([key]) => key), optional: optional.map(([key]) => key) };
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "keys and values";
  if (typeof value === "function") return "a function";
  if (value === null) return "nothing (null)";
  return value === "" ? "nothing" : quote(String(value));
}

const NULL_IS_NO_NAME = '; null is no name: write "null" in quotes if it is one, and [] for an empty list';

const TYPES: Record<string, string> = {
  array: "a list in [ ]",
  string: "text",
  number: "a number",
  boolean: "true or false",
};

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === "invalid_value") return `expected ${issue.values.map((v) => quote(String(v))).join(" or ")}`;
  if (issue.code !== "invalid_type") return issue.message;
  return `expected ${TYPES[issue.expected] ?? "keys and values"}`;
}

/** Reports each way in which `data` is not of `shape`, and returns the keys whose values cannot be used. */
export function checkShape(shape: z.ZodMiniObject, data: unknown, at: KeyPath, problems: Problems): Set<unknown> {
  const known = Object.keys(shape.shape);
  const unusable = new Set<unknown>();
  for (const key of isRecord(data) ? Object.keys(data) : []) {
    if (!known.includes(key)) problems.add([...at, key], unknownKey(key, known));
  }
  for (const issue of z.safeParse(shape, data, { reportInput: true }).error?.issues ?? []) {
    if (issue.code === "unrecognized_keys") continue;
    const path = issue.path.map((key) => (typeof key === "number" ? key : String(key).replace(KEY_MARK, "")));
    for (const key of path.length > 0 ? [path[0]] : known) unusable.add(key);
    if (issue.input === undefined && path.length === 1) problems.add(at, `${quote(String(path[0]))} is missing`);
    else {
      const about = issue.code === "invalid_type" && z.globalRegistry.get(shape.shape[path[0]] ?? shape)?.description;
      const mend = issue.input === null && issue.message === EXPECTED_TEXT ? NULL_IS_NO_NAME : "";
      const found = `${expectation(issue)}, found ${describeValue(issue.input)}${mend}`;
      problems.add([...at, ...path], about ? `${found} (${path[0]}: ${about})` : found);
    }
  }
  return unusable;
}
