// The statement of a counterexample, to go into a paper.

import type { Claim } from "../../claim/parse.js";
import { PRESETS } from "../../claim/presets.js";
import type { Instance } from "../../model/instance.js";
import { sizeInWords } from "../text/sentences.js";
import { type Block, block } from "./blocks.js";
import { conjunction, definitions, inNotation, negated, PLACE_NAMES, typeset } from "./notation.js";
import { math, type Prose, prose } from "./prose.js";

/** A claim as a clause, in the paper's notation. A step of the proof has no formula, and is given in words. */
export function claimInWords({ text, comparison, premises, every }: Claim): Prose {
  if (!comparison) return typeset(PRESETS.find(({ name }) => name === text)?.about ?? text);
  const where = every ? prose`for every ${PLACE_NAMES[every.place]}, ` : "";
  const given = premises.length > 0 ? prose`if ${conjunction(premises, every?.place)} then ` : "";
  return [where, given, math(inNotation(comparison.text, every?.place))];
}

export function propositionBlock(claim: Claim, { items }: Instance): Block {
  const { comparison, premises, needs, every } = claim;
  const opening = `There is an instance of Stochastic Submodular Cover, of ${sizeInWords(items)},`;
  if (!comparison)
    return {
      kind: "proposition",
      blocks: [block("text", prose`${opening} on which this is false: ${claimInWords(claim)}.`)],
    };
  const place = every?.place;
  const where = place ? prose`that has ${place === "item" ? "an" : "a"} ${PLACE_NAMES[place]} for which` : "on which";
  const given = premises.length > 0 ? prose` ${conjunction(premises, place)} and` : "";
  const names = [...(every?.needs ?? []), ...needs];
  return {
    kind: "proposition",
    blocks: [
      block("text", prose`${opening} ${where}${given}`),
      block("formula", `${negated(comparison, place)}.`),
      ...(names.length > 0 ? [block("text", definitions(names, place))] : []),
    ],
  };
}
