import { expect, it } from "vitest";
import { sum } from "../../src/exact/rational.js";
import { buildInstance } from "../../src/model/instance.js";
import { excerpt, TREE_IS_CUT } from "../../src/output/documents/excerpt.js";
import { toHtml } from "../../src/output/documents/html.js";
import { toLatex } from "../../src/output/documents/latex/document.js";
import { plain } from "../../src/output/documents/prose.js";
import { layOut } from "../../src/output/documents/tree-layout.js";
import { treeLines } from "../../src/output/documents/tree-text.js";
import { analyse } from "../../src/proof/analyse.js";
import { read } from "../support/cases.js";
import { anySpec, forAll, q } from "../support/instances.js";
import { blocksOn, instanceOf, separate } from "./support.js";

const COIN = read("examples/coin.json");
const treesOf = (instance) => analyse(instance, { lp: false, audit: "needed", keepTree: true });
const METRICS = { width: (text) => plain(text).length, line: 2, widestName: 9 };

it("as text, each edge has its state and probability and each node its cost", async () => {
  const { instance, greedy, optimal } = await treesOf(await instanceOf(COIN));
  expect(treeLines(instance.items, greedy)).toEqual(["A (cost 10, θ = 10)", "then B (cost 20, θ = 20)", "then goal"]);
  expect(treeLines(instance.items, optimal)).toEqual([
    "coin (cost 11)",
    "├─ heads, p = 1/2: B (cost 20)",
    "│  then goal",
    "└─ tails, p = 1/2: A (cost 10)",
    "   then goal",
  ]);
});

it("so have the drawings", async () => {
  const blocks = await blocksOn(COIN);
  const labels = toHtml(blocks).match(/(?<=<text[^>]*>)[^<]*/g);
  expect(labels.join("|")).toMatch(/A\|cost 10\|θ = 10\|.*heads\|1\/2\|tails\|1\/2\|coin\|cost 11\|/);
  expect(toLatex(blocks)).toMatch(/coin\\\\\\strut\scost\s\$11\$.*heads\\\\\\strut\s\$1\/2\$/s);
});

/** Adds up a printed tree as a reader would: each cost, times the probabilities of the edges above it. */
function addedUp(lines) {
  const reach = [q(1)];
  const terms = lines.map((line) => {
    const depth = line.match(/^[│├└─ ]*/)[0].length / 3;
    const p = line.match(/p = ([\d/]+)/)?.[1];
    if (p) reach[depth] = reach[depth - 1].mul(q(p));
    return reach[depth].mul(q(line.match(/cost ([\d/]+)/)?.[1] ?? 0));
  });
  return sum(terms);
}

it("a printed tree adds up to its expected cost, wherever it is cut", () =>
  forAll(40, anySpec, async (spec) => {
    const { instance, greedy, values } = await treesOf(buildInstance(spec));
    for (const mostLines of [1, 4, 9, 400]) {
      const lines = treeLines(instance.items, greedy, { mostLines });
      expect(lines.at(-1) === TREE_IS_CUT).toBe(lines.some((line) => line.includes("from here on")));
      expect(`${addedUp(lines)}`).toBe(`${values.greedyCost}`);
    }
  }));

it("no two boxes of a drawing overlap, and none sticks out", () =>
  forAll(40, anySpec, async (spec) => {
    const { instance, greedy } = await treesOf(buildInstance(spec));
    const { width, boxes } = layOut(instance.items, excerpt(instance.items, greedy, { places: 30 }), "θ", METRICS);
    const apart = (a, b) =>
      Math.abs(a.x - b.x) >= (a.width + b.width) / 2 || a.y >= b.y + b.height || b.y >= a.y + a.height;
    expect(boxes.filter((a) => boxes.some((b) => a !== b && !apart(a, b)))).toEqual([]);
    expect(boxes.filter((box) => box.x < box.width / 2 || box.x + box.width / 2 > width)).toEqual([]);
  }));

it("a path of 20,000 items is neither indented nor recursed into", async () => {
  const { items } = await instanceOf(separate(20_000));
  const path = items.reduceRight((below, _, item) => ({ item, children: [below] }), null);
  const lines = treeLines(items, path);
  expect(lines.slice(-3)).toEqual([
    "then s118 (cost 119)",
    `then s119 … (expected cost ${(20_000 * 20_001 - 119 * 120) / 2} from here on)`,
    TREE_IS_CUT,
  ]);
  for (const write of [toHtml, toLatex]) {
    const blocks = [{ kind: "trees", items, trees: [{ title: "path", tree: path }] }];
    expect(write(blocks)).toMatch(/too\slarge\sto\sshow\swhole/);
  }
});

it("names that look alike once shortened get their numbers", async () => {
  const data = JSON.stringify(separate(3)).replace(/s([01])/g, "sensor-$1-upstairs");
  const { instance, greedy } = await treesOf(await instanceOf(data));
  const { boxes } = layOut(instance.items, excerpt(instance.items, greedy, { places: 9 }), "θ", METRICS);
  expect(boxes.map(({ lines }) => plain(lines[0]))).toEqual(["sens…airs #1", "sens…airs #2", "s2", "Q"]);
});

it("a wide tree is cut in HTML so that its root stays in sight", async () => {
  const html = toHtml(await blocksOn(separate(7, ["1/2", "1/2"])));
  expect(Math.max(...html.match(/(?<=<svg[^>]* width=")\d+/g))).toBeLessThan(2000);
  expect(html).toContain(TREE_IS_CUT);
});
