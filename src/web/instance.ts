// The changes that step 4 makes to a view. What cannot be read is a draft, which leaves the instance as it is.
import { Budget, OutOfReach } from "../exact/budget.js";
import { loadSpec } from "../io/load.js";
import type { InstanceData } from "../model/data.js";
import { digest } from "../model/digest.js";
import { InputError, type Problem, Problems, refuse } from "../model/errors.js";
import { type Spec, writeInstance } from "../model/instance.js";
import { readSpec } from "../model/read.js";
import { formatJson } from "../output/text/json.js";
import { withoutFlags } from "./messages.js";
import { setCoverOf } from "./set-cover.js";
import { tooLargeToTeach } from "./start.js";
import type { View } from "./view.js";

/** What the form of step 4 holds, as it was typed. */
export interface FormContent {
  readonly data: InstanceData;
  /** An element stays on offer after its last tick is taken away. */
  readonly elements?: readonly string[];
  /** Why the data are no instance yet. Each place is a path such as `items.0.cost`. */
  readonly problems?: readonly Problem[];
}

/** The page stands still while an instance is read. */
const SECONDS = 3;

/** The order in which a state's elements were ticked makes no difference. */
function identityOf({ items, utility }: Spec): string {
  if (utility.kind !== "coverage") return digest({ items, utility });
  const covers = utility.covers.map((lists) => lists.map((list) => list.toSorted()));
  return digest({ items, utility: { ...utility, covers } });
}

/** The view's instance becomes this one. `data` is the instance in JSON, without its description, and `form` is the form's
 * content. `draft` is a text that cannot be used, and `draftProblem` says why. */
function accepted(spec: Spec, form: FormContent): View {
  const large = tooLargeToTeach(spec.items);
  if (large) refuse("", large);
  return {
    instanceId: identityOf(spec),
    isCover: typeof setCoverOf(spec) === "object" ? "1" : undefined,
    data: formatJson(writeInstance({ ...spec, description: undefined })),
    form: JSON.stringify(form),
    draft: undefined,
    draftProblem: undefined,
  };
}

/** The change for a text in any format. */
export async function withInstanceText(text: string): Promise<View> {
  const warnings: string[] = [];
  try {
    const onWarning = (message: string): unknown => warnings.push(withoutFlags(message));
    const spec = await loadSpec(text, { onWarning }, new Budget(SECONDS));
    const wording = { text, description: spec.description, warnings: warnings.join("\n") };
    return { ...accepted(spec, { data: writeInstance(spec) }), ...wording };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof OutOfReach)) throw error;
    return { draft: text, draftProblem: error.message.split("\n").map(withoutFlags).join("\n") };
  }
}

/** The change for an edit in the form. */
export function withForm({ data, elements }: FormContent): View {
  try {
    const spec = readSpec(data, new Problems((path) => path.join(".")), new Budget(SECONDS), { allowRounding: true });
    return accepted(spec, { data, elements });
  } catch (error) {
    if (!(error instanceof InputError || error instanceof OutOfReach)) throw error;
    const problems = error instanceof InputError ? error.problems : [{ where: "", message: error.message }];
    return { form: JSON.stringify({ data, elements, problems }), draft: undefined, draftProblem: undefined };
  }
}

export const formIn = ({ form }: View): FormContent => JSON.parse(form as string);

export const specIn = ({ data }: View): Spec => readSpec(JSON.parse(data as string));

/** The instance as it was written, or in JSON if it was made in the form. */
export const textIn = ({ text, data }: View): string => text ?? (data as string);

/** Whether step 4 holds something that has not become the instance. */
export const hasDraft = (view: View): boolean => view.draft !== undefined || formIn(view).problems !== undefined;
