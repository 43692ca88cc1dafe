import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { InstanceData } from "../../model/data.js";
import { type Spec, writeInstance } from "../../model/instance.js";
import { describeUtility } from "../../output/documents/instance-blocks.js";
import { formatJson } from "../../output/text/json.js";
import type { Address } from "../address.js";
import { isLesson, type Programs } from "../context.js";
import { InstanceForm } from "../form.js";
import type { FinishedJob } from "../job-queue.js";
import { Button, FileLoader, Menu } from "../parts/controls.js";
import { download } from "../parts/figure.js";
import { Formula } from "../parts/formula.js";
import { tex } from "../parts/numbers.js";
import { EXAMPLE_INSTANCES } from "../presets.js";
import { Description } from "../secrets.js";
import { isLpFile } from "../start.js";

interface InstanceStepProps {
  readonly address: Address;
  readonly done?: FinishedJob;
  readonly lesson?: Programs;
  readonly notice: JSX.Element;
}

/** The latest text that could be read as an instance. */
function useLastRead(done?: FinishedJob): { readonly text: string; readonly spec: Spec } | undefined {
  const last = useRef<{ text: string; spec: Spec }>(undefined);
  if (done?.answer.spec) last.current = { text: done.text, spec: done.answer.spec };
  return last.current;
}

export function InstanceStep({ address, done, lesson, notice }: InstanceStepProps): JSX.Element {
  const { text, setText, view, update } = address;
  const read = useLastRead(done);
  // Another instance has other answers, which the student has yet to try for.
  const replace = (next: string): void => {
    setText(next);
    if (view.shown !== "all") update({ shown: undefined });
  };
  // What the form shows while it is being typed in, which may be no valid instance yet. `origin` is where it began.
  const [draft, setDraft] = useState<{ text: string; data: InstanceData; origin?: string }>();
  // With no form to show, the text is the only way to mend the instance.
  const [unreadable] = useState(done !== undefined && !read);
  const editing = draft?.text === text ? draft : undefined;
  const data = editing?.data ?? (read && writeInstance(read.spec));
  const origin = editing ? editing.origin : read?.text;
  const change = (next: InstanceData): void => {
    // A description is about the numbers that it came with.
    const edited = { ...next, description: undefined };
    setDraft({ text: formatJson(edited), data: edited, origin });
    setText(formatJson(edited));
  };
  const load = (next: string, name: string): void => {
    if (isLpFile(name)) throw new Error("this is an LP and not an instance; load it in step 1");
    replace(next);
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
        <span>
          Example{" "}
          <Menu
            label="Example"
            value={Object.keys(EXAMPLE_INSTANCES).find((name) => EXAMPLE_INSTANCES[name] === text)}
            unchosen="your own"
            choices={Object.keys(EXAMPLE_INSTANCES)}
            onChange={(name) => replace(EXAMPLE_INSTANCES[name])}
          />
        </span>
        <FileLoader onLoad={load} />
      </div>
      {read && (editing || read.text === text) && (
        <>
          <Description text={read.spec.description} view={view} />
          <p class="aside">{describeUtility(read.spec)}</p>
        </>
      )}
      {data && (
        <fieldset class="bare" disabled={!editing && read?.text !== text}>
          <InstanceForm key={origin} data={data} onChange={change} />
        </fieldset>
      )}
      {notice}
      {isLesson(lesson) && (
        <Formula of={[`g(\\text{nothing seen}) = ${tex(lesson.values.g0)},`, `Q = ${tex(lesson.values.Q)}`]} />
      )}
      <details open={unreadable}>
        <summary>Edit as text (JSON, YAML or CSV)</summary>
        <textarea
          aria-label="The instance as text"
          rows={14}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </details>
      <div class="controls">
        <Button
          off={read?.text !== text}
          onClick={() => read && download("instance.json", formatJson(writeInstance(read.spec)), "application/json")}
        >
          Download the instance
        </Button>
        <Button
          off={!isLesson(lesson) || read?.text !== text}
          onClick={() => isLesson(lesson) && download("certificate.json", lesson.certificate, "application/json")}
        >
          Download its certificate{" "}
        </Button>
        <span class="aside">A certificate is the proof for this instance, as a file that others can check.</span>
      </div>
    </>
  );
}
