import type { Question } from "../../claim/parse.js";
import { ignoresOrder } from "../../claim/parse.js";
import type { ProvedClass } from "../../claim/proved.js";
import { type Budget, OutOfReach } from "../../exact/budget.js";
import { ONE, Rational } from "../../exact/rational.js";
import { quote } from "../../model/errors.js";
import { isRecord } from "../../model/fields.js";
import { buildInstance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import { makeItem } from "../../model/item.js";
import { formatCount, tooMany } from "../../model/limits.js";
import { readSpec } from "../../model/read.js";
import {
  asWritten,
  expectValue,
  listAt,
  objectWithKeys,
  positiveFraction,
  reject,
  rejectingBadInput,
  textAt,
} from "../entries.js";
import { placesOf } from "../places.js";
import type { MemberClass } from "./members.js";
import { booleanFunctions, coverings, itemName, RENAMINGS } from "./members.js";
import type { ProvedLineData } from "./statements.js";
import { LineChecker } from "./statements.js";
import { valuesOfMember, whyUncheckable } from "./values.js";

/** The formats of the certificate of an exhaustive sweep. They differ only in that a claim may need the second. */
export const PROVED_FORMATS = ["dualfit-proved/1", "dualfit-proved/2"] as const;

/** `docs/certificates.md` describes each key. */
export interface ProvedCertificate {
  readonly format: (typeof PROVED_FORMATS)[number];
  readonly class: ProvedClass;
  readonly lines: readonly ProvedLineData[];
  readonly renamings: readonly (typeof RENAMINGS)[number][];
  /** For each n and then each k: the members that were tried, each with the number of members that it stands for. */
  readonly tried: readonly Readonly<Record<string, number>>[];
}

/** The most members of a class, and the most symbols in one of a member's strings. */
const MOST = { members: 5_000_000, symbols: 22 };

function wholeNumber(entry: string, value: unknown): number {
  const text = asWritten(value);
  return typeof text === "string" && /^[1-9]\d?$|^100$/.test(text)
    ? Number(text)
    : reject(entry, "expected a whole number from 1 to 100");
}

function readClass(data: unknown): ProvedClass {
  const stated = objectWithKeys("class", data, ["n", "k", "elements", "p"]);
  const [n, k] = (["n", "k"] as const).map((key) => {
    const ends = listAt(`class.${key}`, stated[key]).map((end) => wholeNumber(`class.${key}`, end));
    return ends.length === 2 && ends[0] <= ends[1]
      ? ([ends[0], ends[1]] as const)
      : reject(`class.${key}`, "expected the least and the greatest");
  });
  const elements = stated.elements === null ? null : wholeNumber("class.elements", stated.elements);
  if (stated.p !== "uniform" && !positiveFraction("class.p", stated.p).lt(ONE))
    reject("class.p", "expected a probability below 1");
  if ((elements === null || stated.p !== "uniform") && `${k}` !== "2,2") reject("class.k", "a bit has two states");
  const symbols = elements === null ? 2 ** n[1] : n[1] * k[1];
  if (symbols > MOST.symbols) throw new OutOfReach(`a member has ${tooMany(symbols, "symbols", MOST.symbols)}`);
  return { n, k, elements, p: stated.p as string };
}

/** The n items of a member, each with k states and at cost 1. */
export function itemsOfClass({ p }: ProvedClass, n: number, k: number): Item[] {
  const chances =
    p === "uniform" ? new Array(k).fill(Rational.of(1, k)) : [ONE.sub(Rational.parse(p)), Rational.parse(p)];
  return Array.from({ length: n }, (_, j) => makeItem(itemName(j), ONE, chances));
}

/** The renamings that are stated, if none of them can change an answer. The order of the items breaks ties. */
function readRenamings(
  data: unknown,
  { p, elements }: ProvedClass,
  questions: readonly Question[],
): ProvedCertificate["renamings"] {
  const isSafe = { items: questions.every(ignoresOrder), states: p === "uniform" || p === "1/2", negation: true };
  const known = RENAMINGS.filter((name) => name !== "negation" || elements === null);
  return listAt("renamings", data).map((_, i, all) => {
    const renaming =
      known.find((name) => all.indexOf(name) === i) ??
      reject(`renamings[${i}]`, `expected one of ${known.join(", ")}, each at most once`);
    return isSafe[renaming]
      ? renaming
      : reject(`renamings[${i}]`, `renaming the ${renaming} can change the answer, so it gives no copies`);
  });
}

/** The members that were tried. With their copies they must be the whole class, each member once. */
function triedMembers(
  entry: string,
  data: unknown,
  members: MemberClass,
  renamings: ProvedCertificate["renamings"],
  budget: Budget,
): string[] {
  if (!isRecord(data)) reject(entry, "expected members, each with its number of copies");
  if (members.size > MOST.members) throw new OutOfReach(`the class has more than ${formatCount(MOST.members)} members`);
  const unseen = new Set(members.members());
  for (const [member, count] of Object.entries(data)) {
    budget.tick("confirming the copies", `${formatCount(unseen.size)} members left`);
    if (!unseen.delete(member))
      reject(entry, `${quote(member)} is no member of the class, or is a copy of another that is listed`);
    const copies = [member];
    for (const copy of copies)
      copies.push(
        ...renamings.flatMap((renaming) => members.renamedOnce(copy, renaming)).filter((other) => unseen.delete(other)),
      );
    expectValue(`${entry}[${quote(member)}]`, count, copies.length);
  }
  for (const member of unseen) reject(entry, `the member ${member} is missing, and is no copy of one that is listed`);
  return Object.keys(data);
}

/** The lines that have a certificate, and the sentences of those that have none. */
function readLines(data: unknown, within: ProvedClass): { checkers: LineChecker[]; unchecked: string[] } {
  const [checkers, unchecked]: [LineChecker[], string[]] = [[], []];
  for (const [i, line] of listAt("lines", data).entries()) {
    const stated = objectWithKeys(`lines[${i}]`, line, ["sentence", "claim", "objective", "lemmas", "noCertificate"]);
    const { sentence, noCertificate } = stated;
    const checker = new LineChecker(`lines[${i}]`, stated);
    if (noCertificate !== null) {
      unchecked.push(
        `${textAt(`lines[${i}].sentence`, sentence)} (${textAt(`lines[${i}].noCertificate`, noCertificate)})`,
      );
      continue;
    }
    const items = itemsOfClass(within, within.n[1], within.k[1]);
    for (const question of checker.questions) {
      const reason = whyUncheckable(question, items);
      if (reason) throw new OutOfReach(`lines[${i}] is beyond the checker: ${reason}`);
    }
    checkers.push(checker);
  }
  if (checkers.length === 0)
    throw new OutOfReach("no line of this file has a certificate, so there is nothing to check");
  return { checkers, unchecked };
}

const between = ([low, high]: readonly number[]): number[] => Array.from({ length: high - low + 1 }, (_, i) => low + i);

/** Lists the class, confirms the copies, and decides each line that has a certificate on every member that was tried. */
export function checkProved(
  data: unknown,
  budget: Budget,
): { within: ProvedClass; proved: string[]; unchecked: string[]; established: string[] } {
  const stated = objectWithKeys("certificate", data, ["format", "class", "lines", "renamings", "tried"]);
  const within = readClass(stated.class);
  const { checkers, unchecked } = readLines(stated.lines, within);
  const questions = checkers.flatMap((checker) => checker.questions);
  const wanted = questions.flatMap(({ needs }) => needs);
  const renamings = readRenamings(stated.renamings, within, questions);
  const sizes = between(within.n).flatMap((n) => between(within.k).map((k) => [n, k]));
  const tried = listAt("tried", stated.tried);
  if (tried.length !== sizes.length) reject("tried", `expected one entry for each of the ${sizes.length} sizes`);
  const established = sizes.map(([n, k], size) => {
    const members = within.elements === null ? booleanFunctions(n) : coverings(n, k, within.elements);
    const listed = triedMembers(`tried[${size}]`, tried[size], members, renamings, budget);
    const items = itemsOfClass(within, n, k).map(({ name, p }) => ({ name, cost: 1, p }));
    for (const [i, member] of listed.entries()) {
      budget.tick(
        "checking the class",
        `n = ${n}, k = ${k}, member ${formatCount(i + 1)} of ${formatCount(listed.length)}`,
      );
      const spec = rejectingBadInput("class", () => readSpec({ items, utility: members.utility(member) }));
      const instance = buildInstance(spec);
      const [values, places] = [valuesOfMember(instance, wanted), placesOf(instance, "first", budget)];
      for (const checker of checkers) checker.add(member, values, places);
    }
    return `with n = ${n} and k = ${k}, every member is one of the ${formatCount(listed.length)} that were recomputed, or a copy of one`;
  });
  return { within, proved: checkers.map((checker) => checker.sentence(within)), unchecked, established };
}
