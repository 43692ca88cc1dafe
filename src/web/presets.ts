import coin from "../../examples/coin.json";
import harmonic from "../../examples/harmonic.json";
import harvest from "../../examples/harvest.json";
import notSubmodular from "../../examples/not-submodular.json";
import sensors from "../../examples/sensors.yaml";
import twoItems from "../../examples/two-items.json";
import twoTerms from "../../examples/two-terms.json";
import vote from "../../examples/vote.json";
import { formatJson } from "../output/text/json.js";
import leaks from "./examples/leaks.json";
import lookouts from "./examples/lookouts.json";
import triangle from "./examples/triangle.json";

const fromJson = (data: { name: string }): { name: string; text: string } => ({
  name: data.name,
  text: formatJson({ ...data, $schema: undefined }),
});

export const EXAMPLE_INSTANCES = [
  ...[lookouts, twoItems, coin].map(fromJson),
  { name: "sensors", text: sensors },
  ...[harmonic, triangle, twoTerms, vote, harvest, notSubmodular].map(fromJson),
];

/** The page opens on this. It is small enough to read whole, and each of its LPs has a slack constraint. */
export const FIRST_INSTANCE = fromJson(lookouts).text;

/** What a numbered link means if it holds no instance. */
export const NUMBERED_INSTANCE = fromJson(twoItems).text;

/** An instance with an integrality gap. */
export const GAP_INSTANCE = fromJson(triangle).text;

/** The exercises' own instance, whose answers no other step shows. */
export const PRACTICE_INSTANCE = fromJson(leaks).text;
