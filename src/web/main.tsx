import { render } from "preact";
import { BASE_STYLE } from "../output/figures/blocks.js";
import { PICTURE_STYLE } from "../output/figures/svg.js";
import { currentVisit } from "./address.js";
import { App } from "./app.js";
import controls from "./styles/controls.css";
import layout from "./styles/layout.css";
import phone from "./styles/phone.css";
import pictures from "./styles/pictures.css";
import steps from "./styles/steps.css";

/** When the control that has the focus leaves the page, gives the focus to the nearest thing around it that stayed. */
function keepFocus(root: HTMLElement): void {
  root.addEventListener("focusin", (event) => {
    const around = event.composedPath().filter((target) => target instanceof HTMLElement);
    const observer = new MutationObserver(() => {
      if (around[0].isConnected || document.activeElement !== document.body) return;
      const stayed = around.find((element) => element.isConnected) ?? root;
      stayed.tabIndex = -1;
      stayed.focus({ preventScroll: true });
    });
    observer.observe(root, { childList: true, subtree: true });
    root.addEventListener("focusin", () => observer.disconnect(), { once: true, capture: true });
  });
}

/** The first click of a double click may bring another control under the pointer, which the second must not press. */
function guardDoubleClicks(root: HTMLElement): void {
  let pressed: Element | null = null;
  const guard = (event: MouseEvent): void => {
    const control = (event.target as Element).closest("button, label, summary");
    if (event.detail <= 1) pressed = control;
    if (control === pressed) return;
    event.preventDefault();
    event.stopPropagation();
  };
  root.addEventListener("click", guard, true);
}

const textContent = [BASE_STYLE, PICTURE_STYLE, layout, controls, pictures, steps, phone].join("\n");
document.head.append(Object.assign(document.createElement("style"), { textContent }));

// `dualfit teach FILE` writes every long number as a string, so JSON.parse loses nothing.
const given = document.getElementById("start")?.textContent;
const root = document.getElementById("app") as HTMLElement;
keepFocus(root);
guardDoubleClicks(root);
const start = given ? JSON.parse(given) : { view: {} };
currentVisit(start).then((visit) => render(<App start={start} first={visit} />, root));
