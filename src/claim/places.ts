// A claim that starts with "for every" speaks of each place of one kind. This is the table of the values at a place.
import type { Enclosure } from "../exact/log.js";
import type { Rational } from "../exact/rational.js";
import type { ValueDescription, ValueName } from "./values.js";

export const PLACES = ["item", "constraint", "node", "realization"] as const;

/** An item j; LPII's constraint for a w; a node b at which greedy buys; or a full assignment x. */
export type Place = (typeof PLACES)[number];

/** `symbol` is the value in the paper's notation. */
export type PlaceValueDescription = Pick<ValueDescription, "symbol" | "meaning" | "dependsOn">;

const value = (symbol: string, meaning: string, dependsOn: ValueDescription["dependsOn"]): PlaceValueDescription => ({
  symbol,
  meaning,
  dependsOn,
});

const ITEM = {
  cost: value("c_j", "the item's cost", "costs"),
  states: value("k_j", "the number of the item's possible states", "utility"),
  leastProbability: value("p_min", "the least probability of one of the item's possible states", "utility"),
  itemR1: value("R₁(j)", "the largest ratio of two positive gains of the item in one state", "utility"),
  itemRE: value("R_E(j)", "the largest ratio of two positive expected gains of the item", "utility"),
  load: value("L_j", "the largest left side over right side among the item's constraints in LPII, at Y", "order"),
};

const CONSTRAINT = {
  ...ITEM,
  load: value("L_w", "the constraint's left side over its right side, at Y", "order"),
  probability: value("P(w)", "the probability of w", "utility"),
  steps: value("T_w", "the number of nodes on w's path at which the item is unseen and can gain", "order"),
  firstGain: value("Δ_first", "the item's expected gain at the first node of w's path", "order"),
  lastGain: value("Δ_last", "the item's last positive expected gain on w's path", "order"),
};

const NODE = {
  probability: value("P(b)", "the probability of reaching the node", "order"),
  steps: value("t(b)", "the number of items bought above the node", "order"),
  utility: value("g(b)", "the utility at the node", "order"),
  cost: value("c_j", "the cost of the item bought there", "order"),
  gain: value("Δ(j)", "the expected gain of the item bought there", "order"),
  rate: value("θ", "greedy's rate there", "order"),
  y: value("y", "the rise in greedy's rate there", "order"),
  greedyRest: value("AGCOST(b)", "greedy's expected cost from the node on", "order"),
  optimalRest: value("OPTDT(b)", "the least expected cost of any strategy from the node on", "order"),
};

const REALIZATION = {
  probability: value("P(x)", "the probability of x", "utility"),
  steps: value("T_x", "the number of items that greedy buys on x", "order"),
  paid: value("cost(x)", "what greedy pays on x", "order"),
  qx: value("qˣ(Y)", "the share of LPII's objective at Y that belongs to x", "order"),
  offline: value("OPT(x)", "the cost of the cheapest cover for x", "costs"),
};

export type PlaceValueName = keyof typeof CONSTRAINT | keyof typeof NODE | keyof typeof REALIZATION;

export const PLACE_VALUES: Readonly<Record<Place, Partial<Record<PlaceValueName, PlaceValueDescription>>>> = {
  item: ITEM,
  constraint: CONSTRAINT,
  node: NODE,
  realization: REALIZATION,
};

export const valueNamesAt = (place: Place): PlaceValueName[] => Object.keys(PLACE_VALUES[place]) as PlaceValueName[];

/** The kinds of place that have a value of this name. */
export const placesWith = (name: string): Place[] => PLACES.filter((place) => Object.hasOwn(PLACE_VALUES[place], name));

/** A name in a formula: a value of the instance, or of a place. */
export type Name = ValueName | PlaceValueName;

export const isPlaceValue = (name: Name): name is PlaceValueName => placesWith(name).length > 0;

/** The values that a formula is decided on. As in `Values`, one is absent if it was not computed, and null if it does not exist. */
export type NamedValues = Partial<Record<Name, Rational | null>>;

export type NamedBounds = Partial<Record<Name, Enclosure>>;

/** "for every place", with those of the place's values that the formula names. */
export interface Quantifier {
  readonly place: Place;
  readonly needs: readonly PlaceValueName[];
}
