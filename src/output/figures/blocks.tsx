import type { JSX } from "preact";
import temml from "temml";
import type { Item } from "../../model/item.js";
import { type Block, introduced, type TableContent, type TitledTree } from "../documents/blocks.js";
import { excerpt } from "../documents/excerpt.js";
import { type MathStyle, texMath } from "../documents/latex/math.js";
import { type Prose, plain, spansOf } from "../documents/prose.js";
import { cutNote, roomOn } from "../documents/tree-layout.js";
import { FIGURE_STYLE, THEME } from "./svg.js";
import { METRICS, TreeFigure } from "./tree.js";

/** What reports and the teaching page have in common. */
export const BASE_STYLE = `${THEME}${FIGURE_STYLE}
*{box-sizing:border-box}
body{margin:0;background:var(--paper);color:var(--ink);font:16px/1.5 system-ui,sans-serif}
main{max-width:1080px;margin:0 auto;padding:16px}
h1{font-size:1.5rem;overflow-wrap:anywhere}h2{font-size:1.25rem}h3{font-size:1rem;margin:1.2em 0 .4em}
p{max-width:72ch;overflow-wrap:anywhere}
pre{background:var(--panel);padding:10px 12px;border-radius:6px;white-space:pre-wrap;overflow-wrap:anywhere}
.scroll{overflow-x:auto;max-width:100%}
table{border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:4px 14px 4px 6px;border-bottom:1px solid var(--line);text-align:left;vertical-align:top}
th{color:var(--soft);font-size:.875rem}
.pair{display:flex;flex-wrap:wrap;gap:12px 40px}.pair>*{min-width:0;max-width:100%}
figure{margin:8px 0}figcaption{font-weight:600;overflow-wrap:anywhere}
.long{overflow-wrap:anywhere;min-width:16ch}
@media print{.scroll{overflow:visible}.scroll>svg{max-width:100%;height:auto}figure,tr{break-inside:avoid}}`;

/** A formula as MathML, which browsers set with no script or font of ours. Where a line may break is theirs to choose. */
function Formula({ text, style }: { readonly text: string; readonly style: MathStyle }): JSX.Element {
  const tex = texMath(text, style).replace(/\\penalty\d+(\{\})?/g, "\\allowbreak ");
  return <span dangerouslySetInnerHTML={{ __html: temml.renderToString(tex, { wrap: "tex" }) }} />;
}

const inline = (text: Prose): (string | JSX.Element)[] =>
  spansOf(text).map((span, i) => {
    if (typeof span === "string") return span;
    return span.kind === "code" ? <code key={i}>{span.text}</code> : <Formula key={i} text={span.text} style="small" />;
  });

/** A cell with a word so long that it must be broken, or it would push the other columns out of sight. */
const cellClass = (text: Prose): string | undefined => (/\S{30}/.test(plain(text)) ? "long" : undefined);

export const Table = ({ head, rows }: TableContent): JSX.Element => (
  <div class="scroll">
    <table>
      <thead>
        <tr>
          {head.map((text, i) => (
            <th key={i} scope="col">
              {inline(text)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, r) => (
          <tr key={r}>
            {row.map((text, i) => (
              <td key={i} class={cellClass(text)}>
                {inline(text)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  </div>
);

/** In pixels. A wider tree would have its root out of sight. */
const PAGE = { width: 1900, height: 2000 };

function TreeView({ items, title, tree, rate, levels }: TitledTree & { readonly items: readonly Item[] }): JSX.Element {
  const room = roomOn(PAGE, items, { title, tree, rate, levels }, METRICS);
  const note = cutNote(excerpt(items, tree, room));
  return (
    <figure>
      <figcaption>{inline(title)}</figcaption>
      <div class="scroll">
        <TreeFigure items={items} tree={tree} label={plain(title)} rate={rate} room={room} />
      </div>
      {note && <p>{inline(note)}</p>}
    </figure>
  );
}

const TAGS = { title: "h1", heading: "h2", newPage: "h2", text: "p", code: "pre" } as const;

export function BlockView({ block }: { readonly block: Block }): JSX.Element {
  if (block.kind === "table") return <Table head={block.head} rows={block.rows} />;
  if ("blocks" in block) {
    return (
      <section class={block.kind}>
        {introduced(block.kind === "proof" ? "Proof" : "Proposition", block.blocks).map((part, i) => (
          <BlockView key={i} block={part} />
        ))}
      </section>
    );
  }
  if (block.kind === "formula") {
    return (
      <p class="display">
        <Formula text={plain(block.text)} style="display" />
      </p>
    );
  }
  if (block.kind !== "trees") {
    const Tag = TAGS[block.kind];
    return <Tag>{inline(block.text)}</Tag>;
  }
  return (
    <div class="pair">
      {block.trees.map((tree, i) => (
        <TreeView key={i} items={block.items} {...tree} />
      ))}
    </div>
  );
}
