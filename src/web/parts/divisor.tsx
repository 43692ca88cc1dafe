import type { ComponentChildren, JSX } from "preact";
import { parseNumber } from "../../exact/parse.js";
import { ONE, Rational } from "../../exact/rational.js";
import { Field } from "./controls.js";

/** The divisor that was typed, or 1 with a remark if that is no positive number. */
export function readDivisor(text: string = "1"): { divisor: Rational; remark?: string } {
  const typed = parseNumber(text);
  if (typed instanceof Rational && typed.sign > 0) return { divisor: typed };
  return { divisor: ONE, remark: "That is no positive number, so d is taken as 1. " };
}

interface DivisorProps {
  readonly text?: string;
  readonly most: number;
  readonly onInput: (text: string) => void;
  readonly children?: ComponentChildren;
}

export const DivisorControls = ({ text = "1", most, onInput, children }: DivisorProps): JSX.Element => (
  <div class="controls">
    <label class="slider">
      Divisor d
      <input
        type="range"
        min={1}
        max={most}
        step={0.01}
        value={readDivisor(text).divisor.toNumber()}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </label>
    <Field label="The divisor, exactly" value={text} onInput={onInput} />
    {children}
  </div>
);
