import type { Place } from "../../claim/places.js";
import { type Assignment, describeAssignment } from "../../model/assignment.js";
import { printable } from "../../model/errors.js";
import type { Instance } from "../../model/instance.js";
import type { PlaceRow } from "./rows.js";
import { statesAt } from "./table.js";

/** The first of the constraints or realizations that a row stands for. */
export const firstPlaceOf = (instance: Instance, row: PlaceRow): Assignment =>
  statesAt(instance, row).map(([first]) => first);

/** A place in the user's words. */
export function describePlace(instance: Instance, place: Place, row: PlaceRow): string {
  const { items } = instance;
  const name = printable(items[row.item ?? 0].name);
  if (place === "item") return `item ${name}`;
  if (place === "node") return `the node ${describeAssignment(items, row.at ?? [])}, at which greedy buys ${name}`;
  const at = describeAssignment(items, firstPlaceOf(instance, row));
  return place === "constraint" ? `the constraint of item ${name} at ${at}` : `the realization ${at}`;
}
