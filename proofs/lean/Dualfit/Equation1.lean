import Dualfit.Greedy
import Dualfit.Lemma1

/-! # The assignment Y (equation 1)
"qY" and "h" sum over the sets Fᵗ of a run only. They equal Figure 3's sums over all sets S, and Y is not negative. -/

namespace Instance
variable {I : Instance} {b x w : Assignment} {j : Nat}

theorem dualSteps_assignments (previous : Rat) (nodes : List (Assignment × Nat)) :
    (I.dualSteps previous nodes).map (·.1) = nodes.map (·.1) := by
  fun_induction dualSteps I previous nodes <;> simp_all

theorem Valid.of_mem_Y (valid : I.Valid) (hx : x ∈ I.partials) {step : Assignment × Rat} (member : step ∈ I.Y x) :
    step.1 ∈ I.partials ∧ x ⪰ step.1 := by
  have : step.1 ∈ (I.run x).map (·.1) := dualSteps_assignments 0 _ ▸ List.mem_map_of_mem member
  obtain ⟨v, onRun, same⟩ := List.mem_map.1 this
  exact same ▸ (valid.of_mem_run hx onRun).imp_left (·.isPartial)

/-- The sets Fᵗ of one run all differ, so "y" finds at most one value for a set S. -/
theorem Valid.known_distinct (valid : I.Valid) (hx : x ∈ I.partials) :
    ((I.Y x).map fun step => I.known step.1).Nodup := by
  rw [← Function.comp_def, ← List.map_map, Y, dualSteps_assignments, List.map_map, List.Nodup, List.pairwise_map]
  refine (valid.run_grows hx).imp_of_mem fun {earlier later} member _ grows same => ?_
  have choice := (valid.of_mem_run hx member).1
  have isKnown : earlier.2 ∈ I.known later.1 := by
    simp [known, grows.2, item_of_unknown choice.isPartial choice.isUnknown]
  rw [← show I.known earlier.1 = I.known later.1 from same] at isKnown
  simp [known, choice.isUnknown] at isKnown

/-! ## Y is not negative, since the rates rise -/

theorem dualSteps_nonneg {previous : Rat} {nodes : List (Assignment × Nat)}
    (rising : (previous :: nodes.map fun v => I.rate v.1 v.2).Pairwise (· ≤ ·)) :
    ∀ step ∈ I.dualSteps previous nodes, 0 ≤ step.2 := by
  fun_induction dualSteps I previous nodes with
  | case1 => simp
  | case2 previous b j later ih =>
    have ⟨first, rest⟩ := List.pairwise_cons.1 rising
    exact List.forall_mem_cons.2 ⟨(Rat.le_iff_sub_nonneg _ _).1 (first _ List.mem_cons_self), ih rest⟩

theorem Valid.y_nonneg (valid : I.Valid) (hx : x ∈ I.partials) (S : List Nat) : 0 ≤ I.y S x := by
  have nonneg : ∀ step ∈ I.Y x, 0 ≤ step.2 := dualSteps_nonneg <| .cons
    (List.forall_mem_map.2 fun _ member => (valid.of_mem_run hx member).1.rate_nonneg valid)
    (List.pairwise_map.2 (valid.rates_rise hx))
  exact sum_nonneg fun step member => by have := nonneg step member; grind

/-! ## The sums over all S -/

/-- A sum over all sets S, with the weights y_{S,x}, is a sum over the sets Fᵗ. -/
theorem sum_subsets_y (f : List Nat → Rat) (x : Assignment) :
    (sum I.subsets fun S => f S * I.y S x) = sum (I.Y x) fun (b, value) => f (I.known b) * value := by
  simp only [y, mul_sum, sum_comm (list := I.subsets)]
  refine sum_congr fun (b, value) _ => ?_
  have member : I.known b ∈ I.subsets := filter_mem_sublists _ _
  rw [← sum_single (f := fun S => f S * value) (sublists_nodup List.nodup_range) member]
  exact sum_congr (by grind)

theorem Valid.objectiveII_y (valid : I.Valid) : I.objectiveII I.y = I.qY := by
  refine sum_congr fun x hx => ?_
  simp only [Rat.mul_assoc, ← mul_sum, sum_subsets_y]
  refine congrArg _ (sum_congr fun (b, value) member => ?_)
  have ⟨hb, ext⟩ := valid.of_mem_Y (mem_fulls.1 hx).1 member
  simp only [gOn, restrict_known hx hb ext]

theorem Valid.leftSideII_y (valid : I.Valid) (hj : j ∈ I.items) (hw : w ∈ I.W j) : I.leftSideII I.y w j = I.h w j := by
  rw [leftSideII, sum_comm]
  refine sum_congr fun l hl => (sum_subsets_y _ _).trans (sum_congr fun (b, value) member => ?_)
  have hx := set_full hj hw hl
  have ⟨hb, ext⟩ := valid.of_mem_Y (mem_fulls.1 hx).1 member
  have state : (w.set j (some l))[j]? = some (some l) := by have := unknown_J hj hw; grind
  by_cases isUnknown : j ∈ unknown b
  · simp only [if_pos isUnknown, gainOn_eq_gain state, restrict_known hx hb ext]
  · simp only [if_neg isUnknown, gainOn_of_mem (show j ∈ I.known b by simp [known, hj, isUnknown])]

end Instance
