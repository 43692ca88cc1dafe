import type { JSX } from "preact";
import type { Rational } from "../exact/rational.js";
import { roughly } from "../output/figures/svg.js";
import { type ChainLink, chainOf } from "../output/text/chain.js";
import { approximate } from "../output/text/number.js";
import { isLesson, type Programs } from "./context.js";
import { Button } from "./parts/controls.js";
import { isShown, type Secret } from "./secrets.js";
import { indexOfStep } from "./steps/index.js";
import type { View, ViewProps } from "./view.js";

/** For each link of the chain, the step that introduces it and the answer that its value would give away. */
const LINKS: Record<string, { readonly from: string; readonly secret: Secret }> = {
  "q(Y)/(ln R_E+1)": { from: "fitting", secret: "picks" },
  "q(Y)/maxLoad": { from: "fitting", secret: "load" },
  LPII: { from: "programs", secret: "best" },
  LPI: { from: "constraints", secret: "best" },
  optimum: { from: "instance", secret: "optimum" },
  greedy: { from: "instance", secret: "picks" },
};

function shortly(value: Rational, exact: boolean): string {
  const text = approximate(value, exact);
  return text.length > 6 ? roughly(value) : text;
}

/** Under a broken hypothesis there is no proof: the chain has only the plain values, related as they really are. */
function linksOf(lesson: Programs, view: View): (ChainLink & { readonly known: boolean })[] {
  const all = chainOf(lesson.values);
  if (!isLesson(lesson)) {
    return all
      .filter(({ label }) => !label.startsWith("q"))
      .map((link, i, links) => ({
        ...link,
        known: true,
        relation: links[i - 1]?.value.compare(link.value) > 0 ? ">" : link.relation,
      }));
  }
  return all
    .filter(({ label }) => view.shown || indexOfStep(LINKS[label].from) <= indexOfStep(view.at))
    .map((link) => ({ ...link, known: isShown(view, LINKS[link.label].secret) }));
}

/** The chain of inequalities as far as the lesson has introduced it. A value that is still hidden shows as ?. */
export function Chain({ lesson, view, update }: ViewProps & { readonly lesson: Programs }): JSX.Element {
  const all = Boolean(view.shown);
  return (
    <>
      <div class="chain" id="chain">
        {linksOf(lesson, view).map(({ label, relation, value, exact, known }, i) => {
          const exactly = known && exact ? `${value}` : undefined;
          return (
            <div key={label} class={label.includes("R_E") ? "link wide-only" : "link"}>
              {i > 0 && <span class="relation">{relation}</span>}
              <span data-name={label} data-value={exactly} title={exactly}>
                <small>{label.includes("R_E") ? ["q(Y)/(ln R", <sub key="E">E</sub>, "+1)"] : label}</small>
                <b>{known ? shortly(value, exact) : "?"}</b>
              </span>
            </div>
          );
        })}
      </div>
      {isLesson(lesson) && (
        <Button quiet onClick={() => update({ shown: all ? undefined : "steps" })}>
          {all ? "Hide answers" : "Show answers"}
        </Button>
      )}
    </>
  );
}
