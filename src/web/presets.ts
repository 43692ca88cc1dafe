import coin from "../../examples/coin.json";
import harmonic from "../../examples/harmonic.json";
import harvest from "../../examples/harvest.json";
import notSubmodular from "../../examples/not-submodular.json";
import sensors from "../../examples/sensors.yaml";
import twoItems from "../../examples/two-items.json";
import twoTerms from "../../examples/two-terms.json";
import vote from "../../examples/vote.json";
import { formatJson } from "../output/text/json.js";
import lookouts from "./examples/lookouts.json";
import triangle from "./examples/triangle.json";

const textOf = (data: object): string => formatJson({ ...data, $schema: undefined });

const byName = (...instances: { name: string }[]): Record<string, string> =>
  Object.fromEntries(instances.map((data) => [data.name, textOf(data)]));

/** Links name these, so what they say must never change. */
export const EXAMPLE_INSTANCES: Record<string, string> = {
  ...byName(lookouts, twoItems, coin),
  sensors,
  ...byName(harmonic, triangle, twoTerms, vote, harvest, notSubmodular),
};

/** The page opens on this. It is small enough to read whole, and each of its LPs has a slack constraint. */
export const FIRST_INSTANCE = textOf(lookouts);

/** The instance of a link that names its step by number and holds no instance. */
export const NUMBERED_INSTANCE = textOf(twoItems);

/** An instance with an integrality gap. */
export const GAP_INSTANCE = textOf(triangle);
