import { isObjective, type Objective } from "../../claim/parse.js";
import type { FixedNumbers, InstanceClass } from "../../explore/generate/class.js";
import { rangeText } from "../../explore/readers.js";
import type { SearchPlan } from "../../explore/search/search.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
import { moduleOf } from "../../model/user-module.js";
import { command } from "../text/commands.js";

/** `--name value`, or nothing without a value. */
const flag = (name: string, value: string | number | undefined): (string | number)[] =>
  value === undefined ? [] : [`--${name}`, value];

const fixedFlags = ({ costs, p }: FixedNumbers): (string | number)[] => [...flag("costs", costs), ...flag("p", p)];

const classFlags = ({ families = [], n, k, ...fixed }: InstanceClass): (string | number)[] => [
  ...families.flatMap((family) => flag("family", family)),
  ...flag("n", n && rangeText(n)),
  ...flag("k", k && rangeText(k)),
  ...fixedFlags(fixed),
];

/** Whether a command can name each of these functions. It cannot name one that was given to the library. */
const haveFiles = (...codes: (object | undefined)[]): boolean => codes.every((code) => !code || moduleOf(code));

/**
 * A claim that makes `verify` show an objective's value, which is `value` or, unless `exact`, a little more. Over places the
 * value is the greatest, so there the claim is a bound from above, and `verify` shows the place that is nearest to it.
 */
export function claimThatItReaches({ text, every }: Objective, value: string, exact: boolean): string {
  if (!every) return `${text} ${exact ? "==" : ">="} ${value}`;
  return exact ? `${text} <= ${value}` : `${text} <= ${Math.floor(Number(value)) + 2}`;
}

/** The command that makes a sweep's instance again and decides a claim on it. */
export function instanceReplay(sweep: Sweep, index: number, claim: string, more: string[] = []): string | null {
  const { own, options, settings } = sweep;
  if (!haveFiles(own, options.rule)) return null;
  const { recipe } = sweep.source.entry(index);
  const sizes = (["n", "k", "elements", "seed", "member"] as const).flatMap((key) => flag(key, recipe[key]));
  const generate = command(
    "generate",
    "--family",
    moduleOf(own)?.file ?? recipe.family,
    ...sizes,
    ...fixedFlags(recipe),
  );
  const flags = [...flag("rule", moduleOf(options.rule)?.file), ...(settings.lp ? [] : ["--no-lp"]), ...more];
  return `${generate} | ${command("verify", "-", "--claim", claim, ...flags)}`;
}

/** The command that repeats a search up to the step at which it stopped. */
export function searchReplay(
  { question, within, own, rule, seed, maximize, shrink, from }: SearchPlan,
  steps: number,
): string | null {
  if (!haveFiles(own, rule) || (from && !from.words)) return null;
  const asked = flag(isObjective(question) ? "objective" : "claim", question.text);
  const modules = [...flag("family", moduleOf(own)?.file), ...flag("rule", moduleOf(rule)?.file)];
  const run = [
    ...flag("seed", seed),
    ...flag("steps", steps),
    ...(maximize ? ["--maximize"] : []),
    ...(shrink ? [] : ["--no-shrink"]),
  ];
  return command("search", ...asked, ...(from?.words ?? []), ...modules, ...classFlags(within), ...run);
}
