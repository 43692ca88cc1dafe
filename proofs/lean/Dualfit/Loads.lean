import Dualfit.Greedy
import Dualfit.WolseysBound

/-! # What Lemmas 3 and 4 share
Both write h′_w(Y) as a sum along w's path, and apply Wolsey's bound with the rates as α and a gain of J(w) as β. -/

namespace Instance
variable {I : Instance} {τ : DecisionTree} {b w : Assignment} {j l : Nat}

/-- Once j is known, no later node has a term for j. -/
theorem sum_after_known (known : j ∉ unknown b) (f : Assignment → Rat) (previous : Rat) (x : Assignment) :
    (sum (I.dualSteps previous (τ.path b x)) fun (b, y) => (if j ∈ unknown b then f b else 0) * y) = 0 := by
  induction τ generalizing b previous with
  | leaf => rfl
  | node i child ih =>
    cases h : x[i]?.getD none with
    | none => simp [DecisionTree.path, dualSteps, h, known, Rat.add_zero]
    | some l => simp [DecisionTree.path, dualSteps, h, known, Rat.add_zero, ih l (b := b.set i (some l)) (by grind)]

/-- The two cases in the proof of Lemma 3. The path of w⁽ℓ⁾ is that of w until a node has item j, if any does, and the
terms after that node are 0. -/
theorem sum_along_shared_path (inW : j ∈ unknown w) (inB : j ∈ unknown b) (f : Assignment → Rat) (previous : Rat) :
    (sum (I.dualSteps previous (τ.path b (w.set j (some l)))) fun (b, y) => (if j ∈ unknown b then f b else 0) * y) =
      wolseySum (fun v => I.rate v.1 v.2) (fun v => f v.1) previous (τ.path b w) := by
  induction τ generalizing b previous with
  | leaf => rfl
  | node i child ih =>
    simp only [DecisionTree.path, dualSteps, sum_cons, wolseySum, if_pos inB, Rat.mul_comm (f b)]
    congr 1
    by_cases same : j = i
    · rw [show w.getD i none = none by grind, show (w.set j (some l)).getD i none = some l by grind]
      exact sum_after_known (by grind) f _ _
    · rw [show (w.set j (some l)).getD i none = w.getD i none by grind]
      cases w.getD i none with
      | none => rfl
      | some m => exact ih m (by grind) _

/-- θ¹ f(b⁰) + (θ² − θ¹) f(b¹) + … along w's path in greedy's tree. -/
def alongPath (I : Instance) (w : Assignment) (f : Assignment → Rat) : Rat :=
  wolseySum (fun v => I.rate v.1 v.2) (fun v => f v.1) 0 (I.run w)

theorem h_eq_sum_states (hj : j ∈ I.items) (hw : w ∈ I.W j) :
    I.h w j = sum (I.states j) fun l => I.p j l * I.alongPath w (I.gain · j l) := by
  refine sum_congr fun l _ => ?_
  rw [alongPath, run_eq_path, ← sum_along_shared_path (l := l) (unknown_J hj hw) (unknown_star hj) (I.gain · j l)]
  simp only [Y, run_eq_path, mul_sum, Rat.mul_assoc]

/-- Wolsey's bound along w's path, for a gain f of item j that is never negative and never grows. -/
theorem Valid.alongPath_le (valid : I.Valid) (hj : j ∈ I.items) (hw : w ∈ I.W j) {f : Assignment → Rat} {M L : Rat}
    (nonneg : ∀ b ∈ I.partials, j ∈ unknown b → 0 ≤ f b)
    (antitone : ∀ a ∈ I.partials, ∀ b ∈ I.partials, a ⪰ b → j ∈ unknown a → f a ≤ f b)
    (hM : 0 ≤ M) (bounded : ∀ b i, I.GreedyChoice b i → j ∈ unknown b → I.rate b i * f b ≤ M)
    (ln : LnAtMost (I.ratio j f) L) : I.alongPath w f ≤ M * (L + 1) := by
  have isPartial := (of_mem_W hj hw).1
  -- Item j is unknown at every node of the path, so the hypotheses on f apply there.
  have nodes : ∀ v ∈ I.run w, I.GreedyChoice v.1 v.2 ∧ j ∈ unknown v.1 ∧ 0 ≤ f v.1 ∧ f v.1 ≤ f I.star := fun v member =>
    have ⟨choice, ext⟩ := valid.of_mem_run isPartial member
    have isUnknown := unknown_of_extends isPartial choice.isPartial ext (unknown_J hj hw)
    ⟨choice, isUnknown, nonneg _ choice.isPartial isUnknown,
      antitone _ choice.isPartial _ star_partial (extends_star _) isUnknown⟩
  have zero_le : 0 ≤ M * (L + 1) := Rat.mul_nonneg hM (Rat.add_nonneg ln.1 (by decide))
  -- The paper assumes that every item gains at ⋆. If this one does not, the sum is 0.
  rcases Rat.le_iff_lt_or_eq.1 (nonneg _ star_partial (unknown_star hj)) with gains | idle
  case inr => rwa [alongPath, wolseySum_zero fun v member => by have := nodes v member; grind]
  -- Otherwise take η to be the least positive value of f, so that the ratio is f(⋆)/η.
  rw [ratio, if_neg (Rat.ne_of_gt gains)] at ln
  have hη := leastPositive_pos (mem_without star_partial (unknown_star hj)) gains
  have falling : (I.run w).Pairwise fun u v => f v.1 ≤ f u.1 :=
    (valid.run_grows isPartial).imp_of_mem fun hu hv grows =>
      antitone _ (nodes _ hv).1.isPartial _ (nodes _ hu).1.isPartial grows.1 (nodes _ hv).2.1
  rw [alongPath]
  generalize I.run w = run at nodes falling
  match run with
  | [] => exact zero_le
  | first :: later =>
    refine wolseys_bound hM hη falling (fun v member => ?_) (ln.of_le ?_)
    · have ⟨choice, isUnknown, nonneg, _⟩ := nodes v member
      exact ⟨bounded _ _ choice isUnknown, (Rat.le_iff_lt_or_eq.1 nonneg).symm.imp Eq.symm
        (leastPositive_le (mem_without choice.isPartial isUnknown))⟩
    · exact Rat.mul_le_mul_of_nonneg_right (nodes first List.mem_cons_self).2.2.2 (Rat.le_of_lt (Rat.inv_pos.2 hη))

end Instance
