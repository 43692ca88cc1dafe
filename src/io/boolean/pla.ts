import { describeAssignment } from "../../model/assignment.js";
import { Problems, quote, refuse } from "../../model/errors.js";
import { disagreement } from "../../model/kinds/boolean/agreement.js";
import { type Literal, negate } from "../../model/kinds/boolean/forms.js";
import { LIMITS, tooMany } from "../../model/limits.js";
import { announced, announcedItems, cutShort, type Line, linesOf } from "../lines.js";
import { type Context, type Reading, specOf } from "../reading.js";

const COMMENT = /(?:^|\s)(?:#|\/\/).*/s;

/** `.phase` and `.pair` only steer a minimizer, and the names of the model and its output are not needed. */
const KEYWORDS = [".i", ".o", ".p", ".ilb", ".type", ".e", ".end", ".phase", ".pair", ".ob", ".olb", ".model", ".name"];

/** A cube of more symbols than this may go on over several lines. */
const WRAPS_FROM = 60;

const SYNONYMS: Record<string, string> = { 2: "-", 3: "~", 4: "1" };

const INCOMPLETE = "the function must have a value for every input";

interface Cube {
  readonly where: string;
  readonly term: readonly Literal[];
  readonly output: string;
}

/** The keywords' lines by keyword, and the other lines. */
function splitKeywords(text: string): { keywords: Map<string, Line>; rows: Line[] } {
  const keywords = new Map<string, Line>();
  const rows: Line[] = [];
  for (const line of linesOf(text, COMMENT)) {
    const { where, words } = line;
    const keyword = words[0].toLowerCase().replace(/^\.end$/, ".e");
    if (keywords.has(".e")) refuse(where, `${quote(words[0])} follows .e, which ends the file`);
    if (!keyword.startsWith(".")) rows.push(line);
    else if (!KEYWORDS.includes(keyword))
      refuse(where, `the keyword ${quote(words[0])} is not read; give a binary PLA with .i and .o`);
    else if (keywords.has(keyword)) refuse(where, `${keyword} is repeated; keep one`);
    else keywords.set(keyword, line);
    if (keyword === ".i") announcedItems(words[1], where, "inputs");
    if (keyword === ".p") announced(words[1], where, "cubes", LIMITS.entries);
    if (keyword === ".o" && announcedItems(words[1], where, "outputs") > 1) {
      refuse(where, `this PLA has ${words[1]} outputs; only a single-output PLA is read, so keep one output`);
    }
  }
  return { keywords, rows };
}

function readCube(symbols: string, where: string, inputs: number): Cube {
  if (symbols.length !== inputs + 1) {
    refuse(
      where,
      `a cube has ${inputs} symbols for the inputs and one for the output; this has ${symbols.length} in all`,
    );
  }
  const bad = /[^012-]/.exec(symbols.slice(0, -1))?.[0];
  if (bad) refuse(where, `an input is 0, 1 or -, not ${quote(bad)}`);
  const output = SYNONYMS[symbols[inputs]] ?? symbols[inputs];
  if (!"01-~".includes(output)) refuse(where, `the output is 0, 1, - or ~, not ${quote(output)}`);
  const term = Array.from(symbols.slice(0, -1).matchAll(/[01]/g), (bit) => ({
    item: bit.index,
    state: Number(bit[0]),
  }));
  return { where, term, output };
}

function readCubes(rows: readonly Line[], inputs: number): Cube[] {
  const cubes: Cube[] = [];
  let symbols = "";
  for (const [i, { where, words }] of rows.entries()) {
    symbols += words.join("").replaceAll("|", "");
    if (inputs > WRAPS_FROM && symbols.length <= inputs && i < rows.length - 1) continue;
    const entries = cubes.push(readCube(symbols, where, inputs)) * inputs;
    if (entries > LIMITS.entries) refuse(where, tooMany(entries, "entries so far", LIMITS.entries));
    symbols = "";
  }
  return cubes;
}

function readNames(keywords: ReadonlyMap<string, Line>): { names: readonly string[]; where: string } {
  const needed = (keyword: string): Line =>
    keywords.get(keyword) ?? refuse("", `a PLA needs the line ${keyword}, with a count`);
  const { where, words } = needed(".i");
  needed(".o");
  const inputs = Number(words[1]);
  const labels = keywords.get(".ilb");
  if (!labels) return { names: Array.from({ length: inputs }, (_, j) => `x${j + 1}`), where };
  const names = labels.words.slice(1);
  if (names.length !== inputs) refuse(labels.where, `.ilb has ${names.length} names for ${inputs} inputs`);
  return { names, where: labels.where };
}

/** The PLA's type. With `f`, output 1 marks the on-set; with `d`, - marks don't-cares; with `r`, 0 marks the off-set. */
function readType(line: Line | undefined): string {
  if (!line) return "fd";
  const type = line.words[1]?.toLowerCase() ?? "";
  return /^(fd?r?|d?r)$/.test(type) ? type : refuse(line.where, `.type is f, fd, fr, fdr, r or dr, not ${quote(type)}`);
}

function checkCount(keywords: ReadonlyMap<string, Line>, cubes: readonly Cube[], { warn }: Context): void {
  const line = keywords.get(".p");
  const count = Number(line?.words[1]);
  if (!line || count === cubes.length) return;
  if (count > cubes.length && !keywords.has(".e"))
    cutShort((cubes.at(-1) ?? line).where, `cube ${cubes.length + 1} of ${count}`);
  warn(`${line.where}: .p announces ${count} cubes, and there are ${cubes.length}`);
}

/** A single-output PLA, as Espresso reads it. Its on-set is the DNF; without one, its off-set gives the CNF. */
export function readPla(text: string, context: Context): Reading {
  const { keywords, rows } = splitKeywords(text);
  const bits = readNames(keywords);
  const type = readType(keywords.get(".type"));
  const cubes = readCubes(rows, bits.names.length);
  checkCount(keywords, cubes, context);
  const free = cubes.find(({ output }) => output === "-" && type.includes("d"));
  if (free) refuse(free.where, `the output - is a don't-care, and ${INCOMPLETE}; make it 0 or 1`);
  const on = cubes.filter(({ output }) => output === "1").map(({ term }) => term);
  const off = cubes.filter(({ output }) => output === "0").map(({ term }) => negate(term));
  const words = (list: readonly Literal[]): string[] =>
    list.map(({ item, state }) => (state ? "" : "!") + bits.names[item]);
  const form = type.includes("f") ? { dnf: on.map(words) } : { cnf: off.map(words) };
  const data = { items: bits.names.map((name) => ({ name, cost: 1, p: "1/2" })), utility: { kind: "cdnf", ...form } };
  const spec = specOf(data, new Problems(() => bits.where), context);
  const { items } = spec;
  const clash = /f.*r/.test(type) && disagreement(off, on, items, context.budget);
  if (clash) {
    const fault = clash.cnfValue
      ? `neither the on-set nor the off-set, and ${INCOMPLETE}`
      : "both the on-set and the off-set";
    refuse(keywords.get(".type")?.where ?? "", `${describeAssignment(items, clash.x)} is in ${fault}`);
  }
  return { spec, format: "pla", formatTitle: "PLA", takesP: true };
}
