import type { JSX } from "preact";
import { Button } from "./parts/controls.js";
import { listed } from "./parts/numbers.js";
import type { View, ViewProps } from "./view.js";

/** The answers that the page hides until the student has tried, or asks: what each is, and the step that asks for it. */
const SECRETS = {
  picks: { what: "greedy's picks", askedAt: "greedy" },
  optimum: { what: "the optimum", askedAt: "greedy" },
  best: { what: "the best lower bound", askedAt: "programs" },
  load: { what: "the largest load", askedAt: "loads" },
} as const;

export type Secret = keyof typeof SECRETS;

/** `shown` hides nothing in the steps. What the student has `earned` stays in sight without it. */
export const isShown = ({ shown, earned = "" }: View, secret: Secret): boolean =>
  Boolean(shown) || earned.split(".").includes(secret);

export const reveal = ({ update }: ViewProps, ...secrets: Secret[]): void => update({ earned: secrets.join(".") });

/** Only a link that names a variant, and says shown=all, shows that variant's key. No button does. */
export const showsKey = ({ variant, shown }: View): boolean => Boolean(variant) && shown === "all";

interface SecretsProps extends ViewProps {
  readonly hidden: readonly Secret[];
  readonly go: (step: string) => void;
}

/** Stands in for a step that would give away what an earlier one asks. */
export function Spoiler({ hidden, go, view, update }: SecretsProps): JSX.Element {
  const things = listed(hidden.map((secret) => SECRETS[secret].what));
  return (
    <div class="panel" id="spoiler">
      <p>This step gives away {things}, which an earlier step asks you to find.</p>
      <div class="controls">
        <Button primary onClick={() => go(SECRETS[hidden[0]].askedAt)}>
          Let me try first
        </Button>
        <Button onClick={() => reveal({ view, update }, ...hidden)}>Show this step</Button>
        <Button quiet onClick={() => update({ shown: "steps" })}>
          Never hide answers
        </Button>
      </div>
    </div>
  );
}

/** An instance's description. One that speaks of the results is folded away while answers are hidden. */
export function Description({ text, view }: { readonly text?: string; readonly view: View }): JSX.Element | null {
  if (!text) return null;
  if (view.shown || !/greedy|optim|\bLPI*\b|load/i.test(text)) return <p class="aside">{text}</p>;
  return (
    <details class="aside">
      <summary>About this instance (it may give answers away)</summary>
      {text}
    </details>
  );
}
