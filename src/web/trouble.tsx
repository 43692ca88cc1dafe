// What the page says when something cannot be shown as the student expects.
import type { ComponentChildren, JSX } from "preact";
import { assignmentKey } from "../model/assignment.js";
import type { Address } from "./address.js";
import { type Programs, suppliedIn } from "./context.js";
import type { Answer } from "./lesson.js";
import { Button, upTo } from "./parts/controls.js";

interface NoticeProps {
  readonly id?: string;
  readonly heading?: string;
  readonly messages?: readonly string[];
  readonly children?: ComponentChildren;
}

export const Notice = ({ id = "notice", heading, messages = [], children }: NoticeProps): JSX.Element => (
  <div role="alert">
    {messages.length > 0 && (
      <div class="notice" id={id}>
        {heading && <b>{heading}</b>}
        {messages.map((message) => (
          <p key={message}>{message}</p>
        ))}
        {children && <div class="controls">{children}</div>}
      </div>
    )}
  </div>
);

/** A constraint of LPI that greedy's purchases break, if there is one. */
const brokenRow = (lesson: Programs): number | undefined =>
  upTo(lesson.lpI.rowCount).find((row) => suppliedIn(lesson, row).lt(lesson.lpI.rhs(row)));

interface NoProofProps {
  readonly address: Address;
  readonly answer?: Answer;
  readonly lesson?: Programs;
  /** Whether the step shows the LPs, which need no proof. */
  readonly showsLps?: boolean;
}

/** Why the proof does not go through on the instance, and where to go from here. */
export function NoProof({ address: { view, update, go }, answer, lesson, showsLps }: NoProofProps): JSX.Element {
  const row = lesson && view.at !== "constraints" ? brokenRow(lesson) : undefined;
  const showBroken = (programs: Programs, broken: number): void => {
    const { S, a } = programs.space.pair(broken);
    go("constraints");
    update({ S: `${S}`, x: assignmentKey(programs.items, a) });
  };
  return (
    <Notice heading={answer?.heading} messages={answer?.messages}>
      {lesson && showsLps && <span>The LPs can still be read, but they need not bound the optimum.</span>}
      {lesson && row !== undefined && (
        <Button primary onClick={() => showBroken(lesson, row)}>
          See the broken constraint in step 7
        </Button>
      )}
      {view.at !== "instance" && <Button onClick={() => go("instance")}>Change the instance</Button>}
      {lesson && !showsLps && <Button onClick={() => go("programs")}>See the LPs</Button>}
    </Notice>
  );
}

/** Outside step 4, says that what was typed there is not what is shown here. */
export const DraftNote = ({ go }: Pick<Address, "go">): JSX.Element => (
  <Notice
    id="draft"
    messages={["Step 4 holds an edit that cannot be used yet. This is the instance as it was before."]}
  >
    <Button onClick={() => go("instance")}>Mend it in step 4</Button>
  </Notice>
);
