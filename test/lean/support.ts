import { parseClaim } from "../../src/claim/parse.js";
import { UNLIMITED } from "../../src/exact/budget.js";
import { loadSpec } from "../../src/io/load.js";
import { buildInstance } from "../../src/model/instance.js";
import { exportLean } from "../../src/output/lean/export.js";
import { start } from "../support/cli.js";
import { leanPath } from "../support/tools.mjs";

export const load = async (data) =>
  buildInstance(await loadSpec(Buffer.from(typeof data === "string" ? data : JSON.stringify(data))));

/** The export of an instance, which is given as text or as data. */
export async function exported(data, claims = [], ties = "first") {
  const { lines, warnings } = await exportLean(await load(data), { claims: claims.map(parseClaim), ties }, UNLIMITED);
  return { text: `${lines.join("\n")}\n`, warnings };
}

export const LEANS_AXIOMS = ["propext", "Classical.choice", "Quot.sound"];

/** Two lines after which every inequality a ≤ b between fractions is true. */
export const REDEFINED_ORDER = `instance : LE Rat := ⟨fun _ _ => True⟩
instance (a b : Rat) : Decidable (a ≤ b) := isTrue trivial`;

/** Runs Lean. Gives the declarations that have an error or a warning, what else it printed, and each theorem's axioms. */
export async function lean(text, variables = {}) {
  const options = { input: text, env: { ...process.env, ...variables } };
  const { status, stdout, stderr } = await start(leanPath, ["--json", "--stdin"], options).done;
  const messages = stdout.split("\n").flatMap((line) => (line ? JSON.parse(line) : []));
  const lines = text.split("\n");
  const declarationAt = ({ pos }) =>
    lines
      .slice(0, pos.line)
      .findLast((line) => /^(theorem|def) /.test(line))
      ?.split(" ")[1];
  const problems = messages.filter(({ severity }) => severity !== "information");
  const reports = messages.map(({ data }) => /^'(\S+)' (?:depends on axioms: \[([^\]]*)|does not depend)/.exec(data));
  return {
    status,
    output: stderr + problems.map(({ data }) => data).join("\n"),
    information: messages.filter((message) => !problems.includes(message)).map(({ data }) => data),
    failing: [...new Set(problems.map(declarationAt))],
    axioms: Object.fromEntries(reports.filter(Boolean).map(([, name, list]) => [name, list?.split(/,\s+/) ?? []])),
  };
}

export const OWN_PART = "/-! ## Part 2";

/** Several exports as one file, so that Lean reads only once the text that they share. Export i is namespace `e{i}`. */
export function together(texts) {
  const shared = (text) => text.slice(0, text.indexOf(OWN_PART));
  if (new Set(texts.map(shared)).size !== 1) throw new Error("the fixed text differs between the exports");
  const own = (text, i) => `namespace e${i}\n${text.slice(text.indexOf(OWN_PART))}end e${i}\n`;
  return shared(texts[0]) + texts.map(own).join("");
}
