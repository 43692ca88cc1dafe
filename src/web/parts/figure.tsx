import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LIGHT } from "../../output/figures/svg.js";
import { Button } from "./controls.js";

export function download(name: string, text: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

const PAINT = ["fill", "opacity", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"];

/** A copy of a figure, in the light colours. Its style is written out as attributes, since few programs read our CSS. */
function standalone(figure: SVGSVGElement): SVGSVGElement {
  const svg = figure.cloneNode(true) as SVGSVGElement;
  svg.style.cssText = LIGHT;
  document.body.append(svg);
  for (const shape of svg.querySelectorAll(":not(g, title)")) {
    const style = getComputedStyle(shape);
    // Many programs would paint a text's halo over its letters.
    for (const name of shape.tagName === "text" ? ["fill", "font-size", "font-weight"] : PAINT) {
      shape.setAttribute(name, style.getPropertyValue(name).replace("rgba(0, 0, 0, 0)", "none").replaceAll("px", ""));
    }
  }
  svg.remove();
  for (const element of [svg, ...svg.querySelectorAll("*")]) element.removeAttribute("style");
  svg.setAttribute("font-family", "sans-serif");
  svg.insertAdjacentHTML("afterbegin", '<rect width="100%" height="100%" fill="#fff"/>');
  return svg;
}

interface FigureProps {
  readonly name: string;
  readonly caption: string;
  /** What stands in the caption's place. */
  readonly head?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A figure with a button that saves it as SVG. */
export function Figure({ name, caption, head, children }: FigureProps): JSX.Element {
  const figure = useRef<HTMLElement>(null);
  const save = (): void => {
    const svg = standalone(figure.current?.querySelector("svg") as SVGSVGElement);
    download(`${name}.svg`, new XMLSerializer().serializeToString(svg), "image/svg+xml");
  };
  return (
    <figure id={name} ref={figure}>
      <figcaption>
        {head ?? caption}{" "}
        <Button quiet onClick={save} label={`Save SVG: ${caption}`}>
          Save SVG
        </Button>
      </figcaption>
      {children}
    </figure>
  );
}

/** The space between two columns, and the least width of one, as in the style sheet. */
const [GAP, COLUMN] = [28, 340];

/** The widths that a chart may take: all of the step's, or one column of two where two fit. */
export function useWidths(): { whole: number; half: number } {
  const measure = (): number => document.querySelector("main")?.clientWidth ?? COLUMN;
  const [whole, setWhole] = useState(measure);
  useLayoutEffect(() => {
    const update = (): void => setWhole(measure());
    update();
    const observer = new ResizeObserver(() => requestAnimationFrame(update));
    observer.observe(document.documentElement);
    return () => observer.disconnect();
  }, []);
  return { whole, half: whole >= 2 * COLUMN + GAP ? Math.floor((whole - GAP) / 2) : Math.min(whole, 520) };
}
