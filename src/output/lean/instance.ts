import type { Rational } from "../../exact/rational.js";
import { type Assignment, UNKNOWN } from "../../model/assignment.js";
import { quote } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { Item } from "../../model/item.js";
import type { TieRule } from "../../strategy/tree.js";

// A user's text appears only after `--`, with its line breaks escaped. Nothing else can end such a comment.

/** A number that can stand as an argument or an operand. */
export const numeral = (x: Rational): string => (x.d === 1n && x.sign >= 0 ? `${x}` : `(${x})`);

/** Defines g as a `Table`, with one partial assignment on each line. Possible states are numbered from 0. */
function tableLines({ items, utility }: Instance): string[] {
  // The table branches on the last item first, so b holds the states of the last items.
  const rows = (b: Assignment, open: string, close: string): string[] => {
    if (b.length === items.length) {
      const key = b.map((state, j) => (state === UNKNOWN ? "*" : items[j].states.indexOf(state))).join(" ");
      return [`  /- ${key} -/ ${open}.leaf ${numeral(utility.value(b))}${close}`];
    }
    const { states } = items[items.length - 1 - b.length];
    return [
      ...rows([UNKNOWN, ...b], `${open}.node (`, ") ["),
      ...states.flatMap((state, l) => rows([state, ...b], "", l === states.length - 1 ? `]${close}` : ",")),
    ];
  };
  return ["def utility : Table :=", ...rows([], "", "")];
}

function describeItem({ name, p, states, stateNames }: Item, j: number): string {
  const renamed = stateNames !== undefined || states.length < p.length;
  const names = states.map((state, l) => `${l} is ${stateNames ? quote(stateNames[state]) : `the input's ${state}`}`);
  return `-- Item ${j} is ${quote(name)}.${renamed ? ` Of its states, ${names.join(", ")}.` : ""}`;
}

/** The instance as the constant `I`, with g as a table whatever its kind. */
export function instanceLines(instance: Instance, ties: TieRule): string[] {
  const { items, spec } = instance;
  const probabilities = items.map(({ p, states }) => `[${states.map((state) => p[state]).join(", ")}]`);
  return [
    "/-! ## Part 2. The instance. A state of probability 0 does not exist, and is left out. -/",
    "",
    ...(spec.name === undefined ? [] : [`-- Its name is ${quote(spec.name)}.`]),
    ...items.map(describeItem),
    "",
    "-- Each line has one value of g. The comment before it is the partial assignment, from item 0 on.",
    ...tableLines(instance),
    "",
    "def I : Instance where",
    `  costs := [${items.map(({ cost }) => cost).join(", ")}]`,
    `  probabilities := [${probabilities.join(", ")}]`,
    "  g := utility.get",
    `  tiesToLast := ${ties === "last"}`,
  ];
}
