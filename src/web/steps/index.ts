import type { ComponentType } from "preact";
import type { Programs, StepProps } from "../context.js";
import type { Secret } from "../secrets.js";
import type { ViewProps } from "../view.js";
import { AreasStep } from "./areas.js";
import { ConstraintsStep } from "./constraints.js";
import { CoverStep } from "./cover.js";
import { FittingStep } from "./fitting.js";
import { GapStep } from "./gap.js";
import { GreedyStep } from "./greedy.js";
import { LoadsStep } from "./loads.js";
import { PicturesStep } from "./pictures.js";
import { PrimalDualStep } from "./primal-dual.js";
import { ProgramsStep } from "./programs.js";
import { SlackStep } from "./slack.js";
import { TransposeStep } from "./transpose.js";
import { VariablesStep } from "./variables.js";

/**
 * What a step needs of the student's instance: nothing, its two LPs, or the whole proof. The editor of the instance and
 * the exercises, which have a choice of instances, are shown whatever is known of it.
 */
type Content =
  | { readonly needs: "nothing"; readonly Body: ComponentType<ViewProps> }
  | { readonly needs: "programs"; readonly Body: ComponentType<StepProps<Programs>> }
  | { readonly needs: "proof"; readonly Body: ComponentType<StepProps> }
  | { readonly needs: "editor" | "choice" };

export type Step = Content & {
  /** Its name in links, which must never change. */
  readonly at: string;
  readonly tab: string;
  readonly title: string;
  /** The answers to earlier steps' questions that it shows. */
  readonly spoils?: readonly Secret[];
};

const DUALITY: Step[] = [
  { at: "pictures", tab: "Two pictures", title: "What a dual solution proves", needs: "nothing", Body: PicturesStep },
  { at: "slack", tab: "Slack", title: "A constraint with room to spare", needs: "nothing", Body: SlackStep },
  { at: "cover", tab: "Set cover", title: "Set cover, with prices", needs: "nothing", Body: CoverStep },
];

const PROGRAMS: Step[] = [
  { at: "instance", tab: "Instance", title: "Covering with chance", needs: "editor" },
  { at: "greedy", tab: "Greedy", title: "Greedy", needs: "proof", Body: GreedyStep },
  {
    at: "variables",
    tab: "Variables",
    title: "A strategy as variables",
    needs: "proof",
    Body: VariablesStep,
    spoils: ["picks"],
  },
  {
    at: "constraints",
    tab: "Constraints",
    title: "What every strategy obeys",
    needs: "programs",
    Body: ConstraintsStep,
    spoils: ["picks"],
  },
  { at: "transpose", tab: "Transpose", title: "From the transpose to LPII", needs: "programs", Body: TransposeStep },
  { at: "programs", tab: "Both LPs", title: "Primal and dual", needs: "programs", Body: ProgramsStep },
];

const PROOF: Step[] = [
  { at: "areas", tab: "Areas", title: "Lemma 2 as areas", needs: "proof", Body: AreasStep, spoils: ["picks"] },
  { at: "loads", tab: "Loads", title: "Lemmas 3 and 4: the loads", needs: "proof", Body: LoadsStep, spoils: ["picks"] },
  {
    at: "fitting",
    tab: "Fitting",
    title: "Fitting",
    needs: "proof",
    Body: FittingStep,
    spoils: ["picks", "load"],
  },
];

const FURTHER: Step[] = [
  {
    at: "primal-dual",
    tab: "Primal-dual",
    title: "Primal-dual beside dual fitting",
    needs: "proof",
    Body: PrimalDualStep,
    spoils: ["picks", "load"],
  },
  {
    at: "gap",
    tab: "The gap",
    title: "What no prices can prove",
    needs: "proof",
    Body: GapStep,
    spoils: ["picks", "optimum", "best"],
  },
  { at: "exercises", tab: "Try it", title: "Try it", needs: "choice" },
];

export const PARTS = [
  { name: "Duality", steps: DUALITY },
  { name: "The paper's LPs", steps: PROGRAMS },
  { name: "The proof", steps: PROOF },
  { name: "Going further", steps: FURTHER },
];

export const STEPS: readonly Step[] = PARTS.flatMap(({ steps }) => steps);

export const indexOfStep = (name: string | undefined): number =>
  Math.max(
    0,
    STEPS.findIndex(({ at }) => at === name),
  );
