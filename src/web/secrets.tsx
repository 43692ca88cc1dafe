import type { JSX } from "preact";
import type { View, Viewing } from "./link.js";
import { Button } from "./parts/controls.js";

/** The answers that the page hides until the student has tried, or asks: what each is, and the step that asks for it. */
const SECRETS = {
  picks: { what: "greedy's picks", askedAt: "greedy" },
  optimum: { what: "the optimum", askedAt: "greedy" },
  best: { what: "the best lower bound", askedAt: "programs" },
  load: { what: "the largest load", askedAt: "loads" },
} as const;

export type Secret = keyof typeof SECRETS;

export const isShown = ({ shown = "" }: View, secret: Secret): boolean =>
  shown === "all" || shown.split(".").includes(secret);

export function reveal({ view, look }: Viewing, ...secrets: Secret[]): void {
  const more = secrets.filter((secret) => !isShown(view, secret));
  if (more.length > 0) look({ shown: [view.shown ?? [], more].flat().join(".") });
}

interface SecretsProps extends Viewing {
  readonly hidden: readonly Secret[];
  readonly go: (step: string) => void;
}

/** Stands in for a step that would give away what an earlier one asks. */
export function Spoiler({ hidden, go, view, look }: SecretsProps): JSX.Element {
  const things = new Intl.ListFormat("en").format(hidden.map((secret) => SECRETS[secret].what));
  return (
    <div class="panel" id="spoiler">
      <p>This step gives away {things}, which an earlier step asks you to find.</p>
      <div class="controls">
        <Button primary onClick={() => go(SECRETS[hidden[0]].askedAt)}>
          Let me try first
        </Button>
        <Button onClick={() => reveal({ view, look }, ...hidden)}>Show this step</Button>
        <Button quiet onClick={() => look({ shown: "all" })}>
          Never hide answers
        </Button>
      </div>
    </div>
  );
}
