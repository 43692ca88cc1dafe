import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Assignment, stateName } from "../../model/assignment.js";
import type { Item } from "../../model/item.js";
import { TreeFigure } from "../../output/figures/tree.js";
import { follow, type Tree } from "../../strategy/tree.js";
import { Figure, useWidths } from "./figure.js";

interface OutlineProps {
  readonly items: readonly Item[];
  readonly tree: Tree;
  /** The positions of the children taken from here, if this node is on the path that is highlighted. */
  readonly path?: readonly number[];
  /** Whether the branches off that path start folded. */
  readonly folds?: boolean;
}

/** The path that x takes. */
export const pathOf = (items: readonly Item[], tree: Tree, x: Assignment): number[] =>
  follow(items, tree, x).steps.map(({ node }) => items[node.item].states.indexOf(x[node.item]));

/** A strategy as nested lists. */
function Outline({ items, tree, path, folds }: OutlineProps): JSX.Element {
  const Tag = path ? "mark" : "span";
  if (!tree) return <Tag>done</Tag>;
  const item = items[tree.item];
  const branch = (child: Tree, i: number): JSX.Element => {
    const onward = path?.[0] === i ? path.slice(1) : undefined;
    const when = (
      <span class="aside">{item.states.length > 1 ? `if ${stateName(item, item.states[i])}` : "then"}: </span>
    );
    const rest = <Outline items={items} tree={child} path={onward} folds={folds} />;
    if (!folds || onward || !child?.children.some(Boolean))
      return (
        <>
          {when}
          {rest}
        </>
      );
    return (
      <details>
        <summary>{when}…</summary>
        {rest}
      </details>
    );
  };
  return (
    <>
      <Tag>buy {item.name}</Tag>
      <ul>
        {tree.children.map((child, i) => (
          <li key={item.states[i]}>{branch(child, i)}</li>
        ))}
      </ul>
    </>
  );
}

/** A tree is shrunk to fit, but not so far that it cannot be read. */
const LEAST_SCALE = 0.75;

/** A strategy as a tree where that fits the page, and as an outline where it does not. A screen reader gets both. */
export function Strategy(props: OutlineProps & { readonly name: string; readonly caption: string }): JSX.Element {
  const { items, tree, path, name, caption } = props;
  const { whole } = useWidths();
  const holder = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState(0);
  useLayoutEffect(() => setDrawn(Number(holder.current?.firstElementChild?.getAttribute("width"))));
  const fits = LEAST_SCALE * drawn <= whole;
  return (
    <Figure name={name} caption={caption}>
      <div class="tree" ref={holder} hidden={!fits}>
        <TreeFigure items={items} tree={tree} label={caption} path={path} />
      </div>
      <div class={fits ? "unseen" : "outline"}>
        <Outline items={items} tree={tree} path={path} folds={!fits} />
      </div>
    </Figure>
  );
}
