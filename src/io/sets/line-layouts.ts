// The set-cover layouts that have one line for each set, or one for each element.
import { ONE, type Rational } from "../../exact/rational.js";
import { refuse } from "../../model/errors.js";
import { LIMITS, tooMany } from "../../model/limits.js";
import {
  announced,
  announcedItems,
  DIMACS_COMMENT,
  linesOf,
  oneLineEach,
  readHeaderLine,
  wholeNumber,
} from "../lines.js";
import { distinct, firstAbsent, type NamedSet, readCost, readMember, type SetCover } from "./set-cover.js";

/** `count` sets that cost 1 and cover nothing yet, named by a letter and their number from 1. */
const emptySets = (letter: string, count: number): NamedSet[] =>
  Array.from({ length: count }, (_, j) => ({ name: `${letter}${j + 1}`, cost: ONE, elements: [] }));

/**
 * The layout of Coursera's Discrete Optimization: the numbers of elements and sets, then a line for each set with its
 * cost and its elements. Both count from 0, and so do the items `sj` and the elements `ei`.
 */
export function readCoursera(text: string): SetCover {
  const lines = linesOf(text);
  const header = readHeaderLine(lines);
  const elements = announced(header.words[0], header.where, "elements", LIMITS.entries);
  const sets = announcedItems(header.words[1], header.where, "sets");
  const numbered = { thing: "element", first: 0, count: elements } as const;
  const costs: Rational[] = [];
  const lists: number[][] = [];
  for (const [, { where, words }] of oneLineEach(lines, header, sets, "set")) {
    costs.push(readCost(words[0], `${where}, cost`));
    lists.push(distinct(words.slice(1).map((word) => readMember(word, where, "this set", numbered))));
  }
  const absent = firstAbsent(lists, numbered);
  // The other layouts count from 1, so a damaged file of theirs cannot pass for this one.
  if (absent === 0) refuse(header.where, "no set has element 0; elements count from 0");
  return {
    sets: lists.map((list, j) => ({ name: `s${j}`, cost: costs[j], elements: list.map((i) => `e${i}`) })),
    uncovered: absent === undefined ? undefined : { where: header.where, message: `no set has element ${absent}` },
  };
}

/**
 * Steiner triple covering: the numbers of variables and triples, then a line of three variables for each triple.
 * Variable j is the item `xj`, and triple i is the element `ti`.
 */
export function readSteiner(text: string): SetCover {
  const lines = linesOf(text);
  const header = readHeaderLine(lines);
  const variables = announcedItems(header.words[0], header.where, "variables");
  const triples = announced(header.words[1], header.where, "triples", LIMITS.entries / 3);
  const sets = emptySets("x", variables);
  const numbered = { thing: "variable", first: 1, count: variables } as const;
  for (const [i, { where, words }] of oneLineEach(lines, header, triples, "triple")) {
    if (words.length !== 3) refuse(where, `a triple has three numbers, and this line has ${words.length}`);
    const members = distinct(words.map((word) => readMember(word, where, `triple ${i}`, numbered)));
    if (members.length < 3) refuse(where, `triple ${i} lists a variable twice`);
    for (const j of members) sets[j - 1].elements.push(`t${i}`);
  }
  return { sets };
}

/**
 * PACE's hitting set: `p hs`, the numbers of vertices and hyperedges, then a line of vertices for each hyperedge.
 * Vertex j is the item `vj`, and hyperedge i is the element `ei`.
 */
export function readHittingSet(text: string): SetCover {
  const lines = linesOf(text, DIMACS_COMMENT);
  const header = readHeaderLine(lines, "p hs");
  const vertices = announcedItems(header.words[0], header.where, "vertices");
  const hyperedges = announced(header.words[1], header.where, "hyperedges", LIMITS.entries);
  const sets = emptySets("v", vertices);
  const numbered = { thing: "vertex", first: 1, count: vertices } as const;
  for (const [i, { where, words }] of oneLineEach(lines, header, hyperedges, "hyperedge")) {
    const members = words.map((word) => readMember(word, where, `hyperedge ${i}`, numbered));
    for (const j of distinct(members)) sets[j - 1].elements.push(`e${i}`);
  }
  return { sets };
}

/**
 * PACE's dominating set: `p ds`, the numbers of vertices and edges, then a line for each edge. Vertex j is both the
 * item and the element `vj`, and it covers itself and its neighbours.
 */
export function readDominatingSet(text: string): SetCover {
  const lines = linesOf(text, DIMACS_COMMENT);
  const header = readHeaderLine(lines, "p ds");
  const vertices = announcedItems(header.words[0], header.where, "vertices");
  const edges = announced(header.words[1], header.where, "edges", LIMITS.entries / 2);
  const neighbourhoods = Array.from({ length: vertices }, (_, j) => [j + 1]);
  const numbered = { thing: "vertex", first: 1, count: vertices } as const;
  for (const [i, { where, words }] of oneLineEach(lines, header, edges, "edge")) {
    if (words.length !== 2) refuse(where, `an edge has two vertices, and this line has ${words.length}`);
    const [u, v] = words.map((word) => readMember(word, where, `edge ${i}`, numbered));
    neighbourhoods[u - 1].push(v);
    neighbourhoods[v - 1].push(u);
  }
  const names = (list: number[]): string[] => distinct(list).map((j) => `v${j}`);
  return { sets: neighbourhoods.map((list, j) => ({ name: `v${j + 1}`, cost: ONE, elements: names(list) })) };
}

/** FIMI transactions: the j-th line is the item `tj`, and its numbers are its elements. */
export function readTransactions(text: string): SetCover {
  const sets: NamedSet[] = [];
  for (const { where, words } of linesOf(text)) {
    if (sets.length === LIMITS.items) refuse(where, tooMany(sets.length + 1, "transactions so far", LIMITS.items));
    for (const word of words) wholeNumber(word, where, "each entry of a transaction");
    const elements = new Set(words.map((word) => word.replace(/^0+(?=\d)/, "")));
    sets.push({ name: `t${sets.length + 1}`, cost: ONE, elements: [...elements] });
  }
  return sets.length > 0 ? { sets } : refuse("", "there are no transactions; give a line of numbers for each");
}
