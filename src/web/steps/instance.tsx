import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Problem } from "../../model/errors.js";
import { writeInstance } from "../../model/instance.js";
import { describeUtility } from "../../output/documents/instance-blocks.js";
import { formatJson } from "../../output/text/json.js";
import { isLesson, type Programs } from "../context.js";
import { InstanceForm } from "../form.js";
import { type FormContent, formIn, hasDraft, specIn, textIn, withForm, withInstanceText } from "../instance.js";
import { Button, FileLoader, Fold } from "../parts/controls.js";
import { download } from "../parts/figure.js";
import { Formula } from "../parts/formula.js";
import { tex } from "../parts/numbers.js";
import { ProblemMenu, putAside } from "../parts/problem-menu.js";
import { EXAMPLE_INSTANCES } from "../presets.js";
import { Description } from "../secrets.js";
import { isLpFile } from "../start.js";
import { Notice } from "../trouble.js";
import { INSTANCE_KEYS, partsOf, type View, type ViewProps } from "../view.js";

interface InstanceStepProps extends ViewProps {
  readonly lesson?: Programs;
  /** Whether `lesson` is still about the instance before the last edit. */
  readonly busy: boolean;
  /** Why the proof does not go through, if it does not. */
  readonly trouble: JSX.Element | false;
}

/** A problem in the form, with the name of its item if it has one. */
function inFormTerms({ data }: FormContent, { where, message }: Problem): string {
  const [, j, field] = /^items\.(\d+)\.(cost|p)/.exec(where) ?? [];
  if (j) return `The ${field === "p" ? "probability" : "cost"} of ${data.items[Number(j)].name}: ${message}.`;
  const [, part, name] = /^utility\.(value|weight|cap|threshold)s?\.?(.*?)(\.\d+)?$/.exec(where) ?? [];
  return part ? `The ${part}${name && ` of ${name}`}: ${message}.` : message;
}

export function InstanceStep({ view, update, lesson, busy, trouble }: InstanceStepProps): JSX.Element {
  const { data, description, draft, draftProblem, warnings } = view;
  const spec = useMemo(() => specIn(view), [data]);
  const [form, isDraft] = [formIn(view), hasDraft(view)];
  const example = isDraft
    ? undefined
    : Object.keys(EXAMPLE_INSTANCES).find((name) => EXAMPLE_INSTANCES[name] === view.text);
  const own = { current: example ? undefined : partsOf(view, INSTANCE_KEYS), kept: view.keptInstances };
  // An edit hides no answer again. Another instance has other answers, which the student has yet to try for.
  const edit = (change: View): void => update({ ...change, earned: view.earned });
  const replace = (change: View): void => update({ ...change, keptInstances: putAside(own) });
  const load = async (text: string, name: string = ""): Promise<void> => {
    if (isLpFile(name)) throw new Error("this is an LP and not an instance; load it in step 1");
    const change = await withInstanceText(text);
    replace(change);
    // The file's error is under its text, far below the button that loaded it.
    if (change.draft !== undefined)
      setTimeout(() => document.getElementById("notice")?.scrollIntoView({ block: "center" }));
  };
  return (
    <>
      <p>
        Now the sets are uncertain, as in Hellerstein and Kletenik's paper on <i>Stochastic Submodular Cover</i>. You
        must reach a goal by paying for <b>items</b>, one at a time. Each item turns out in one of its <b>states</b>, at
        random, and you see which only after you pay. The <b>utility</b> g measures your progress, such as the number of
        elements covered, and you stop when it reaches the <b>goal</b> Q. You want to pay as little as you can, on
        average. The least that any strategy pays is the <b>optimum</b>.
      </p>
      <p>
        Three things must hold. Seeing more never lowers g (<i>monotone</i>). An item never adds more for being bought
        later (<i>submodular</i>). And buying everything always reaches the same Q. Change anything below, and the rest
        of the lesson follows. The bar at the top will grow into the whole proof, one ≤ at a time.
      </p>
      <div class="controls">
        <ProblemMenu
          examples={Object.keys(EXAMPLE_INSTANCES)}
          example={example}
          own={own}
          onExample={(name) => load(EXAMPLE_INSTANCES[name])}
          onOwn={replace}
        />
        <FileLoader onLoad={load} />
      </div>
      <Description text={description} view={view} />
      <p class="aside">{describeUtility(spec)}</p>
      <InstanceForm content={form} onChange={(content) => edit(withForm(content))} />
      {!isDraft && <Notice id="warnings" heading="Note" messages={warnings ? warnings.split("\n") : []} />}
      {!isDraft && trouble}
      <Notice
        heading="Until the form is mended, the lesson keeps the instance as it was"
        messages={draft === undefined ? form.problems?.map((problem) => inFormTerms(form, problem)) : []}
      />
      {isLesson(lesson) && !isDraft && (
        <Formula of={[`g(\\text{nothing seen}) = ${tex(lesson.values.g0)},`, `Q = ${tex(lesson.values.Q)}`]} />
      )}
      <Fold summary="Edit as text (JSON, YAML or CSV)" wanted={draft !== undefined}>
        <textarea
          aria-label="The instance as text"
          rows={14}
          spellcheck={false}
          value={draft ?? textIn(view)}
          onInput={async (event) => edit(await withInstanceText(event.currentTarget.value))}
        />
      </Fold>
      <Notice heading="This text cannot be used, so the instance stays as it was" messages={draftProblem?.split("\n")}>
        <Button onClick={() => update({ draft: undefined, draftProblem: undefined })}>Discard this text</Button>
      </Notice>
      <div class="controls">
        <Button
          onClick={() =>
            download("instance.json", formatJson(writeInstance({ ...spec, description })), "application/json")
          }
        >
          Download the instance
        </Button>
        <Button
          off={!isLesson(lesson) || isDraft || busy}
          onClick={() => isLesson(lesson) && download("certificate.json", lesson.certificate, "application/json")}
        >
          Download its certificate{" "}
        </Button>
        <span class="aside">A certificate is the proof for this instance, as a file that others can check.</span>
      </div>
    </>
  );
}
