import { isObjective } from "../../claim/parse.js";
import type { FixedNumbers, InstanceClass } from "../../explore/generate/class.js";
import { rangeText } from "../../explore/readers.js";
import type { SearchPlan } from "../../explore/search/search.js";
import type { Sweep } from "../../explore/sweep/sweep.js";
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

/** The command that makes a sweep's instance again and decides a claim on it. A user's function has no command. */
export function instanceReplay(sweep: Sweep, index: number, claim: string, more: string[] = []): string | null {
  const { recipe } = sweep.source.entry(index);
  if (recipe.family === "own" || sweep.options.rule) return null;
  const keys = ["family", "n", "k", "elements", "seed", "member"] as const;
  const generate = command("generate", ...keys.flatMap((key) => flag(key, recipe[key])), ...fixedFlags(recipe));
  return `${generate} | ${command("verify", "-", "--claim", claim, ...(sweep.settings.lp ? [] : ["--no-lp"]), ...more)}`;
}

/** The command that repeats a search up to the step at which it stopped. */
export function searchReplay(
  { question, within, own, rule, seed, maximize }: SearchPlan,
  steps: number,
): string | null {
  if (own || rule) return null;
  const asked = flag(isObjective(question) ? "objective" : "claim", question.text);
  const run = [...flag("seed", seed), ...flag("steps", steps), ...(maximize ? ["--maximize"] : [])];
  return command("search", ...asked, ...classFlags(within), ...run);
}
