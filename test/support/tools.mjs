import { browserPath, onPath } from "./browser.mjs";

/** DUALFIT_LEAN, or Lean on the PATH. */
export const leanPath = process.env.DUALFIT_LEAN || onPath("lean");

/** WebKit's driver, if there is also a display server to run it under. */
export const webKitPath = onPath("xvfb-run") && onPath("WebKitWebDriver");

const TOOLS = [
  [browserPath, "No Chromium was found (install it, or set DUALFIT_BROWSER), so the teaching page is NOT tested."],
  [webKitPath, "No WebKitWebDriver or xvfb-run was found (Debian: webkit2gtk-driver, xvfb), so WebKit is NOT tested."],
  [onPath("rsvg-convert"), "No rsvg-convert was found (Debian: librsvg2-bin), so saved figures are NOT drawn."],
  [onPath("glpsol"), "No glpsol was found (Debian: glpk-utils), so the exports are NOT tested with an outside solver."],
  [onPath("clp"), "No clp was found (Debian: coinor-clp), so the exports are NOT tested with Clp."],
  [onPath("cbc"), "No cbc was found (Debian: coinor-cbc), so Clp's LP files are NOT read back."],
  [
    onPath("pdflatex"),
    "No pdflatex was found (Debian: texlive-latex-base, -latex-recommended, -pictures), so LaTeX is NOT compiled.",
  ],
  [onPath("pdftotext"), "No pdftotext was found (Debian: poppler-utils), so compiled reports are NOT read back."],
  [onPath("parallel"), "No GNU parallel was found, so its example in the docs is NOT tested."],
  [leanPath, "No Lean 4 was found (put lean on the PATH, or set DUALFIT_LEAN), so the Lean exports are NOT checked."],
];

/** Says which tests cannot run here, after the results so that it is seen. In CI that is an error. */
export default function setup() {
  const missing = TOOLS.flatMap(([found, message]) => (found ? [] : message)).join("\n");
  if (missing && process.env.DUALFIT_REQUIRE_TOOLS) throw new Error(missing);
  return () => missing && console.warn(missing);
}
