/** Shrinks a box that is wider than the line, as it may be in a paper with narrower columns. */
export const fitted = (box: string): string =>
  `\\sbox0{%\n${box}}%\n\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi`;

/** Material on lines of its own, on the same page as the sentence that leads to it. */
export const centred = (settings: string, tex: string): string =>
  `\\nopagebreak\\smallskip\n{\\centering\\leavevmode${settings}\\relax\n${tex}\\par}\\smallskip`;
