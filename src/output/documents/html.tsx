import type { JSX } from "preact";
import { renderToString } from "preact-render-to-string";
import { BASE_STYLE, BlockView } from "../figures/blocks.js";
import type { Block } from "./blocks.js";
import { plain } from "./prose.js";

const REPORT_STYLE = `
math{display:inline-flex;flex-wrap:wrap;align-items:baseline;font-size:1.08em}math>mrow{padding:.15em 0}
.display{text-align:center}
.proposition{max-width:76ch;padding:1px 14px;border-left:3px solid var(--a);background:var(--panel)}
.proof>p:last-child::after{content:" ∎"}`;

/** A self-contained page with no script. The first block is its title. */
export function toHtml(blocks: readonly Block[], after: JSX.Element[] = []): string {
  const title = renderToString(<title>{"text" in blocks[0] ? plain(blocks[0].text) : ""}</title>);
  const parts = [...blocks.map((part, i) => <BlockView key={i} block={part} />), ...after];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${title}
<style>${BASE_STYLE}${REPORT_STYLE}</style>
</head>
<body>
<main>
${parts.map((part) => renderToString(part)).join("\n")}
</main>
</body>
</html>
`;
}
