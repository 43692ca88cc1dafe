import { getHeapStatistics } from "node:v8";
import { OutOfReach } from "../../exact/budget.js";

/**
 * The share of Node's heap past which a step gives up. V8 collects garbage before the heap is halfway from what is in use
 * to its limit, so this much is reached only if most of it is in use.
 */
const NEARLY_FULL = 0.85;
/** Node's limit includes this much for new objects, which cannot hold what is kept. */
const FOR_NEW_OBJECTS = 48 * 2 ** 20;
const MILLISECONDS_BETWEEN_LOOKS = 10;

let nextLook = 0;

/** Throws `OutOfReach` if the heap is nearly full. When it is quite full, V8 ends the process and nothing can be said. */
export function requireRoom(step: string): void {
  if (Date.now() < nextLook) return;
  nextLook = Date.now() + MILLISECONDS_BETWEEN_LOOKS;
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < NEARLY_FULL * (limit - FOR_NEW_OBJECTS)) return;
  const advice = "NODE_OPTIONS=--max-old-space-size=MB allows more";
  throw new OutOfReach(`${step} filled the ${Math.round(limit / 2 ** 20)} MB of memory that Node allows; ${advice}`);
}
