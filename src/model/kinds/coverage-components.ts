import { type Int, plus } from "../../exact/integers.js";
import type { Component, ForcedItem } from "../utility.js";
import type { Universe } from "./coverage-universe.js";

const [ABSENT, WAITING] = [-2, -1];

/**
 * Finds the connected components of the unseen items. An element is open if covering it is still worth something, and
 * two items are joined if both are candidates for one open element.
 */
export class ComponentFinder {
  /** By item: the number of its component, during a split. */
  private readonly componentOf: Int32Array;
  /** By element: whether the split under way has met it. */
  private readonly met: Uint8Array;

  constructor(
    private readonly elements: Universe,
    private readonly worth: (e: number) => Int,
    private readonly zero: Int,
  ) {
    this.componentOf = new Int32Array(elements.items.length).fill(ABSENT);
    this.met = new Uint8Array(elements.names.length);
  }

  split(items: readonly number[]): Component[] {
    const { componentOf } = this;
    const found: { members: number[]; open: number[]; forced?: ForcedItem }[] = [];
    for (const j of items) componentOf[j] = WAITING;
    for (const j of items) {
      if (componentOf[j] === WAITING) found.push(this.explore(j, found.length));
      found[componentOf[j]].members.push(j);
    }
    for (const j of items) componentOf[j] = ABSENT;
    const gaining = found.filter(({ open }) => open.length > 0);
    return gaining.map(({ members, open, forced }) => {
      for (const e of open) this.met[e] = 0;
      return { items: members, key: `${members}|${open}`, remaining: this.remaining(members, open), forced };
    });
  }

  /**
   * Marks all that is joined to the item `first`, and returns the open elements met. Their order depends only on the
   * component.
   */
  private explore(first: number, component: number): { members: number[]; open: number[]; forced?: ForcedItem } {
    const { componentOf, met, elements } = this;
    const open: number[] = [];
    const reached = [first];
    let forced: ForcedItem | undefined;
    componentOf[first] = component;
    for (const j of reached) {
      for (const e of elements.candidateFor[j]) {
        if (met[e] || this.worth(e) <= this.zero) continue;
        met[e] = 1;
        open.push(e);
        let unseen = 0;
        for (const i of elements.candidates[e]) {
          if (componentOf[i] !== ABSENT) unseen++;
          if (componentOf[i] !== WAITING) continue;
          componentOf[i] = component;
          reached.push(i);
        }
        if (unseen === 1) forced ??= { item: j, element: e };
      }
    }
    return { members: [], open, forced };
  }

  /** With an attainable goal every open element counts in full in the end; otherwise only those that get covered. */
  private remaining(members: readonly number[], open: readonly number[]): Int {
    const { attainable, sets, items } = this.elements;
    const counted = attainable ? open : new Set(members.flatMap((j) => sets[j][items[j].states[0]]));
    let total = this.zero;
    for (const e of counted) total = plus(total, this.worth(e));
    return total;
  }
}
