import type { Spec } from "../../model/instance.js";
import { Random } from "../../model/random.js";
import { type FixedNumbers, fixedBy } from "../generate/class.js";
import type { Family } from "../generate/family-names.js";
import { generateSpec, sizesOf } from "../generate/generate.js";
import { type FiniteClass, memberOf, membersOf } from "../generate/members.js";
import { generateOwn, type OwnFamily } from "../generate/own-family.js";
import type { Settings } from "../settings.js";
import type { Representatives } from "./representatives.js";

/** The arguments of `generate` for one instance: with a seed, or as a member of a numbered class. */
export interface InstanceRecipe extends FixedNumbers, Omit<FiniteClass, "family"> {
  readonly family: Family | "own";
  readonly seed?: number;
  readonly member?: number;
}

/** A sweep's instances. Instance i depends on the settings and i alone. */
export interface InstanceSource {
  readonly count: number;
  entry(index: number): { readonly recipe: InstanceRecipe; make(): Spec };
}

const freshSeed = (random: Random): number => random.int(0, 2 ** 24 - 1) * 2 ** 24 + random.int(0, 2 ** 24 - 1);

/** The families take turns. */
export function sampleOf(settings: Settings): InstanceSource {
  const sizes = sizesOf(settings.families, settings.n, settings.k);
  const fixed = fixedBy(settings);
  return {
    count: settings.count,
    entry(index) {
      const random = new Random(settings.seed, index);
      const { family, fits } = sizes[index % sizes.length];
      const [n, k] = random.pick(fits);
      const seed = freshSeed(random);
      return { recipe: { family, n, k, seed, ...fixed }, make: () => generateSpec(family, n, k, seed, fixed) };
    },
  };
}

/** A user's family. The values of n take turns, so that even a short sweep has them all. */
export const ownSampleOf = (settings: Settings, family: OwnFamily): InstanceSource => ({
  count: settings.count,
  entry(index) {
    const random = new Random(settings.seed, index);
    const n = settings.n[0] + (index % (settings.n[1] - settings.n[0] + 1));
    const [k, seed] = [random.int(...settings.k), freshSeed(random)];
    return { recipe: { family: "own", n, k, seed }, make: () => generateOwn(family, n, k, seed) };
  },
});

/** The representatives of a whole class, the smallest size first. */
export function wholeClassOf({ p }: Settings, { parts }: Representatives): InstanceSource {
  const fixed = p === "uniform" ? {} : { p };
  const members = parts.map(({ shape }) => membersOf(shape));
  return {
    count: parts.reduce((count, { chosen }) => count + chosen.length, 0),
    entry(index) {
      let [part, place] = [0, index];
      while (place >= parts[part].chosen.length) place -= parts[part++].chosen.length;
      const { shape, chosen } = parts[part];
      const member = chosen[place];
      return { recipe: { ...shape, member, ...fixed }, make: () => memberOf(shape, member, fixed, members[part]) };
    },
  };
}
