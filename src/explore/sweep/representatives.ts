import { arrayOf } from "../generate/families.js";
import {
  countMembers,
  type FiniteClass,
  type Members,
  membersOf,
  type Renaming,
  requireFewMembers,
} from "../generate/members.js";

/** The renamings that cannot change the answer, so that copies under them may be skipped. */
export interface Symmetry {
  readonly items: boolean;
  /** Of one item's states; for a bit, that is negating it. */
  readonly states: boolean;
}

/**
 * One member from each orbit of a class under the symmetry. Members of one orbit are called copies of each other. It
 * is plain data.
 */
export interface Representatives {
  /** The members of the class, copies included. */
  readonly size: number;
  readonly symmetry: Symmetry;
  readonly parts: readonly {
    readonly shape: FiniteClass;
    readonly chosen: readonly number[];
    readonly orbitSizes: readonly number[];
  }[];
}

/** A swap and a rotation, which together give every permutation of `count` things. */
function generators(count: number): ((i: number) => number)[] {
  const swap = (i: number): number => (i < 2 ? 1 - i : i);
  const rotate = (i: number): number => (i + 1) % count;
  return [swap, rotate].slice(0, count - 1);
}

function renamings({ n, k }: FiniteClass, { items, states }: Symmetry): Renaming[] {
  const ofItems = generators(n).map(
    (move): Renaming =>
      (j, state) => [move(j), state],
  );
  const ofStates = (item: number): Renaming[] =>
    generators(k).map(
      (move): Renaming =>
        (j, state) => [j, j === item ? move(state) : state],
    );
  // Where any item can come first, it is enough to rename the states of the first.
  return [...(items ? ofItems : []), ...(states ? arrayOf(items ? 1 : n, ofStates).flat() : [])];
}

/** The first member of each orbit, and the number of members in that orbit. */
function orbitRepresentatives(
  { count, copier }: Members,
  moves: readonly Renaming[],
): { chosen: number[]; orbitSizes: number[] } {
  const copiesOf = copier(moves);
  const seen = new Uint8Array(count + 1);
  const [chosen, orbitSizes]: number[][] = [[], []];
  for (let first = 1; first <= count; first++) {
    if (seen[first]) continue;
    chosen.push(first);
    seen[first] = 1;
    const reached = [first];
    for (const member of reached) {
      for (const copy of copiesOf(member)) {
        if (!seen[copy]) reached.push(copy);
        seen[copy] = 1;
      }
    }
    orbitSizes.push(reached.length);
  }
  return { chosen, orbitSizes };
}

/** Counts a class, refuses one that is too large, and picks one member of each set of copies. */
export function findRepresentatives(shapes: readonly FiniteClass[], symmetry: Symmetry): Representatives {
  let size = 0n;
  for (const shape of shapes.toReversed()) {
    size += countMembers(shape);
    requireFewMembers(size);
  }
  const parts = shapes.map((shape) => ({
    shape,
    ...orbitRepresentatives(membersOf(shape), renamings(shape, symmetry)),
  }));
  return { size: Number(size), symmetry, parts };
}
