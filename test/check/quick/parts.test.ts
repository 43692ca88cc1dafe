import { describe, expect, it } from "vitest";
import { canCheckByParts } from "../../../src/check/split.js";
import { buildInstance } from "../../../src/model/instance.js";
import { readSpec } from "../../../src/model/read.js";
import { caughtIn, expectRejected, forged, stored } from "./support.js";

describe("a forger who", () => {
  // The hub goes first. Either way it leaves {left, spare} apart from {right}, with or without the element a.
  const first = (c) => c.parts.list[0];
  const start = (place) => (c) => (c.parts.start = [place]);

  it.each([
    ["leaves a part out", (c) => first(c).after[0].pop(), "parts.list[0].after[0]", /still gains, and is in no part/],
    [
      "splits items that share an open element",
      (c) => first(c).after[0].push(c.parts.list.push({ item: "spare", after: [[]] }) - 1),
      "parts.list[0].after[0][2]",
      /wrong split .*"spare" is in one part with/,
    ],
    ["splits at the start", (c) => c.parts.start.push(1), "parts.start[1]", /wrong split/],
    [
      "reuses a part where another element is open",
      (c) => (first(c).after[1] = [1, 4]),
      "parts.list[0].after[1][0]",
      /does not belong at {hub=1}/,
    ],
    [
      "makes a part follow itself",
      (c) => first(c).after[0].unshift(0),
      "parts.list[0].after[0][0]",
      /not left to gain/,
    ],
    ["picks another item", (c) => (first(c).item = "left"), "parts.list[0].after", /each possible state/],
    [
      "calls another pick greedy",
      (c) => (c.parts.list[0] = { item: "left", after: [[]] }),
      "parts.list[0]",
      /at {nothing seen}: "left" has rate 2, and "hub" has rate 1/,
    ],
    ["adds a part", (c) => c.parts.list.push({ item: "spare", after: [[]] }), "parts.list[5]", /never met/],
    ["points past the list", start(5), "parts.start[0]", /a position in the list/],
    ["points before the list", start(-1), "parts.start[0]", /a position in the list/],
    ["points between two positions", start(0.5), "parts.start[0]", /a position in the list/],
    ["gives a list for a position", start([0]), "parts.start[0]", /a position in the list/],
    ["names no item", (c) => (first(c).item = "nobody"), "parts.list[0].item", /an item's name/],
    ["adds a cap that binds", (c) => (c.instance.utility.cap = 3), "parts", /no cap that binds/],
    ["adds a tree", (c) => (c.greedy = [null]), "parts", /as a tree already/],
    ["gives no run", (c) => (c.parts = null), "greedy", /unless there are parts, prices or solved/],
    ["lowers the load", (c) => (c.values.maxLoad = "1"), "values.maxLoad", /but it is/],
  ])("%s is caught", caughtIn(stored("true/hub")));

  it.each(["true/threshold-parts", "true/additive-parts"])("reuses a part of %s at another sum is caught", (name) => {
    const certificate = forged(stored(name), (c) => (first(c).after[1] = first(c).after[0]));
    expectRejected(certificate, "parts.list[0].after[1][0]", /does not belong/);
  });
});

it("parts are read for additive, threshold, and coverage with no cap that binds", () => {
  const capped = forged(stored("true/hub"), (c) => (c.instance.utility.cap = 3));
  const kinds = ["true/additive-parts", "true/threshold-parts", "true/hub", "certificate-1/cdnf"].map(stored);
  const read = [...kinds, capped].map(({ instance }) => canCheckByParts(buildInstance(readSpec(instance))));
  expect(read).toEqual([true, true, true, false, false]);
});
