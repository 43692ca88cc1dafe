import type { Budget } from "../../exact/budget.js";
import { min, type Rational, sum, ZERO } from "../../exact/rational.js";
import { type Assignment, Packing, unknownItems } from "../../model/assignment.js";
import type { Instance } from "../../model/instance.js";
import { tableLines } from "./instance.js";

/** That only the optimum satisfies its recurrence. The plain recursion would meet each assignment many times. */
const LEMMAS = `/-! ### A step in the proof of the optimum
A reader need not check this step. The table V proposes the least expected cost from each partial assignment. Lean
checks that V satisfies the recurrence at every one of them, and the lemma shows that V is then the recursion's value. -/

theorem combine_congr {α op} {f f' : α → Rat} {list} (h : ∀ a ∈ list, f a = f' a) :
    combine op f list = combine op f' list := by
  fun_induction combine op f list <;> simp_all [combine]

theorem mem_unknown (b : Assignment) (j : Nat) : j ∈ unknown b ↔ b[j]? = some none := by
  fun_induction unknown b generalizing j <;> cases j <;> simp_all

theorem set_mem_product {α} {a : α} : ∀ {lists : List (List α)} {b j},
    b ∈ product lists → (∀ list, lists[j]? = some list → a ∈ list) → b.set j a ∈ product lists
  | [], _, _, hb, _ => by simp_all [product]
  | _ :: _, _, j, hb, ha => by
    simp only [product, List.mem_flatMap, List.mem_map] at hb ⊢
    obtain ⟨x, hx, rest, hr, rfl⟩ := hb
    match j with
    | 0 => exact ⟨a, ha _ rfl, rest, hr, rfl⟩
    | j + 1 => exact ⟨x, hx, _, set_mem_product hr ha, rfl⟩

theorem optimalFrom_eq (I : Instance) (V : Assignment → Rat) (hV : ∀ b ∈ I.partials, V b = I.bestStep V b) :
    ∀ t, ∀ b ∈ I.partials, b.count none = t → I.optimalFrom t b = V b := by
  intro t
  induction t with (intro b hb ht; rw [hV b hb])
  | zero =>
    have : unknown b = [] := List.eq_nil_iff_forall_not_mem.2 fun j hj =>
      List.count_eq_zero.1 ht (List.mem_of_getElem? ((mem_unknown b j).1 hj))
    simp [Instance.optimalFrom, Instance.bestStep, this, least, combine]
  | succ t ih =>
    refine ite_congr rfl (fun _ => rfl) fun _ => combine_congr fun j hj => ?_
    refine congrArg (I.c j + ·) (combine_congr fun l hl => ?_)
    obtain ⟨hlen, hnone⟩ := List.getElem?_eq_some_iff.1 ((mem_unknown b j).1 hj)
    have member : b.set j (some l) ∈ I.partials := set_mem_product hb fun list h => by
      obtain ⟨_, rfl⟩ := List.getElem?_eq_some_iff.1 h
      simpa [Instance.outcomes, Instance.items] using hl
    rw [ih _ member (by simp [List.count_set hlen, hnone, ht])]`;

/** The proof of `I.optimalCost = value`, from the table V. */
export const OPTIMUM_PROOF =
  "\n  (optimalFrom_eq I V.get (by decide +kernel) I.n I.star (by decide +kernel) (by decide +kernel)).trans\n    (by decide +kernel)";

/** The least expected cost from each b. Learning a state raises b's number, so the numbers are taken downward. */
function costsToGo({ items, utility }: Instance, Q: Rational, budget: Budget): (b: Assignment) => Rational {
  const packing = new Packing(items);
  const costs = new Array<Rational>(packing.size);
  const from = (b: Assignment): Rational => costs[packing.pack(b)];
  for (let index = packing.size - 1; index >= 0; index--) {
    budget.tick("the optimum from each assignment");
    const b = packing.unpack(index);
    const choosing = (j: number): Rational =>
      items[j].cost.add(sum(items[j].states.map((state) => items[j].p[state].mul(from(b.with(j, state))))));
    const atGoal = utility.value(b).eq(Q);
    costs[index] = atGoal
      ? ZERO
      : unknownItems(b)
          .map(choosing)
          .reduce((x, y) => min(x, y));
  }
  return from;
}

/** All that `OPTIMUM_PROOF` uses. */
export const optimumLines = (instance: Instance, Q: Rational, budget: Budget): string[] => [
  LEMMAS,
  "",
  ...tableLines("V", instance.items, costsToGo(instance, Q, budget)),
];
